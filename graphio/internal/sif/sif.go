// Package sif reads Cytoscape's simple interaction format. A row is a node alone,
// or a node, a type of interaction, and the nodes that it has it with.
package sif

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// wellKnown matches the types of Cytoscape's manual and of Pathway Commons.
var wellKnown = text.Pattern(`^(p[pdrm]|rc|cr|gl|mp|activates|inhibits|interacts([- _]with)?|in-complex-with|controls-[a-z-]+|catalysis-precedes)$`)

// Reading is the reading of a table whose second column is types of interaction.
var Reading = table.Reading{Name: "Cytoscape's interactions", Format: "sif", Fit: func(s *table.Sample) table.Fit {
	if s.Extension == "sif" {
		return table.Certain
	}
	alone := table.Count(s.Rows, func(row text.Row) bool { return len(row) == 1 })
	typed := table.Count(s.Rows, func(row text.Row) bool {
		return len(row) > 2 && wellKnown().Match(row[1].Text) && !table.IsFraction(row[2])
	})
	if typed > 0 && typed+alone == len(s.Rows) && (s.Delimiter == '\t' || s.Delimiter == ' ') {
		return table.Named
	}
	return table.No
}}

// Read reads a file, with its sources as the left side if it is to be bipartite.
// Tabs part the cells if the file starts with any, and else blanks do.
func Read(p *build.Parser) *build.Graph {
	h, delimiter, kind := p.Head(table.Reach), byte(' '), p.KindOr(false)
	if slices.ContainsFunc(h.Data(len(h.Text)), func(line []byte) bool { return bytes.IndexByte(line, '\t') >= 0 }) {
		delimiter = '\t'
	}
	e := p.NewEdges(kind)
	t := &text.Table{In: p.Scanner, Delimiter: cmp.Or(p.Delimiter, delimiter), Most: p.MostCells(), Columns: 3, TakeSigned: true}
	var last []byte // the type of the row before
	for row, most, warned := table.Next(t), t.Most, false; row != nil; row = table.Next(t) {
		switch {
		case len(row) == 2 || row[0].Empty():
			panic(p.Errorf("%s is not a node, an interaction and a node", row.Show(t.Delimiter)).Try(text.SettingFormat, "edgelist"))
		case len(row) == 1:
			if words := text.AppendWords(nil, row[0].Text); !warned && len(words) > 2 && (bytes.Equal(words[1], last) || wellKnown().Match(words[1])) {
				warned = true
				p.Note(p.Errorf("%s is one node, since tabs part the other rows", text.Quote(row[0].Text)).Try(text.SettingDelimiter, " "))
			}
			e.Left.Keep(e.Left.CellKey(row[0]))
		case e.Seen() == 0 && most > 3 && p.Header != build.HeaderNone && (p.Header == build.HeaderNames || isHeader(row)):
			p.Note(p.Errorf("skipped the header %s, and took one target a row", row.Show(t.Delimiter)).Try(text.SettingHeader, build.HeaderNone))
			most = 3
		default:
			u := e.Left.CellKey(row[0])
			last = append(last[:0], row[1].Text...)
			for _, c := range row[2:min(len(row), most)] {
				if !c.Empty() {
					e.Add(u, e.Right.CellKey(c))
				}
			}
		}
	}
	return e.Labelled(kind, false)
}

func isHeader(row text.Row) bool {
	ends, named := table.NamedEnds(row)
	return named && ends == [2]int{0, 2} || string(row[0].Text) == "PARTICIPANT_A"
}
