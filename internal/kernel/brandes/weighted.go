package brandes

import (
	"errors"
	"math"
	"slices"
	"sort"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/sample"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Weighted is Betweenness by weights, of which none is negative.
func Weighted(g *weights.Graph, run *parallel.Run) ([]float64, error) {
	n := g.List.Order()
	if g.Exceptions.Size() == 0 && g.Usual > 0 && g.Usual*float64(n) < math.MaxFloat64 {
		return Betweenness(g.List, run, sample.Plan{})
	}
	var fault atomic.Pointer[error]
	p := &plan{list: g.List, sources: pc.Ascending(n), batch: minBatch}
	p.newSearch = func(into *ledger) searcher {
		return &byWeight{
			ledger: into, Search: dijkstra.New(g), graph: g, fault: &fault,
			in: newLevel(g.UsualArcs().Transpose()), out: newLevel(g.UsualArcs()),
			entering: make([]float64, n), paths: make([]float64, n), onward: make([]float64, n), credit: make([]float64, n),
		}
	}
	centrality, err := p.vertices(run)
	if failed := fault.Load(); failed != nil {
		return nil, *failed
	}
	return centrality, err
}

// byWeight searches from one source at a time, in O((n+m̃+w̃) log n).
//
// A level is now the vertices at one distance. The usual arcs that lie on shortest
// paths out of a level all lead to one other, so they are still a neighbour sum.
// The exceptions are taken one by one, and flat.go deals with arcs within a level.
type byWeight struct {
	*ledger
	*dijkstra.Search
	graph   *weights.Graph
	fault   *atomic.Pointer[error]
	in, out *level // for sums over the usual arcs
	row     []int32

	entering []float64 // the shortest paths whose last arc is from a nearer level
	paths    []float64
	onward   []float64
	credit   []float64 // for each entering path
}

var errTooManyPaths = errors.New("two nodes have over 2^1800 shortest paths between them")

func (s *byWeight) search(_ int, source int32) {
	if s.fault.Load() != nil {
		return
	}
	s.Run(int(source), dijkstra.Everywhere)
	for _, v := range s.Order {
		s.entering[v], s.paths[v], s.onward[v], s.credit[v] = 0, 0, 0, 0
	}
	s.entering[source] = 1 / maxPaths // for the widest range, since no level has a scale of its own
	var levels [][]int32
	for rest := s.Order; len(rest) > 0; {
		end := 1
		for end < len(rest) && s.Dist[rest[end]] == s.Dist[rest[0]] {
			end++
		}
		if err := s.countPaths(rest[:end]); err != nil {
			s.fault.Store(&err)
			return
		}
		levels, rest = append(levels, rest[:end]), rest[end:]
	}
	loaded := math.NaN()
	for _, members := range slices.Backward(levels) {
		// Rounding may lead the usual arcs of several levels to the same one.
		d := s.Dist[members[0]]
		next := d + s.graph.Usual
		if next == d {
			next = math.Inf(1) // they stay within the level
		}
		if next != loaded {
			s.out.load(s.at(next, 0, math.Inf(1)), s.credit)
			loaded = next
		}
		s.giveCredit(members)
	}
}

// at returns the vertices whose distance is less than below, and comes to d
// when w is added.
func (s *byWeight) at(d, w, below float64) []int32 {
	from := sort.Search(len(s.Order), func(i int) bool { return s.Dist[s.Order[i]]+w >= d })
	to := from
	for to < len(s.Order) && s.Dist[s.Order[to]] < below && s.Dist[s.Order[to]]+w == d {
		to++
	}
	return s.Order[from:to]
}

// countPaths counts the paths to a level, and passes them on along the exceptions.
func (s *byWeight) countPaths(members []int32) error {
	d := s.Dist[members[0]]
	if s.in.load(s.at(d, s.graph.Usual, d), s.paths); len(s.in.members) > 0 {
		for _, v := range members {
			s.entering[v] += s.in.sum(int(v))
		}
	}
	within, err := s.flatOf(members)
	if within != nil {
		err = within.countPaths()
	}
	for _, u := range members {
		if within == nil {
			s.paths[u] = s.entering[u]
		}
		if s.paths[u] > maxPaths {
			return errTooManyPaths
		}
		to, weight := s.graph.Row(int(u), &s.row)
		for i, v := range to {
			if next := d + weight[i]; next == s.Dist[v] && next > d {
				s.entering[v] += s.paths[u]
			}
		}
	}
	return err
}

// giveCredit works out a level's credits and dependencies from the farther levels'.
func (s *byWeight) giveCredit(members []int32) {
	d := s.Dist[members[0]]
	for _, u := range members {
		if len(s.out.members) > 0 {
			s.onward[u] = s.out.sum(int(u))
		}
		to, weight := s.graph.Row(int(u), &s.row)
		for i, v := range to {
			if next := d + weight[i]; next == s.Dist[v] && next > d && next <= math.MaxFloat64 {
				s.onward[u] += s.credit[v]
			}
		}
	}
	if within, _ := s.flatOf(members); within != nil { // it has passed once
		within.giveCredit()
		return
	}
	for _, u := range members {
		s.credit[u] = s.through(u, s.paths[u], s.onward[u])
	}
}

// through notes that so many paths come to u and go on for the given credit. It
// returns the credit of one of them.
func (s *byWeight) through(u int32, paths, onward float64) float64 {
	if u != s.Order[0] {
		s.add(u, paths*onward)
	}
	return 1/s.paths[u] + onward
}
