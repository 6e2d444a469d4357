package adapter

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

var (
	_ graph.UndirectedBuilder = (*Undirected)(nil)
	_ graph.NodeWithIDer      = (*Undirected)(nil)
	_ graph.NodeRemover       = (*Undirected)(nil)
	_ graph.EdgeRemover       = (*Undirected)(nil)
)

// Undirected is a simple undirected graph held in a symmetric pc-list, with all
// the methods of gonum's simple.UndirectedGraph. Its zero value is an empty
// graph. A copy by value of any other is the same graph.
type Undirected struct{ *store }

// NewUndirected returns an empty undirected graph.
func NewUndirected() *Undirected { return &Undirected{newStore(emptyState, true)} }

func newUndirected(l *pc.List, x *numbering.Index) *Undirected {
	return &Undirected{newStore(&state{list: l, index: x}, true)}
}

// editable gives the zero value a store.
func (g *Undirected) editable() *store {
	if g.store == nil {
		*g = *NewUndirected()
	}
	return g.store
}

// AddNode is [Directed.AddNode] for an undirected graph.
func (g *Undirected) AddNode(n graph.Node) { g.editable().addNode(n) }

// NewEdge returns a [simple.Edge] between two nodes, without adding it.
func (g *Undirected) NewEdge(from, to graph.Node) graph.Edge { return simple.Edge{F: from, T: to} }

// SetEdge is [Directed.SetEdge] for an edge, whose ends may come in either order.
func (g *Undirected) SetEdge(e graph.Edge) { g.editable().setEdge(e) }

// EdgeBetween is Edge.
func (g *Undirected) EdgeBetween(xid, yid int64) graph.Edge { return g.Edge(xid, yid) }

// HasEdgeBetween reports whether an edge joins x and y, in time logarithmic in
// x's row.
func (g *Undirected) HasEdgeBetween(xid, yid int64) bool { return g.load().hasArc(xid, yid) }

// Complement is [Directed.Complement] for an undirected graph.
func (g *Undirected) Complement() *Undirected {
	t := g.folded()
	return newUndirected(t.list.Complement(), t.index)
}

// Subgraph is [Directed.Subgraph] for an undirected graph.
func (g *Undirected) Subgraph(nodes []graph.Node) *Undirected { return &Undirected{g.induced(nodes)} }
