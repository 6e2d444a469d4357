package brandes

import (
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// single searches from one source at a time, in O(n+m̃).
type single struct {
	*ledger
	bfs     *search.BFS
	scale   []float64 // of each level's path counts, against those of the level before
	in, out *level    // for sums over in- and out-neighbours
	paths   []float64 // shortest paths from the source, on each level's own scale
	credit  []float64
}

func newSingle(l *pc.List, into *ledger) *single {
	n := l.Order()
	return &single{
		ledger: into, bfs: search.NewBFS(l), in: newLevel(l.Transpose()), out: newLevel(l),
		paths: make([]float64, n), credit: make([]float64, n),
	}
}

// search adds the dependencies of source, which has the given index in its batch.
func (s *single) search(index int, source int32) {
	s.bfs.From(source)
	last := s.bfs.Depth()
	for _, v := range s.bfs.Order {
		s.paths[v] = 1
	}
	s.scale = append(s.scale[:0], 1, 1)
	for depth := 2; depth <= last; depth++ {
		s.scale = append(s.scale, s.countPaths(depth))
	}
	s.scale = append(s.scale, 1)

	for depth := last; depth > 0; depth-- {
		if depth < last {
			s.out.load(s.bfs.Level(depth+1), s.credit)
		}
		scale := s.scale[depth+1]
		for _, v := range s.bfs.Level(depth) {
			var onward float64
			if depth < last {
				onward = scale * s.out.sum(int(v))
			}
			s.credit[v] = 1/s.paths[v] + onward
			s.add(v, s.paths[v]*onward)
			if s.trace != nil {
				s.trace.set(index, v, depth, scale*s.paths[v], s.credit[v])
			}
		}
	}
}

// countPaths counts the paths to a level, and returns the scale that it chose.
func (s *single) countPaths(depth int) float64 {
	s.in.load(s.bfs.Level(depth-1), s.paths)
	large := false
	for _, v := range s.bfs.Level(depth) {
		s.paths[v] = s.in.sum(int(v))
		large = large || s.paths[v] > maxPaths
	}
	if !large {
		return 1
	}
	for _, v := range s.bfs.Level(depth) {
		s.paths[v] *= shrink
	}
	return shrink
}
