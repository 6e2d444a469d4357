package derive

import (
	"math"
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// sets is the comparer of [Jaccard]. A ratio is at most that of the two sizes, so
// with the rows in order of size, a row passes over the bands that are too far off.
// A sparse row first picks the rows of a band that share enough with it, which on
// molecules' fingerprints is several times faster than measuring each pair.
type sets struct {
	run     *parallel.Run
	rows    []bitset.Set
	sizes   []int
	columns int
	bound   Bound
}

func newSets(run *parallel.Run, t *Rows, b Bound) *sets {
	s := &sets{run: run, rows: t.sets, sizes: make([]int, t.Len()), columns: t.columns, bound: b}
	for u, set := range t.sets {
		s.sizes[u] = set.Count()
	}
	return s
}

// order is a counting sort by size.
func (s *sets) order() []int32 {
	var bySize [][]int32
	for u, size := range s.sizes {
		for len(bySize) <= size {
			bySize = append(bySize, nil)
		}
		bySize[size] = append(bySize[size], int32(u))
	}
	return slices.Concat(bySize...)
}

// sparseShare is the columns for each member from which a row is sparse.
const sparseShare = 8

// bitColumns is the rows of a panel of sets, by column.
type bitColumns struct {
	holders []uint64  // by column, the rows that have it
	members [][]int32 // by row, its columns; nil unless it is sparse
}

func (s *sets) place(p *panel) {
	p.holders, p.members = make([]uint64, s.columns), make([][]int32, len(p.rows))
	for r := 0; r < len(p.rows) && !cancelled(s.run); r++ {
		set, size := s.rows[p.rows[r]], s.sizes[p.rows[r]]
		for k := range set.All() {
			p.holders[k] |= 1 << r
		}
		if size <= s.columns/sparseShare {
			p.members[r] = set.Append(make([]int32, 0, size))
		}
	}
}

// having returns the rows that have at least need of the given columns, where need
// is positive. It counts for all 64 at once, with a word for each binary digit, from
// a start that overflows at need.
func (c *bitColumns) having(columns []int32, need int) (rows uint64) {
	var room [32]uint64
	digits := room[:bits.Len(uint(need-1))]
	for d := range digits {
		digits[d] = -uint64(-need >> d & 1)
	}
	for _, k := range columns {
		carry := c.holders[k]
		for d, digit := range digits {
			digits[d], carry = digit^carry, digit&carry
		}
		rows |= carry
	}
	return rows
}

// fewestShared returns how many members two sets must share, if their sizes add up
// to total or more.
func (s *sets) fewestShared(total int) int {
	const rounding = 1e-5 // more than the quotient can be off
	least := max(s.bound.Min, 0)
	return int(math.Ceil(least*float64(total)/(1+least) - rounding))
}

func (s *sets) tile(p, q *panel, block *bitset.Block, _ *[2]grid) bool {
	smallest, largest := s.sizes[q.rows[0]], s.sizes[q.rows[len(q.rows)-1]]
	*block = bitset.Block{}
	for r, u := range p.rows {
		set, size := s.rows[u], s.sizes[u]
		nearest := min(max(size, smallest), largest)
		if size == 0 || jaccard(min(size, nearest), size, nearest) < s.bound.Min || cancelled(s.run) {
			continue
		}
		pairs := p.pairs(r, q)
		if need := s.fewestShared(size + smallest); need > 0 && p.members[r] != nil {
			pairs &= q.having(p.members[r], need)
		}
		for ; pairs != 0; pairs &= pairs - 1 {
			column := bits.TrailingZeros64(pairs)
			v := q.rows[column]
			ratio := jaccard(set.CountAnd(s.rows[v]), size, s.sizes[v])
			if s.bound.Min <= ratio && ratio <= s.bound.Max {
				block[r] |= 1 << column
			}
		}
	}
	return true
}

func (s *sets) weigher() func(u, v int) float64 {
	return func(u, v int) float64 {
		return jaccard(s.rows[u].CountAnd(s.rows[v]), s.sizes[u], s.sizes[v])
	}
}
