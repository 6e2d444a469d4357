package matrix

import (
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Write writes labels above and beside the matrix, and the graph's kind in the
// corner unless the matrix shows it.
func Write(e *emit.Encoder) {
	n, rows, first := e.Order(), e.Left.Len(), 0 // first is the vertex of the first column
	if e.Kind == build.Bipartite {
		first = rows
	}
	plan(e, float64(rows)*float64(n-first))
	if hidesKind(e) {
		e.Buf = append(e.Buf, e.Kind...)
	}
	spell, row := e.Labels(text.AppendCell), bitset.New(n)
	for v := first; v < n; v++ {
		e.Buf = spell(append(e.Buf, ','), v)
		e.Spill()
	}
	if first == n {
		e.Buf = append(e.Buf, ',') // a lone word could pass for graph6
	}
	e.Buf = append(e.Buf, '\n')
	for u := range e.Rows(rows) {
		e.List.NeighborSet(row, u)
		e.Buf = spell(e.Buf, u)
		for v := first; v < n; v++ {
			if e.Weights != nil && row.Has(v) {
				e.Buf = emit.AppendWeight(append(e.Buf, ','), e.Weights.Weight(u, v))
			} else {
				e.Buf = append(e.Buf, ',', '0'+byte(row.Bit(v)))
			}
		}
		e.Buf = append(e.Buf, '\n')
	}
}

// plan checks the size of so many cells, and notes the edges that they cannot show.
func plan(e *emit.Encoder, cells float64) {
	size := cells * float64(len(",0"))
	if e.Weights == nil {
		e.Expect(size)
		return
	}
	times := 1 // the cells of an edge, in which its weight takes the place of a digit
	if e.Kind == build.Undirected {
		times = 2
	}
	e.ExpectWeighted(size-float64(times)*float64(e.Size()), times, emit.AppendWeight)
	if zeros := e.Count(func(w float64) bool { return w == 0 }); zeros > 0 {
		e.Lose("in a matrix, 0 is no edge; left out %s of that weight", text.Counted(zeros, "edge"))
	}
}

// hidesKind reports whether the matrix could pass for one of another kind. Weights may
// also pass for measurements, or for their totals.
func hidesKind(e *emit.Encoder) bool {
	if e.Weights != nil || e.Kind == build.Bipartite || e.Order() == 0 {
		return true
	}
	return e.Kind == build.Directed && e.List.Symmetric()
}
