package spectral

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

// system is PageRank's equation x - follow(x) = (1-damp)/n, while a Krylov method solves
// it. Its residual is the walk's next step.
type system struct {
	walk
	x, residual []float64

	best         []float64 // the x that had the least residual
	least, bound float64   // that residual's length, and the longest that is now borne
	goal         float64
}

// slack is how many times longer than the walk's own step a residual may be.
const slack = 100

// newSystem starts from rank, in which it keeps the best solution.
func newSystem(w walk, rank []float64, tol float64) *system {
	n := len(rank)
	s := &system{walk: w, x: slices.Clone(rank), residual: make([]float64, n), best: rank}
	s.multiply(s.residual, rank)
	floats.Scale(-1, s.residual)
	floats.AddConst((1-w.damp)/float64(n), s.residual)
	s.least = norm(s.residual)
	s.bound, s.goal = slack*s.least, 0x1p-52*norm(rank)
	if tol > s.goal {
		s.goal = tol
	}
	return s
}

// multiply sets dst to the left side of the equation for x.
func (s *system) multiply(dst, x []float64) {
	s.follow(dst, x)
	floats.SubTo(dst, x, dst)
	s.bound *= s.damp
}

// advance adds to x a multiple of a direction, of which image is the left side.
func (s *system) advance(length float64, direction, image []float64) {
	floats.AddScaled(s.x, length, direction)
	floats.AddScaled(s.residual, -length, image)
}

// unsolved keeps x if it is the best yet, and reports whether to go on. With rounding a
// Krylov method has no guarantee, so it ends if it falls far behind what the walk is sure of.
func (s *system) unsolved() bool {
	length := norm(s.residual)
	if length < s.least {
		s.least = length
		floats.AddTo(s.best, s.x, s.residual) // one more step, at no cost
		clamp(s.best)
		floats.Scale(1/sum(s.best), s.best)
	}
	return s.least >= s.goal && length < s.bound && s.run.Err() == nil
}

// solve brings rank nearer to the solution, by van der Vorst's BiCGSTAB.
func (w walk) solve(rank []float64, tol float64) {
	s := newSystem(w, rank, tol)
	r, v, t := s.residual, make([]float64, len(rank)), make([]float64, len(rank))
	shadow, p := slices.Clone(r), slices.Clone(r)
	for rho := dot(r, r); s.unsolved(); {
		s.multiply(v, p)
		alpha := rho / dot(shadow, v)
		s.advance(alpha, p, v)

		s.multiply(t, r)
		omega := dot(t, r) / max(dot(t, t), math.SmallestNonzeroFloat64)
		s.advance(omega, r, t)

		before := rho
		rho = dot(shadow, r)
		floats.AddScaled(p, -omega, v)
		floats.AddScaledTo(p, r, rho/before*alpha/omega, p)
	}
}

// solveSymmetric overwrites rank with a near solution for an undirected graph, by conjugate
// gradients. They take a quarter fewer products than solve does on graphs of distances.
//
// The equation is symmetric and positive definite if each term of a dot product is divided
// by its vertex's strength. Vertices that have none start at their exact rank, and keep it.
func (w walk) solveSymmetric(rank []float64, tol float64) {
	n := len(rank)
	var isolated float64
	for _, strength := range w.strengths {
		if strength == 0 {
			isolated++
		}
	}
	for u, strength := range w.strengths {
		rank[u] = 1 / (float64(n) - w.damp*isolated)
		if strength == 0 {
			rank[u] *= 1 - w.damp
		}
	}
	scaled := make([]float64, n)
	inner := func(a, b []float64) float64 {
		divide(scaled, a, w.strengths)
		return dot(scaled, b)
	}

	s := newSystem(w, rank, tol)
	r, p, v := s.residual, slices.Clone(s.residual), make([]float64, n)
	for rho := inner(r, r); s.unsolved(); {
		s.multiply(v, p)
		s.advance(rho/inner(p, v), p, v)
		before := rho
		rho = inner(r, r)
		floats.AddScaledTo(p, r, rho/before, p)
	}
}
