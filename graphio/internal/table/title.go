package table

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// isListed reports whether the format's rows may have any length.
func isListed(t *sample) bool {
	return slices.Contains([]Shape{Lists, Baskets, Interactions}, shapes[t.Format])
}

func cannotHaveTitle(t *sample) bool { return isListed(t) || isHeadless(t) }

func hasGivenTop(t *sample) bool {
	return t.asked.SkipLines != 0 || hasGivenHeader(t) && t.asked.Header != build.HeaderNames
}

func isGCT(t *sample) bool { return t.says("#1.2", "#1.3") && t.rows[0].All(isDigits) }
func skipGCT(t *sample)    { t.skipRows(1) }

// doubtAnnotations is for version 1.3, whose fourth size counts them.
func doubtAnnotations(t *sample) *text.Error {
	if valueOf(t.title[0].At(3)) > 0 {
		return text.At(t.title[0].line, "took the rows that annotate GCT's columns for data; remove them")
	}
	return nil
}

func hasTitle(t *sample) bool { return t.titleRows() > 0 }
func skipTitle(t *sample)     { t.skipRows(t.titleRows()) }

// skipRows cuts the table anew, since the title may have made a row of a comment.
func (t *sample) skipRows(n int) {
	t.title = t.rows[:n]
	t.skipThrough(t.title[n-1].line)
	t.take(t.cutBy(t.Delimiter))
}

// titleRows counts the rows above a plain header, or else above the first row that fits the table.
func (t *sample) titleRows() int {
	const longest = 20
	if staircase(t.rows) == Lower {
		return 0
	}
	width, last := usualWidth(t.rows[len(t.rows)/2:]), t.rows[len(t.rows)-1]
	for i, r := range t.rows[:min(len(t.rows)-1, longest)] {
		next := t.rows[i+1]
		asWide := len(r.Row) > max(width/2, 1) && max(r.width-width, width-r.width) <= 1
		fits := asWide && isLike(next, last, width) || len(r.Row) > 1 && isLike(r, last, width)
		switch {
		case t.isPlainHeader(r), fits && !t.isPlainHeader(next):
			return i
		case !t.mayBeTitle(r):
			return 0
		}
	}
	return 0
}

// isPlainHeader reports whether a row is a header, whatever stands above it.
func (t *sample) isPlainHeader(r row) bool {
	nouns := startsWithNouns(r.Row) && !t.recurs(r, 0, 1)
	kind := len(r.Row) > 1 && cornerKind(r) != ""
	blankCorner := hasBlankCorner(r) && r.Row[1:].All(isWord)
	return nouns || kind || blankCorner || t.namesColumns(r)
}

// mayBeTitle reports whether a row starts with a word that is nowhere else, or is one cell
// among empty ones, as a spreadsheet saves a year above a table.
func (t *sample) mayBeTitle(r row) bool {
	padded := len(r.Row) == 1 && r.width > 2
	return (padded || isWord(r.Row[r.start()])) && !t.recurs(r, r.start())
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
