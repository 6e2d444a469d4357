// Package search holds the O(n+m̃) searches of a pc-list that other kernels build
// on: breadth-first search, and weak and strong components. The first two also take
// O(n+z) time on the z memberships of a projection; see [Graph].
package search

import (
	"iter"
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// BFS is a breadth-first search that can be paused, given more sources, and used
// again. It costs O(1+|stored(u)|) for each vertex u that it reaches, whatever n is.
type BFS struct {
	// Order holds the vertices found since the last Reset. The queue is Order[Head:].
	Order []int32
	Head  int

	// Parent, if the caller gives it room for n vertices, receives the vertex from
	// which each was found. A source is its own parent.
	Parent []int32

	// Ends cuts Order into levels after From: those at distance d end at Ends[d].
	Ends []int32

	// Unvisited lacks Order, and any vertices that the caller removes to bar them.
	Unvisited *pc.Unvisited

	graph  Graph
	groups groups // only in a table
}

// NewBFS returns a search of l that has found nothing, in O(n/64) time.
func NewBFS(l *pc.List) *BFS {
	return &BFS{Unvisited: pc.NewUnvisited(l), graph: Graph{List: l}}
}

// Reset forgets the vertices in Order, in no more time than it took to find them.
func (b *BFS) Reset() {
	b.Unvisited.Restore(b.Order)
	b.groups.reset()
	b.Order, b.Ends, b.Head = b.Order[:0], b.Ends[:0], 0
}

// Add queues v as a source if it is unvisited, and reports whether it was.
func (b *BFS) Add(v int) bool {
	if !b.Unvisited.Remove(v) {
		return false
	}
	if b.Order = append(b.Order, int32(v)); b.Parent != nil {
		b.Parent[v] = int32(v)
	}
	return true
}

// Roots adds and yields the least unvisited vertex, until none is left.
func (b *BFS) Roots() iter.Seq[int] {
	return func(yield func(int) bool) {
		set := b.Unvisited.Set()
		for w := range set {
			for set[w] != 0 {
				if v := w<<6 | bits.TrailingZeros64(set[w]); b.Add(v) && !yield(v) {
					return
				}
			}
		}
	}
}

// Step queues the unvisited neighbours of u, and returns them in ascending order.
// It leaves Head as it is.
func (b *BFS) Step(u int) []int32 {
	// A short search gets a small slice, and a long one grows just once.
	end, left, short := len(b.Order), b.Unvisited.Len(), max(256, len(b.Unvisited.Set()))
	if need := end + min(b.graph.SureDegree(u), left); need > max(cap(b.Order), short) {
		b.Order = slices.Grow(b.Order, left+1)
	}
	if t := b.graph.Table; t != nil {
		b.Order = b.groups.takeNeighbors(t, b.Unvisited, u, b.Order)
	} else {
		b.Order = b.Unvisited.TakeNeighbors(u, b.Order)
	}
	for i := end; b.Parent != nil && i < len(b.Order); i++ {
		b.Parent[b.Order[i]] = int32(u)
	}
	return b.Order[end:]
}

// Run empties the queue. If stop is not nil, it is asked about each vertex at the
// head, and Run returns true as soon as it does, with that vertex still queued.
// It is not asked once every vertex is found.
func (b *BFS) Run(stop func(u int) bool) (stopped bool) {
	if stop == nil && b.Parent == nil && b.graph.List != nil {
		b.Order = b.Unvisited.Drain(b.Order, b.Head)
	} else {
		for ; b.Head < len(b.Order) && !b.Unvisited.Empty(); b.Head++ {
			u := int(b.Order[b.Head])
			if stop != nil && stop(u) {
				return true
			}
			b.Step(u)
		}
	}
	b.Head = len(b.Order)
	return false
}

// From searches anew from the given vertices, which are level 0. It records the
// levels, each in no fixed order, and no parents.
func (b *BFS) From(sources ...int32) {
	b.Reset()
	b.Unvisited.AnyOrder = true
	for _, v := range sources {
		b.Add(int(v))
	}
	for end := len(b.Order); b.Head < end; b.Head, end = end, len(b.Order) {
		b.Ends = append(b.Ends, int32(end))
		b.expand(end)
	}
	b.Unvisited.AnyOrder = false
}

// expand steps from each of Order[Head:end].
func (b *BFS) expand(end int) {
	if b.graph.List != nil {
		b.Order = b.Unvisited.Expand(b.Order, b.Head, end)
		return
	}
	for i := b.Head; i < end && !b.Unvisited.Empty(); i++ {
		b.Step(int(b.Order[i]))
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
