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
	case t.Label == None && !slices.Contains(t.Values, 0) && t.column(0).isDistinct() && !t.column(0).isFractional():
		t.Label = 0
	case t.Label != None && 2*t.column(t.Label).variety() <= len(t.body):
		t.Label = None // it is classes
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

func isLabelColumn(t *sample) bool {
	j := t.at.place
	if t.Label == None {
		return false
	}
	beforeValues := j < t.First && (j > t.Label || t.Shape == Matrix)
	return j < t.index || j == t.Label || beforeValues
}

// isSum reports whether the column is the sum of the other values of each row.
func (t *sample) isSum() bool {
	return len(t.body) > 1 && every(t.body, func(r row) bool {
		sum := 0.0
		for j, c := range r.Row {
			if value, _ := t.Value(c); j != t.at.place && j >= t.First && !math.IsNaN(value) {
				sum += value
			}
		}
		total, _ := r.At(t.at.place).Value()
		return addsUp(sum, total)
	})
}

func isTotalColumn(t *sample) bool { return isTotal(t.nameAt()) && t.isSum() }

func mayBeTotalColumn(t *sample) bool {
	if t.at.place < max(t.Width-1, t.First+2) || !t.at.isNumeric() {
		return false
	}
	return isSummary(t.nameAt()) || t.at.High > 1 && len(t.body) > 3 && t.isSum()
}

func isNodeColumn(t *sample) bool {
	return t.Shape == Matrix && (!t.sided() || t.Names == nil || t.declaresKind())
}

func hasUnits(t *sample) bool {
	return t.at.isText() && most(t.at.cells(), func(c text.Cell) bool {
		number := bytes.TrimRightFunc(bytes.TrimLeft(c.Text, "$€£¥<>~≤≥( "), func(r rune) bool { return r < '0' || r > '9' })
		return c.IsMissing() || isNumber(text.Cell{Text: number})
	})
}

func hasNoValues(t *sample) bool  { return t.at.isText() || relates(t) && t.at.isEmpty() }
func isBitStrings(t *sample) bool { return relates(t) && t.at.bitLength() > 0 }

// bitLength returns the length of the strings of bits in the column, or 0. Short ones
// need a leading zero to tell them from numbers.
func (c column) bitLength() int {
	const shortest, telling = 3, 8
	if c.Numbers == 0 || c.digits < c.Numbers || len(c.rows[0].At(c.place).Text) == 1 {
		return 0
	}
	cells := slices.DeleteFunc(c.cells(), text.Cell.IsMissing)
	n := len(cells[0].Text)
	padded := slices.ContainsFunc(cells, func(c text.Cell) bool { return c.Text[0] == '0' })
	if n < shortest || n < telling && !padded || !cells.All(func(c text.Cell) bool { return isBitString(c, n) }) {
		return 0
	}
	return n
}

func isBitString(c text.Cell, n int) bool {
	return len(c.Text) == n && len(bytes.Trim(c.Text, "01")) == 0
}

func isIDColumn(t *sample) bool {
	return isIdentifier(t.nameAt()) && t.at.isWhole() && t.asked.Label != build.NoLabel
}

func isCountColumn(t *sample) bool {
	return t.at.place > 0 && len(t.body) >= fewRows && t.numbersRows(t.at.place)
}

// mayBeCode takes a column to stand out if it has no 0 or 1 among bits, has leading zeros
// or more digits than a number holds, or is at an edge of the table and unlike the rest.
func isCalledCode(t *sample) bool {
	called := slices.ContainsFunc(wordsOf(t.nameAt()), func(word string) bool { return slices.Contains(classNames, word) })
	return called && relates(t) && t.at.isWhole()
}

// mayBeCode takes a column to stand out if it has no 0 or 1 among bits, has leading zeros
// or more digits than a number holds, starts with keys above the other numbers, or is the
// only whole numbers, and few different ones, in a table without names.
func isLongOrPadded(t *sample) bool {
	const exact = 1 << 53
	return t.at.isWhole() && (t.at.High > exact || slices.ContainsFunc(t.at.cells(), hasLeadingZero))
}

// standsOut fits whole numbers with no 0 or 1 among bits, keys at the start that are above the
// other numbers, and without names a count, or the only whole numbers if few of them differ.
func standsOut(t *sample) bool {
	const long = 1000
	c := t.at
	switch {
	case !c.isWhole():
		return false
	case t.Shape == Matrix && c.Low > 1 && most(t.values().profiles(), column.isBits):
		return true
	case c.place == 0 && c.isKey():
		above := most(t.columns[1:], func(other column) bool { return other.High < c.Low })
		if t.Names == nil {
			return above || c.countsUp()
		}
		return above && c.Low >= long
	}
	return t.Names == nil && count(t.columns, column.isWhole) == 1 && 2*c.variety() <= len(t.body)
}

func hasLeadingZero(c text.Cell) bool { return len(c.Text) > 1 && c.Text[0] == '0' && isDigits(c) }

func keep(t *sample) { t.Values = append(t.Values, t.at.place) }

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
