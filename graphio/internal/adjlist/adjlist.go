// Package adjlist reads the tables whose rows are lists, and writes adjacency lists. A
// row is a node and its neighbours, a basket of members, a named set of GMT, or in SIF
// a node, a type of interaction and its targets.
package adjlist

import (
	"bytes"
	"cmp"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

type reader struct {
	*build.Parser
	rows  *table.Rows
	edges *build.Edges

	lastType []byte // of interaction
	warned   bool   // of a row of SIF that has no tabs
}

// Read reads lists. They are undirected unless the layout says otherwise.
func Read(p *build.Parser, l *table.Layout) *build.Graph {
	kind := cmp.Or(l.Kind, build.Undirected)
	r := reader{Parser: p, rows: l.Open(p), edges: p.NewEdges(kind)}
	number := int64(0)
	for row := r.rows.Next(); row != nil; row = r.rows.Next() {
		if l.Punctuated {
			row = table.Unpunctuated(row)
		}
		number++
		r.readRow(row, int32(p.AllowNodes(number)))
	}
	r.rows.Close(l.Shape == table.Baskets)
	g := r.edges.Labelled(kind, false)
	if l.Shape == table.Lists && kind == build.Undirected && p.Repeats == p.Distinct {
		p.Repeats = 0 // each edge is listed at both ends
	}
	return g
}

// readRow reads a list. Without a label, its node is its number.
func (r *reader) readRow(row text.Row, number int32) {
	l, e := r.rows.Layout, r.edges
	if l.Shape == table.Interactions {
		r.checkInteraction(row)
	}
	u := number
	if l.Label != table.None {
		if row.At(l.Label).Empty() {
			panic(text.At(r.rows.Line(), "list has no node at its start"))
		}
		u = e.Left.CellKey(row[l.Label])
	}
	e.Left.Keep(u)
	switch {
	case l.Multiline:
		r.readBelow(u, r.Count(row.At(1).Text))
	case l.Weight != table.None && len(row) > l.Weight:
		if len(row) > l.Width {
			panic(r.Errorf("row has further cells after its score").Try(text.SettingFormat, "edgelist"))
		}
		e.AddWeighted(u, e.Right.CellKey(row[l.First]), r.rows.Number(row, l.Weight))
	default:
		if l.Shape == table.Interactions && l.Header == build.HeaderNames {
			row = row[:min(len(row), l.First+1)] // the further columns are no targets
		}
		for j := l.First; j < len(row); j++ {
			lacks := row[j].Empty() || e.Left != e.Right && r.Lacks(row[j]) && !l.Ours
			if j != l.Label && !lacks {
				e.Add(u, e.Right.CellKey(row[j]))
			}
		}
	}
}

// readBelow reads u's neighbours in NetworkX's multiline form, each on a row with
// its attributes.
func (r *reader) readBelow(u int32, degree int64) {
	for range degree {
		row := r.rows.Next()
		if row.At(0).Empty() {
			panic(r.Errorf("a list of %s ends early", text.Counted(degree, "neighbour")))
		}
		r.edges.AddText(u, r.edges.Right.CellKey(row[0]), table.WeightIn(row[1:]))
	}
}

func (r *reader) checkInteraction(row text.Row) {
	if len(row) == 2 || len(row) > 2 && row[2].Empty() && r.rows.Weight != table.None {
		panic(r.Errorf("%s is not a node, an interaction and a node", row.Show(r.rows.Delimiter)).Try(text.SettingFormat, "edgelist"))
	}
	if len(row) > 2 {
		r.lastType = append(r.lastType[:0], row[1].Text...)
		return
	}
	words := text.AppendWords(nil, row[0].Text)
	if !r.warned && len(words) > 2 && (bytes.Equal(words[1], r.lastType) || table.IsInteraction(words[1])) {
		r.warned = true
		r.Note(r.Errorf("%s is one node, since tabs separate the other rows", text.Quote(row[0].Text)).Try(text.SettingDelimiter, " "))
	}
}
