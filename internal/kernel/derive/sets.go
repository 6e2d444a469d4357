package derive

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// sets is the comparer of [Jaccard]. A ratio is at most that of the two sizes, so
// with the rows in order of size, a row passes over the bands that are too far off.
type sets struct {
	run   *parallel.Run
	rows  []bitset.Set
	sizes []int
	bound Bound
}

func newSets(run *parallel.Run, t *Rows, b Bound) *sets {
	s := &sets{run: run, rows: t.sets, sizes: make([]int, t.Len()), bound: b}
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

func (s *sets) place(*panel) {}

func (s *sets) tile(p, q *panel, block *bitset.Block, _ *[2]grid) bool {
	smallest, largest := s.sizes[q.rows[0]], s.sizes[q.rows[len(q.rows)-1]]
	*block = bitset.Block{}
	for r, u := range p.rows {
		set, size := s.rows[u], s.sizes[u]
		nearest := min(max(size, smallest), largest)
		if jaccard(min(size, nearest), size, nearest) < s.bound.Min || cancelled(s.run) {
			continue
		}
		for pairs := p.pairs(r, q); pairs != 0; pairs &= pairs - 1 {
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
