package derive

import (
	"errors"
	"math"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// roomBeside returns the limit on the weights of l.
func (c Control) roomBeside(l *pc.List) int64 {
	if c.MaxBytes <= 0 {
		return 0
	}
	return max(c.MaxBytes-l.Bytes(), 1)
}

// finishWeights is finish for weights that were limited by roomBeside. A refusal
// names the whole limit.
func (c Control) finishWeights(run *parallel.Run, g *weights.Graph, err error) (*weights.Graph, error) {
	if errors.Is(err, pc.ErrTooLarge) {
		err = c.admit(math.MaxInt64)
	}
	return finish(run, g, err)
}

// weightBytes estimates from below the memory that the weights of the arcs from u
// to heads take, among n vertices. Arcs of the usual weight take none, so it weighs
// a few, and leaves out the share of them that has the commonest weight.
func weightBytes(n, worker, u int, heads []int32, weigh weights.Weigher) int64 {
	const most = 128 // arcs that are weighed
	if len(heads) == 0 {
		return 0
	}
	few := make([]int32, min(len(heads), most))
	for i := range few {
		few[i] = heads[int64(i)*int64(len(heads))/int64(len(few))]
	}
	values := make([]float64, len(few))
	weigh(worker, u, few, values)
	counts, commonest := make(map[float64]int, len(few)), 0
	for _, w := range values {
		counts[w]++
		commonest = max(commonest, counts[w])
	}
	unusual := 1 - float64(commonest)/float64(len(few))
	return weights.RowBytes(n, int(unusual*float64(len(heads))))
}
