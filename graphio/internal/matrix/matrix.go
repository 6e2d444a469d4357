// Package matrix reads and writes adjacency matrices, with or without labels.
package matrix

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// reader reads a matrix. Its edges are pairs of places, from 0.
type reader struct {
	*build.Parser
	layout
	table *text.Table
	edges *build.Edges

	rows, columns       int
	rowKeys, columnKeys []int32 // nil without labels
}

// Read reads a matrix. With no kind given, a symmetric one is undirected.
func Read(p *build.Parser) *build.Graph {
	s := table.Take(p)
	if len(s.Rows) == 0 {
		return nil
	}
	if p.Header == build.HeaderCounts {
		panic(p.Errorf("an adjacency matrix has no row of counts").Try(text.SettingFormat, "edgelist"))
	}
	r := &reader{Parser: p, layout: findLayout(s), columns: -1}
	if r.title > 0 {
		p.Note(text.At(s.Lines[0], "skipped %s above the matrix as a title", s.Show(0)))
	}
	kind, stray := cmp.Or(p.Kind, r.declared), r.strayWord(s)
	r.edges, r.table = p.NewEdges(kind), s.Open(p, r.title, nil)
	for row := r.table.Row(); row != nil; row = r.table.Row() {
		switch {
		case r.table.Width > r.table.Most:
			panic(p.Errorf("row of %d cells is %w of %d", r.table.Width, text.ErrLimit, r.table.Most).Try(text.SettingMaxGrowth, ""))
		case r.header && r.columns < 0:
			r.readHeader(row)
		default:
			r.readRow(row)
		}
	}
	if kind != build.Bipartite && r.rows != r.columns {
		panic(cmp.Or(stray, p.NotSquare(r.rows, r.columns)))
	}
	g := r.graph(cmp.Or(kind, build.Directed))
	if kind == "" && g.List.Symmetric() {
		g.Kind = build.Undirected
	}
	return g
}

// strayWord returns the error for a lone word in the first row. That makes labels
// of its row or column, and is the likelier fault if the matrix is not square.
func (r *reader) strayWord(s *table.Sample) *text.Error {
	first, below := s.Rows[r.title], s.Rows[r.title+1:]
	word := slices.IndexFunc(first, func(c text.Cell) bool { return !c.IsValue() })
	if word < 0 || len(first) < 2 || !first[word+1:].All(text.Cell.IsValue) || len(below) == 0 || !below[0].All(text.Cell.IsValue) || r.Header != "" {
		return nil
	}
	return notANumber(s.Lines[r.title], first[word], word)
}

func notANumber(line int64, c text.Cell, column int) *text.Error {
	return text.At(line, "%s in column %d is not a number", text.Quote(c.Text), column+1)
}

func (r *reader) readHeader(row text.Row) {
	if r.corner {
		row = row[1:]
	}
	r.columns = len(row)
	for i := 0; i < len(row) && !r.placeholders; i++ {
		r.columnKeys = append(r.columnKeys, r.key(r.edges.Right, row[i]))
	}
}

func (r *reader) key(names *build.Namer, c text.Cell) int32 {
	if r.Hold(4); c.Empty() {
		panic(r.Errorf("a label is missing"))
	}
	return names.Keep(names.CellKey(c))
}

func (r *reader) readRow(row text.Row) {
	width := r.table.Width // with the blank cells at the end, which are zeros
	if r.labelled {
		r.rowKeys = append(r.rowKeys, r.key(r.edges.Left, row[0]))
		row, width = row[1:], width-1
	}
	if r.columns < 0 {
		r.columns = len(row)
	}
	if len(row) > r.columns || width < r.columns {
		panic(r.Errorf("row has %s, but the matrix has %s", text.Counted(len(row), "value"), text.Counted(r.columns, "column")))
	}
	for column, c := range row {
		value, ok := c.Value()
		if !ok {
			panic(notANumber(r.Line, c, column))
		}
		r.edges.AddElement(int32(r.rows), int32(column), value)
	}
	r.rows = r.AllowNodes(int64(r.rows) + 1)
}

