package bronkerbosch

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// search is one worker's state.
type search struct {
	*sink
	least  int // the fewest vertices of a clique that is wanted
	sub    *subgraph
	frames []*frame
	clique []int32 // in the list's own numbering

	uncolored, class bitset.Set
}

// frame is one call of the recursive search. Its sets hold the members that are
// adjacent to all of clique[:size].
type frame struct {
	size       int
	candidates bitset.Set // those that may still join
	excluded   bitset.Set // those whose cliques are found elsewhere
	branches   bitset.Set // the candidates left to try
}

// from records the maximal cliques that have the given root.
func (s *search) from(root int) {
	g := s.sub
	if !g.gather(root) {
		return
	}
	s.clique = append(s.clique[:0], int32(root))
	top := s.frame(0)
	top.candidates.Fill(g.later)
	top.excluded.Fill(len(g.members))
	top.excluded[:g.narrow].AndNot(top.candidates)

	for depth := s.enter(top) - 1; depth >= 0 && !s.stopped; {
		f := s.frames[depth]
		v := takeFirst(f.branches)
		if v < 0 {
			depth--
			continue
		}
		next, row := s.frame(depth+1), g.row(v)
		next.candidates.SetAnd(f.candidates, row)
		next.excluded.SetAnd(f.excluded, row)
		f.candidates.Remove(v)
		f.excluded.Add(v)
		s.clique = append(s.clique[:f.size], g.members[v])
		depth += s.enter(next)
	}
}

// frame returns the frame at the given depth, with sets that fit the subgraph.
func (s *search) frame(depth int) *frame {
	if depth == len(s.frames) {
		s.frames = append(s.frames, &frame{})
	}
	f, g := s.frames[depth], s.sub
	if len(f.candidates) != g.narrow || len(f.excluded) != g.wide {
		f.candidates, f.branches, f.excluded = resize(f.candidates, g.narrow), resize(f.branches, g.narrow), resize(f.excluded, g.wide)
	}
	return f
}

// enter chooses the branches of f and returns 1, or returns 0 if it has none. It
// records the clique if that is maximal.
func (s *search) enter(f *frame) int {
	for !s.stopped {
		count := f.candidates.Count()
		if need := s.least - len(s.clique); count < need || need > 2 && s.colorable(f.candidates, need-1) {
			return 0
		}
		if count == 0 {
			if f.excluded.Count() == 0 {
				s.record(s.clique)
			}
			return 0
		}
		pivot, most := s.bestExcluded(f, count)
		if most == count {
			return 0
		}
		// A candidate that is adjacent to all the others is in every clique to come.
		// Such candidates gather in branches, and join together.
		clear(f.branches)
		for w, word := range f.candidates {
			for ; word != 0 && !s.stopped; word &= word - 1 {
				v := w<<6 | bits.TrailingZeros64(word)
				degree := s.degree(f, v)
				if degree == count-1 {
					f.branches.Add(v)
				}
				if degree > most || degree == count-1 {
					pivot, most = v, degree
				}
			}
		}
		if pivot >= 0 && !s.absorb(f) {
			copy(f.branches, f.candidates)
			f.branches.AndNot(s.sub.row(pivot))
			f.size = len(s.clique)
			return 1
		}
	}
	return 0
}

// bestExcluded returns the excluded member with the most neighbours among the count
// candidates, and their number, or -1 and -1.
func (s *search) bestExcluded(f *frame, count int) (best, most int) {
	best, most = -1, -1
	for w, word := range f.excluded {
		for ; word != 0 && most < count && !s.stopped; word &= word - 1 {
			v := w<<6 | bits.TrailingZeros64(word)
			if degree := s.degree(f, v); degree > most {
				best, most = v, degree
			}
		}
	}
	return best, most
}

// degree returns the number of candidates that are adjacent to v.
func (s *search) degree(f *frame, v int) int {
	s.step()
	return f.candidates.CountAnd(s.sub.row(v))
}

// absorb moves the members in f.branches to the clique, and reports whether there
// were any.
func (s *search) absorb(f *frame) bool {
	before := len(s.clique)
	for v := range f.branches.All() {
		s.clique = append(s.clique, s.sub.members[v])
		f.candidates.Remove(v)
		f.excluded.And(s.sub.row(v))
	}
	return len(s.clique) > before
}

// colorable reports whether k greedy colours suffice for the candidates, which
// then hold no larger clique.
func (s *search) colorable(candidates bitset.Set, k int) bool {
	s.uncolored = append(s.uncolored[:0], candidates...)
	for range k {
		s.class = append(s.class[:0], s.uncolored...)
		for v := takeFirst(s.class); v >= 0 && !s.stopped; v = takeFirst(s.class) {
			s.step()
			s.uncolored.Remove(v)
			s.class.AndNot(s.sub.row(v))
		}
	}
	return s.uncolored.Count() == 0
}

// takeFirst removes and returns the least member of s, or returns -1.
func takeFirst(s bitset.Set) int {
	for w, word := range s {
		if word != 0 {
			s[w] &= word - 1
			return w<<6 | bits.TrailingZeros64(word)
		}
	}
	return -1
}
