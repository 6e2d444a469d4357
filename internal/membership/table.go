// Package membership holds which vertices are in which groups. That is the shortest
// form of a projection, the graph that joins two vertices if they share a group: its
// z memberships can be thousands of times fewer than its edges.
//
// Written as a matrix B of vertices by groups, the projection weighted by shared
// groups is B·Bᵀ less its diagonal.
package membership

import (
	"context"
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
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
// order, and may repeat. It keeps the memory of each group, which it sorts in
// place. It takes time linear in n, z and the number of groups.
func New(n int, groups [][]int32) *Table {
	t, _ := Build(context.Background(), n, groups) // only a context can fail it
	return t
}

// Build is [New], but returns ctx's error once that is done.
func Build(ctx context.Context, n int, groups [][]int32) (*Table, error) {
	t := &Table{start: make([]int, n+1)}
	var sorter pc.Sorter
	for g, members := range groups {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		sorter.Sort(members)
		groups[g] = slices.Compact(members)
		for _, v := range groups[g] {
			t.start[v]++
		}
	}
	t.members = byFallingSize(n, groups)

	for v := range n {
		t.start[v+1] += t.start[v]
	}
	t.holders = make([]int32, t.start[n])
	for g, members := range slices.Backward(t.members) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, v := range members {
			t.start[v]--
			t.holders[t.start[v]] = int32(g)
		}
	}
	return t, nil
}

// byFallingSize is a stable counting sort of groups of at most n members.
func byFallingSize(n int, groups [][]int32) [][]int32 {
	next := make([]int32, n+2) // by n less the size, the place of the next such group
	for _, members := range groups {
		next[n-len(members)+1]++
	}
	for i := range n {
		next[i+1] += next[i]
	}
	sorted := make([][]int32, len(groups))
	for _, members := range groups {
		sorted[next[n-len(members)]] = members
		next[n-len(members)]++
	}
	return sorted
}

// Order returns the number of vertices.
func (t *Table) Order() int { return len(t.start) - 1 }

// GroupCount returns the number of groups, the empty ones included.
func (t *Table) GroupCount() int { return len(t.members) }

// Size returns z, the number of memberships.
func (t *Table) Size() int { return len(t.holders) }

// Bytes returns the memory that t holds.
func (t *Table) Bytes() int64 {
	const membershipBytes, groupBytes, vertexBytes = 8, 24, 8
	return membershipBytes*int64(t.Size()) + groupBytes*int64(t.GroupCount()) + vertexBytes*int64(t.Order())
}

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
