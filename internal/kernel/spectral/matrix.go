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
	m := &Matrix{Strengths: make([]float64, t.Order()), symmetric: true}
	for g := range t.GroupCount() {
		members := t.Members(g)
		for _, v := range members {
			m.Strengths[v] += float64(len(members) - 1)
		}
	}
	m.prepare = func(divisor []float64, _ int, run *parallel.Run) product {
		share := make([]float64, len(divisor))
		return func(dst, x []float64) {
			divide(share, x, divisor)
			sumOverGroups(t, dst, share, run)
		}
	}
	return m
}

// sumOverGroups gives each member of each group the sum of x over the others. Its own
// value is taken off group by group, so what it gets is never negative, and is
// exactly zero from a group of one.
func sumOverGroups(t *membership.Table, dst, x []float64, run *parallel.Run) {
	const groupsPerLook = 4096 // at the context
	clear(dst)
	for g := range t.GroupCount() {
		if g%groupsPerLook == 0 && run.Err() != nil {
			return
		}
		var total float64
		members := t.Members(g)
		for _, v := range members {
			total += x[v]
		}
		for _, v := range members {
			dst[v] += total - x[v]
		}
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
