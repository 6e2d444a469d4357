package algorithms_test

import (
	"context"
	"fmt"
	"log"
	"slices"
	"time"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/pclist"
)

// A million nodes, all joined to each other but for 0 and 1.
// A gonum program, with adapter.NewUndirected for simple.NewUndirectedGraph and
// algorithms.Betweenness for network.Betweenness.
func Example_dropIn() {
	g := adapter.NewUndirected()
	for u := range 1000 {
		for v := max(0, u-300); v < u; v++ {
			g.SetEdge(simple.Edge{F: simple.Node(u), T: simple.Node(v)})
		}
	}
	scores := algorithms.Betweenness(g)
	fmt.Printf("%.0f\n", scores[500])
	// Output: 1186
}

func Example() {
	b := pclist.NewBuilder(1_000_000)
	b.Add(0, 1)
	b.Add(1, 0)
	gaps, err := b.Build()
	if err != nil {
		log.Fatal(err)
	}
	g := adapter.WrapDirected(gaps.Complement())
	fmt.Println(g.List().Size(), "arcs in", g.List().Stored(), "entries")
	fmt.Println(algorithms.ShortestPath(g, g.Node(0), g.Node(1)))
	// Output:
	// 999998999998 arcs in 2 entries
	// [0 2 1]
}

// arcs returns the digraph of the given (from, to) pairs.
func arcs(pairs ...[2]int64) *adapter.Directed {
	g := simple.NewDirectedGraph()
	for _, p := range pairs {
		g.SetEdge(simple.Edge{F: simple.Node(p[0]), T: simple.Node(p[1])})
	}
	return adapter.FromDirected(g)
}

// diamond returns two paths from 0 to 3, and an arc on to 4.
func diamond() *adapter.Directed {
	return arcs([2]int64{0, 1}, [2]int64{0, 2}, [2]int64{1, 3}, [2]int64{2, 3}, [2]int64{3, 4})
}

func ExampleBreadthFirst() {
	g := diamond()
	var walker algorithms.BreadthFirst
	fmt.Println(walker.Walk(g, g.Node(0), func(_ graph.Node, depth int) bool { return depth == 2 }))
	// Output: 3
}

func ExampleDepthFirst() {
	g := diamond()
	walker := algorithms.DepthFirst{Visit: func(n graph.Node) { fmt.Print(n, " ") }}
	walker.Walk(g, g.Node(0), nil)
	// Output: 0 2 3 4 1
}

func ExamplePathExistsIn() {
	g := diamond()
	fmt.Println(algorithms.PathExistsIn(g, g.Node(1), g.Node(4)), algorithms.PathExistsIn(g, g.Node(1), g.Node(2)))
	// Output: true false
}

func ExampleShortestPath() {
	g := diamond()
	fmt.Println(algorithms.ShortestPath(g, g.Node(0), g.Node(4)))
	// Output: [0 1 3 4]
}

func ExampleShortestPaths() {
	g := diamond()
	paths := algorithms.ShortestPaths(g, g.Node(2))
	fmt.Println(paths.To(4))
	fmt.Println(paths.Distance(4))
	fmt.Println(paths.Distance(0))
	// Output:
	// [2 3 4]
	// 2 true
	// 0 false
}

func ExampleConnectedComponents() {
	star := adapter.FromUndirected(arcs([2]int64{0, 1}, [2]int64{0, 2}, [2]int64{0, 3}))
	fmt.Println(algorithms.ConnectedComponents(star.Complement()))
	// Output: [[0] [1 2 3]]
}

func ExampleWeakComponents() {
	fmt.Println(algorithms.WeakComponents(arcs([2]int64{0, 2}, [2]int64{1, 2}, [2]int64{4, 3})))
	// Output: [[0 1 2] [3 4]]
}

