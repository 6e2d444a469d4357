package conformance_test

import (
	"fmt"
	"maps"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/coloring"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"gonum.org/v1/gonum/graph/traverse"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/conformance"
)

func nodesWithIDs(ids ...int64) []graph.Node {
	var nodes []graph.Node
	for _, id := range ids {
		nodes = append(nodes, simple.Node(id))
	}
	return nodes
}

func edgesWithIDs(ends ...int64) []graph.Edge {
	var edges []graph.Edge
	for pair := range slices.Chunk(nodesWithIDs(ends...), 2) {
		edges = append(edges, simple.Edge{F: pair[0], T: pair[1]})
	}
	return edges
}

func digraphOf(ends ...int64) *simple.DirectedGraph {
	g := simple.NewDirectedGraph()
	for _, e := range edgesWithIDs(ends...) {
		g.SetEdge(e)
	}
	return g
}

func TestCheckersNameWhatIsWrong(t *testing.T) {
	dag, root := digraphOf(1, 2, 1, 3, 2, 4, 3, 4, 3, 5, 6, 5), simple.Node(1)
	cyclic := digraphOf(1, 2, 2, 1, 2, 3, 4, 5)
	groups := func(ids ...[]int64) (nodes [][]graph.Node) {
		for _, group := range ids {
			nodes = append(nodes, nodesWithIDs(group...))
		}
		return nodes
	}
	type ids = []int64
	bfs := func(order ...int64) error {
		return conformance.CheckBreadthFirstOrder(dag, root, nodesWithIDs(order...))
	}
	dfs := func(order ...int64) error { return conformance.CheckDepthFirstOrder(dag, root, nodesWithIDs(order...)) }
	bfsTree := func(ends ...int64) error { return conformance.CheckBreadthFirstTree(dag, root, edgesWithIDs(ends...)) }
	dfsTree := func(ends ...int64) error { return conformance.CheckDepthFirstTree(dag, root, edgesWithIDs(ends...)) }
	sorted := func(order ...int64) error { return conformance.CheckTopologicalOrder(dag, nodesWithIDs(order...)) }
	weak := func(c ...ids) error { return conformance.CheckComponents(cyclic, groups(c...)) }
	strong := func(c ...ids) error { return conformance.CheckStrongComponents(cyclic, groups(c...)) }
	colored := func(k int, colors map[int64]int) error {
		return conformance.CheckColoring(digraphOf(1, 2, 2, 3), k, colors)
	}
	for i, test := range []struct {
		err  error
		want string
	}{
		{bfs(1, 2, 3, 4, 5), ""},
		{bfs(), "does not start at the root"},
		{bfs(3, 4, 5), "does not start at the root"},
		{bfs(1, 2, 3, 4), "node 5 is missing"},
		{bfs(1, 2, 3, 4, 5, 6), "no earlier node leads to node 6"},
		{bfs(1, 2, 3, 5, 4), "node 4 is found before node 5"},
		{dfs(1, 2, 4, 3, 5), ""},
		{dfs(1, 2, 3, 4, 5), "leaves node 2 for 3 before visiting its neighbour 4"},
		{dfs(1, 2, 4, 3, 5, 6), "no earlier node leads to node 6"},
		{bfsTree(1, 2, 1, 3, 2, 4, 3, 5), ""},
		{bfsTree(1, 2, 1, 3, 3, 4, 3, 5), "node 4 has parent 3"},
		{dfsTree(1, 3, 3, 5, 3, 4, 1, 2), ""},
		{dfsTree(1, 3, 3, 5, 5, 4, 1, 2), "node 4 has parent 5"},
		{conformance.CheckDepthFirstTree(dag, root, []graph.Edge{nil}), "edge 0 of the tree is nil"},
		{sorted(6, 1, 3, 2, 5, 4), ""},
		{sorted(1, 2, 3, 4, 5, 6), "arc from 6 to 5"},
		{sorted(1, 2, 3, 4, 5), "node 6 is missing"},
		{sorted(6, 1, 3, 2, 5, 4, 4), "node 4 is repeated"},
		{sorted(6, 1, 3, 2, 5, 4, 9), "node 9 is not in the graph"},
		{conformance.CheckTopologicalOrder(dag, []graph.Node{nil}), "nil node"},
		{weak(ids{5, 4}, ids{3, 1, 2}), ""},
		{weak(ids{1, 2}, ids{3}, ids{4, 5}), "an edge joins 2 and 3"},
		{weak(ids{1, 2, 3, 4, 5}), "node 4 is not connected to node 1"},
		{weak(ids{1, 2, 3}, ids{}, ids{4, 5}), "component 1 is empty"},
		{strong(ids{4}, ids{3}, ids{2, 1}, ids{5}), ""},
		{strong(ids{1}, ids{2}, ids{3}, ids{4}, ids{5}), "a cycle through several components"},
		{strong(ids{1, 2, 3}, ids{4}, ids{5}), "node 3 cannot reach node 1"},
		{strong(ids{1, 2}, ids{3}, ids{5, 4}), "node 4 cannot be reached from node 5"},
		{colored(2, map[int64]int{1: 0, 2: 7, 3: 0}), ""},
		{colored(2, map[int64]int{1: 0, 2: 1, 3: 1}), "an edge joins 2 and 3"},
		{colored(2, map[int64]int{1: 0, 2: 1}), "node 3 is missing"},
		{colored(2, map[int64]int{1: 0, 2: 1, 3: 0, 4: 1}), "node 4 is not in the graph"},
		{colored(3, map[int64]int{1: 0, 2: 1, 3: 0}), "2 colours are in use, not 3"},
	} {
		wantVerdict(t, fmt.Sprint("case ", i), test.err, test.want)
	}
}

