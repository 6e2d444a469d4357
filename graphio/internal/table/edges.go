package table

import (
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
	t.Attributes = t.column(t.Weight).hasAttributes()
	if t.asked.Project != "" {
		t.layOutMemberships()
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

// mayNameRows reports whether the first column is called an index, or is numbers that are
// quoted as R does, or stand before two columns of words, or are IDs before two nouns or twins.
func (t *sample) mayNameRows() bool {
	words := t.column(1).isText() && t.column(2).isText()
	switch {
	case t.Names.At(0).Is("id"), t.isCalled(0, indexNames):
		return true
	case !t.column(0).isWhole():
		return words && t.isUnnamed(0)
	}
	ofEdges := isIdentifier(t.Names.At(0)) && t.callsEnds(1) && !t.callsEnds(0)
	return words || ofEdges || t.isQuotedAlone()
}

// findKind looks for Gephi's column of each edge's kind.
func (t *sample) findKind() {
	j := find(t.Names, "type")
	if j == None || len(t.body) == 0 {
		return
	}
	if kind := build.ParseKind(t.body[0].At(j).Text); kind != "" {
		t.Kind, t.KindColumn = cmp.Or(t.Kind, kind), j
	}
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
	return every(t.rows, func(r row) bool { return len(r.Row) > 2 && (r.At(1).Is("->") || r.At(1).Is("--")) })
}

func takeArrowEnds(t *sample) {
	t.Ends = [2]int{0, 2}
	if t.top.Row[1].Is("->") {
		t.Kind = cmp.Or(t.Kind, build.Directed)
	}
}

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

// isTuples leaves brackets to be part of labels if an option gives the delimiter.
func isTuples(t *sample) bool {
	return t.asked.Delimiter == 0 && every(t.data, func(r row) bool { return !r.Row[0].Quoted && tuple().Match(r.Join(',')) })
}

func refuseTuples(t *sample) {
	panic(text.At(t.top.line, "the edges are in brackets, as in %s; remove those", t.show(t.top)))
}

// isRagged fits sets, and words that blanks have cut. It leaves out a first row that may be counts.
func isRagged(t *sample) bool {
	rows, third := t.data[min(len(t.Counts), 1):], t.column(t.First+2)
	if isEven(rows) || third.hasAttributes() {
		return false
	}
	return t.mayHaveCutLabels() || t.areRaggedSets() || t.Names == nil && areLists(rows)
}

func (t *sample) mayHaveCutLabels() bool { return t.Delimiter == ' ' && t.column(t.First+2).Words > 0 }

func doubtRagged(t *sample) *text.Error {
	warning := text.At(0, "rows vary in length, and only their first two cells were read as an edge")
	switch {
	case t.mayHaveCutLabels():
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
	names := t.Names[min(j, len(t.Names)):]
	stem := twinStem(names.At(0), names.At(1))
	return startsWithNouns(names) || stem != "" && !strings.HasPrefix(plain(names.At(2)), stem)
}

func (t *sample) endsAreEvident() bool {
	return t.callsEnds(t.First) || shared(t.body, t.First, t.First+1) > 0
}

// mayHaveSkippedNodes fits unless the column is unnamed, or the next two are
// evidently the ends. Two bare names above three numbers may be those of the first two.
func mayHaveSkippedNodes(t *sample) bool {
	switch {
	case t.First == 0, hasGivenLabel(t):
		return false
	case t.isUnnamed(0):
		return len(t.top.Row) == 2 && t.column(2).isNumeric() && !t.topIsHardlyAnEdge()
	}
	return !t.endsAreEvident()
}

func doubtSkippedColumn(t *sample) *text.Error { return t.tookEnds(t.First-1, t.First) }

func mayCountRows(t *sample) bool {
	if t.Names != nil || !t.column(0).countsUp() || !t.hasThirdOfNodes() {
		return false
	}
	return t.sided() || shared(t.body, 1, 2) > 0
}

func (t *sample) hasThirdOfNodes() bool { return t.Edges < 0 && t.column(t.First+2).mayBeNodes() }

// mayHaveOtherEnds fits if the first two are not evident, while a third is words, or is
// numbers among many, or shares several labels with a neighbour.
func mayHaveOtherEnds(t *sample) bool {
	const several = 4
	if !t.hasThirdOfNodes() || t.endsAreEvident() {
		return false
	}
	third := t.First + 2
	manyNumbers := t.Width-t.First >= fewRows && t.column(third-1).isNumeric()
	alike := max(shared(t.body, third-1, third), shared(t.body, third, third+1)) > several
	return t.column(third).isText() || manyNumbers || alike
}

// doubtEnds points to the third column, with the one that shares most labels with it.
func doubtEnds(t *sample) *text.Error {
	third := t.First + 2
	others := []int{third - 1, third + 1}
	if t.column(third).isText() {
		others = append(others, t.First) // as in "ann,likes,bob". Numbers would be alike by chance.
	}
	other := slices.MaxFunc(others, func(j, k int) int { return shared(t.body, j, third) - shared(t.body, k, third) })
	return t.tookEnds(min(other, third), max(other, third))
}

// tookEnds names the ends, and two other columns that could be.
func (t *sample) tookEnds(u, v int) *text.Error {
	return tryColumns(text.At(0, "took the edges' ends from %s and %s of %d", t.Show(t.Ends[0]), t.Show(t.Ends[1]), t.Width), u, v)
}
