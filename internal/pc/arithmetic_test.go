package pc_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestRowArithmeticAgreesWithTheMatrix(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, 200, true)
		n, rng := len(m), rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "set"), 0))
		set, scratch := bitset.New(n), bitset.New(n)
		subset, in := pc.NewSubset(l, set), make([]int32, n)
		for range rng.IntN(n + 1) {
			subset.Flip(rng.IntN(n))
		}
		within := false
		for u := range m {
			var neighbors, listed []int32
			count, distance := 0, 0
			for v, has := range m[u] {
				if has {
					neighbors, in[v], count = append(neighbors, int32(v)), in[v]+1, count+set.Bit(v)
				}
				if v != u && has != set.Has(v) {
					distance++
				}
			}
			within = within || count > 0 && set.Has(u)
			if subset.Count(u) != count || subset.Distance(u) != distance {
				t.Fatalf("row %d: count %d and distance %d, want %d and %d", u, subset.Count(u), subset.Distance(u), count, distance)
			}
			if !slices.Equal(l.NeighborList(u, &listed), neighbors) || !slices.Equal(l.NeighborBits(u, scratch).Append(nil), neighbors) {
				t.Fatalf("row %d is not %v", u, neighbors)
			}
		}
		if arc, found := l.ArcWithin(set); found != within || found && (!m[arc.U][arc.V] || !set.Has(int(arc.U)) || !set.Has(int(arc.V))) {
			t.Fatalf("the arc within the set is %v, %t", arc, found)
		}
		if !slices.Equal(l.InDegrees(), in) {
			t.Fatalf("the in-degrees are not %v", in)
		}
	})
}

func TestACursorYieldsTheNeighborsInItsLayer(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, 200, true)
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "layers"), 0))
		s, layer, taken := pc.NewUnvisited(l), make([]int32, len(m)), make([]bool, len(m))
		for v := range layer {
			layer[v] = rng.Int32N(5)
		}
		s.Layer(layer, 5)
		for u := range m {
			c, wanted := pc.Cursor{U: int32(u)}, rng.Int32N(5)
			for v, has := range m[u] {
				if has && layer[v] == wanted && !taken[v] {
					if got := s.NextIn(&c, wanted); got != v {
						t.Fatalf("row %d gave %d, want %d", u, got, v)
					}
					taken[v] = true
				}
			}
			if got := s.NextIn(&c, wanted); got >= 0 {
				t.Fatalf("row %d gave %d after its last", u, got)
			}
		}
	})
}
