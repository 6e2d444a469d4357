package pc

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Recode returns l's graph with row u stored against templates[class[u]]. It
// keeps templates, and takes time linear in n and the m̃ of both lists.
func (l *List) Recode(templates []bitset.Set, class []uint8) (*List, error) {
	w, err := NewWriter(l.n, templates)
	if err != nil {
		return nil, err
	}
	return l.recodeInto(w, func(u int) int { return int(class[u]) }), nil
}

// OutStored returns the m̃ of l's minimum out-switched form, in O(n) time.
func (l *List) OutStored() int64 {
	var stored int64
	for u := range l.n {
		d := l.Degree(u)
		stored += int64(min(d, l.n-1-d))
	}
	return stored
}

// MinOut returns the minimum out-switched form of l, which may be l. It takes
// time linear in n and the m̃ of both lists.
func (l *List) MinOut() *List {
	if l.Uniform() && l.stored == l.OutStored() {
		return l
	}
	return l.recodeInto(NewOutWriter(l.n), func(u int) int {
		if 2*l.Degree(u) >= l.n {
			return Switched
		}
		return Plain
	})
}

func (l *List) recodeInto(w *Writer, class func(u int) int) *List {
	recoded := l.draft().writeTo(w, class)
	recoded.symmetry.Store(l.symmetry.Load())
	return recoded
}

// Difference returns a pair that is an arc in just one of a and b, which have
// the same order, if there is such a pair. It takes time linear in n and the m̃
// of both lists.
func Difference(a, b *List) (u, v int, found bool) {
	r := newRecoder(a.draft(), b.TemplateSets())
	var scratch, differing []int32
	for u := range a.n {
		if row := r.row(u, b.Class(u)); row.bits != nil {
			copy(r.set, row.bits)
			b.FlipStored(r.set, u)
			differing = r.set.Append(differing[:0])
		} else {
			differing = AppendXor(differing[:0], row.sorted, b.Row(u, &scratch))
		}
		for _, v := range differing {
			if int(v) != u {
				return u, int(v), true
			}
		}
	}
	return 0, 0, false
}

// draft describes a graph as a list does, but with any number of templates.
type draft struct {
	n, kinds int
	kind     func(u int) int
	template func(dst bitset.Set, kind int) // overwrites dst
	row      func(u int) encoded            // may hold u, and be scratch space
}

func (l *List) draft() draft {
	return draft{l.n, len(l.templates), l.Class, func(dst bitset.Set, c int) { copy(dst, l.templates[c].Bits) }, l.encoded}
}

// writeTo returns d's graph with row u stored against w's template class(u).
func (d draft) writeTo(w *Writer, class func(u int) int) *List {
	r := newRecoder(d, w.templates)
	for u := range d.n {
		c := class(u)
		w.write(c, r.row(u, c))
	}
	return w.List()
}

// recoder restates the rows of a draft against other templates. The new row is
// the old one, flipped where the two templates differ. So a large difference
// means that one of the two rows is large enough to pay for it.
type recoder struct {
	from    draft
	to      []bitset.Set
	changes [][]templateChange // by kind, those met so far
	sorted  []int32
	set     bitset.Set
}

type templateChange struct {
	class  int
	large  bool
	sorted []int32 // where the templates differ, unless that is large
}

func newRecoder(from draft, to []bitset.Set) *recoder {
	return &recoder{from: from, to: to, changes: make([][]templateChange, from.kinds), set: bitset.New(from.n)}
}

// row returns row u against the given template. It may hold u, and is read only.
func (r *recoder) row(u, class int) encoded {
	kind, row := r.from.kind(u), r.from.row(u)
	i := slices.IndexFunc(r.changes[kind], func(c templateChange) bool { return c.class == class })
	if i < 0 {
		change := templateChange{class: class, large: r.differ(kind, class).Count() > SortedLimit(r.from.n)}
		if !change.large {
			change.sorted = r.set.Append(nil)
		}
		i, r.changes[kind] = len(r.changes[kind]), append(r.changes[kind], change)
	}
	switch change := &r.changes[kind][i]; {
	case !change.large && len(change.sorted) == 0:
		return row
	case change.large || row.bits != nil:
		row.flipIn(r.differ(kind, class))
		return encoded{bits: r.set}
	default:
		r.sorted = AppendXor(r.sorted[:0], row.sorted, change.sorted)
		return encoded{sorted: r.sorted}
	}
}

func (r *recoder) differ(kind, class int) bitset.Set {
	r.from.template(r.set, kind)
	r.set.Xor(r.to[class])
	return r.set
}

// AppendXor appends to dst the vertices in just one of a and b. Both ascend
// strictly, and so does what is appended.
func AppendXor(dst, a, b []int32) []int32 {
	dst = slices.Grow(dst, len(a)+len(b))
	for len(a) > 0 && len(b) > 0 {
		switch {
		case a[0] < b[0]:
			dst, a = append(dst, a[0]), a[1:]
		case b[0] < a[0]:
			dst, b = append(dst, b[0]), b[1:]
		default:
			a, b = a[1:], b[1:]
		}
	}
	return append(append(dst, a...), b...)
}
