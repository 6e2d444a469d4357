package distance

import "github.com/switchgraph/switchgraph/internal/interval"

// lanes is the number of sources that share a word, a bit each.
const lanes = 64

// tally counts, for each lane, the words that have its bit set. Eight lanes
// share a word of byte-sized counters, which spill before they can overflow.
type tally struct {
	bytes   [8]uint64
	pending int
	counts  [lanes]int32
}

func (t *tally) add(word uint64) {
	const lowBits = 0x0101010101010101
	t.bytes[0] += word & lowBits
	t.bytes[1] += word >> 1 & lowBits
	t.bytes[2] += word >> 2 & lowBits
	t.bytes[3] += word >> 3 & lowBits
	t.bytes[4] += word >> 4 & lowBits
	t.bytes[5] += word >> 5 & lowBits
	t.bytes[6] += word >> 6 & lowBits
	t.bytes[7] += word >> 7 & lowBits
	if t.pending++; t.pending == 255 {
		t.settle()
	}
}

// countWord returns, for each lane of word w, the values that have its bit set. Seven
// additions of three bits take eight words to one carry, so that only that goes to a tally.
func countWord(values []interval.Bits, w int) (counts [lanes]int32) {
	var ones, twos, fours uint64
	var eights, rest tally
	w &= len(interval.Bits{}) - 1 // spares each look-up a range check
	for ; len(values) >= 8; values = values[8:] {
		v := (*[8]interval.Bits)(values)
		if v[0][w]|v[1][w]|v[2][w]|v[3][w]|v[4][w]|v[5][w]|v[6][w]|v[7][w] == 0 {
			continue
		}
		var twoA, twoB, fourA, fourB, eight uint64
		ones, twoA = addBits(ones, v[0][w], v[1][w])
		ones, twoB = addBits(ones, v[2][w], v[3][w])
		twos, fourA = addBits(twos, twoA, twoB)
		ones, twoA = addBits(ones, v[4][w], v[5][w])
		ones, twoB = addBits(ones, v[6][w], v[7][w])
		twos, fourB = addBits(twos, twoA, twoB)
		fours, eight = addBits(fours, fourA, fourB)
		eights.add(eight)
	}
	for i := range values {
		rest.add(values[i][w])
	}
	for _, word := range [...]uint64{ones, twos, twos, fours, fours, fours, fours} {
		rest.add(word)
	}
	rest.settle()
	eights.settle()
	for lane := range counts {
		counts[lane] = rest.counts[lane] + 8*eights.counts[lane]
	}
	return counts
}

// addBits adds three bits in each lane.
func addBits(a, b, c uint64) (low, high uint64) { return a ^ b ^ c, a&b | (a^b)&c }

// settle brings counts up to date.
func (t *tally) settle() {
	for lane := range t.counts {
		t.counts[lane] += int32(uint8(t.bytes[lane&7] >> (lane &^ 7)))
	}
	t.bytes, t.pending = [8]uint64{}, 0
}

// atLeast returns the lanes whose settled count is at least count.
func (t *tally) atLeast(count int64) (mask uint64) {
	for lane, c := range t.counts {
		if int64(c) >= count {
			mask |= 1 << lane
		}
	}
	return mask
}
