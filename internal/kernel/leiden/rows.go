package leiden

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/parallel"
)

// rows holds the weights between a level's nodes, less what the templates give. It is
// all that the search knows of how the graph is stored. The arcs out and the arcs in are
// both a node's row, unless they are the same.
type rows interface {
	// reader returns a reader that adds to t.
	reader(t *tally) reader
	// merge returns the rows of p's blocks, and the weight that this leaves out of them
	// within each. It returns nil if they would take over room bytes and could do without.
	merge(p Partition, room int64, run *parallel.Run) (merged rows, within []float64)
	// within returns the weight of the arcs within each set of distinct nodes.
	within(sets [][]int32, run *parallel.Run) []float64
}

// pairs is rows that can give the weight from one node to another. Those are all that
// [Level.Merge] makes, and the lowest of a table.
type pairs interface{ weight(u, v int32) float64 }

// reader sums rows by the label of their other end.
type reader interface {
	// focus names the nodes whose labels matter: add may miss the others. scope, which
	// is kept, holds all or none of each label's nodes.
	// If they are unplaced, add may also miss each of them until it is relabelled.
	focus(scope []int32, unplaced bool)
	// relabel gives a node of the scope a label, which may be the one that it has.
	relabel(u, label int32)
	// add adds row u. It may leave out part of it, and then returns about the most that a
	// label lacks. Otherwise it returns 0.
	add(u int32) (lack float64)
	// complete adds what the last add left out for one label.
	complete(label int32)
}

// tally is a sum for each label. Once its run is cancelled, the sums are of no use.
type tally struct {
	label []int32 // by node
	*sums
}

type sums struct {
	weight  []float64 // by label
	touched []int32   // every label whose weight is not zero; some may repeat
	meter
}

// newTally returns a tally of nodes with the given labels, which are at most 1 + their number.
func newTally(label []int32, run *parallel.Run) *tally {
	return &tally{label, &sums{weight: make([]float64, len(label)+2), meter: meter{run: run}}}
}

func (t *tally) credit(label int32, w float64) {
	if t.weight[label] == 0 {
		t.touched = append(t.touched, label)
	}
	t.weight[label] += w
}

// creditRow credits each weight, times factor. It takes no branch on whether a label is
// new, which could not be predicted.
func (t *tally) creditRow(to []int32, weight []float64, factor float64) {
	label, sums, end := t.label, t.weight, len(t.touched)
	touched, weight := slices.Grow(t.touched, len(to))[:end+len(to)], weight[:len(to)]
	for i, v := range to {
		l := label[v]
		touched[end] = l
		end += isZero(sums[l])
		sums[l] += weight[i] * factor
	}
	t.touched = touched[:end]
}

// isZero returns 1 for zero, and otherwise 0.
func isZero(w float64) (one int) {
	if math.Float64bits(w) == 0 {
		one = 1
	}
	return one
}

func (t *tally) clear() {
	for _, label := range t.touched {
		t.weight[label] = 0
	}
	t.touched = t.touched[:0]
}

// meter looks at a run's context after every so much work.
type meter struct {
	run     *parallel.Run
	steps   int
	stopped bool
}

const (
	stepsPerLook = 1 << 16 // some milliseconds at most
	rowSteps     = 64      // of a row, beside one for each entry
)

// spend counts the reading of a row, and reports whether the run goes on.
func (m *meter) spend(entries int) bool {
	m.steps += rowSteps + entries
	if m.steps >= stepsPerLook {
		m.steps = 0
		m.stopped = m.stopped || m.run.Err() != nil
	}
	return !m.stopped
}
