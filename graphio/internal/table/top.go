package table

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// profileBelowTop makes the rows below the first the body, for the header's rules.
func (t *sample) profileBelowTop() {
	t.top = t.rows[0]
	t.TopLine, t.TopWidth = t.top.line, t.top.width
	t.marks = findMarks(t.rows[1:], relates(t))
	t.profile(t.rows[1:], t.rows[1:])
	columns := t.columns
	if t.isShort() {
		columns = columns[1:]
	}
	for j, c := range columns[:min(len(columns), len(t.top.Row))] {
		if c.isNumeric() {
			t.above, t.below = append(t.above, t.top.Row[j]), append(t.below, c)
		}
	}
}

// takeHeader settles the names and the body, now that the first row is known.
func (t *sample) takeHeader() {
	t.settleSigned()
	t.data = t.rows
	switch {
	case t.named():
		t.data, t.Names = t.body, t.top.Clone()
		if t.lacksCorner() {
			t.Names = slices.Insert(t.Names, 0, text.Cell{})
		}
		if slices.ContainsFunc(t.top.Row, isWord) && !t.endsRecur() {
			t.repeated = t.top.Clone()
		}
	case !t.hasSizeRow():
		t.profile(t.rows, t.rows[:1])
	}
	if !t.named() && !hasGivenHeader(t) {
		t.Names = t.commentNames().Clone()
		t.NamedByComment = t.Names != nil
	}
	if t.printed {
		t.start = t.body[0].line
		if len(t.Names) != len(t.columns) || t.top.indented && len(t.top.Row) > t.spaced {
			t.Names = nil // they hold blanks too
		}
	}
	t.Width = max(len(t.columns), len(t.Names))
	t.index = t.countIndex()
}

// settleSigned decides whether a line that starts as a comment does can be a row. It
// can under a header, unless the other rows start with numbers.
func (t *sample) settleSigned() {
	unsigned := slices.DeleteFunc(slices.Clone(t.body), func(r row) bool { return !r.Row[0].Quoted && text.IsComment(r.Row[0].Text) })
	t.signed, t.takeSigns = t.top.width, t.named() && !every(cellsOf(unsigned, 0), isNumber)
	if !t.takeSigns && len(unsigned) < len(t.body) {
		t.rows, t.columns = append(t.rows[:1], unsigned...), nil
		t.profile(unsigned, unsigned)
	}
	if names := t.commentNames(); names != nil && !t.named() {
		t.lostRow = len(names) < 4 && t.comments[len(t.comments)-1][1] != ' ' && t.recurs(row{Row: names}, 1)
	}
}

// isShort reports whether the first row is a cell short of rows with distinct labels, as
// R's write.table leaves a header.
func (t *sample) isShort() bool {
	return usualWidth(t.body) == t.top.width+1 && len(t.columns) > len(t.top.Row) && t.column(0).isDistinct()
}

// lacksCorner reports whether the header has no cell above the first column.
func (t *sample) lacksCorner() bool {
	switch {
	case t.isShiftedLabels():
		return true
	case t.Delimiter == ' ' && (t.top.indented || t.printed):
		return len(t.columns) == len(t.top.Row)+1
	}
	return t.isShort() && !t.lacksWeightName()
}

// isShiftedLabels reports whether the first row is the rows' labels, with no corner.
func (t *sample) isShiftedLabels() bool {
	return echoes(t.top.Row, t.column(0).cells()) && usualWidth(t.body) != t.top.width
}

// lacksWeightName reports whether two names above three columns are those of the ends.
func (t *sample) lacksWeightName() bool {
	first, third := t.column(0), t.column(2)
	if len(t.top.Row) != 2 || !third.isNumeric() || relates(t) {
		return false
	}
	if first.isText() {
		return t.column(1).isText()
	}
	rowNames := first.countsUp() || t.body[0].Row[0].Quoted || len(t.body) >= manyRows
	return !rowNames || third.isFractional()
}

// hasSizeRow reports whether the first row is counts that are narrower than the rows
// below, and not the tip of a triangle.
func (t *sample) hasSizeRow() bool {
	if t.Counts == nil || size(t.top) == 0 {
		return false
	}
	narrower := len(t.columns) > len(t.top.Row) && usualWidth(t.body) != t.top.width
	return t.column(0).isText() || t.spaced > 0 || narrower && staircase(t.rows) == Full
}

// echoes reports whether two runs of cells are the same, as far as both go.
func echoes(a, b text.Row) bool {
	n := min(len(a), len(b))
	return n > 0 && slices.EqualFunc(a[:n], b[:n], sameText)
}

func (t *sample) cornerKind() build.Kind {
	if t.top.Row[0].Quoted {
		return ""
	}
	return build.ParseKind(t.top.Row[0].Text)
}

