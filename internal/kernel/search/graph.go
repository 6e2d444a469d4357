package search

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Graph is a graph in either form that can be searched: a list, or the projection of
// a table of memberships. Just one of the two is set. A search finds the same, in the
// same order, in a table as in the list of its projection.
type Graph struct {
	List  *pc.List
	Table *membership.Table
}

// Order returns the number of vertices.
func (g Graph) Order() int {
	if g.Table != nil {
		return g.Table.Order()
	}
	return g.List.Order()
}

// Extent returns n+m̃ or n+z, which is what a search of g costs.
func (g Graph) Extent() int64 {
	if g.Table != nil {
		return int64(g.Table.Order()) + int64(g.Table.Size())
	}
	return g.List.Extent()
}

// KnownSymmetric is as for [pc.List].
func (g Graph) KnownSymmetric() bool { return g.Table != nil || g.List.KnownSymmetric() }

// Transpose is as for [pc.List].
func (g Graph) Transpose() Graph {
	if g.Table != nil {
		return g
	}
	return Graph{List: g.List.Transpose()}
}

// SureDegree returns a number of out-neighbours that u is sure to have, in O(1) time.
// In a list that is all of them, and in a table the others in u's largest group.
func (g Graph) SureDegree(u int) int {
	if g.Table == nil {
		return g.List.Degree(u)
	}
	if groups := g.Table.Groups(u); len(groups) > 0 {
		return len(g.Table.Members(int(groups[0]))) - 1
	}
	return 0
}

// NewBFS returns a search of g that has found nothing. In a table, a vertex costs O(1)
// for each of its groups, and for each member of those that it is the first to reach.
// The search's Unvisited is then only a set, and hands out no neighbours.
func (g Graph) NewBFS() *BFS {
	if g.Table == nil {
		return NewBFS(g.List)
	}
	return &BFS{Unvisited: pc.NewUnvisitedSet(g.Order()), graph: g, groups: groups{taken: bitset.New(g.Table.GroupCount())}}
}

// BreadthOrder returns the vertices in the order of breadth-first searches, each from
// the least vertex that is left.
func (g Graph) BreadthOrder() []int32 {
	b := g.NewBFS()
	for range b.Roots() {
		b.Run(nil)
	}
	return b.Order
}

// groups is what a search of a table keeps. It takes each group once, as it does each
// vertex.
type groups struct {
	taken  bitset.Set
	listed []int32 // the members of taken
	sorter pc.Sorter
}

// takeNeighbors is [pc.Unvisited.TakeNeighbors] in t, for a vertex that is not in the set.
func (s *groups) takeNeighbors(t *membership.Table, set *pc.Unvisited, u int, dst []int32) []int32 {
	before := len(dst)
	for _, g := range t.Groups(u) {
		if s.taken.Has(int(g)) {
			continue
		}
		s.taken.Add(int(g))
		s.listed = append(s.listed, g)
		dst = set.Take(t.Members(int(g)), dst)
	}
	if !set.AnyOrder {
		s.sorter.Sort(dst[before:])
	}
	return dst
}

func (s *groups) reset() {
	for _, g := range s.listed {
		s.taken.Remove(int(g))
	}
	s.listed = s.listed[:0]
}
