package clique

import (
	"math"
	"math/rand/v2"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// plateau is what the walkers on a matrix share. They add a vertex where they can,
// and else swap one in for the one member that it misses.
type plateau struct {
	tally
	rng     *rand.Rand
	best    bitset.Set
	bestLen int

	now   int64
	until []int64 // by vertex: it stays out while now is less
}

func newPlateau(gaps *bitset.Matrix, rng *rand.Rand) plateau {
	n := gaps.Order()
	return plateau{tally: newTally(gaps), rng: rng, best: bitset.New(n), until: make([]int64, n)}
}

func (p *plateau) cliques() (now, best bitset.Set, bestLen int) { return p.in, p.best, p.bestLen }

func (p *plateau) adopt(clique bitset.Set) {
	for v := range clique.All() {
		p.force(int32(v))
	}
}

// add adds v, which misses no member.
func (p *plateau) add(v int32) {
	if p.exchange(v, none); p.len > p.bestLen {
		p.bestLen = p.len
		copy(p.best, p.in)
	}
}

// swap adds v in place of the one member that it misses, which stays out for the
// given time.
func (p *plateau) swap(v int32, tenure int) {
	u := p.missed(v)
	p.until[u] = p.now + int64(tenure)
	p.exchange(v, u)
}

// force adds v, unless it is a member, in place of those that it misses.
func (p *plateau) force(v int32) {
	for u := p.missed(v); u != none; u = p.missed(v) {
		p.exchange(none, u)
	}
	if !p.in.Has(int(v)) {
		p.add(v)
	}
}

// tabu is a tabu search with random choices. It suits graphs in which a largest
// clique lies among many that are nearly as large.
type tabu struct {
	plateau
	scratch []int32 // room for every vertex
}

func (t *tabu) walk(work int64) {
	const (
		tenure    = 7   // the least steps for which a dropped member stays out
		dropEvery = 100 // one swap in so many gives way to a drop, to leave a wide plateau
	)
	for end := t.work + work; t.work < end; t.now++ {
		if v := t.pick(t.addable); v != none {
			t.add(v)
		} else if v := t.pick(t.swappable); v != none && t.rng.IntN(dropEvery) != 0 {
			t.swap(v, tenure+t.rng.IntN(len(t.swappable)/2+1))
		} else if t.len > 0 {
			u := t.in.Append(t.scratch[:0])[t.rng.IntN(t.len)]
			t.until[u] = t.now + tenure
			t.exchange(none, u)
		}
	}
}

// pick returns a random one of the vertices that may enter, or none.
func (t *tabu) pick(vertices []int32) int32 {
	free, k := t.scratch, 0
	for _, v := range vertices {
		free[k] = v
		k += int(uint64(t.until[v]-t.now-1) >> 63) // a branch here would be a guess
	}
	if k == 0 {
		return none
	}
	return free[t.rng.IntN(k)]
}

// penalizer is Pullan and Hoos's dynamic local search. Each clique that it ends in
// penalizes its members, and it prefers the vertices with the least penalty. So it
// finds a clique that is hidden among vertices of low degree.
type penalizer struct {
	plateau
	penalty     []int32
	swaps       int // in this climb; now counts climbs
	delay, wait int // every delay climbs, all penalties fall by one
}

func (p *penalizer) walk(work int64) {
	const swapsPerMember = 4 // ends a climb
	for end := p.work + work; p.work < end; {
		if v := p.pick(p.addable); v != none {
			p.add(v)
		} else if v := p.pick(p.swappable); v != none && p.swaps < swapsPerMember*p.len {
			p.swap(v, 1)
			p.swaps++
		} else {
			p.penalize()
			p.force(p.rng.Int32N(int32(len(p.penalty))))
			p.now, p.swaps = p.now+1, 0
		}
	}
}

// pick returns a vertex of least penalty among those that may enter, or none.
func (p *penalizer) pick(vertices []int32) int32 {
	best, least, salt := none, uint64(math.MaxUint64), p.rng.Uint32()|1
	for _, v := range vertices {
		if key := uint64(p.penalty[v])<<32 | uint64(uint32(v+1)*salt); key < least && p.until[v] <= p.now {
			best, least = v, key
		}
	}
	return best
}

// penalize ends a climb. It steers the delay so that about nine in ten
// vertices bear a penalty.
func (p *penalizer) penalize() {
	for v := range p.in.All() {
		p.penalty[v]++
	}
	p.work += int64(p.len/4 + 1)
	if p.wait++; p.wait < p.delay {
		return
	}
	penalized := 0
	for v, penalty := range p.penalty {
		p.penalty[v] = max(penalty-1, 0)
		penalized += int(min(penalty, 1))
	}
	if p.wait = 0; 10*penalized > 9*len(p.penalty) {
		p.delay--
	} else {
		p.delay++
	}
	p.work += int64(len(p.penalty) / 4)
}
