package chromatic

import (
	"math/rand/v2"
	"slices"
	"sync"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/clique"
	"github.com/switchgraph/switchgraph/internal/kernel/coloring"
	"github.com/switchgraph/switchgraph/internal/kernel/cores"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Search is a search in progress. It must be closed.
type Search struct {
	whole   *problem
	run     *parallel.Run
	seed    uint64
	exact   bool
	cliques *clique.Search

	rounds, cliqueRounds int
	known                progress // as of the last round that ended

	busy   sync.Mutex // held by a round, which [parallel.Await] may leave to the background
	lanes  []*lane
	closed bool
}

// progress is the best colouring and bound. Its slices are never written.
type progress struct {
	best  labels // of the core
	bound int

	core   []int32 // the vertices that the lanes colour; all until they start
	peeled []int32 // the others, in an order in which each finds a colour below the bound
}

// NewSearch starts a search of the symmetric list l from Dsatur's colouring, in
// O((n+m̃) log n) time. pin, which it keeps, has each vertex's colour or None. Its
// colours are 0 and up, without gaps. ok is false if two neighbours have the same.
// If run is cancelled meanwhile, the colouring is a hasty one, and no round may follow.
func NewSearch(l *pc.List, run *parallel.Run, pin []int32, seed uint64) (s *Search, ok bool) {
	n, start, pinned := l.Order(), coloring.New(l, l.Order()), labels{color: pin}
	for v, c := range pin {
		if c != None && !start.Fix(v, int(c)) {
			return nil, false
		}
		pinned.k = max(pinned.k, int(c)+1)
	}
	start.DsaturUntil(func() bool { return run.Err() != nil })
	s = &Search{whole: &problem{l, pin, pinned.classes()}, run: run, seed: seed, cliques: clique.NewSearch(l, run, seed)}
	size, _ := s.cliques.Standing()
	s.known = progress{best: labelsOf(start, n), bound: max(size, pinned.k), core: pc.Ascending(n)}
	return s, true
}

// NewExactSearch is [NewSearch] without pinned vertices, for a search that gives most
// of its work to branch and bound.
func NewExactSearch(l *pc.List, run *parallel.Run) *Search {
	s, _ := NewSearch(l, run, slices.Repeat([]int32{None}, l.Order()), 0)
	s.exact = true
	return s
}

// Close ends the lanes' goroutines.
func (s *Search) Close() {
	parallel.Do(s.run, s.whole.list.Extent(), func() {
		s.busy.Lock()
		defer s.busy.Unlock()
		s.closed = true
		for _, l := range s.lanes {
			l.close()
		}
	})
}

// Standing returns the colours of the best colouring, and a number that no colouring
// with the pinned vertices falls below.
func (s *Search) Standing() (best, bound int) {
	return max(s.known.best.k, s.known.bound), s.known.bound
}

// Clique returns the largest clique so far.
func (s *Search) Clique() bitset.Set { return s.cliques.Best() }

// Round lets every lane work, on the workers of run, and gives all the best that any
// found. It ends early once stop, which is called concurrently, returns true.
func (s *Search) Round(run *parallel.Run, stop func() bool) {
	// The clique search joins in ever more seldom, and more so on a large graph, where
	// its rounds are long.
	s.rounds++
	turn, length := s.cliqueRounds+1, 1+s.whole.list.Order()/20_000
	if _, most := s.cliques.Standing(); s.known.bound < most && s.rounds/length >= turn*turn {
		s.cliqueRounds++
		s.cliques.Round(run, stop)
		size, _ := s.cliques.Standing()
		s.known.bound = max(s.known.bound, size)
	}
	if s.known.best.k <= s.known.bound || stop() {
		return
	}
	now := s.known
	if parallel.Do(run, s.whole.list.Extent(), func() { s.work(&now, run, stop) }) {
		s.known = now
	}
}

// work is the lanes' part of a round.
func (s *Search) work(now *progress, run *parallel.Run, stop func() bool) {
	s.busy.Lock()
	defer s.busy.Unlock()
	if s.closed {
		return
	}
	if s.lanes == nil {
		s.startLanes(now, now.reduce(s.whole))
	}
	small := int64(min(len(now.core), 300))
	_ = run.For(len(s.lanes), func(_, i int) { // stop covers the run's error
		l := s.lanes[i]
		l.bound = now.bound
		if now.best.k < l.best.k {
			l.best = now.best
		}
		l.work(300*small*small, stop)
	})
	for _, l := range s.lanes {
		now.bound = max(now.bound, l.bound)
		if l.best.k < now.best.k {
			now.best = l.best
		}
	}
}

// reduce sets aside the vertices that are sure to find a colour below the bound, since
// they have fewer neighbours than that, and returns the rest.
func (p *progress) reduce(whole *problem) *problem {
	l := whole.list
	if len(whole.pins) > 0 || !slices.ContainsFunc(p.core, func(v int32) bool { return l.Degree(int(v)) < p.bound }) {
		return whole
	}
	order, degree := cores.Peel(l)
	easy := 0
	for easy < len(order) && int(degree[easy]) < p.bound {
		easy++
	}
	p.peeled, p.core = order[:easy], order[easy:]
	slices.Reverse(p.peeled)
	slices.Sort(p.core)

	core := &problem{list: l.Induced(p.core), pin: whole.pin[:len(p.core)]}
	within := labels{make([]int32, len(p.core)), p.best.k}
	for i, v := range p.core {
		within.color[i] = p.best.color[v]
	}
	p.best = core.tidy(within)
	return core
}

func (s *Search) startLanes(now *progress, p *problem) {
	var seeds []int32
	inClique := s.Clique()
	for i, v := range now.core {
		if inClique.Has(int(v)) {
			seeds = append(seeds, int32(i))
		}
	}
	local, exact := int64(16), int64(2)
	if s.exact {
		local, exact = 4, 16
	}
	add := func(share int64, plan func(*lane)) {
		l := &lane{problem: p, rng: rand.New(rand.NewPCG(s.seed, uint64(len(s.lanes)))), best: now.best, share: share}
		l.start(plan)
		s.lanes = append(s.lanes, l)
	}
	if tabuFits(len(p.pin), now.best.k) {
		add(local, withTabu(breed(4)))
		add(local, withTabu(breed(16)))
		add(local, withTabu((*tabu).probe))
	} else {
		add(local, (*lane).rebuild)
	}
	add(local*7/8, (*lane).pairAndRebuild)
	add(exact, func(l *lane) { l.exhaust(seeds) })
}

// Best returns the colour of each vertex in the best colouring. It checks the
// colouring, in O(n+m̃) time, unless the run is cancelled.
func (s *Search) Best() []int32 {
	n := s.whole.list.Order()
	full, late := coloring.New(s.whole.list, n), s.run.Err() != nil
	for i, v := range s.known.core {
		c := s.known.best.color[i]
		if late {
			full.Assign(int(v), int(c))
		} else if pin := s.whole.pin[v]; pin != None && pin != c || !full.Fix(int(v), int(c)) {
			panic("chromatic: the search returned a colouring that is not proper")
		}
	}
	for _, v := range s.known.peeled {
		full.Greedy(int(v))
	}
	a := labelsOf(full, n)
	if k, _ := s.Standing(); a.k != k || slices.Contains(a.sizes(), 0) {
		panic("chromatic: the search miscounted its colours")
	}
	return a.color
}
