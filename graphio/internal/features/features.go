// Package features reads a table of measurements, and joins the rows that a
// measure relates.
package features

import (
	"strconv"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
)

// namedRows bounds the rows without a measure that are named. The rest are counted.
const namedRows = 5

// reader collects the rows of a table.
type reader struct {
	*build.Parser
	rows     *table.Rows
	points   *derive.Rows
	labels   []*labelling // the ones that may yet serve, the best first
	unusable int
}

// labelling is the keys of a column that may name the rows.
type labelling struct {
	column int
	names  *build.Namer
	keys   []int32
	gap    int64 // the first line on which the cell is empty
}

// Read returns the graph on a table's rows.
func Read(p *build.Parser, l *table.Layout) *build.Graph {
	width := len(l.Values)
	for _, bits := range l.Bits {
		width += bits - 1
	}
	points, err := derive.NewRows(p.Relate, width)
	if err != nil {
		panic(text.At(0, "%w", err).Try(text.SettingColumns, ""))
	}
	r := &reader{Parser: p, rows: l.Open(p), points: points}
	for _, j := range []int{l.Label, l.SpareLabel} {
		if j != table.None {
			r.labels = append(r.labels, &labelling{column: j, names: p.NewEdges("").Left})
		}
	}
	var values []float64
	totals := r.rows.Totals()
	for row := r.rows.Next(); row != nil; row = r.rows.Next() {
		values = r.values(values[:0], row)
		if label := r.rows.LabelOf(row); !totals.Skips(label, values) {
			r.add(row, label, values)
		}
	}
	totals.Close()
	r.rows.Close(l.Label != table.None)
	if more := r.unusable - namedRows; more > 0 {
		p.Note(text.At(0, "%s is likewise not defined for %s", p.Relate, text.Counted(more, "further row")))
	}
	names := r.name()
	p.BeforeBuilding()
	list, err := p.Control.Relation(points, *p.Bound)
	return build.Derived(names, list, err)
}

// values appends the features of a row.
func (r *reader) values(dst []float64, row text.Row) []float64 {
	l := r.rows.Layout
	if len(row) > l.Width || r.rows.Cells() < l.Width && l.Delimiter == ' ' {
		panic(text.At(r.rows.Line(), "row has %s, but the table has %s", text.Counted(len(row), "cell"), text.Counted(l.Width, "column")))
	}
	if len(l.Bits) == 0 {
		return r.rows.Numbers(dst, row, l.Values)
	}
	for _, j := range l.Values {
		if l.Bits[j] > 0 {
			dst = r.rows.BitsOf(dst, row, j)
		} else {
			dst = append(dst, r.rows.Number(row, j))
		}
	}
	return dst
}

func (r *reader) add(row text.Row, label text.Cell, values []float64) {
	r.Hold(r.points.RowBytes())
	r.AllowNodes(int64(r.points.Len() + 1))
	if err := r.points.Add(values); err != nil {
		r.noteUnusable(label, err)
	}
	for _, l := range r.labels {
		if c := row.At(l.column); !c.Empty() {
			l.keys = append(l.keys, l.names.Keep(l.names.CellKey(c)))
		} else if l.gap == 0 {
			l.gap = r.rows.Line()
		}
	}
}

// noteUnusable names a row for which the measure is not defined.
func (r *reader) noteUnusable(label text.Cell, cause error) {
	r.unusable++
	if r.unusable > namedRows {
		return
	}
	name := strconv.Itoa(r.points.Len())
	if !label.Empty() {
		name = text.Quote(label.Text)
	}
	r.Note(text.At(r.rows.Line(), "row %s %v, so %s gives it no edges", name, cause, r.Relate))
}

// name returns the labels, and puts the rows in their order. They are the first column
// that has neither gaps nor repeats, or else the numbers from 1.
func (r *reader) name() *build.Labels {
	n, layout := r.points.Len(), r.rows.Layout
	names, by := build.Numbered(1, n), "number, from 1"
	layout.Label = table.None
	for _, l := range r.labels {
		if found := l.names.Finish(r.NewEdges("")); found.Len() == n {
			r.points.Renumber(func(i int) int { return int(l.names.Vertex(l.keys[i])) })
			names, by, layout.Label = found, layout.Show(l.column), l.column
			break
		}
	}
	if len(r.labels) > 0 && r.labels[0].column != layout.Label {
		best, fault := r.labels[0], "repeats"
		if best.gap > 0 {
			fault = "an empty cell"
		}
		r.Note(text.At(best.gap, "%s has %s, so the rows are labelled by %s", layout.Show(best.column), fault, by))
	}
	return names
}
