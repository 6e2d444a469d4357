// Package distance holds the kernels that search a pc-list from every vertex:
// distance profiles, from which eccentricity and closeness follow, and the
// diameter.
package distance

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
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
	// If u's out-neighbours and v's in-neighbours are too many to be disjoint, v
	// is within two steps of u.
	n, leastIn := l.Order(), leastDegree(l.Transpose())
	var sources []int32
	var profile []int32
	for u := range n {
		if d := l.Degree(u); d == 0 || d+leastIn >= n-1 {
			profile = appendShallow(profile[:0], l, u)
			visit(u, profile)
		} else {
			sources = append(sources, int32(u))
		}
	}
	run.Advance(n - len(sources))
	return newTeam(l, run).profiles(sources, visit)
}

func leastDegree(l *pc.List) int {
	least := l.Order()
	for u := range l.Order() {
		least = min(least, l.Degree(u))
	}
	return least
}

// shallowEccentricity returns the eccentricity of a vertex of the given degree
// that has no neighbour, or else reaches all of n vertices in two steps.
func shallowEccentricity(degree, n int) int {
	switch degree {
	case 0:
		return 0
	case n - 1:
		return 1
	}
	return 2
}

// appendShallow appends the profile of such a vertex.
func appendShallow(dst []int32, l *pc.List, u int) []int32 {
	n, d := l.Order(), l.Degree(u)
	return append(dst, []int32{1, int32(d), int32(n - 1 - d)}[:1+shallowEccentricity(d, n)]...)
}

// team profiles sources in batches, on the workers of a run.
type team struct {
	list    *pc.List
	run     *parallel.Run
	workers []*worker // made on first use
}

func newTeam(l *pc.List, run *parallel.Run) *team {
	return &team{l, run, make([]*worker, min(run.Workers(), l.Order()/lanes+1))}
}

func (t *team) worker(i int) *worker {
	if t.workers[i] == nil {
		t.workers[i] = &worker{list: t.list, bfs: search.NewBFS(t.list)}
	}
	return t.workers[i]
}

func (t *team) profiles(sources []int32, visit Visit) error {
	const batch = lanes + 1 // a worker's first search is a probe
	return t.run.For((len(sources)+batch-1)/batch, func(w, i int) {
		own := sources[i*batch : min((i+1)*batch, len(sources))]
		t.worker(w).profiles(own, t.run, visit)
		t.run.Advance(len(own))
	})
}

type worker struct {
	list    *pc.List
	bfs     *search.BFS
	sweep   *sweep // made on first use
	profile []int32

	reached, row bitset.Set // made on first use
}

// withinTwoSteps reports whether u has a long row, and a few of its neighbours
// show that it reaches every vertex in two steps. Where switching gains little,
// that is the usual case, and costs far less than a lane of a sweep. It takes
// O(n) time.
func (w *worker) withinTwoSteps(u int) bool {
	l := w.list
	if !l.Long(u) {
		return false
	}
	if w.reached == nil {
		w.reached, w.row = bitset.New(l.Order()), bitset.New(l.Order())
	}
	l.NeighborSet(w.reached, u)
	w.reached.Add(u)
	const tries, checkEvery = 64, 4
	tried := 0
	for v := range l.Neighbors(u) {
		w.reached.Or(l.NeighborBits(v, w.row))
		if tried++; tried == tries || tried%checkEvery == 0 && w.reached.Count() == l.Order() {
			break
		}
	}
	return w.reached.Count() == l.Order()
}

// profiles searches from one source at a time until that looks dearer than a
// sweep from the rest. A sweep pays for all n vertices at each level, so it loses
// where searches are deep or reach little.
func (w *worker) profiles(sources []int32, run *parallel.Run, visit Visit) {
	for len(sources) > 0 && w.withinTwoSteps(int(sources[0])) {
		w.profile = appendShallow(w.profile[:0], w.list, int(sources[0]))
		visit(int(sources[0]), w.profile)
		sources = sources[1:]
	}
	mayUseSweep := true
	for len(sources) > 0 && run.Err() == nil {
		w.bfs.From(sources[0])
		w.profile = w.profile[:0]
		for d := range w.bfs.Ends {
			w.profile = append(w.profile, int32(len(w.bfs.Level(d))))
		}
		visit(int(sources[0]), w.profile)
		sources = sources[1:]

		if mayUseSweep && len(sources)*len(w.bfs.Order) > len(w.bfs.Ends)*w.list.Order()/2 {
			if w.sweep == nil {
				w.sweep = newSweep(w.list)
			}
			if w.sweep.run(sources, visit) {
				return
			}
			mayUseSweep = false
		}
	}
}
