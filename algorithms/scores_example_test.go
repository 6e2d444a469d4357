package algorithms_test

import (
	"fmt"
	"log"
	"math/rand/v2"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
)

func ExampleStrength() {
	papers := [][]int{{0, 1, 2}, {0, 1}, {2, 3}} // by their authors
	coauthors, err := adapter.NewProjection(4, papers)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(algorithms.Strength(coauthors))
	// Output: map[0:3 1:3 2:3 3:1]
}

func ExamplePageRank_weighted() {
	g := adapter.NewWeightedDirected(0, 0) // 0 sends three times as much to 2 as to 1
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(0), T: simple.Node(1), W: 1})
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(0), T: simple.Node(2), W: 3})
	ranks := algorithms.PageRank(g, 0.85, 1e-9)
	fmt.Printf("%.3f %.3f %.3f\n", ranks[0], ranks[1], ranks[2])
	// Output: 0.260 0.315 0.425
}

func ExamplePageRankUndirected() {
	g := adapter.NewWeightedUndirected(0, 0)
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(10), T: simple.Node(20), W: 1})
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(20), T: simple.Node(30), W: 3})
	ranks := algorithms.PageRankUndirected(g, 0.85, 1e-9)
	fmt.Printf("%.3f %.3f %.3f\n", ranks[10], ranks[20], ranks[30])
	// Output: 0.153 0.486 0.360
}

func ExampleEigenvector() {
	g := adapter.NewWeightedUndirected(0, 0)
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(0), T: simple.Node(1), W: 3})
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(1), T: simple.Node(2), W: 4})
	scores, err := algorithms.Eigenvector(g, 1e-9)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%.3f %.3f %.3f\n", scores[0], scores[1], scores[2])
	// Output: 0.424 0.707 0.566
}

func ExampleQ() {
	g := adapter.NewWeightedUndirected(0, 0) // a path with a weak edge in the middle
	for v, w := range []float64{4.5, 1, 4.5} {
		g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(v), T: simple.Node(v + 1), W: w})
	}
	halves := [][]graph.Node{{g.Node(0), g.Node(1)}, {g.Node(2), g.Node(3)}}
	fmt.Printf("%.3f\n", algorithms.Q(g, halves, 1))
	// Output: 0.400
}

// All six nodes are joined, so only the weights tell the two groups apart.
func ExampleModularize_weighted() {
	g := adapter.NewWeightedUndirected(0, 0)
	for u := range 6 {
		for v := range u {
			correlation := 0.1
			if u/3 == v/3 {
				correlation = 0.9
			}
			g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: correlation})
		}
	}
	fmt.Println(algorithms.Modularize(g, 1, rand.NewPCG(1, 0)).Communities())
	// Output: [[0 1 2] [3 4 5]]
}
