package features

import (
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// readColumns takes the columns of values as the nodes, and the rows as their features.
func (r *reader) readColumns() *build.Labels {
	columns := make([][]float64, r.width())
	r.eachRow(func(_ text.Row, _ text.Cell, values []float64) {
		r.Hold(8 * int64(len(values)))
		for j, value := range values {
			columns[j] = append(columns[j], value)
		}
	})
	r.start(len(columns[0]))
	r.AllowNodes(int64(len(columns)))

	l := r.rows.Layout
	named := l.Names != nil && len(l.Bits) == 0
	header := r.newLabelling(table.None)
	for i, column := range columns {
		var name text.Cell
		if named {
			name = l.Names.At(l.Values[i])
			header.add(name, l.TopLine)
		}
		if err := r.points.Borrow(column); err != nil {
			r.noteUnusable("column", name, 0, err)
		}
	}
	r.countUnusable("column")
	if names := r.labelBy(header); named && names != nil {
		return names
	}
	if named {
		r.Note(text.At(l.TopLine, "the header has %s, so the columns are labelled by number, from 1", header.fault()))
	}
	return build.Numbered(1, len(columns))
}
