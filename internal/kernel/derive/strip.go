package derive

import (
	"math/bits"
	"sync"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// strip holds the edges of a band until the lengths of all rows are known. It
// gets them in tiles of 64×64 pairs, in any order. A tile that is nearly empty or
// nearly full is kept as its exceptions, so a strip is about as large as its rows
// will be.
type strip struct {
	mu    sync.Mutex
	mixed []tile
	full  bitset.Set        // the columns of the nearly full tiles; nil if there is none
	flips [bandRows][]int32 // by row, the exceptions
}

type tile struct {
	column int // the band of its columns
	bits   *bitset.Block
}

// fewFlips is the most exceptions that a tile is kept as. With room to grow, more
// might be larger than its bits.
const fewFlips = 64

// fullWord returns word j of the set of all n vertices.
func fullWord(j, n int) uint64 { return 1<<min(n-j*bandRows, bandRows) - 1 }

// add keeps the tile in column j of n vertices, and adds to the degrees of its
// rows. It returns the least that it can add to the bytes of the result.
func (s *strip) add(block *bitset.Block, j, n int, degrees []int32) (bytes int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	width, edges := bits.OnesCount64(fullWord(j, n)), 0
	for r := range degrees {
		ones := bits.OnesCount64(block[r])
		degrees[r] += int32(ones)
		edges += ones
		bytes += 4 * min(ones, width-ones, 2)
	}
	var usual uint64
	switch {
	case edges <= fewFlips:
	case width*len(degrees)-edges <= fewFlips:
		if s.full == nil {
			s.full = bitset.New(bitset.Words(n))
		}
		s.full.Add(j)
		usual = fullWord(j, n)
	default:
		kept := *block
		s.mixed = append(s.mixed, tile{j, &kept})
		return bytes
	}
	for r := range degrees {
		s.flips[r] = bitset.AppendWord(s.flips[r], j, block[r]^usual)
	}
	return bytes
}

// spell writes row r of n vertices into set, which is empty.
func (s *strip) spell(set bitset.Set, r, n int) {
	for j := range s.full.All() {
		set[j] = fullWord(j, n)
	}
	for _, t := range s.mixed {
		set[t.column] = t.bits[r]
	}
	for _, v := range s.flips[r] {
		set.Flip(int(v))
	}
}

// drain undoes spell and appends the row to dst, without a pass over set.
func (s *strip) drain(dst []int32, set bitset.Set, r int) []int32 {
	take := func(j int) { dst, set[j] = bitset.AppendWord(dst, j, set[j]), 0 }
	for j := range s.full.All() {
		take(j)
	}
	for _, t := range s.mixed {
		take(t.column)
	}
	for _, v := range s.flips[r] {
		take(int(v >> 6))
	}
	return dst
}

// write fills the rows of the strip, which start at top. order is as for
// [Control.fromTiles].
func (s *strip) write(p *pen, top int, degrees, order []int32) {
	n, set := len(p.Len), p.spare
	var entries []int32
	for r, degree := range degrees {
		u := top + r
		switch s.spell(set, r, n); {
		case order == nil && int(degree) > len(set)/8:
			p.neighbors(u, set)
			clear(set)
			continue
		case order != nil && degree > p.Len[order[u]]: // a switched row
			set.Invert(n)
			set.Remove(u)
			entries = set.Append(entries[:0])
			clear(set)
		default:
			entries = s.drain(entries[:0], set, r)
		}
		if order != nil {
			u = int(order[u])
			for k, v := range entries {
				entries[k] = order[v]
			}
		}
		p.entries(u, entries)
	}
}
