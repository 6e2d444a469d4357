// Package adjlist reads and writes adjacency lists: a node and then its neighbours
// on each row, as NetworkX has them, or as "u: v w".
package adjlist

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// ourMark ends the first comment that Write writes, and NetworkX dates its lists.
const ourMark, networkXMark = " graph, as adjacency lists", "# GMT "

// Read reads adjacency lists. They are undirected unless a comment says otherwise.
func Read(p *build.Parser) *build.Graph {
	s := table.Take(p)
	if len(s.Rows)+len(s.Comments) == 0 {
		return nil
	}
	if p.Delimiter == 0 && s.Says(ourMark) {
		p.Delimiter = ' ' // whatever the labels hold
		s = table.Take(p)
	}
	kind := cmp.Or(p.Kind, s.Declared().Kind, build.Undirected)
	punctuated := table.Most(s.Rows, table.HasColon) || isPunctuated(s)
	multiline := slices.ContainsFunc(table.Column(s.Rows, 1), table.IsAttributes) && s.Says(networkXMark)
	e, t := p.NewEdges(kind), s.Open(p, 0, nil)
	if p.Header == build.HeaderNames {
		t.Row()
	}
	for row := table.Next(t); row != nil; row = table.Next(t) {
		if punctuated {
			row = unpunctuated(row)
		}
		if row.At(0).Empty() {
			panic(text.At(t.Line, "list has no node at its start"))
		}
		u := e.Left.Keep(e.Left.CellKey(row[0]))
		if multiline {
			readBelow(p, e, t, u, p.Count(row.At(1).Text))
			continue
		}
		for _, c := range row[1:] {
			if !c.Empty() {
				e.Add(u, e.Right.CellKey(c))
			}
		}
	}
	g := e.Labelled(kind, false)
	if kind == build.Undirected && p.Repeats == p.Distinct {
		p.Repeats = 0 // each edge is listed at both ends
	}
	return g
}

// readBelow reads u's neighbours in NetworkX's multiline form, each on a row with
// its attributes.
func readBelow(p *build.Parser, e *build.Edges, t *text.Table, u int32, degree int64) {
	for range degree {
		row := t.Row()
		if row.At(0).Empty() {
			panic(p.Errorf("a list of %s ends early", text.Counted(degree, "neighbour")))
		}
		e.AddText(u, e.Right.CellKey(row[0]), table.WeightIn(row[1:]))
	}
}

// unpunctuated returns the labels of a row such as "u: v, w" or "u : [v,w]".
func unpunctuated(row text.Row) (labels text.Row) {
	for i, c := range row {
		if c.Quoted {
			labels = append(labels, c)
			continue
		}
		if i == 0 {
			head, rest, _ := bytes.Cut(c.Text, []byte(":"))
			labels, c.Text = append(labels, text.Cell{Text: text.Trim(head)}), rest
		} else if i == 1 && (string(c.Text) == ":" || string(c.Text) == "->") {
			continue
		}
		for word := range bytes.FieldsFuncSeq(c.Text, func(r rune) bool { return strings.ContainsRune(" ,[]{}", r) }) {
			if n := len(word); n > 2 && word[0] == '\'' && word[n-1] == '\'' {
				word = word[1 : n-1]
			}
			labels = append(labels, text.Cell{Text: word})
		}
	}
	return labels
}

// Write writes a row for each node, and each edge once.
func Write(e *emit.Encoder) {
	spell, rows := e.Labels(text.AppendCell), e.Left.Len()
	listed := func(u, v int) bool { return u < v || e.Kind == build.Directed }
	var name []byte
	size, lost, in := 0.0, 0, e.List.Transpose()
	earlier := pc.NewSubset(in, bitset.New(e.Order()))
	for v := range e.Order() {
		mentions := in.Degree(v)
		if e.Kind != build.Directed {
			mentions = earlier.Count(v)
			earlier.Flip(v)
		}
		name = spell(name[:0], v)
		if size += float64(len(name)+1) * float64(mentions+1); v >= rows && mentions == 0 {
			lost++
		}
	}
	if e.Expect(size); lost > 0 {
		e.Lose("adjacency lists cannot hold isolated nodes of the right side; left out %d", lost)
	}
	e.Printf("# %s%s%s\n", strings.ToUpper(string(e.Kind[:1])), e.Kind[1:], ourMark)
	for u := range e.Rows(rows) {
		e.Buf = spell(e.Buf, u)
		for v := range e.List.Neighbors(u) {
			if listed(u, v) {
				e.Buf = spell(append(e.Buf, ' '), v)
				e.Spill()
			}
		}
		e.Buf = append(e.Buf, '\n')
	}
}
