package property_test

import (
	"errors"
	"maps"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/coloring"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

func TestRecursiveLargestFirstIsGonums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Undirected(t, 100)
		wantK, want := coloring.RecursiveLargestFirst(nodesInOrder{twin, graph.NodesOf(g.Nodes())})
		for _, g := range []graph.Undirected{g, twin} {
			k, colors := algorithms.RecursiveLargestFirst(g)
			if diff := cmp.Diff(want, colors); k != wantK || diff != "" {
				t.Fatalf("%T: got %d, want %d; colours (-gonum +ours):\n%s", g, k, wantK, diff)
			}
		}
	})
}

// drawHardToColor draws a small graph under any templates. Half are random graphs
// of middling density, which Dsatur and a clique seldom settle.
func drawHardToColor(t *rapid.T) (*adapter.Undirected, []graph.Node, arbitrary.Matrix) {
	g, _ := arbitrary.Undirected(t, 14)
	if rapid.Bool().Draw(t, "random") {
		m := arbitrary.Expand(family.Density(rapid.IntRange(14, 20).Draw(t, "n"), 0.5, rapid.Uint64().Draw(t, "edges")))
		var err error
		if g, err = adapter.WrapUndirected((*pclist.List)(arbitrary.Encode(t, m))); err != nil {
			t.Fatal(err)
		}
	}
	nodes := graph.NodesOf(g.Nodes())
	return g, nodes, arbitrary.NewMatrix(len(nodes), func(u, v int) bool { return g.HasEdgeBetween(nodes[u].ID(), nodes[v].ID()) })
}

func TestDsaturExactEqualsBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, _, m := drawHardToColor(t)
		k, colors, err := algorithms.DsaturExact(nil, g)
		if err := errors.Join(err, conformance.CheckColoring(g, k, colors)); err != nil || k != m.Chromatic(nil) || (colors == nil) != (k == 0) {
			t.Fatalf("got %d, %v, want %d: %v", k, colors, m.Chromatic(nil), err)
		}
		for id, color := range colors {
			if color < 0 || color >= k {
				t.Fatalf("node %d has colour %d of %d", id, color, k)
			}
		}
	})
}

func TestSearchColoringProvesBruteForcesCount(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, nodes, m := drawHardToColor(t)
		partial := drawPartialColoring(t, g, nodes)
		before := maps.Clone(partial)
		got, err := algorithms.SearchColoring(g, partial, algorithms.ColoringSearch{Seed: rapid.Uint64().Draw(t, "seed"), Effort: 1e6})
		if _, _, want := coloring.WelshPowell(g, partial); want != nil || len(nodes) == 0 && len(partial) > 0 {
			if !errors.Is(err, algorithms.ErrInvalidPartialColoring) {
				t.Fatalf("the partial colouring %v gave %v", partial, err)
			}
			return
		}
		if err := errors.Join(err, conformance.CheckColoring(g, got.Count, got.Colors), conformance.CheckClique(g, got.Clique)); err != nil {
			t.Fatal(err)
		}
		given := map[int][]int{}
		for v, node := range nodes {
			if color, ok := before[node.ID()]; ok {
				if given[color] = append(given[color], v); got.Colors[node.ID()] != color {
					t.Fatalf("%v departs from %v", got.Colors, before)
				}
			}
		}
		if want := m.Chromatic(slices.Collect(maps.Values(given))); got.Count != want || !got.Proven() || len(got.Clique) > want {
			t.Fatalf("got %+v, want %d colours", got, want)
		}
		if !maps.Equal(before, partial) {
			t.Fatal("the partial colouring was changed")
		}
	})
}
