package conformance_test

import (
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestCheckGraphAcceptsAdaptersAndGonumsGraphs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Any(t, 30)
		for _, g := range []graph.Graph{g, twin} {
			if err := conformance.CheckGraph(g); err != nil {
				t.Fatalf("%T: %v", g, err)
			}
		}
	})
	looped := multi.NewUndirectedGraph()
	for _, v := range []multi.Node{0, 1, 1} {
		looped.SetLine(looped.NewLine(multi.Node(0), v))
	}
	if err := conformance.CheckGraph(looped); err != nil {
		t.Error(err)
	}
}

// faultyGraph is the path 1→2→3, with one fault.
type faultyGraph struct {
	*simple.DirectedGraph
	fault string
}

func (g faultyGraph) Nodes() graph.Nodes {
	return &faultyNodes{iterator.NewOrderedNodes(nodesWithIDs(1, 2, 3)), g.fault, false}
}

func (g faultyGraph) Node(id int64) graph.Node {
	switch {
	case g.fault == "ghost node" && id == 4, g.fault == "wrong node" && id == 3:
		return simple.Node(4)
	case g.fault == "lost node":
		return nil
	case g.fault == "panic" && id < 0:
		panic("out of range")
	}
	return g.DirectedGraph.Node(id)
}

func (g faultyGraph) From(id int64) graph.Nodes {
	switch {
	case g.fault == "nil iterator" && id == 3:
		return nil
	case g.fault == "ghost neighbour" && id == 3:
		return iterator.NewOrderedNodes(nodesWithIDs(8))
	case g.fault == "repeat" && id == 1:
		return iterator.NewOrderedNodes(nodesWithIDs(2, 2))
	}
	return g.DirectedGraph.From(id)
}

func (g faultyGraph) To(id int64) graph.Nodes {
	if g.fault == "To is From" {
		return g.From(id)
	}
	return g.DirectedGraph.To(id)
}

func (g faultyGraph) HasEdgeBetween(u, v int64) bool {
	return g.DirectedGraph.HasEdgeBetween(u, v) && (g.fault != "one way" || u < v)
}

func (g faultyGraph) HasEdgeFromTo(u, v int64) bool {
	return g.DirectedGraph.HasEdgeFromTo(u, v) || g.fault == "both ways" && g.HasEdgeBetween(u, v)
}

func (g faultyGraph) Edge(u, v int64) graph.Edge {
	switch e := g.DirectedGraph.Edge(u, v); {
	case g.fault == "lost edge":
		return nil
	case g.fault == "typed nil" && e == nil:
		return (*simple.Edge)(nil)
	case g.fault == "reversed edge" && e != nil:
		return e.ReversedEdge()
	default:
		return e
	}
}

func (g faultyGraph) Edges() graph.Edges {
	switch g.fault {
	case "short Edges":
		return iterator.NewOrderedEdges(edgesWithIDs(1, 2))
	case "long Edges":
		return iterator.NewOrderedEdges(edgesWithIDs(1, 2, 2, 3, 3, 1))
	}
	return g.DirectedGraph.Edges()
}

type faultyNodes struct {
	*iterator.OrderedNodes
	fault string
	ended bool
}

func (it *faultyNodes) Next() bool {
	if it.ended && it.fault == "wraps round" {
		it.Reset()
	}
	it.ended = !it.OrderedNodes.Next()
	return !it.ended
}

func (it *faultyNodes) Node() graph.Node {
	if it.fault == "nil item" {
		return nil
	}
	return it.OrderedNodes.Node()
}

func (it *faultyNodes) Len() int {
	switch it.fault {
	case "total Len":
		return 3
	case "unknown Len":
		return -1
	}
	return it.OrderedNodes.Len()
}

func (it *faultyNodes) Reset() {
	if it.fault != "no Reset" {
		it.OrderedNodes.Reset()
	}
}

func (it *faultyNodes) NodeSlice() []graph.Node {
	if it.fault == "whole slice" {
		it.Reset()
	}
	return it.OrderedNodes.NodeSlice()
}

// oneWayUndirected claims to be undirected.
type oneWayUndirected struct{ graph.Graph }

func (g oneWayUndirected) EdgeBetween(u, v int64) graph.Edge { return g.Edge(u, v) }

func TestCheckGraphNamesEachFault(t *testing.T) {
	path := digraphOf(1, 2, 2, 3)
	for fault, want := range map[string]string{
		"none":            "",
		"unknown Len":     "",
		"ghost node":      "Node(4) is not nil",
		"wrong node":      "Node(3) has ID 4",
		"lost node":       "Node(1) is nil",
		"panic":           "panics: out of range",
		"nil iterator":    "From(3) is nil",
		"ghost neighbour": "From(3) yields 8",
		"repeat":          "From(1) yields 2 twice",
		"To is From":      "To(1) and From(2) disagree",
		"one way":         "HasEdgeBetween(2, 1) is false",
		"both ways":       "HasEdgeFromTo(2, 1) is true",
		"lost edge":       "Edge(1, 2) is nil",
		"typed nil":       "is not nil, but From lacks that edge",
		"reversed edge":   "Edge(1, 2) has the ends (2, 1)",
		"short Edges":     "Edges() lacks (2, 3)",
		"long Edges":      "Edges() has (3, 1)",
		"wraps round":     "goes on after Next returned false",
		"nil item":        "Nodes() yields nil",
		"total Len":       "has Len 3 when 2 items remain",
		"no Reset":        "after Reset",
		"whole slice":     "slice of Nodes()",
	} {
		wantVerdict(t, fault, conformance.CheckGraph(faultyGraph{path, fault}), want)
	}
	wantVerdict(t, "asymmetric", conformance.CheckGraph(oneWayUndirected{path}), "From(1) and From(2) disagree")
}

// wantVerdict checks that err contains want, or is nil if want is empty.
func wantVerdict(t *testing.T, name string, err error, want string) {
	t.Helper()
	if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
		t.Errorf("%s: got %v, want %q", name, err, want)
	}
}
