package distance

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
