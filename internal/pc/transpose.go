package pc

import "github.com/switchgraph/switchgraph/internal/bitset"

// What is known of a list's symmetry.
const (
	unchecked int32 = iota
	symmetric
	asymmetric
)

// DeclareSymmetric records that l is symmetric, which the caller knows by
// construction, and returns l.
func (l *List) DeclareSymmetric() *List {
	l.symmetry.Store(symmetric)
	return l
}

// KnownSymmetric reports whether l was declared or found to be symmetric.
func (l *List) KnownSymmetric() bool { return l.symmetry.Load() == symmetric }

// Symmetric reports whether every arc has its reverse. The first call may take
// O(n+m̃) time and O(n) memory.
func (l *List) Symmetric() bool {
	if l.symmetry.Load() == unchecked {
		found := asymmetric
		if l.isSymmetric() {
			found = symmetric
		}
		l.symmetry.Store(found)
	}
	return l.KnownSymmetric()
}

// OneWayArc returns an arc whose reverse is missing, if there is one, in O(n+m̃)
// time. Only then does it make a transpose.
func (l *List) OneWayArc() (u, v int, found bool) {
	if l.Symmetric() {
		return 0, 0, false
	}
	u, v, _ = Difference(l, l.Columns())
	if !l.HasEdge(u, v) {
		u, v = v, u
	}
	return u, v, true
}

// Transpose returns l with every arc reversed, and the same list on every call.
// That is l itself if l is known to be symmetric at the first call, which
// otherwise takes O(n+m̃) time.
func (l *List) Transpose() *List {
	l.transposeOnce.Do(func() {
		t := l.knownTranspose()
		if t == nil {
			t = l.Columns()
			t.transpose.Store(l)
		}
		l.transpose.Store(t)
	})
	return l.transpose.Load()
}

// knownTranspose returns the transpose if it is at hand, and else nil.
func (l *List) knownTranspose() *List {
	if t := l.transpose.Load(); t != nil || !l.KnownSymmetric() {
		return t
	}
	return l
}

// Columns returns a new transpose of l, whose stored rows are exactly l's
// stored columns. It takes O(n+m̃) time.
func (l *List) Columns() *List {
	part, lowest := l.Parts()
	templates := make([]bitset.Set, len(lowest))
	for p, v := range lowest {
		templates[p] = bitset.New(l.n)
		for u := 0; u < l.n && !l.Plain(); u++ {
			if l.Template(u).Bits.Has(v) {
				templates[p].Add(u)
			}
		}
	}
	if l.stored > int64(l.n)*int64(SortedLimit(l.n)) {
		return l.columnsByBlocks(templates, part)
	}
	return l.columnsByEntries(templates, part)
}

func (l *List) columnsByBlocks(templates []bitset.Set, part []uint8) *List {
	m := bitset.NewMatrix(l.n)
	for u := range l.n {
		l.FlipStored(m.Row(u), u)
	}
	m.Transpose()
	w := newWriter(l.n, templates)
	for v, p := range part {
		w.Bits(int(p), m.Row(v))
	}
	return w.List()
}

func (l *List) columnsByEntries(templates []bitset.Set, part []uint8) *List {
	start := make([]int, l.n+2)
	for _, v := range l.entries {
		start[v+2]++
	}
	for _, row := range l.dense {
		for v := range row.bits.All() {
			start[v+2]++
		}
	}
	accumulate(start)
	entries, end := make([]int32, l.stored), start[1:]
	var scratch []int32
	for u := range l.n {
		for _, v := range l.Row(u, &scratch) {
			entries[end[v]] = int32(u)
			end[v]++
		}
	}

	w, begin := newWriterOver(rows{n: l.n, start: start, entries: entries}, templates), 0
	for v, p := range part {
		column := entries[begin:end[v]]
		begin = end[v]
		w.Sorted(int(p), column)
	}
	return w.List()
}
