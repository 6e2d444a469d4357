// Package brandes computes betweenness centrality on a pc-list, by Brandes'
// algorithm with a neighbour sum in place of each walk over predecessors.
//
// From a source, a vertex's paths are the sum of those of its in-neighbours one
// level nearer. Then, from the farthest level back, its onward credit is the sum of
// the credits of its out-neighbours one level farther. Its dependency is paths ×
// onward, and its own credit is 1/paths + onward.
//
// Where the interval view takes fewer steps, eight sources share each sum
// (lanes.go). Otherwise a source has its own, over the stored entries (single.go).
// By weights, the levels come from Dijkstra's search (weighted.go).
package brandes

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/kernel/distance"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/sample"
)

// Path counts grow exponentially with depth. A level in which one passes
// maxPaths has them all multiplied by shrink, which is exact.
const (
	maxPaths = 0x1p900
	shrink   = 0x1p-32
)

// Betweenness returns the centrality of every vertex, over ordered pairs, or its estimate
// from a sample of the sources. It reports a unit of work to run for each source.
func Betweenness(l *pc.List, run *parallel.Run, s sample.Plan) ([]float64, error) {
	centrality, err := newPlan(l, run, maxBatch, s).vertices(run)
	for v := range centrality {
		centrality[v] *= s.Scale(l.Order())
	}
	return centrality, err
}

// plan is how the sources of a list are to be searched. It does not depend on the
// number of workers.
type plan struct {
	list    *pc.List
	view    *interval.View // nil if it does not pay
	sources []int32        // those that have an out-neighbour
	batch   int

	newSearch func(into *ledger) searcher // for one source at a time
}

// searcher adds the dependencies of a source, which has the given index in its batch.
type searcher interface{ search(index int, source int32) }

// The least and the most sources in a batch. A larger one shares its sweep among
// more, and a smaller one keeps more workers busy.
const (
	minBatch = 16
	maxBatch = 256
)

func newPlan(l *pc.List, run *parallel.Run, mostInBatch int, s sample.Plan) *plan {
	n := l.Order()
	p := &plan{list: l, batch: minBatch, newSearch: func(into *ledger) searcher { return newSingle(l, into) }}
	idle := func(v int32) bool { return l.Degree(int(v)) == 0 }
	p.sources = slices.DeleteFunc(pc.Ascending(n), idle)
	count := float64(len(p.sources)) / s.Scale(n)
	batch := min(max(int(count)/32&^(groupSize-1), 4*minBatch), mostInBatch)
	var view *interval.View
	if len(p.sources) > 0 {
		view = viewFor(l, run, distance.Probe(l, run, p.sources), count, batch)
	}
	switch {
	case s.Exact(n):
	case view != nil:
		p.sources = slices.DeleteFunc(s.Draw(view.Order), idle)
	default:
		p.sources = slices.DeleteFunc(s.Draw(search.Graph{List: l}.BreadthOrder()), idle)
	}
	run.Advance(s.Count(n) - len(p.sources))
	if view != nil {
		p.use(view, batch)
	}
	return p
}

// viewFor returns the view of l, or nil if it does not pay for so many sources.
func viewFor(l *pc.List, run *parallel.Run, typical distance.Typical, sources float64, batch int) *interval.View {
	// A group reads a row for each level that its sources have the vertex in, and for
	// about half of those in each direction. They differ more in a deep graph.
	const vertexSteps, entrySteps = 60, 4
	groupReads := min(3+typical.Depth/4, 2*float64(groupSize)) * typical.Vertices / float64(l.Order())
	reads := sources * (groupReads/float64(groupSize) + typical.Reads()/float64(batch))
	otherwise := sources * (typical.Steps + vertexSteps*typical.Vertices + entrySteps*typical.Entries)
	return interval.New(l, run, reads, otherwise)
}

// use has the plan search batches of the given size on a view.
func (p *plan) use(v *interval.View, batch int) {
	p.view, p.batch = v, batch
	v.Sort(p.sources)
}

// vertices sums each batch apart from the others, and adds the batches in order, so
// that rounding does not depend on which worker took which.
func (p *plan) vertices(run *parallel.Run) ([]float64, error) {
	batches := slices.Collect(slices.Chunk(p.sources, p.batch))
	workers := make([]worker, min(run.Workers(), len(batches)))
	// The workers wait for each other after a round. Its sums take O(n) memory for
	// each source in flight.
	sums := make([][]term, max(1, len(workers)*p.batch/4))
	centrality := make([]float64, p.list.Order())
	for round := range slices.Chunk(batches, len(sums)) {
		err := run.For(len(round), func(w, i int) {
			workers[w].search(p, run, round[i])
			sums[i] = workers[w].drain(sums[i][:0])
		})
		if err != nil {
			return nil, err
		}
		for _, terms := range sums[:len(round)] {
			for _, t := range terms {
				centrality[t.vertex] += t.value
			}
		}
	}
	return centrality, run.Finish()
}

// worker is the state of one goroutine, each part of it made on first use.
type worker struct {
	ledger
	lanes  *lanes
	single searcher
}

// search adds the dependencies of a batch of sources to the ledger.
func (w *worker) search(p *plan, run *parallel.Run, sources []int32) {
	if w.dependency == nil {
		w.dependency = make([]float64, p.list.Order())
	}
	if p.view != nil && w.lanes == nil {
		w.lanes = newLanes(p.view, run, &w.ledger)
	}
	if w.lanes != nil && w.lanes.search(run, sources) {
		return
	}
	if w.single == nil {
		w.single = p.newSearch(&w.ledger)
	}
	for i := 0; i < len(sources) && run.Err() == nil; i++ {
		w.single.search(i, sources[i])
		run.Advance(1)
	}
}

// ledger is what the searches of a batch have found.
type ledger struct {
	dependency []float64 // summed over the sources
	dependent  []int32   // where that is not zero
	trace      *trace    // nil unless edges are wanted
}

type term struct {
	vertex int32
	value  float64
}

func (l *ledger) add(v int32, dependency float64) {
	if l.dependency[v] == 0 && dependency != 0 {
		l.dependent = append(l.dependent, v)
	}
	l.dependency[v] += dependency
}

// drain appends the dependencies that are not zero to dst, and clears them.
func (l *ledger) drain(dst []term) []term {
	dst = slices.Grow(dst, len(l.dependent))
	for _, v := range l.dependent {
		dst = append(dst, term{v, l.dependency[v]})
		l.dependency[v] = 0
	}
	l.dependent = l.dependent[:0]
	return dst
}
