package dijkstra

import (
	"math"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/pc"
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
		s.offer(int32(root), int32(root), 0)
		for v := s.settle(); v >= 0; v = s.settle() {
			if v != root {
				edges = append(edges, weights.Arc{U: s.Parent[v], V: int32(v), W: g.Weight(int(s.Parent[v]), v)})
			}
			s.Dist[v] = math.Inf(-1) // no offer is better
			s.relax(v, 0)
		}
	}
	return edges
}

// Kruskal is Prim with the edges lightest first, where NaN is the lightest of all,
// and none is passed over. The usual edges are one search for components, at their
// place in that order.
func Kruskal(g *weights.Graph) []weights.Arc {
	const usualEdges = -1
	n := g.List.Order()
	edges, trees := make([]weights.Arc, 0, n), search.Forest(pc.Ascending(n))
	link := func(a weights.Arc) {
		if u, v := trees.Root(a.U), trees.Root(a.V); u != v {
			trees.Join(u, v)
			edges = append(edges, a)
		}
	}
	take := func(a weights.Arc) {
		if a.U != usualEdges {
			link(a)
			return
		}
		bfs := search.NewBFS(g.UsualArcs())
		bfs.Parent = make([]int32, n)
		for range bfs.Roots() {
			bfs.Run(nil)
		}
		for _, v := range bfs.Order {
			link(weights.Arc{U: bfs.Parent[v], V: v, W: g.Usual})
		}
	}

	// A heap spares sorting the edges that are heavier than the last one taken.
	queue := make(heap, 0, g.Exceptions.Size()/2+1)
	enqueue := func(a weights.Arc) {
		if math.IsNaN(a.W) {
			take(a)
		} else {
			queue.push(a)
		}
	}
	enqueue(weights.Arc{U: usualEdges, W: g.Usual})
	var scratch []int32
	for u := range n {
		to, weight := g.Row(u, &scratch)
		for i := len(to) - 1; i >= 0 && int(to[i]) > u; i-- {
			enqueue(weights.Arc{U: int32(u), V: to[i], W: weight[i]})
		}
	}
	for len(edges) < n-1 && len(queue) > 0 {
		take(queue.pop())
	}
	return edges
}
