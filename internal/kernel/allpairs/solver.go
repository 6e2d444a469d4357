package allpairs

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/simd"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Job says which distances are wanted.
type Job struct {
	Graph   *weights.Graph
	Sources []int32 // in ascending order

	// Exact asks for the distances of Dijkstra's search to the last bit, and so for its
	// ties. Only a job that is not exact may have negative weights, and it needs a table.
	Exact bool

	// Loops is nil, or has the weight of a loop at each vertex.
	Loops []float64
}

// Negative reports whether an arc or a loop has a negative weight.
func (j Job) Negative() bool { return j.Graph.Least < 0 || j.NegativeLoop() }

// NegativeLoop reports whether a loop has a negative weight.
func (j Job) NegativeLoop() bool {
	return slices.ContainsFunc(j.Loops, func(w float64) bool { return w < 0 })
}

// The cost of each step in nanoseconds, roughly.
const (
	searchArc    = 2    // for each source and exception
	searchVertex = 150  // for each source and vertex reached
	tableStep    = 0.11 // for each step of a full forward sweep, with its share of the backward one
	tableEntry   = 20   // for each of the n² entries
	guidedArc    = 0.2  // for each source and exception, in an exact job
	goSlowdown   = 8    // of tableStep and guidedArc, without vector instructions
)

// MaxBytes is the most that a table may take unless a caller says otherwise. It is
// enough for 16,384 vertices, or half as many on a 32-bit machine.
const MaxBytes = min(2<<30, math.MaxInt/4+1)

// TablePays reports whether a table would do the job sooner than searches, and fits in
// limit bytes. In a large graph that takes Ω(n²) exceptions.
func (j Job) TablePays(limit int64) bool {
	n, sources := float64(j.Graph.List.Order()), float64(len(j.Sources))
	arcs, side := float64(j.Graph.Exceptions.Size()), math.Ceil(n/height)*height
	searches, vector := sources*arcs*searchArc, side*side*side/2*tableStep
	if j.Graph.Mirrored {
		vector /= 3
	}
	if j.Exact {
		vector += sources * arcs * guidedArc
	} else {
		const arcsToReach = 4 // a sparser graph is apt to fall apart
		searches += sources * min(n, arcs/arcsToReach) * searchVertex
	}
	if simd.Level == simd.Go {
		vector *= goSlowdown
	}
	return vector+side*side*tableEntry < searches && 8*n*n <= float64(limit)
}

// Solver does a Job. It is safe for concurrent use, through a Worker each.
type Solver struct {
	Job

	// Table is nil, or has the distances from each vertex, to rounding. They are -Inf
	// where a path can take in a negative cycle. Each's visit may overwrite the row of
	// its source.
	Table [][]float64

	all    []int32
	useful *useful
}

// Searching returns a Solver that searches from each source.
func (j Job) Searching() *Solver { return &Solver{Job: j} }

// Tabulate returns a Solver with a table, in O(n³) time and 8n² bytes. It reports 2n
// units of work to run.
func (j Job) Tabulate(run *parallel.Run) (*Solver, error) {
	s := &Solver{Job: j, Table: eliminate(j.Graph, j.Loops, run), all: pc.Ascending(j.Graph.List.Order())}
	if j.Exact && len(s.Table) > 0 {
		s.useful = newUseful(j.Graph, s.Table, run)
	}
	return s, run.Err()
}

// Batch returns how many consecutive sources one Worker should take at a time.
func (s *Solver) Batch() int {
	if s.useful != nil {
		return lanes
	}
	return 1
}

// Worker is the memory with which one goroutine uses a Solver.
type Worker struct {
	*dijkstra.Search
	solver *Solver
	run    *parallel.Run
	guide  *guide
}

// NewWorker returns a Worker, in O(n) time. Once run is cancelled its results are void.
func (s *Solver) NewWorker(run *parallel.Run) *Worker {
	return &Worker{Search: dijkstra.New(s.Graph), solver: s, run: run}
}

// Distances returns those from one of the sources, and some vertices among which are
// all that it reaches. Both are valid until the next call. In an exact job they are the
// Dist and Order of w's search.
func (w *Worker) Distances(source int32) (dist []float64, reached []int32) {
	if s := w.solver; s.Table != nil && !s.Exact {
		return s.Table[source], s.all
	}
	if shortlist := w.shortlist(source); shortlist != nil {
		w.Follow(int(source), shortlist)
	} else {
		w.Run(int(source), dijkstra.Everywhere)
	}
	return w.Dist, w.Order
}

// shortlist returns that of a source, or nil if it has none.
func (w *Worker) shortlist(source int32) func(u int32) []weights.Arc {
	s := w.solver
	if s.useful == nil {
		return nil
	}
	if w.guide == nil {
		w.guide = newGuide(s.useful)
	}
	if !slices.Contains(w.guide.sources, source) {
		i, _ := slices.BinarySearch(s.Sources, source)
		w.guide.prepare(w.run, s.Table, s.Sources[i:min(i+lanes, len(s.Sources))])
	}
	return w.guide.shortlist(source)
}

// Each calls visit with the Distances of every source, on run's workers, and reports a
// unit of work for each.
func (s *Solver) Each(run *parallel.Run, visit func(source int32, dist []float64, reached []int32)) error {
	size := s.Batch()
	workers := make([]*Worker, min(run.Workers(), len(s.Sources)))
	err := run.For((len(s.Sources)+size-1)/size, func(worker, i int) {
		if workers[worker] == nil {
			workers[worker] = s.NewWorker(run)
		}
		for _, source := range s.Sources[i*size : min((i+1)*size, len(s.Sources))] {
			if run.Err() != nil {
				return
			}
			dist, reached := workers[worker].Distances(source)
			visit(source, dist, reached)
			run.Advance(1)
		}
	})
	if err != nil {
		return err
	}
	return run.Finish()
}

// InTurn is Each, but its calls of visit come one at a time and in the order of the
// sources. The workers wait for each other after every source.
func (s *Solver) InTurn(run *parallel.Run, visit func(source int32, dist []float64, reached []int32)) error {
	type result struct {
		*Worker
		dist    []float64
		reached []int32
	}
	results := make([]result, max(1, min(run.Workers(), len(s.Sources))))
	for round := range slices.Chunk(s.Sources, len(results)) {
		err := run.For(len(round), func(_, i int) {
			r := &results[i]
			if r.Worker == nil {
				r.Worker = s.NewWorker(run)
			}
			r.dist, r.reached = r.Distances(round[i])
		})
		if err != nil {
			return err
		}
		for i, source := range round {
			visit(source, results[i].dist, results[i].reached)
		}
		run.Advance(len(round))
	}
	return run.Finish()
}
