package pc

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Iterator steps through the neighbours of one vertex in ascending order,
// without allocating. A whole row costs O(degree + |stored(u)|).
type Iterator struct {
	word uint64 // the neighbours not yet returned of the word at base
	base int

	u        int
	sorted   []int32    // entries not yet read
	row      bitset.Set // nil for a sorted row
	template bitset.Set
	occupied []int32 // the template's words not yet read
}

// Start sets the iterator before the first neighbour of u in l.
func (it *Iterator) Start(l *List, u int) {
	t := l.Template(u)
	*it = Iterator{base: -64, u: u, sorted: l.sorted(u), row: l.bitRow(u), template: t.Bits, occupied: t.occupied}
}

// Next returns the next neighbour, or -1 when there is none.
func (it *Iterator) Next() int {
	for it.word == 0 {
		if !it.load() {
			return -1
		}
	}
	v := it.base | bits.TrailingZeros64(it.word)
	it.word &= it.word - 1
	return v
}

// load moves to the next word that may hold a neighbour.
func (it *Iterator) load() bool {
	var w int
	var word uint64
	switch {
	case it.row != nil:
		if w = it.base>>6 + 1; w == len(it.row) {
			return false
		}
		word = it.row[w]
	case len(it.occupied) > 0 && (len(it.sorted) == 0 || it.occupied[0] <= it.sorted[0]>>6):
		w, it.occupied = int(it.occupied[0]), it.occupied[1:]
	case len(it.sorted) > 0:
		w = int(it.sorted[0] >> 6)
	default:
		return false
	}
	for len(it.sorted) > 0 && int(it.sorted[0]>>6) == w {
		word |= 1 << (uint(it.sorted[0]) & 63)
		it.sorted = it.sorted[1:]
	}
	word ^= it.template[w]
	if w == it.u>>6 {
		word &^= 1 << (uint(it.u) & 63)
	}
	it.word, it.base = word, w<<6
	return true
}

// StartAt sets the iterator before the first neighbour of u in l that is at
// least v, in O(log n) time. v may be l.Order().
func (it *Iterator) StartAt(l *List, u, v int) {
	it.Start(l, u)
	entry, _ := slices.BinarySearch(it.sorted, int32(v&^63))
	word, _ := slices.BinarySearch(it.occupied, int32(v>>6))
	it.sorted, it.occupied, it.base = it.sorted[entry:], it.occupied[word:], v&^63-64
	if it.load() && it.base < v {
		it.word &= ^uint64(0) << (v - it.base)
	}
}

// NextInWord is Next within the word of 64 vertices that Next last reached, and
// returns -1 at its end. Unlike Next, it is small enough to be inlined.
func (it *Iterator) NextInWord() int {
	word := it.word
	if word == 0 {
		return -1
	}
	it.word &= word - 1
	return it.base | bits.TrailingZeros64(word)
}
