package brandes

import (
	"errors"
	"sort"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/kernel/allpairs"
	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Weighted returns the dependencies of the sources of an exact job on each vertex. It
// reports a unit of work to run for each source.
func Weighted(solver *allpairs.Solver, run *parallel.Run) ([]float64, error) {
	g, n := solver.Graph, solver.Graph.List.Order()
	var fault atomic.Pointer[error]
	p := &plan{list: g.List, sources: solver.Sources, batch: max(minBatch, solver.Batch())}
	p.newSearch = func(into *ledger) searcher {
		worker := solver.NewWorker(run)
		worker.NoteTails()
		return &byWeight{
			ledger: into, Worker: worker, graph: g, fault: &fault,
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
// The exceptions on shortest paths are taken one by one, and flat.go deals with arcs
// within a level.
type byWeight struct {
	*ledger
	*allpairs.Worker
	graph   *weights.Graph
	fault   *atomic.Pointer[error]
	in, out *level // for sums over the usual arcs
	row     []int32

	levels  []int32   // where each begins in Order, and where the last ends
	entered [][]int32 // the levels that a usual arc leads to
	loaded  bool      // out holds the last of those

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
	s.Distances(source)
	s.levels, s.entered, s.loaded = append(s.levels[:0], 0), s.entered[:0], false
	for begin, end := 0, 1; begin < len(s.Order); begin, end = end, end+1 {
		for end < len(s.Order) && s.Dist[s.Order[end]] == s.Dist[s.Order[begin]] {
			end++
		}
		if err := s.countPaths(s.Order[begin:end]); err != nil {
			s.fail(err)
			return
		}
		s.levels = append(s.levels, int32(end))
	}
	for i := len(s.levels) - 1; i > 0; i-- {
		s.giveCredit(s.Order[s.levels[i-1]:s.levels[i]])
	}
}

// fail keeps err off the heap in its caller, which has one for each level.
func (s *byWeight) fail(err error) { s.fault.Store(&err) }

// countPaths counts the paths to a level, from those to the nearer ones.
func (s *byWeight) countPaths(members []int32) error {
	d, entered := s.Dist[members[0]], false
	for _, v := range members {
		var entering float64
		for u := range s.Tails(v) {
			switch {
			case v == s.Order[0]:
				entering = 1 / maxPaths // for the widest range, since no level has a scale of its own
			case u == dijkstra.Usual:
				if !entered {
					s.in.load(s.usualTails(d), s.paths)
					s.entered, entered = append(s.entered, members), true
				}
				entering += s.in.sum(int(v))
			case s.Dist[u] < d:
				entering += s.paths[u]
			}
		}
		s.entering[v], s.paths[v], s.onward[v] = entering, entering, 0
	}
	within, err := s.flatOf(members)
	if within != nil {
		err = within.countPaths()
	}
	for _, v := range members {
		if s.paths[v] > maxPaths {
			return errTooManyPaths
		}
	}
	return err
}

// usualTails returns the nearer vertices from which a usual arc leads to the distance d.
func (s *byWeight) usualTails(d float64) []int32 {
	w := s.graph.Usual
	from := sort.Search(len(s.Order), func(i int) bool { return s.Dist[s.Order[i]]+w >= d })
	to := from
	for to < len(s.Order) && s.Dist[s.Order[to]] < d && s.Dist[s.Order[to]]+w == d {
		to++
	}
	return s.Order[from:to]
}

// giveCredit works out a level's credits and dependencies from the farther levels',
// and passes them back along the exceptions.
func (s *byWeight) giveCredit(members []int32) {
	d := s.Dist[members[0]]
	if next := d + s.graph.Usual; next > d && s.loadHeads(next) {
		for _, u := range members {
			s.onward[u] += s.out.sum(int(u))
		}
	}
	within, _ := s.flatOf(members) // it has passed once
	if within != nil {
		within.giveCredit()
	}
	for _, v := range members {
		if within == nil {
			s.credit[v] = s.through(v, s.paths[v], s.onward[v])
		}
		for u := range s.Tails(v) {
			if u != dijkstra.Usual && s.Dist[u] < d {
				s.onward[u] += s.credit[v]
			}
		}
	}
}

// loadHeads reports whether a usual arc leads to the level at d, and then loads out with
// that. d never grows from call to call, but rounding may repeat it.
func (s *byWeight) loadHeads(d float64) bool {
	for len(s.entered) > 0 {
		members := s.entered[len(s.entered)-1]
		switch at := s.Dist[members[0]]; {
		case at < d:
			return false
		case at > d:
			s.entered, s.loaded = s.entered[:len(s.entered)-1], false
		default:
			if !s.loaded {
				s.out.load(members, s.credit)
			}
			s.loaded = true
			return true
		}
	}
	return false
}

// through notes that so many paths come to u and go on for the given credit. It
// returns the credit of one of them.
func (s *byWeight) through(u int32, paths, onward float64) float64 {
	if u != s.Order[0] {
		s.add(u, paths*onward)
	}
	return 1/s.paths[u] + onward
}
