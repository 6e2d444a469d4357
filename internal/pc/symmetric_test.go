package pc

import (
	"math/rand/v2"
	"testing"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Each list is a symmetric graph, less one arc at times, under random templates.
func TestBothChecksOfSymmetryAgreeWithEveryPair(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 300 {
		n, density := 1+rng.IntN(150), []float64{0.01, 0.5, 0.99}[round%3]
		m := bitset.NewMatrix(n)
		for u := range n {
			for v := range u {
				if rng.Float64() < density {
					m.Row(u).Add(v)
				}
			}
		}
		m.Symmetrize()
		u, v := rng.IntN(n), rng.IntN(n)
		want := u == v || round%2 == 0
		if !want {
			m.Row(u).Flip(v)
		}

		templates := []bitset.Set{bitset.New(n), bitset.Full(n), bitset.New(n)}
		for v := range rng.IntN(n) {
			templates[2].Add(v)
		}
		w, kinds := newWriter(n, templates), 1+rng.IntN(len(templates))
		for u := range n {
			class := rng.IntN(kinds)
			m.Row(u).Xor(templates[class])
			w.Bits(class, m.Row(u))
		}
		l := w.List()
		if blocks, entries := l.symmetricByBlocks(), l.symmetricByEntries(); blocks != want || entries != want {
			t.Fatalf("round %d: %v by blocks and %v by entries, want %v", round, blocks, entries, want)
		}
	}
}
