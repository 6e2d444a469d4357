// Package edgelist reads and writes tables that have an edge a row.
package edgelist

import (
	"bytes"
	"cmp"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// reader reads the rows of an edge list.
type reader struct {
	*build.Parser
	header
	columns
	table *text.Table
	edges *build.Edges

	headerCells []string    // to know a header when it comes again, or is on trial
	doubt       *text.Error // of the first edge, for as long as its labels do not recur
	verdict     *text.Error // on a header that is on trial, if it stands
	firstKeys   [2]int32
	errorCell   bool // one of them was noted
}

// Read reads an edge list, whatever its delimiter.
func Read(p *build.Parser) *build.Graph {
	s := table.Take(p)
	if len(s.Rows)+len(s.Comments) == 0 {
		return nil
	}
	r, d := &reader{Parser: p, header: findHeader(s)}, s.Declared()
	if isTwoRows(s) {
		return r.readTwoRows(s, cmp.Or(p.Kind, d.Kind, build.Undirected))
	}
	first := r.readTop(s, d)
	r.noteOddRows(s, d)
	r.columns = newChooser(p, s, r.header).choose(d.Edges >= 0)
	kind := cmp.Or(p.Kind, d.Kind, r.kind, build.Undirected)
	r.edges = p.NewEdges(kind)
	r.open(s, r.place >= 0 || first != nil)
	r.readRows()

	line := int64(0)
	if first != nil && r.settle(first) {
		line, d.Edges = first.line, first.edges
	}
	r.settleHeader()
	g := r.edges.Labelled(kind, false)
	p.CheckCount(line, d.Edges, cmp.Or(d.Kind, kind) == build.Undirected)
	if len(g.Left.Text) > 0 || r.table.Signed > r.edges.Seen() {
		table.NoteSigned(p, r.table)
	}
	if kind != build.Bipartite && d.Nodes > int64(g.Order()) {
		p.Note(text.At(0, "the header declares %s, but the edges name %d", text.Counted(d.Nodes, "node"), g.Order()))
	}
	return g
}

// readTwoRows reads a row of tails over a row of heads.
func (r *reader) readTwoRows(s *table.Sample, kind build.Kind) *build.Graph {
	r.Note(text.At(0, "read the two rows as the tails and the heads of %d edges", s.Widths[0]).Try(text.SettingColumns, "1,2"))
	r.edges, r.table = r.NewEdges(kind), s.Open(r.Parser, 0, nil)
	tails, row := make([]int32, s.Widths[0]), table.Next(r.table)
	for j := range tails {
		tails[j] = r.key(row, j, r.edges.Left)
	}
	row = table.Next(r.table)
	for j, u := range tails {
		r.edges.Add(u, r.key(row, j, r.edges.Right))
	}
	return r.edges.Labelled(kind, false)
}

// readTop takes what the sample shows above the edges. It returns a first row that
// may be counts.
func (r *reader) readTop(s *table.Sample, d table.Declaration) (first *counts) {
	if r.place < 0 {
		if r.Header == build.HeaderCounts || r.Header == "" && d.Edges < 0 && len(s.Rows) > 1 {
			first = countsRow(s)
			r.doubtHeader(s)
		}
		if first == nil && r.Header == build.HeaderCounts {
			panic(r.Errorf(`the first row is not the counts "NODES EDGES" or "LEFT RIGHT EDGES"`).Try(text.SettingHeader, ""))
		}
		return first
	}
	if r.named && r.place > 0 {
		r.Note(text.At(s.Lines[0], "skipped %s above the header as a title", s.Show(0)).Try(text.SettingHeader, build.HeaderNone))
	}
	if note := text.At(s.Lines[r.place], "read %s as a header, not an edge", s.Show(r.place)).Try(text.SettingHeader, build.HeaderNone); r.onTrial {
		r.verdict = note
	} else if r.guessed && r.Header == "" {
		r.Note(note)
	}
	for i := 0; i < len(s.Rows[r.place]) && (!r.guessed || r.onTrial); i++ {
		r.headerCells = append(r.headerCells, string(s.Rows[r.place][i].Text))
	}
	return nil
}

// open moves to the first edge. Under a header, a row of text may start as a
// comment does.
func (r *reader) open(s *table.Sample, skip bool) {
	top, width, signed := max(r.place, 0), 0, false
	if len(s.Rows) > 0 {
		numbers := table.Count(s.Rows[top+1:], table.IsNumberPair)
		unsigned := table.Count(s.Rows[top+1:], func(row text.Row) bool { return !text.IsComment(row[0].Text) })
		width, signed = s.Widths[top], r.place >= 0 && (numbers == 0 || numbers < unsigned)
	}
	above := s.CommentHeader()
	lost := r.place < 0 && above != nil && s.Comments[len(s.Comments)-1][1] != ' ' &&
		slices.ContainsFunc(s.Rows, func(row text.Row) bool {
			return slices.ContainsFunc(row, func(c text.Cell) bool { return bytes.Equal(c.Text, above[1].Text) })
		})
	if r.table = s.Open(r.Parser, top, r.comment); skip {
		r.table.Row()
	}
	if r.table.Columns, r.table.TakeSigned = width, signed; lost {
		r.table.Signed++ // the last comment above the rows names one of their nodes
	}
}

// settleHeader says what the first row was, now that all labels are known.
func (r *reader) settleHeader() {
	if r.doubt != nil {
		r.Note(r.doubt)
	}
	if !r.onTrial {
		return
	}
	u, v := text.Cell{Text: []byte(r.headerCells[0])}, text.Cell{Text: []byte(r.headerCells[1])}
	if r.edges.Left.Knows(u.Text) || r.edges.Right.Knows(v.Text) {
		r.edges.Add(r.edges.Left.CellKey(u), r.edges.Right.CellKey(v))
	} else {
		r.Note(r.verdict)
	}
}

// doubtHeader prepares the note for a first row that is taken for an edge, though it
// is words, or the numbers that pandas gives to columns.
func (r *reader) doubtHeader(s *table.Sample) {
	if len(s.Rows) < 2 || len(s.Rows[0]) < 2 || hasArrows(s.Rows) || r.Header != "" {
		return
	}
	numbers := isColumnNumbers(s.Rows[0]) && s.Delimiter != ' ' && len(s.Comments) == 0
	if !numbers && table.Count(s.Rows[0][:2], table.IsNumber) > 0 {
		return
	}
	note := text.At(s.Lines[0], "read %s as an edge, not a header", s.Show(0)).Try(text.SettingHeader, build.HeaderNames)
	if _, known := table.NamedEnds(s.Rows[0]); known || numbers {
		r.Note(note)
	} else {
		r.doubt = note
	}
}

// noteOddRows warns of a sample that looks like more than edges with weights.
func (r *reader) noteOddRows(s *table.Sample, d table.Declaration) {
	body, widths := s.Rows[r.place+1:], map[int]bool{}
	words := table.Count(body, func(row text.Row) bool {
		widths[len(row)] = true
		return len(row) > 2 && !table.IsNumberPair(row) && table.IsWord(row[2]) && !table.IsAttributes(row[2])
	})
	switch {
	case len(body) > 0 && table.Count(s.Rows, isTuple) == len(s.Rows) && r.Delimiter == 0:
		panic(text.At(s.Lines[0], "the edges are in brackets, as in %s; remove those", s.Show(0)))
	case len(s.Rows) == 0 && d.Edges < 0 && len(s.Comments) > 1 && !s.Says("# ") && !s.Says("% "):
		panic(text.At(0, "every line starts as a comment does; a label that starts so needs quotes, or a header"))
	case s.Says("MatrixMarket"):
		r.Note(text.At(0, "read the rows as edges, since no line of sizes follows the Matrix Market banner").Try(text.SettingFormat, ""))
	case len(widths) > 1 && words > 0 && s.Delimiter == ' ' && r.Columns == nil:
		r.Note(text.At(0, "rows vary in length, and only their first two words were read; a label with a space needs quotes").Try(text.SettingDelimiter, ""))
	case len(body) > 2 && r.Columns == nil && !r.named && !r.TextLabels && table.Most(table.Column(body, 1), table.IsFraction):
		r.Note(text.At(0, "took fractions such as %s for nodes, though the rows may be measurements", text.Quote(body[0].At(1).Text)).Try(text.SettingRelate, ""))
	}
}

func (r *reader) readRows() {
	syntax := text.PairSyntax{Delimiter: r.table.Delimiter, Most: [2]uint32{build.MaxSmall, build.MaxSmall}}
	fast := r.ends == firstTwo && r.kindColumn < 0
	for row := r.table.Row(); row != nil; row = r.table.Row() {
		if r.edge(row); r.edges.Seen()%build.WarmRows == 0 {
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
	if first := r.firstKeys; r.edges.Seen() == 0 {
		r.firstKeys = [2]int32{u, v}
	} else if u == first[0] || v == first[1] || r.edges.Left == r.edges.Right && (u == first[1] || v == first[0]) {
		r.doubt = nil
	}
	if r.kindColumn >= 0 && r.kindColumn < len(row) && r.Kind == "" && build.ParseKind(row[r.kindColumn].Text) != r.kind {
		panic(r.Errorf("edge is %s, but the first is %s", text.Quote(row[r.kindColumn].Text), r.kind).Try(text.SettingKind, ""))
	}
	switch weight := row.At(max(r.weight, 0)); {
	case !r.Weighs() && len(row) > max(r.ends[0], r.ends[1], r.kindColumn)+1:
		r.edges.AddWeighted(u, v, 1) // only to be counted
	case !r.Weighs() || r.weight < 0 || r.weight >= r.table.Width:
		r.edges.Add(u, v)
	case weight.Empty():
		r.edges.AddWeighted(u, v, math.NaN())
	case table.IsAttributes(weight):
		r.edges.AddText(u, v, table.WeightIn(row[r.weight:]))
	default:
		r.edges.AddText(u, v, weight.Text)
	}
}

// key returns the key of the endpoint in a column.
func (r *reader) key(row text.Row, column int, names *build.Namer) int32 {
	if row.At(column).Empty() {
		err := text.At(r.table.Line, "edge has one endpoint: %s", row.Show(r.table.Delimiter))
		switch {
		case len(row) == 1 && bytes.ContainsAny(row[0].Text, " \t,;|:"):
			err.Try(text.SettingDelimiter, "")
		case r.edges.Seen() == 0 && r.place < 0:
			err.Try(text.SettingHeader, build.HeaderNames)
		case r.table.Width == 1 && r.place < 0:
			err.Try(text.SettingFormat, "adjlist")
		}
		panic(err)
	}
	return names.CellKey(row[column])
}
