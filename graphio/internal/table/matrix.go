package table

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

func (t *sample) layOutMatrix() {
	if t.named() {
		t.Kind = cmp.Or(t.Kind, t.cornerKind())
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
	if t.Names != nil && len(t.body) > 0 && !t.sided() {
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

// findBlanks takes columns and rows of nothing but blanks for nodes, where the matrix
// needs them to be square. A constant variable has no correlations.
func (t *sample) findBlanks() {
	width := usualWidth(t.body)
	blankColumns := width-t.First == len(t.body)+t.blanks || width > t.Width+1
	if blankColumns && t.Names == nil && t.Triangle == Full {
		t.Width = max(t.Width, width)
	}
	gaps := slices.ContainsFunc(t.body, func(r row) bool { return len(r.Row) < t.Width || slices.ContainsFunc(r.Row, text.Cell.Empty) })
	lacksRows := len(t.body)+t.Gap < t.Width || !t.whole || t.sided()
	t.BlankRows = t.Label == None && gaps && lacksRows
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
		if unicode.IsLetter(r) || unicode.IsDigit(r) {
			return r
		}
		return '.'
	}, strings.TrimLeft(string(c.Text), "X"))
}

func namesAreProse(t *sample) bool {
	const longest = 5
	isProse := func(c text.Cell) bool { return len(c.Text) > 1 && !style(c).digits || c.Is("x") }
	return t.NamedByComment && t.Delimiter == ' ' && len(t.Names) <= longest && t.Names.All(isProse)
}

func namesArePlaceholders(t *sample) bool {
	return t.columnNames().At(0).Is("V1") && t.body[0].At(t.Label).Is("1")
}

// sharesLabels asks more of numbers that count up: under pandas's numbers for rows and
// columns, a few edges could seem to.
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
		return v.width > 1 && labels.isDistinct() || v.isSquare()
	}
	mayBeEdges := v.width <= 3 && labels.countsUp() && t.column(t.First+1).mayBeNodes()
	return v.isRegular() || v.isSquare() && !mayBeEdges
}

func hasOneSideNumbered(t *sample) bool {
	names := t.columnNames()
	if names == nil || !t.values().isRegular() {
		return false
	}
	return t.column(t.Label).countsUp() != countsUp(names) || names[0].Is("V1")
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
