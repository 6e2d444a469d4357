package table

import (
	"bytes"
	"cmp"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

func (t *sample) layOutEdges() {
	t.Width, t.First = max(t.Width, 2), t.rowNumbers()
	t.Label, t.Ends = None, [2]int{t.First, t.First + 1}
	if t.top.Row[0].Empty() {
		t.Counts = nil // only a matrix has an indented size
	}
	t.decide(endRules)
	t.findKind()
	t.decide(weightRules)
	t.Attributes = t.Weight != None && t.column(t.Weight).hasAttributes()
	if t.asked.Project != "" {
		t.decide(zeroRules)
	}
	if t.asked.Project != "" && !t.asked.TextLabels {
		t.Split = [2]byte{t.separator(t.Ends[0], t.Ends[1]), t.separator(t.Ends[1], t.Ends[0])}
	}
	if t.says("MatrixMarket") {
		t.parser.Note(text.At(0, "read the rows as edges, since no line of sizes follows the Matrix Market banner"))
	}
}

// rowNumbers counts the columns at the start that name the rows, and no nodes. Two columns
// of nodes must follow.
func (t *sample) rowNumbers() (n int) {
	switch {
	case hasGivenLabel(t):
		n = min(t.Label+1, 1)
	case hasIndex(t):
		n = t.index
	case t.Edges < 0 && t.column(0).isDistinct() && t.mayNameRows():
		n = 1
	}
	for n > 0 && !t.column(n+1).mayBeNodes() {
		n--
	}
	return n
}

// mayNameRows reports whether the first column is called so, or is numbers that are quoted
// or stand before two columns of words.
func (t *sample) mayNameRows() bool {
	words := t.column(1).isText() && t.column(2).isText()
	called := t.Names.At(0).Is("id") || t.isCalled(0, indexNames) || t.isUnnamed(0) && words
	return called || t.column(0).isWhole() && (words || t.isQuotedAlone())
}

// findKind looks for arrows, and for Gephi's column of each edge's kind.
func (t *sample) findKind() {
	if hasArrows(t) && t.top.Row[1].Is("->") {
		t.Kind = cmp.Or(t.Kind, build.Directed)
	}
	j := find(t.Names, "type")
	if j == None || len(t.body) == 0 {
		return
	}
	if kind := build.ParseKind(t.body[0].At(j).Text); kind != "" {
		t.Kind, t.KindColumn = cmp.Or(t.Kind, kind), j
	}
}

// separator returns the mark between several labels in the cells of column j, or 0. The
// sign is a piece that recurs at another place in its cell or, but for commas, in a cell
// of another length. Commas are common in labels, so they also need a row for each node.
func (t *sample) separator(j, other int) byte {
	type sighting struct{ place, length int }
	cells := t.column(j).cells()
	for _, mark := range []byte(";|,") {
		marked := slices.ContainsFunc(cells, func(c text.Cell) bool { return holds(c, mark) })
		if !marked || mark == ',' && !t.column(other).isDistinct() {
			continue
		}
		seen := map[string]sighting{}
		for _, c := range cells {
			pieces := Pieces(c, mark)
			for i, piece := range pieces {
				last, again := seen[string(piece.Text)]
				if again && (last.place != i || last.length != len(pieces) && mark != ',') {
					return mark
				}
				seen[string(piece.Text)] = sighting{i, len(pieces)}
			}
		}
	}
	return 0
}

func hasGivenColumns(t *sample) bool  { return t.asked.Columns != nil }
func (t *sample) givenColumns() []int { return t.resolve(text.SettingColumns, t.asked.Columns...) }

func takeGivenEnds(t *sample) {
	picked := t.givenColumns()
	if len(picked) != 2 && len(picked) != 3 {
		panic(text.At(0, "an edge takes two columns, or three with its weight, and not %d", len(picked)).Try(text.SettingColumns, ""))
	}
	t.Ends = [2]int(picked)
	if len(picked) == 3 {
		t.Weight = picked[2]
	}
}

func hasArrows(t *sample) bool {
	return every(t.rows, func(r row) bool { return len(r.Row) > 2 && (r.Row[1].Is("->") || r.Row[1].Is("--")) })
}

func takeArrowEnds(t *sample) { t.Ends = [2]int{0, 2} }
func takeNamedEnds(t *sample) { t.Ends, _ = namedEnds(t.Names) }

// doubtNamedEnds is for "gene,target,source", where the source is a database.
func doubtNamedEnds(t *sample) *text.Error {
	source, target := t.Ends[0], t.Ends[1]
	if source > target && target > t.First && shared(t.body, source, target) == 0 {
		return t.tookEnds(target-1, target)
	}
	return nil
}

// twinOf returns the later column whose name is the twin of column j's, or None.
func (t *sample) twinOf(j int) int {
	for k := j + 1; k < min(len(t.Names), sampleRows); k++ {
		if twinStem(t.Names[j], t.Names[k]) != "" {
			return k
		}
	}
	return None
}

func hasTwinsApart(t *sample) bool { return t.twinOf(t.First) > t.First+1 }

// takeVariedTwins takes the twins with the most different labels, and words before numbers.
func takeVariedTwins(t *sample) {
	best := 0
	for j := t.First; j < t.twinOf(t.First); j++ {
		if t.twinOf(j) == None || !t.column(j).mayBeNodes() {
			continue
		}
		score := 2 * (t.column(j).variety() + t.column(t.twinOf(j)).variety())
		if t.column(j).isText() {
			score++
		}
		if score > best {
			t.Ends, best = [2]int{j, t.twinOf(j)}, score
		}
	}
}

func doubtTwins(t *sample) *text.Error {
	if t.Ends[0] == t.First {
		return nil
	}
	return t.tookEnds(t.First, t.twinOf(t.First))
}

var tuple = text.Pattern(`^[(\[][^)\]]*,.*[)\]]`)

func isTuples(t *sample) bool {
	return t.asked.Delimiter == 0 && every(t.data, func(r row) bool {
		return !r.Row[0].Quoted && bytes.ContainsAny(r.Row[0].Text, "([") && tuple().Match(r.Join(','))
	})
}

func refuseTuples(t *sample) {
	panic(text.At(t.top.line, "the edges are in brackets, as in %s; remove those", t.show(t.top)))
}

// isRagged leaves out a first row that may be counts.
func isRagged(t *sample) bool {
	rows, third := t.data[min(len(t.Counts), 1):], t.column(t.First+2)
	if t.Edges >= 0 || isEven(rows) || third.hasAttributes() {
		return false
	}
	sets := t.Names == nil && t.mayBeSets() && areLists(rows)
	return t.Delimiter == ' ' && third.Words > 0 || sets || t.areRaggedSets()
}

func doubtRagged(t *sample) *text.Error {
	warning := text.At(0, "rows vary in length, and only their first two cells were read as an edge")
	switch {
	case t.Delimiter == ' ' && t.column(t.First).isText():
		return text.At(0, "%w; a label with a space needs quotes", warning.Err)
	case areLists(t.data):
		return warning.Try(text.SettingFormat, adjlist)
	}
	return warning.Try(text.SettingFormat, baskets)
}

func hasFractionsForEnds(t *sample) bool {
	second := t.column(t.First + 1)
	return second.isFractional() && !t.asked.TextLabels && 4*shared(t.body, t.First, t.First+1) < second.variety()
}

func doubtFractions(t *sample) *text.Error {
	cells := t.column(t.Ends[1]).cells()
	example := cells[slices.IndexFunc(cells, isFraction)]
	return text.At(0, "took fractions such as %s for nodes, though the rows may be measurements", text.Quote(example.Text)).Try(text.SettingRelate, "")
}

// callsEnds reports whether column j and the next are called by nouns, or by twins that have
// no third.
func (t *sample) callsEnds(j int) bool {
	u, v := t.Names.At(j), t.Names.At(j+1)
	stem := twinStem(u, v)
	return isNoun(u) && isNoun(v) || stem != "" && !strings.HasPrefix(plain(t.Names.At(j+2)), stem)
}

func (t *sample) endsAreEvident() bool {
	return t.callsEnds(t.First) || shared(t.body, t.First, t.First+1) > 0
}

// mayHaveSkippedNodes fits unless the header leaves the column unnamed, or the next two are
// evidently the ends. Two bare names above three numbers may be those of the first two.
func mayHaveSkippedNodes(t *sample) bool {
	switch {
	case t.First == 0, hasGivenLabel(t), t.isQuotedAlone():
		return false
	case t.isUnnamed(0):
		return len(t.top.Row) == 2 && t.column(2).isNumeric() && !t.top.indented && !t.top.Row[0].Quoted
	}
	return !t.endsAreEvident()
}

func doubtSkippedColumn(t *sample) *text.Error { return t.tookEnds(t.First-1, t.First) }

// mayHaveOtherEnds fits if the first column counts up before two of whole numbers, or if
// the first two are not evident while a third is words or the table is wide.
func mayCountRows(t *sample) bool {
	paired := t.sided() || shared(t.body, 1, 2) > 0
	return t.Names == nil && t.column(0).countsUp() && t.hasThirdOfNodes() && paired
}

func (t *sample) hasThirdOfNodes() bool { return t.Edges < 0 && t.column(t.First+2).mayBeNodes() }

// mayHaveOtherEnds fits if the first two are not evident, while a third is words, or is
// numbers among many or like the second.
func mayHaveOtherEnds(t *sample) bool {
	if !t.hasThirdOfNodes() || t.endsAreEvident() {
		return false
	}
	numbers := t.Width > t.First+4 || shared(t.body, t.First+1, t.First+2) >= fewRows
	return t.column(t.First+2).isText() || t.column(t.First+1).isNumeric() && numbers
}

// doubtEnds points to the third column, with whichever of the others shares labels with it.
func doubtEnds(t *sample) *text.Error {
	if t.column(t.First).isText() && shared(t.body, t.First, t.First+2) > shared(t.body, t.First+1, t.First+2) {
		return t.tookEnds(t.First, t.First+2)
	}
	return t.tookEnds(t.First+1, t.First+2)
}

// tookEnds names the ends, and two other columns that could be.
func (t *sample) tookEnds(u, v int) *text.Error {
	return tryColumns(text.At(0, "took the edges' ends from %s and %s of %d", t.Show(t.Ends[0]), t.Show(t.Ends[1]), t.Width), u, v)
}
