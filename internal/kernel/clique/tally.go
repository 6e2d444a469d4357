package clique

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// none is no vertex.
const none int32 = -1

// tally is a clique in a matrix of gaps, with the number of members that each
// vertex misses. The numbers are sliced into planes of bits, so a move updates 64
// of them at a time, whatever the density.
type tally struct {
	gaps *bitset.Matrix
	in   bitset.Set
	len  int

	low  []lowPlanes
	high [][highPlanes]uint64
	near []int32    // the words that have a vertex in addable or swappable
	zero bitset.Set // the gaps of none

	addable, swappable []int32 // the vertices outside that miss no member, and one

	work int64
}

// lowPlanes holds the four lowest bits of 64 numbers. Few moves carry further.
type lowPlanes struct {
	ones, twos, fours, eights uint64
	more                      uint64 // the numbers that have a higher bit
	outside                   uint64 // the vertices that exist and are not members
	near                      uint64 // those of them that miss one member at most
}

// highPlanes is enough to count to maxMatrixOrder.
const highPlanes = 12

func newTally(gaps *bitset.Matrix) tally {
	n, words := gaps.Order(), bitset.Words(gaps.Order())
	t := tally{
		gaps: gaps, in: bitset.New(n), zero: bitset.New(n),
		low: make([]lowPlanes, words), high: make([][highPlanes]uint64, words), near: make([]int32, words),
	}
	for w, word := range bitset.Full(n) {
		t.low[w].outside = word
	}
	t.exchange(none, none)
	return t
}

// toggle moves v in or out of the members, and returns its gaps. v may be none.
func (t *tally) toggle(v int32, step int) bitset.Set {
	if v == none {
		return t.zero
	}
	t.in.Flip(int(v))
	t.low[v>>6].outside ^= 1 << (v & 63)
	t.len += step
	return t.gaps.Row(int(v))
}

// exchange adds one vertex and drops another. Either may be none.
func (t *tally) exchange(added, dropped int32) {
	up, down := t.toggle(added, 1)[:len(t.low)], t.toggle(dropped, -1)[:len(t.low)]
	low, near, k := t.low, t.near, 0
	for w := range low {
		// A rising number carries past its ones, and a falling one past its zeros.
		p, falls := &low[w], down[w]
		carry := up[w] ^ falls
		p.ones, carry = p.ones^carry, carry&(p.ones^falls)
		p.twos, carry = p.twos^carry, carry&(p.twos^falls)
		p.fours, carry = p.fours^carry, carry&(p.fours^falls)
		p.eights, carry = p.eights^carry, carry&(p.eights^falls)
		if carry != 0 {
			p.more = 0
			for i, plane := range &t.high[w] {
				t.high[w][i], carry = plane^carry, carry&(plane^falls)
				p.more |= t.high[w][i]
			}
		}
		p.near = p.outside &^ (p.twos | p.fours | p.eights | p.more)
		near[k] = int32(w)
		k += int((p.near | -p.near) >> 63)
	}
	addable, swappable := t.addable[:0], t.swappable[:0]
	for _, w := range near[:k] {
		p := &low[w]
		for word := p.near; word != 0; word &= word - 1 {
			if v := w<<6 | int32(bits.TrailingZeros64(word)); p.ones&word&-word != 0 {
				swappable = append(swappable, v)
			} else {
				addable = append(addable, v)
			}
		}
	}
	t.addable, t.swappable = addable, swappable
	t.work += int64(len(low) + len(addable) + len(swappable) + 16)
}

// missed returns the first member that v misses, or none.
func (t *tally) missed(v int32) int32 { return int32(t.in.FirstAnd(t.gaps.Row(int(v)))) }
