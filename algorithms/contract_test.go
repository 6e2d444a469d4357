package algorithms_test

import (
	"fmt"
	"log"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/graphs/gen"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

func ExampleContractDirected() {
	path := simple.NewDirectedGraph()
	gen.Path(path, gen.IDSet{10, 20, 30, 40})

	cycle, blocks, err := algorithms.ContractDirected(path, []graph.Node{simple.Node(10), simple.Node(40)})
	if err != nil {
		log.Fatal(err)
	}
	for id := range int64(blocks.Len()) {
		fmt.Println(id, blocks.Members(id), "->", graph.NodesOf(cycle.From(id)))
	}
	// Output:
	// 0 [10 40] -> [1]
	// 1 [20] -> [2]
	// 2 [30] -> [0]
}

func ExampleContractUndirected() {
	cycle := simple.NewUndirectedGraph()
	gen.Cycle(cycle, gen.IDRange{First: 1, Last: 4})

	edge, blocks, err := algorithms.ContractUndirected(cycle,
		[]graph.Node{simple.Node(1), simple.Node(2)},
		[]graph.Node{simple.Node(3), simple.Node(4)})
	if err != nil {
		log.Fatal(err)
	}
	block, _ := blocks.Of(4)
	fmt.Println(block, graph.NodesOf(edge.From(block)))
	// Output: 1 [0]
}

func ExampleCondensation() {
	g := simple.NewDirectedGraph()
	gen.Cycle(g, gen.IDSet{1, 2, 3})
	g.SetEdge(g.NewEdge(simple.Node(9), simple.Node(2)))

	dag, components := algorithms.Condensation(g)
	fmt.Println(components.Members(0), len(components.Members(1)), dag.HasEdgeFromTo(0, 1))
	// Output: [9] 3 true
}

func TestContractErrorsNameTheNode(t *testing.T) {
	g := simple.NewUndirectedGraph()
	gen.Path(g, gen.IDSet{-5, 7, 90})
	for want, sets := range map[string][][]graph.Node{
		"set 0: node 8 is not in the graph": {{simple.Node(8)}},
		"set 1: node is nil":                {{g.Node(7)}, {g.Node(8)}},
		"sets 0 and 1 overlap at node 90":   {{g.Node(90)}, {g.Node(7), g.Node(90)}},
		"node -5 is repeated in set 0":      {{g.Node(-5), g.Node(-5)}},
		"set 0 is empty":                    {nil},
	} {
		if _, _, err := algorithms.ContractUndirected(g, sets...); err == nil || err.Error() != "algorithms: "+want {
			t.Errorf("got error %v, want %q", err, want)
		}
	}

	_, blocks, err := algorithms.ContractUndirected(g)
	if err != nil {
		t.Fatal(err)
	}
	if _, ok := blocks.Of(8); ok || blocks.Members(-1) != nil || blocks.Members(3) != nil {
		t.Error("Blocks knows a node or a block that does not exist")
	}
}

// The even rows of this graph are switched and list nothing. The odd rows are
// empty, so they stay apart and half a million components have an arc into them.
func TestCondensationOfAMillionNodesIsNotExpanded(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	const n = 1_000_000
	b := pclist.NewBuilder(n)
	for u := 0; u < n; u += 2 {
		b.Switch(u)
	}
	l, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	dag, blocks := algorithms.Condensation(adapter.WrapDirected(l))
	if blocks.Len() != n/2+1 || dag.List().Degree(0) != n/2 || dag.List().Size() != n/2 || dag.List().Stored() != 0 {
		t.Errorf("%d components with %d arcs in %d entries", blocks.Len(), dag.List().Size(), dag.List().Stored())
	}
}

func BenchmarkCondensation(b *testing.B) {
	g := adapter.WrapDirected((*pclist.List)(family.GaleBerlekamp(1_000_000, 5_000_000, 1)))
	for b.Loop() {
		algorithms.Condensation(g)
	}
}
