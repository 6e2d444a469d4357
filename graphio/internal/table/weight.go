package table

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

func (t *sample) afterEnds() int { return max(t.Ends[0], t.Ends[1]) + 1 }

// numberColumns returns those that could be the weight, from the ends on and then from
// the start.
func (t *sample) numberColumns() (columns []int) {
	for i := range t.Width {
		j := (t.afterEnds() + i) % t.Width
		numbersRows := j < max(t.First, t.index) || isIdentifier(t.Names.At(j))
		if t.column(j).isNumeric() && !numbersRows && !slices.Contains(t.Ends[:], j) {
			columns = append(columns, j)
		}
	}
	return columns
}

// weightColumns returns those whose name starts with weight.
func (t *sample) weightColumns() (columns []int) {
	for j, name := range t.Names {
		if text.HasPrefixFold(name.Text, "weight") && !slices.Contains(t.Ends[:], j) {
			columns = append(columns, j)
		}
	}
	return columns
}

func hasGivenWeight(t *sample) bool { return t.Weight != None }
func hasNamedWeight(t *sample) bool { return t.weightColumns() != nil }
func hasNumbers(t *sample) bool     { return t.numberColumns() != nil }

func hasAttributes(t *sample) bool  { return t.column(t.afterEnds()).hasAttributes() }
func hasNothingNext(t *sample) bool { return t.column(t.afterEnds()).isEmpty() }

func weighByNext(t *sample) { t.Weight = t.afterEnds() }

func (t *sample) weighBy(j int) {
	t.Weight = j
	t.rivals = slices.DeleteFunc(t.numberColumns(), func(k int) bool { return k == j })
}

func weighByName(t *sample) {
	t.weighBy(t.shortestNamed(t.weightColumns()))
	t.unsure = !t.isCalled(t.Weight, []string{"weight", "weights"})
}

// weighByFirst is sure if that column alone has a name such as score, or comments have
// given the layout.
func weighByFirst(t *sample) {
	t.weighBy(t.numberColumns()[0])
	called := func(j int) bool { return t.isCalled(j, weightNames) }
	t.unsure = t.Edges < 0 && (!called(t.Weight) || slices.ContainsFunc(t.rivals, called))
}

func dropZerosIfGiven(t *sample) { t.DropZeros = len(t.givenColumns()) == 3 }
func dropZeros(t *sample)        { t.DropZeros = true }

func (t *sample) hasWeightColumn() bool { return t.Weight != None && !t.column(t.Weight).isEmpty() }

func weightIsCount(t *sample) bool { return t.hasWeightColumn() && t.isCalled(t.Weight, countNames) }

// isMelted allows for a sample that ends inside the last node's run of rows.
func isMelted(t *sample) bool {
	u, v := t.column(t.Ends[0]).variety(), t.column(t.Ends[1]).variety()
	everyPair := len(t.body) > u*v-max(u, v) && min(u, v) > 1
	return everyPair && t.hasWeightColumn() && t.column(t.Weight).hasGaps()
}

func guessZeros(t *sample) { t.DropZeros, t.zerosUnsure = true, true }

func weightIsBits(t *sample) bool {
	return t.hasWeightColumn() && t.Width == t.First+3 && t.column(t.Weight).isBits() && t.column(t.Weight).High == 1
}

var weightEntry = text.Pattern(`['"]?\bweight['"]?: ?(?:(?:np|numpy)\.\w+\()?'?([^,})' ]+)`)

// WeightIn returns the weight in the cells of NetworkX's dictionary, or nothing.
func WeightIn(cells text.Row) []byte {
	var joined []byte
	for _, c := range cells {
		joined = append(append(joined, c.Text...), ' ')
	}
	if m := weightEntry().FindSubmatch(joined); m != nil {
		return m[1]
	}
	return nil
}
