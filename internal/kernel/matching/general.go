package matching

import (
	"math"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// quickSearches is how many searches of the whole graph come before the phases.
// Each costs less than a phase and takes paths of any length, so they finish
// most graphs, but they have no bound of their own.
const quickSearches = 12

// General returns a maximum matching of the symmetric list l.
func General(l *pc.List) *Matching {
	var m *Matching
	core := bitset.Full(l.Order())
	if sparse(l) {
		m, core = karpSipser(l)
	} else {
		m = greedy(l, needy(l), core)
	}
	m.maximize(l, core, quickSearches)
	return m
}

// maximize makes m a maximum matching of l, given that it is one once it is
// maximum among the vertices of core. It runs up to quick searches of core before
// the phases, and returns the number of searches and phases, which is at most
// quick + 2√n + 1.
func (m *Matching) maximize(l *pc.List, core bitset.Set, quick int) (searches int) {
	most := m.Len + m.countFree(core)/2
	if m.Len == most {
		return 0
	}
	g := newGraph(l)
	s := newPaths(g, m)
	for searches < quick {
		if searches++; !s.augmentAny(core) || m.Len == most {
			return searches
		}
	}

	g.hashRows()
	d := newDuals(g, m, int32(math.Sqrt(float64(l.Order()))))
	for ; m.Len < most && d.search(); searches++ {
		s.augmentShortest(d)
	}
	// Every augmenting path now has over 2√n vertices, so under √n are left.
	for all := bitset.Full(l.Order()); m.Len < most; {
		if searches++; !s.augmentAny(all) {
			break
		}
	}
	return searches
}

func (m *Matching) countFree(among bitset.Set) (count int) {
	for v := range among.All() {
		if m.Mate[v] == None {
			count++
		}
	}
	return count
}

// Role is a vertex's part in the Gallai-Edmonds decomposition.
type Role uint8

// The three parts.
const (
	Saturated Role = iota // C: matched within C by every maximum matching
	Barrier               // A: a neighbour of D, outside it
	Deficient             // D: free in some maximum matching
)

// Decompose returns the role of each vertex, given that m is a maximum matching
// of l, and for each deficient vertex one that stands for its component of D.
// It takes one search.
func (m *Matching) Decompose(l *pc.List) (roles []Role, component []int32) {
	s := newPaths(newGraph(l), m)
	s.augmentAny(bitset.Full(l.Order()))
	roles, component = make([]Role, l.Order()), s.time
	for v := range roles {
		switch {
		case s.time[v] != 0:
			roles[v], component[v] = Deficient, s.blossoms.find(int32(v))
		case !s.unvisited.Has(v):
			roles[v] = Barrier
		}
	}
	return roles, component
}

// Covers reports whether a vertex of a bipartite graph is in the smallest vertex
// cover that has as much of the left side as it can.
func (r Role) Covers(left bool) bool { return r == Barrier || r == Saturated && left }
