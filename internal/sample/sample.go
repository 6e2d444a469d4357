// Package sample draws the sources from which a centrality is estimated.
//
// A centrality that is a sum over all n sources is estimated by the sum over those
// drawn, times n over their number. Every vertex is as likely to be drawn as any
// other, so that estimate has no bias.
package sample

import "math/rand/v2"

// Plan says how many sources to draw, and with which seed. The zero value takes
// every vertex.
type Plan struct {
	Size int
	Seed uint64
}

// Count returns the number of sources among n vertices. It is n, and the answer is
// exact, unless Size is from 1 to n-1.
func (p Plan) Count(n int) int {
	if p.Size <= 0 {
		return n
	}
	return min(p.Size, n)
}

// Exact reports whether all of n vertices are sources.
func (p Plan) Exact(n int) bool { return p.Count(n) == n }

// Scale returns the factor that takes a sum over the sources to all n vertices.
func (p Plan) Scale(n int) float64 {
	if p.Exact(n) {
		return 1
	}
	return float64(n) / float64(p.Size)
}

// Draw returns distinct sources, given all the vertices in some order. If all are
// sources, it returns order itself.
//
// It cuts the order, from a random start and around its end, into equal stretches,
// and draws one source from each. If similar vertices stand together, every kind then
// has its share of the sources, and the estimate varies less.
func (p Plan) Draw(order []int32) []int32 {
	if p.Exact(len(order)) {
		return order
	}
	rng := rand.New(rand.NewPCG(p.Seed, 0))
	n, count := int64(len(order)), int64(p.Size)
	start := rng.Int64N(n)
	sources := make([]int32, count)
	for i := range count {
		begin, end := i*n/count, (i+1)*n/count
		sources[i] = order[(start+begin+rng.Int64N(end-begin))%n]
	}
	return sources
}
