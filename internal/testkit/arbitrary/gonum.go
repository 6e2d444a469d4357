package arbitrary

import (
	"math"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

// Node is a node type of a caller's own.
type Node struct{ Key int64 }

// ID returns the node's key.
func (n Node) ID() int64 { return n.Key }

// Nodes draws n nodes in ascending order of ID: from 0, or negative, or with
// gaps of any size, and of gonum's type or the caller's.
func Nodes(t *rapid.T, n int) []graph.Node {
	rng := source(t)
	id := rapid.SampledFrom([]int64{0, 1, -5, math.MinInt64}).Draw(t, "first ID")
	gap := rapid.SampledFrom([]int64{1, 3, 1 << 50}).Draw(t, "ID gap")
	custom := rapid.Bool().Draw(t, "custom nodes")
	nodes := make([]graph.Node, n)
	for v := range nodes {
		if nodes[v] = simple.Node(id); custom {
			nodes[v] = Node{id}
		}
		id += 1 + rng.Int64N(gap)
	}
	return nodes
}

// Directed draws a digraph on up to limit nodes, as an adapter and as gonum's
// simple graph.
func Directed(t *rapid.T, limit int) (*adapter.Directed, *simple.DirectedGraph) {
	m, l := Graph(t, limit, true)
	twin := simple.NewDirectedGraph()
	return wrap(t, m, l, twin, (*adapter.Index).Directed), twin
}

// Undirected is Directed for an undirected graph.
func Undirected(t *rapid.T, limit int) (*adapter.Undirected, *simple.UndirectedGraph) {
	m, l := Graph(t, limit, false)
	twin := simple.NewUndirectedGraph()
	return wrap(t, m, l, twin, (*adapter.Index).Undirected), twin
}

// Any draws with Directed or with Undirected.
func Any(t *rapid.T, limit int) (g, twin graph.Graph) {
	if rapid.Bool().Draw(t, "directed") {
		return Directed(t, limit)
	}
	return Undirected(t, limit)
}

// wrap draws nodes, fills twin from m, and returns l on the same nodes.
func wrap[G graph.Graph](t *rapid.T, m Matrix, l *pc.List, twin graph.Builder, on func(*adapter.Index, *pclist.List) (G, error)) G {
	nodes := Nodes(t, len(m))
	for _, node := range nodes {
		twin.AddNode(node)
	}
	for u := range m {
		for v, has := range m[u] {
			if has {
				twin.SetEdge(simple.Edge{F: nodes[u], T: nodes[v]})
			}
		}
	}
	x, err := adapter.NewIndex(nodes)
	if err != nil {
		t.Fatal(err)
	}
	g, err := on(x, (*pclist.List)(l))
	if err != nil {
		t.Fatal(err)
	}
	return g
}