// places returns the vertex of each of n rows or columns, and their labels.
// Without keys they are numbered from 0.
func (r *reader) places(names *build.Namer, keys []int32, n int) ([]int32, *build.Labels) {
	if keys == nil {
		keys = names.KeepRange(0, n)
	}
	labels := names.Finish(r.NewEdges(""))
	vertices, seen := make([]int32, n), make([]bool, labels.Len())
	for i, key := range keys {
		v := names.Vertex(key)
		if seen[v] {
			panic(text.At(0, "label %s is repeated", text.Quote(labels.At(int(v)))))
		}
		vertices[i], seen[v] = v, true
	}
	return vertices, labels
}

func (r *reader) graph(kind build.Kind) *build.Graph {
	if kind != build.Bipartite && r.rowKeys == nil {
		r.rowKeys = r.columnKeys
	}
	tails, left := r.places(r.edges.Left, r.rowKeys, r.rows)
	heads, right, offset := tails, build.NoLabels, int32(0)
	if kind == build.Bipartite {
		heads, right = r.places(r.edges.Right, r.columnKeys, r.columns)
		offset = int32(left.Len())
	} else if r.columnKeys != nil {
		heads, _ = r.places(r.edges.Right, r.columnKeys, r.columns)
	}
	if left.Len() > r.rows {
		if a, b, found := build.SameButForSpelling(left.Text); found {
			panic(text.At(0, "the rows and columns have different labels: %s and %s are spelled differently", a, b))
		}
		slices.Sort(heads)
		stray := tails[slices.IndexFunc(tails, func(v int32) bool { _, found := slices.BinarySearch(heads, v); return !found })]
		panic(text.At(0, "row %s has no column of that name", text.Quote(left.At(int(stray)))).Try(text.SettingKind, string(build.Bipartite)))
	}
	var loops int64
	g := r.edges.Graph(kind, false, left, right, func(chunk []pc.Pair) {
		for i, p := range chunk {
			if chunk[i] = (pc.Pair{U: tails[p.U], V: offset + heads[p.V]}); chunk[i].U == chunk[i].V {
				loops++
			}
		}
	})
	r.Loops, r.Repeats = loops, 0
	return g
}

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

// layout says where a matrix's labels and values are.
type layout struct {
	title        int        // rows above the matrix
	header       bool       // the first row labels the columns
	corner       bool       // and starts with a cell that labels none
	placeholders bool       // and is R's V1, V2, ..., which leaves the naming to the rows
	labelled     bool       // the first column labels the rows
	declared     build.Kind // by the corner
}

func isBit(c text.Cell) bool {
	value, ok := c.Value()
	return ok && (value == 0 || value == 1)
}

// titleRows counts the rows of words above a matrix and its header.
func titleRows(rows []text.Row) (count int) {
	const most = 3
	for ; count < most && count+2 < len(rows); count++ {
		row, next := rows[count], rows[count+1]
		if row[0].IsValue() || table.CornerKind(row) != "" || len(row) > 1 && row[1:].All(isBit) {
			break
		}
		if width := len(row) - len(next); len(row) > 1 && !next[0].Empty() && next[1:].All(text.Cell.IsValue) && (width == 0 || width == -1) {
			break // the header
		}
	}
	return count
}

// labelsColumns reports whether a first row cannot be values of the body's matrix.
func labelsColumns(first text.Row, body []text.Row) bool {
	bits := table.Count(body, func(row text.Row) bool { return row[1:].All(isBit) }) == len(body)
	blankCorner := first[0].Empty() && (len(first) <= 3 || !first.All(isBit)) // and not a blank diagonal
	numbered := bits && len(body) > 1 && len(first) > 2 && !isBit(first[2]) && !isBit(first[len(first)-1])
	return blankCorner || numbered || table.CornerKind(first) != "" || !first[1:].All(text.Cell.IsValue)
}

