package table

import (
	"bytes"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// size returns n if a row is "n" or "n m" and n is at least 2, and else 0. Mash indents
// its size with a tab.
func size(r row) int {
	if len(r.Row) > 2 || !isDigits(r.Row[len(r.Row)-1]) {
		return 0
	}
	first := slices.IndexFunc(r.Row, func(c text.Cell) bool { return !c.Empty() })
	if n, _ := text.Integer(r.Row[first].Text); 1 < n && n <= build.MaxSmall {
		return int(n)
	}
	return 0
}

func valuesAtEnd(r text.Row) (n int) {
	for n < len(r) && r[len(r)-1-n].IsValue() {
		n++
	}
	return n
}

func isBlankPHYLIP(t *sample) bool {
	n := size(t.rows[0])
	if t.Delimiter != ' ' || len(t.rows) < 2 || len(t.rows[0].Row) > 1 || n == 0 {
		return false
	}
	if isEven(t.rows[1:]) && t.rows[1].width <= n { // edges below their count
		return false
	}
	return slices.ContainsFunc(t.rows[1:], func(r row) bool {
		name := isWord(r.Row[0]) || isDigits(r.Row[0]) && holds(r.At(2), '.')
		return name && valuesAtEnd(r.Row) > 1
	})
}

// joinPHYLIP joins the lines of each row, if they are wrapped, and the words of its name.
func joinPHYLIP(t *sample) {
	rows := t.rows[1:]
	if !rows[0].indented && !isEven(rows) && staircase(rows) == Full {
		t.wrapped = true
		t.take(t.cutBy(' '))
	}
	t.joinLabels(size(t.rows[0]), t.rows[1:])
}

// printedRows returns the rows below a printed header, and below any name of the index.
func (t *sample) printedRows() []row {
	if len(t.rows[0].Row) > 1 && len(t.rows[1].Row) == 1 && isWord(t.rows[1].Row[0]) {
		return t.rows[2:]
	}
	return t.rows[1:]
}

func fewestValues(rows []row) int {
	return valuesAtEnd(slices.MinFunc(rows, func(a, b row) int { return valuesAtEnd(a.Row) - valuesAtEnd(b.Row) }).Row)
}

// isPrinted leaves the tables that blanks cut rightly as they are.
func isPrinted(t *sample) bool {
	if t.Delimiter != ' ' || len(t.rows) < 3 {
		return false
	}
	top, rows := t.rows[0], t.printedRows()
	if len(rows) < len(t.rows)-1 {
		return fewestValues(rows) > 1
	}
	labelled := every(rows, func(r row) bool { return isWord(r.Row[0]) })
	extra := rows[0].width - top.width
	miscut := !isEven(rows) || top.indented && extra != 0 && extra != 1
	likely := top.indented || relates(t)
	return likely && labelled && miscut && fewestValues(rows) > 1
}

// doubtPrintedNames warns if the header could not be cut, unless the rows stand in for it.
func doubtPrintedNames(t *sample) *text.Error {
	if t.Names != nil || t.Shape != Matrix || t.values().isRegular() || hasGivenColumns(t) {
		return nil
	}
	return text.At(t.top.line, "passed over the header, whose names hold blanks; save the table as CSV to keep them")
}

func joinPrinted(t *sample) {
	rows := t.printedRows()
	values := fewestValues(rows)
	if every(rows, func(r row) bool { return sameText(r.Row[0], rows[0].Row[0]) }) {
		values-- // as in "Sample 1"
	}
	t.printed = t.rows[0].indented || len(rows) < len(t.rows)-1 || valuesAtEnd(t.rows[0].Row) == 0
	t.rows = append(t.rows[:1], rows...)
	if t.printed {
		t.joinLabels(values, t.rows[1:])
	} else {
		t.joinLabels(values, t.rows)
	}
}

func (t *sample) joinLabels(values int, rows []row) {
	t.spaced = values
	for i := range rows {
		rows[i].Row = joinLabel(rows[i].Row, values)
		rows[i].width = len(rows[i].Row)
	}
}

// joinLabel returns the row with one cell for what is before at most that many values.
func joinLabel(r text.Row, values int) text.Row {
	end := len(r) - values
	for i := max(end, 0); i < len(r) && isWord(r[i]); i++ {
		end = i + 1
	}
	if end < 2 {
		return r
	}
	words := make([][]byte, end)
	for i := range words {
		words[i] = r[i].Text
	}
	r[end-1] = text.Cell{Text: bytes.Join(words, []byte(" "))}
	return r[end-1:]
}

// isListed reports whether the format's rows may have any length.
func isListed(t *sample) bool {
	shape := shapes[t.Format]
	return shape == Lists || shape == Baskets || shape == Interactions
}

func cannotHaveTitle(t *sample) bool { return isListed(t) || t.Nodes >= 0 }

func hasGivenTop(t *sample) bool {
	return t.asked.SkipLines != 0 || hasGivenHeader(t) && t.asked.Header != build.HeaderNames
}

func isGCT(t *sample) bool {
	return (t.says("#1.2") || t.says("#1.3")) && len(t.rows) > 2 && t.rows[0].All(isDigits)
}

func skipGCT(t *sample) { t.skipRows(1) }

// doubtAnnotations is for version 1.3, whose further sizes count them.
func doubtAnnotations(t *sample) *text.Error {
	if sizes := t.title[0].Row; len(sizes) < 4 || sizes[3].Is("0") {
		return nil
	}
	return text.At(t.title[0].line, "took the rows that annotate GCT's columns for data; remove them")
}

func hasTitle(t *sample) bool { return t.titleRows() > 0 }
func skipTitle(t *sample)     { t.skipRows(t.titleRows()) }

// skipRows cuts the table anew, since the title may have made a row of a comment.
func (t *sample) skipRows(n int) {
	t.title = t.rows[:n]
	t.skipThrough(t.title[n-1].line)
	t.take(t.cutBy(t.Delimiter))
}

// titleRows counts the rows above the header, or else above the data. Each must start
// with a word that occurs nowhere else, or be one cell in a row of blanks.
func (t *sample) titleRows() int {
	const longest = 20
	if staircase(t.rows) == Lower || areColonLists(t.rows) {
		return 0
	}
	width, last := usualWidth(t.rows[len(t.rows)/2:]), t.rows[len(t.rows)-1]
	isHeader := func(r row) bool { return t.namesColumns(r) || hasBlankCorner(r) && r.Row[1:].All(isWord) }
	for i, r := range t.rows[:min(len(t.rows)-1, longest)] {
		next := t.rows[i+1]
		heads := 2*len(r.Row) > width && max(r.width-width, width-r.width) <= 1 && isLike(next, last, width)
		startsTable := len(r.Row) > 1 && (heads || isLike(r, last, width))
		if isHeader(r) || startsTable && !isHeader(next) {
			return i
		}
		first := slices.IndexFunc(r.Row, func(c text.Cell) bool { return !c.Empty() })
		isText := isWord(r.Row[first]) || len(r.Row) == 1 && r.width > 1 && next.All(isWord)
		if !isText || t.recurs(r, first) {
			break
		}
	}
	return 0
}

// isLike reports whether a row is that wide, and has few words where another has numbers.
func isLike(r, other row, width int) bool {
	numbers, words := 0, 0
	for j, c := range other.Row[:min(len(other.Row), sampleRows)] {
		if !isNumber(c) {
			continue
		}
		numbers++
		if isWord(r.At(j)) {
			words++
		}
	}
	return r.width == width && 2*words < max(numbers, 1)
}

// doubtTitle has no doubt of a title above a header, unless it could be a row.
func doubtTitle(t *sample) *text.Error {
	i := slices.IndexFunc(t.title, func(r row) bool { return !t.named() || len(r.Row) == len(t.top.Row) })
	if i < 0 {
		return nil
	}
	return text.At(t.title[i].line, "skipped %s above the table as a title", t.show(t.title[i])).Try(text.SettingSkip, "")
}
