package spectral

import (
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/weights"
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

// PageRank returns the ranks of g's vertices once a step of the random walk moves
// them by less than tol. loops is nil, or has a weight for each vertex. Progress
// counts products, out of [PageRankSteps].
//
// The walk settles slowly on a graph with clusters. When it shows that, a Krylov
// method takes it most of the way, in about a fifth of the products.
func PageRank(g *weights.Graph, loops []float64, damp, tol float64, run *parallel.Run) ([]float64, error) {
	const (
		usualProducts = 30
		slow          = 0.4 // a step that is this share of the last, or more
		rounding      = 1e-9
	)
	n, steps := g.List.Order(), PageRankSteps(damp, tol)

	// With negative weights the ranks may be negative, and nothing bounds the steps.
	signed := g.Least < 0 || loops != nil && slices.Min(loops) < 0
	if signed {
		steps = max(steps, maxProducts)
	}
	w := walk{newMatrix(g, loops, strengths(g, loops), usualProducts), damp, run}
	rank, next := constant(n, 1/float64(n)), make([]float64, n)
	step, maySolve := math.Inf(1), damp < 1 && !signed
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
			clamp(rank)
			floats.Scale(1/sum(rank), rank)
			maySolve, i = false, -1
		}
	}
	switch err := run.Finish(); {
	case err != nil:
		return nil, err
	case !signed:
		clamp(rank)
	case !(step < tol || step < rounding):
		return nil, errors.New("algorithms: the negative weights keep the ranks from settling")
	}
	return rank, nil
}

// walk is PageRank's random walk.
type walk struct {
	*matrix
	damp float64
	run  *parallel.Run
}

// follow sets dst to where x is after a step, less the part that jumps by choice.
func (w walk) follow(dst, x []float64) {
	w.apply(dst, x)
	var stranded float64
	for u, strength := range w.divisor {
		if strength == 0 {
			stranded += x[u]
		}
	}
	floats.AddConst(stranded/float64(len(x)), dst)
	floats.Scale(w.damp, dst)
	w.run.Advance(1)
}

// solve brings rank nearer to the solution of x - follow(x) = (1-damp)/n, by van der
// Vorst's BiCGSTAB. The residual of that system is the walk's next step. The method
// has no guarantee, so it stops if it falls far behind what the walk is sure of.
func (w walk) solve(rank []float64, tol float64) {
	const slack = 100
	n := len(rank)
	product := func(dst, x []float64) {
		w.follow(dst, x)
		floats.Scale(-1, dst)
		floats.AddScaled(dst, 1, x)
	}
	x, r, v, t := slices.Clone(rank), constant(n, (1-w.damp)/float64(n)), make([]float64, n), make([]float64, n)
	product(v, x)
	floats.AddScaled(r, -1, v)
	shadow, p := slices.Clone(r), slices.Clone(r)

	least, rho, rounding := norm(r), dot(r, r), 0x1p-52*norm(x)
	for bound := slack * least; !(least < tol) && least > rounding && w.run.Err() == nil; {
		product(v, p)
		alpha := rho / dot(shadow, v)
		floats.AddScaled(x, alpha, p)
		floats.AddScaled(r, -alpha, v)

		product(t, r)
		omega := dot(t, r) / max(dot(t, t), math.SmallestNonzeroFloat64)
		floats.AddScaled(x, omega, r)
		floats.AddScaled(r, -omega, t)

		residual := norm(r)
		if residual < least {
			least = residual
			copy(rank, x)
		}
		if bound *= w.damp * w.damp; !(residual < bound) {
			return
		}
		before := rho
		rho = dot(shadow, r)
		floats.AddScaled(p, -omega, v)
		floats.Scale(rho/before*alpha/omega, p)
		floats.AddScaled(p, 1, r)
	}
}
