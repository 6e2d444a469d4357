// Package representatives clusters a graph greedily, as Butina's method and CD-HIT
// do: each vertex in turn that is still free leads a cluster, and takes its free
// neighbours.
package representatives

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Free is the vertices that no cluster has yet. Its methods are those of
// [pc.Unvisited].
type Free interface {
	Remove(v int) bool
	TakeNeighbors(u int, dst []int32) []int32
}

// Clusters holds the clusters so far, end to end. Each has its leader first, and
// then its other vertices in ascending order.
type Clusters struct {
	Vertices []int32
	Ends     []int32
}

// Extend lets each vertex of order that is still free lead a cluster. All calls on
// one set take O(n+m̃) or O(n+z) time together, beside the lengths of the orders.
func (c *Clusters) Extend(free Free, order []int32) {
	for _, u := range order {
		if free.Remove(int(u)) {
			c.Vertices = free.TakeNeighbors(int(u), append(c.Vertices, u))
			c.Ends = append(c.Ends, int32(len(c.Vertices)))
		}
	}
}

// ByFallingDegree returns the vertices 0..n-1 from the greatest degree down, and
// those of one degree in ascending order, in O(n) time.
func ByFallingDegree(degrees []int32) []int32 {
	n := len(degrees)
	next := make([]int32, n+1) // by n-1 less the degree, the place of the next such vertex
	for _, d := range degrees {
		next[n-int(d)]++
	}
	for i := range n {
		next[i+1] += next[i]
	}
	order := make([]int32, n)
	for u, d := range degrees {
		order[next[n-1-int(d)]] = int32(u)
		next[n-1-int(d)]++
	}
	return order
}

// OfProjection returns all the vertices of t's projection. A leader takes every free
// member of its groups, so no group has a second leader, and each is read once.
func OfProjection(t *membership.Table) Free {
	return &members{table: t, free: bitset.Full(t.Order())}
}

type members struct {
	table  *membership.Table
	free   bitset.Set
	sorter pc.Sorter
}

func (m *members) Remove(v int) bool {
	had := m.free.Has(v)
	m.free.Remove(v)
	return had
}

func (m *members) TakeNeighbors(u int, dst []int32) []int32 {
	before := len(dst)
	for _, g := range m.table.Groups(u) {
		for _, v := range m.table.Members(int(g)) {
			if m.Remove(int(v)) {
				dst = append(dst, v)
			}
		}
	}
	m.sorter.Sort(dst[before:])
	return dst
}
