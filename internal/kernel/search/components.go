package search

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Components returns the connected components of a symmetric list, as vertices
// cut into groups at ends. They are ordered by their lowest vertex, and each
// ascends.
func Components(l *pc.List) (vertices, ends []int32) { return Graph{List: l}.Components() }

// Components is the function [Components] for either form of graph.
func (g Graph) Components() (vertices, ends []int32) { return flood(g, false) }

// Weak returns the weak components of g, in the form that Components does.
func (g Graph) Weak() (vertices, ends []int32) { return flood(g, !g.KnownSymmetric()) }

// flood searches from each vertex not yet reached: along arcs and, if asked,
// against them too.
func flood(g Graph, bothWays bool) (vertices, ends []int32) {
	forward := g.NewBFS()
	forward.Order, forward.Unvisited.AnyOrder = make([]int32, 0, g.Order()+1), true
	var backward *pc.Unvisited // made only once arcs alone have not been enough
	for range forward.Roots() {
		for forward.Head < len(forward.Order) {
			begin := forward.Head
			if forward.Run(nil); !bothWays || forward.Unvisited.Empty() {
				break
			}
			if backward == nil {
				backward = pc.NewUnvisited(g.List.Transpose())
				backward.AnyOrder = true
			}
			forward.addBackward(backward, begin)
		}
		ends = appendEnd(ends, len(forward.Order), g.Order())
	}
	sortGroups(forward.Order, ends)
	return forward.Order, ends
}

// appendEnd appends the end of a group of a partition of n vertices. A few groups
// get a small slice, and more make it grow just once.
func appendEnd(ends []int32, end, n int) []int32 {
	if len(ends) == 8 {
		ends = slices.Grow(ends, 1+n-end)
	}
	return append(ends, int32(end))
}

// addBackward queues the unvisited in-neighbours of Order[from:]. backward is on
// the transpose, and lacks just Order[:from] or more of Order.
func (b *BFS) addBackward(backward *pc.Unvisited, from int) {
	for _, v := range b.Order[from:] {
		backward.Remove(int(v))
	}
	b.Order = backward.Expand(b.Order, from, b.Head)
	for _, v := range b.Order[b.Head:] {
		b.Unvisited.Remove(int(v))
	}
}

// sortGroups sorts each group of a partition of 0..n-1, in O(n) time. The largest
// is what the others leave, and is not even read.
func sortGroups(vertices, ends []int32) {
	if len(ends) <= 1 {
		for v := range vertices {
			vertices[v] = int32(v)
		}
		return
	}
	largest := 0
	for i := range ends {
		if len(Group(vertices, ends, i)) > len(Group(vertices, ends, largest)) {
			largest = i
		}
	}
	var sorter pc.Sorter
	left := bitset.Full(len(vertices))
	for i := range ends {
		if group := Group(vertices, ends, i); i != largest {
			sorter.Sort(group)
			for _, v := range group {
				left.Remove(int(v))
			}
		}
	}
	left.Append(Group(vertices, ends, largest)[:0])
}
