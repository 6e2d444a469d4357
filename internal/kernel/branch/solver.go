// Package branch decides whether a graph has a clique of a given size, by branch
// and bound on a bit matrix of its gaps: the pairs of vertices that are not joined.
//
// A subproblem is a set of candidates and the number of them that the clique still
// needs. Bounds (bound.go) set aside candidates that are together too few, and the
// search branches on the others. Where that leaves many branches, it first reduces
// the subproblem and copies it to a smaller matrix, in a fresh order (reduce.go).
// Random graphs are solved by the bounds, and graphs from real data by the
// reductions.
//
// The size is fixed during a search, so its course and its counted work depend on
// its arguments alone.
package branch

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Rules is a set of techniques, here and in the searches that call a [Solver]. The
// answer is right without any, which lets tests check each apart.
type Rules uint8

// The techniques.
const (
	Cores       Rules = 1 << iota // drop a vertex with too few neighbours
	Domination                    // drop a vertex that another can always replace
	Twins                         // branch on only the last of joined twins
	Folding                       // merge the two vertices that a third misses
	Coloring                      // a clique has one vertex of a colour at most
	Propagation                   // and cannot have one from each of some colours
	Matching                      // it has one end of a gap at most

	AllRules Rules = 1<<iota - 1
)

const (
	// maxCopyWords bounds the matrices that a solver holds at once, at 128 MiB.
	maxCopyWords = 1 << 24

	// manyBranches is how many a subproblem must have to be worth reducing.
	manyBranches = 40

	// stopWork is the work between two calls of stop.
	stopWork = 1 << 16
)

// Solver holds the memory of a search, for use by the next.
type Solver struct {
	Rules Rules

	// Work counts the words and vertices that the last search read.
	Work int64

	stop      func() bool
	stopped   bool
	nextStop  int64
	clique    []int32
	sets      bitset.Set // a stack
	copyWords int
	colors    colors
}

// Find returns a clique of at least the given size among the candidates, or nil.
// It changes candidates, and gaps not at all. It calls stop now and then, and once
// that returns true it gives up and reports that it is not done.
func (s *Solver) Find(gaps *bitset.Matrix, candidates bitset.Set, size int, stop func() bool) (clique []int32, found, done bool) {
	s.Work, s.nextStop, s.stop, s.stopped, s.clique = 0, stopWork, stop, false, nil
	found = s.find(gaps, candidates, size, 1)
	return s.clique, found, found || !s.stopped
}

// halted reports whether the search is to give up.
func (s *Solver) halted() bool {
	if s.Work >= s.nextStop && !s.stopped {
		s.nextStop, s.stopped = s.Work+stopWork, s.stop()
	}
	return s.stopped
}

// find reports whether need of the candidates are a clique, and if so puts them
// in s.clique. It simplifies first if colouring leaves at least many branches.
func (s *Solver) find(g *bitset.Matrix, candidates bitset.Set, need, many int) bool {
	if need <= 0 {
		return true
	}
	words, top := len(candidates), len(s.sets)
	if top+2*words > cap(s.sets) {
		s.sets = make(bitset.Set, top, 2*(top+2*words)) // the callers keep their sets in the old one
	}
	branches, next := s.sets[top:top+words], s.sets[top+words:top+2*words]
	count := s.color(g, candidates, branches, need-1)
	if count == 0 {
		return false
	}
	if count >= many && s.copyWords < maxCopyWords {
		return s.simplify(g, candidates, need)
	}
	s.propagate(g, candidates, branches, need-1)

	s.sets = s.sets[:top+2*words]
	found := false
	for w, word := range branches {
		candidates[w] &^= word
	}
	for w, word := range branches {
		for ; word != 0 && !found && !s.halted(); word &= word - 1 {
			v := w<<6 | bits.TrailingZeros64(word)
			// A clique with v extends to its twin, which is the next branch.
			if twin := word & ((word & -word) << 1); twin == 0 || s.Rules&Twins == 0 || !AreTwins(g, v, v+1) {
				for i, gaps := range g.Row(v) {
					next[i] = candidates[i] &^ gaps
				}
				if found = s.find(g, next, need-1, manyBranches); found {
					s.clique = append(s.clique, int32(v))
				}
			}
			candidates.Add(v)
		}
	}
	s.sets = s.sets[:top]
	return found
}

// AreTwins reports whether u and v are joined, and have the same other neighbours.
func AreTwins(gaps *bitset.Matrix, u, v int) bool { return slices.Equal(gaps.Row(u), gaps.Row(v)) }
