package table

import (
	"bytes"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// layOutLists lays out the shapes whose rows may have any length.
func (t *sample) layOutLists() {
	given := t.Label
	t.Label, t.First, t.Counts, t.OnTrial = 0, 1, nil, false
	t.Ours = t.says(ListsComment)
	switch {
	case t.Shape == TwoRows:
		t.Label, t.First = None, 0
	case t.Shape == Baskets:
		t.Label, t.First, t.Kind = None, 0, build.Bipartite
		if hasGivenLabel(t) {
			t.Label = given
		}
	case t.Format == gmt:
		t.First, t.Kind = 2, build.Bipartite
	case t.Shape == Interactions:
		t.First, t.signed, t.takeSigns = 2, 3, true
		if t.hasScores() {
			t.Weight = 3
		}
	case !t.Ours:
		t.Multiline = t.column(1).hasAttributes()
		t.Punctuated = most(t.data, hasColon) || isPunctuated(t)
	}
	if t.asked.Kind != "" && t.Kind != t.asked.Kind {
		panic(text.At(0, "sets and their members are two sides, not a graph that is %s", t.asked.Kind))
	}
	if hasGivenColumns(t) {
		panic(text.At(0, "%s have no columns to pick; an edge list does", t.Shape).Try(text.SettingFormat, edgeList))
	}
}

// hasScores reports whether a fourth column of SIF is numbers that cannot be targets.
func (t *sample) hasScores() bool {
	scores := t.column(3)
	unlikeTargets := scores.fractions > 0 || t.column(2).isText()
	return scores.isNumeric() && (t.named() || t.Width == 4 && unlikeTargets)
}

// Unpunctuated returns the labels of a row such as "u: v, w" or "u : [v,w]".
func Unpunctuated(r text.Row) (labels text.Row) {
	for i, c := range r {
		switch {
		case c.Quoted:
			labels = append(labels, c)
			continue
		case i == 0:
			head, rest, _ := bytes.Cut(c.Text, []byte(":"))
			labels, c.Text = append(labels, text.Cell{Text: text.Trim(head)}), rest
		case c.Is(":"), c.Is("->"):
			continue
		}
		for word := range bytes.FieldsFuncSeq(c.Text, func(r rune) bool { return strings.ContainsRune(" ,[]{}", r) }) {
			labels = append(labels, unquoted(word))
		}
	}
	return labels
}

// unquoted returns a label without the quotes that Python prints around it.
func unquoted(word []byte) text.Cell { return text.Cell{Text: within(word, "'", "'")} }

// within returns what stands between two marks at the ends of s, or else s.
func within(s []byte, opening, closing string) []byte {
	rest, opens := bytes.CutPrefix(s, []byte(opening))
	inner, closes := bytes.CutSuffix(rest, []byte(closing))
	if opens && closes {
		return inner
	}
	return s
}

// Pieces returns the labels in a cell such as "chess; golf" or "['chess', 'golf']".
func Pieces(c text.Cell, separator byte) (labels text.Row) {
	for piece := range bytes.SplitSeq(within(c.Text, "[", "]"), []byte{separator}) {
		if piece = text.Trim(piece); len(piece) > 0 {
			labels = append(labels, unquoted(piece))
		}
	}
	return labels
}

// hasColon reports whether a row starts as "u: v w" or "u : v w" does.
func hasColon(r row) bool {
	label, ok := bytes.CutSuffix(r.Row[0].Text, []byte(":"))
	return r.At(1).Is(":") || ok && !r.Row[0].Quoted && !bytes.ContainsAny(label, ":,;{")
}

func areColonLists(rows []row) bool { return every(rows, hasColon) && isDistinct(cellsOf(rows, 0)) }

// isPunctuated also takes "u:v,w", "u -> v w" and "u<tab>v,w". Labels that merely hold such
// marks would not be each other's neighbours, or numbers, once they were cut up.
func isPunctuated(t *sample) bool {
	if areColonLists(t.data) {
		return true
	}
	if !every(t.data, t.mayBePunctuated) {
		return false
	}
	var lists []row
	for _, r := range t.data {
		lists = append(lists, row{Row: Unpunctuated(r.Row)})
	}
	if !areRagged(lists) || !areLists(lists) {
		return false
	}
	listed, _ := answers(lists)
	return listed > 2 || most(lists, func(r row) bool { return r.All(text.Cell.IsInteger) })
}

func (t *sample) mayBePunctuated(r row) bool {
	first := r.Row[0].Text
	switch {
	case len(r.Row) == 1, r.Row[1].Is("->"):
		return true
	case t.Delimiter == '\t' && len(r.Row) == 2:
		return !bytes.ContainsAny(first, " ,")
	}
	return bytes.Count(first, []byte(":")) == 1 && !holds(r.Row[1], ':')
}

// areSets reports whether some rows are longer than two ends, and none has a weight: a
// fraction, a dictionary, or a number after two words. Most must have no repeats.
func areSets(rows []row) bool {
	isLong := func(r row) bool { return len(r.Row) > 2 }
	hasWeight := func(r row) bool { return slices.ContainsFunc(r.Row, isFraction) || isAttributes(r.At(2)) }
	if !slices.ContainsFunc(rows, isLong) || slices.ContainsFunc(rows, hasWeight) {
		return false
	}
	numberAfterWord := most(rows, func(r row) bool { return isWord(r.At(1)) && isNumber(r.At(2)) })
	return !numberAfterWord && most(rows, func(r row) bool { return isDistinct(r.Row[1:]) })
}

func areLists(rows []row) bool { return isDistinct(cellsOf(rows, 0)) && areSets(rows) }

// answers counts the neighbours that have a row of their own, and those of them
// that list the node in return.
func answers(rows []row) (listed, answered int) {
	lists := map[string]text.Row{}
	for _, r := range rows {
		lists[string(r.Row[0].Text)] = r.Row[1:]
	}
	for _, r := range rows {
		for _, v := range r.Row[1:] {
			back, ok := lists[string(v.Text)]
			if ok {
				listed++
			}
			if slices.ContainsFunc(back, func(c text.Cell) bool { return sameText(c, r.Row[0]) }) {
				answered++
			}
		}
	}
	return listed, answered
}
