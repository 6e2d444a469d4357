package matching

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Sides two-colours the symmetric list l in O(n+m̃) time. It returns the side that
// has the lowest vertex of each component, or else an odd cycle.
func Sides(l *pc.List) (left bitset.Set, cycle []int32) {
	bfs := search.NewBFS(l)
	bfs.Parent, left = make([]int32, l.Order()), bitset.New(l.Order())
	for range bfs.Roots() {
		bfs.Run(nil)
	}
	parent := bfs.Parent
	for _, v := range bfs.Order {
		if parent[v] == v || !left.Has(int(parent[v])) {
			left.Add(int(v))
		}
	}
	edge, found := EdgeInSide(l, left)
	if !found {
		return left, nil
	}
	// Neighbours of one colour are equally deep in a breadth-first tree.
	var back []int32
	u, v := edge.U, edge.V
	for ; u != v; u, v = parent[u], parent[v] {
		cycle, back = append(cycle, u), append(back, v)
	}
	slices.Reverse(back)
	return nil, append(append(cycle, u), back...)
}

// EdgeInSide returns an edge of the symmetric list l that has both ends in side,
// or neither, if there is one. It takes O(n+m̃) time.
func EdgeInSide(l *pc.List, side bitset.Set) (edge pc.Pair, found bool) {
	if edge, found = l.ArcWithin(side); found {
		return edge, true
	}
	var leaving int64
	for u := range side.All() {
		leaving += int64(l.Degree(u))
	}
	if 2*leaving == l.Size() {
		return edge, false
	}
	other := slices.Clone(side)
	other.Invert(l.Order())
	return l.ArcWithin(other)
}
