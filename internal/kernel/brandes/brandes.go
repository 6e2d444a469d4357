// Package brandes computes betweenness centrality on a pc-list, by Brandes'
// algorithm with a neighbour sum in place of each walk over predecessors.
package brandes

import (
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// batch is the number of sources whose dependencies are summed apart from the
// others. Batches are then added in order, so rounding does not depend on which
// worker took which.
const batch = 16

// Betweenness returns the centrality of every vertex, over ordered pairs. It
// reports a unit of work to run for each source.
func Betweenness(l *pc.List, run *parallel.Run) ([]float64, error) {
	n := l.Order()
	batches := (n + batch - 1) / batch
	workers := make([]*worker, min(run.Workers(), batches))
	sums := make([][]term, 4*len(workers)) // enough to keep the workers busy
	centrality := make([]float64, n)
	for first := 0; first < batches; first += len(sums) {
		sums = sums[:min(len(sums), batches-first)]
		err := run.For(len(sums), func(w, i int) {
			if workers[w] == nil {
				workers[w] = newWorker(l)
			}
			s, begin := workers[w], (first+i)*batch
			for source := begin; source < min(begin+batch, n) && run.Err() == nil; source++ {
				s.addDependencies(source)
				run.Advance(1)
			}
			sums[i] = s.drain(sums[i][:0])
		})
		if err != nil {
			return nil, err
		}
		for _, terms := range sums {
			for _, t := range terms {
				centrality[t.vertex] += t.value
			}
		}
	}
	return centrality, run.Finish()
}

type term struct {
	vertex int32
	value  float64
}

// Path counts grow exponentially with depth. A level in which one passes
// maxPaths has them all multiplied by shrink, which is exact.
const (
	maxPaths = 0x1p900
	shrink   = 0x1p-32
)

// worker is the state of one goroutine.
type worker struct {
	bfs     *search.BFS
	scale   []float64 // of each level's path counts, against those of the level before
	in, out *level    // for sums over in- and out-neighbours
	paths   []float64 // shortest paths from the source, on each level's own scale
	credit  []float64 // (1 + dependency) / paths

	dependency []float64 // summed over the sources since the last drain
	dependent  []int32   // where that is not zero
}

func newWorker(l *pc.List) *worker {
	n := l.Order()
	return &worker{
		bfs: search.NewBFS(l), in: newLevel(l.Transpose()), out: newLevel(l),
		paths: make([]float64, n), credit: make([]float64, n), dependency: make([]float64, n),
	}
}

// addDependencies adds to each vertex its share of the shortest paths from source.
func (s *worker) addDependencies(source int) {
	s.bfs.From(int32(source))
	last := s.bfs.Depth()
	if last < 2 {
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
			if share := s.paths[v] * onward; share != 0 {
				if s.dependency[v] == 0 {
					s.dependent = append(s.dependent, v)
				}
				s.dependency[v] += share
			}
		}
	}
}

// countPaths counts the paths to a level, and returns the scale that it chose.
func (s *worker) countPaths(depth int) float64 {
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

// drain appends the dependencies that are not zero to dst, and clears them.
func (s *worker) drain(dst []term) []term {
	for _, v := range s.dependent {
		dst = append(dst, term{v, s.dependency[v]})
		s.dependency[v] = 0
	}
	s.dependent = s.dependent[:0]
	return dst
}
