package adapter

import (
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// edgeIterator iterates over the edges of a snapshot, row by row.
type edgeIterator struct {
	state    *state // without an overlay
	values   map[arc]graph.Edge
	mirrored bool // each edge is taken from the row of its lesser end

	row   pc.Iterator
	u, v  int // v is -1 if there is no current edge
	ahead int64
}

// Edges returns the edges that the graph has now, in ascending order of their ends'
// IDs. An undirected one comes once: from its lesser ID, or as SetEdge kept it.
// The iterator is lazy, and is a [graph.EdgeSlicer]. Making it costs what List
// does, and O(1) for each edge value that SetEdge kept.
func (s *store) Edges() graph.Edges {
	t := s.folded()
	if t.list.Size() == 0 {
		return graph.Empty
	}
	it := &edgeIterator{state: t, values: maps.Clone(s.values.byArc), mirrored: s.mirrored}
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
	if e := it.values[arc{x.ID(it.u), x.ID(it.v)}]; e != nil {
		return e
	}
	return simple.Edge{F: x.Nodes()[it.u], T: x.Nodes()[it.v]}
}

// EdgeSlice returns the edges that remain in a new slice, and ends the
// iteration.
func (it *edgeIterator) EdgeSlice() []graph.Edge {
	edges := slices.Grow([]graph.Edge(nil), it.Len())
	for it.Next() {
		edges = append(edges, it.Edge())
	}
	return edges
}
