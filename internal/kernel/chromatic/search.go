package chromatic

import (
	"math/rand/v2"
	"slices"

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
	seed    uint64
	exact   bool
	cliques *clique.Search

	rounds, cliqueRounds int

	best  labels // of whole until the lanes start, and then of the core
	bound int

	lanes  []*lane
	core   []int32 // the vertices that the lanes colour
	peeled []int32 // the others, in an order in which each finds a colour below the bound
}

// NewSearch starts a search of the symmetric list l from Dsatur's colouring, in
// O((n+m̃) log n) time. pin, which it keeps, has each vertex's colour or None. Its
// colours are 0 and up, without gaps. ok is false if two neighbours have the same.
func NewSearch(l *pc.List, pin []int32, seed uint64) (s *Search, ok bool) {
	n, start, pinned := l.Order(), coloring.New(l, l.Order()), labels{color: pin}
	for v, c := range pin {
		if c != None && !start.Fix(v, int(c)) {
			return nil, false
		}
		pinned.k = max(pinned.k, int(c)+1)
	}
	start.Dsatur()
	s = &Search{whole: &problem{l, pin, pinned.classes()}, seed: seed, cliques: clique.NewSearch(l, seed), best: labelsOf(start, n), core: pc.Ascending(n)}
	size, _ := s.cliques.Standing()
	s.bound = max(size, pinned.k)
	return s, true
}

// NewExactSearch is [NewSearch] without pinned vertices, for a search that gives most
// of its work to branch and bound.
func NewExactSearch(l *pc.List) *Search {
	s, _ := NewSearch(l, slices.Repeat([]int32{None}, l.Order()), 0)
	s.exact = true
	return s
}

// Close ends the lanes' goroutines.
func (s *Search) Close() {
	for _, l := range s.lanes {
		l.close()
	}
}

// Standing returns the colours of the best colouring, and a number that no colouring
// with the pinned vertices falls below.
func (s *Search) Standing() (best, bound int) { return max(s.best.k, s.bound), s.bound }

// Clique returns the largest clique so far.
func (s *Search) Clique() bitset.Set { return s.cliques.Best() }

// Round lets every lane work, on the workers of run, and gives all the best that any
// found. It ends early once stop, which is called concurrently, returns true.
func (s *Search) Round(run *parallel.Run, stop func() bool) {
	// The clique search joins in ever more seldom, and more so on a large graph, where
	// its rounds are long.
	s.rounds++
	turn, length := s.cliqueRounds+1, 1+s.whole.list.Order()/20_000
	if _, most := s.cliques.Standing(); s.bound < most && s.rounds/length >= turn*turn {
		s.cliqueRounds++
		s.cliques.Round(run, stop)
		size, _ := s.cliques.Standing()
		s.bound = max(s.bound, size)
	}
	if s.best.k <= s.bound || stop() {
		return
	}
	if s.lanes == nil {
		s.startLanes(s.reduce())
	}
	small := int64(min(len(s.core), 300))
	_ = run.For(len(s.lanes), func(_, i int) { // stop covers the run's error
		l := s.lanes[i]
		if l.bound = s.bound; s.best.k < l.best.k {
			l.best = s.best
		}
		l.work(300*small*small, stop)
	})
	for _, l := range s.lanes {
		if s.bound = max(s.bound, l.bound); l.best.k < s.best.k {
			s.best = l.best
		}
	}
}

// reduce sets aside the vertices that are sure to find a colour below the bound, since
// they have fewer neighbours than that, and returns the rest.
func (s *Search) reduce() *problem {
	l := s.whole.list
	if len(s.whole.pins) > 0 || !slices.ContainsFunc(s.core, func(v int32) bool { return l.Degree(int(v)) < s.bound }) {
		return s.whole
	}
	order, degree := cores.Peel(l)
	easy := 0
	for easy < len(order) && int(degree[easy]) < s.bound {
		easy++
	}
	s.peeled, s.core = order[:easy], order[easy:]
	slices.Reverse(s.peeled)
	slices.Sort(s.core)

	core := &problem{list: l.Induced(s.core), pin: s.whole.pin[:len(s.core)]}
	within := labels{make([]int32, len(s.core)), s.best.k}
	for i, v := range s.core {
		within.color[i] = s.best.color[v]
	}
	s.best = core.tidy(within)
	return core
}

func (s *Search) startLanes(p *problem) {
	var seeds []int32
	inClique := s.Clique()
	for i, v := range s.core {
		if inClique.Has(int(v)) {
			seeds = append(seeds, int32(i))
		}
	}
	local, exact := int64(16), int64(2)
	if s.exact {
		local, exact = 4, 16
	}
	add := func(share int64, plan func(*lane)) {
		l := &lane{problem: p, rng: rand.New(rand.NewPCG(s.seed, uint64(len(s.lanes)))), best: s.best, share: share}
		l.start(plan)
		s.lanes = append(s.lanes, l)
	}
	if tabuFits(len(p.pin), s.best.k) {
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
// colouring, in O(n+m̃) time.
func (s *Search) Best() []int32 {
	n := s.whole.list.Order()
	full := coloring.New(s.whole.list, n)
	for i, v := range s.core {
		c := s.best.color[i]
		if pin := s.whole.pin[v]; pin != None && pin != c || !full.Fix(int(v), int(c)) {
			panic("chromatic: the search returned a colouring that is not proper")
		}
	}
	for _, v := range s.peeled {
		full.Greedy(int(v))
	}
	a := labelsOf(full, n)
	if k, _ := s.Standing(); a.k != k || slices.Contains(a.sizes(), 0) {
		panic("chromatic: the search miscounted its colours")
	}
	return a.color
}
