package table

import (
	"bytes"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
)

func (t *sample) layOutMeasurements() {
	if len(t.body) == 0 {
		panic(text.At(t.top.line, "the table has no rows below its header").Try(text.SettingHeader, build.HeaderNone))
	}
	t.findValues()
	if t.asked.Relate == derive.Haversine {
		t.decide(axisRules)
	}
	switch {
	case hasGivenLabel(t):
	case t.Label == None && !slices.Contains(t.Values, 0) && t.column(0).isKey():
		t.Label = 0
	case t.column(t.Label).isClasses():
		t.Label = None
	}
	t.Bits = map[int]int{}
	for _, j := range t.Values {
		if n := t.column(j).bitLength(); n > 0 {
			t.Bits[j] = n
		}
	}
}

// findValues takes a row that is wider than the header, or else than most others, for a fault.
func (t *sample) findValues() {
	if t.Names != nil {
		t.Width = min(t.Width, max(len(t.Names), t.top.width))
	} else if usual := usualWidth(t.body); usual > 0 {
		t.Width = min(t.Width, usual)
	}
	if hasGivenColumns(t) {
		t.Values = t.givenColumns()
		if !hasGivenLabel(t) && slices.Contains(t.Values, t.Label) {
			t.Label, t.SpareLabel = None, None
		}
		return
	}
	t.mostlyBits, t.wholeColumns = most(t.values().profiles(), column.isBits), count(t.columns, column.isWhole)
	for j := range t.Width {
		t.at = t.column(j)
		t.decide(valueRules)
	}
	onlyLabels := t.Shape == Matrix && t.Width == 1
	if len(t.Values) == 0 && len(t.body) > 0 && !onlyLabels {
		panic(text.At(0, "the table has no column of numbers; its first row of data is %s", t.show(t.body[0])))
	}
}

func (t *sample) nameAt() text.Cell { return t.Names.At(t.at.place) }

// isLabelColumn also fits what describes the rows, between their labels and their values.
func isLabelColumn(t *sample) bool {
	j := t.at.place
	describes := t.Label < j && j < t.First
	return t.Label != None && (j < t.index || j == t.Label || describes)
}

// isSum reports whether the column is the sum of the other values of each row.
func (t *sample) isSum() bool {
	return every(t.body, func(r row) bool {
		sum := 0.0
		for j, c := range r.Row {
			if value, _ := t.Value(c); j != t.at.place && j >= t.First && !math.IsNaN(value) {
				sum += value
			}
		}
		return addsUp(sum, valueOf(r.At(t.at.place)))
	})
}

func isTotalColumn(t *sample) bool { return isTotal(t.nameAt()) && !t.allNodes && t.isSum() }

// mayBeTotalColumn needs two values before it. Among bits or few rows, a sum may be chance.
func mayBeTotalColumn(t *sample) bool {
	if t.at.place < max(t.Width-1, t.First+2) || !t.at.isNumeric() {
		return false
	}
	return isSummary(t.nameAt()) || t.at.High > 1 && len(t.body) >= rowsOfSum && t.isSum()
}

func isNodeColumn(t *sample) bool {
	return t.Shape == Matrix && (!t.sided() || t.Names == nil || t.allNodes)
}

var withUnit = text.Pattern(`^[$€£¥<>~≤≥( ]*[-+]?[\d.,]*\d\D*$`)

func hasUnits(t *sample) bool {
	return t.at.isText() && most(slices.DeleteFunc(t.at.cells(), text.Cell.IsMissing), func(c text.Cell) bool { return withUnit().Match(c.Text) })
}

func hasNoValues(t *sample) bool  { return t.at.isText() || relates(t) && t.at.isEmpty() }
func hasFractions(t *sample) bool { return !t.at.isWhole() }
func isBitStrings(t *sample) bool { return relates(t) && t.at.bitLength() > 0 }

// bitLength returns the length of the strings of bits in the column, or 0. Short ones
// need a leading zero to tell them from numbers.
func (c column) bitLength() int {
	const shortest, shortestUnpadded = 3, 8
	if c.digits < max(c.Numbers, 1) || c.High <= 1 {
		return 0
	}
	cells := slices.DeleteFunc(c.cells(), text.Cell.IsMissing)
	n, enough := len(cells[0].Text), shortestUnpadded
	if slices.ContainsFunc(cells, hasLeadingZero) {
		enough = shortest
	}
	if n < enough || !cells.All(func(c text.Cell) bool { return isBitString(c, n) }) {
		return 0
	}
	return n
}

func isBitString(c text.Cell, n int) bool {
	return len(c.Text) == n && len(bytes.Trim(c.Text, "01")) == 0
}

func isIDColumn(t *sample) bool {
	return isIdentifier(t.nameAt()) && !t.at.isBits() && t.asked.Label != build.NoLabel
}

func isCountColumn(t *sample) bool {
	return t.at.place > 0 && len(t.body) >= fewRows && t.numbersRows(t.at.place)
}

func isCode(t *sample) bool {
	const exact = 1 << 53 // the whole numbers that a float64 holds
	called := slices.ContainsFunc(wordsOf(t.nameAt()), func(word string) bool { return slices.Contains(classNames, word) })
	return called && relates(t) || t.at.High > exact || slices.ContainsFunc(t.at.cells(), hasLeadingZero)
}

func hasLeadingZero(c text.Cell) bool { return len(c.Text) > 1 && c.Text[0] == '0' && isDigits(c) }

// mayBeKeys fits a first column that counts up, or is distinct and far larger than the rest.
func mayBeKeys(t *sample) bool {
	const long = 1000
	c := t.at
	if c.place > 0 || !c.isKey() {
		return false
	}
	large := c.High >= long && every(t.columns[1:], func(other column) bool { return farLarger*other.High < c.High })
	return large || t.Names == nil && c.countsUp()
}

// mayBeClass fits a column without 0 or 1 among the bits of a matrix, and the only whole
// numbers of a table without names, if few of them differ.
func mayBeClass(t *sample) bool {
	if t.Shape == Matrix {
		return t.at.Low > 1 && t.mostlyBits
	}
	return t.Names == nil && t.wholeColumns == 1 && t.at.isClasses()
}

// isClasses reports whether there are two rows or more for each different cell.
func (c column) isClasses() bool { return 2*c.variety() <= len(c.rows) }

func keep(t *sample) { t.Values = append(t.Values, t.at.place) }

// watch leaves a column out, and has the reader check that the later rows bear that out.
func watch(t *sample) {
	if t.asked.Relate != derive.Haversine { // which has no use for a third column
		t.numberless = append(t.numberless, t.at.place)
	}
}

// keepAs keeps a column, and says what else it may be.
func keepAs(what string) func(*sample) {
	return func(t *sample) {
		keep(t)
		j := t.at.place
		t.doubts = append(t.doubts, func(t *sample) *text.Error {
			others := slices.DeleteFunc(slices.Clone(t.Values), func(k int) bool { return k == j })
			if len(others) == 0 || t.asked.Relate == derive.Haversine {
				return nil
			}
			return tryColumns(text.At(0, "took %s for values, though it may be %s", t.Show(j), what), others...)
		})
	}
}

func noteTotal(t *sample) {
	t.parser.Note(text.At(0, "left out %s, which is the sum of the other columns", t.Show(t.at.place)))
}

// leaveOut leaves a column out, and says why, with the setting that could take it in, if any.
func leaveOut(why, setting string) func(*sample) {
	return func(t *sample) {
		if t.asked.Relate != derive.Haversine {
			t.parser.Guess(text.At(0, "left out %s, since %s", t.Show(t.at.place), why).Try(setting, ""))
		}
	}
}