func (t *sample) declaresKind() bool { return t.named() && t.cornerKind() != "" }

func (t *sample) topRecurs() bool { return t.recurs(t.top, 0) || t.recurs(t.top, 1) }

func (t *sample) endsRecur() bool {
	ends, ok := namedEnds(t.top.Row)
	return ok && (t.recurs(t.top, ends[0]) || t.recurs(t.top, ends[1]))
}

// namesColumns reports whether a row has names that an option gives, well-known names of
// ends or, while the title is sought, two nouns. Node1 and node2 are nodes if they recur. A network may well have a
// node named source, but hardly as the first half of "source,target".
func (t *sample) namesColumns(r row) bool {
	ends, ok := namedEnds(r.Row)
	if !ok {
		ends, ok = [2]int{0, 1}, isNoun(r.At(0)) && isNoun(r.At(1)) && t.TopLine == 0
	}
	if t.hasAskedName(r) || ok && r.At(ends[1]).Is("target") {
		return true
	}
	return ok && !t.recurs(r, ends[0]) && !t.recurs(r, ends[1])
}

func asGiven(t *sample) {
	t.Header = t.asked.Header
	if t.Header != build.HeaderCounts {
		return
	}
	if !t.topIsCounts() {
		panic(text.At(t.top.line, "the first row is not counts, such as NODES EDGES").Try(text.SettingHeader, ""))
	}
	asCountsOnTrial(t)
}

func asNames(t *sample) { t.Header = build.HeaderNames }
func onTrial(t *sample) { t.OnTrial = true }

func asNamesOnTrial(t *sample) {
	t.Header, t.OnTrial = build.HeaderNames, t.top.width == 2 && !t.lacksCorner()
}

func asCountsOnTrial(t *sample) {
	t.Counts = slices.DeleteFunc(t.top.Clone(), text.Cell.Empty)
	t.CountsStandOut = !slices.ContainsFunc(t.body, func(r row) bool { return len(r.Row) == len(t.top.Row) })
}

// doubtTop returns the doubt of the first row, unless it must wait for the rest of the edges.
func (t *sample) doubtTop(format, otherwise string) *text.Error {
	doubt := text.At(t.top.line, format, t.show(t.top)).Try(text.SettingHeader, otherwise)
	if t.OnTrial && t.Shape == Edges {
		t.Verdict, doubt = doubt, nil
	}
	return doubt
}

// doubtNames has no doubt above a matrix, whose shape bears the header out.
func doubtNames(t *sample) *text.Error {
	if t.Shape == Matrix {
		return nil
	}
	return t.doubtTop("read %s as a header, not as data", build.HeaderNone)
}

func doubtData(t *sample) *text.Error {
	return t.doubtTop("read %s as data, not as a header", build.HeaderNames)
}

// doubtNumbersAsData has no doubt of lists, or of distances along a line.
func doubtNumbersAsData(t *sample) *text.Error {
	line := t.Shape == Matrix && t.rows[1].At(2).Is("1")
	return doubtIf(t.Shape != Lists && t.Shape != TwoRows && !line, t, doubtData)
}

// doubtWordsAsData has no doubt of a row with a weight, unless that is the 0 of pandas.
func doubtWordsAsData(t *sample) *text.Error {
	return doubtIf(t.Shape == Edges && (t.top.All(isWord) || t.top.At(2).Is("0")), t, doubtData)
}

func doubtEndsThatRecur(t *sample) *text.Error { return doubtIf(t.endsRecur(), t, doubtNames) }

func doubtKnownNames(t *sample) *text.Error { return doubtIf(t.endsRecur(), t, doubtData) }

// doubtLoneWord doubts edges under just one word.
func doubtLoneWord(t *sample) *text.Error {
	return doubtIf(t.Shape == Edges && count(t.top.Row, isWord) == 1, t, doubtNames)
}

// doubtNumbersAsNames doubts a row without a word, if it could be an edge or does not rise.
func doubtNumbersAsNames(t *sample) *text.Error {
	switch {
	case t.isUnnamed(0) && t.column(0).countsUp(), t.column(0).isText(), slices.ContainsFunc(t.top.Row, isWord):
		return nil
	case t.Shape == Edges:
		return doubtIf(t.column(0).digits > 0 && !t.top.Row[0].Empty(), t, doubtNames)
	}
	return doubtIf(!rises(slices.DeleteFunc(t.above, text.Cell.Empty)), t, doubtNames)
}

func doubtIf(unsure bool, t *sample, doubt func(*sample) *text.Error) *text.Error {
	if !unsure {
		return nil
	}
	return doubt(t)
}
