package spectral

import (
	"errors"
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/switchgraph/switchgraph/internal/parallel"
)

// PageRankSteps returns the number of steps after which only rounding could keep
// one from being below tol. The 1-norm of the first is at most 2, and each step
// shrinks that by damp.
func PageRankSteps(damp, tol float64) int {
	const finest = 0x1p-84 // the rounding error of a mean rank at the greatest order
	if damp == 1 {
		return math.MaxInt
	}
	if !(tol > finest) {
		tol = finest
	}
	return 2 + int(min(math.Log(min(tol, 2)/2)/math.Log(damp), math.MaxInt/2))
}

// PageRank returns the ranks of m's vertices once a step of the random walk moves
// them by less than tol. Progress counts products, out of [PageRankSteps].
//
// The walk settles slowly on a graph with clusters. A Krylov method takes it most of the
// way in about a fifth of the products: at once if m is symmetric, and otherwise when
// the walk has shown that it is slow. The last step is always the walk's own, so that
// the answer does not rest on that method.
func PageRank(m *Matrix, damp, tol float64, run *parallel.Run) ([]float64, error) {
	const (
		usualProducts = 30
		slow          = 0.4  // a step that is this share of the last, or more
		settled       = 1e-9 // a step that will do, if negative weights allow no shorter
	)
	n, steps := len(m.Strengths), PageRankSteps(damp, tol)

	// With negative weights the ranks may be negative, and nothing bounds the steps.
	if m.signed {
		steps = max(steps, maxProducts)
	}
	w := walk{m.prepare(m.Strengths, usualProducts, run), m.Strengths, damp, run}
	rank, next := constant(n, 1/float64(n)), make([]float64, n)
	step, maySolve := math.Inf(1), damp < 1 && !m.signed
	if maySolve && m.symmetric {
		w.solveSymmetric(rank, tol)
		maySolve = false
	}
	for i := 0; i < steps && run.Err() == nil; i++ {
		w.follow(next, rank)
		floats.AddConst((1-damp)/float64(n), next)
		rank, next = next, rank
		last := step
		if step = distance(rank, next); step < tol || step == 0 || math.IsNaN(step) {
			break
		}
		if maySolve && step > slow*last {
			w.solve(rank, tol)
			maySolve, i = false, -1
		}
	}
	switch err := run.Finish(); {
	case err != nil:
		return nil, err
	case !m.signed:
		clamp(rank)
	case !(step < tol || step < settled):
		return nil, errors.New("algorithms: the negative weights keep the ranks from settling")
	}
	return rank, nil
}

// walk is PageRank's random walk.
type walk struct {
	apply     product
	strengths []float64
	damp      float64
	run       *parallel.Run
}

// follow sets dst to where x is after a step, less the part that jumps by choice.
func (w walk) follow(dst, x []float64) {
	w.apply(dst, x)
	var stranded float64
	for u, strength := range w.strengths {
		if strength == 0 {
			stranded += x[u]
		}
	}
	floats.AddConst(stranded/float64(len(x)), dst)
	floats.Scale(w.damp, dst)
	w.run.Advance(1)
}
