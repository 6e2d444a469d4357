package pc

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// The classes of an out-switched Writer.
const (
	Plain    = 0 // the row lists neighbours
	Switched = 1 // the row lists non-neighbours
)

// Writer makes a List from its stored rows, given in order from row 0. It
// chooses each row's encoding, drops a row's own vertex, and copies what it is
// given.
type Writer struct {
	rows      rows
	class     []uint8
	templates []bitset.Set
	minimize  bool
	scratch   bitset.Set
}

// NewWriter returns a Writer for n rows that are stored against templates,
// which it keeps.
func NewWriter(n int, templates []bitset.Set) (*Writer, error) {
	if _, _, err := Parts(n, templates); err != nil {
		return nil, err
	}
	return newWriter(n, templates), nil
}

// NewOutWriter returns a Writer of the minimum out-switched form. Each row is
// given as Plain or Switched, and is kept as whichever is shorter.
func NewOutWriter(n int) *Writer { return newOutWriterOver(emptyRows(n)) }

func newWriter(n int, templates []bitset.Set) *Writer { return newWriterOver(emptyRows(n), templates) }

func emptyRows(n int) rows { return rows{n: n, start: make([]int, 1, n+1)} }

// newWriterOver returns a Writer that writes over the memory of r. No row grows
// as it is written, so r's own rows may be its input if they are read in order.
func newWriterOver(r rows, templates []bitset.Set) *Writer {
	r.start, r.entries = r.start[:1], r.entries[:0]
	return &Writer{rows: r, class: make([]uint8, 0, r.n), templates: templates, scratch: bitset.New(r.n)}
}

func newOutWriterOver(r rows) *Writer {
	w := newWriterOver(r, []bitset.Set{Plain: bitset.New(r.n), Switched: bitset.Full(r.n)})
	w.minimize = true
	return w
}

// SortedLimit returns the most entries that a sorted row holds in a list of n
// vertices. One more, and a bitset is smaller.
func SortedLimit(n int) int { return 2 * bitset.Words(n) }

// Reserve makes room for the given number of entries in sorted rows.
func (w *Writer) Reserve(entries int) { w.rows.entries = slices.Grow(w.rows.entries, entries) }

// Sorted writes the next row from its entries, which ascend strictly. It takes
// O(len(entries)) time.
func (w *Writer) Sorted(class int, entries []int32) {
	r := &w.rows
	if len(entries) > SortedLimit(r.n) || w.minimize && 2*len(entries) >= r.n {
		clear(w.scratch)
		for _, v := range entries {
			w.scratch.Add(int(v))
		}
		w.writeScratch(class)
		return
	}
	u, before := int32(len(w.class)), len(r.entries)
	for _, v := range entries {
		if v != u {
			r.entries = append(r.entries, v)
		}
	}
	w.endRow(class, len(r.entries)-before)
}

// Bits writes the next row from the set of its entries, in O(n/64) time and
// O(1) for each entry of a sorted result.
func (w *Writer) Bits(class int, entries bitset.Set) {
	copy(w.scratch, entries)
	w.writeScratch(class)
}

func (w *Writer) write(class int, row encoded) {
	if row.bits != nil {
		w.Bits(class, row.bits)
	} else {
		w.Sorted(class, row.sorted)
	}
}

func (w *Writer) writeScratch(class int) {
	r, u := &w.rows, len(w.class)
	w.scratch.Remove(u)
	count := w.scratch.Count()
	if w.minimize && 2*count >= r.n {
		w.scratch.Invert(r.n)
		w.scratch.Remove(u)
		class, count = class^Switched, r.n-1-count
	}
	if count <= SortedLimit(r.n) {
		r.entries = w.scratch.Append(r.entries)
	} else {
		if r.slot == nil {
			r.slot = make([]int32, r.n)
		}
		r.dense = append(r.dense, denseRow{slices.Clone(w.scratch), count})
		r.slot[u] = int32(len(r.dense))
	}
	w.endRow(class, count)
}

func (w *Writer) endRow(class, count int) {
	w.rows.stored += int64(count)
	w.rows.start = append(w.rows.start, len(w.rows.entries))
	w.class = append(w.class, uint8(class))
}

// List returns the list, once all n rows are written. It takes O(n+m̃) time and
// ends the Writer's use.
func (w *Writer) List() *List {
	r := w.rows
	if len(w.class) != r.n {
		panic("pc: wrong number of rows written")
	}
	if cap(r.entries)-len(r.entries) > len(r.entries)/16 {
		r.entries = append(make([]int32, 0, len(r.entries)), r.entries...)
	}
	return newList(r, w.templates, w.class)
}
