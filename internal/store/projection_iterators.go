package store

import (
	"math"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/membership"
)

// Nodes returns all the nodes, by ascending ID.
func (p *Projection) Nodes() graph.Nodes {
	// Only the index is read, so the iterator needs no list.
	return newStore(&state{index: p.Index}, true).Nodes()
}

// From returns the neighbours of a node, by ascending ID.
func (p *Projection) From(id int64) graph.Nodes {
	u, ok := p.Index.Vertex(id)
	if !ok || p.Table.Isolated(u) {
		return graph.Empty
	}
	it := &sharerIterator{p: p, u: u}
	it.Reset()
	return it
}

// sharerIterator iterates over the nodes that share a group with one.
type sharerIterator struct {
	p      *Projection
	u      int
	row    membership.Neighbors
	v      int // -1 if there is no current node
	passed int
	degree int // 0 until Len is called
}

// Reset returns to the start.
func (it *sharerIterator) Reset() {
	it.row.Start(it.p.Table, it.u, 0)
	it.v, it.passed = -1, 0
}

// Next moves to the next node and reports whether there is one.
func (it *sharerIterator) Next() bool {
	it.v, _ = it.row.Next()
	if it.v < 0 {
		return false
	}
	it.passed++
	return true
}

// Node returns the current node, or nil if there is none.
func (it *sharerIterator) Node() graph.Node {
	if it.v < 0 {
		return nil
	}
	return it.p.Index.Nodes()[it.v]
}

// Len returns the number of nodes that remain.
func (it *sharerIterator) Len() int {
	if it.degree == 0 {
		it.degree = it.p.Table.Degree(it.u)
	}
	return it.degree - it.passed
}

// NodeSlice returns the nodes that remain in a new slice, and ends the iteration.
func (it *sharerIterator) NodeSlice() []graph.Node { return remaining(it, it.Node) }

// Edge returns the edge between two vertices that share so many groups.
func (p *Projection) Edge(u, v, shared int) graph.WeightedEdge {
	nodes := p.Index.Nodes()
	return simple.WeightedEdge{F: nodes[u], T: nodes[v], W: float64(shared)}
}

// Edges returns each edge once, from its lesser end. They are [graph.WeightedEdges].
func (p *Projection) Edges() graph.Edges {
	if p.Table.GroupCount() == 0 || len(p.Table.Members(0)) < 2 {
		return graph.Empty
	}
	it := &sharingIterator{p: p}
	it.Reset()
	return weightedEdgeIterator{it}
}

// sharingIterator iterates over the pairs that share a group, row by row.
type sharingIterator struct {
	p            *Projection
	row          membership.Neighbors
	u, v, shared int // v is -1 if there is no current edge
	passed       int64
	size         int64 // 0 until Len is called
}

// Reset returns to the start.
func (it *sharingIterator) Reset() {
	it.row, it.u, it.v, it.passed = membership.Neighbors{}, -1, -1, 0
}

// Next moves to the next edge and reports whether there is one.
func (it *sharingIterator) Next() bool {
	it.v, it.shared = it.row.Next()
	for it.v < 0 {
		if it.u+1 == it.p.Table.Order() {
			return false
		}
		it.u++
		it.row.Start(it.p.Table, it.u, it.u)
		it.v, it.shared = it.row.Next()
	}
	it.passed++
	return true
}

// Edge returns the current edge, or nil if there is none.
func (it *sharingIterator) Edge() graph.Edge {
	if it.v < 0 {
		return nil
	}
	return it.p.Edge(it.u, it.v, it.shared)
}

// Len returns the number of edges that remain, or -1 if an int cannot hold it.
func (it *sharingIterator) Len() int {
	if it.size == 0 {
		it.size, _ = it.p.Size(derive.Control{}) // only a context can fail it
	}
	if it.size-it.passed > math.MaxInt {
		return -1
	}
	return int(it.size - it.passed)
}
