package matrix

import (
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// half counts the cells on one side of the diagonal.
type half struct {
	given   int64 // not blank or missing
	nonzero int64
	weights int64 // neither 0 nor 1
}

// span returns the columns of the next row. The first row sets their number by its
// length, if no header has.
func (r *reader) span(length int) (from, to int) {
	switch {
	case r.shape == lower && r.columnKeys == nil:
		return 0, r.rows + 1 - r.gap
	case r.shape == lower:
		return 0, min(r.rows+1-r.gap, r.columns)
	case r.shape == upper:
		from = r.rows + r.gap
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

// halfOf returns the place in halves of a cell off the diagonal.
func halfOf(row, column int) int { return build.SideOf(column, row) }

// closeTriangle counts the row or column that a triangle leaves without a cell.
func (r *reader) closeTriangle(kind build.Kind) {
	if r.columnKeys == nil && r.shape == lower {
		r.columns = r.rows
	}
	blank := r.shape == full && kind != build.Bipartite && r.rows > 1 && r.halves[0].given == 0 && r.halves[1].given > 0
	if (r.shape == upper && r.gap > 0 || blank) && r.rowKeys == nil && r.rows == r.columns-1 {
		r.rows++
	}
}

// emptyHalf returns the half that the file leaves to the other, or -1. Such a half
// is blank while the other is mostly filled in, or is zeros beside weights that a
// bound is to judge. Any other triangular matrix is an acyclic graph.
func (r *reader) emptyHalf(kind build.Kind) int {
	cells := int64(r.rows) * int64(r.rows-1) / 2
	for i, h := range r.halves {
		switch other := r.halves[1-i]; {
		case kind == build.Bipartite || h.nonzero > 0:
		case h.given == 0 && 2*other.given > cells && (r.shape != full || other.given > other.nonzero || other.weights > 0):
			return i
		case other.weights > 0 && r.Bound != nil:
			if kind == "" {
				r.Note(text.At(0, "one triangle of the matrix is all zeros; read the other as an undirected graph").Try(text.SettingKind, string(build.Directed)))
			}
			return i
		case other.weights > 0 && kind == "":
			r.Note(text.At(0, "one triangle of the matrix is all zeros; read the other as arcs").Try(text.SettingKind, string(build.Undirected)))
		}
	}
	return -1
}
