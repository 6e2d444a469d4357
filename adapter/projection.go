package adapter

import (
	"fmt"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/store"
)

var _ graph.WeightedUndirected = (*Projection)(nil)

// Projection is the graph that joins two nodes if they share a group, by an edge that
// weighs the number of groups that they share. It holds only the z memberships, at 8
// bytes each, however many edges they imply. It is immutable and safe for concurrent
// use. Its zero value has no nodes.
//
// Package algorithms runs on the memberships where it can, and says so. For any other
// question it makes the graph's list, or its weights, which the Projection then keeps.
type Projection struct {
	isProjection //nolint:unused // store.Behind calls its method
	projectionHandle
}

// NewProjection returns the projection of the given groups on the IDs 0..n-1, in
// O(n+z) time. A group may be empty, and may list its members in any order
// and more than once. It is an error if a member is outside 0..n-1.
func NewProjection(n int, groups [][]int) (*Projection, error) {
	members, err := checkedGroups(n, groups)
	if err != nil {
		return nil, err
	}
	p := store.NewProjection(membership.New(n, members), numbering.Consecutive(0, n))
	return store.Attach(&Projection{}, p), nil
}

// checkedGroups returns a copy of groups, if they are groups of n vertices.
func checkedGroups(n int, groups [][]int) ([][]int32, error) {
	if err := checkConstructedOrder(n); err != nil {
		return nil, err
	}
	narrow := make([][]int32, len(groups))
	for g, members := range groups {
		narrow[g] = make([]int32, len(members))
		for i, v := range members {
			if v < 0 || v >= n {
				return nil, fmt.Errorf("adapter: member %d of group %d is out of range for %d nodes", v, g, n)
			}
			narrow[g][i] = int32(v)
		}
	}
	return narrow, nil
}

func (g *Projection) graph() *store.Projection { return store.Held(g.projectionHandle).OrEmpty() }

// Node returns the node with the given ID, or nil, in amortised O(1) time.
func (g *Projection) Node(id int64) graph.Node {
	x := g.graph().Index
	if v, ok := x.Vertex(id); ok {
		return x.Nodes()[v]
	}
	return nil
}

// Nodes returns all the nodes in ascending order of ID, in amortised O(1) time. The
// iterator is lazy, and is a [graph.NodeSlicer].
func (g *Projection) Nodes() graph.Nodes { return g.graph().Nodes() }

// From returns the nodes that share a group with the given one, in ascending order of
// ID. The iterator merges that node's k groups as it goes, in O(k) memory and O(log k)
// time for each of their members. Its first Len reads all of them but the largest.
func (g *Projection) From(id int64) graph.Nodes { return g.graph().From(id) }

// shared returns the vertices of two nodes, and the number of groups that they share.
// That is 0 unless they are different nodes of g.
func (g *Projection) shared(xid, yid int64) (u, v, count int) {
	p := g.graph()
	u, uok := p.Index.Vertex(xid)
	v, vok := p.Index.Vertex(yid)
	if !uok || !vok || u == v {
		return 0, 0, 0
	}
	return u, v, p.Table.Shared(u, v)
}

// HasEdgeBetween reports whether x and y are different nodes that share a group, in
// time linear in their numbers of groups.
func (g *Projection) HasEdgeBetween(xid, yid int64) bool {
	_, _, count := g.shared(xid, yid)
	return count > 0
}

// Weight returns the number of groups that x and y share, and whether that is any. As
// in gonum's weighted graphs, equal IDs give 0 and true. It costs what HasEdgeBetween
// does.
func (g *Projection) Weight(xid, yid int64) (w float64, ok bool) {
	_, _, count := g.shared(xid, yid)
	return float64(count), count > 0 || xid == yid
}

// WeightedEdge returns the edge from u to v as a simple.WeightedEdge, or nil. It
// costs what HasEdgeBetween does.
func (g *Projection) WeightedEdge(uid, vid int64) graph.WeightedEdge {
	u, v, count := g.shared(uid, vid)
	if count == 0 {
		return nil
	}
	return g.graph().Edge(u, v, count)
}

// Edge is WeightedEdge.
func (g *Projection) Edge(uid, vid int64) graph.Edge { return g.WeightedEdge(uid, vid) }

// EdgeBetween is WeightedEdge.
func (g *Projection) EdgeBetween(xid, yid int64) graph.Edge { return g.WeightedEdge(xid, yid) }

// WeightedEdgeBetween is WeightedEdge.
func (g *Projection) WeightedEdgeBetween(xid, yid int64) graph.WeightedEdge {
	return g.WeightedEdge(xid, yid)
}

// Edges returns each edge once, from its lesser ID, in ascending order of its ends.
// The iterator is lazy, and costs what From does for each node. The first Len of any
// such iterator counts the edges, on all cores, without keeping them.
func (g *Projection) Edges() graph.Edges { return g.graph().Edges() }

// WeightedEdges is Edges as [graph.WeightedEdges].
func (g *Projection) WeightedEdges() graph.WeightedEdges { return g.Edges().(graph.WeightedEdges) }
