package spectral

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// OfList returns the matrix of g and of loops, which is nil or has a weight for each
// vertex. It takes O(n+m̃+w̃) time.
func OfList(g *weights.Graph, loops []float64) *Matrix {
	n := g.List.Order()
	m := &Matrix{
		Strengths: make([]float64, n),
		symmetric: g.Mirrored || g.List.KnownSymmetric() && g.Exceptions.Size() == 0,
		signed:    g.Least < 0 || loops != nil && slices.Min(loops) < 0,
	}
	copy(m.Strengths, loops)
	for u := range n {
		exceptions := g.Exceptions.Values(u)
		m.Strengths[u] += sum(exceptions)
		if usual := g.List.Degree(u) - len(exceptions); usual > 0 {
			m.Strengths[u] += g.Usual * float64(usual)
		}
	}
	m.acyclic = func() bool {
		_, ends := search.Strong(g.List)
		return loops == nil && len(ends) == n
	}
	m.prepare = func(divisor []float64, times int, run *parallel.Run) product {
		setUsual, addExceptions := usualProduct(g, divisor, times, run), exceptionsProduct(g, divisor, run)
		return func(dst, x []float64) {
			setUsual(dst, x)
			addExceptions(dst, x)
			for u, w := range loops {
				if divisor[u] != 0 {
					dst[u] += w / divisor[u] * x[u]
				}
			}
		}
	}
	return m
}

// usualProduct returns the product for the arcs of usual weight.
func usualProduct(g *weights.Graph, divisor []float64, times int, run *parallel.Run) product {
	usual := g.UsualArcs()
	factor, share := make([]float64, len(divisor)), make([]float64, len(divisor))
	for u, d := range divisor {
		// A template may hold a vertex without usual arcs, only for entries to cancel
		// it. Its divisor may be tiny, and its share would then drown the others.
		if d != 0 && usual.Degree(u) > 0 {
			factor[u] = g.Usual / d
		}
	}
	sums := interval.NewSums(usual.Transpose(), run, times)
	return func(dst, x []float64) {
		for u, f := range factor {
			share[u] = f * x[u]
		}
		sums.Apply(dst, share)
	}
}

// exceptionsProduct returns the product for the other arcs, which adds to dst.
func exceptionsProduct(g *weights.Graph, divisor []float64, run *parallel.Run) product {
	if g.Exceptions.Size() == 0 {
		return func(_, _ []float64) {}
	}
	if g.Mirrored && !slices.ContainsFunc(divisor, extreme) {
		return edgesProduct(g, divisor, run)
	}
	var scratch []int32
	return func(dst, x []float64) {
		for u, d := range divisor {
			if d != 0 {
				to, weight := g.Row(u, &scratch)
				for i, v := range to {
					dst[v] += weight[i] / d * x[u]
				}
			}
		}
	}
}

// extreme reports whether a score that is divided by d might leave the range in which
// a float64 has all of its digits.
func extreme(d float64) bool {
	const widest = 512 // half of the exponents
	_, exponent := math.Frexp(d)
	return exponent < -widest || exponent > widest
}

// edgesProduct is exceptionsProduct for an undirected graph, on a copy of half its arcs.
func edgesProduct(g *weights.Graph, divisor []float64, run *parallel.Run) product {
	n := len(divisor)
	edges, share := pc.NewTriangle(n, g.Exceptions.Size()/2, true), make([]float64, n)
	var scratch []int32
	for u := 0; u < n && run.Err() == nil; u++ {
		edges.Append(g.Row(u, &scratch))
	}
	return func(dst, x []float64) {
		divide(share, x, divisor)
		edges.AddProduct(dst, share)
	}
}
