package algorithms_test

import (
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/coloring"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

var colorers = []struct {
	name  string
	color func(graph.Undirected, map[int64]int) (int, map[int64]int, error)
}{
	{"Greedy", func(g graph.Undirected, partial map[int64]int) (int, map[int64]int, error) {
		return algorithms.GreedyColoring(g, partial, nil)
	}},
	{"Randomized", func(g graph.Undirected, partial map[int64]int) (int, map[int64]int, error) {
		return algorithms.Randomized(g, partial, rand.NewPCG(1, 1))
	}},
	{"WelshPowell", algorithms.WelshPowell},
	{"Dsatur", algorithms.Dsatur},
}

func TestColoringsOfVastGraphsAreGreedy(t *testing.T) {
	forVastGraphs(t, func(t *testing.T, g vastGraph) {
		for _, c := range colorers {
			k, byID, err := c.color(undirectedOver(t, g.symmetric), map[int64]int{1: 0})
			if err != nil || len(byID) != vastOrder {
				t.Fatalf("%s coloured %d nodes: %v", c.name, len(byID), err)
			}
			colors := make([]int, vastOrder)
			for id, color := range byID {
				colors[id] = color
			}
			for _, u := range spotChecks() {
				seen := make([]bool, k)
				for v := range g.symmetric.Neighbors(u) {
					seen[colors[v]] = true
				}
				if least := slices.Index(seen, false); least != colors[u] {
					t.Errorf("%s gave node %d colour %d, but its least free colour is %d", c.name, u, colors[u], least)
				}
			}
		}
	})
}

func TestColoringAComplementTakesMemoryLinearInStoredEntries(t *testing.T) {
	if testing.Short() {
		t.Skip("large graph")
	}
	const n = 100_000
	sparse := family.Sparse(n, 5*n, 1)
	g := undirectedOver(t, sparse.Complement())
	for _, c := range colorers {
		var colors map[int64]int
		bytes := bytesAllocatedBy(func() { _, colors, _ = c.color(g, nil) })
		t.Logf("%s allocates %d bytes for %d entries", c.name, bytes, sparse.Stored())
		if bytes > 64*sparse.Stored() || len(colors) != n {
			t.Errorf("%s took %d bytes to colour %d nodes", c.name, bytes, len(colors))
		}
		for color, ids := range coloring.Sets(colors) {
			for i, u := range ids {
				if slices.ContainsFunc(ids[:i], func(v int64) bool { return !sparse.HasEdge(int(u), int(v)) }) {
					t.Fatalf("%s gave colour %d to neighbours among %v", c.name, color, ids)
				}
			}
		}
	}
}

func TestRandomizedWithoutASourceVaries(t *testing.T) {
	g := undirectedOver(t, family.Lollipop(30, 0))
	_, first, _ := algorithms.Randomized(g, nil, nil)
	k, second, err := algorithms.Randomized(g, nil, nil)
	if k != 30 || err != nil || maps.Equal(first, second) {
		t.Errorf("got %v, and then %d, %v, %v", first, k, second, err)
	}
}

func BenchmarkColoring(b *testing.B) {
	for _, c := range colorers {
		b.Run(c.name, func(b *testing.B) {
			benchmarkByDensity(b, 100_000, func(g *adapter.Undirected) {
				if _, _, err := c.color(g, nil); err != nil {
					b.Error(err)
				}
			})
		})
	}
}
