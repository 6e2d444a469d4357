package store

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// edgeIterator iterates over the edges of a snapshot, row by row.
type edgeIterator struct {
	state    *state // without an overlay
	values   edgeRows
	mirrored bool // each edge is taken from the row of its lesser end

	row   pc.Iterator
	u, v  int // v is -1 if there is no current edge
	ahead int64
}

// Edges returns the edges that the graph has now. They are [graph.WeightedEdges] if
// it has weights.
func (s *Store) Edges() graph.Edges {
	t := s.folded()
	if t.list.Size() == 0 {
		return graph.Empty
	}
	it := &edgeIterator{state: t, values: s.values.rows.clone(), mirrored: s.mirrored}
	it.Reset()
	if t.weights != nil {
		return weightedEdgeIterator{it}
	}
	return it
}

// Reset returns to the start.
func (it *edgeIterator) Reset() {
	it.row, it.u, it.v, it.ahead = pc.Iterator{}, -1, -1, it.state.list.Size()
	if it.mirrored {
		it.ahead /= 2
	}
}

// Len returns the number of edges that remain, or -1 if an int cannot hold it.
func (it *edgeIterator) Len() int {
	if it.ahead > math.MaxInt {
		return -1
	}
	return int(it.ahead)
}

// Next moves to the next edge and reports whether there is one.
func (it *edgeIterator) Next() bool {
	if it.ahead == 0 {
		it.v = -1
		return false
	}
	for it.v = it.row.Next(); it.v < 0; it.v = it.row.Next() {
		if it.u++; it.mirrored {
			it.row.StartAt(it.state.list, it.u, it.u)
		} else {
			it.row.Start(it.state.list, it.u)
		}
	}
	it.ahead--
	return true
}

// Edge returns the current edge, or nil if there is none.
func (it *edgeIterator) Edge() graph.Edge {
	if it.v < 0 {
		return nil
	}
	x := it.state.index
	if e := it.values[x.ID(it.u)][x.ID(it.v)]; e != nil {
		return e
	}
	from, to := x.Nodes()[it.u], x.Nodes()[it.v]
	if w := it.state.weights; w != nil {
		return simple.WeightedEdge{F: from, T: to, W: w.Weight(it.u, it.v)}
	}
	return simple.Edge{F: from, T: to}
}

// EdgeSlice returns the edges that remain in a new slice, and ends the
// iteration.
func (it *edgeIterator) EdgeSlice() []graph.Edge { return remaining(it, it.Edge) }

// remaining returns the items that an iterator has left, or nil.
func remaining[T any](it graph.Iterator, item func() T) []T {
	items := slices.Grow([]T(nil), it.Len())
	for it.Next() {
		items = append(items, item())
	}
	return items
}

// weightedEdgeIterator is an iterator whose edges are all weighted.
type weightedEdgeIterator struct{ graph.Edges }

// EdgeSlice returns the edges that remain in a new slice, and ends the iteration.
func (it weightedEdgeIterator) EdgeSlice() []graph.Edge { return remaining(it, it.Edge) }

// WeightedEdge returns the current edge, or nil if there is none.
func (it weightedEdgeIterator) WeightedEdge() graph.WeightedEdge {
	e, _ := it.Edge().(graph.WeightedEdge)
	return e
}

// WeightedEdgeSlice is EdgeSlice for weighted edges.
func (it weightedEdgeIterator) WeightedEdgeSlice() []graph.WeightedEdge {
	return remaining(it, it.WeightedEdge)
}
