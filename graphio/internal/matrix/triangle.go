package matrix

import (
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// half counts the cells on one side of the diagonal.
type half struct {
	given   int64 // not blank or missing
	nonzero int64
	weights int64 // neither 0 nor 1
}

// span returns the columns of the next row, which has that many values. In a triangle
// the first row sets the number of columns by its length, if no header has.
func (r *reader) span(length int) (from, to int) {
	switch {
	case r.layout.Triangle == table.Lower && r.columns < 0:
		return 0, r.count + 1 - r.layout.Gap
	case r.layout.Triangle == table.Lower:
		return 0, min(r.count+1-r.layout.Gap, r.columns)
	case r.layout.Triangle == table.Upper:
		from = r.count + r.layout.Gap
	}
	if r.columns < 0 {
		r.columns = from + length
	}
	return min(from, r.columns), r.columns
}

func (h *half) count(value float64) {
	if h.given++; value != 0 {
		if h.nonzero++; value != 1 {
			h.weights++
		}
	}
}

// halfOf returns the place in halves of a cell, in a row with its diagonal at a column.
func halfOf(diagonal, column int) int { return build.SideOf(column, diagonal) }

// closeTriangle counts the row or column that a triangle leaves without a cell.
func (r *reader) closeTriangle() {
	if r.columns < 0 {
		r.columns = r.count
	}
	l := r.layout
	upperOnly := r.count > 1 && r.halves[0].given == 0 && r.halves[1].given > 0
	lastIsBlank := l.Triangle == table.Upper && l.Gap > 0 || upperOnly && l.Kind != build.Bipartite
	if lastIsBlank && r.rowNames == nil && r.count == r.columns-1 {
		r.addRow(r.count)
	}
}

// emptyHalf returns the half that the file leaves to the other, or -1. Such a half is
// blank while the other is mostly filled in, or is zeros beside weights that a bound is
// to judge. Any other triangular matrix is an acyclic graph.
func (r *reader) emptyHalf() int {
	cells, kind := int64(r.count)*int64(r.count-1)/2, r.layout.Kind
	for i, h := range r.halves {
		other := r.halves[1-i]
		isLinks := r.layout.Triangle == table.Full && other.given == other.nonzero && other.weights == 0
		switch {
		case kind == build.Bipartite || h.nonzero > 0:
		case h.given == 0 && 2*other.given > cells && !isLinks:
			return i
		case other.weights > 0 && r.Bound != nil:
			if 10*other.nonzero < 9*cells {
				r.guessKind(build.Undirected, build.Directed)
			}
			return i
		case other.weights > 0:
			r.guessKind(build.Directed, build.Undirected)
		}
	}
	return -1
}

func (r *reader) guessKind(kind, otherwise build.Kind) {
	if r.layout.Kind == "" {
		r.layout.Kind = kind
		r.Guess(text.At(0, "one triangle of the matrix is empty; read the other as %s", kind).Try(text.SettingKind, string(otherwise)))
	}
}
