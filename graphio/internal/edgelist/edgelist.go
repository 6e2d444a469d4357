// Package edgelist reads and writes tables that have an edge a row.
package edgelist

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// reader reads the rows of an edge list.
type reader struct {
	*build.Parser
	layout
	table *text.Table
	edges *build.Edges

	headerCells []string    // to know a well-known header when it comes again
	kindColumn  int         // that gives the kind of graph, or -1
	doubt       *text.Error // of the first edge, for as long as its labels do not recur
	firstKeys   [2]int32
	comments    int64  // among the rows
	errorCell   bool   // one of them was noted
	signLabel   string // a label that would start a comment
}

// Read reads an edge list, whatever its delimiter.
func Read(p *build.Parser) *build.Graph {
	s := table.Take(p)
	if len(s.Rows)+len(s.Comments) == 0 {
		return nil
	}
	if len(s.Rows) > 0 && table.Count(s.Rows, isTuple) == len(s.Rows) && p.Delimiter == 0 {
		panic(text.At(s.Lines[0], "the edges are in brackets, as in %s; remove those", s.Show(0)))
	}
	r, d := &reader{Parser: p, layout: chooseLayout(s), kindColumn: -1}, declared(s)
	var first *counts
	if r.header >= 0 {
		r.readHeader(s)
	} else if p.Header == build.HeaderCounts || p.Header == "" && d.edges < 0 && len(s.Rows) > 1 {
		first = countsRow(s)
		r.doubtHeader(s)
	}
	if first == nil && p.Header == build.HeaderCounts {
		panic(p.Errorf(`the first row is not the counts "NODES EDGES"`).Try(text.SettingHeader, ""))
	}
	r.noteRagged(s)
	kind := cmp.Or(p.Kind, d.kind, r.kind, build.Undirected)
	r.edges = p.NewEdges(kind)
	if r.table = s.Open(p, max(r.header, 0), r.comment); r.header >= 0 || first != nil {
		r.table.Row()
	}
	r.readRows()

	line := int64(0)
	if first != nil && r.settle(first) {
		line, d.edges = first.line, first.edges
	}
	if r.doubt != nil {
		p.Note(r.doubt)
	}
	g := r.edges.Labelled(kind, false)
	p.CheckCount(line, d.edges, cmp.Or(d.kind, kind) == build.Undirected)
	if r.signLabel != "" && r.comments > 0 {
		p.Note(text.At(0, "skipped %s, though label %s starts as one does; quote such labels in the first column",
			text.Counted(r.comments, "comment line"), text.Quote(r.signLabel)))
	}
	if kind != build.Bipartite && d.nodes > int64(g.Order()) {
		p.Note(text.At(0, "the header declares %s, but the edges name %d", text.Counted(d.nodes, "node"), g.Order()))
	}
	return g
}

// readHeader takes what the sample shows of the header, and of the kind column.
func (r *reader) readHeader(s *table.Sample) {
	header, data := s.Rows[r.header], s.Rows[r.header+1:]
	if r.named && r.header > 0 {
		r.Note(text.At(s.Lines[0], "skipped %s above the header as a title", s.Show(0)).Try(text.SettingHeader, build.HeaderNone))
	}
	if r.guessed && r.Header == "" {
		r.Note(text.At(s.Lines[r.header], "read %s as a header, not an edge", s.Show(r.header)).Try(text.SettingHeader, build.HeaderNone))
	}
	for i := 0; i < len(header) && !r.guessed; i++ {
		r.headerCells = append(r.headerCells, string(header[i].Text))
	}
	if i := slices.Index(table.Names(header), "type"); r.named && i >= 0 && len(data) > 0 {
		if r.kind = build.ParseKind(data[0].At(i).Text); r.kind != "" {
			r.kindColumn = i
		}
	}
}

// doubtHeader prepares the note for a first row of words that is taken for an edge.
func (r *reader) doubtHeader(s *table.Sample) {
	if r.ends != plain.ends || len(s.Rows) < 2 || len(s.Rows[0]) < 2 || s.Rows[0][0].IsInteger() || s.Rows[0][1].IsInteger() {
		return
	}
	note := text.At(s.Lines[0], "read %s as an edge, not a header", s.Show(0)).Try(text.SettingHeader, build.HeaderNames)
	if _, known := table.NamedEnds(s.Rows[0]); known {
		r.Note(note)
	} else {
		r.doubt = note
	}
}

// noteRagged warns of rows whose lengths suggest that their further cells are more
// than weights.
func (r *reader) noteRagged(s *table.Sample) {
	widths, numberWidths, words := map[int]bool{}, map[int]bool{}, false
	for _, row := range s.Rows[r.header+1:] {
		if widths[len(row)] = true; row.All(text.Cell.IsInteger) {
			numberWidths[len(row)] = true
		}
		words = words || len(row) > 2 && !table.IsNumberPair(row) && !row[2].IsValue() && row[2].Text[0] != '{'
	}
	if len(numberWidths) > 2 {
		r.Note(text.At(0, "rows vary in length, as in an adjacency list, but only the first two cells of each were read"))
	} else if len(widths) > 1 && words && s.Delimiter == ' ' {
		r.Note(text.At(0, "rows vary in length, and only their first two words were read; a label with a space needs quotes").Try(text.SettingDelimiter, ""))
	}
}

