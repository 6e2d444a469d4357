package cores

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// blocks is a queue for a list of one part and long rows. It keeps only the least rank in
// each block of vertices, and looks through those for every removal. A change of degree
// then moves nothing, which takes two thirds off the cores of a graph from a table.
type blocks struct {
	// A vertex's rank is its degree plus offset, and below that a stamp to break ties.
	rank, least []int64
	offset      int64
	stamp       int64 // the last that was given; they fall
}

const (
	blockSize = 64
	stampBits = 41 // enough for the entries of a list of 2²¹ vertices, whose degrees fit above
	removed   = math.MaxInt64
)

// suitsBlocks reports whether l's entries pay for looking through the blocks n times.
func suitsBlocks(l *pc.List) bool {
	n := int64(l.Order())
	return l.Uniform() && n < 1<<(62-stampBits) && n*n <= blockSize*l.Stored()
}

func newBlocks(l *pc.List) *blocks {
	n := l.Order()
	count := (n + blockSize - 1) / blockSize
	q := &blocks{rank: slices.Repeat([]int64{removed}, count*blockSize), least: make([]int64, count)}
	q.stamp = 1<<stampBits - int64(n)
	for v := range n {
		q.rank[v] = int64(l.Degree(v))<<stampBits | (q.stamp + int64(v))
	}
	for b := range count {
		q.refresh(b)
	}
	return q
}

func (q *blocks) block(b int) []int64 { return q.rank[b*blockSize:][:blockSize] }

func (q *blocks) refresh(b int) { q.least[b] = slices.Min(q.block(b)) }

func (q *blocks) pop() (v, degree int32) {
	rank := slices.Min(q.least)
	b := slices.Index(q.least, rank)
	i := slices.Index(q.block(b), rank)
	q.block(b)[i] = removed
	q.refresh(b)
	return int32(b*blockSize + i), int32(rank>>stampBits - q.offset)
}

func (q *blocks) lower(template bitset.Set, listed []int32) {
	switched := int64(template.Bit(0))
	q.offset += switched
	rank, least, stamp := q.rank, q.least, q.stamp
	for _, v := range listed {
		stamp--
		r := (rank[v]>>stampBits+2*switched-1)<<stampBits | stamp
		rank[v] = r
		least[uint32(v)/blockSize] = min(least[uint32(v)/blockSize], r)
	}
	q.stamp = stamp
	if switched == 1 { // ranks rose
		for i, v := range listed {
			if i == 0 || v/blockSize != listed[i-1]/blockSize {
				q.refresh(int(v / blockSize))
			}
		}
	}
}
