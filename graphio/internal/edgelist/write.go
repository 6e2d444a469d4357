package edgelist

import (
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
)

// Write writes tabs under SNAP's comments.
func Write(e *emit.Encoder) {
	lines, nodes := plan(e, "\t", "\n")
	e.Printf("# %s%s graph\n# Nodes: %d Edges: %d\n", strings.ToUpper(string(e.Kind[:1])), e.Kind[1:], nodes, e.Size())
	e.WriteLines(lines)
}

// WriteCSV writes commas under a header, with the kind in a last column if need be.
func WriteCSV(e *emit.Encoder) {
	after, header := "\n", "source,target"
	if e.Weights != nil {
		header += ",weight"
	}
	if e.Kind != build.Undirected {
		after, header = ","+string(e.Kind)+"\n", header+",type"
	}
	lines, _ := plan(e, ",", after)
	e.Printf("%s\n", header)
	e.WriteLines(lines)
}

// plan returns the edges' lines, and the number of nodes that they name.
func plan(e *emit.Encoder, between, after string) (lines emit.Lines, nodes int) {
	spell := e.Cells(between[0])
	lines = emit.Lines{Between: between, After: after, Tail: spell, Head: spell, Weight: emit.WeightAfter(between)}
	e.ExpectLines(lines)
	for v := range e.Order() {
		if e.List.Degree(v) > 0 || e.List.Transpose().Degree(v) > 0 {
			nodes++
		}
	}
	if nodes < e.Order() {
		e.Lose("an edge list cannot hold isolated nodes; left out %d", e.Order()-nodes)
	}
	return lines, nodes
}