// findLayout works out the layout of a sample that has rows.
func findLayout(s *table.Sample) layout {
	title := titleRows(s.Rows)
	first, body := s.Rows[title], s.Rows[title+1:]
	kind := table.CornerKind(first)
	switch {
	case s.Header != build.HeaderNames && (s.Header != "" || !labelsColumns(first, body)):
		return layout{title: title, labelled: !first[0].IsValue()}
	case !first[0].Empty() && len(body) > 0 && len(body[0]) == len(first)+1: // as R writes it
		return layout{title: title, header: true, labelled: true}
	case first[0].Empty(), kind != "", len(body) > 0 && !body[0][0].IsValue(), len(body) > 1 && echoes(first[1:], body):
		return layout{title: title, header: true, corner: true, labelled: true, declared: kind,
			placeholders: kind == "" && len(first) > 1 && len(body) > 0 && string(first[1].Text) == "V1" && string(body[0][0].Text) == "1"}
	}
	return layout{title: title, header: true}
}

// echoes reports whether the rows start with the labels, as far as both go.
func echoes(labels text.Row, rows []text.Row) bool {
	for i := range min(len(labels), len(rows)) {
		if !bytes.Equal(labels[i].Text, rows[i][0].Text) {
			return false
		}
	}
	return len(labels) > 0 && len(rows) > 0
}

// Reading is the reading of a table as an adjacency matrix.
var Reading = table.Reading{Name: "an adjacency matrix", Format: "adjacency", Fit: func(s *table.Sample) table.Fit {
	switch b := newBlock(s); {
	case b.declared != "" && !b.isWritten():
		return table.No
	case b.declared != "", b.labelsEcho():
		return table.Certain
	case b.isBits(), b.isHollow():
		return table.Likely
	}
	return table.No
}}

// block is a sample, as a matrix's values under their layout.
type block struct {
	*table.Sample
	layout
	first   text.Row
	body    []text.Row // with any labels
	values  []text.Row // without
	columns int
}

func newBlock(s *table.Sample) *block {
	b := &block{Sample: s, layout: findLayout(s)}
	if b.first, b.body = s.Rows[b.title], s.Rows[b.title:]; b.header {
		b.body = b.body[1:]
	}
	for _, row := range b.body {
		if b.labelled {
			row = row[1:]
		}
		b.values, b.columns = append(b.values, row), max(b.columns, len(row))
	}
	return b
}

func (b *block) rowsOf(test func(text.Cell) bool) int {
	return table.Count(b.values, func(row text.Row) bool { return row.All(test) })
}

// most reports whether count is most of the rows. A bad one is for the reader to name.
func (b *block) most(count int) bool { return count > 0 && 3*count >= 2*len(b.body) }

func (b *block) isSquare() bool {
	return b.columns == len(b.body) || !b.Whole && b.columns > len(b.body)
}

// isWritten reports whether the table is as Write leaves it.
func (b *block) isWritten() bool {
	return b.rowsOf(isBit) == len(b.body) && (len(b.body) == 0 || b.columns == len(b.first)-1)
}

// labelsEcho reports whether the rows have the columns' labels.
func (b *block) labelsEcho() bool {
	blank, echo := b.first[0].Empty(), echoes(b.first[1:], b.body)
	return b.corner && (blank && echo && min(len(b.first)-1, len(b.body)) > 1 ||
		b.isSquare() && b.most(b.rowsOf(text.Cell.IsValue)) && (echo || b.placeholders) && (blank || b.columns > 1))
}

// isBits reports whether the values are 0 and 1, in too many columns for edges.
func (b *block) isBits() bool {
	twoNodes, bits := table.Count(b.Rows, func(row text.Row) bool { return len(row) > 2 && row[:3].All(isBit) }), b.rowsOf(isBit)
	return len(b.body) > 2 && b.most(twoNodes) || b.most(bits) &&
		(b.columns > 3 || b.columns == 3 && (b.corner || bits == len(b.body) && (b.isSquare() || b.Kind == build.Bipartite)))
}

// isHollow reports whether the values are a square with a diagonal of zeros.
func (b *block) isHollow() bool {
	for i, row := range b.values {
		if value, _ := row.At(i).Value(); value != 0 {
			return false
		}
	}
	return b.most(b.rowsOf(text.Cell.IsValue)) && b.isSquare() && b.columns > 3
}
