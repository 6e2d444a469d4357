package mtx

import (
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
)

// Write writes real values or a pattern, in coordinate form.
func Write(e *emit.Encoder) {
	lines := emit.Lines{Between: " ", After: "\n", Tail: emit.CountingFrom(1), Head: emit.CountingFrom(1)}
	field := "pattern"
	if e.Weights != nil {
		field, lines.Weight = "real", emit.WeightAfter(" ")
	}
	rows, cols, symmetry, comment := e.Order(), e.Order(), "general", ""
	switch e.Kind {
	case build.Undirected:
		symmetry, lines.Lower = "symmetric", true
	case build.Bipartite:
		rows, cols, comment = e.Left.Len(), e.Right.Len(), sidesComment+"\n"
		lines.Head = emit.CountingFrom(1 - rows)
	}
	if e.ExpectLines(lines); !e.Left.CountFrom(1) || !e.Right.CountFrom(1) {
		e.Lose("mtx holds no labels; rows and columns are numbered from 1, in order")
	}
	e.Printf("%%%%MatrixMarket matrix coordinate %s %s\n%s%d %d %d\n", field, symmetry, comment, rows, cols, e.Size())
	e.WriteLines(lines)
}
