package table

import (
	"cmp"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

func (t *sample) layOutMatrix() {
	if t.declaresKind() {
		t.Kind, t.allNodes = cmp.Or(t.Kind, cornerKind(t.top)), true
	}
	switch {
	case t.isSized():
		t.Header, t.Nodes = build.HeaderCounts, int64(size(t.top))
		if t.Label != None {
			t.Format = cmp.Or(t.Format, phylip)
		}
	case t.Header == build.HeaderCounts, t.Format == phylip:
		panic(text.At(t.top.line, "the first row is not the size of the matrix").Try(text.SettingFormat, ""))
	}
	t.Counts, t.OnTrial = nil, false
	t.findTriangle()
	t.findBlanks()
	if t.Triangle == Full {
		t.findValues()
	}
	if !t.sided() {
		t.decide(namingRules)
	}
}

// findTriangle takes the body for a triangle if it is a staircase. Labels tell whether
// it holds the diagonal, and else whether that would be constant.
func (t *sample) findTriangle() {
	t.Triangle = staircase(t.body)
	if t.Triangle == Full {
		return
	}
	first := max(len(t.body[0].Row)-t.First, 0)
	switch {
	case t.Triangle == Lower && first > 1, t.sided() && isEven(t.body):
		t.Triangle = Full
	case t.Triangle == Lower && t.Label != None:
		t.Gap = 1 - first
	case t.Triangle == Upper && t.Names != nil:
		t.Gap = min(max(len(t.Names)-t.First-first, 0), 1)
	case !t.triangleHasDiagonal():
		t.Gap = 1
	}
}

// findBlanks takes columns and rows of nothing but blanks for nodes, where a matrix without
// labels needs them to be square. A constant variable has no correlations, and leaves those.
func (t *sample) findBlanks() {
	if t.Label != None {
		return
	}
	width := usualWidth(t.body)
	if t.Names == nil && (width == len(t.body)+t.blanks || width > t.Width+1) { // not just a delimiter at each row's end
		t.Width = max(t.Width, width)
	}
	gaps := slices.ContainsFunc(t.body, func(r row) bool { return len(r.Row) < t.Width || slices.ContainsFunc(r.Row, text.Cell.Empty) })
	t.BlankRows = gaps && (len(t.body)+t.Gap < t.Width || !t.whole || t.sided())
}

// columnNames returns those of the values, if there are labels to match them with.
func (t *sample) columnNames() text.Row {
	if t.Label == None || len(t.body) == 0 {
		return nil
	}
	return t.Names[min(t.First, len(t.Names)):]
}

// Mangled returns what a label and R's name for it have in common. R may put an X in front,
// and points for other marks.
func Mangled(c text.Cell) string {
	return strings.Map(func(r rune) rune {
		if isPunctuation(r) {
			return '.'
		}
		return r
	}, strings.TrimLeft(string(c.Text), "X"))
}

func namesAreProse(t *sample) bool {
	const longest = 5 // words
	isProse := func(c text.Cell) bool { return len(c.Text) > 1 && !style(c).digits || c.Is("x") }
	return t.NamedByComment && t.Delimiter == ' ' && len(t.Names) <= longest && t.Names.All(isProse)
}

func namesArePlaceholders(t *sample) bool { return t.columnNames().At(0).Is("V1") }

// sharesLabels reports whether half of the rows have the label of a column. It asks more of
// numbers, since pandas numbers the rows and the columns of a few edges alike.
func sharesLabels(t *sample) bool {
	v, known := t.values(), map[string]bool{}
	if t.columnNames() == nil || !v.isNumeric() {
		return false
	}
	for _, name := range t.columnNames() {
		known[Mangled(name)] = true
	}
	labels := t.column(t.Label)
	switch {
	case 2*count(labels.cells(), func(c text.Cell) bool { return known[Mangled(c)] }) < len(t.body):
		return false
	case labels.isText():
		return labels.isDistinct() || v.isSquare()
	}
	mayBeEdges := v.width <= edgeWidth && labels.countsUp() && t.column(t.First+1).mayBeNodes()
	return v.isRegular() || v.isSquare() && !mayBeEdges
}

func hasOneSideNumbered(t *sample) bool {
	names := t.columnNames()
	return names != nil && t.values().isRegular() && t.column(t.Label).countsUp() != countsUp(names)
}

func ignoreNames(t *sample) { t.Unnamed = true }
func overlap(t *sample)     { t.Overlap = true }

func ignoreNumbers(t *sample) {
	if t.column(t.Label).countsUp() {
		t.Label = None
	} else {
		t.Unnamed = true
	}
}
