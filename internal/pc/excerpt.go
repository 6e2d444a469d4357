package pc

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Excerpt reads rows at some of their columns, as small bitsets. Unlike
// [List.Induced], choosing other columns costs their number, and not n.
type Excerpt struct {
	list      *List
	columns   []int32
	place     []int32      // by vertex: 1 + its place in columns, or 0
	templates []bitset.Set // by class, at the columns; empty until needed
}

// NewExcerpt returns an Excerpt of no columns, in O(n) time.
func NewExcerpt(l *List) *Excerpt {
	return &Excerpt{list: l, place: make([]int32, l.n), templates: make([]bitset.Set, len(l.templates))}
}

// Choose replaces the columns by a copy of the given distinct vertices.
func (e *Excerpt) Choose(columns []int32) {
	for _, v := range e.columns {
		e.place[v] = 0
	}
	e.columns = append(e.columns[:0], columns...)
	for i, v := range columns {
		e.place[v] = int32(i + 1)
	}
	for c := range e.templates {
		e.templates[c] = e.templates[c][:0]
	}
}

// Row overwrites dst with the places of u's out-neighbours, among as many columns
// as dst has bits for. It reads the stored row or probes it, whichever is less
// work: a hub is in many small excerpts.
func (e *Excerpt) Row(dst bitset.Set, u int) {
	const probeCost = 8 // entries that can be read in the time of a binary search
	l, columns := e.list, e.columns[:min(len(e.columns), 64*len(dst))]
	copy(dst, e.template(l.class[u]))
	switch row := l.bitRow(u); {
	case row != nil:
		flipAt(dst, row, columns)
	case l.RowLen(u) > probeCost*len(columns):
		for j, v := range columns {
			if l.Lists(u, int(v)) {
				dst.Flip(j)
			}
		}
	default:
		for _, v := range l.sorted(u) {
			if j := int(e.place[v]) - 1; uint(j) < uint(len(columns)) {
				dst.Flip(j)
			}
		}
	}
	if own := int(e.place[u]) - 1; uint(own) < uint(len(columns)) {
		dst.Remove(own)
	}
}

func (e *Excerpt) template(class uint8) bitset.Set {
	if t := &e.templates[class]; len(*t) == 0 {
		words := bitset.Words(len(e.columns))
		*t = slices.Grow(*t, words)[:words]
		clear(*t)
		flipAt(*t, e.list.templates[class].Bits, e.columns)
	}
	return e.templates[class]
}

// flipAt flips in dst the places of the columns that are in set.
func flipAt(dst, set bitset.Set, columns []int32) {
	for j, v := range columns {
		dst[j>>6] ^= uint64(set.Bit(int(v))) << (uint(j) & 63)
	}
}
