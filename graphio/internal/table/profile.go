package table

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Profile says what the cells of a column are. The rest of them are missing.
type Profile struct {
	Words, Numbers int64
	Low, High      float64 // of the numbers

	fractions, zeros, bits int64
	digits                 int64 // numbers that are spelled in digits alone
}

func (p *Profile) add(c text.Cell, value float64, ok bool) {
	if !ok {
		p.Words++
	}
	if math.IsNaN(value) {
		return
	}
	if p.Numbers == 0 {
		p.Low, p.High = value, value
	}
	p.Numbers, p.Low, p.High = p.Numbers+1, min(p.Low, value), max(p.High, value)
	switch {
	case value == 0:
		p.zeros, p.bits = p.zeros+1, p.bits+1
	case value == 1:
		p.bits++
	case value != math.Trunc(value):
		p.fractions++
		return
	}
	if text.AllDigits(c.Text) {
		p.digits++
	}
}

// Holds names what the column holds: words, bits, integers, numbers or nothing.
func (p Profile) Holds() string {
	switch {
	case p.isEmpty():
		return "nothing"
	case !p.isNumeric():
		return "words"
	case p.isBits():
		return "bits"
	case p.fractions == 0:
		return "integers"
	}
	return "numbers"
}

func (p Profile) isEmpty() bool   { return p.Words+p.Numbers == 0 }
func (p Profile) isNumeric() bool { return p.Numbers > p.Words }
func (p Profile) isText() bool    { return p.Words >= max(p.Numbers, 1) }
func (p Profile) isWhole() bool   { return p.isNumeric() && p.fractions == 0 }
func (p Profile) isBits() bool    { return !p.isText() && p.bits == p.Numbers }

// isFractional reports whether so many cells are fractions that they are hardly labels.
func (p Profile) isFractional() bool { return p.isNumeric() && 4*p.fractions > p.Numbers }

// column is a column of the sample's body.
type column struct {
	Profile
	rows  []row
	place int
}

// column returns column j, which is empty past the table's end.
func (t *sample) column(j int) column {
	if j < len(t.columns) {
		return t.columns[j]
	}
	return column{rows: t.body, place: j}
}

// profile makes the rows the body. fresh are those that the columns have not seen.
func (t *sample) profile(rows, fresh []row) {
	for _, r := range fresh {
		t.columns = append(t.columns, make([]column, max(len(r.Row)-len(t.columns), 0))...)
		for j, c := range r.Row {
			value, ok := t.Value(c)
			t.columns[j].add(c, value, ok)
		}
	}
	for j := range t.columns {
		t.columns[j].rows, t.columns[j].place = rows, j
	}
	t.body = rows
}

// Value is [text.Cell.Value], with the table's own marks for 0 and 1.
func (l *Layout) Value(c text.Cell) (float64, bool) {
	value, ok := c.Value()
	if !ok {
		if bit := slices.IndexFunc(l.marks[:], c.Is); bit >= 0 {
			return float64(bit), true
		}
	}
	return value, ok
}

// markPairs are what people write for 0 and 1.
var markPairs = [][2]string{
	{"no", "yes"}, {"nein", "ja"}, {"non", "oui"}, {"absent", "present"},
	{"n", "y"}, {"f", "t"}, {"", "x"}, {"", "✓"},
}

// findMarks returns the pair that fills enough columns, if one does. A lone column of letters
// could be labels, and among other features such columns are classes.
func findMarks(rows []row, relates bool) [2]string {
	width := min(usualWidth(rows), sampleRows)
	for _, pair := range markPairs {
		filled := 0
		for j := range width {
			isMark := func(r row) bool { return !r.At(j).Empty() && slices.ContainsFunc(pair[:], r.At(j).Is) }
			if every(rows, func(r row) bool { return isMark(r) || r.At(j).IsMissing() }) && slices.ContainsFunc(rows, isMark) {
				filled++
			}
		}
		enough := 1
		switch {
		case relates:
			enough = max((2*width+2)/3, 1)
		case len(pair[1]) == 1:
			enough = 2
		}
		if filled >= enough {
			return pair
		}
	}
	return [2]string{}
}

func (c column) cells() text.Row { return cellsOf(c.rows, c.place) }

// isDistinct reports whether no cell is empty or repeated.
func (c column) isDistinct() bool { return isDistinct(c.cells()) }

// variety returns the number of different cells.
func (c column) variety() int { return len(setOf(c.cells())) }

// isKey reports whether the column is distinct whole numbers.
func (c column) isKey() bool { return c.isWhole() && c.isDistinct() }

// countsUp reports whether the column counts up by one, for three rows or more.
func (c column) countsUp() bool { return c.isWhole() && len(c.rows) > 2 && countsUp(c.cells()) }

// mayBeNodes reports whether the cells could be labels at the ends of edges.
func (c column) mayBeNodes() bool {
	return !c.isFractional() && 4*(c.Words+c.Numbers) > 3*int64(len(c.rows)) && !c.hasAttributes()
}

// hasGaps reports whether some cells are 0 or missing.
func (c column) hasGaps() bool { return c.Numbers-c.zeros < int64(len(c.rows)) }

func (c column) hasAttributes() bool {
	return slices.ContainsFunc(c.rows, func(r row) bool { return isAttributes(r.At(c.place)) })
}

// shared returns the number of different labels that columns j and k of the rows both hold.
func shared(rows []row, j, k int) (n int) {
	others := setOf(cellsOf(rows, k))
	for label := range setOf(cellsOf(rows, j)) {
		if others[label] {
			n++
		}
	}
	return n
}

// setOf returns the cells that are not empty.
func setOf(cells text.Row) map[string]bool {
	set := make(map[string]bool, len(cells))
	for _, c := range cells {
		if !c.Empty() {
			set[string(c.Text)] = true
		}
	}
	return set
}

func isDistinct(cells text.Row) bool { return len(setOf(cells)) == len(cells) }

// steps reports whether the cells are two numbers or more, and each step to the next
// passes a test.
func steps(cells text.Row, test func(step float64) bool) bool {
	for i := 1; i < len(cells); i++ {
		last, _ := cells[i-1].Value()
		next, _ := cells[i].Value()
		if !test(next - last) {
			return false
		}
	}
	return len(cells) > 1
}

func countsUp(cells text.Row) bool { return steps(cells, func(step float64) bool { return step == 1 }) }
func rises(cells text.Row) bool    { return steps(cells, func(step float64) bool { return step > 0 }) }

func isWord(c text.Cell) bool   { return !c.IsValue() }
func isNumber(c text.Cell) bool { return c.IsValue() && !c.IsMissing() }
func isDigits(c text.Cell) bool { return text.AllDigits(c.Text) }

func isFraction(c text.Cell) bool {
	value, _ := c.Value()
	return math.Abs(value-math.Trunc(value)) > 0
}

// isNear reports whether two cells are the same, or hold one number but for rounding.
func isNear(a, b text.Cell) bool {
	x, _ := a.Value()
	y, _ := b.Value()
	return sameText(a, b) || math.Abs(x-y) < 1e-6*max(1, math.Abs(x))
}

// isAttributes reports whether a cell opens the dictionary that NetworkX writes.
func isAttributes(c text.Cell) bool { return !c.Quoted && !c.Empty() && c.Text[0] == '{' }
