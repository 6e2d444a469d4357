package adapter

import (
	"maps"
	"math"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// edgeIterator iterates over the edges of a snapshot, row by row.
type edgeIterator struct {
	state    *state // without an overlay
	values   edgeValues
	mirrored bool // each edge is taken from the row of its lesser end

	row   pc.Iterator
	u, v  int // v is -1 if there is no current edge
	ahead int64
}

func (s *store) edges() graph.Edges {
	t := s.folded()
	if t.list.Size() == 0 {
		return graph.Empty
	}
	it := &edgeIterator{state: t, values: edgeValues{byArc: maps.Clone(s.values.byArc)}, mirrored: s.mirrored}
	it.Reset()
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
	if e := it.values.get(arc{x.ID(it.u), x.ID(it.v)}); e != nil {
		return e
	}
	return simple.Edge{F: x.Nodes()[it.u], T: x.Nodes()[it.v]}
}

// EdgeSlice returns the edges that remain in a new slice, and ends the
// iteration.
func (it *edgeIterator) EdgeSlice() []graph.Edge {
	var edges []graph.Edge
	if it.ahead > 0 {
		edges = make([]graph.Edge, 0, it.ahead)
	}
	for it.Next() {
		edges = append(edges, it.Edge())
	}
	return edges
}
