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

func (r *reader) newLabelling(column int) *labelling {
	return &labelling{column: column, names: r.NewEdges("").Left}
}

func (l *labelling) add(c text.Cell, line int64) {
	if !c.Empty() {
		l.keys = append(l.keys, l.names.Keep(l.names.CellKey(c)))
	} else if l.gap == 0 {
		l.gap = line
	}
}

// fault says why the labels do not serve.
func (l *labelling) fault() string {
	if l.gap > 0 {
		return "an empty cell"
	}
	return "repeats"
}

// Read returns the graph on a table's rows, or on its columns if it is transposed.
func Read(p *build.Parser, l *table.Layout) *build.Graph {
	r := &reader{Parser: p, rows: l.Open(p)}
	read := r.readRows
	if p.Transpose {
		read = r.readColumns
	}
	names := read()
	return p.Related(names, r.points)
}

func (r *reader) readRows() *build.Labels {
	r.start(r.width())
	for _, j := range []int{r.rows.Label, r.rows.SpareLabel} {
		if j != table.None {
			r.labels = append(r.labels, r.newLabelling(j))
		}
	}
	r.eachRow(r.add)
	r.countUnusable("row")
	return r.name()
}

// width returns the number of values in a row.
func (r *reader) width() int {
	width := len(r.rows.Values)
	for _, bits := range r.rows.Bits {
		width += bits - 1
	}
	return width
}

// start makes room for nodes with so many features.
func (r *reader) start(features int) {
	var err error
	r.points, err = derive.NewRows(r.Relate, features)
	switch {
	case err != nil && r.Transpose:
		panic(text.At(0, "once the table is transposed, %w", err))
	case err != nil:
		panic(text.At(0, "%w", err).Try(text.SettingColumns, ""))
	}
}

// eachRow visits every row but a total. Its arguments are good until it returns.
func (r *reader) eachRow(visit func(row text.Row, label text.Cell, values []float64)) {
	var values []float64
	totals := r.rows.Totals()
	for row := r.rows.Next(); row != nil; row = r.rows.Next() {
		values = r.values(values[:0], row)
		if label := r.rows.LabelOf(row); !totals.Skips(label, values) {
			visit(row, label, values)
		}
	}
	totals.Close()
	r.rows.Close(r.rows.Label != table.None)
}

// values appends the features of a row.
func (r *reader) values(dst []float64, row text.Row) []float64 {
	l := r.rows.Layout
	if len(row) > l.Width || r.rows.Cells() < l.Width && l.Delimiter == ' ' {
		err := text.At(r.rows.Line(), "row has %s, but the table has %s", text.Counted(len(row), "cell"), text.Counted(l.Width, "column"))
		if r.rows.Line() == l.TopLine { // such as the sizes above word2vec's vectors
			err.Try(text.SettingSkip, strconv.FormatInt(l.TopLine, 10))
		}
		panic(err)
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
		r.noteUnusable("row", label, r.rows.Line(), err)
	}
	for _, l := range r.labels {
		l.add(row.At(l.column), r.rows.Line())
	}
}

// noteUnusable names the last row or column, for which the measure is not defined.
func (r *reader) noteUnusable(what string, label text.Cell, line int64, cause error) {
	r.unusable++
	if r.unusable > namedRows {
		return
	}
	name := strconv.Itoa(r.points.Len())
	if !label.Empty() {
		name = text.Quote(label.Text)
	}
	r.Note(text.At(line, "%s %s %v, so %s gives it no edges", what, name, cause, r.Relate))
}

// countUnusable counts those that were not named.
func (r *reader) countUnusable(what string) {
	if more := r.unusable - namedRows; more > 0 {
		r.Note(text.At(0, "%s is likewise not defined for %s", r.Relate, text.Counted(more, "further "+what)))
	}
}

// labelBy returns l's labels and puts the nodes in their order, unless they have gaps or
// repeats. Then it returns nil.
func (r *reader) labelBy(l *labelling) *build.Labels {
	names := l.names.Finish(r.NewEdges(""))
	if names.Len() != r.points.Len() {
		return nil
	}
	r.points.Renumber(func(i int) int { return int(l.names.Vertex(l.keys[i])) })
	return names
}

// name returns the rows' labels. They are the first column that serves, or else the
// numbers from 1.
func (r *reader) name() *build.Labels {
	layout := r.rows.Layout
	names, by := build.Numbered(1, r.points.Len()), "number, from 1"
	layout.Label = table.None
	for _, l := range r.labels {
		if found := r.labelBy(l); found != nil {
			names, by, layout.Label = found, layout.Show(l.column), l.column
			break
		}
	}
	if len(r.labels) > 0 && r.labels[0].column != layout.Label {
		best := r.labels[0]
		r.Note(text.At(best.gap, "%s has %s, so the rows are labelled by %s", layout.Show(best.column), best.fault(), by))
	}
	return names
}
