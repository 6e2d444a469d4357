package pc

import "github.com/switchgraph/switchgraph/internal/bitset"

// Shape is a list without its entries: row u has Len[u] of them, against
// Templates[Class[u]]. The templates are within [MaxTemplates].
type Shape struct {
	Templates []bitset.Set
	Class     []uint8
	Len       []int32

	// Degree, if not nil, is each row's number of neighbours. That spares
	// [Frame.List] a pass over all the entries, which could not be cancelled.
	Degree []int32
}

// OutShape returns the shape of the minimum out-switched list with the given
// degrees, whose classes are Plain and Switched.
func OutShape(degrees []int32) Shape {
	n := len(degrees)
	s := Shape{Templates: []bitset.Set{Plain: bitset.New(n), Switched: bitset.Full(n)}, Class: make([]uint8, n), Len: make([]int32, n)}
	for u, d := range degrees {
		if s.Len[u] = d; 2*int(d) >= n {
			s.Class[u], s.Len[u] = Switched, int32(n-1)-d
		}
	}
	return s
}

// RowBytes returns the memory of a row's entries in a list of n vertices.
func RowBytes(n, entries int) int64 { return 4 * int64(min(entries, SortedLimit(n))) }

// Bytes returns the memory of the entries and the templates.
func (s Shape) Bytes() int64 {
	n := len(s.Len)
	bytes := int64(len(s.Templates)) * RowBytes(n, n)
	for _, entries := range s.Len {
		bytes += RowBytes(n, int(entries))
	}
	return bytes
}

// Frame makes a List of a known Shape. Unlike a Writer it takes all the memory
// at once and no more, and its rows may be filled in any order and concurrently.
type Frame struct {
	rows  rows
	shape Shape
}

// NewFrame returns a Frame with rows to fill. It keeps s. If room is not nil and
// room[u] is not either, that is the memory for row u, which is a bitset row.
func NewFrame(s Shape, room []bitset.Set) *Frame {
	n := len(s.Len)
	r := rows{n: n, start: make([]int, n+1)}
	var dense, lacking int
	for u, entries := range s.Len {
		r.stored += int64(entries)
		if r.start[u+1] = r.start[u]; int(entries) <= SortedLimit(n) {
			r.start[u+1] += int(entries)
		} else if dense++; room == nil || room[u] == nil {
			lacking++
		}
	}
	r.entries = make([]int32, r.start[n])
	if dense > 0 {
		r.slot, r.dense = make([]int32, n), make([]denseRow, 0, dense)
	}
	words := bitset.Words(n)
	more := make(bitset.Set, lacking*words)
	for u, entries := range s.Len {
		if int(entries) <= SortedLimit(n) {
			continue
		}
		row := denseRow{len: int(entries)}
		if room != nil && room[u] != nil {
			row.bits = room[u]
		} else {
			row.bits, more = more[:words:words], more[words:]
		}
		r.dense = append(r.dense, row)
		r.slot[u] = int32(len(r.dense))
	}
	return &Frame{r, s}
}

// Sorted fills row u from its entries, which ascend strictly, lack u, and are at
// most [SortedLimit].
func (f *Frame) Sorted(u int, entries []int32) {
	copy(f.rows.entries[f.rows.start[u]:f.rows.start[u+1]], entries)
}

// Bits fills row u from the set of its entries, which lacks u.
func (f *Frame) Bits(u int, entries bitset.Set) {
	if r := &f.rows; r.slot != nil && r.slot[u] != 0 {
		copy(r.dense[r.slot[u]-1].bits, entries)
	} else {
		entries.Append(r.entries[r.start[u]:r.start[u]:r.start[u+1]])
	}
}

// List returns the list, once every row is filled.
func (f *Frame) List() *List {
	s := f.shape
	if s.Degree == nil {
		return newList(f.rows, s.Templates, s.Class)
	}
	l := newList(rows{n: f.rows.n, start: make([]int, f.rows.n+1)}, s.Templates, s.Class)
	l.rows, l.size = f.rows, 0
	if !l.Uniform() {
		l.degree = s.Degree
	}
	for _, degree := range s.Degree {
		l.size += int64(degree)
	}
	return l
}
