// Package spectral scores vertices by the leading eigenvector of a matrix made from
// their arcs: PageRank, hubs and authorities, and eigenvector centrality.
//
// Each repeats one product of a [Matrix] and a vector, on one core, and knows no more
// of the graph than that. A product takes O(n+m̃+w̃) time on a list, and O(n+z) on a
// table of z memberships.
package spectral

import (
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// Matrix holds the weights of a graph's arcs.
type Matrix struct {
	// Strengths holds the weight of the arcs out of each vertex.
	Strengths []float64

	symmetric bool
	signed    bool        // some weight is negative
	acyclic   func() bool // needed unless symmetric

	// prepare returns a product, to be taken about the given number of times. A vertex
	// whose divisor is zero passes nothing on.
	prepare func(divisor []float64, times int, run *parallel.Run) product
}

// product sets dst to what each vertex receives when every u passes x[u] along each
// of its arcs, multiplied by the arc's weight over u's divisor. Once the run is
// cancelled, dst is of no use.
type product func(dst, x []float64)

// OfTable returns the matrix that has, for two vertices, the number of groups that
// they share. It takes O(n+z) time.
func OfTable(t *membership.Table) *Matrix {
	prepare := func(divisor []float64, _ int, run *parallel.Run) product {
		share, totals := make([]float64, t.Order()), make([]float64, t.GroupCount())
		return func(dst, x []float64) {
			divide(share, x, divisor)
			sumOverGroups(t, dst, share, totals, run)
		}
	}
	return &Matrix{Strengths: t.Strengths(), symmetric: true, prepare: prepare}
}

// sumOverGroups gives each member of each group the sum of x over the others. Its own
// value is taken off group by group, so what it gets is never negative, and is exactly
// zero from a group of one.
//
// Both passes go by vertex. Only totals is then read out of order, and the large groups,
// which are read most, stand together there.
func sumOverGroups(t *membership.Table, dst, x, totals []float64, run *parallel.Run) {
	clear(totals)
	for u, own := range x {
		for _, g := range t.Groups(u) {
			totals[g] += own
		}
	}
	if run.Err() != nil {
		return
	}
	for u, own := range x {
		var sum float64
		for _, g := range t.Groups(u) {
			sum += totals[g] - own
		}
		dst[u] = sum
	}
}

// divide sets dst to x over divisor, and to zero where that is zero.
func divide(dst, x, divisor []float64) {
	for u, d := range divisor {
		dst[u] = 0
		if d != 0 {
			dst[u] = x[u] / d
		}
	}
}
