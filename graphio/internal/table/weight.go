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
