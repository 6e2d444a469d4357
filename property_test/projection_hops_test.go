package property_test

import (
	"context"
	"maps"
	"reflect"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestSearchesOfAProjectionAreThoseOfItsEdges(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, edges := arbitrary.Projection(t, 150)
		twin, n := listOfEdges(edges), g.Nodes().Len()
		want := algorithms.ConnectedComponents(twin)
		sameAnswer(t, "components", want, algorithms.ConnectedComponents(g))
		sameAnswer(t, "weak components", want, algorithms.WeakComponents(g))

		from := simple.Node(rapid.IntRange(0, n).Draw(t, "from"))
		paths, wantPaths := algorithms.ShortestPaths(g, from), algorithms.ShortestPaths(twin, from)
		for to := range simple.Node(n + 1) {
			sameAnswer(t, "paths", wantPaths.To(to.ID()), paths.To(to.ID()))
			sameAnswer(t, "path", algorithms.ShortestPath(twin, from, to), algorithms.ShortestPath(g, from, to))
			sameAnswer(t, "path exists", algorithms.PathExistsIn(twin, from, to), algorithms.PathExistsIn(g, from, to))
		}

		end := int64(rapid.IntRange(0, n).Draw(t, "end of the first walk"))
		walks := func(g graph.Undirected) (calls []int64) {
			visit := func(node graph.Node) { calls = append(calls, node.ID()) }
			breadth, depth := algorithms.BreadthFirst{Visit: visit}, algorithms.DepthFirst{Visit: visit}
			breadth.Walk(g, from, func(node graph.Node, _ int) bool { return node.ID() == end })
			breadth.Walk(g, simple.Node(n/2), nil)
			breadth.WalkAll(g, nil, nil, nil)
			depth.WalkAll(g, nil, nil, nil)
			return calls
		}
		sameAnswer(t, "walks", walks(twin), walks(g))
	})
}

func TestDistancesInAProjectionAreThoseOfItsEdges(t *testing.T) {
	type scores func(algorithms.Options, context.Context, graph.Graph) (map[int64]float64, error)
	rapid.Check(t, func(t *rapid.T) {
		g, edges := arbitrary.Projection(t, 200)
		twin := listOfEdges(edges)
		diameter, connected := algorithms.Diameter(twin)
		if got, gotConnected := algorithms.Diameter(g); got != diameter || gotConnected != connected {
			t.Fatalf("Diameter = %d, %t, want %d, %t", got, gotConnected, diameter, connected)
		}
		sampled := algorithms.Options{Sample: rapid.IntRange(1, 100).Draw(t, "sample"), Seed: rapid.Uint64().Draw(t, "seed")}
		for i, score := range []scores{
			algorithms.Options.Eccentricity, algorithms.Options.Farness, algorithms.Options.Closeness,
			algorithms.Options.Harmonic, algorithms.Options.Residual,
		} {
			for _, o := range []algorithms.Options{{}, sampled} {
				want, _ := score(o, context.Background(), twin)
				got, err := score(o, context.Background(), g)
				if err != nil || !maps.Equal(got, want) {
					t.Fatalf("score %d from %d sources is %v, want %v: %v", i, o.Sample, got, want, err)
				}
			}
		}
	})
}

// listOfEdges returns an adapter, whose searches go by ascending ID, with the edges of g.
func listOfEdges(g graph.Undirected) graph.Undirected {
	twin := adapter.NewUndirected()
	graph.Copy(twin, g)
	return twin
}

func sameAnswer[T any](t *rapid.T, what string, want, got T) {
	if !reflect.DeepEqual(got, want) {
		t.Fatalf("%s: got %v, want %v", what, got, want)
	}
}
