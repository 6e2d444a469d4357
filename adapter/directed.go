package adapter

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
)

var (
	_ graph.DirectedBuilder = (*Directed)(nil)
	_ graph.NodeWithIDer    = (*Directed)(nil)
	_ graph.NodeRemover     = (*Directed)(nil)
	_ graph.EdgeRemover     = (*Directed)(nil)
)

// Directed is a simple directed graph held in a pc-list, with all the methods of
// gonum's simple.DirectedGraph. Its zero value is an empty graph. A copy by value
// of any other is the same graph.
type Directed struct {
	isDirected //nolint:unused // store.Behind calls its method
	common
}

// NewDirected returns an empty directed graph.
func NewDirected() *Directed { return &Directed{common: newCommon(store.Empty(false))} }

func newDirected(l *pc.List, x *numbering.Index) *Directed {
	return &Directed{common: newCommon(store.New(l, x, false))}
}

// editable gives the zero value a store.
func (g *Directed) editable() *store.Store {
	if g.store() == nil {
		*g = *NewDirected()
	}
	return g.store()
}

// AddNode adds n with no arcs, in amortised O(log n) time. It panics if g has a
// node with n's ID.
func (g *Directed) AddNode(n graph.Node) { g.editable().AddNode(n) }

// NewEdge returns a [simple.Edge] between two nodes, without adding it.
func (g *Directed) NewEdge(from, to graph.Node) graph.Edge { return simple.Edge{F: from, T: to} }

// SetEdge adds the arc e, or replaces the one with the same ends, in amortised
// O(log n) time. Its ends are added if g lacks them, and replace g's node values
// if not. e is kept for Edge to return, unless it is a simple.Edge, which needs
// no memory. SetEdge panics if e is a loop.
func (g *Directed) SetEdge(e graph.Edge) { g.editable().SetEdge(e) }

// HasEdgeBetween reports whether an arc joins x and y in either direction, in
// time logarithmic in their rows.
func (g *Directed) HasEdgeBetween(xid, yid int64) bool {
	return g.HasEdgeFromTo(xid, yid) || g.HasEdgeFromTo(yid, xid)
}

// HasEdgeFromTo reports whether there is an arc from u to v, in time logarithmic
// in u's row.
func (g *Directed) HasEdgeFromTo(uid, vid int64) bool { return g.store().HasArc(uid, vid) }

// To returns the nodes with an arc to the given node, as From does for arcs from
// it. The first call on each list transposes it, in O(n+m̃) time and memory.
func (g *Directed) To(id int64) graph.Nodes { return g.store().To(id) }

// Complement returns a new graph on the same nodes, with exactly the arcs that g
// lacks. It shares the rows of g's list, and takes O(n) time beyond that of List.
func (g *Directed) Complement() *Directed {
	return newDirected(g.store().List().Complement(), g.store().Index())
}

// Subgraph returns a new graph of the nodes of g that have the given nodes' IDs,
// and all of g's arcs between them, edge values included. Repeats and nodes that
// g lacks are ignored. It takes O(n+m̃) time, and O(1) for each node given and
// O(log n) for each edge value.
func (g *Directed) Subgraph(nodes []graph.Node) *Directed {
	return &Directed{common: newCommon(g.store().Induced(nodes))}
}
