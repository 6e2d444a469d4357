package pc

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// NeighborSet overwrites dst with the out-neighbours of u, in
// O(n/64 + |stored(u)|) time.
func (l *List) NeighborSet(dst bitset.Set, u int) {
	copy(dst, l.Template(u).Bits)
	l.FlipStored(dst, u)
	dst.Remove(u)
}

// NeighborBits returns the out-neighbours of u, to be read only. It is
// NeighborSet into scratch, unless l holds that very set.
func (l *List) NeighborBits(u int, scratch bitset.Set) bitset.Set {
	if row := l.bitRow(u); row != nil && l.Template(u).Len == 0 {
		return row
	}
	l.NeighborSet(scratch, u)
	return scratch
}

// PlainRow returns the out-neighbours of u in ascending order, if l holds that
// very slice. It takes O(1) time.
func (l *List) PlainRow(u int) (row []int32, ok bool) {
	row = l.sorted(u)
	return row, l.Template(u).Len == 0 && (len(row) > 0 || !l.Long(u))
}

// NeighborList returns the out-neighbours of u in ascending order, in
// O(degree + |stored(u)|) time. They may be spelled out in *scratch.
func (l *List) NeighborList(u int, scratch *[]int32) []int32 {
	if l.Template(u).Len == 0 {
		return l.Row(u, scratch)
	}
	*scratch = (*scratch)[:0]
	for v := range l.Neighbors(u) {
		*scratch = append(*scratch, int32(v))
	}
	return *scratch
}

// FlipStored flips the members of stored(u) in dst.
func (l *List) FlipStored(dst bitset.Set, u int) { l.encoded(u).flipIn(dst) }

// AppendStoredIn appends to dst the members of stored(u) that are in set, in
// ascending order and O(|stored(u)|) time.
func (l *List) AppendStoredIn(dst []int32, u int, set bitset.Set) []int32 {
	if row := l.bitRow(u); row != nil {
		return row.AppendAnd(dst, set)
	}
	for _, v := range l.sorted(u) {
		if set.Has(int(v)) {
			dst = append(dst, v)
		}
	}
	return dst
}

// Excess returns how many more members of set are out-neighbours of u than its
// template alone would give, in O(|stored(u)|) time. set may lack words at its end.
func (l *List) Excess(u int, set bitset.Set) int {
	t, listed, cancelling := l.Template(u), 0, 0
	switch row := l.bitRow(u); {
	case row == nil:
		for _, v := range l.sorted(u) {
			if int(v>>6) >= len(set) {
				break
			}
			listed += set.Bit(int(v))
			cancelling += set.Bit(int(v)) & t.Bits.Bit(int(v))
		}
	case t.Len == 0 || t.Len == l.n:
		listed = set.CountAnd(row)
		cancelling = listed * t.Bits.Bit(u)
	default:
		for w, word := range set {
			listed += bits.OnesCount64(word & row[w])
			cancelling += bits.OnesCount64(word & row[w] & t.Bits[w])
		}
	}
	return listed - 2*cancelling
}

// InDegrees returns the number of arcs into each vertex. It takes O(n+m̃) time
// and, unlike the transpose, O(n) memory.
func (l *List) InDegrees() []int32 {
	degree := make([]int32, l.n)
	if l.KnownSymmetric() {
		for v := range degree {
			degree[v] = int32(l.Degree(v))
		}
		return degree
	}
	var users [MaxTemplates]int32
	var scratch []int32
	for u, c := range l.class {
		users[c]++
		template := l.templates[c].Bits
		degree[u] -= int32(template.Bit(u))
		for _, v := range l.Row(u, &scratch) {
			degree[v] += int32(1 - 2*template.Bit(int(v)))
		}
	}
	for c, t := range l.templates {
		for v := range t.Bits.All() {
			degree[v] += users[c]
		}
	}
	return degree
}
