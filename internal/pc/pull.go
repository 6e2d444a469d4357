package pc

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Once the frontier's rows lead almost nowhere new, it is cheaper to turn around
// and have each vertex of the set look for an in-neighbour in the frontier. That
// halves a search of a million vertices of degree 30, and takes nine tenths off one of
// the retail baskets.

// Costs, in entries or words read.
const (
	rowCost      = 4  // of starting on a row
	turnCost     = 48 // for each vertex of the set, of deciding to pull and pulling
	firstHitGain = 2  // how much less of a row is read if any hit will do
)

// cost returns the entries or words in row u.
func (l *List) cost(u int) int64 {
	if l.Long(u) {
		return int64(bitset.Words(l.n))
	}
	return int64(l.start[u+1] - l.start[u])
}

// worthPulling reports whether pull costs at most half of what the frontier's rows
// do. It costs no more than those rows.
func (s *Unvisited) worthPulling(frontier []int32) bool {
	l, in, gain := s.list, s.list.knownTranspose(), int64(1)
	if s.AnyOrder {
		gain = firstHitGain
	}
	if in == nil || s.len == 0 || len(frontier) < 32 || len(frontier) < len(s.set) {
		return false
	}
	usual := rowCost + gain*int64(len(l.entries)+len(l.dense)*len(s.set))/int64(l.n)
	if usual*int64(len(frontier)) < turnCost*int64(s.len) {
		return false
	}
	// The two sums grow in step, so that the lesser bounds the work.
	var credit int64
	for v := range s.set.All() {
		if row, plain := in.PlainRow(v); plain {
			credit -= turnCost + 2*int64(len(row))
		} else if credit -= turnCost + 2*(in.cost(v)+int64(len(s.set))); !s.AnyOrder {
			credit -= int64(in.Degree(v))
		}
		for ; credit < 0; frontier = frontier[1:] {
			if len(frontier) == 0 {
				return false
			}
			credit += rowCost + gain*l.cost(int(frontier[0]))
		}
	}
	return true
}

// puller is the scratch space of pull.
type puller struct {
	in       *List
	frontier []int32

	// These are filled in only once a vertex needs them.
	indexed bool
	members bitset.Set
	rank    []int32 // by member, its place from the frontier's end; only for order

	scratch bitset.Set
	next    []int32
	claims  []Pair // a place in the frontier, and a vertex first reached from there
}

// pull appends to queue, which has room, what Expand would for the frontier.
func (s *Unvisited) pull(queue, frontier []int32) []int32 {
	p, end := &s.puller, len(queue)
	p.in, p.frontier, p.indexed = s.list.knownTranspose(), frontier, false
	if p.members == nil {
		p.members, p.scratch = bitset.New(p.in.n), bitset.New(p.in.n)
	}
	if s.AnyOrder {
		for v := range s.set.All() {
			if p.in.Degree(v) > 0 && p.reached(v) {
				queue = append(queue, int32(v))
			}
		}
	} else {
		queue = p.appendInOrder(queue, s.set)
	}
	for _, v := range queue[end:] {
		s.take(int(v))
	}
	return queue
}

func (p *puller) index(ranked bool) {
	clear(p.members)
	for _, u := range p.frontier {
		p.members.Add(int(u))
	}
	if p.indexed = true; ranked {
		p.rank = append(p.rank[:0], make([]int32, p.in.n)...)
		for i, u := range p.frontier {
			p.rank[u] = int32(len(p.frontier) - i)
		}
	}
}

// reached reports whether v has an in-neighbour in the frontier.
func (p *puller) reached(v int) bool {
	if !p.indexed {
		p.index(false)
	}
	if row, plain := p.in.PlainRow(v); plain {
		return slices.ContainsFunc(row, func(u int32) bool { return p.members.Has(int(u)) })
	}
	return p.members.FirstAnd(p.in.NeighborBits(v, p.scratch)) >= 0
}

// appendInOrder appends the members of set that the frontier reaches, sorted by
// the place of the first vertex there that does.
func (p *puller) appendInOrder(queue []int32, set bitset.Set) []int32 {
	p.claims = slices.Grow(p.claims[:0], set.Count())
	last := 0
	for v := range set.All() {
		if place := p.first(v); place < len(p.frontier) {
			p.claims, last = append(p.claims, Pair{int32(place), int32(v)}), max(last, place)
		}
	}
	p.next = append(append(p.next[:0], int32(len(queue))), make([]int32, last+1)...)
	for _, c := range p.claims {
		p.next[c.U+1]++
	}
	accumulate(p.next)
	queue = queue[:p.next[last+1]]
	for _, c := range p.claims {
		queue[p.next[c.U]] = c.V
		p.next[c.U]++
	}
	return queue
}

// first returns the place of v's first in-neighbour in the frontier, or its length.
func (p *puller) first(v int) int {
	degree, highest := p.in.Degree(v), int32(0)
	if degree == 0 {
		return len(p.frontier)
	}
	var set bitset.Set
	row, plain := p.in.PlainRow(v)
	if !plain {
		row, set = nil, p.in.NeighborBits(v, p.scratch)
		if place := slices.IndexFunc(p.frontier[:min(len(p.frontier), degree/4)], func(u int32) bool { return set.Has(int(u)) }); place >= 0 {
			return place
		}
	}
	if !p.indexed {
		p.index(true)
	}
	for _, u := range row {
		highest = max(highest, p.rank[u])
	}
	for w, word := range set {
		for word &= p.members[w]; word != 0; word &= word - 1 {
			highest = max(highest, p.rank[w<<6|bits.TrailingZeros64(word)])
		}
	}
	return len(p.frontier) - int(highest)
}
