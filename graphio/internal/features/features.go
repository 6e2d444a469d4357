// Package features reads a table of measurements, and joins the rows that a
// measure relates.
package features

import (
	"slices"
	"strconv"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

const (
	chunkValues = 1 << 14
	rowBytes    = 48
	namedRows   = 5 // of those that have no measure; the rest are counted
)

// reader collects the rows of a table.
type reader struct {
	*build.Parser
	layout
	rows  [][]float64
	chunk []float64 // whose spare room takes the next row

	labels   *build.Namer // nil unless the first cells can be labels
	keys     []int32
	unusable []unusableRow
	skipped  int // rows that are unusable
}

type unusableRow struct {
	number int
	line   int64
	first  string
	cause  error
}

// Read returns the graph on a table's rows, or nil if there is no table.
func Read(p *build.Parser) *build.Graph {
	s := table.Take(p)
	if len(s.Rows) == 0 {
		return nil
	}
	r := &reader{Parser: p, layout: findLayout(p, s)}
	if err := p.Relate.CheckWidth(len(r.features)); err != nil {
		panic(text.At(0, "%w", err).Try(text.SettingColumns, ""))
	}
	if !slices.Contains(r.features, 0) {
		r.labels = p.NewEdges("").Left
	}
	t := s.Open(p, max(r.start-1, 0), nil)
	if t.Columns, t.TakeSigned = s.Widths[max(r.start-1, 0)], r.start > 0 && r.labels != nil; r.start > 0 {
		t.Row()
	}
	for row := table.Next(t); row != nil; row = table.Next(t) {
		r.readRow(row, t)
	}
	table.NoteSigned(p, t)
	names, rows := r.inOrder()
	r.noteUnusable()
	l, err := p.Control.Relate(rows, len(r.features), p.Relate, *p.Bound)
	return build.Derived(names, l, err)
}

func (r *reader) readRow(row text.Row, t *text.Table) {
	if len(row) > r.width || t.Width < r.width && t.Delimiter == ' ' {
		panic(text.At(t.Line, "row has %s, but the table has %s", text.Counted(len(row), "cell"), text.Counted(r.width, "column")))
	}
	if d := len(r.features); cap(r.chunk)-len(r.chunk) < d {
		r.chunk = make([]float64, 0, max(d, min(chunkValues, d*len(r.rows))))
	}
	r.Hold(rowBytes + 8*int64(len(r.features)))
	start := len(r.chunk)
	for _, j := range r.features {
		value, ok := row.At(j).Value()
		if !ok {
			panic(text.At(t.Line, "%s in column %d is not a number", text.Quote(row[j].Text), j+1).Try(text.SettingColumns, ""))
		}
		r.chunk = append(r.chunk, value)
	}
	r.rows = append(r.rows, r.chunk[start:])
	r.AllowNodes(int64(len(r.rows)))
	if err := r.Relate.CheckRow(r.chunk[start:]); err != nil {
		if r.skipped++; r.skipped <= namedRows {
			r.unusable = append(r.unusable, unusableRow{len(r.rows), t.Line, string(row[0].Text), err})
		}
	}
	if r.labels != nil && row[0].Empty() {
		r.numberRows(t.Line, "the first cell is empty")
	} else if r.labels != nil {
		r.keys = append(r.keys, r.labels.Keep(r.labels.CellKey(row[0])))
	}
}

func (r *reader) numberRows(line int64, cause string) {
	r.labels = nil
	r.Note(text.At(line, "%s, so the rows are labelled by number, from 1", cause))
}

// inOrder returns the labels, and the rows in the labels' order.
func (r *reader) inOrder() (*build.Labels, [][]float64) {
	n := len(r.rows)
	names := build.Numbered(1, n)
	if r.labels != nil {
		if found := r.labels.Finish(r.NewEdges("")); found.Len() == n {
			names = found
		} else {
			r.numberRows(0, "the first column has repeats")
		}
	}
	if r.labels == nil {
		return names, r.rows
	}
	rows := make([][]float64, n)
	for i, row := range r.rows {
		rows[r.labels.Vertex(r.keys[i])] = row
	}
	return names, rows
}

// noteUnusable names the rows for which the measure is not defined.
func (r *reader) noteUnusable() {
	for _, row := range r.unusable {
		name := strconv.Itoa(row.number)
		if r.labels != nil {
			name = text.Quote(row.first)
		}
		r.Note(text.At(row.line, "row %s %v, so %s gives it no edges", name, row.cause, r.Relate))
	}
	if more := r.skipped - len(r.unusable); more > 0 {
		r.Note(text.At(0, "%s is likewise not defined for %s", r.Relate, text.Counted(more, "further row")).Try(text.SettingColumns, ""))
	}
}
