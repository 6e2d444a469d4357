package dijkstra

import (
	"context"
	"math"

	"github.com/switchgraph/switchgraph/internal/weights"
)

// BellmanFord returns a finished search from source in a graph whose weights may be
// negative. Only its Dist and Parent have a meaning. ok is false if the source reaches
// a negative cycle. The vertices that such a cycle reaches are then at -Inf, and their
// parents lead around one. Once ctx is done, the results are void.
//
// It runs Dijkstra's search in rounds. A vertex that a negative arc improves would
// come out of order, so it waits for the next round. There is thus a round for each
// negative arc on a shortest path, and O(n) of them at most.
func BellmanFord(ctx context.Context, g *weights.Graph, source int) (s *Search, ok bool) {
	s = New(g)
	if g.Least >= 0 {
		return s, s.Run(source, Everywhere)
	}
	n := g.List.Order()
	r := &rounds{Search: s, peak: make([]float64, n), walk: make([]int32, n)}
	s.rounds = r
	s.begin(source)
	for unchecked := 0; s.queue.len > 0 && ctx.Err() == nil; r.next() {
		for u := s.settle(); u >= 0; u = s.settle() {
			s.relax(u, s.Dist[u], s.promising(u, s.Dist[u]))
		}
		unchecked += len(s.Order)
		if unchecked >= n || len(r.postponed) == 0 { // which pays for the check
			r.sinkCycles()
			unchecked = 0
		}
	}
	return s, !r.cyclic
}

// rounds is what a search with negative weights needs besides.
type rounds struct {
	*Search
	postponed []int32   // to the next round; they may repeat
	peak      []float64 // the greatest magnitude of a distance on the path to each vertex
	walk      []int32   // scratch for sinkCycles
	cyclic    bool
}

// rounding is the gain, relative to a path's peak, that is put down to rounding. A lap
// of a cycle such as 0.1 and -0.1 may gain that much.
const rounding = 0x1p-49

func (r *rounds) accept(u, v int32, key float64) bool {
	peak := max(r.peak[u], math.Abs(key))
	if r.Dist[v]-key < rounding*peak {
		return false
	}
	r.Dist[v], r.Parent[v], r.peak[v] = key, u, peak
	if key >= r.Dist[u] {
		return true
	}
	r.settled.Add(int(v)) // so that this round passes over it
	r.postponed = append(r.postponed, v)
	return false
}

// next starts a round from the postponed vertices.
func (r *rounds) next() {
	r.unsettle()
	for _, v := range r.postponed {
		r.settled.Remove(int(v))
		r.queue.lower(v, r.Dist[v])
	}
	r.postponed = r.postponed[:0]
}

// sinkCycles puts the vertices on any cycle of parents, which must be negative, at
// -Inf. The next round spreads that. It takes O(n) time.
func (r *rounds) sinkCycles() {
	clear(r.walk) // 1 + the vertex whose walk to the source came here first
	for start, d := range r.Dist {
		if math.IsInf(d, 1) {
			continue
		}
		v, mark := int32(start), int32(start+1)
		for ; r.walk[v] == 0; v = r.Parent[v] {
			r.walk[v] = mark
		}
		if r.walk[v] != mark || r.Parent[v] == v {
			continue
		}
		r.cyclic = true
		for ; !math.IsInf(r.Dist[v], -1); v = r.Parent[v] {
			r.Dist[v], r.postponed = math.Inf(-1), append(r.postponed, v)
		}
	}
}
