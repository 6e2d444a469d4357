// Package blocks finds the biconnected components of a symmetric pc-list, by
// Hopcroft and Tarjan's low points.
package blocks

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// Find returns the vertices of each maximal biconnected subgraph that has an
// edge. Neither the blocks nor their vertices are sorted. It takes O(n+m̃) time.
func Find(l *pc.List) [][]int32 {
	n, unvisited := l.Order(), pc.NewUnvisited(l)
	preorder, parent := depthFirst(l, unvisited)

	// From here on a vertex is known by its place in preorder. Edges run both ways,
	// so the first vertex to take v from a full set is v's earliest neighbour.
	place, low := make([]int32, n), make([]int32, n)
	for i, v := range preorder {
		place[v] = int32(i)
	}
	unvisited.Fill()
	var taken []int32
	for i, u := range preorder {
		taken = unvisited.TakeNeighbors(int(u), taken[:0])
		for _, v := range taken {
			low[place[v]] = int32(i)
		}
	}

	// In reverse preorder, the vertices of a subtree that no block has claimed are
	// the top of the stack.
	var blocks [][]int32
	var stack, members []int32
	unclaimed := make([]int32, n) // below each vertex
	for i, v := range slices.Backward(preorder) {
		if parent[v] < 0 {
			continue
		}
		stack = append(stack, v)
		up, size := place[parent[v]], unclaimed[i]+1
		if low[i] < up {
			low[up] = min(low[up], low[i])
			unclaimed[up] += size
			continue
		}
		begin, rest := len(members), len(stack)-int(size)
		members, stack = append(append(members, parent[v]), stack[rest:]...), stack[:rest]
		blocks = append(blocks, slices.Clip(members[begin:]))
	}
	return blocks
}

// depthFirst empties unvisited into a depth-first forest. A root's parent is -1.
func depthFirst(l *pc.List, unvisited *pc.Unvisited) (preorder, parent []int32) {
	preorder, parent = make([]int32, 0, l.Order()), make([]int32, l.Order())
	var path []pc.Cursor
	visit := func(v int, from int32) {
		preorder, parent[v], path = append(preorder, int32(v)), from, append(path, pc.Cursor{U: int32(v)})
	}
	for root := range l.Order() {
		if unvisited.Remove(root) {
			visit(root, -1)
		}
		for len(path) > 0 {
			top := &path[len(path)-1]
			if v := unvisited.Next(top); v >= 0 {
				visit(v, top.U)
			} else {
				path = path[:len(path)-1]
			}
		}
	}
	return preorder, parent
}
