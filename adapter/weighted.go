package adapter

import (
	"math"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/weights"
)

var (
	_ graph.DirectedWeightedBuilder   = (*WeightedDirected)(nil)
	_ graph.WeightedDirected          = (*WeightedDirected)(nil)
	_ graph.UndirectedWeightedBuilder = (*WeightedUndirected)(nil)
	_ graph.WeightedUndirected        = (*WeightedUndirected)(nil)
)

// weighted is what WeightedDirected and WeightedUndirected have in common.
type weighted struct {
	common
	self, absent float64
}

func newWeighted(w *weights.Graph, x *numbering.Index, self, absent float64) weighted {
	return weighted{newCommon(store.NewWeighted(w, x)), self, absent}
}

// uniform returns s's graph with every edge of weight w. s may be nil.
func uniform(s *store.Store, mirrored bool, w, self, absent float64) weighted {
	return newWeighted(weights.Uniform(s.List(), mirrored, w), s.Index(), self, absent)
}

// editable gives the zero value a store.
func (g *weighted) editable(mirrored bool) *store.Store {
	if g.store() == nil {
		*g = uniform(nil, mirrored, 1, g.self, g.absent)
	}
	return g.store()
}

func (g *weighted) induced(nodes []graph.Node) weighted {
	return weighted{newCommon(g.store().Induced(nodes)), g.self, g.absent}
}

func (g *weighted) reweighted(f func(float64) float64, mirrored bool) weighted {
	w, x := g.store().Weights()
	return newWeighted(w.Mapped(f).On(w.List, mirrored), x, g.self, g.absent)
}

// NewWeightedEdge returns a [simple.WeightedEdge], without adding it.
func (g *weighted) NewWeightedEdge(from, to graph.Node, weight float64) graph.WeightedEdge {
	return simple.WeightedEdge{F: from, T: to, W: weight}
}

// Weight returns the weight of the edge from x to y and true, in O(log n) time.
// As in gonum's weighted graphs, it returns self and true if the IDs are equal,
// and absent and false if there is no edge.
func (g *weighted) Weight(xid, yid int64) (w float64, ok bool) {
	if xid == yid {
		return g.self, true
	}
	if w, ok = g.store().Weight(xid, yid); !ok {
		return g.absent, false
	}
	return w, true
}

// WeightedEdge is Edge, which in a weighted graph gives a [simple.WeightedEdge]
// in place of a simple.Edge.
func (g *weighted) WeightedEdge(uid, vid int64) graph.WeightedEdge {
	return g.store().WeightedEdge(uid, vid)
}

// WeightedEdges is Edges as [graph.WeightedEdges]. The iterator is a
// [graph.WeightedEdgeSlicer].
func (g *weighted) WeightedEdges() graph.WeightedEdges { return g.Edges().(graph.WeightedEdges) }

// UsualWeight returns the weight that costs no memory, and w̃, the number of arcs
// with another. An undirected edge is two arcs. If over half of the edges have one
// weight, that is the usual one. It costs what List does.
func (g *weighted) UsualWeight() (weight float64, exceptions int64) {
	w, _ := g.store().Weights()
	return w.Usual, w.Exceptions.Size()
}

// WeightedDirected is [Directed] with weights, and with all the methods of gonum's
// simple.WeightedDirectedGraph. It holds one usual weight, which it finds by
// itself, and 8 to 12 bytes for each of the w̃ arcs that weigh something else. A
// fold takes O(n+m̃) time, and O(log n) for each of those.
//
// Its zero value is an empty graph whose self and absent are 0.
type WeightedDirected struct {
	isWeightedDirected //nolint:unused // store.Behind calls its method
	weighted
}

// NewWeightedDirected returns an empty weighted directed graph. self and absent
// are what Weight gives for one node, and for two that no arc joins.
func NewWeightedDirected(self, absent float64) *WeightedDirected {
	return &WeightedDirected{weighted: uniform(nil, false, 1, self, absent)}
}

// Weighted returns a new graph with g's nodes and arcs, in which every arc weighs
// w, self is 0 and absent is +Inf. Edge values are left behind. It shares g's list,
// and takes O(n) time beyond that of List.
func (g *Directed) Weighted(w float64) *WeightedDirected {
	return &WeightedDirected{weighted: uniform(g.store(), false, w, 0, math.Inf(1))}
}

