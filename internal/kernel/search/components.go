package search

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Components returns the connected components of a symmetric list, as vertices
// cut into groups at ends. They are ordered by their lowest vertex, and each
// ascends.
func Components(l *pc.List) (vertices, ends []int32) { return flood(l, false) }

// Weak returns the weak components of l, in the form that Components does.
func Weak(l *pc.List) (vertices, ends []int32) { return flood(l, !l.KnownSymmetric()) }

// flood searches from each vertex not yet reached: along arcs and, if asked,
// against them too.
func flood(l *pc.List, bothWays bool) (vertices, ends []int32) {
	if sparse(l) {
		return floodSparse(l, bothWays)
	}
	n := l.Order()
	forward := pc.NewUnvisited(l)
	var backward *pc.Unvisited // made only once arcs alone have not been enough
	vertices = make([]int32, 0, n+1)
	for w := range forward.Set() {
		for forward.Set()[w] != 0 {
			root := w<<6 | bits.TrailingZeros64(forward.Set()[w])
			forward.Remove(root)
			ahead, behind := len(vertices), len(vertices)
			vertices = append(vertices, int32(root))
			for ahead < len(vertices) {
				vertices = forward.Drain(vertices, ahead)
				ahead = len(vertices)
				if !bothWays || forward.Empty() {
					break
				}
				if backward == nil {
					backward = pc.NewUnvisited(l.Transpose())
				}
				vertices, behind = takeBackward(forward, backward, vertices, behind), ahead
			}
			ends = appendEnd(ends, len(vertices), n)
		}
	}
	sortGroups(vertices, ends)
	return vertices, ends
}

// takeBackward appends the in-neighbours of vertices[from:] that are new, and
// keeps the two sets equal.
func takeBackward(forward, backward *pc.Unvisited, vertices []int32, from int) []int32 {
	end := len(vertices)
	for _, v := range vertices[from:] {
		backward.Remove(int(v))
	}
	vertices = backward.Expand(vertices, from, end)
	for _, v := range vertices[end:] {
		forward.Remove(int(v))
	}
	return vertices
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
