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
	if e.Expect(2 * float64(rows) * float64(n-first)); e.Kind == build.Bipartite || n == 0 || e.Kind == build.Directed && e.List.Symmetric() {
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
			e.Buf = append(e.Buf, ',', '0'+byte(row.Bit(v)))
		}
		e.Buf = append(e.Buf, '\n')
	}
}
