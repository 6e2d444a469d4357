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

// isFractional reports whether over a quarter of the cells are fractions, which labels hardly are.
func (p Profile) isFractional() bool { return 4*p.fractions > p.Numbers+p.Words }

// column is a column of the sample's body.
type column struct {
	Profile
	rows  []row
	place int
}

// column returns column j, which is empty if j is None or past the table's end.
func (t *sample) column(j int) column {
	if j == None {
		return column{}
	}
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
	filled := map[[2]string]int{}
	for j := range width {
		cells := slices.DeleteFunc(cellsOf(rows, j), text.Cell.IsMissing)
		for _, pair := range markPairs {
			if every(cells, func(c text.Cell) bool { return slices.ContainsFunc(pair[:], c.Is) }) {
				filled[pair]++
			}
		}
	}
	for _, pair := range markPairs {
		enough := filled[pair] > 0
		if relates {
			enough = isMost(filled[pair], width)
		} else if len(pair[1]) == 1 {
			enough = filled[pair] > 1
		}
		if enough {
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

// mayBeNodes reports whether the cells could be the ends of edges: few are fractions or
// missing, and none is NetworkX's dictionary.
func (c column) mayBeNodes() bool {
	filled := 4*(c.Words+c.Numbers) > 3*int64(len(c.rows))
	return filled && !c.isFractional() && !c.hasAttributes()
}

// isSparse reports whether over a quarter of the cells are 0.
func (c column) isSparse() bool { return 4*c.zeros > int64(len(c.rows)) }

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
		if !test(valueOf(cells[i]) - valueOf(cells[i-1])) {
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

func exceedsOne(c text.Cell) bool { return valueOf(c) > 1 }

// valueOf returns the number in a cell, or NaN.
func valueOf(c text.Cell) float64 {
	value, _ := c.Value()
	return value
}

func isFraction(c text.Cell) bool { return math.Abs(math.Mod(valueOf(c), 1)) > 0 }

// isNear reports whether two cells are the same, or hold one number but for rounding.
func isNear(a, b text.Cell) bool {
	const rounding = 1e-6
	x, y := valueOf(a), valueOf(b)
	return sameText(a, b) || math.Abs(x-y) < rounding*max(1, math.Abs(x))
}

// isAttributes reports whether a cell opens the dictionary that NetworkX writes.
func isAttributes(c text.Cell) bool { return !c.Quoted && text.HasPrefixFold(c.Text, "{") }
