// Package distance holds the kernels that search a pc-list from every vertex:
// distance profiles, from which eccentricity and closeness follow, and the
// diameter.
//
// A source that reaches everything in two steps needs no search (shallow.go). The
// others are swept together, a bit for each: 512 at a time on the interval view
// (sweep.go) if a [Probe] shows that to take fewer steps, or else 64 at a time on the
// stored entries (entries.go). Where searches are deep, or reach little, each source
// gets an O(n+m̃) search of its own.
package distance

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Visit receives a source's profile: the number of vertices at each distance
// from it, starting with the 1 at distance 0 and ending at its eccentricity. The
// slice is valid during the call. Calls for different sources may overlap.
type Visit func(source int, profile []int32)

// Profiles calls visit for every vertex of l, and advances run by one for each.
// It takes O(n+m̃) time a vertex at most.
func Profiles(l *pc.List, run *parallel.Run, visit Visit) error {
	sources, err := newShallow(l).sift(pc.Ascending(l.Order()), run, visit)
	if err != nil {
		return err
	}
	return newTeam(l, run, len(sources), viewFor(l, run, sources)).profiles(sources, visit)
}

// viewFor returns the view of l, or nil if it does not pay for the given sources.
func viewFor(l *pc.List, run *parallel.Run, sources []int32) *interval.View {
	if len(sources) <= lanes {
		return nil
	}
	typical, sweeps := Probe(l, run, sources), (len(sources)+Lanes-1)/Lanes
	each := min(typical.Steps, typical.entrySweepSteps(l.Order()))
	return interval.New(l, run, float64(sweeps)*typical.Reads(), float64(len(sources))*each)
}

// team profiles sources in batches, on the workers of a run.
type team struct {
	list    *pc.List
	view    *interval.View // or nil
	run     *parallel.Run
	batch   int
	workers []worker
}

// newTeam returns a team for the given number of sources.
func newTeam(l *pc.List, run *parallel.Run, sources int, view *interval.View) *team {
	t := &team{list: l, view: view, run: run, batch: 1 + lanes} // a search, and then a sweep
	if view != nil {
		t.batch = Lanes
	}
	t.workers = make([]worker, min(run.Workers(), sources/t.batch+1))
	return t
}

// profiles may reorder the sources.
func (t *team) profiles(sources []int32, visit Visit) error {
	if t.view != nil {
		t.view.Sort(sources) // similar sources reach a vertex together, which closes it sooner
	}
	batches := slices.Collect(slices.Chunk(sources, t.batch))
	return t.run.For(len(batches), func(i, job int) {
		if w := &t.workers[i]; t.view == nil || !w.sweepView(t.view, batches[job], visit) {
			w.searchList(t.list, t.run, batches[job], visit)
		}
		t.run.Advance(len(batches[job]))
	})
}

// worker is the state of one goroutine, each part of it made on first use.
type worker struct {
	bfs     *search.BFS
	entries *entrySweep
	sweep   *Sweep
	levels  [Lanes / lanes]levels
	profile []int32
}

// searchList searches from one source at a time, until the rest fit in a sweep of
// the entries and that looks cheaper. It pays for all n vertices at each level, so it
// loses where searches are deep or reach little.
func (w *worker) searchList(l *pc.List, run *parallel.Run, sources []int32, visit Visit) {
	if w.bfs == nil {
		w.bfs = search.NewBFS(l)
	}
	for maySweep := len(sources) <= 1+lanes; len(sources) > 0 && run.Err() == nil; {
		w.bfs.From(sources[0])
		w.profile = w.profile[:0]
		for d := range w.bfs.Ends {
			w.profile = append(w.profile, int32(len(w.bfs.Level(d))))
		}
		visit(int(sources[0]), w.profile)
		sources = sources[1:]

		if maySweep && len(sources)*len(w.bfs.Order) > len(w.bfs.Ends)*l.Order()/2 {
			if w.entries == nil {
				w.entries = newEntrySweep(l)
			}
			if w.entries.run(sources) {
				w.report(sources, w.entries.levels, visit)
				return
			}
			maySweep = false
		}
	}
}

// sweepView visits the profiles of all the sources, or reports false and visits none.
func (w *worker) sweepView(view *interval.View, sources []int32, visit Visit) bool {
	if w.sweep == nil {
		w.sweep = NewSweep(view)
	}
	for word := range w.levels {
		w.levels[word] = append(w.levels[word][:0], [lanes]int32(slices.Repeat([]int32{1}, lanes)))
	}
	whole := w.sweep.From(sources, func(_ []int32, front []interval.Bits) {
		var tallies [len(w.levels)]tally
		for i := range front {
			for word, set := range &front[i] {
				if set != 0 {
					tallies[word].add(set)
				}
			}
		}
		for word := range tallies {
			tallies[word].settle()
			w.levels[word] = append(w.levels[word], tallies[word].counts)
		}
	})
	for word := 0; whole && word*lanes < len(sources); word++ {
		w.report(sources[word*lanes:min((word+1)*lanes, len(sources))], w.levels[word], visit)
	}
	return whole
}

// levels holds, by distance and lane, the number of vertices that a sweep found.
type levels [][lanes]int32

func (w *worker) report(sources []int32, found levels, visit Visit) {
	for lane, source := range sources {
		w.profile = w.profile[:0]
		for d := 0; d < len(found) && found[d][lane] > 0; d++ {
			w.profile = append(w.profile, found[d][lane])
		}
		visit(int(source), w.profile)
	}
}
