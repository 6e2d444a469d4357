package dijkstra

import (
	"cmp"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/weights"
)

// Prim returns the edges of a minimum spanning forest of the mirrored g, in the order
// in which it grows. An edge that weighs NaN or +Inf is never taken. It is Dijkstra's
// search with an edge's own weight as the key.
func Prim(g *weights.Graph) []weights.Arc {
	edges := make([]weights.Arc, 0, g.List.Order())
	s := New(g)
	for root := range s.Dist {
		if s.settled.Has(root) {
			continue
		}
		s.queue.lower(int32(root), 0)
		for v := s.settle(); v >= 0; v = s.settle() {
			if int(v) != root {
				edges = append(edges, weights.Arc{U: s.Parent[v], V: v, W: g.Weight(int(s.Parent[v]), int(v))})
			}
			s.Dist[v] = math.Inf(-1) // no offer is better
			s.relax(v, 0, s.promising(v, 0))
		}
	}
	return edges
}

// Kruskal is Prim with the edges lightest first, where NaN is the lightest of all,
// and none is passed over.
func Kruskal(g *weights.Graph) []weights.Arc {
	ranked := g
	if math.IsNaN(g.Most) || math.IsInf(g.Most, 1) {
		ranked = g.Mapped(rank)
	}
	edges := Prim(ranked)
	for i, a := range edges {
		edges[i].W = g.Weight(int(a.U), int(a.V))
	}
	slices.SortFunc(edges, func(a, b weights.Arc) int { return cmp.Compare(a.W, b.W) })
	return edges
}

// rank keeps the order of weights, and makes them ones that Prim takes.
func rank(w float64) float64 {
	if math.IsNaN(w) {
		return math.Inf(-1)
	}
	return max(-math.MaxFloat64, min(w/2, math.MaxFloat64))
}
