// Package membership holds which vertices are in which groups. That is the shortest
// form of a projection, the graph that joins two vertices if they share a group: its
// z memberships can be thousands of times fewer than its edges.
//
// Written as a matrix B of vertices by groups, the projection weighted by shared
// groups is B·Bᵀ less its diagonal.
package membership

import (
	"cmp"
	"slices"
)

// Table is a family of groups over the vertices 0..n-1, readable from both sides.
// Groups are numbered from the largest. It is immutable and safe for concurrent use,
// and the slices that it hands out must not be written.
type Table struct {
	members [][]int32 // by group
	start   []int     // by vertex, where its groups begin in holders
	holders []int32
}

// New returns the table of the given groups, whose members are below n, in any
// order, and may repeat. It keeps groups, and sorts it and each group in place. It
// takes O(n + z log z) time.
func New(n int, groups [][]int32) *Table {
	t := &Table{members: groups, start: make([]int, n+1)}
	for g, members := range groups {
		slices.Sort(members)
		groups[g] = slices.Compact(members)
		for _, v := range groups[g] {
			t.start[v]++
		}
	}
	slices.SortStableFunc(groups, func(a, b []int32) int { return cmp.Compare(len(b), len(a)) })

	for v := range n {
		t.start[v+1] += t.start[v]
	}
	t.holders = make([]int32, t.start[n])
	for g, members := range slices.Backward(groups) {
		for _, v := range members {
			t.start[v]--
			t.holders[t.start[v]] = int32(g)
		}
	}
	return t
}

// Order returns the number of vertices.
func (t *Table) Order() int { return len(t.start) - 1 }

// GroupCount returns the number of groups, the empty ones included.
func (t *Table) GroupCount() int { return len(t.members) }

// Size returns z, the number of memberships.
func (t *Table) Size() int { return len(t.holders) }

// Members returns the vertices in group g, in ascending order.
func (t *Table) Members(g int) []int32 { return t.members[g] }

// Groups returns the groups that hold u, in ascending order.
func (t *Table) Groups(u int) []int32 { return t.holders[t.start[u]:t.start[u+1]] }

// Shared returns the number of groups that hold both u and v, in time linear in
// the groups of the two.
func (t *Table) Shared(u, v int) (count int) {
	a, b := t.Groups(u), t.Groups(v)
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			a = a[1:]
		case a[0] > b[0]:
			b = b[1:]
		default:
			count++
			a, b = a[1:], b[1:]
		}
	}
	return count
}
