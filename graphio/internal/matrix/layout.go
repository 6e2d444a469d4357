package matrix

import (
	"bytes"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// layout says where a matrix's labels and values are.
type layout struct {
	title        int        // rows above the matrix
	size         int64      // the rows that the title counts, or 0
	header       bool       // the first row labels the columns
	corner       bool       // and starts with a cell that labels none
	placeholders bool       // and is R's V1, V2, ..., which leaves the naming to the rows
	labelled     bool       // the first column labels the rows
	guessed      bool       // labels of numbers could be values
	declared     build.Kind // by the corner
	shape        shape
	gap          int // 1 if a triangle lacks the diagonal
}

// shape says which cells the rows hold.
type shape int

const (
	full  shape = iota
	lower       // each row is a cell longer
	upper       // each row is a cell shorter
)

// block is a sample, as a matrix's values under their layout.
type block struct {
	*table.Sample
	layout
	first   text.Row
	body    []text.Row // with any labels
	values  []text.Row // without
	columns int
}

// newBlock works out the layout of a sample that has rows.
func newBlock(s *table.Sample) *block {
	b := &block{Sample: s}
	if b.size = sizeRow(s); b.size > 0 {
		b.title = 1
	} else if staircase(s, 0) == full {
		b.title = titleRows(s)
	}
	b.first, b.body = s.Rows[b.title], s.Rows[b.title:]
	if b.header = b.hasHeader(); b.header {
		b.body = b.body[1:]
	}
	b.findLabels()
	start := len(s.Rows) - len(b.body)
	for i, row := range b.body {
		width := s.Width(start + i)
		if b.labelled {
			row, width = row[1:], width-1
		}
		b.values, b.columns = append(b.values, row), max(b.columns, width)
	}
	b.findShape(start)
	return b
}

// sizeRow returns n if the first row is "n" or "n columns", and else 0.
func sizeRow(s *table.Sample) int64 {
	first := s.Rows[0]
	if len(s.Rows) < 3 || len(first) > 2 || s.Header == build.HeaderNone || s.Header == build.HeaderNames {
		return 0
	}
	rows, _ := text.Integer(first[0].Text)
	columns, _ := text.Integer(first[len(first)-1].Text)
	if rows < 2 || len(first) == 2 && (columns < 3 || columns != int64(s.Width(1))) {
		return 0
	}
	return rows
}

// staircase returns the shape of the rows from the given one.
func staircase(s *table.Sample, from int) shape {
	if len(s.Rows)-from < 3 {
		return full
	}
	step := s.Width(from+1) - s.Width(from)
	for i := from + 1; i < len(s.Rows); i++ {
		if s.Width(i)-s.Width(i-1) != step {
			return full
		}
	}
	if step == 1 && s.Width(from) <= 2 {
		return lower
	} else if step == -1 && s.Widths[from+1] < s.Widths[from] {
		return upper
	}
	return full
}

// titleRows counts the rows of words above a matrix and its header.
func titleRows(s *table.Sample) (count int) {
	const most = 3
	for ; count < most && count+2 < len(s.Rows); count++ {
		row, next := s.Rows[count], s.Rows[count+1]
		if row[0].IsValue() || table.CornerKind(row) != "" || len(row) > 1 && row[1:].All(text.Cell.IsValue) {
			break
		}
		more := s.Widths[count+1] - s.Widths[count]
		if len(row) > 1 && !next[0].Empty() && next[1:].All(text.Cell.IsValue) && (more == 0 || more == 1 || len(next) <= 2 && len(row) > 2 && staircase(s, count+1) == lower) {
			break // the header
		}
	}
	return count
}

// hasHeader reports whether the first row cannot be values of the body's matrix.
func (b *block) hasHeader() bool {
	first, below := b.first, b.body[1:]
	switch {
	case b.Header != "":
		return b.Header == build.HeaderNames
	case table.CornerKind(first) != "", !first[1:].All(text.Cell.IsValue):
		return true
	case !table.Distinct(first[1:]):
		return false
	case first[0].Empty() && echoes(first[1:], below), b.ShortHeader(b.title) && echoes(first, below):
		return true
	case len(first) < 3 || len(below) == 0:
		return first[0].Empty()
	case first[0].Empty(): // a corner, or a blank diagonal
		return len(first) == 3 && !first.All(table.IsBit) || !below[0].At(1).Empty()
	case table.IsWord(first[0]) && echoes(first[1:], below):
		return true
	}
	b.guessed = b.numbersLabel(first, table.Column(b.body, 0), below, b.Whole && len(below) == b.Width(b.title))
	return b.guessed
}

// numbersLabel reports whether a line of numbers along one side holds labels.
// across is the line that it would mirror as values, and rest the values beyond it.
// extra says that the matrix is square without it.
func (b *block) numbersLabel(line, across text.Row, rest []text.Row, extra bool) bool {
	if len(line) < 3 || !line.All(text.Cell.IsInteger) || !table.Distinct(line) {
		return false
	}
	bits := table.Most(rest, func(row text.Row) bool { return len(row) > 0 && row.All(table.IsBit) })
	sparse := table.Most(rest, func(row text.Row) bool { return 2*table.Count(row, table.IsBit) > len(row) })
	mirrored := slices.EqualFunc(line[:min(len(line), len(across))], across[:min(len(line), len(across))], sameValue)
	return !mirrored && (bits && !table.IsBit(line[2]) || sparse && len(line) > 7 || extra || table.NumbersAbove(line, rest))
}

func sameValue(a, b text.Cell) bool {
	x, _ := a.Value()
	y, _ := b.Value()
	return math.Abs(x-y) <= 1e-9*math.Abs(x) || x == y || math.IsNaN(x) && math.IsNaN(y)
}

// findLabels settles the first column, and the corner above it.
func (b *block) findLabels() {
	names, kind := table.Column(b.body, 0), table.CornerKind(b.first)
	words := table.Most(names, table.IsWord) || len(names) > 0 && table.IsWord(names[0])
	var rest []text.Row
	for _, row := range b.body {
		rest = append(rest, row[1:])
	}
	switch {
	case !b.header:
		b.guessed = !words && b.numbersLabel(names, b.first, rest, b.Whole && len(b.body) == b.Width(b.title)-1)
		b.labelled = words || b.guessed
	case b.ShortHeader(b.title), !b.first[0].Empty() && len(b.body) > 0 && len(b.body[0]) == len(b.first)+1, echoes(b.first, b.body) && words:
		b.labelled = true
	case b.first[0].Empty(), kind != "", words, len(b.body) > 1 && echoes(b.first[1:], b.body),
		table.IsWord(b.first[0]) && b.numbersLabel(names, nil, rest, b.Whole && len(b.body) == b.Width(b.title)-1):
		b.labelled, b.corner, b.declared = true, true, kind
	}
	heads := b.heads()
	b.placeholders = b.header && b.labelled && kind == "" && len(b.body) > 0 && table.Counts(names) && string(names[0].Text) == "1" &&
		(string(heads.At(0).Text) == "V1" || string(heads.At(0).Text) == "X1")
}

// heads returns the labels of the columns, under a header.
func (b *block) heads() text.Row {
	if b.corner {
		return b.first[1:]
	}
	return b.first
}

// findShape takes the body, which starts at a row of the sample, for a triangle if
// its rows grow or shrink by one. Labels tell whether it holds the diagonal, and
// else whether that would be constant.
func (b *block) findShape(start int) {
	if b.shape = staircase(b.Sample, start); b.shape == full {
		return
	}
	diagonal := func(row text.Row) text.Cell {
		if b.shape == upper {
			return row.At(0)
		}
		return row.At(max(len(row)-1, 0))
	}
	constant := table.Count(b.values, func(row text.Row) bool { return isNear(diagonal(row), diagonal(b.values[0])) }) == len(b.values)
	switch {
	case b.shape == lower && b.labelled:
		b.gap = 1 - len(b.values[0])
	case b.shape == upper && b.header:
		b.gap = min(max(len(b.heads())-len(b.values[0]), 0), 1)
	case b.shape == lower && len(b.values[0]) > 1:
		b.shape = full
	case !constant:
		b.gap = 1
	}
}

// isNear is sameValue, with room for the noise that rounding leaves on a diagonal.
func isNear(a, b text.Cell) bool {
	x, _ := a.Value()
	y, _ := b.Value()
	return sameValue(a, b) || math.Abs(x-y) < 1e-6
}

// echoes reports whether the rows start with the labels, as far as both go.
func echoes(labels text.Row, rows []text.Row) bool {
	for i := range min(len(labels), len(rows)) {
		if !bytes.Equal(labels[i].Text, rows[i][0].Text) {
			return false
		}
	}
	return len(labels) > 0 && len(rows) > 0
}
