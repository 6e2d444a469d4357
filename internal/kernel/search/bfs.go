// Package search holds the O(n+m̃) searches of a pc-list that other kernels build
// on: breadth-first levels, and weak and strong components.
package search

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// BFS is a breadth-first search that can be run many times. A run costs
// O(1+|stored(u)|) for each vertex u that it reaches, whatever n is.
type BFS struct {
	// Order holds the vertices that the last run reached, nearest first.
	Order []int32
	// Ends cuts Order into levels: those at distance d end at Ends[d].
	Ends []int32

	unvisited *pc.Unvisited
}

// NewBFS returns a search of l, in O(n) time.
func NewBFS(l *pc.List) *BFS {
	return &BFS{Order: make([]int32, 0, l.Order()+1), unvisited: pc.NewUnvisited(l)}
}

// From searches from the given distinct vertices, which are level 0.
func (b *BFS) From(sources ...int32) {
	b.unvisited.Restore(b.Order)
	b.Order, b.Ends = append(b.Order[:0], sources...), b.Ends[:0]
	for _, v := range sources {
		b.unvisited.Remove(int(v))
	}
	for begin := 0; begin < len(b.Order); begin = int(b.Ends[len(b.Ends)-1]) {
		b.Ends = append(b.Ends, int32(len(b.Order)))
		b.Order = b.unvisited.Expand(b.Order, begin, len(b.Order))
	}
}

// Depth returns the greatest distance in the last run.
func (b *BFS) Depth() int { return len(b.Ends) - 1 }

// Level returns the vertices at distance d in the last run.
func (b *BFS) Level(d int) []int32 { return Group(b.Order, b.Ends, d) }

// Group returns group i of vertices, which is cut into groups at ends.
func Group(vertices, ends []int32, i int) []int32 {
	if i == 0 {
		return vertices[:ends[0]]
	}
	return vertices[ends[i-1]:ends[i]]
}

// Labels returns the number of the group that each vertex is in, where vertices
// holds each of 0..n-1 once and is cut into groups at ends.
func Labels(vertices, ends []int32) []int32 {
	label := make([]int32, len(vertices))
	for i := range ends {
		for _, v := range Group(vertices, ends, i) {
			label[v] = int32(i)
		}
	}
	return label
}

// appendEnd appends the end of a group of a partition of n vertices. A few groups
// get a small slice, and more make it grow just once.
func appendEnd(ends []int32, end, n int) []int32 {
	const few = 8
	if len(ends) == few {
		ends = slices.Grow(ends, 1+n-end)
	}
	return append(ends, int32(end))
}
