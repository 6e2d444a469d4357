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
	if !t.named() {
		t.takeCommentNames()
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

// settleSigned decides whether a line such as "#go,#rust" is a row or a comment. It is a
// row under a header, unless the other rows start with numbers.
func (t *sample) settleSigned() {
	unsigned := slices.DeleteFunc(slices.Clone(t.body), func(r row) bool { return !r.Row[0].Quoted && text.IsComment(r.Row[0].Text) })
	t.signed, t.takeSigns = t.top.width, t.named() && !every(cellsOf(unsigned, 0), isNumber)
	if !t.takeSigns && len(unsigned) < len(t.body) {
		t.rows, t.columns = append(t.rows[:1], unsigned...), nil
		t.profile(unsigned, unsigned)
	}
}

// takeCommentNames takes any names from the last comment. If the second of them is a node,
// that comment may be an edge from a label that starts with its sign.
func (t *sample) takeCommentNames() {
	names := t.commentNames()
	if names == nil {
		return
	}
	t.lostRow = t.comments[len(t.comments)-1][1] != ' ' && len(names) <= edgeWidth && t.recurs(row{Row: names}, 1)
	if !hasGivenHeader(t) {
		t.Names, t.NamedByComment = names.Clone(), true
	}
}

// isShort reports whether the first row is a cell short of rows with distinct labels, as
// R's write.table leaves a header.
func (t *sample) isShort() bool {
	return usualWidth(t.body) == t.top.width+1 && t.column(0).isDistinct()
}

// lacksCorner reports whether the header has no cell above the first column.
func (t *sample) lacksCorner() bool {
	switch {
	case t.topIsLabelsWithoutCorner():
		return true
	case t.top.indented, t.printed:
		return len(t.columns) == len(t.top.Row)+1
	}
	return t.isShort() && (t.topIsHardlyAnEdge() || !t.lacksWeightName())
}

func (t *sample) topIsLabelsWithoutCorner() bool {
	return echoes(t.top.Row, t.column(0).cells()) && usualWidth(t.body) != t.top.width
}

// lacksWeightName reports whether two names above three columns are those of the ends. If
// not, the first column is R's names of rows: it counts up, or is distinct for many rows.
func (t *sample) lacksWeightName() bool {
	first, third := t.column(0), t.column(2)
	switch {
	case len(t.top.Row) != 2, !third.isNumeric():
		return false
	case first.isText():
		return t.column(1).isText()
	}
	return third.isFractional() || !first.countsUp() && len(t.body) < manyRows
}

// hasSizeRow reports whether the first row is counts above labels or above wider rows, and
// is not the tip of a triangle.
func (t *sample) hasSizeRow() bool {
	if t.Counts == nil || size(t.top) == 0 {
		return false
	}
	labelled := t.column(0).isText() || t.spaced > 0
	return labelled || len(t.columns) > t.top.width && staircase(t.rows) == Full
}

// echoes reports whether two runs of cells are the same, as far as both go.
func echoes(a, b text.Row) bool {
	n := min(len(a), len(b))
	return n > 0 && slices.EqualFunc(a[:n], b[:n], sameText)
}

// cornerKind returns the kind of graph that a row's first cell names, or "".
func cornerKind(r row) build.Kind {
	if r.Row[0].Quoted {
		return ""
	}
	return build.ParseKind(r.Row[0].Text)
}

func (t *sample) declaresKind() bool { return t.named() && cornerKind(t.top) != "" }

func (t *sample) topRecurs() bool { return t.recurs(t.top, 0, 1) }

func (t *sample) endsRecur() bool {
	ends, ok := namedEnds(t.top.Row)
	return ok && t.recurs(t.top, ends[:]...)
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
