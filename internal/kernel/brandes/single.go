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
	if last < 2 && s.trace == nil {
		return
	}
	for _, v := range s.bfs.Level(1) {
		s.paths[v] = 1
	}
	s.scale = append(s.scale[:0], 1, 1)
	for depth := 2; depth <= last; depth++ {
		s.scale = append(s.scale, s.countPaths(depth))
	}
	for _, v := range s.bfs.Level(last) {
		s.credit[v] = 1 / s.paths[v]
	}
	for depth := last - 1; depth > 0; depth-- {
		s.out.load(s.bfs.Level(depth+1), s.credit)
		scale := s.scale[depth+1]
		for _, v := range s.bfs.Level(depth) {
			onward := scale * s.out.sum(int(v))
			s.credit[v] = 1/s.paths[v] + onward
			s.add(v, s.paths[v]*onward)
		}
	}
	if s.trace != nil {
		s.scale = append(s.scale, 1)
		for depth := 1; depth <= last; depth++ {
			for _, v := range s.bfs.Level(depth) {
				s.trace.set(index, v, depth, s.scale[depth+1]*s.paths[v], s.credit[v])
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
