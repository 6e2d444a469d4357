package pc

import (
	"hash/maphash"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// isSymmetric reports whether every arc has its reverse, in O(n+m̃) time. It holds
// O(n) memory, where a transpose would be as large as l.
func (l *List) isSymmetric() bool {
	if l.stored > int64(l.n)*int64(SortedLimit(l.n)) {
		return l.symmetricByBlocks()
	}
	return l.symmetricByEntries()
}

// word returns word w of stored(u). *passed counts the sorted entries before that
// word, and moves on to the next.
func (l *List) word(u, w int, passed *int32) (word uint64) {
	if row := l.bitRow(u); row != nil {
		return row[w]
	}
	for _, v := range l.sorted(u)[*passed:] {
		if int(v>>6) != w {
			break
		}
		word |= 1 << (v & 63)
		*passed++
	}
	return word
}

// symmetricByBlocks compares each band of 64 rows with that of 64 columns, in
// O(n²/64) time. The diagonal is equal to itself, whatever the templates say of it.
func (l *List) symmetricByBlocks() bool {
	passed, words := make([]int32, l.n), bitset.Words(l.n)
	band := make(bitset.Set, 64*words)
	for i := range words {
		rows := min(64, l.n-i<<6)
		for r := range rows {
			row := band[r*words:][:words]
			copy(row, l.Template(i<<6+r).Bits)
			l.FlipStored(row, i<<6+r)
		}
		for j := i; j < words; j++ {
			var block bitset.Block
			for r := range min(64, l.n-j<<6) {
				v := j<<6 + r
				block[r] = l.Template(v).Bits[i] ^ l.word(v, i, &passed[v])
			}
			block.Transpose()
			for r := range rows {
				if block[r] != band[r*words+j] {
					return false
				}
			}
		}
	}
	return true
}

// symmetricByEntries rests on this: where the templates of u and v differ on the
// pair, exactly one of the rows lists it, and where they agree, both or neither.
//
// To follow each entry to its twin would miss the cache every time. So the entries
// above the diagonal and those below are compared by the sums of their hashes. The
// seed is new each time, so no input has more than a chance in 2⁶⁴ to pass wrongly.
func (l *List) symmetricByEntries() bool {
	unmended, seed := l.oneWayInTemplates(), maphash.MakeSeed()
	var above, below uint64
	var scratch []int32
	alike := len(l.templates) == 1 && l.Uniform() // no templates differ
	for u := range l.n {
		template := l.Template(u).Bits
		for _, v := range l.Row(u, &scratch) {
			switch {
			case !alike && template.Has(int(v)) != l.Template(int(v)).Bits.Has(u):
				if l.Lists(int(v), u) {
					return false
				}
				unmended--
			case u < int(v):
				above += maphash.Comparable(seed, uint64(u)<<32|uint64(v))
			default:
				below += maphash.Comparable(seed, uint64(v)<<32|uint64(u))
			}
		}
	}
	return unmended == 0 && above == below
}

// oneWayInTemplates counts the arcs that would lack their reverse if nothing were stored.
func (l *List) oneWayInTemplates() (arcs int64) {
	t := len(l.templates)
	rows := make([]int64, t)   // by class
	held := make([]int64, t*t) // by template, its members of each class
	for _, c := range l.class {
		rows[c]++
	}
	for c, template := range l.templates {
		for v := range template.Bits.All() {
			held[c*t+l.Class(v)]++
		}
	}
	for c := range t {
		for d := range t {
			arcs += held[c*t+d] * (rows[c] - held[d*t+c])
		}
	}
	return arcs
}
