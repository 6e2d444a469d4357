// Package spectral scores vertices by the leading eigenvector of a matrix made from
// their arcs: PageRank, hubs and authorities, and eigenvector centrality. Each
// repeats one product, which takes O(n+m̃+w̃) time on one core.
package spectral

import (
	"math"

	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// matrix passes a value from each vertex along its arcs, in proportion to their
// weights divided by the vertex's divisor.
type matrix struct {
	graph   *weights.Graph
	divisor []float64 // zero for a vertex that passes nothing on

	usual  *interval.Sums // over the arcs of usual weight into each vertex
	factor []float64      // by vertex, what such an arc out of it carries
	loop   []float64      // the same for its loop; nil if there is none

	share   []float64
	scratch []int32
}

// newMatrix returns the matrix of g, and of loops, which is nil or has a weight
// for each vertex. It expects about the given number of products.
func newMatrix(g *weights.Graph, loops, divisor []float64, products int) *matrix {
	usual, n := g.UsualArcs(), len(divisor)
	m := &matrix{
		graph: g, divisor: divisor, usual: interval.NewSums(usual.Transpose(), products),
		factor: make([]float64, n), loop: make([]float64, len(loops)), share: make([]float64, n),
	}
	for u, d := range divisor {
		// A template may hold a vertex without usual arcs, only for entries to cancel
		// it. Its divisor may be tiny, and its share would then drown the others.
		if d != 0 && usual.Degree(u) > 0 {
			m.factor[u] = g.Usual / d
		}
		if d != 0 && loops != nil {
			m.loop[u] = loops[u] / d
		}
	}
	return m
}

// apply sets dst to what each vertex receives when the vertices pass on x.
func (m *matrix) apply(dst, x []float64) {
	for u, factor := range m.factor {
		m.share[u] = factor * x[u]
	}
	m.usual.Apply(dst, m.share)
	for u, w := range m.loop {
		dst[u] += w * x[u]
	}
	if m.graph.Exceptions.Size() == 0 {
		return
	}
	for u, d := range m.divisor {
		if d != 0 {
			to, weight := m.graph.Row(u, &m.scratch)
			for i, v := range to {
				dst[v] += weight[i] / d * x[u]
			}
		}
	}
}

// strengths returns the weight of the arcs out of each vertex.
func strengths(g *weights.Graph, loops []float64) []float64 {
	usual, strength := g.UsualArcs(), make([]float64, g.List.Order())
	copy(strength, loops)
	var scratch []int32
	for u := range strength {
		_, exceptions := g.Row(u, &scratch)
		strength[u] += sum(exceptions)
		if degree := usual.Degree(u); degree > 0 {
			strength[u] += g.Usual * float64(degree)
		}
	}
	return strength
}

// Percent is the units of progress in [HITS] and [Eigenvector]. They count the
// digits that have settled, since the steps needed cannot be foreseen.
const Percent = 100

// convergence watches the steps of an iteration on vectors of length 1.
type convergence struct {
	run  *parallel.Run
	tol  float64
	last float64
	done int
}

// over reports whether the iteration should end after a step of the given length:
// it is below tol, or rounding keeps it from shrinking, or the run is cancelled.
func (c *convergence) over(step float64) bool {
	const rounding, finest = 1e-11, 1e-16
	if step < c.tol || step < finest || c.last > 0 && c.last <= step && step < rounding {
		return true
	}
	goal := finest
	if c.tol > finest {
		goal = min(c.tol, 0.5)
	}
	done := max(c.done, int(Percent*math.Log(step)/math.Log(goal)))
	c.run.Advance(done - c.done)
	c.last, c.done = step, done
	return c.run.Err() != nil
}
