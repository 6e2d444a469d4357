// Package cores peels a symmetric pc-list by least degree.
//
// A template holds all of a part or none of it. So removing a vertex lowers the
// degrees of whole parts, at the cost of one offset each, and only the vertices
// that its row lists move in the queue.
package cores

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// queue holds the remaining vertices by degree. Of those that tie within a part, the last
// to be listed comes first, or the lowest if none has been.
type queue interface {
	// pop removes a vertex of least degree.
	pop() (v, degree int32)
	// lower takes one from the degree of each neighbour of the vertex just removed, given
	// its template and the remaining vertices that it lists.
	lower(template bitset.Set, listed []int32)
}

// Peel removes a vertex of least degree from l until none is left. It returns
// the vertices in that order, and the degree that order[i] had on its removal as
// degree[i]. It takes O(n+m̃) time.
func Peel(l *pc.List) (order, degree []int32) {
	if suitsBlocks(l) {
		return peel(l, newBlocks(l))
	}
	return peel(l, newByPart(l))
}

func peel(l *pc.List, q queue) (order, degree []int32) {
	n := l.Order()
	order, degree = make([]int32, n), make([]int32, n)
	remaining := bitset.Full(n)
	var listed []int32
	for i := range n {
		order[i], degree[i] = q.pop()
		u := int(order[i])
		remaining.Remove(u)
		listed = l.AppendStoredIn(listed[:0], u, remaining)
		q.lower(l.Template(u).Bits, listed)
	}
	return order, degree
}
