package spectral

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/weights"
)

const (
	manyProducts = 60 // a guess at what HITS and Eigenvector need
	maxProducts  = 20_000
	maxBasis     = 32
)

// Eigenvector returns the scores, of length 1 and not negative, that the arcs into
// each vertex sum to a multiple of. It starts from equal scores, and ends when
// taking those sums would move them by less than tol. No weight is negative, and
// loops is nil or has one for each vertex.
func Eigenvector(g *weights.Graph, loops []float64, tol float64, run *parallel.Run) ([]float64, error) {
	n := g.List.Order()
	x := constant(n, 1/math.Sqrt(float64(n)))
	greatest := slices.Max(append(strengths(g, loops), 0))
	if greatest == 0 {
		return x, run.Finish()
	}
	symmetric := g.Mirrored || g.List.KnownSymmetric() && g.Exceptions.Size() == 0
	if !symmetric && loops == nil {
		if _, ends := search.Strong(g.List); len(ends) == n {
			return nil, errors.New("algorithms: the graph has no cycle, so eigenvector centrality is not defined")
		}
	}

	m, y := newMatrix(g, loops, constant(n, greatest), manyProducts), make([]float64, n)
	c, krylov := convergence{run: run, tol: tol}, lanczos{matrix: m}
	for products := 1; ; products++ {
		m.apply(y, x)
		normalize(y)
		switch step := distance(x, y); {
		case c.over(step):
			return y, run.Finish()
		case products >= maxProducts:
			return nil, fmt.Errorf("algorithms: eigenvector centrality still moves by %.2g after %d steps, which is above the tolerance", step, products)
		case symmetric:
			products += krylov.improve(x)
		default:
			// Going half way damps the eigenvalues that a periodic graph has on the same
			// circle as the greatest.
			floats.AddScaled(x, 1, y)
		}
		normalize(x)
	}
}

// lanczos finds the best eigenvector of a symmetric matrix among the combinations
// of x, Mx, M²x and so on. With k of those it gains what some k² plain steps would.
type lanczos struct {
	*matrix
	basis [][]float64 // grows with each use, so that an easy graph takes little memory
}

// improve replaces x, of length 1, and returns the number of products taken.
func (l *lanczos) improve(x []float64) int {
	for size := min(max(2*len(l.basis), 4), maxBasis); len(l.basis) < size; {
		l.basis = append(l.basis, make([]float64, len(x)))
	}
	// In this basis the matrix is tridiagonal.
	var diagonal, beside []float64
	copy(l.basis[0], x)
	for size := 1; ; size++ {
		l.apply(x, l.basis[size-1])
		whole := norm(x)
		diagonal = append(diagonal, dot(l.basis[size-1], x))
		for range 2 { // what rounding leaves along the basis matters when the rest is small
			for _, b := range l.basis[:size] {
				floats.AddScaled(x, -dot(b, x), b)
			}
		}
		// A rest near rounding would bring in vectors that x has no part of.
		rest := norm(x)
		if size == len(l.basis) || rest == 0 || size > 1 && rest < 1e-7*whole {
			break
		}
		beside = append(beside, rest)
		floats.Scale(1/rest, x)
		copy(l.basis[size], x)
	}
	clear(x)
	for i, along := range leading(diagonal, beside) {
		floats.AddScaled(x, along, l.basis[i])
	}
	return len(diagonal)
}

// leading returns the leading eigenvector of a symmetric tridiagonal matrix T, whose
// eigenvalues are at most 1 and whose entries beside the diagonal are positive. It
// bisects for the least s at which sI-T has positive pivots, and solves with those.
func leading(diagonal, beside []float64) []float64 {
	pivot, y := make([]float64, len(diagonal)), constant(len(diagonal), 1)
	factor := func(s float64) bool {
		pivot[0] = s - diagonal[0]
		for i, b := range beside {
			pivot[i+1] = s - diagonal[i+1] - b*b/pivot[i]
		}
		return slices.Min(pivot) > 0
	}
	low, high := 0.0, 2.0
	for range 80 {
		if s := (low + high) / 2; factor(s) {
			high = s
		} else {
			low = s
		}
	}
	factor(high)
	for range 2 {
		for i, b := range beside {
			y[i+1] += b / pivot[i] * y[i]
		}
		y[len(beside)] /= pivot[len(beside)]
		for i, b := range slices.Backward(beside) {
			y[i] = (y[i] + b*y[i+1]) / pivot[i]
		}
		normalize(y)
	}
	return y
}
