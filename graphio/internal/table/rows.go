package table

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Rows hands out the rows of data of a table, as its layout cuts them.
type Rows struct {
	*Layout
	parser    *build.Parser
	in        text.Table
	errorCell bool      // one was noted
	watched   []int     // the columns to profile: all for an inspection, or else the numberless
	surveyed  []Profile // by column, of the rows so far
}

// Open moves p to the first row of data.
func (l *Layout) Open(p *build.Parser) *Rows {
	r := &Rows{Layout: l, parser: p}
	r.in = text.Table{In: p.Scanner, Delimiter: l.Delimiter, Most: p.MostCells(), Comment: r.comment, Wrapped: l.wrapped, Ruled: l.ruler > 0}
	if l.BlankRows && l.Names == nil {
		r.in.SkipTo(l.Skip + 1)
	} else {
		r.in.SkipTo(l.TopLine)
	}
	if l.Header != build.HeaderNone || l.Counts != nil {
		r.in.Row()
		r.in.SkipTo(l.start)
	}
	r.in.Columns, r.in.TakeSigned, r.in.Blanks = l.signed, l.takeSigns, 0
	r.watched = l.numberless
	if p.Inspecting {
		r.watched = make([]int, l.Width)
		for j := range r.watched {
			r.watched[j] = j
		}
	}
	if len(r.watched) > 0 {
		r.surveyed = make([]Profile, l.Width)
	}
	return r
}

// Next returns the next row, less any empty cells at its end, or nil after the last.
// It is valid until the next call.
func (r *Rows) Next() text.Row {
	cells := r.in.Row()
	for cells != nil && slices.EqualFunc(cells, r.repeated, sameCell) {
		cells = r.in.Row() // as in files that were joined
	}
	switch {
	case cells == nil:
	case r.in.Width > r.in.Most:
		panic(text.At(r.in.Line, "row of %d cells is %w of %d", r.in.Width, text.ErrLimit, r.in.Most).Try(text.SettingMaxGrowth, ""))
	case r.spaced > 0:
		cells = joinLabel(cells, r.spaced)
		r.in.Width = len(cells)
	}
	for _, j := range r.watched {
		if j < len(cells) {
			r.survey(cells, j)
		}
	}
	return cells
}

func sameCell(a, b text.Cell) bool { return sameText(a, b) && a.Quoted == b.Quoted }

// survey adds a cell to its column's profile.
func (r *Rows) survey(cells text.Row, j int) {
	value, ok := r.Value(cells[j])
	if text.MayBeThousands(cells[j].Text) && (j == r.Weight || slices.Contains(r.Values, j)) {
		value = r.Number(cells, j)
	}
	r.surveyed[j].add(cells[j], value, ok)
}

// Line returns the line on which the current row starts.
func (r *Rows) Line() int64 { return r.in.Line }

// Cells returns the cells of the current row, with the empty ones at its end.
func (r *Rows) Cells() int { return r.in.Width }

// Blanks returns the number of rows so far that held nothing but delimiters.
func (r *Rows) Blanks() int { return r.in.Blanks }

// Numbers appends the values in some columns of the current row.
func (r *Rows) Numbers(dst []float64, cells text.Row, columns []int) []float64 {
	for _, j := range columns {
		if c := cells.At(j).Text; len(c) == 1 && text.IsDigit(c[0]) { // wide tables of bits and counts
			dst = append(dst, float64(c[0]-'0'))
		} else {
			dst = append(dst, r.Number(cells, j))
		}
	}
	return dst
}

// BitsOf appends the bits of the string in column j, which are NaN if it is missing.
func (r *Rows) BitsOf(dst []float64, cells text.Row, j int) []float64 {
	c, n := cells.At(j), r.Bits[j]
	if c.IsMissing() {
		return append(dst, slices.Repeat([]float64{math.NaN()}, n)...)
	}
	if !isBitString(c, n) {
		panic(text.At(r.in.Line, "%s in %s is not %d bits, as the cells above are", text.Quote(c.Text), r.Show(j), n))
	}
	for _, bit := range c.Text {
		dst = append(dst, float64(bit-'0'))
	}
	return dst
}

// LabelOf returns the label of a row, which is empty if the rows have none.
func (l *Layout) LabelOf(cells text.Row) text.Cell {
	if l.Label == None {
		return text.Cell{}
	}
	return cells.At(l.Label)
}

// spreadsheetErrors are what a formula that fails leaves in its cell.
var spreadsheetErrors = []string{"#N/A", "#DIV/0!", "#REF!", "#NAME?", "#VALUE!", "#NUM!", "#NULL!"}

func (r *Rows) comment(line []byte) {
	if !r.errorCell && slices.ContainsFunc(spreadsheetErrors, func(e string) bool { return text.HasPrefixFold(line, e) }) {
		r.errorCell = true
		r.parser.Note(r.parser.Errorf("skipped %s as a comment, but it looks like a spreadsheet's error", text.Quote(line)))
	}
}

// Close gives the notes that had to wait for the last row. words says that some labels
// are text, so that a line that was skipped as a comment could have been a row.
func (r *Rows) Close(words bool) {
	if r.lostRow {
		r.in.Signed++
	}
	switch {
	case r.in.Signed == 0, r.Shape == Interactions:
	case !r.takeSigns && words:
		r.parser.Note(text.At(0, "skipped %s shaped as data; a label that starts so needs quotes, or a header", text.Counted(r.in.Signed, "comment line")))
	case r.takeSigns:
		r.parser.Note(text.At(0, "read %s with a comment's sign as data, since the cells fit the header", text.Counted(r.in.Signed, "line")))
	}
	r.checkSpellings()
	r.checkNumberless()
	if r.parser.Inspecting {
		r.Columns = r.surveyed
	}
}
