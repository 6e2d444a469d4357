package pc

import (
	"encoding/binary"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// FromFunc returns the list with an arc wherever adjacent is true: its minimum
// out-switched form, or its minimum in-switched form if that is smaller. It
// holds little more than the result.
//
// Which columns to switch is known only after the last row. So it writes the
// out-switched form while it counts the columns, drops that form if it falls
// well behind, and goes over the rows again if it has to.
func FromFunc(n int, adjacent func(u, v int) bool) *List {
	w, row, inDegree := NewOutWriter(n), bitset.New(n), make([]int32, n)
	var outStored int64
	for u := range n {
		fillRow(row, n, u, adjacent)
		degree := 0
		for v := range row.All() {
			inDegree[v]++
			degree++
		}
		outStored += int64(min(degree, n-1-degree))
		if w != nil && u%64 == 63 && outStored > MinorityCells(inDegree, u+1)/8*9+16*int64(n) {
			w = nil
		}
		if w != nil {
			w.Bits(Plain, row)
		}
	}

	columns := bitset.New(n)
	switch {
	case MinorityCells(inDegree, n-1) < outStored:
		for v, degree := range inDegree {
			if int(degree) > (n-1)/2 {
				columns.Add(v)
			}
		}
		w = newWriter(n, []bitset.Set{columns})
	case w != nil:
		return w.List()
	default:
		w = NewOutWriter(n)
	}
	return writeFunc(w, columns, adjacent)
}

// SymmetricFromFunc is FromFunc for a function that should be symmetric, whose
// two forms are then equally small. It calls adjacent once for each pair, and
// the result is known to be symmetric if it is.
func SymmetricFromFunc(n int, adjacent func(u, v int) bool) *List {
	l := writeFunc(NewOutWriter(n), bitset.New(n), adjacent)
	l.Symmetric()
	return l
}

// MinorityCells returns the entries that lines of the given length and degrees
// take when each is stored as its ones or its zeros, whichever are fewer.
func MinorityCells(degrees []int32, length int) int64 {
	var cells int64
	for _, d := range degrees {
		cells += int64(min(int(d), length-int(d)))
	}
	return cells
}

// writeFunc writes every row against w's first template, which is given.
func writeFunc(w *Writer, template bitset.Set, adjacent func(u, v int) bool) *List {
	n := w.rows.n
	row := bitset.New(n)
	for u := range n {
		fillRow(row, n, u, adjacent)
		row.Xor(template)
		w.Bits(0, row)
	}
	return w.List()
}

func fillRow(row bitset.Set, n, u int, adjacent func(u, v int) bool) {
	for w := range row {
		row[w] = AskWord(u, w<<6, min(w<<6+64, n), adjacent)
	}
}

// AskWord returns the answers of adjacent(u, v), for each v ≠ u from begin up to
// end, as bit v%64 of a word. It does not branch on them: they may be random.
func AskWord(u, begin, end int, adjacent func(u, v int) bool) (word uint64) {
	var answers [64]uint8
	for v := begin; v < end; v++ {
		if v == u {
			continue
		}
		var answer uint8
		if adjacent(u, v) {
			answer = 1
		}
		answers[v&63] = answer
	}
	for at := 0; at < 64; at += 8 { // the product gathers eight bytes into its top one
		word |= binary.LittleEndian.Uint64(answers[at:]) * 0x0102040810204080 >> 56 << at
	}
	return word
}
