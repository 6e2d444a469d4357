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

// checkEdited applies origin and flips to l, and compares the result with the
// same edit of its matrix.
func checkEdited(t rapid.TB, l *pc.List, origin []int32, flips arbitrary.Matrix) *pc.List {
	got := l.Edited(pc.Edit{Origin: origin, Flips: func(dst []int32, u int) []int32 {
		for v, flip := range flips[u] {
			if flip {
				dst = append(dst, int32(v))
			}
		}
		return dst
	}})
	for u, from := range origin {
		for v, to := range origin {
			if want := (from >= 0 && to >= 0 && l.HasEdge(int(from), int(to))) != flips[u][v]; got.HasEdge(u, v) != want {
				t.Fatalf("arc (%d, %d) is %t, want %t", u, v, !want, want)
			}
		}
	}
	if got.Stored() > got.OutStored() {
		t.Fatalf("%d entries, but out-switching needs only %d", got.Stored(), got.OutStored())
	}
	if _, _, err := pc.Parts(got.Order(), got.TemplateSets()); err != nil {
		t.Fatal(err)
	}
	return got
}

func TestEditedAddsNoEntriesButTheFlips(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, l := arbitrary.Graph(t, 200, true)
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		rate := func(name string) float64 { return rapid.SampledFrom([]float64{0, 0.01, 0.2, 1}).Draw(t, name) }
		add, remove, flip, columns := rate("add"), rate("remove"), rate("flip"), rate("columns")/8
		origin := []int32{}
		for v := range l.Order() + 1 {
			if rng.Float64() < add {
				origin = append(origin, -1)
			}
			if v < l.Order() && rng.Float64() >= remove {
				origin = append(origin, int32(v))
			}
		}
		bound, flipped := l.Stored(), int(columns*float64(len(origin)))
		flips := arbitrary.NewMatrix(len(origin), func(_, v int) bool {
			if (v < flipped) == (rng.Float64() < flip) {
				return false
			}
			bound++
			return true
		})
		if got := checkEdited(t, l, origin, flips); got.Stored() > bound {
			t.Fatalf("%d entries, want at most %d", got.Stored(), bound)
		}
	})
}

func TestEditedAddsVerticesAtTheBoundOfTemplates(t *testing.T) {
	const cliques, n = pc.MaxTemplates, 3 * pc.MaxTemplates
	templates, class := make([]bitset.Set, cliques), make([]uint8, n)
	origin := []int32{-1}
	for v := range n {
		if v < cliques {
			templates[v] = bitset.New(n)
		}
		templates[v%cliques].Add(v)
		class[v], origin = uint8(v%cliques), append(origin, int32(v))
	}
	origin = append(origin, -1)
	empty, _ := pc.NewBuilder(n).Build()
	l, err := empty.Retemplate(templates, class)
	if err != nil {
		t.Fatal(err)
	}
	got := checkEdited(t, l, origin, arbitrary.NewMatrix(n+2, func(u, v int) bool { return u == 0 && v == 5 }))
	if got.Stored() > 20 {
		t.Errorf("%d entries, want only those between the new vertices and one clique", got.Stored())
	}
}

func TestStartAtResumesARow(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, l := arbitrary.Graph(t, 200, true)
		for u := range min(l.Order(), 4) {
			row := append(slices.Collect(l.Neighbors(u)), -1, -1)
			for v := range l.Order() + 1 {
				if row[0] >= 0 && row[0] < v {
					row = row[1:]
				}
				var it pc.Iterator
				it.StartAt(l, u, v)
				if got := []int{it.Next(), it.Next()}; !slices.Equal(got, row[:2]) {
					t.Fatalf("row %d from %d starts %v, want %v", u, v, got, row[:2])
				}
			}
		}
	})
}
