package table

import (
	"bytes"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// This file is about tables whose cells are set apart by blanks, though their labels may
// hold blanks too. A label is then all that stands before the values.

// size returns n if a row is "n" or "n m" and n is at least 2, and else 0. Mash indents
// its size with a tab.
func size(r row) int {
	if len(r.Row) > 2 || !isDigits(r.Row[len(r.Row)-1]) {
		return 0
	}
	if n, _ := text.Integer(r.Row[r.start()].Text); n > 1 {
		return int(min(n, build.MaxSmall))
	}
	return 0
}

func valuesAtEnd(r row) (n int) {
	for n < len(r.Row) && r.Row[len(r.Row)-1-n].IsValue() {
		n++
	}
	return n
}

func fewestValues(rows []row) int {
	return valuesAtEnd(slices.MinFunc(rows, func(a, b row) int { return valuesAtEnd(a) - valuesAtEnd(b) }))
}

func isBlankPHYLIP(t *sample) bool {
	top, rows := t.rows[0], t.rows[1:]
	if t.Delimiter != ' ' || len(top.Row) > 1 || size(top) == 0 {
		return false
	}
	if isEven(rows) && rows[0].width <= size(top) { // edges or a matrix, below their count
		return false
	}
	return slices.ContainsFunc(rows, func(r row) bool {
		named := isWord(r.Row[0]) || isDigits(r.Row[0]) && holds(r.At(2), '.')
		return named && valuesAtEnd(r) > 1
	})
}

// joinPHYLIP joins the lines of each row, if they are wrapped, and the words of its name.
func joinPHYLIP(t *sample) {
	if !t.rows[1].indented {
		t.wrapped = true
		t.take(t.cutBy(' '))
	}
	t.joinLabels(size(t.rows[0]), t.rows[1:])
}

// hasIndexName reports whether the second row is one word, where pandas prints the name
// of the index.
func (t *sample) hasIndexName() bool { return len(t.rows[1].Row) == 1 }

func (t *sample) printedRows() []row {
	if t.hasIndexName() {
		return t.rows[2:]
	}
	return t.rows[1:]
}

// isPrinted leaves the tables that blanks cut rightly as they are.
func isPrinted(t *sample) bool {
	if t.Delimiter != ' ' || len(t.rows) < 3 || fewestValues(t.printedRows()) < 2 {
		return false
	}
	top, rows := t.rows[0], t.printedRows()
	if t.hasIndexName() {
		return isWord(t.rows[1].Row[0])
	}
	if !every(rows, func(r row) bool { return isWord(r.Row[0]) }) {
		return false
	}
	if !top.indented {
		return relates(t) && !isEven(rows)
	}
	return !isEven(rows) || !slices.Contains([]int{top.width, top.width + 1}, rows[0].width)
}

func joinPrinted(t *sample) {
	top, rows := t.rows[0], t.printedRows()
	values := fewestValues(rows)
	if every(rows, func(r row) bool { return sameText(r.Row[0], rows[0].Row[0]) }) {
		values-- // as in "Sample 1"
	}
	t.printed = top.indented || t.hasIndexName() || valuesAtEnd(top) == 0
	t.rows = append(t.rows[:1], rows...)
	if t.printed {
		t.joinLabels(values, t.rows[1:])
	} else {
		t.joinLabels(values, t.rows)
	}
}

// doubtPrintedNames warns if the header could not be cut, unless the labels stand in for it.
func doubtPrintedNames(t *sample) *text.Error {
	if t.Names != nil || t.Shape != Matrix || t.values().isRegular() || hasGivenColumns(t) {
		return nil
	}
	return text.At(t.top.line, "passed over the header, whose names hold blanks; save the table as CSV to keep them")
}

func (t *sample) joinLabels(values int, rows []row) {
	t.spaced = values
	for i := range rows {
		rows[i].Row = joinLabel(rows[i].Row, values)
		rows[i].width = len(rows[i].Row)
	}
}

// joinLabel returns the row with one cell for what is before at most that many values.
func joinLabel(r text.Row, values int) text.Row {
	end := len(r) - values
	for i := max(end, 0); isWord(r.At(i)); i++ {
		end = i + 1
	}
	if end < 2 {
		return r
	}
	words := make([][]byte, end)
	for i := range words {
		words[i] = r[i].Text
	}
	r[end-1] = text.Cell{Text: bytes.Join(words, []byte(" "))}
	return r[end-1:]
}
