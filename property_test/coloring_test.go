package property_test

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/coloring"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// nodesInOrder fixes the order of a graph's nodes, and so gonum's ties.
type nodesInOrder struct {
	graph.Undirected
	nodes []graph.Node
}

func (g nodesInOrder) Nodes() graph.Nodes { return iterator.NewOrderedNodes(slices.Clone(g.nodes)) }

// drawPartialColoring draws colours for some nodes, often validly, and now and
// then for a node that g lacks.
func drawPartialColoring(t *rapid.T, g graph.Undirected, nodes []graph.Node) map[int64]int {
	if rapid.Bool().Draw(t, "no partial") {
		return nil
	}
	rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "partial seed"), 0))
	palette := rapid.SampledFrom([][]int{{0, 1, 2, 3, 4}, {-2, -1, 0}, {-1}, {-7, 1, len(nodes) - 1, len(nodes), 1 << 30}}).Draw(t, "palette")
	careless, share := rng.IntN(4) == 0, rng.Float64()
	partial := map[int64]int{}
	for _, u := range nodes {
		color := palette[rng.IntN(len(palette))]
		clash := slices.ContainsFunc(graph.NodesOf(g.From(u.ID())), func(v graph.Node) bool {
			other, ok := partial[v.ID()]
			return ok && other == color
		})
		if rng.Float64() < share && (!clash || careless) {
			partial[u.ID()] = color
		}
	}
	if rng.IntN(10) == 0 {
		partial[1<<62] = 0
	}
	return partial
}

func TestColoringsAreGonums(t *testing.T) {
	type colorer func(graph.Undirected, map[int64]int) (int, map[int64]int, error)
	seeded := func(f func(graph.Undirected, map[int64]int, rand.Source) (int, map[int64]int, error)) colorer {
		return func(g graph.Undirected, partial map[int64]int) (int, map[int64]int, error) {
			return f(g, partial, rand.NewPCG(1, 2))
		}
	}
	for _, test := range []struct {
		name        string
		limit       int
		gonum, ours colorer
	}{
		{"Dsatur", 70, coloring.Dsatur, algorithms.Dsatur},
		{"Randomized", 140, seeded(coloring.Randomized), seeded(algorithms.Randomized)},
		{"WelshPowell", 140, coloring.WelshPowell, algorithms.WelshPowell},
	} {
		t.Run(test.name, rapid.MakeCheck(func(t *rapid.T) {
			g, twin := arbitrary.Undirected(t, test.limit)
			nodes := graph.NodesOf(g.Nodes())
			partial := drawPartialColoring(t, twin, nodes)
			given := maps.Clone(partial)
			wantK, want, wantErr := test.gonum(nodesInOrder{twin, nodes}, partial)
			for _, g := range []graph.Undirected{g, twin} {
				k, colors, err := test.ours(g, partial)
				if diff := cmp.Diff(want, colors); k != wantK || !errors.Is(err, wantErr) || diff != "" {
					t.Fatalf("%T: got %d, %v, want %d, %v; colours (-gonum +ours):\n%s", g, k, err, wantK, wantErr, diff)
				}
			}
			if !maps.Equal(given, partial) {
				t.Fatal("the partial colouring was changed")
			}
		}))
	}
}

func TestGreedyColoringFollowsTheOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Undirected(t, 100)
		nodes := graph.NodesOf(g.Nodes())
		var order []graph.Node
		if len(nodes) > 0 {
			order = rapid.SliceOf(rapid.SampledFrom(nodes)).Draw(t, "order")
		}
		want, wantK := map[int64]int{}, 0
		for _, u := range slices.Concat(order, nodes) {
			if _, done := want[u.ID()]; done {
				continue
			}
			taken := make([]bool, len(nodes))
			for _, v := range graph.NodesOf(twin.From(u.ID())) {
				if color, ok := want[v.ID()]; ok {
					taken[color] = true
				}
			}
			want[u.ID()] = slices.Index(taken, false)
			wantK = max(wantK, want[u.ID()]+1)
		}
		for _, g := range []graph.Undirected{g, twin} {
			if k, colors, err := algorithms.GreedyColoring(g, nil, order); err != nil || k != wantK || !maps.Equal(colors, want) {
				t.Fatalf("%T: got %d, %v, %v, want %d, %v", g, k, colors, err, wantK, want)
			}
			if k, _, err := algorithms.GreedyColoring(g, nil, append(order, simple.Node(1<<62))); err == nil || k != -1 {
				t.Fatalf("%T: an order with an absent node gave %d, %v", g, k, err)
			}
		}
	})
}
