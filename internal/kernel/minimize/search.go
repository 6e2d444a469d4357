// Package minimize searches the switching classes whose smallest member is
// NP-hard to find: Seidel's, and those that switch both rows and columns.
//
// A search descends from several starts, each a set of switched columns:
//
//  1. the list's own templates and the empty set, so that the result is no worse
//     than the form the graph came in, or the graph itself;
//  2. the neighbours of each of log₂ n random rows. Emptying a random row gives,
//     in expectation, at most twice the optimum on a board and three times under
//     Seidel switching;
//  3. for each sample size from 2 to the effort, and each way to switch a random
//     sample of that many rows, the columns that most of the sample then lists.
//     This is what finds optima that are themselves dense.
//
// It stops early at a member that is sparse enough to be proven minimal, and
// enumerates in place of 2 and 3 when that is feasible. A descent is a bounded
// number of O(n+m̃) sweeps over the given list. No candidate is ever built.
package minimize

import (
	"context"
	"math"
	"math/bits"
	"math/rand/v2"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// ExactLimit is the most vertices, or rows on a board's shorter side, whose
// switches are enumerated.
const ExactLimit = 24

// Search holds the settings of a search.
type Search struct {
	Seed   uint64
	Effort int // the size of the largest sample, below 32
}

// Result is the best switch that a search found.
type Result struct {
	Rows, Columns bitset.Set
	Proven        bool
}

// problem is a switching class with a current member.
type problem interface {
	// descend moves to the member with the given columns switched, improves it,
	// and returns its number of arcs. It may stop short once ctx is done.
	descend(ctx context.Context, columns bitset.Set) int64

	// result returns a copy of the current member's switch.
	result() Result
}

// settled reports whether a descent should end, after the given sweep left so
// many arcs and removed so many. The floor on the gain spares long descents
// among members that are all huge.
func settled(ctx context.Context, sweep int, arcs, gain int64) bool {
	const maxSweeps = 32
	return sweep >= maxSweeps || gain <= arcs>>16 || ctx.Err() != nil
}

// record keeps the best member so far.
type record struct {
	ctx  context.Context
	best Result
	arcs int64

	improved func(Result) // if not nil, is told of each new best
}

func newRecord(ctx context.Context) *record { return &record{ctx: ctx, arcs: math.MaxInt64} }

func (r *record) done() bool { return r.best.Proven || r.ctx.Err() != nil }

func (r *record) try(p problem, columns bitset.Set) {
	if r.done() {
		return
	}
	if arcs := p.descend(r.ctx, columns); arcs < r.arcs {
		r.best, r.arcs = p.result(), arcs
		if r.improved != nil {
			r.improved(r.best)
		}
	}
}

// tryOwn starts from l's templates and from the empty set.
func (r *record) tryOwn(p problem, l *pc.List) {
	for _, t := range l.Templates() {
		if t.Len > 0 && t.Len < l.Order() {
			r.try(p, t.Bits)
		}
	}
	r.try(p, bitset.New(l.Order()))
}

// trySamples starts from the votes of random samples of the given rows of l,
// which are more than any sample.
func (r *record) trySamples(p problem, l *pc.List, rows []int32, s Search) {
	rng := rand.New(rand.NewPCG(s.Seed, 0))
	sizes := slices.Repeat([]int{1}, bits.Len(uint(l.Order())))
	for size := 2; size <= s.Effort; size++ {
		sizes = append(sizes, size)
	}
	columns := bitset.New(l.Order())
	for _, size := range sizes {
		if r.done() {
			return
		}
		for i := range size {
			j := i + rng.IntN(len(rows)-i)
			rows[i], rows[j] = rows[j], rows[i]
		}
		listed := patterns(l, rows[:size])
		// Switching the whole sample only complements the vote.
		for guess := uint32(0); guess < 1<<(size-1) && !r.done(); guess++ {
			clear(columns)
			for v, pattern := range listed {
				if 2*bits.OnesCount32(pattern^guess) > size {
					columns.Add(v)
				}
			}
			r.try(p, columns)
		}
	}
}

// patterns returns, for each vertex, a word whose bit i is set if rows[i] has an
// arc to it.
func patterns(l *pc.List, rows []int32) []uint32 {
	words, neighbors := make([]uint32, l.Order()), bitset.New(l.Order())
	for i, u := range rows {
		l.NeighborSet(neighbors, int(u))
		for v := range neighbors.All() {
			words[v] |= 1 << i
		}
	}
	return words
}

// subset returns the set, with bound n, of the vertices[i] for the bits i of word.
func subset(n int, vertices []int32, word uint32) bitset.Set {
	s := bitset.New(n)
	for i, v := range vertices {
		if word>>i&1 != 0 {
			s.Add(int(v))
		}
	}
	return s
}
