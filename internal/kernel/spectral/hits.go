package spectral

import (
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// HITS returns Kleinberg's scores of l's vertices, each of length 1, or zero if
// there is no arc. loops is nil, or 1 for each vertex with a loop and else 0. It
// iterates until a step of each is shorter than tol.
func HITS(l *pc.List, loops []float64, tol float64, run *parallel.Run) (hubs, authorities []float64, err error) {
	n := l.Order()
	ones := constant(n, 1)
	forward := OfList(weights.Uniform(l, false, 1), loops).prepare(ones, manyProducts, run)
	backward := forward
	if t := l.Transpose(); t != l {
		backward = OfList(weights.Uniform(t, false, 1), loops).prepare(ones, manyProducts, run)
	}

	hubs, authorities = constant(n, 1), constant(n, 1)
	next := make([]float64, n)
	update := func(apply product, scores, from []float64) (step float64) {
		apply(next, from)
		normalize(next)
		step = distance(next, scores)
		copy(scores, next)
		return step
	}
	for c := (convergence{run: run, tol: tol}); ; {
		step := update(forward, authorities, hubs)
		if c.over(max(step, update(backward, hubs, authorities))) {
			return hubs, authorities, run.Finish()
		}
	}
}
