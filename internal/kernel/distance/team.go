package distance

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// team profiles sources in batches, on the workers of a run.
type team struct {
	graph   search.Graph
	run     *parallel.Run
	batch   int
	workers []*worker // each made on first use

	list      *pc.List       // what the sweeps search
	hop       int            // the levels of list in an edge of graph
	view      *interval.View // of list; nil if it does not pay
	landmarks *landmarks     // nil unless they are to guide the sweeps of the view

	// term, if not nil, has each worker add term(d) to a vertex's total for each source
	// at distance d from it.
	term func(d int) int64
}

// newTeam returns a team that suits the given sources.
func newTeam(g search.Graph, run *parallel.Run, sources []int32) *team {
	t := &team{graph: g, run: run, list: g.List, hop: 1, batch: 1 + lanes} // a search, and then a sweep
	if g.Table != nil && len(sources) > 1 {
		t.list, t.hop = g.Table.Bipartite(), 2
	}
	if len(sources) > lanes {
		typical, sweeps := Probe(t.list, run, sources), (len(sources)+Lanes-1)/Lanes
		each := min(typical.Steps, typical.entrySweepSteps(t.list.Order()))
		t.view = interval.New(t.list, run, float64(sweeps)*typical.Reads()/float64(t.hop), float64(len(sources))*each)
		if t.view != nil && g.KnownSymmetric() && typical.Depth >= float64(guidedDepth*t.hop) {
			t.landmarks = newLandmarks(t.list.Order(), typical.searches)
		}
	}
	if t.view != nil {
		t.batch = Lanes
	}
	t.workers = make([]*worker, min(run.Workers(), len(sources)/t.batch+1))
	return t
}

// profiles may reorder the sources.
func (t *team) profiles(sources []int32, visit Visit) error {
	if t.view != nil {
		t.view.Sort(sources) // similar sources reach a vertex together, which closes it sooner
	}
	if t.landmarks != nil {
		t.landmarks.group(sources)
	}
	batches := slices.Collect(slices.Chunk(sources, t.batch))
	return t.run.For(len(batches), func(i, job int) {
		if t.workers[i] == nil {
			t.workers[i] = t.newWorker()
		}
		w := t.workers[i]
		w.counted = 0
		if t.view == nil || !w.sweepView(batches[job], visit) {
			w.searchList(batches[job], visit)
		}
		t.run.Advance(len(batches[job]))
	})
}

// worker is the state of one goroutine. Its sweeps are made on first use.
type worker struct {
	*team
	bfs     *search.BFS
	entries *entrySweep
	sweep   *Sweep
	levels  [Lanes / lanes]levels
	profile []int32

	totals  []int64 // by vertex, if the team has a term
	counted int     // totals has the batch's distances up to this, from a sweep that gave up
}

// levels holds, by level and lane, the number of vertices that a sweep found.
type levels [][lanes]int32

func (t *team) newWorker() *worker {
	w := &worker{team: t, bfs: t.graph.NewBFS()}
	if t.term != nil {
		w.totals = make([]int64, t.graph.Order())
	}
	return w
}

// termAt returns what a source adds to the total of each vertex at distance d.
func (w *worker) termAt(d int) int64 {
	if w.term == nil || d <= w.counted {
		return 0
	}
	return w.term(d)
}

// sweptTerm is termAt for a level of a sweep, which must then add it for all sources.
func (w *worker) sweptTerm(level int) int64 {
	term := w.termAt(level / w.hop)
	w.counted = max(w.counted, level/w.hop)
	return term
}

// searchList searches from one source at a time, until the rest fit in a sweep of
// the entries and that looks cheaper. It pays for all n vertices at each level, so it
// loses where searches are deep or reach little.
func (w *worker) searchList(sources []int32, visit Visit) {
	maySweep := len(sources) <= 1+lanes
	for len(sources) > 0 && w.run.Err() == nil {
		w.searchOne(sources[0], visit)
		sources = sources[1:]
		if maySweep && len(sources)*len(w.bfs.Order) > len(w.bfs.Ends)*w.graph.Order()/2 {
			if w.sweepEntries(sources, visit) {
				return
			}
			maySweep = false
		}
	}
}

func (w *worker) searchOne(source int32, visit Visit) {
	w.bfs.From(source)
	w.profile = w.profile[:0]
	for d := range w.bfs.Ends {
		w.profile = append(w.profile, int32(len(w.bfs.Level(d))))
		if term := w.termAt(d); term != 0 {
			for _, v := range w.bfs.Level(d) {
				w.totals[v] += term
			}
		}
	}
	visit(int(source), w.profile)
}

// sweepEntries visits the profiles of all the sources, or reports false and visits none.
func (w *worker) sweepEntries(sources []int32, visit Visit) bool {
	if w.entries == nil {
		w.entries = newEntrySweep(w.list)
	}
	s := w.entries
	whole := s.from(sources, w.run, func(level int) {
		if term := w.sweptTerm(level); term != 0 {
			for v := range s.inFront.All() {
				w.totals[v] += term * int64(bits.OnesCount64(s.front[v]))
			}
		}
	})
	for lane := 0; whole && lane < len(sources); lane++ {
		visit(int(sources[lane]), w.profileOf(s.levels, lane))
	}
	return whole
}

// sweepView is sweepEntries on the view.
func (w *worker) sweepView(sources []int32, visit Visit) bool {
	if w.sweep == nil {
		w.sweep = NewSweep(w.view, w.run)
		if w.graph.Table != nil {
			w.sweep.alternate(w.graph.Order())
		}
	}
	for word := range w.levels {
		w.levels[word] = w.levels[word][:0]
	}
	var starts [Lanes]int32
	if w.landmarks != nil && w.term == nil { // totals need one distance for a whole level
		starts = w.landmarks.starts(sources, w.hop)
	}
	whole := w.sweep.From(sources, &starts, func(level int, front []int32, found []interval.Bits) {
		if term := w.sweptTerm(level); term != 0 {
			for i, p := range front {
				w.totals[w.view.Order[p]] += term * int64(bitset.Set(found[i][:]).Count())
			}
		}
		if level%w.hop != 0 {
			found = nil // groups are not counted
		}
		for word := range w.levels {
			w.levels[word] = append(w.levels[word], countWord(found, word))
		}
	})
	for i := 0; whole && i < len(sources); i++ {
		visit(int(sources[i]), w.profileOf(w.levels[i/lanes][starts[i]:], i%lanes))
	}
	return whole
}

// profileOf returns the profile in one lane of a sweep's levels, from its source's on.
func (w *worker) profileOf(found levels, lane int) []int32 {
	w.profile = w.profile[:0]
	for level := 0; level < len(found) && found[level][lane] > 0; level += w.hop {
		w.profile = append(w.profile, found[level][lane])
	}
	return w.profile
}
