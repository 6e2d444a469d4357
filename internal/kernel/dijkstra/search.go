// Package dijkstra finds shortest paths and minimum spanning forests in a weighted
// pc-list, in O((n+m̃+w̃) log n) time.
//
// The exceptions are relaxed one by one, as in the textbook. Of the usual arcs into
// a vertex only the first matters, since a later one starts no nearer and weighs
// the same. So they come from a [pc.Unvisited], which hands out each vertex once, and
// they wait in a plain queue beside the heap, since they come in order.
package dijkstra

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Search is Dijkstra's algorithm, to be run from one source after another. An arc
// that weighs NaN or +Inf is never taken.
type Search struct {
	Dist   []float64 // +Inf where there is no path
	Parent []int32   // where there is one; a source is its own parent
	Order  []int32   // the vertices settled, nearest first

	graph   *weights.Graph
	settled bitset.Set
	unasked *pc.Unvisited // the vertices that no usual arc has been offered to
	asked   []int32       // the others, in turn
	head    int           // of asked
	queue   heap          // the exceptions that were offered
	row     []int32
}

// New returns a search of g that has found nothing.
func New(g *weights.Graph) *Search {
	n := g.List.Order()
	return &Search{
		Dist: slices.Repeat([]float64{math.Inf(1)}, n), Parent: make([]int32, n), Order: make([]int32, 0, n),
		graph: g, settled: bitset.New(n), unasked: pc.NewUnvisited(g.UsualArcs()), asked: make([]int32, 0, n),
	}
}

// Everywhere is the target of a search that is not to stop early.
const Everywhere = -1

// Run searches from source until it has settled target. It fails if it comes to a
// vertex with a negative arc. Only a run that went everywhere may be followed by
// another.
func (s *Search) Run(source, target int) (ok bool) {
	for _, v := range s.Order {
		s.Dist[v] = math.Inf(1)
	}
	s.Order, s.asked, s.head = s.Order[:0], s.asked[:0], 0
	clear(s.settled)
	s.unasked.Fill()
	s.offer(int32(source), int32(source), 0)
	for u := s.settle(); u >= 0 && u != target; u = s.settle() {
		if _, found := negativeArc(s.graph, u, &s.row); found {
			return false
		}
		s.relax(u, s.Dist[u])
	}
	return true
}

// settle returns the nearest vertex that is not yet settled, or -1. If the first of
// asked has had a better offer, that is in the heap, so nothing behind it is nearer.
func (s *Search) settle() int {
	for {
		var v int32
		switch waiting := s.head < len(s.asked); {
		case waiting && (len(s.queue) == 0 || s.Dist[s.asked[s.head]] < s.queue[0].W || s.settled.Has(int(s.asked[s.head]))):
			v, s.head = s.asked[s.head], s.head+1
		case len(s.queue) > 0:
			v = s.queue.pop().V
		default:
			return -1
		}
		if !s.settled.Has(int(v)) {
			s.settled.Add(int(v))
			s.Order = append(s.Order, v)
			return int(v)
		}
	}
}

// relax offers each neighbour of u the key of base plus its arc's weight.
func (s *Search) relax(u int, base float64) {
	if key, before := base+s.graph.Usual, len(s.asked); key <= math.MaxFloat64 {
		s.asked = s.unasked.TakeNeighbors(u, s.asked)
		for _, v := range s.asked[before:] {
			if key < s.Dist[v] {
				s.Dist[v], s.Parent[v] = key, int32(u)
			}
		}
	}
	to, weight := s.graph.Row(u, &s.row)
	dist, weight := s.Dist, weight[:len(to)]
	for i, v := range to {
		if key := base + weight[i]; key < dist[v] {
			s.offer(int32(u), v, key)
		}
	}
}

func (s *Search) offer(u, v int32, key float64) {
	s.Dist[v], s.Parent[v] = key, u
	s.queue.push(weights.Arc{U: u, V: v, W: key})
}

// Negative returns an arc of negative weight, if g has one.
func Negative(g *weights.Graph) (arc weights.Arc, found bool) {
	var scratch []int32
	for u := 0; u < g.List.Order() && !found; u++ {
		arc, found = negativeArc(g, u, &scratch)
	}
	return arc, found
}

func negativeArc(g *weights.Graph, u int, scratch *[]int32) (arc weights.Arc, found bool) {
	if g.Least >= 0 {
		return arc, false
	}
	if g.Usual < 0 {
		for v := range g.UsualArcs().Neighbors(u) {
			return weights.Arc{U: int32(u), V: int32(v), W: g.Usual}, true
		}
	}
	to, weight := g.Row(u, scratch)
	if i := slices.IndexFunc(weight, func(w float64) bool { return w < 0 }); i >= 0 {
		return weights.Arc{U: int32(u), V: to[i], W: weight[i]}, true
	}
	return arc, false
}
