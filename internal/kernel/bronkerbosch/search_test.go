package bronkerbosch

import (
	"context"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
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

// listed returns the sorted cliques that search records.
func listed(search func(out *sink)) [][]int32 {
	var found []Cliques
	out := &sink{run: parallel.Start(context.Background(), 1, 1, nil), send: func(c Cliques) bool {
		found = append(found, c)
		return true
	}}
	search(out)
	out.flush()
	return sorted(found)
}

func TestEachSearchGivesTheCliquesOfALeastSize(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, want := blownUp(t)
		least := 0
		if rapid.Bool().Draw(t, "least") {
			least = len(rapid.SampledFrom(want).Draw(t, "clique")) + rapid.IntRange(0, 1).Draw(t, "more")
		}
		want = slices.DeleteFunc(want, func(c []int32) bool { return len(c) < least })
		slices.SortFunc(want, slices.Compare)
		l, run := arbitrary.Encode(t, m), parallel.Start(context.Background(), 2, len(m), nil)
		for name, search := range map[string]func(*sink){
			"List": func(out *sink) {
				if err := List(l, least, run, out.send); err != nil {
					t.Fatal(err)
				}
			},
			"on the gaps": func(out *sink) { newGapSearch(l, least).run(out) },
			"without a matrix": func(out *sink) {
				// Any order of the roots is right, if not as quick.
				s := &search{sink: out, least: least, sub: newSubgraph(l, bitset.Full(len(m)).Append(nil))}
				s.sub.budget = 0
				for root := range m {
					s.from(root)
				}
			},
		} {
			if got := listed(search); !slices.EqualFunc(got, want, slices.Equal) {
				t.Fatalf("%s: got %v, want %v", name, got, want)
			}
		}
		if count, err := Count(l, least, run); err != nil || count != int64(len(want)) {
			t.Fatalf("counted %d, %v, want %d", count, err, len(want))
		}
	})
}

func TestTheSearchOnTheGapsGivesEverySetThatIsAMaximalClique(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, 12, false)
		if len(m) == 0 {
			return
		}
		var want [][]int32
		for set := uint64(1); set < 1<<len(m); set++ {
			clique, maximal := bitset.AppendWord(nil, 0, set), true
			for v, row := range m {
				fits := !slices.ContainsFunc(clique, func(u int32) bool { return int(u) != v && !row[u] })
				maximal = maximal && fits == (set>>v&1 != 0)
			}
			if maximal {
				want = append(want, clique)
			}
		}
		slices.SortFunc(want, slices.Compare)
		if got := listed(func(out *sink) { newGapSearch(l, 0).run(out) }); !slices.EqualFunc(got, want, slices.Equal) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}
