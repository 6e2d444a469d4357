package brandes

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Tables cost as much to make as some tens of long rows cost to sum, so they
// wait until a level has met tableAfter such rows. They beat adding bit by bit once
// the level has tableDensity members to a word.
const (
	tableAfter   = 32
	tableDensity = 8
)

// subsetSums holds the weight of every subset of each byte of a word.
type subsetSums [8][256]float64

// sumWords returns the weight of row. It only adds, so nothing cancels.
func (s *level) sumWords(row bitset.Set) float64 {
	row = row[:len(s.set)]
	if s.equal {
		return float64(s.set.CountAnd(row)) * s.weight[s.members[0]]
	}

	var sum float64
	if s.summed++; s.summed < tableAfter || len(s.members) < tableDensity*len(s.set) {
		for w, word := range s.set {
			for word &= row[w]; word != 0; word &= word - 1 {
				sum += s.weight[w<<6|bits.TrailingZeros64(word)]
			}
		}
		return sum
	}
	if s.summed == tableAfter {
		s.tabulate()
	}
	for w, word := range s.set {
		x, t := word&row[w], &s.subsets[w]
		low := (t[0][byte(x)] + t[1][byte(x>>8)]) + (t[2][byte(x>>16)] + t[3][byte(x>>24)])
		high := (t[4][byte(x>>32)] + t[5][byte(x>>40)]) + (t[6][byte(x>>48)] + t[7][byte(x>>56)])
		sum += low + high
	}
	return sum
}

// tabulate fills in the sums of the subsets that hold only members of the level.
func (s *level) tabulate() {
	if s.subsets == nil {
		s.subsets = make([]subsetSums, len(s.set))
	}
	for i := range 8 * len(s.set) {
		members, sums := byte(s.set[i/8]>>(i%8*8)), &s.subsets[i/8][i%8]
		// The subsets of members come in ascending order, each after its own subsets.
		for x := -members & members; x != 0; x = (x - members) & members {
			sums[x] = sums[x&(x-1)] + s.weight[8*i+bits.TrailingZeros8(x)]
		}
	}
}
