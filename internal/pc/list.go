package pc

import (
	"iter"
	"math"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// MaxOrder is the greatest number of vertices in a List.
const MaxOrder = math.MaxInt32 - 64

// List is an immutable simple digraph. It is safe for concurrent use.
type List struct {
	rows
	class     []uint8
	templates []Template
	degree    []int32 // nil when every template is empty or full
	size      int64

	symmetry      atomic.Int32
	transposeOnce sync.Once
	transpose     atomic.Pointer[List]
}

// rows holds the stored entries, which lists may share.
type rows struct {
	n       int
	stored  int64
	start   []int // sorted row u is entries[start[u]:start[u+1]]
	entries []int32
	slot    []int32 // 1 + a bitset row's place in dense; nil if there is none
	dense   []denseRow
}

type denseRow struct {
	bits bitset.Set
	len  int
}

// encoded is a set of vertices in either encoding: the other field is empty.
type encoded struct {
	sorted []int32
	bits   bitset.Set
}

func (e encoded) flipIn(dst bitset.Set) {
	if e.bits != nil {
		dst.Xor(e.bits)
	}
	for _, v := range e.sorted {
		dst.Flip(int(v))
	}
}

func (l *List) encoded(u int) encoded { return encoded{l.sorted(u), l.bitRow(u)} }

// Order returns the number of vertices.
func (l *List) Order() int { return l.n }

// Size returns the number of arcs.
func (l *List) Size() int64 { return l.size }

// Stored returns m̃, the number of stored entries.
func (l *List) Stored() int64 { return l.stored }

// Extent returns n+m̃, which is what a pass over l costs.
func (l *List) Extent() int64 { return int64(l.n) + l.stored }

// Bytes returns the memory that l holds, leaving out a cached transpose.
func (l *List) Bytes() int64 {
	return listBytes(l.n, int64(cap(l.entries)), len(l.dense), len(l.templates), l.Uniform())
}

// Templates returns the templates. They are distinct, and each is in use.
func (l *List) Templates() []Template { return l.templates }

// Class returns the place of u's template in Templates.
func (l *List) Class(u int) int { return int(l.class[u]) }

// Template returns u's template.
func (l *List) Template(u int) *Template { return &l.templates[l.class[u]] }

// sorted returns stored(u) in ascending order, or nothing for a bitset row.
func (l *List) sorted(u int) []int32 { return l.entries[l.start[u]:l.start[u+1]] }

// bitRow returns stored(u) for a bitset row, and nil for a sorted row.
func (l *List) bitRow(u int) bitset.Set {
	if !l.Long(u) {
		return nil
	}
	return l.dense[l.slot[u]-1].bits
}

// RowLen returns the number of entries in stored(u).
func (l *List) RowLen(u int) int {
	if !l.Long(u) {
		return l.start[u+1] - l.start[u]
	}
	return l.dense[l.slot[u]-1].len
}

// Row returns stored(u) in ascending order. A bitset row is spelled out in
// *scratch, and is valid until that is next used.
func (l *List) Row(u int, scratch *[]int32) []int32 {
	if row := l.bitRow(u); row != nil {
		*scratch = row.Append((*scratch)[:0])
		return *scratch
	}
	return l.sorted(u)
}

// Long reports whether stored(u) has over n/32 entries, and so pays for O(n) work.
func (l *List) Long(u int) bool { return l.slot != nil && l.slot[u] != 0 }

// Plain reports whether every template is empty, so that m̃ = m.
func (l *List) Plain() bool {
	return len(l.templates) == 0 || len(l.templates) == 1 && l.templates[0].Len == 0
}

// Uniform reports whether every template is empty or full: l is out-switched.
func (l *List) Uniform() bool { return l.degree == nil }

// Degree returns the number of out-neighbours of u, in O(1) time.
func (l *List) Degree(u int) int {
	switch {
	case l.degree != nil:
		return int(l.degree[u])
	case l.Template(u).Len == 0:
		return l.RowLen(u)
	}
	return l.n - 1 - l.RowLen(u)
}

// Lists reports whether v is in stored(u), in O(log |stored(u)|) time.
func (l *List) Lists(u, v int) bool {
	if row := l.bitRow(u); row != nil {
		return row.Has(v)
	}
	_, found := slices.BinarySearch(l.sorted(u), int32(v))
	return found
}

// HasEdge reports whether there is an arc from u to v, at the cost of Lists.
func (l *List) HasEdge(u, v int) bool {
	return u != v && l.Template(u).Bits.Has(v) != l.Lists(u, v)
}

// Neighbors yields the out-neighbours of u in ascending order.
func (l *List) Neighbors(u int) iter.Seq[int] {
	return func(yield func(int) bool) {
		var it Iterator
		it.Start(l, u)
		for v := it.Next(); v >= 0; v = it.Next() {
			if !yield(v) {
				return
			}
		}
	}
}

// Complement returns the complement of l, which shares l's rows. It takes
// O(n/64) time if l is out-switched, and O(n) if not.
func (l *List) Complement() *List {
	c := &List{
		rows:      l.rows,
		class:     l.class,
		templates: make([]Template, len(l.templates)),
		size:      int64(l.n)*int64(l.n-1) - l.size,
	}
	for i, t := range l.templates {
		members := slices.Clone(t.Bits)
		members.Invert(l.n)
		c.templates[i] = newTemplate(members)
	}
	if l.degree != nil {
		c.degree = make([]int32, l.n)
		for u, d := range l.degree {
			c.degree[u] = int32(l.n-1) - d
		}
	}
	c.symmetry.Store(l.symmetry.Load())
	return c
}
