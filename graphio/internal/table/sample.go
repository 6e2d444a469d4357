package table

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

const (
	sampleRows  = 64
	sampleCells = 1 << 18  // past which no further row is sampled
	sampleReach = 16 << 20 // bytes that are read ahead, if a few rows take that many
)

// The thresholds that several rules share.
const (
	edgeWidth = 3  // the cells of an edge with its weight
	fewRows   = 5  // from which a pattern in a column is unlikely to be chance
	manyRows  = 8  // from which it hardly can be
	farLarger = 10 // times, for a number to be of another kind
)

// row is a row of the sample, less any empty cells at its end.
type row struct {
	text.Row
	width    int // with those cells
	line     int64
	indented bool
}

// start returns the place of the first cell that is not empty.
func (r row) start() int {
	return slices.IndexFunc(r.Row, func(c text.Cell) bool { return !c.Empty() })
}

// cut is the first rows, as one delimiter cuts them.
type cut struct {
	delimiter byte
	rows      []row
	all       bool // the file has no more
	blanks    int  // rows of nothing but delimiters, which are not among rows
}

// sample is what the rules look at, and the layout so far. Its cells are valid until
// the parser next moves. From the top, a table is any title, the top row, and the body.
// If the top row turns out to be data, it joins the body.
type sample struct {
	Layout
	asked    build.Options
	parser   *build.Parser
	head     text.Head
	before   int64 // lines above head
	comments [][]byte
	doubts   []func(*sample) *text.Error

	cut                     // by the delimiter, and in time without the title
	markCut, blanksCut cut  // the two that the delimiter's rules choose between
	rival              byte // a mark that cuts as well as markCut's, or 0

	printed bool // the first row is the header of a printed table
	title   []row
	top     row      // the first row below the title
	above   text.Row // its cells that stand above numbers
	below   []column // those numbers
	data    []row    // the rows below any names
	body    []row    // the same, less a row of sizes
	columns []column // of the body
	index   int      // the columns at the start that number the rows

	at           column // that valueRules are asked about
	mostlyBits   bool   // most columns of values are
	wholeColumns int    // how many are whole numbers
}

func newSample(p *build.Parser) *sample {
	t := &sample{asked: p.Options, parser: p, head: p.Head(sampleReach), before: p.Line}
	t.Layout = Layout{
		Format: p.Format, Kind: p.Kind, Header: build.HeaderNone, Nodes: -1, Edges: -1,
		Weight: None, KindColumn: None, Label: None, SpareLabel: None,
	}
	t.findRuler()
	t.readComments()
	t.Format = cmp.Or(t.Format, t.markedFormat())
	return t
}

// cutBy cuts the first rows. A line that starts as a comment does is among them if
// it is as wide as the row above, until the header shows what it is.
func (t *sample) cutBy(delimiter byte) cut {
	c, cells := cut{delimiter: delimiter}, 0
	in := text.Table{In: text.Scan(t.head.Text), Delimiter: delimiter, Most: t.parser.MostCells(), TakeSigned: true}
	in.Wrapped, in.Ruled = t.wrapped, t.ruler > 0
	in.In.Line = t.before
	for len(c.rows) < sampleRows && (cells < sampleCells || len(c.rows) < 3) {
		var r text.Row
		if text.Catch(func() { r = in.Row() }) != nil {
			r, in.Width = text.Row{{Text: []byte(`"`)}}, 1 // a row that this delimiter does not cut
		}
		if r == nil {
			c.all = t.head.Whole
			break
		}
		in.Detach()
		in.Columns, cells = in.Width, cells+len(r)
		c.rows = append(c.rows, row{r, in.Width, in.Line, in.Indented})
	}
	c.blanks = in.Blanks
	return c
}

// skipThrough takes the lines up to the given one for no part of the table.
func (t *sample) skipThrough(line int64) {
	in := text.Scan(t.head.Text)
	for t.Skip = line; t.before < line; t.before++ {
		in.Next()
	}
	t.head.Text = t.head.Text[in.Offset():]
	t.readComments()
}

// withoutRows returns the layout of a file of comments alone, or nil if it can have none.
func (t *sample) withoutRows() *Layout {
	t.Shape, t.Ends = cmp.Or(shapes[t.Format], Edges), [2]int{0, 1}
	switch {
	case len(t.comments) == 0, t.title != nil, t.Shape == Matrix, relates(t):
		return nil
	case len(t.comments) > 1 && !t.says("# ", "% "):
		panic(text.At(0, "every line starts as a comment does; a label that starts so needs quotes, or a header"))
	}
	return t.finish()
}

// finish gives the doubts that stand, and returns the layout without the sample.
func (t *sample) finish() *Layout {
	t.Format = cmp.Or(t.Format, formatOf(t.Shape, t.Delimiter))
	t.findSpellings()
	for j := range t.Width {
		t.Columns = append(t.Columns, t.column(j).Profile)
	}
	for _, doubt := range t.doubts {
		if warning := doubt(t); warning != nil {
			t.parser.Guess(warning)
		}
	}
	layout := t.Layout
	return &layout
}

func relates(t *sample) bool  { return t.asked.Relate != "" }
func (t *sample) sided() bool { return t.Kind == build.Bipartite }
func (t *sample) named() bool { return t.Header == build.HeaderNames }

// show quotes a row for a message.
func (t *sample) show(r row) string { return r.Show(t.Delimiter) }

// count returns the number of elements that pass a test.
func count[S ~[]E, E any](all S, test func(E) bool) (n int) {
	for _, one := range all {
		if test(one) {
			n++
		}
	}
	return n
}

// most reports whether two in three pass a test. A stray one is for a reader to name.
func most[S ~[]E, E any](all S, test func(E) bool) bool { return isMost(count(all, test), len(all)) }

func isMost(some, all int) bool { return 3*some >= max(2*all, 1) }

// every reports whether there are elements, and all pass a test.
func every[S ~[]E, E any](all S, test func(E) bool) bool {
	return len(all) > 0 && !slices.ContainsFunc(all, func(one E) bool { return !test(one) })
}

// usualWidth returns the width that most rows have, or 0 if there is none.
func usualWidth(rows []row) int {
	for _, usual := range rows[len(rows)/2:] {
		if most(rows, func(r row) bool { return r.width == usual.width }) {
			return usual.width
		}
	}
	return 0
}

// isEven reports whether the rows are all as wide.
func isEven(rows []row) bool {
	return every(rows, func(r row) bool { return r.width == rows[0].width })
}

// lengths returns how many lengths the rows have.
func lengths(rows []row) int {
	seen := map[int]bool{}
	for _, r := range rows {
		seen[len(r.Row)] = true
	}
	return len(seen)
}

// areRagged reports whether the rows vary in length by more than a weight that some lack.
func areRagged(rows []row) bool { return lengths(rows) > 2 }

// cellsOf returns cell j of each row.
func cellsOf(rows []row, j int) text.Row {
	cells := make(text.Row, len(rows))
	for i, r := range rows {
		cells[i] = r.At(j)
	}
	return cells
}

func sameText(a, b text.Cell) bool { return bytes.Equal(a.Text, b.Text) }

// recurs reports whether one of some cells of a row is also in a row that is no copy of it.
func (t *sample) recurs(r row, places ...int) bool {
	sought := func(c text.Cell) bool {
		return slices.ContainsFunc(places, func(j int) bool { return sameText(c, r.At(j)) })
	}
	return slices.ContainsFunc(t.rows, func(other row) bool {
		return slices.ContainsFunc(other.Row, sought) && !slices.EqualFunc(other.Row, r.Row, sameText)
	})
}
