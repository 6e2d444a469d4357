package algorithms_test

import (
	"runtime"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func arcBetween(u, v int) simple.Edge { return simple.Edge{F: simple.Node(u), T: simple.Node(v)} }

// A fold, a new list or a mark for every vertex would allocate 12 kB or more a step.
func TestSmallQueriesCostWhatTheyTouch(t *testing.T) {
	const n, steps = 100_000, 2000
	var g *adapter.Directed
	var breadth algorithms.BreadthFirst
	var depth algorithms.DepthFirst
	for name, step := range map[string]func(v int) (right bool){
		"walks of Undirect": func(v int) bool {
			breadth.Walk(graph.Undirect{G: g}, simple.Node(v+1), nil)
			return breadth.Visited(simple.Node(v))
		},
		"walks of Complement": func(v int) bool {
			depth.Walk(&graph.Complement{Graph: graph.Complement{Graph: g}}, simple.Node(v), nil)
			return depth.Visited(simple.Node(v + 2))
		},
		"walks after Reset": func(v int) bool {
			breadth.Reset()
			depth.Reset()
			breadth.Walk(g, simple.Node(v), nil)
			depth.Walk(g, simple.Node(v), nil)
			return breadth.Visited(simple.Node(v+2)) && depth.Visited(simple.Node(v+2))
		},
		"paths": func(v int) bool { return len(algorithms.ShortestPath(g, simple.Node(v), simple.Node(v+2))) == 3 },
		"paths between edits": func(v int) bool {
			g.SetEdge(arcBetween(v+2, v+3))
			return !algorithms.PathExistsIn(g, simple.Node(v+3), simple.Node(v)) &&
				len(algorithms.ShortestPath(graph.Undirect{G: g}, simple.Node(v+3), simple.Node(v))) == 4
		},
		"walks that edit": func(v int) bool {
			w := algorithms.DepthFirst{Visit: func(n graph.Node) { g.RemoveNode(n.ID()) }}
			w.Walk(g, simple.Node(v), nil)
			return g.Node(int64(v+2)) == nil
		},
		"walks between edits": func(v int) bool {
			g.RemoveNode(int64(v + 2))
			breadth.Walk(g, simple.Node(v), nil)
			return breadth.Visited(simple.Node(v+1)) && !breadth.Visited(simple.Node(v+2))
		},
	} {
		g = digraphOf(family.Sparse(n, 0, 1))
		for v := 0; v < 4*steps; v += 4 {
			g.SetEdge(arcBetween(v, v+1))
			g.SetEdge(arcBetween(v+1, v+2))
		}
		g.List()
		breadth.Reset()
		depth.Reset()
		var before, after runtime.MemStats
		runtime.ReadMemStats(&before)
		for v := 0; v < 4*steps; v += 4 {
			if !step(v) {
				t.Fatalf("%s: wrong at node %d", name, v)
			}
		}
		runtime.ReadMemStats(&after)
		if each := (after.TotalAlloc - before.TotalAlloc) / steps; each > 8000 {
			t.Errorf("%s: %d bytes allocated a step", name, each)
		}
	}
}

func TestACopyOfAResetWalkerIsItsOwn(t *testing.T) {
	g, visits := digraphOf(family.Path(5)), 0
	b := algorithms.BreadthFirst{Visit: func(graph.Node) { visits++ }}
	d := algorithms.DepthFirst{Visit: b.Visit}
	b.Walk(g, simple.Node(0), nil)
	d.Walk(g, simple.Node(0), nil)
	bBefore, dBefore := b, d
	b.Reset()
	d.Reset()
	if !bBefore.Visited(simple.Node(4)) || !dBefore.Visited(simple.Node(4)) {
		t.Error("Reset reached into a copy")
	}
	bAfter, dAfter := b, d
	bAfter.Walk(g, simple.Node(0), nil)
	dAfter.Walk(g, simple.Node(0), nil)
	b.Walk(g, simple.Node(0), nil)
	d.Walk(g, simple.Node(0), nil)
	if visits != 6*5 {
		t.Errorf("six walks made %d visits, want 30", visits)
	}
}

func TestWalkAllSeesEditsBetweenItsWalks(t *testing.T) {
	for _, walkAll := range []func(graph.Undirected, func(), func(), func(graph.Node)){
		new(algorithms.BreadthFirst).WalkAll, new(algorithms.DepthFirst).WalkAll,
	} {
		g := adapter.NewUndirected()
		g.SetEdge(arcBetween(0, 1))
		g.SetEdge(arcBetween(2, 3))
		g.List()
		var got []int64
		walkAll(g, nil, func() { g.RemoveNode(3) }, func(n graph.Node) { got = append(got, n.ID()) })
		if !slices.Equal(got, []int64{0, 1, 2}) {
			t.Errorf("visited %v, want 0, 1 and 2", got)
		}
	}
}

// untidy lists its first node twice, and its last not at all.
type untidy struct{ *simple.DirectedGraph }

func (untidy) Nodes() graph.Nodes {
	return iterator.NewOrderedNodes([]graph.Node{simple.Node(0), simple.Node(1), simple.Node(0)})
}

func TestRepeatedAndUnlistedNodesCountOnce(t *testing.T) {
	g := untidy{simple.NewDirectedGraph()}
	for v := range 3 {
		g.SetEdge(arcBetween(v, v+1))
	}
	want, _ := topo.Sort(g)
	if got, err := algorithms.Sort(g); err != nil || len(got) != 4 || !slices.Equal(got, want) {
		t.Errorf("the order is %v with the error %v, want %v", got, err, want)
	}
	if got := algorithms.ConnectedComponents(graph.Undirect{G: g}); len(got) != 1 || len(got[0]) != 4 {
		t.Errorf("the components are %v", got)
	}
	if err := conformance.CheckTopologicalOrder(g, want); err != nil {
		t.Error(err)
	}
	if !topo.Equal(adapter.FromDirected(g), g.DirectedGraph) {
		t.Error("the copy lacks some of what From leads to")
	}
}

func TestADoubledEdgeIsNoBridge(t *testing.T) {
	g := multi.NewUndirectedGraph()
	for _, ends := range [][2]multi.Node{{0, 1}, {1, 0}, {1, 2}} {
		g.SetLine(g.NewLine(ends[0], ends[1]))
	}
	if got := algorithms.Bridges(g); len(got) != 1 || got[0].To().ID() != 2 {
		t.Errorf("the bridges are %v, want the one from 1 to 2", got)
	}
}
