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
func (c cut) cuts(rows []row) int {
	for j := range 2 {
		if c.delimiter == '\t' && every(c.rows, func(r row) bool { return r.At(j).Empty() }) {
			return 0
		}
	}
	return count(rows, func(r row) bool { return r.width > 1 && (r.Row[0].Quoted || !holds(r.Row[0], '"')) })
}

// hasNoMark finds the mark, and any rival that cuts as well. Fewer rows are enough if they
// are the last, since a title may be long, and among lists one row is.
func hasNoMark(t *sample) bool {
	best := 0
	for _, mark := range []byte("\t;,|") {
		if bytes.IndexByte(t.head.Text, mark) < 0 {
			continue
		}
		c, old := t.cutBy(mark), t.markCut
		cuts := c.cuts(c.rows)
		if t.Format == adjlist {
			cuts += len(c.rows) * shared(c.rows, 0, 1) // neighbours have rows of their own
		}
		switch {
		case cuts > best:
			t.markCut, t.rival, best = c, 0, cuts
		case cuts < max(best, 1), old.delimiter == '\t', old.hasOnlyInNumbers(mark):
		case isEven(c.rows) == isEven(old.rows):
			t.rival = mark
		case isEven(c.rows):
			t.markCut = c
		}
	}
	rows := t.markCut.rows
	belowTitle := best > 1 && t.markCut.cuts(rows[len(rows)-min(best, len(rows)):]) == best
	return best == 0 || 2*best < len(rows) && !belowTitle && !isListed(t)
}

func marksKnownTable(t *sample) bool {
	c := t.markCut
	_, named := namedEnds(c.rows[0].Row)
	return (named || t.Nodes >= 0 && c.delimiter == '\t') && c.cuts(c.rows) == len(c.rows)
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

func hasMarksInLabels(t *sample) bool {
	blanks, mark := t.blankCut().rows, t.markCut.delimiter
	bothMarked := func(r row) bool { return holds(r.At(0), mark) && holds(r.At(1), mark) }
	likely := isListed(t) || every(blanks, bothMarked) && !t.markCut.rows[0].Row[0].Empty()
	return likely && shared(blanks, 0, 1) > shared(t.markCut.rows, 0, 1)
}

func hasMarksInLists(t *sample) bool {
	blanks := t.blankCut().rows
	opens := func(r row) bool { return isAttributes(r.At(1)) || isAttributes(r.At(2)) }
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

// blanksCutOff reports whether blanks give three cells where tabs give two, and most of
// the last ones pass a test.
func (t *sample) blanksCutOff(test func(text.Cell) bool) bool {
	if t.markCut.delimiter != '\t' || t.markCut.rows[0].width != 2 {
		return false
	}
	rows := t.blankCut().rows
	return usualWidth(rows) == 3 && most(cellsOf(rows, 2), test)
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
