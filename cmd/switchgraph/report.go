package main

import (
	"bufio"
	"fmt"
	"math"
	"strconv"
)

// value is a part of a report. A command says what its result is once, in these
// terms, and a [printer] gives it as JSON, text or CSV. Long values are lazy, so
// that a report holds no second copy of a result.
type value interface {
	// writeJSON leaves any error for w's Flush to return.
	writeJSON(w *bufio.Writer)
}

// atom is a value that is one word of text.
type atom interface {
	value
	fmt.Stringer
}

// scalar is an atom with its two spellings.
type scalar struct{ json, text string }

func (s scalar) writeJSON(w *bufio.Writer) { _, _ = w.WriteString(s.json) }
func (s scalar) String() string            { return s.text }

var null = scalar{"null", "none"}

func integer[T int | int64](n T) scalar {
	digits := strconv.FormatInt(int64(n), 10)
	return scalar{digits, digits}
}

func boolean(b bool) scalar {
	if b {
		return scalar{"true", "yes"}
	}
	return scalar{"false", "no"}
}

func memory(bytes int64) scalar { return scalar{integer(bytes).json, formatBytes(bytes)} }

// number is exact in JSON, or null if it is not finite, and has six digits in
// text unless it is whole.
func number(x float64) scalar {
	const exact = 1 << 53
	switch {
	case math.IsInf(x, 0) || math.IsNaN(x):
		return scalar{null.json, fmt.Sprint(x)}
	case x == math.Trunc(x) && math.Abs(x) < exact:
		return integer(int64(x))
	}
	return scalar{strconv.FormatFloat(x, 'g', -1, 64), strconv.FormatFloat(x, 'g', 6, 64)}
}

// label is text, whatever it looks like.
type label string

func (l label) writeJSON(w *bufio.Writer) {
	_, _ = w.Write(appendJSONString(w.AvailableBuffer(), string(l)))
}
func (l label) String() string { return quoteIfNeeded(string(l)) }

// list is an array in JSON. In text, its items must be atoms, and fill lines.
type list struct {
	len  int
	item func(i int) value
}

func listOf(items []value) list { return list{len(items), func(i int) value { return items[i] }} }

func (l list) writeJSON(w *bufio.Writer) {
	_ = w.WriteByte('[')
	for i := range l.len {
		if i > 0 {
			_ = w.WriteByte(',')
		}
		l.item(i).writeJSON(w)
	}
	_ = w.WriteByte(']')
}

// lines is a list that text gives in full, an item a line, for other programs.
type lines struct{ list }

// table is rows of atoms under column names. The last cell may be a list.
type table struct {
	columns []string
	rows    int
	row     func(i int) []value

	// element is a row in JSON. If it is nil, that is an object with the columns
	// as keys.
	element func(i int) value
}

func (t table) writeJSON(w *bufio.Writer) {
	element := t.element
	if element == nil {
		element = func(i int) value {
			r := make(record, len(t.columns))
			for j, cell := range t.row(i) {
				r[j] = field{t.columns[j], cell}
			}
			return r
		}
	}
	list{t.rows, element}.writeJSON(w)
}

// jsonOnly is a value that text leaves out.
type jsonOnly struct{ value }

// record is an object in JSON, with its keys in order. A sheet is never the first.
type record []field

type field struct {
	key   string
	value value
}

func (r record) writeJSON(w *bufio.Writer) {
	_ = w.WriteByte('{')
	for i, f := range r {
		if _, ok := f.value.(sheet); ok {
			continue
		}
		if i > 0 {
			_ = w.WriteByte(',')
		}
		label(f.key).writeJSON(w)
		_ = w.WriteByte(':')
		f.value.writeJSON(w)
	}
	_ = w.WriteByte('}')
}
