package table

import (
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// label takes a column for the labels. The values start after it, and after any
// further names, IDs or descriptions, unless it is the last.
func (t *sample) label(j int) {
	t.Label, t.First = j, j+1
	if j == t.Width-1 && j > 0 {
		t.First = 0
		return
	}
	for t.describesRows(t.First) {
		t.First++
	}
}

// describesRows reports whether a column is further names or IDs of the rows. In a matrix it
// is a node instead, if a row has that label or the corner names a kind of graph.
func (t *sample) describesRows(j int) bool {
	name, c := t.Names.At(j), t.column(j)
	if t.declaresKind() || find(t.column(t.Label).cells(), string(name.Text)) != None {
		return false
	}
	if c.isText() {
		return t.isCalled(j, labelNames) || t.isUnnamed(j)
	}
	return t.isCalled(j, keyNames) && c.isWhole() && !c.isBits()
}

// countIndex returns the number of columns at the start that number the rows.
func (t *sample) countIndex() (n int) {
	for n < t.Width-1 && t.column(n).isWhole() {
		called := t.isCalled(n, indexNames) && t.column(n).countsUp() && !t.isCoordinate(n)
		if !called && !t.isUnnamed(n) {
			break
		}
		n++
	}
	return n
}

// isCoordinate reports whether column j is an x beside a y, and not R's name for an index.
func (t *sample) isCoordinate(j int) bool { return t.Names.At(j).Is("x") && find(t.Names, "y") != None }

// isNames reports whether the column is words, nearly all of which differ.
func (c column) isNames() bool { return c.isText() && 10*c.variety() >= 9*len(c.rows) }

// isIDs reports whether column j is distinct whole numbers that are called an ID or a noun.
func (t *sample) isIDs(j int) bool {
	called := isIdentifier(t.Names.At(j)) || isNoun(t.Names.At(j)) && !t.isCalled(j, classNames)
	return called && t.Width > j+1 && t.column(j).isKey()
}

// numbersRows reports whether column j counts up by one, beside other numbers.
func (t *sample) numbersRows(j int) bool {
	return t.column(j).countsUp() && !t.isCoordinate(j) && count(t.columns, column.isNumeric) > 1
}

func (t *sample) isQuotedAlone() bool {
	return every(t.body, func(r row) bool { return r.Row[0].Quoted && r.width > 1 && !r.At(1).Quoted })
}

func hasGivenLabel(t *sample) bool { return t.asked.Label != "" }
func hasIndex(t *sample) bool      { return t.index > 0 }

func hasNamesAfterIndex(t *sample) bool {
	return hasIndex(t) && (t.column(t.index).isNames() || t.isIDs(t.index) || t.keysBits(t.index))
}

// keysBits reports whether column j is distinct whole numbers before several columns of bits.
func (t *sample) keysBits(j int) bool {
	rest := t.block(j + 1)
	return t.column(j).isKey() && rest.width > 1 && rest.isBits()
}

func startsWithWords(t *sample) bool { return t.column(0).isText() || t.declaresKind() }
func startsUnnamed(t *sample) bool   { return t.isUnnamed(0) }

// startsWithNames fits numbers that the header has too, after a word in its corner.
func startsWithNames(t *sample) bool {
	if !isWord(t.Names.At(0)) {
		return false
	}
	names := setOf(t.Names)
	return most(t.body, func(r row) bool { return names[string(r.Row[0].Text)] })
}

func isRegularAsItStands(t *sample) bool { return !relates(t) && t.block(0).isRegular() }

func startsWithIDs(t *sample) bool {
	return t.isIDs(0) || t.isQuotedAlone() && t.column(0).isWhole()
}

// startsWithCount takes a few rows to tell, if there is no header.
func startsWithCount(t *sample) bool {
	return t.numbersRows(0) && (t.Names != nil || len(t.body) >= fewRows)
}

func startsWithKeys(t *sample) bool {
	if relates(t) || !t.column(0).isKey() {
		return false
	}
	rest := t.block(1)
	largeSquare := t.whole && rest.width == len(t.body) && rest.width > edgeWidth
	return largeSquare || rest.isPlainlyRegular() || rest.isBits() || t.spaced > 0
}

func labelGiven(t *sample) {
	if t.asked.Label != build.NoLabel {
		t.label(t.resolve(text.SettingLabel, t.asked.Label)[0])
	}
}

func labelFirst(t *sample) { t.label(0) }
func labelIndex(t *sample) { t.label(t.index - 1) }

func labelAfterIndex(t *sample) {
	t.label(t.index)
	t.SpareLabel = t.index - 1
}

func (t *sample) tookLabels() *text.Error {
	return text.At(0, "took %s for the rows' labels, not for values", t.Show(0)).Try(text.SettingLabel, build.NoLabel)
}

// doubtCount has no doubt of a count from 0 or 1, unless it is short.
func doubtCount(t *sample) *text.Error {
	plainly := t.column(0).Low <= 1 && len(t.body) >= fewRows
	return doubtIf(relates(t) && !hasGivenColumns(t) && !plainly, t, (*sample).tookLabels)
}

// doubtKeys doubts labels that only the size of the square speaks for.
func doubtKeys(t *sample) *text.Error {
	borneOut := t.Names != nil || t.isSized() || t.values().isRegular() || t.values().isBits()
	return doubtIf(t.Shape == Matrix && !borneOut, t, (*sample).tookLabels)
}
