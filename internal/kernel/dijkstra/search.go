package dijkstra

import (
	"math"
	"math/bits"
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

	// Ask, if not nil, gives Run more arcs out of each vertex that it settles.
	Ask func(u int) (to []int32, weight []float64)

	graph   *weights.Graph
	settled bitset.Set
	unasked *pc.Unvisited // the vertices that no usual arc has been offered to
	asked   []int32       // the others
	waiting []int32       // those that took the offer, in turn
	head    int           // of waiting
	queue   heap          // the vertices that took the offer of an exception
	ties    *ties         // nil unless they are wanted
	rounds  *rounds       // nil unless weights may be negative

	row   []int32
	found []group
	arcs  []weights.Arc
}

// New returns a search of g that has found nothing.
func New(g *weights.Graph) *Search {
	n := g.List.Order()
	return &Search{
		Dist: slices.Repeat([]float64{math.Inf(1)}, n), Parent: make([]int32, n), Order: make([]int32, 0, n),
		graph: g, settled: bitset.New(n), unasked: pc.NewUnvisited(g.UsualArcs()), queue: newHeap(n),
	}
}

// Everywhere is the target of a search that is not to stop early.
const Everywhere = -1

// Run searches from source until it has settled target. It fails if it comes to a
// vertex with a negative arc. Only a run that went everywhere may be followed by
// another.
func (s *Search) Run(source, target int) (ok bool) {
	s.begin(source)
	for u := s.settle(); u >= 0 && int(u) != target; u = s.settle() {
		if _, found := negativeArc(s.graph, int(u), &s.row); found {
			return false
		}
		s.arcs = s.promising(u, s.Dist[u])
		if s.Ask != nil {
			to, weight := s.Ask(int(u))
			for i, v := range to {
				if weight[i] < 0 {
					return false
				}
				s.arcs = append(s.arcs, weights.Arc{U: u, V: v, W: weight[i]})
			}
		}
		s.relax(u, s.Dist[u], s.arcs)
	}
	return true
}

// Follow runs everywhere in a graph without negative arcs. shortlist gives the
// exceptions out of a vertex, and may leave out any that lie on no shortest path from
// source. The distances and tails are Run's, to the last bit.
func (s *Search) Follow(source int, shortlist func(u int32) []weights.Arc) {
	s.begin(source)
	for u := s.settle(); u >= 0; u = s.settle() {
		s.relax(u, s.Dist[u], shortlist(u))
	}
}

// begin forgets the last run, and starts one from source.
func (s *Search) begin(source int) {
	for _, v := range s.Order {
		s.Dist[v] = math.Inf(1)
	}
	s.unsettle()
	s.Dist[source], s.Parent[source] = 0, int32(source)
	s.queue.lower(int32(source), 0)
	if s.ties != nil {
		s.ties.latest[source], s.ties.earlier = tie{tail: Usual}, s.ties.earlier[:1]
	}
}

// unsettle lets each vertex be asked and settled again.
func (s *Search) unsettle() {
	for _, v := range s.Order {
		s.settled.Remove(int(v))
	}
	s.unasked.Restore(s.asked)
	s.Order, s.asked, s.waiting, s.head = s.Order[:0], s.asked[:0], s.waiting[:0], 0
}

// settle returns the nearest vertex that is not yet settled, or -1.
func (s *Search) settle() int32 {
	for {
		var v int32
		switch {
		case s.head < len(s.waiting) && s.isNext(s.waiting[s.head]):
			v, s.head = s.waiting[s.head], s.head+1
		case s.queue.len > 0:
			v = s.queue.pop()
		default:
			return -1
		}
		if !s.settled.Has(int(v)) {
			s.settled.Add(int(v))
			s.Order = append(s.Order, v)
			return v
		}
	}
}

// isNext reports whether the first waiting vertex comes before the heap's. If it has
// had a better offer, that is in the heap, so nothing behind it is nearer.
func (s *Search) isNext(v int32) bool {
	return s.queue.follows(s.Dist[v]) || s.settled.Has(int(v))
}

// promising returns the exceptions out of u that, added to base, improve on their
// head's distance, or tie with it if tails are noted. They are valid until the next call.
func (s *Search) promising(u int32, base float64) []weights.Arc {
	to, weight := s.graph.Row(int(u), &s.row)
	nextTo, nextWeight := s.graph.Exceptions.Stored(int(s.queue.items[0].vertex))
	s.found, s.arcs = scan(s.found[:0], to, weight, s.Dist, base, s.ties != nil, nextTo, nextWeight), s.arcs[:0]
	for _, g := range s.found {
		for mask := g.mask; mask != 0; mask &= mask - 1 {
			i := int(g.index) + bits.TrailingZeros32(mask)
			s.arcs = append(s.arcs, weights.Arc{U: u, V: to[i], W: weight[i]})
		}
	}
	return s.arcs
}

// relax offers the heads of u's usual arcs, and of the given exceptions, the key of
// base plus the arc's weight.
func (s *Search) relax(u int32, base float64, exceptions []weights.Arc) {
	if key := base + s.graph.Usual; key <= math.MaxFloat64 {
		before := len(s.asked)
		s.asked = s.unasked.TakeNeighbors(int(u), s.asked)
		for _, v := range s.asked[before:] {
			if key <= s.Dist[v] && s.offer(u, Usual, v, key) {
				s.waiting = append(s.waiting, v)
			}
		}
	}
	for _, a := range exceptions {
		if key := base + a.W; key <= s.Dist[a.V] && s.offer(u, u, a.V, key) {
			s.queue.lower(a.V, key)
		}
	}
}

// offer gives v a key from u that is no worse than it has, and reports whether v is to
// be queued. tail is what Tails is to yield for it.
func (s *Search) offer(u, tail, v int32, key float64) bool {
	if s.ties != nil {
		s.ties.note(tail, v, key, s.Dist[v])
	}
	switch {
	case key == s.Dist[v]:
		return false
	case s.rounds != nil:
		return s.rounds.accept(u, v, key)
	}
	s.Dist[v], s.Parent[v] = key, u
	return true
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
