package adapter

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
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
type Undirected struct {
	isUndirected //nolint:unused // store.Behind calls its method
	common
}

// NewUndirected returns an empty undirected graph.
func NewUndirected() *Undirected { return &Undirected{common: newCommon(store.Empty(true))} }

func newUndirected(l *pc.List, x *numbering.Index) *Undirected {
	return &Undirected{common: newCommon(store.New(l, x, true))}
}

// editable gives the zero value a store.
func (g *Undirected) editable() *store.Store {
	if g.store() == nil {
		*g = *NewUndirected()
	}
	return g.store()
}

// AddNode is [Directed.AddNode] for an undirected graph.
func (g *Undirected) AddNode(n graph.Node) { g.editable().AddNode(n) }

// NewEdge returns a [simple.Edge] between two nodes, without adding it.
func (g *Undirected) NewEdge(from, to graph.Node) graph.Edge { return simple.Edge{F: from, T: to} }

// SetEdge is [Directed.SetEdge] for an edge, whose ends may come in either order.
func (g *Undirected) SetEdge(e graph.Edge) { g.editable().SetEdge(e) }

// EdgeBetween is Edge.
func (g *Undirected) EdgeBetween(xid, yid int64) graph.Edge { return g.Edge(xid, yid) }

// HasEdgeBetween reports whether an edge joins x and y, in time logarithmic in
// x's row.
func (g *Undirected) HasEdgeBetween(xid, yid int64) bool { return g.store().HasArc(xid, yid) }

// Complement is [Directed.Complement] for an undirected graph.
func (g *Undirected) Complement() *Undirected {
	return newUndirected(g.store().List().Complement(), g.store().Index())
}

// Subgraph is [Directed.Subgraph] for an undirected graph.
func (g *Undirected) Subgraph(nodes []graph.Node) *Undirected {
	return &Undirected{common: newCommon(g.store().Induced(nodes))}
}
