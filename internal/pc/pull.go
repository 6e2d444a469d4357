package pc

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Once the frontier's rows lead almost nowhere new, it is cheaper to turn around
// and have each vertex of the set look for an in-neighbour in the frontier.

// Costs, in entries or words read.
const (
	rowCost      = 4  // of starting on a row
	turnCost     = 24 // for each vertex of the set, of deciding to pull and pulling
	firstHitGain = 8  // how much less of a row is read if any hit will do
)

// cost returns what it costs to read row u.
func (l *List) cost(u int) int64 {
	if l.Long(u) {
		return rowCost + int64(bitset.Words(l.n))
	}
	return rowCost + int64(l.start[u+1]-l.start[u])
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
	usual := rowCost + int64(len(l.entries)+len(l.dense)*len(s.set))/int64(l.n)
	if gain*usual*int64(len(frontier)) < turnCost*int64(s.len) {
		return false
	}
	// The two sums grow in step, so that the lesser bounds the work.
	var credit int64
	for v := range s.set.All() {
		credit -= 2 * in.cost(v)
		if _, plain := in.PlainRow(v); !plain && (!s.AnyOrder || !in.Long(v)) {
			credit -= int64(in.Degree(v))
		}
		for ; credit < 0; frontier = frontier[1:] {
			if len(frontier) == 0 {
				return false
			}
			credit += gain * l.cost(int(frontier[0]))
		}
	}
	return true
}

// puller is the scratch space of pull.
type puller struct {
	frontier, scratch bitset.Set
	rank              []int32 // by vertex, its place from the frontier's end, or 0
	row               []int32
	claims            []Pair // a place in the frontier, and a vertex first reached from there
}

// pull appends to queue, which has room, what Expand would for the frontier.
func (s *Unvisited) pull(queue, frontier []int32) []int32 {
	in, p, end := s.list.knownTranspose(), &s.puller, len(queue)
	if p.frontier == nil {
		p.frontier, p.scratch = bitset.New(in.n), bitset.New(in.n)
	}
	clear(p.frontier)
	for _, u := range frontier {
		p.frontier.Add(int(u))
	}
	if s.AnyOrder {
		for v := range s.set.All() {
			if p.reached(in, v) {
				queue = append(queue, int32(v))
			}
		}
	} else {
		queue = p.appendInOrder(queue, in, s.set, frontier)
	}
	for _, v := range queue[end:] {
		s.take(int(v))
	}
	return queue
}

// reached reports whether v has a neighbour in the frontier.
func (p *puller) reached(in *List, v int) bool {
	if in.Long(v) {
		for w, word := range in.NeighborBits(v, p.scratch) {
			if word&p.frontier[w] != 0 {
				return true
			}
		}
		return false
	}
	return slices.ContainsFunc(in.NeighborList(v, &p.row), func(u int32) bool { return p.frontier.Has(int(u)) })
}

// appendInOrder appends the members of set that have a neighbour in the frontier,
// sorted by the place of their first.
func (p *puller) appendInOrder(queue []int32, in *List, set bitset.Set, frontier []int32) []int32 {
	if p.rank == nil {
		p.rank = make([]int32, in.n)
	}
	for i, u := range frontier {
		p.rank[u] = int32(len(frontier) - i)
	}
	p.claims = slices.Grow(p.claims[:0], set.Count())
	for v := range set.All() {
		if first := p.highestRank(in, v); first > 0 {
			p.claims = append(p.claims, Pair{int32(len(frontier)) - first, int32(v)})
		}
	}
	clear(p.rank)

	next := p.rank[:len(frontier)+1]
	next[0] = int32(len(queue))
	for _, c := range p.claims {
		next[c.U+1]++
	}
	accumulate(next)
	queue = queue[:next[len(frontier)]]
	for _, c := range p.claims {
		queue[next[c.U]] = c.V
		next[c.U]++
	}
	clear(next)
	return queue
}

func (p *puller) highestRank(in *List, v int) (highest int32) {
	if !in.Long(v) {
		for _, u := range in.NeighborList(v, &p.row) {
			highest = max(highest, p.rank[u])
		}
		return highest
	}
	for w, word := range in.NeighborBits(v, p.scratch) {
		for word &= p.frontier[w]; word != 0; word &= word - 1 {
			highest = max(highest, p.rank[w<<6|bits.TrailingZeros64(word)])
		}
	}
	return highest
}