func ExampleTarjanSCC() {
	fmt.Println(algorithms.TarjanSCC(arcs([2]int64{0, 1}, [2]int64{1, 0}, [2]int64{1, 2})))
	// Output: [[2] [1 0]]
}

func ExampleSort() {
	fmt.Println(algorithms.Sort(diamond()))
	fmt.Println(algorithms.Sort(arcs([2]int64{0, 1}, [2]int64{1, 0}, [2]int64{1, 2})))
	// Output:
	// [0 2 1 3 4] <nil>
	// [<nil> 2] topo: no topological ordering: cyclic components: [[0 1]]
}

func ExampleSortStabilized() {
	fmt.Println(algorithms.SortStabilized(diamond(), nil))
	// Output: [0 1 2 3 4] <nil>
}

func ExampleEqual() {
	g := diamond()
	fmt.Println(algorithms.Equal(g.Complement(), graph.Complement{Graph: g}), algorithms.Equal(g.Complement(), g))
	// Output: true false
}

func ExampleDiameter() {
	fmt.Println(algorithms.Diameter(diamond()))
	fmt.Println(algorithms.Diameter(graph.Undirect{G: diamond()}))
	// Output:
	// 3 false
	// 3 true
}

func ExampleEccentricity() {
	fmt.Println(algorithms.Eccentricity(diamond()))
	// Output: map[0:0 1:1 2:1 3:2 4:3]
}

func ExampleFarness() {
	fmt.Println(algorithms.Farness(diamond()))
	// Output: map[0:0 1:1 2:1 3:4 4:8]
}

func ExampleCloseness() {
	fmt.Println(algorithms.Closeness(diamond()))
	// Output: map[0:+Inf 1:1 2:1 3:0.25 4:0.125]
}

func ExampleHarmonic() {
	fmt.Println(algorithms.Harmonic(diamond())[3])
	// Output: 2.5
}

func ExampleResidual() {
	fmt.Println(algorithms.Residual(diamond())[3])
	// Output: 1.25
}

func ExampleTransitiveClosure() {
	closure := algorithms.TransitiveClosure(diamond())
	fmt.Println(graph.NodesOf(closure.From(1)), graph.NodesOf(closure.To(3)))
	// Output: [3 4] [0 1 2]
}

func ExampleTransitiveReduction() {
	reduced, err := algorithms.TransitiveReduction(arcs([2]int64{0, 1}, [2]int64{1, 2}, [2]int64{0, 2}))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(slices.Collect(reduced.List().Neighbors(0)))
	// Output: [1]
}

func ExampleOptions() {
	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	var status string
	o := algorithms.Options{
		Workers:  2,
		Progress: func(done, total int) { status = fmt.Sprint(done, " of ", total) },
	}
	fmt.Println(o.Diameter(ctx, diamond()))
	fmt.Println(status)
	// Output:
	// 3 false <nil>
	// 5 of 5
}

func ExampleIsPathIn() {
	g := diamond()
	fmt.Println(algorithms.IsPathIn(g, []graph.Node{g.Node(0), g.Node(2), g.Node(3)}))
	// Output: true
}

func ExampleDirectedCyclesIn() {
	fmt.Println(algorithms.DirectedCyclesIn(arcs([2]int64{0, 1}, [2]int64{1, 0}, [2]int64{1, 2})))
	// Output: [[0 1 0]]
}

func ExampleUndirectedCyclesIn() {
	cycles := algorithms.UndirectedCyclesIn(adapter.FromUndirected(diamond()))
	fmt.Println(len(cycles), "cycle of", len(cycles[0])-1, "edges")
	// Output: 1 cycle of 4 edges
}

func ExampleCliqueGraph() {
	cliques := adapter.NewUndirected()
	algorithms.CliqueGraph(cliques, adapter.FromUndirected(diamond()))
	fmt.Println(cliques.Nodes().Len(), "cliques, of which", cliques.Edges().Len(), "pairs meet")
	// Output: 5 cliques, of which 6 pairs meet
}
