// Package matrix reads and writes adjacency matrices, with or without labels.
package matrix

import (
	"cmp"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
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
	halves              [2]half // below the diagonal, and above
}

// Read reads a matrix. With no kind given, it is undirected if it is symmetric, or
// is one triangle.
func Read(p *build.Parser) *build.Graph {
	s := table.Take(p)
	if len(s.Rows) == 0 {
		return nil
	}
	b := newBlock(s)
	if p.Header == build.HeaderCounts && b.size == 0 {
		panic(p.Errorf(`the first row is not the size of the matrix`).Try(text.SettingHeader, ""))
	}
	r := &reader{Parser: p, layout: b.layout, columns: -1}
	kind, stray := cmp.Or(p.Kind, r.declared), r.strayWord(s)
	r.edges = p.NewEdges(kind)
	r.readTop(b)
	for row := table.Next(r.table); row != nil; row = table.Next(r.table) {
		r.readRow(row)
	}
	table.NoteSigned(p, r.table)
	r.closeTriangle(kind)
	if r.size > 0 && r.size != int64(r.rows) {
		panic(text.At(s.Lines[0], "this line declares %s, but the matrix has %d", text.Counted(r.size, "row"), r.rows).Try(text.SettingHeader, build.HeaderNone))
	}
	if kind != build.Bipartite && r.rows != r.columns {
		panic(cmp.Or(stray, r.notSquare()))
	}
	empty := r.emptyHalf(kind)
	if empty >= 0 {
		kind = cmp.Or(kind, build.Undirected)
	}
	g := r.graph(cmp.Or(kind, build.Directed), empty)
	if kind == "" && g.Symmetric() {
		g.Kind = build.Undirected
	}
	return g
}

// readTop reads what is above the values, and says how.
func (r *reader) readTop(b *block) {
	s := b.Sample
	switch {
	case r.size > 0 && r.Header == "":
		r.Note(text.At(s.Lines[0], "read %s as the size of the matrix", s.Show(0)))
	case r.title > 0 && r.size == 0:
		r.Note(text.At(s.Lines[0], "skipped %s above the matrix as a title", s.Show(0)))
	}
	if r.guessed && r.header {
		r.Note(text.At(s.Lines[r.title], "read %s as labels, not values", s.Show(r.title)).Try(text.SettingHeader, build.HeaderNone))
	} else if r.guessed {
		r.Note(text.At(0, "read the first column as labels, not values"))
	}
	above := s.CommentHeader()
	if len(above) > 2 && !r.header && r.title == 0 && r.shape == full && (s.Delimiter != ' ' || len(above) > 5 || !above.All(isProse)) {
		r.Note(text.At(0, "read the comment %s as the columns' labels", above.Show(s.Delimiter)).Try(text.SettingHeader, build.HeaderNone))
		r.corner = r.labelled
		r.readHeader(above)
	}
	width := s.Widths[r.title]
	if r.table = s.Open(r.Parser, r.title, nil); r.header {
		r.readHeader(table.Next(r.table))
	}
	if r.labelled {
		r.table.Columns, r.table.TakeSigned = width, r.header
	}
	if r.shape == lower && !r.labelled {
		r.rows = r.gap // a row without a value has no line
	}
}

// isProse reports whether a cell could be a word of a sentence.
func isProse(c text.Cell) bool {
	return len(c.Text) > 1 && !slices.ContainsFunc(c.Text, text.IsDigit) || len(c.Text) == 1 && c.Text[0] == 'x'
}

func (r *reader) notSquare() *text.Error {
	switch err := r.NotSquare(r.rows, r.columns); {
	case r.rows == r.columns+1 && !r.header:
		return r.Errorf("matrix is %d×%d, not square; its first row may be labels", r.rows, r.columns).Try(text.SettingHeader, build.HeaderNames)
	case r.halves[0].weights+r.halves[1].weights > 0:
		return text.At(err.Line, "%w, or rows to relate", err.Err).Try(text.SettingRelate, "")
	default:
		return err
	}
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
	from, to := r.span(len(row))
	if len(row) > to-from || width < to-from {
		panic(r.Errorf("row has %s, but the matrix has %s", text.Counted(len(row), "value"), text.Counted(to-from, "column")))
	}
	for i, c := range row {
		value, ok := c.Value()
		column := from + i
		if !ok {
			panic(notANumber(r.Line, c, i))
		}
		if column != r.rows && !math.IsNaN(value) {
			r.halves[halfOf(r.rows, column)].count(value)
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

// graph builds the graph, without the half that is empty, if one is.
func (r *reader) graph(kind build.Kind, empty int) *build.Graph {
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
			} else if empty >= 0 && halfOf(int(p.U), int(p.V)) == empty {
				chunk[i].V = chunk[i].U
			}
		}
	})
	// A matrix of weights has a diagonal whatever its graph.
	if r.Loops, r.Repeats = loops, 0; r.Weighs() || r.Weights > 0 && loops == int64(r.rows) {
		r.Loops = 0
	}
	return g
}
