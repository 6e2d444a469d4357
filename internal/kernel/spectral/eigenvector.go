package spectral

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/switchgraph/switchgraph/internal/parallel"
)

const (
	manyProducts = 60 // a guess at what HITS and Eigenvector need
	maxProducts  = 20_000
	maxBasis     = 32
)

// Eigenvector returns the scores, of length 1 and not negative, that the arcs into
// each vertex sum to a multiple of. It starts from equal scores, and ends when
// taking those sums would move them by less than tol. No weight is negative.
func Eigenvector(m *Matrix, tol float64, run *parallel.Run) ([]float64, error) {
	n := len(m.Strengths)
	x := constant(n, 1/math.Sqrt(float64(n)))
	if n == 0 || slices.Max(m.Strengths) == 0 {
		return x, run.Finish()
	}
	if !m.symmetric && m.acyclic() {
		return nil, errors.New("algorithms: the graph has no cycle, so eigenvector centrality is not defined")
	}

	apply, y := m.prepare(constant(n, slices.Max(m.Strengths)), manyProducts, run), make([]float64, n)
	c, krylov := convergence{run: run, tol: tol}, lanczos{apply: apply, run: run}
	for products := 1; ; products++ {
		apply(y, x)
		value := normalize(y)
		step := distance(x, y)
		if !m.symmetric && (step < tol || step < rounding) {
			step = max(step, residual(apply, y, value))
		}
		switch {
		case c.over(step):
			return y, run.Finish()
		case value == 0:
			return nil, errors.New("algorithms: every cycle has a weight of 0, or too near it, so eigenvector centrality is not defined")
		case products >= maxProducts:
			return nil, fmt.Errorf("algorithms: eigenvector centrality still moves by %.2g after %d steps, which is above the tolerance", step, products)
		case m.symmetric:
			products += krylov.improve(x)
		default:
			// Going half way damps the eigenvalues that a periodic graph has on the same
			// circle as the greatest.
			floats.AddScaled(x, 1, y)
		}
		normalize(x)
	}
}

// residual returns how far y and value are from the leading eigenvector and its value.
//
// In a digraph a short step proves little. A heavy arc that is on no cycle can give its
// head nearly all of the score for a while, and hide the rest. So one more product must
// leave y and the value as they are, and must not raise any score, however small, by a
// share of itself: that is the sign of a greater eigenvalue.
func residual(apply product, y []float64, value float64) float64 {
	const noise = 1e-14 // what rounding may add to a score
	next := make([]float64, len(y))
	apply(next, y)
	worst := math.Abs(normalize(next)-value) / value
	for v, score := range next {
		if rise := score - y[v] - noise; rise > 0 {
			// Squared, since small scores settle later than the vector does.
			worst = max(worst, (rise/score)*(rise/score))
		}
	}
	return max(worst, distance(y, next))
}

// lanczos finds the best eigenvector of a symmetric matrix among the combinations
// of x, Mx, M²x and so on. With k of those it gains what some k² plain steps would.
type lanczos struct {
	apply product
	run   *parallel.Run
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
				if l.run.Err() != nil {
					return size
				}
				floats.AddScaled(x, -dot(b, x), b)
			}
		}
		// A rest near rounding would bring in vectors that x has no part of.
		rest := norm(x)
		spent := rest == 0 || size > 1 && rest < 1e-7*whole
		if spent || size == len(l.basis) {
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