// AddNode is [Directed.AddNode] for a weighted graph.
func (g *WeightedDirected) AddNode(n graph.Node) { g.editable(false).AddNode(n) }

// SetWeightedEdge is [Directed.SetEdge] for a weighted graph. e is kept unless it
// is a simple.WeightedEdge. As in gonum, a kept edge is not asked for its weight
// here, and weighs what it says when an algorithm does ask.
func (g *WeightedDirected) SetWeightedEdge(e graph.WeightedEdge) { g.editable(false).SetEdge(e) }

// HasEdgeBetween is [Directed.HasEdgeBetween] for a weighted graph.
func (g *WeightedDirected) HasEdgeBetween(xid, yid int64) bool {
	return g.HasEdgeFromTo(xid, yid) || g.HasEdgeFromTo(yid, xid)
}

// HasEdgeFromTo is [Directed.HasEdgeFromTo] for a weighted graph.
func (g *WeightedDirected) HasEdgeFromTo(uid, vid int64) bool { return g.store().HasArc(uid, vid) }

// To is [Directed.To] for a weighted graph.
func (g *WeightedDirected) To(id int64) graph.Nodes { return g.store().To(id) }

// Subgraph is [Directed.Subgraph] for a weighted graph, at the cost of a fold more.
func (g *WeightedDirected) Subgraph(nodes []graph.Node) *WeightedDirected {
	return &WeightedDirected{weighted: g.induced(nodes)}
}

// Reweighted returns a new graph with g's nodes, arcs, self and absent, in which an
// arc of weight w weighs f(w). Edge values are left behind. It shares g's list, and
// calls f once for all the usual arcs, so it takes O(n+w̃) time beyond that of List.
func (g *WeightedDirected) Reweighted(f func(w float64) float64) *WeightedDirected {
	return &WeightedDirected{weighted: g.reweighted(f, false)}
}

// WeightedUndirected is [WeightedDirected] for an undirected graph, with all the
// methods of gonum's simple.WeightedUndirectedGraph.
type WeightedUndirected struct {
	isWeightedUndirected //nolint:unused // store.Behind calls its method
	weighted
}

// NewWeightedUndirected is [NewWeightedDirected] for an undirected graph.
func NewWeightedUndirected(self, absent float64) *WeightedUndirected {
	return &WeightedUndirected{weighted: uniform(nil, true, 1, self, absent)}
}

// Weighted is [Directed.Weighted] for an undirected graph.
func (g *Undirected) Weighted(w float64) *WeightedUndirected {
	return &WeightedUndirected{weighted: uniform(g.store(), true, w, 0, math.Inf(1))}
}

// AddNode is [Directed.AddNode] for a weighted undirected graph.
func (g *WeightedUndirected) AddNode(n graph.Node) { g.editable(true).AddNode(n) }

// SetWeightedEdge is [WeightedDirected.SetWeightedEdge] for an edge, whose ends
// may come in either order.
func (g *WeightedUndirected) SetWeightedEdge(e graph.WeightedEdge) { g.editable(true).SetEdge(e) }

// EdgeBetween is Edge.
func (g *WeightedUndirected) EdgeBetween(xid, yid int64) graph.Edge { return g.Edge(xid, yid) }

// WeightedEdgeBetween is WeightedEdge.
func (g *WeightedUndirected) WeightedEdgeBetween(xid, yid int64) graph.WeightedEdge {
	return g.WeightedEdge(xid, yid)
}

// HasEdgeBetween is [Undirected.HasEdgeBetween] for a weighted graph.
func (g *WeightedUndirected) HasEdgeBetween(xid, yid int64) bool { return g.store().HasArc(xid, yid) }

// Subgraph is [WeightedDirected.Subgraph] for an undirected graph.
func (g *WeightedUndirected) Subgraph(nodes []graph.Node) *WeightedUndirected {
	return &WeightedUndirected{weighted: g.induced(nodes)}
}

// Reweighted is [WeightedDirected.Reweighted] for an undirected graph. f must give
// equal weights equal results.
func (g *WeightedUndirected) Reweighted(f func(w float64) float64) *WeightedUndirected {
	return &WeightedUndirected{weighted: g.reweighted(f, true)}
}
