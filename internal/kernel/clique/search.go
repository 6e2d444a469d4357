// Package clique searches symmetric pc-lists for large cliques, under any
// templates, and proves them maximum. A gap is a pair of vertices that are not
// joined.
//
// The list is first shrunk by cores, domination and folding (reduce.go), and bounded
// by a colouring and a matching (bounds.go). Then the search goes in rounds. In
// each, a team of local searches walks side by side (team.go), and Balas and
// Niehaus's step merges what they found. Then a branch and bound takes its turn
// (proof.go). A search for a proof and one for a large clique differ only in the
// length of that turn.
//
// Work is counted and not timed, in units that take about as long everywhere, and
// the walkers share nothing during a round. So a seed gives one result on any
// number of cores.
package clique

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/branch"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Search is a search in progress.
type Search struct {
	*proof
	whole  *pc.List
	seed   uint64
	exact  bool
	team   *team // made in the first round
	rounds int

	walked  int64 // the walkers' work
	matched int64 // that work, at the proof's last grant
	credit  int64 // the work that the proof may still do

	known progress
}

// progress is what the last round that ended has found. A round that is left to the
// background, by [parallel.Await], changes everything else.
type progress struct {
	best        bitset.Set
	bound, open int
}

func (s *Search) publish() {
	open := 0
	for _, b := range s.blocks {
		open += b.end - b.next
	}
	s.known = progress{slices.Clone(s.best), s.bound, max(open, min(s.bound-s.best.Count(), 1))}
}

// NewSearch starts a search of the symmetric list l for a large clique. It takes
// time near linear in n+m̃, and that of a maximum matching if the gaps are very few.
// If run is cancelled meanwhile, the search has only a greedy clique, and no round may follow.
func NewSearch(l *pc.List, run *parallel.Run, seed uint64) *Search {
	p, err := parallel.Await(run, l.Extent(), func() (*proof, error) {
		return newProof(reduce(l, branch.AllRules), branch.AllRules), nil
	})
	if err != nil {
		all := pc.Ascending(l.Order())
		p = &proof{reduced: &reduced{list: l, original: all, best: greedy(l, all)}, bound: l.Order()}
	}
	s := &Search{proof: p, whole: l, seed: seed}
	s.publish()
	return s
}

// NewExactSearch is [NewSearch] for a search that gives most of its work to the
// proof.
func NewExactSearch(l *pc.List, run *parallel.Run, seed uint64) *Search {
	s := NewSearch(l, run, seed)
	s.exact = true
	return s
}

// Standing returns the size of the best clique, and a size that no clique exceeds.
func (s *Search) Standing() (best, bound int) {
	settled := len(s.forced) + len(s.folds)
	return settled + s.known.best.Count(), settled + s.known.bound
}

// Open returns the number of vertices that the proof has yet to rule out. It never
// rises, and is positive while the best clique is below the bound.
func (s *Search) Open() int { return s.known.open }

// Best returns the largest clique so far, which is maximal. It checks that it is
// a clique, in O(n+m̃) time.
func (s *Search) Best() bitset.Set {
	clique := bitset.New(s.whole.Order())
	for _, v := range s.forced {
		clique.Add(int(v))
	}
	for v := range s.known.best.All() {
		clique.Add(int(s.original[v]))
	}
	branch.Unfold(clique, s.folds)
	best, bound := s.Standing()
	if _, found := s.whole.Complement().ArcWithin(clique); found || clique.Count() != best || best > bound {
		panic("clique: the search returned a set that is not a clique within its bound")
	}
	return clique
}

// Round lets every walker work, and then the proof, on the workers of run. It ends
// early once stop, which is called concurrently, returns true. No round may follow one
// in which run was cancelled.
func (s *Search) Round(run *parallel.Run, stop func() bool) {
	if parallel.Do(run, s.whole.Extent(), func() { s.round(run, stop) }) {
		s.publish()
	}
}

func (s *Search) round(run *parallel.Run, stop func() bool) {
	small := int64(min(s.list.Order(), 200))
	work := small * small * small / 2
	if s.exact {
		work >>= max(5-s.rounds, 0) // many proofs take less than one whole round
	}
	s.rounds++
	if s.best.Count() < s.bound {
		s.walk(run, work, stop)
	}

	// The proof starts a root afresh if its turn ends there. So it gets its work in
	// ever larger grants, each time that the walkers have doubled theirs.
	if s.walked += walkers * work; s.walked >= 2*s.matched {
		grant := s.walked - s.matched
		switch {
		case s.exact:
			grant *= 16
		case s.rounds <= 64:
			grant /= 4
		default: // a proof is now unlikely
			grant /= 16
		}
		s.credit, s.matched = s.credit+grant, s.walked
	}
	credit := s.credit
	if s.credit = max(0, s.advance(run, credit, walkers*work, stop)); s.credit == 0 {
		s.squeeze(run, credit/8, stop)
	}
}

// walk gives each walker the given work, and merges their cliques into the best.
func (s *Search) walk(run *parallel.Run, work int64, stop func() bool) {
	if s.team == nil {
		s.team = newTeam(s.list, s.gaps, s.seed, s.best)
	}
	s.team.walk(run, work, s.bound, stop)
	size := s.best.Count()
	for _, w := range s.team.members {
		if _, best, bestLen := w.cliques(); bestLen > size {
			// Unlike a replacement, a merge loses nothing in any block.
			s.best = maximal(s.list, Merge(s.list, s.best, best))
			size = s.best.Count()
		}
	}
	for _, w := range s.team.members {
		if size == s.bound || stop() {
			return
		}
		now, _, _ := w.cliques()
		if merged := Merge(s.list, s.best, now); merged.Count() > size {
			s.best = maximal(s.list, merged)
			size = s.best.Count()
			w.adopt(s.best)
		}
	}
	const imitateEvery = 2
	if s.rounds%imitateEvery == 0 {
		s.team.imitate()
	}
}
