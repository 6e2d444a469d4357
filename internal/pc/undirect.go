package pc

import "github.com/switchgraph/switchgraph/internal/bitset"

// Undirect returns the symmetric list that joins two vertices when l has an arc
// between them in either direction. A row's template is the union of its templates
// in l and in the transpose, so the result has at most 2m̃ entries, and takes
// O(n+m̃) time. See [MaxTemplates] for a proviso.
func (l *List) Undirect() *List {
	if l.KnownSymmetric() {
		return l
	}
	t := l.Transpose()
	kind, first := number(l.n, func(u int) uint16 { return uint16(l.class[u])<<8 | uint16(t.class[u]) })
	d := draft{n: l.n, kinds: len(first), kind: func(u int) int { return int(kind[u]) }}
	d.template = func(dst bitset.Set, kind int) {
		copy(dst, l.Template(first[kind]).Bits)
		dst.Or(t.Template(first[kind]).Bits)
	}
	set, scratch := bitset.New(l.n), bitset.New(l.n)
	var sorted []int32
	d.row = func(u int) encoded {
		if !l.Long(u) && !t.Long(u) {
			sorted = appendUnionRow(sorted[:0], l, t, u)
			return encoded{sorted: sorted}
		}
		l.NeighborSet(set, u)
		set.Or(t.NeighborBits(u, scratch))
		d.template(scratch, d.kind(u))
		set.Xor(scratch)
		return encoded{bits: set}
	}
	return compose(d, len(l.entries)).DeclareSymmetric()
}

// appendUnionRow appends the vertices at which the union of the sorted rows u
// of a and b departs from the union of their templates.
func appendUnionRow(dst []int32, a, b *List, u int) []int32 {
	x, y := a.sorted(u), b.sorted(u)
	for len(x) > 0 || len(y) > 0 {
		inX := len(y) == 0 || len(x) > 0 && x[0] <= y[0]
		inY := len(x) == 0 || len(y) > 0 && y[0] <= x[0]
		var v int32
		if inX {
			v, x = x[0], x[1:]
		}
		if inY {
			v, y = y[0], y[1:]
		}
		ta, tb := a.Template(u).Bits.Has(int(v)), b.Template(u).Bits.Has(int(v))
		if (ta != inX || tb != inY) != (ta || tb) {
			dst = append(dst, v)
		}
	}
	return dst
}
