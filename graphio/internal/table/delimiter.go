package table

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

func (t *sample) take(c cut) { t.cut, t.Delimiter, t.whole = c, c.delimiter, c.all }

func byBlanks(t *sample) { t.take(t.blankCut()) }
func byMark(t *sample)   { t.take(t.markCut) }

func (t *sample) blankCut() cut {
	if t.blanksCut.delimiter == 0 {
		t.blanksCut = t.cutBy(' ')
	}
	return t.blanksCut
}

// excelDelimiter returns the one in a first line such as "sep=;", or 0.
func (t *sample) excelDelimiter() byte {
	first, _ := text.Scan(t.head.Text).Next()
	if len(first) != len("sep=;") || !text.HasPrefixFold(first, "sep=") {
		return 0
	}
	return first[len(first)-1]
}

// givenDelimiter returns the one that needs no guess, or 0. SIF has tabs if it has any.
func (t *sample) givenDelimiter() byte {
	hasTab := func(line []byte) bool { return bytes.IndexByte(line, '\t') >= 0 }
	corner, _, _ := bytes.Cut(t.head.Text, []byte(",")) // of a matrix that we wrote
	given := cmp.Or(t.asked.Delimiter, t.excelDelimiter())
	switch {
	case given != 0:
		return given
	case (t.Format == sif || t.Format == gmt) && slices.ContainsFunc(t.head.Data(len(t.head.Text)), hasTab):
		return '\t'
	case t.Format == sif, t.says(ListsComment):
		return ' '
	case build.ParseKind(corner) != "":
		return ','
	}
	return 0
}

func hasGivenDelimiter(t *sample) bool { return t.givenDelimiter() != 0 }

func byGiven(t *sample) {
	delimiter := t.givenDelimiter()
	if t.excelDelimiter() != 0 {
		t.skipThrough(t.before + 1)
	}
	t.take(t.cutBy(delimiter))
}

// cuts counts the rows that the delimiter seems to cut. Tabs may instead indent or align
// all of them.
func (c cut) cuts() int {
	for j := range 2 {
		if c.delimiter == '\t' && every(c.rows, func(r row) bool { return r.At(j).Empty() }) {
			return 0
		}
	}
	return count(c.rows, func(r row) bool { return r.width > 1 && (r.Row[0].Quoted || !holds(r.Row[0], '"')) })
}

// findMark cuts the rows by the mark that cuts the most. Between two that cut as many, a
// tab wins, then one that is not inside numbers, then one that gives even rows.
func (t *sample) findMark() {
	best := 0
	for _, mark := range []byte("\t;,|") {
		if bytes.IndexByte(t.head.Text, mark) < 0 {
			continue
		}
		c, old := t.cutBy(mark), t.markCut
		score := c.cuts()
		if t.Format == adjlist {
			score += len(c.rows) * shared(c.rows, 0, 1) // neighbours have rows of their own
		}
		switch {
		case score > best:
			t.markCut, t.rival, best = c, 0, score
		case score < max(best, 1), old.delimiter == '\t', old.hasOnlyInNumbers(mark):
		case isEven(c.rows) == isEven(old.rows):
			t.rival = mark
		case isEven(c.rows):
			t.markCut = c
		}
	}
}

// hasNoMark is content with one row of lists or baskets, since the others may be one cell.
// It comes before the other rules that need the mark, and finds it for them.
func hasNoMark(t *sample) bool {
	t.findMark()
	cuts := t.markCut.cuts()
	return cuts == 0 || 2*cuts < len(t.markCut.rows) && !isListed(t)
}

func marksKnownTable(t *sample) bool {
	_, named := namedEnds(t.markCut.rows[0].Row)
	return named || t.Nodes >= 0
}

// hasOnlyInNumbers reports whether most cells that hold another mark are numbers.
func (c cut) hasOnlyInNumbers(mark byte) bool {
	var marked text.Row
	for _, r := range c.rows {
		if j := slices.IndexFunc(r.Row, func(c text.Cell) bool { return holds(c, mark) }); j >= 0 {
			marked = append(marked, r.Row[j])
		}
	}
	return most(marked, isNumber)
}

// hasDecimalCommas is not fooled by "Room 1,5", which is a label and a number.
func hasDecimalCommas(t *sample) bool {
	if t.markCut.delimiter != ',' {
		return false
	}
	c := t.blankCut()
	return c.hasOnlyInNumbers(',') && most(c.rows, func(r row) bool { return len(r.Row) > 2 || len(r.Row) == 2 && isNumber(r.Row[0]) })
}

// hasMarksInLabels fits if blanks give more labels that are in both of the first two columns.
func hasMarksInLabels(t *sample) bool {
	blanks, marks := t.blankCut().rows, t.markCut
	marked := every(blanks, func(r row) bool { return holds(r.At(1), marks.delimiter) })
	likely := isListed(t) || marked && marks.rows[0].start() == 0
	return likely && shared(blanks, 0, 1) > shared(marks.rows, 0, 1)
}

// hasMarksInLists knows dictionaries by a cell that opens one, which only blanks cut off.
func hasMarksInLists(t *sample) bool {
	blanks := t.blankCut().rows
	opens := func(r row) bool { return slices.ContainsFunc(r.Row, isAttributes) }
	return areColonLists(blanks) || 4*count(blanks, opens) > len(blanks) && count(t.markCut.rows, opens) == 0
}

func holds(c text.Cell, mark byte) bool { return bytes.IndexByte(c.Text, mark) >= 0 }

func mixesTabsAndSpaces(t *sample) bool {
	tabs := t.markCut.rows
	if t.markCut.delimiter != '\t' || !isEven(t.blankCut().rows) {
		return false
	}
	belowHeader := tabs[min(1, len(tabs)/3):]
	return !isEven(belowHeader) || t.blanksCutOff(isFraction)
}

// blanksCutOff reports whether tabs give two cells where blanks give a third that passes a test.
func (t *sample) blanksCutOff(test func(text.Cell) bool) bool {
	if t.markCut.delimiter != '\t' || usualWidth(t.markCut.rows) != 2 {
		return false
	}
	return most(t.blankCut().rows, func(r row) bool { return test(r.At(2)) })
}

func doubtRival(t *sample) *text.Error {
	if t.blanksCutOff(isNumber) {
		t.rival = ' '
	}
	if t.rival == 0 {
		return nil
	}
	return text.At(0, "every row has both %q and %q; split the rows at %[1]q", t.Delimiter, t.rival).Try(text.SettingDelimiter, string(t.rival))
}
