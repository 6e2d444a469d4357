package table

import (
	"bytes"
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// countingRun returns how many cells of the first row go 0, 1, 2, as pandas numbers
// columns, or 0 if fewer than two do. Between blanks, edges often start so.
func (t *sample) countingRun() (n int) {
	for t.top.At(n).Is(strconv.Itoa(n)) {
		n++
	}
	mayBeEdge := t.Delimiter == ' ' && n < 4 && !t.topIsByProgram()
	if n < 2 || mayBeEdge {
		return 0
	}
	return n
}

// topIsByProgram reports whether the first row is quoted or indented, as a program writes a
// header, or else could be no edge anyway.
func (t *sample) topIsByProgram() bool { return t.top.Row[0].Quoted || t.top.indented || relates(t) }

func hasGivenHeader(t *sample) bool  { return t.asked.Header != "" }
func topNamesColumns(t *sample) bool { return t.namesColumns(t.top) }
func topIsNouns(t *sample) bool      { return isNoun(t.top.At(0)) && isNoun(t.top.At(1)) }

func cannotHaveHeader(t *sample) bool {
	lists := shapes[t.Format] == Lists || areColonLists(t.rows)
	snap := t.Nodes >= 0 && !t.hasAskedName(t.top)
	return lists || snap || hasArrows(t)
}

func topIsNumberedNames(t *sample) bool {
	stem := cmp.Or(twinStem(t.top.At(0), t.top.At(1)), twinStem(t.top.At(1), t.top.At(2)))
	if stem == "" || !t.top.All(isWord) || t.topRecurs() {
		return false
	}
	alike := func(r row) bool { return strings.HasPrefix(plain(r.At(1)), stem) }
	return len(t.body) > 0 && !slices.ContainsFunc(t.body, alike)
}

func hasNoDigits(c column) bool { return c.digits == 0 && !c.isEmpty() }

func topNumbersOtherCells(t *sample) bool {
	run := t.countingRun()
	return 2*run > len(t.top.Row) && slices.ContainsFunc(t.columns[:min(run, len(t.columns))], hasNoDigits)
}

// isMirrored reports whether the first row is the first column, as in a symmetric matrix.
func (t *sample) isMirrored() bool {
	n := min(len(t.top.Row), len(t.rows))
	return slices.EqualFunc(t.top.Row[:n], cellsOf(t.rows[:n], 0), isNear)
}

// topRepeatsLabels is not fooled by a symmetric matrix, which has a value in its corner,
// or else blanks along its diagonal.
func topRepeatsLabels(t *sample) bool {
	corner, names, labels := t.top.Row[0], t.top.Row[1:], t.column(0).cells()
	switch {
	case t.cornerKind() != "":
		return true
	case len(t.columns) < 2, t.column(1).isText(), !isDistinct(labels):
		return false
	case t.isShiftedLabels():
		return t.isShort() || isWord(corner)
	case len(names) == 1 && len(labels) > 1:
		return false
	}
	blankDiagonal := t.column(0).isFractional() && t.body[0].At(1).Empty()
	return echoes(names, labels) && (isWord(corner) || corner.Empty() && !blankDiagonal)
}

func topHasBlankCorner(t *sample) bool {
	top, labels := t.top, t.column(0)
	if !hasBlankCorner(top) {
		return string(top.Join(',')) == ",,0" && labels.mayBeNodes() // as pandas stacks a matrix
	}
	wide := len(top.Row) > 2 || relates(t)
	return top.Row[1:].All(isWord) || wide && labels.isDistinct() && !labels.isFractional()
}

// topIsShort needs more than two bare cells, or else words that do not recur, since an edge
// may lack its weight.
func topIsShort(t *sample) bool {
	byProgram := t.topIsByProgram() || len(t.top.Row) > 2
	names := len(t.top.Row) == 2 && t.top.All(isWord) && !t.topRecurs()
	return t.printed || (byProgram || names) && t.isShort()
}

func hasBlankCorner(r row) bool {
	return len(r.Row) > 1 && isUnnamed(r.Row[0]) && isDistinct(r.Row[1:])
}

// topHasWordsAboveNumbers takes fewer words than numbers only if all differ, as in
// "user,1,2,3". Any other lone word among numbers is a fault.
func topHasWordsAboveNumbers(t *sample) bool {
	cells := t.above
	words := count(cells, func(c text.Cell) bool { _, ok := t.Value(c); return !ok })
	if len(t.top.Row) <= 2 {
		return words > count(cells, isNumber) && !t.topRecurs()
	}
	return words > count(cells, isNumber) || words > 0 && isDistinct(cells)
}

func topIsQuotedAlone(t *sample) bool {
	isQuoted := func(c text.Cell) bool { return c.Quoted }
	isBareNumber := func(c text.Cell) bool { return !c.Quoted && isNumber(c) }
	hasBareNumber := func(r row) bool { return slices.ContainsFunc(r.Row, isBareNumber) }
	return len(t.top.Row) > 1 && t.top.All(isQuoted) && most(t.body, hasBareNumber)
}

// numberedTop returns the cells of the first row that stand above numbers, and their
// columns, if those cells could be names: two or more distinct whole numbers.
func (t *sample) numberedTop() (names text.Row, below []column) {
	names, below = t.above, t.below
	if len(names) < 2 || !names.All(isDigits) || !isDistinct(names) {
		return nil, nil
	}
	labelRecurs := isWord(t.top.Row[0]) && t.recurs(t.top, 0)
	if labelRecurs || t.isMirrored() || usualWidth(t.body) != t.top.width {
		return nil, nil
	}
	return names, below
}

func topIsYears(t *sample) bool {
	const first, last = 1700, 2200
	names, below := t.numberedTop()
	isYear := func(c text.Cell) bool { year, _ := c.Value(); return first <= year && year <= last }
	yearsBelow := slices.ContainsFunc(below, func(c column) bool { return first <= c.Low && c.High <= last })
	mayBeEdge := len(names) < 3 && !relates(t)
	return rises(names) && names.All(isYear) && !yearsBelow && !mayBeEdge
}

// topIsUnlikeNumbers fits below a noun, above bits or fractions, far above the other numbers,
// in a long count, or above a regular square.
func topIsUnlikeNumbers(t *sample) bool {
	names, below := t.numberedTop()
	switch {
	case names == nil:
		return false
	case isNoun(t.top.Row[0]) && !t.column(1).isText():
		return true
	case len(names) < 3:
		return t.sided() && find(names, "0") == None && every(below, column.isBits)
	case every(below, column.isBits), every(below, hasNoDigits), every(below, column.isFractional):
		return true
	case len(names) > 3 && dwarfs(names, below), len(names) >= manyRows && countsUp(names):
		return true
	}
	return t.block(len(t.columns) - len(names)).isRegular()
}

// dwarfs reports whether the cells are over ten times the numbers of most columns.
func dwarfs(cells text.Row, below []column) bool {
	lowest := math.Inf(1)
	for _, c := range cells {
		value, _ := c.Value()
		lowest = min(lowest, value)
	}
	return most(below, func(c column) bool { return 10*c.High < lowest })
}

func topMayNumberColumns(t *sample) bool {
	if len(t.body) == 0 || slices.EqualFunc(t.top.Row, t.body[0].Row, sameText) {
		return false
	}
	names, below := t.above, t.below
	if t.countingRun() >= max(len(names), 1) {
		return len(t.comments) == 0
	}
	telling := len(names) >= manyRows || len(names) > 3 && names.All(isDigits)
	if !telling || !rises(names) {
		return false
	}
	next := t.body[0].Row[min(below[0].place, len(t.body[0].Row)):]
	return (relates(t) || t.sided()) && !rises(next)
}

func (t *sample) topIsCounts() bool {
	isCount := func(c text.Cell) bool { n, ok := text.Integer(c.Text); return ok && n >= 0 }
	return size(t.top) > 0 || len(t.top.Row) <= 3 && t.top.All(isCount)
}

func topMayBeCounts(t *sample) bool {
	return t.topIsCounts() && len(t.body) > 0 && t.Edges < 0 && !relates(t)
}

// labelStyle sums up how a label is spelled.
type labelStyle struct{ digits, lower, upper bool }

func style(c text.Cell) labelStyle {
	has := func(test func(rune) bool) bool { return bytes.ContainsFunc(c.Text, test) }
	return labelStyle{has(unicode.IsDigit), has(unicode.IsLower), has(unicode.IsUpper)}
}

// hasStyleOfTop reports whether a cell of column j is spelled as the one above it.
func (t *sample) hasStyleOfTop(j int) bool {
	return slices.ContainsFunc(t.body, func(r row) bool { return style(r.At(j)) == style(t.top.At(j)) })
}

func topIsLikeData(t *sample) bool {
	words := len(t.body) > 0 && isWord(t.top.Row[0]) && isWord(t.top.At(1))
	return !words || t.topRecurs() || style(t.top.Row[0]).digits && t.hasStyleOfTop(0)
}

func topIsUnlikeLabels(t *sample) bool {
	if !t.top.All(isWord) || t.top.width != usualWidth(t.body) {
		return false
	}
	unlike := len(t.body) > 2 && (!t.hasStyleOfTop(0) || !t.hasStyleOfTop(1))
	amongMany := t.asked.Project != "" && !t.whole
	return slices.ContainsFunc(t.top.Row[:2], isNoun) || unlike || amongMany
}
