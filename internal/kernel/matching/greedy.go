package matching

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// sparse reports whether a look at every edge of l costs O(n).
func sparse(l *pc.List) bool { return l.Size() <= 64*int64(l.Order()) }

// karpSipser returns a maximal matching in O(n+m+m̃) time. It matches a vertex
// with one free neighbour whenever there is one, which is never a mistake.
//
// core holds the vertices that still had a free neighbour when it first had to
// guess. The matching is maximum once it is so among those.
func karpSipser(l *pc.List) (m *Matching, core bitset.Set) {
	n := int32(l.Order())
	m, core = Empty(int(n)), bitset.New(int(n))
	degree := make([]int32, n) // in free neighbours; not positive once matched
	pendant := make([]int32, 0, n)
	for u := range n {
		if degree[u] = int32(l.Degree(int(u))); degree[u] == 1 {
			pendant = append(pendant, u)
		}
	}
	var scratch []int32
	withdraw := func(neighbors []int32) {
		for _, v := range neighbors {
			if degree[v]--; degree[v] == 1 {
				pendant = append(pendant, v)
			}
		}
	}
	for next, guessed := int32(0), false; next < n; {
		u := next
		if last := len(pendant) - 1; last >= 0 {
			u, pendant = pendant[last], pendant[:last]
		} else {
			next++
		}
		if degree[u] <= 0 {
			continue
		}
		if degree[u] > 1 && !guessed {
			guessed = true
			for v, d := range degree {
				if d > 0 {
					core.Add(v)
				}
			}
		}
		row, mate, least := l.NeighborList(int(u), &scratch), None, uint32(n)
		for _, v := range row {
			if d := uint32(degree[v] - 1); d < least {
				mate, least = v, d
			}
		}
		m.pair(u, mate)
		m.Len++
		others := degree[u] > 1
		if degree[u], degree[mate] = 0, 0; others {
			withdraw(row)
		}
		withdraw(l.NeighborList(int(mate), &scratch))
	}
	return m, core
}

// greedy gives each vertex of the sets, in turn, its first free neighbour. It
// takes O(n+m̃) time.
func greedy(l *pc.List, sets ...bitset.Set) *Matching {
	m, free, asked := Empty(l.Order()), pc.NewUnvisited(l), bitset.New(l.Order())
	for _, set := range sets {
		for u := range set.All() {
			if !free.Remove(u) {
				continue
			}
			if v := takeNeighbor(free, int32(u)); v != None {
				m.pair(int32(u), v)
				m.Len++
			} else {
				m.displace(l, u, free, asked)
			}
		}
	}
	return m
}

// needy returns the vertices of under half the average degree. A greedy matching
// serves them first, before others take the few neighbours that they have.
func needy(l *pc.List) bitset.Set {
	set, limit := bitset.New(l.Order()), int(l.Size()/int64(2*l.Order()))
	for u := range l.Order() {
		if l.Degree(u) < limit {
			set.Add(u)
		}
	}
	return set
}

// takeNeighbor removes the least neighbour of u from set and returns it, or None.
func takeNeighbor(set *pc.Unvisited, u int32) int32 { return int32(set.Next(&pc.Cursor{U: u})) }

// displace looks for an augmenting path of three edges from u, whose neighbours
// are all matched, through the first few of them. In a dense graph that nearly
// always works, and saves setting up a search. No row is asked to move twice.
func (m *Matching) displace(l *pc.List, u int, free *pc.Unvisited, asked bitset.Set) {
	const tries = 16
	var it pc.Iterator
	it.Start(l, u)
	for range tries {
		v := it.Next()
		if v < 0 {
			return
		}
		if rival := m.Mate[v]; !asked.Has(int(rival)) {
			asked.Add(int(rival))
			if w := takeNeighbor(free, rival); w != None {
				m.pair(rival, w)
				m.pair(int32(u), int32(v))
				m.Len++
				return
			}
		}
	}
}
