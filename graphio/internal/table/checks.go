package table

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// CheckBound doubts the weight, once the edges are read: if the bound kept all of them
// or none while another column spans it, or if another column would do as well.
func (r *Rows) CheckBound(kept, dropped int64) {
	p := r.parser
	if len(r.rivals) == 0 || !p.Weighs() {
		return
	}
	idle, other := min(kept, dropped) == 0, slices.IndexFunc(r.rivals, r.spansBound)
	warning := text.At(0, "took the weights from %s, not from %s", r.Show(r.Weight), r.Show(r.rivals[max(other, 0)]))
	switch {
	case idle && other != None:
		warning = text.At(0, "the bound on %s keeps %d of %d edges, though %s spans it", r.Show(r.Weight), kept, kept+dropped, r.Show(r.rivals[other]))
	case !r.unsure:
		return
	case !idle && other == None && r.whole: // the bound suits this column alone
		return
	}
	p.Guess(tryColumns(warning, r.Ends[0], r.Ends[1], r.rivals[max(other, 0)]))
}

// spansBound reports whether the first rows of column j have numbers on both sides of an
// end of the bound.
func (r *Rows) spansBound(j int) bool {
	b, c := r.parser.Bound, r.Columns[j]
	if b == nil {
		return false
	}
	return b.Admits(c.Low) != b.Admits(c.High) || c.Low < b.Min && b.Max < c.High
}

// CheckZeros says what became of the memberships whose weight is 0, once they are read.
func (r *Rows) CheckZeros(zeros int64) {
	p, rows := r.parser, text.Counted(zeros, "row")
	switch {
	case zeros == 0, p.Columns != nil:
	case !r.DropZeros && len(r.rivals) == 0:
		p.Guess(tryColumns(text.At(0, "took %s for memberships, though %s is 0 there", rows, r.Show(r.Weight)), r.Ends[0], r.Ends[1], r.Weight))
	case r.zerosUnsure:
		p.Guess(tryColumns(text.At(0, "took %s for no membership, since %s is 0 or missing there", rows, r.Show(r.Weight)), r.Ends[:]...))
	}
}

// checkNumberless doubts the values if a column that was left out for its first rows has
// turned out to be numbers, as a series does that starts late.
func (r *Rows) checkNumberless() {
	late := slices.DeleteFunc(slices.Clone(r.numberless), func(j int) bool { return !r.surveyed[j].isNumeric() })
	if len(late) == 0 {
		return
	}
	which := r.Show(late[0])
	if len(late) > 1 {
		which += " and " + text.Counted(len(late)-1, "other")
	}
	all := slices.Sorted(slices.Values(append(late, r.Values...)))
	r.parser.Guess(tryColumns(text.At(0, "left out %s, where the numbers start only after the first rows", which), all...))
}

// Totals watches the rows of a matrix or of measurements for one that sums the others.
type Totals struct {
	rows       *Rows
	sums, last []float64
	count      int
	label      []byte // of the last row
	line       int64
}

// Totals returns the watch over r's rows.
func (r *Rows) Totals() *Totals { return &Totals{rows: r} }

// Skips reports whether the current row is to be left out, and says so: it is called a
// total, and is the sum of the rows above.
func (t *Totals) Skips(label text.Cell, values []float64) bool {
	if t.rows.allNodes {
		return false
	}
	if t.count > 1 && isTotal(label) && t.areSums(values, 1) {
		t.rows.parser.Note(text.At(t.rows.Line(), "left out the row %s, which is the sum of the rows above", text.Quote(label.Text)))
		return true
	}
	t.sums = append(t.sums, make([]float64, max(len(values)-len(t.sums), 0))...)
	for j, value := range values {
		if !math.IsNaN(value) {
			t.sums[j] += value
		}
	}
	if t.count == 0 && mayBeSummary(label, values) {
		t.warn(label, t.rows.Line())
	}
	t.count, t.line = t.count+1, t.rows.Line()
	t.last, t.label = append(t.last[:0], values...), append(t.label[:0], label.Text...)
	return false
}

// areSums reports whether the sums are the values, that many times.
func (t *Totals) areSums(values []float64, times float64) bool {
	agreeing := 0
	for j, value := range values[:min(len(values), len(t.sums))] {
		if addsUp(t.sums[j], times*value) {
			agreeing++
		} else if !math.IsNaN(value) {
			return false
		}
	}
	return agreeing > 0
}

// rowsOfSum is the rows from which a sum is hardly chance, but among bits.
const rowsOfSum = 4

// addsUp allows for terms that were rounded to about three digits.
func addsUp(sum, total float64) bool {
	const share, noise = 0.002, 1e-9
	return math.Abs(sum-total) <= share*math.Abs(total)+noise
}

// Close warns if the last row was kept, though it is called a total or adds up as one.
func (t *Totals) Close() {
	label := text.Cell{Text: t.label}
	telling := t.count >= rowsOfSum && len(t.last) > 1 && slices.Max(t.last) > 1
	if mayBeSummary(label, t.last) || telling && t.areSums(t.last, 2) {
		t.warn(label, t.line)
	}
}

// mayBeSummary reports whether a row is called a total or a mean, and is no variable of
// that name among correlations.
func mayBeSummary(label text.Cell, values []float64) bool {
	return isSummary(label) && len(values) > 0 && slices.Max(values) != 1
}

func (t *Totals) warn(label text.Cell, line int64) {
	name := "this row"
	if !label.Empty() {
		name = "the row " + text.Quote(label.Text)
	}
	t.rows.parser.Note(text.At(line, "took %s for a node, though it may sum up the others; if so, remove it", name))
}