func (r *reader) readRows() {
	syntax := text.PairSyntax{Delimiter: r.table.Delimiter, Most: [2]uint32{build.MaxSmall, build.MaxSmall}}
	fast := r.ends == plain.ends && r.kindColumn < 0
	for row := r.table.Row(); row != nil; row = r.table.Row() {
		if r.edge(row); r.edges.Rows%build.WarmRows == 0 {
			r.edges.Warm(syntax.Delimiter)
		}
		if fast && r.Byte(0) <= '9' {
			r.edges.Scan(&syntax)
		}
	}
}

// spreadsheetErrors are what a formula that fails leaves in its cell.
var spreadsheetErrors = []string{"#N/A", "#DIV/0!", "#REF!", "#NAME?", "#VALUE!", "#NUM!", "#NULL!"}

func (r *reader) comment(line []byte) {
	if r.edges.Rows > 0 {
		r.comments++
	}
	if !r.errorCell && slices.ContainsFunc(spreadsheetErrors, func(e string) bool { return text.HasPrefixFold(line, e) }) {
		r.errorCell = true
		r.Note(r.Errorf("skipped %s as a comment, but it looks like a spreadsheet's error", text.Quote(line)))
	}
}

func (r *reader) edge(row text.Row) {
	if len(row) == 1 && r.table.Delimiter == '\t' && !row[0].Quoted {
		// Someone typed a row of numbers with spaces.
		if words := text.AppendWords(nil, row[0].Text); len(words) == 2 && text.AllDigits(words[0]) && text.AllDigits(words[1]) {
			row = text.Row{{Text: words[0]}, {Text: words[1]}}
		}
	}
	if slices.EqualFunc(row, r.headerCells, func(c text.Cell, name string) bool { return !c.Quoted && string(c.Text) == name }) {
		return // as in files that were joined
	}
	u, v := r.key(row, r.ends[0], r.edges.Left), r.key(row, r.ends[1], r.edges.Right)
	if first := r.firstKeys; r.edges.Rows == 0 {
		r.firstKeys = [2]int32{u, v}
	} else if u == first[0] || v == first[1] || r.edges.Left == r.edges.Right && (u == first[1] || v == first[0]) {
		r.doubt = nil
	}
	if r.kindColumn >= 0 && r.kindColumn < len(row) && r.Kind == "" && build.ParseKind(row[r.kindColumn].Text) != r.kind {
		panic(r.Errorf("edge is %s, but the first is %s", text.Quote(row[r.kindColumn].Text), r.kind).Try(text.SettingKind, ""))
	}
	if len(row) > max(r.ends[0], r.ends[1], r.kindColumn)+1 {
		r.Weights++
	}
	r.edges.Add(u, v)
}

// key returns the key of the endpoint in a column.
func (r *reader) key(row text.Row, column int, names *build.Namer) int32 {
	if row.At(column).Empty() {
		err := text.At(r.table.Line, "edge has one endpoint: %s", row.Show(r.table.Delimiter))
		if len(row) == 1 && bytes.ContainsAny(row[0].Text, " \t,;|:") {
			err.Try(text.SettingDelimiter, "")
		} else if r.edges.Rows == 0 && r.header < 0 {
			err.Try(text.SettingHeader, build.HeaderNames)
		}
		panic(err)
	}
	if c := row[column]; !c.Quoted && text.IsComment(c.Text) && r.signLabel == "" {
		r.signLabel = string(c.Text)
	}
	return names.CellKey(row[column])
}

// Write writes tabs under SNAP's comments.
func Write(e *emit.Encoder) {
	lines, nodes := plan(e, "\t", "\n")
	e.Printf("# %s%s graph\n# Nodes: %d Edges: %d\n", strings.ToUpper(string(e.Kind[:1])), e.Kind[1:], nodes, e.Size())
	e.WriteLines(lines)
}

// WriteCSV writes commas under a header, with the kind in a column if need be.
func WriteCSV(e *emit.Encoder) {
	after, header := "\n", "source,target\n"
	if e.Kind != build.Undirected {
		after, header = ","+string(e.Kind)+"\n", "source,target,type\n"
	}
	lines, _ := plan(e, ",", after)
	e.Buf = append(e.Buf, header...)
	e.WriteLines(lines)
}

// plan returns the edges' lines, and the number of nodes that they name.
func plan(e *emit.Encoder, between, after string) (lines emit.Lines, nodes int) {
	spell := e.Labels(text.AppendCell)
	lines = emit.Lines{Between: between, After: after, Tail: spell, Head: spell}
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
