package bronkerbosch

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

// blownUp draws a graph with few cliques but large neighbourhoods: each vertex
// is of some kind, and a kind is a clique that is joined to all of another or to
// none. It finds the maximal cliques by trying every set of kinds.
func blownUp(t *rapid.T) (arbitrary.Matrix, [][]int32) {
	rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	kinds, density := 1+rng.IntN(9), rng.Float64()
	joined := make([]uint, kinds)
	for a := range kinds {
		for b := range a + 1 {
			if a == b || rng.Float64() < density {
				joined[a] |= 1 << b
				joined[b] |= 1 << a
			}
		}
	}
	kind := rng.Perm(kinds)
	for range rng.IntN(300) {
		kind = append(kind, min(rng.IntN(kinds), rng.IntN(kinds)))
	}

	var cliques [][]int32
	for set := uint(1); set < 1<<kinds; set++ {
		var clique []int32
		common := ^uint(0)
		for v, k := range kind {
			if set>>k&1 != 0 {
				clique, common = append(clique, int32(v)), common&joined[k]
			}
		}
		if common == set {
			cliques = append(cliques, clique)
		}
	}
	return arbitrary.NewMatrix(len(kind), func(u, v int) bool { return joined[kind[u]]>>kind[v]&1 != 0 }), cliques
}

func sorted(found []Cliques) [][]int32 {
	var cliques [][]int32
	for _, c := range found {
		begin := int32(0)
		for _, end := range c.Ends {
			cliques, begin = append(cliques, c.Vertices[begin:end]), end
		}
	}
	slices.SortFunc(cliques, slices.Compare)
	return cliques
}

func TestSetsOfSeveralWordsGiveTheCliquesWithOrWithoutAMatrix(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, want := blownUp(t)
		slices.SortFunc(want, slices.Compare)
		l, run := arbitrary.Encode(t, m), parallel.Start(context.Background(), 2, len(m), nil)
		if found, err := Find(l, run); err != nil || !slices.EqualFunc(sorted(found), want, slices.Equal) {
			t.Fatalf("got %v, %v, want %v", sorted(found), err, want)
		}

		// Any order of the roots is right, if not as quick.
		rank := make([]int32, len(m))
		for v := range rank {
			rank[v] = int32(v)
		}
		s := &search{run: run, sub: newSubgraph(l, rank)}
		s.sub.budget = 0
		var found []Cliques
		for root := range m {
			found = append(found, s.from(root))
		}
		if !slices.EqualFunc(sorted(found), want, slices.Equal) {
			t.Fatalf("without a matrix: got %v, want %v", sorted(found), want)
		}
	})
}
