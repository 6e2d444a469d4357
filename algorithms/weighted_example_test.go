package algorithms_test

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
)

// roads returns four towns, with the hours that it takes between them:
//
//	0 --1-- 1
//	|       |
//	3       1
//	|       |
//	3 --1-- 2
func roads() *adapter.WeightedUndirected {
	g := adapter.NewWeightedUndirected(0, math.Inf(1))
	for town, hours := range []float64{1, 1, 1, 3} {
		g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(town), simple.Node((town+1)%4), hours))
	}
	return g
}

// trades returns what it costs to turn one of three goods into another. To turn 1 into
// 2 pays.
func trades() *adapter.WeightedDirected {
	g := adapter.NewWeightedDirected(0, math.Inf(1))
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(0), simple.Node(1), 4))
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(0), simple.Node(2), 2))
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(1), simple.Node(2), -3))
	return g
}

func ExampleDijkstraFrom() {
	g := adapter.NewUndirected()
	for range 1000 {
		g.AddNode(g.NewNode())
	}
	fares := g.Complement().Weighted(10) // every trip costs 10, but for three
	fares.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(0), T: simple.Node(1), W: 2})
	fares.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(1), T: simple.Node(2), W: 3})
	fares.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(0), T: simple.Node(3), W: 50})

	paths := algorithms.DijkstraFrom(simple.Node(0), fares)
	fmt.Println(paths.To(2))
	fmt.Println(paths.To(3))
	fmt.Println(algorithms.Kruskal(adapter.NewWeightedUndirected(0, math.Inf(1)), fares))
	// Output:
	// [0 1 2] 5
	// [0 1 3] 12
	// 9975
}

func ExampleDijkstraFromTo() {
	fmt.Println(algorithms.DijkstraFromTo(simple.Node(0), simple.Node(2), roads()))
	// Output: [0 1 2] 2
}

func ExampleDijkstraAllPaths() {
	paths := algorithms.DijkstraAllPaths(roads())
	fmt.Println(paths.Between(1, 3))
	fmt.Println(paths.AllBetween(0, 3))
	// Output:
	// [1 2 3] 2 true
	// [[0 3] [0 1 2 3]] 3
}

func ExampleBellmanFordFrom() {
	g := trades()
	paths, ok := algorithms.BellmanFordFrom(simple.Node(0), g)
	fmt.Println(ok, paths.WeightTo(2))

	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(2), simple.Node(1), 1)) // each lap now gains 2
	paths, ok = algorithms.BellmanFordFrom(simple.Node(0), g)
	fmt.Println(ok)
	fmt.Println(paths.To(2))
	// Output:
	// true 1
	// false
	// [2 1 2] -Inf
}

func ExampleFloydWarshall() {
	g := trades()
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(2), simple.Node(1), 1))
	paths, ok := algorithms.FloydWarshall(g)
	fmt.Println(ok)
	for id := range int64(3) {
		fmt.Println(id, "is on a negative cycle:", paths.Weight(id, id) < 0)
	}
	// Output:
	// false
	// 0 is on a negative cycle: false
	// 1 is on a negative cycle: true
	// 2 is on a negative cycle: true
}

func ExampleJohnsonAllPaths() {
	if paths, ok := algorithms.JohnsonAllPaths(trades()); ok {
		fmt.Println(paths.Between(0, 2))
	}
	// Output: [0 1 2] 1 true
}

func ExampleDiameterWeighted() {
	fmt.Println(algorithms.DiameterWeighted(roads()))
	// Output: 3 true
}

func ExampleEccentricityWeighted() {
	fmt.Println(algorithms.EccentricityWeighted(roads()))
	// Output: map[0:3 1:2 2:2 3:3]
}

func ExampleFarnessWeighted() {
	fmt.Println(algorithms.FarnessWeighted(roads()))
	// Output: map[0:6 1:4 2:4 3:6]
}

func ExampleClosenessWeighted() {
	fmt.Println(algorithms.ClosenessWeighted(roads())[1]) // 1/(1+1+2)
	// Output: 0.25
}

func ExampleHarmonicWeighted() {
	fmt.Println(algorithms.HarmonicWeighted(roads())[1]) // 1/1 + 1/1 + 1/2
	// Output: 2.5
}

func ExampleResidualWeighted() {
	fmt.Println(algorithms.ResidualWeighted(roads())[1]) // 1/2 + 1/2 + 1/4
	// Output: 1.25
}

func ExampleBetweennessWeighted() {
	// Town 1 is on the way between 0 and 2, and on one of two ways between 0 and 3.
	fmt.Println(algorithms.BetweennessWeighted(roads()))
	// Output: map[1:3 2:3]
}

func ExampleOptions_HarmonicWeighted() {
	_, err := algorithms.Options{}.HarmonicWeighted(context.Background(), trades())
	fmt.Println(err)
	// Output: algorithms: the edge from 1 to 2 has the negative weight -3
}

func ExamplePrim() {
	tree := adapter.NewWeightedUndirected(0, math.Inf(1))
	fmt.Println(algorithms.Prim(tree, roads()), tree.HasEdgeBetween(0, 3))
	// Output: 3 false
}

func ExampleKruskal() {
	// The lightest tree by opposite weights is the heaviest.
	tree, opposite := adapter.NewWeightedUndirected(0, math.Inf(1)), roads().Reweighted(func(w float64) float64 { return -w })
	fmt.Println(-algorithms.Kruskal(tree, opposite), tree.HasEdgeBetween(0, 3))
	// Output: 5 true
}
