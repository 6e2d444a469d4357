package table

import (
	"bytes"
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// This file has the tests of headerRules. While they run, the body is all rows but the top.

func hasGivenHeader(t *sample) bool  { return t.asked.Header != "" }
func topNamesColumns(t *sample) bool { return t.namesColumns(t.top) }
func topIsNouns(t *sample) bool      { return startsWithNouns(t.top.Row) }
func topIsUnderlined(t *sample) bool { return t.ruler == t.top.line+1 }

// isHeadless reports whether the format has neither a header nor a title.
func isHeadless(t *sample) bool {
	return shapes[t.Format] == Lists || t.Nodes >= 0 || areColonLists(t.rows)
}

func topIsAlone(t *sample) bool { return len(t.body) == 0 }

// namesColumns reports whether a row has a name that an option gives, or well-known names
// of ends. Node1 and node2 are nodes if they recur. A network may have a node named source
// too, but hardly in a first row "source,target".
func (t *sample) namesColumns(r row) bool {
	ends, named := namedEnds(r.Row)
	if !named {
		return t.hasAskedName(r)
	}
	return r.At(ends[1]).Is("target") || !t.recurs(r, ends[:]...)
}

// topIsNumberedNames fits V1,V2 and name,club1,club2, but not n1,n2 above n3,n4.
func topIsNumberedNames(t *sample) bool {
	stem := cmp.Or(twinStem(t.top.At(0), t.top.At(1)), twinStem(t.top.At(1), t.top.At(2)))
	if stem == "" || t.topRecurs() {
		return false
	}
	return t.top.All(isWord) && every(t.body, func(r row) bool { return !strings.HasPrefix(plain(r.At(1)), stem) })
}

// countingRun returns how many cells of the first row go 0, 1, 2, as pandas numbers columns,
// or 0 if fewer than two do. Between blanks, a bare "0 1" is taken for an edge.
func (t *sample) countingRun() (n int) {
	for t.top.At(n).Is(strconv.Itoa(n)) {
		n++
	}
	isEdge := t.Delimiter == ' ' && n <= edgeWidth && !t.topIsHardlyAnEdge()
	if n < 2 || isEdge {
		return 0
	}
	return n
}

// topIsHardlyAnEdge reports whether the first row is quoted or indented, as R and pandas
// write a header, or the table is measurements.
func (t *sample) topIsHardlyAnEdge() bool { return t.top.Row[0].Quoted || t.top.indented || relates(t) }

func topNumbersOtherCells(t *sample) bool {
	run := t.countingRun()
	hasNoDigits := func(c column) bool { return c.digits == 0 && !c.isEmpty() }
	return 2*run > len(t.top.Row) && slices.ContainsFunc(t.columns[:min(run, len(t.columns))], hasNoDigits)
}

func topNamesKind(t *sample) bool { return cornerKind(t.top) != "" }

// topRepeatsLabels is not fooled by a symmetric matrix without labels, whose first row is
// its first column too. Its corner is a number, or else its diagonal is missing.
func topRepeatsLabels(t *sample) bool {
	corner, names, labels := t.top.Row[0], t.top.Row[1:], t.column(0)
	switch {
	case len(t.columns) < 2, t.column(1).isText(), !labels.isDistinct():
		return false
	case t.topIsLabelsWithoutCorner():
		return true
	case len(names) < min(len(t.body), 2), isNumber(corner), !echoes(names, labels.cells()):
		return false
	}
	return !t.body[0].At(1).IsMissing()
}

func hasBlankCorner(r row) bool { return isUnnamed(r.Row[0]) && isDistinct(r.Row[1:]) }

// topHasBlankCorner also fits ",,0", which pandas writes above a stacked matrix.
func topHasBlankCorner(t *sample) bool {
	labels := t.column(0)
	if !hasBlankCorner(t.top) {
		return string(t.top.Join(',')) == ",,0"
	}
	return len(t.top.Row) > 2 && labels.isDistinct() && !labels.isFractional() || t.top.Row[1:].All(isWord)
}

// topIsShort doubts a row of two cells, which may be an edge without its weight.
func topIsShort(t *sample) bool {
	newWords := t.top.All(isWord) && !t.topRecurs()
	return t.isShort() && (len(t.top.Row) > 2 || t.topIsHardlyAnEdge() || newWords)
}

// topHasWordsAboveNumbers needs more words than numbers there, or else numbers that all
// differ, as in "user,1,2,3". Any other word among numbers is a fault, or a node.
func topHasWordsAboveNumbers(t *sample) bool {
	words := count(t.above, func(c text.Cell) bool { _, ok := t.Value(c); return !ok })
	mostly := words > count(t.above, isNumber)
	if len(t.top.Row) <= 2 && !relates(t) {
		return mostly && !t.topRecurs()
	}
	return mostly || words > 0 && isDistinct(t.above)
}

func topIsQuotedAlone(t *sample) bool {
	isQuoted := func(c text.Cell) bool { return c.Quoted }
	isBareNumber := func(c text.Cell) bool { return !c.Quoted && isNumber(c) }
	hasBareNumber := func(r row) bool { return slices.ContainsFunc(r.Row, isBareNumber) }
	return t.top.All(isQuoted) && most(t.body, hasBareNumber)
}

// topMayBeNumberedNames reports whether the first row has distinct whole numbers above
// numbers, and more of them than an edge has ends.
func (t *sample) topMayBeNumberedNames() bool {
	fewest := 3
	if relates(t) || t.sided() && every(t.below, column.isBits) {
		fewest = 2
	}
	return len(t.above) >= fewest && t.above.All(isDigits) && isDistinct(t.above) && usualWidth(t.body) == t.top.width
}

func topIsYears(t *sample) bool {
	const first, last = 1700, 2200
	areYears := func(low, high float64) bool { return first <= low && high <= last }
	if !t.topMayBeNumberedNames() || !rises(t.above) {
		return false
	}
	yearsBelow := slices.ContainsFunc(t.below, func(c column) bool { return areYears(c.Low, c.High) })
	return areYears(valueOf(t.above[0]), valueOf(t.above[len(t.above)-1])) && !yearsBelow
}

// topIsUnlikeNumbers fits if most columns are bits or fractions, or are far smaller than
// the number above them. Few columns could be an edge and its weight.
func topIsUnlikeNumbers(t *sample) bool {
	if !t.topMayBeNumberedNames() {
		return false
	}
	unlike := 0
	for j, c := range t.below {
		dwarfed := len(t.below) > edgeWidth && farLarger*c.High < valueOf(t.above[j])
		if dwarfed || c.isFractional() {
			unlike++
		}
	}
	return isMost(unlike, len(t.below)) || every(t.below, column.isBits) && slices.ContainsFunc(t.above, exceedsOne)
}

// topIsNumberedColumns fits numbers that follow a noun, that count up for long, or that
// stand above a regular square.
func topIsNumberedColumns(t *sample) bool {
	if !t.topMayBeNumberedNames() || t.isMirrored() {
		return false
	}
	longCount := len(t.above) >= manyRows && countsUp(t.above)
	square := t.block(slices.IndexFunc(t.top.Row, isDigits))
	return isNoun(t.top.Row[0]) || longCount || square.isPlainlyRegular()
}

// isMirrored reports whether the first row is the first column, as in a symmetric matrix.
func (t *sample) isMirrored() bool { return echoes(t.top.Row, cellsOf(t.rows, 0)) }

// topMayNumberColumns fits 0,1,2 unless a comment could be the header, and other rising
// numbers if those of the next row do not rise.
func topMayNumberColumns(t *sample) bool {
	if echoes(t.top.Row, t.body[0].Row) {
		return false
	}
	if t.countingRun() >= max(len(t.above), 1) {
		return len(t.comments) == 0
	}
	if len(t.above) <= edgeWidth || !t.topMayBeNumberedNames() {
		return false
	}
	next := t.body[0].Row[min(t.below[0].place, len(t.body[0].Row)):]
	return (relates(t) || t.sided()) && rises(t.above) && !rises(next)
}

func (t *sample) topIsCounts() bool {
	return size(t.top) > 0 || len(t.top.Row) <= edgeWidth && t.top.All(isDigits)
}

func topMayBeCounts(t *sample) bool { return t.topIsCounts() && !relates(t) }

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
	if !isWord(t.top.Row[0]) || !isWord(t.top.At(1)) {
		return true
	}
	return t.topRecurs() || style(t.top.Row[0]).digits && t.hasStyleOfTop(0)
}

func topIsUnlikeLabels(t *sample) bool {
	unlike := len(t.body) > 2 && (!t.hasStyleOfTop(0) || !t.hasStyleOfTop(1))
	amongMany := t.asked.Project != "" && !t.whole
	return t.top.All(isWord) && (slices.ContainsFunc(t.top.Row[:2], isNoun) || unlike || amongMany)
}
