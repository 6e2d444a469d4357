// Package clique searches symmetric pc-lists for large cliques, under any
// templates and without expanding them.
//
// A few walkers run local searches side by side. After each round, Balas and
// Niehaus's step merges what they found. Work is counted and not timed, and the
// walkers share nothing during a round, so a seed gives one result on any number
// of cores.
package clique

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// styles are the walkers' first styles. Cold ones, which seldom give up a member,
// suit large cliques that improve piece by piece. Hot ones suit small cliques.
var styles = [...]style{
	{draws: 8, kicked: 64, swaps: 0, keep: 0.003},
	{draws: 8, kicked: 64, swaps: 1, keep: 0.005},
	{draws: 1, kicked: 64, swaps: 10, keep: 1},
	{draws: 1, kicked: math.MaxInt32, swaps: 50, keep: 100},
}

// Search is a search in progress.
type Search struct {
	graph   *graph
	seed    uint64
	walkers [len(styles)]*walker
	best    bitset.Set // a maximal clique
	bestLen int
	rounds  int
	bound   int // no clique is larger
}

// NewSearch starts a search of the symmetric list l from a greedy clique, in
// O(n+m̃) time.
func NewSearch(l *pc.List, seed uint64) *Search {
	s := &Search{graph: newGraph(l), seed: seed, best: bitset.New(l.Order())}
	w := s.walker(0)
	for rank, v := range byFallingDegree(l) {
		if l.Degree(int(v)) >= rank {
			s.bound++
		}
		if w.misses(v) == 0 {
			w.move(v)
		}
	}
	w.fill()
	s.record(w)
	return s
}

func byFallingDegree(l *pc.List) []int32 {
	n := l.Order()
	start, order := make([]int32, n+1), make([]int32, n)
	for v := range n {
		start[n-l.Degree(v)]++
	}
	for i := range n {
		start[i+1] += start[i]
	}
	for v := range n {
		at := &start[n-1-l.Degree(v)]
		order[*at] = int32(v)
		*at++
	}
	return order
}

func (s *Search) walker(i int) *walker {
	if s.walkers[i] == nil {
		s.walkers[i] = newWalker(s.graph, styles[i], rand.New(rand.NewPCG(s.seed, uint64(i))))
	}
	return s.walkers[i]
}

// Standing returns the size of the best clique, and a size that no clique exceeds.
func (s *Search) Standing() (best, bound int) { return s.bestLen, s.bound }

// Best returns the largest clique so far, which is maximal. It checks that it is
// a clique, in O(n+m̃) time.
func (s *Search) Best() bitset.Set {
	if _, found := s.graph.Complement().ArcWithin(s.best); found {
		panic("clique: the search returned a set that is not a clique")
	}
	return s.best
}

// roundWork returns the work of one walker in one round.
func roundWork(n int) int64 {
	small := int64(min(n, 200))
	return small * small * small / 2
}

// Round lets every walker work, on the workers of run, and merges their cliques.
// It ends early once stop, which is called concurrently, returns true.
func (s *Search) Round(run *parallel.Run, stop func() bool) {
	_ = run.For(len(styles), func(_, i int) { // stop covers the run's error
		w := s.walker(i)
		w.fill()
		w.walk(roundWork(s.graph.Order()), stop)
	})
	for _, w := range s.walkers {
		if w != nil {
			s.record(w)
		}
	}
	if stop() {
		return
	}
	s.rounds++
	s.imitate()
	for _, w := range s.walkers {
		if merged := Merge(s.graph.List, s.best, w.in); merged.Count() > s.bestLen {
			w.adopt(merged)
			s.record(w)
		}
	}
}

func (s *Search) record(w *walker) {
	if w.bestLen > s.bestLen {
		copy(s.best, w.best)
		s.bestLen = w.bestLen
	}
}

// imitate gives the walker that is furthest behind the style of the one in front,
// once every few rounds.
func (s *Search) imitate() {
	const every = 4
	byBest := func(a, b *walker) int { return cmp.Compare(a.bestLen, b.bestLen) }
	last, first := slices.MinFunc(s.walkers[:], byBest), slices.MaxFunc(s.walkers[:], byBest)
	if s.rounds%every == 0 && last.bestLen < first.bestLen {
		last.style = first.style
	}
}