func TestCheckersAcceptGonumsAnswers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		d, u := simple.NewDirectedGraph(), simple.NewUndirectedGraph()
		sample := conformance.DirectedSamples(30).Draw(t, "graph")
		sample.AddTo(d)
		sample.AddTo(u)
		k, colors, _ := coloring.WelshPowell(u, nil)
		errs := []error{
			conformance.CheckComponents(d, topo.ConnectedComponents(u)),
			conformance.CheckStrongComponents(d, topo.TarjanSCC(d)),
			conformance.CheckColoring(u, k, colors),
		}
		if order, err := topo.Sort(d); err == nil {
			errs = append(errs, conformance.CheckTopologicalOrder(d, order))
		}
		for _, root := range nodesWithIDs(sample.Nodes[:min(3, len(sample.Nodes))]...) {
			var wide, deep []graph.Node
			(&traverse.BreadthFirst{Visit: func(n graph.Node) { wide = append(wide, n) }}).Walk(d, root, nil)
			(&traverse.DepthFirst{Visit: func(n graph.Node) { deep = append(deep, n) }}).Walk(d, root, nil)
			errs = append(errs, conformance.CheckBreadthFirstOrder(d, root, wide), conformance.CheckDepthFirstOrder(d, root, deep))
		}
		for i, err := range errs {
			if err != nil {
				t.Fatalf("check %d: %v", i, err)
			}
		}
	})
}

// searchPreferring runs a textbook search from the first node of preference that
// tries neighbours in that order.
func searchPreferring(g graph.Graph, preference []int64, depthFirst bool) []int64 {
	order := []int64{preference[0]}
	for open := slices.Clone(order); len(open) > 0; {
		at := 0
		if depthFirst {
			at = len(open) - 1
		}
		i := slices.IndexFunc(preference, func(v int64) bool { return g.Edge(open[at], v) != nil && !slices.Contains(order, v) })
		if i < 0 {
			open = slices.Delete(open, at, at+1)
			continue
		}
		order, open = append(order, preference[i]), append(open, preference[i])
	}
	return order
}

// An order is that of some search just if the search that prefers it repeats it.
func TestOrderCheckersAcceptJustThePossibleSearches(t *testing.T) {
	verdicts := make(map[string]bool)
	rapid.Check(t, func(t *rapid.T) {
		g, sample := simple.NewDirectedGraph(), conformance.DirectedSamples(7).Draw(t, "graph")
		sample.AddTo(g)
		for range min(len(sample.Nodes), 1) * 20 {
			depthFirst := rapid.Bool().Draw(t, "depth first")
			preference := rapid.Permutation(sample.Nodes).Draw(t, "preference")
			found := searchPreferring(g, preference, depthFirst)
			order := slices.DeleteFunc(preference, func(v int64) bool { return !slices.Contains(found, v) })
			check := conformance.CheckBreadthFirstOrder
			if depthFirst {
				check = conformance.CheckDepthFirstOrder
			}
			possible := slices.Equal(order, found)
			if err := check(g, simple.Node(order[0]), nodesWithIDs(order...)); (err == nil) != possible {
				t.Fatalf("order %v: got %v, and the search gives %v", order, err, found)
			}
			verdicts[fmt.Sprint(depthFirst, possible)] = true
		}
	})
	if len(verdicts) != 4 {
		t.Errorf("only the cases %v came up", slices.Collect(maps.Keys(verdicts)))
	}
}
