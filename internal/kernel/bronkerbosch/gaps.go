package bronkerbosch

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/cores"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// hasFewGaps reports whether l is large, and a vertex misses on average no more
// others than a bitset row has words.
func hasFewGaps(l *pc.List) bool {
	const large = 1 << 10
	n := int64(l.Order())
	return n > large && n*(n-1)-l.Size() <= n*n/64
}

// gapSearch is Bron and Kerbosch's search on the gaps: the pairs that are not
// joined. It changes one state in place and undoes the changes, so it needs O(n)
// memory at any depth, and a step costs the gaps of a vertex.
type gapSearch struct {
	*sink
	least int
	gaps  *pc.List
	order []int32 // those with few gaps first, which make the best pivots

	clique     []int32
	missed     []int32    // by vertex: the members that it misses
	tried      bitset.Set // the members, and the excluded
	excluded   []int32    // the vertices whose cliques are found elsewhere
	candidates int        // the vertices that miss no member and are not tried
	row        []int32
}

// gapFrame is one call of the recursive search. Its branches are the candidates
// among the pivot's gaps, and the pivot.
type gapFrame struct {
	pivot    int32
	next     int32 // no lower gap is left to try
	first    int32 // no earlier vertex of the order is a candidate
	excluded int32 // their number when the call began
}

// newGapSearch returns a search that has yet to be given its sink.
func newGapSearch(l *pc.List, least int) *gapSearch {
	n, gaps := l.Order(), l.Complement()
	order, _ := cores.Peel(gaps)
	return &gapSearch{least: least, gaps: gaps, order: order, missed: make([]int32, n), tried: bitset.New(n), candidates: n}
}

func (s *gapSearch) isCandidate(v int32) bool { return s.missed[v] == 0 && !s.tried.Has(int(v)) }

func (s *gapSearch) run(out *sink) {
	s.sink = out
	for frames := s.enter(nil, 0); len(frames) > 0 && !s.stopped; {
		f := &frames[len(frames)-1]
		if len(s.clique) == len(frames) { // a branch has ended
			v := s.clique[len(s.clique)-1]
			s.clique, s.excluded = s.clique[:len(s.clique)-1], append(s.excluded, v)
			s.miss(v, -1)
		}
		if v := s.branch(f); v >= 0 {
			s.tried.Add(int(v))
			s.clique, s.candidates = append(s.clique, v), s.candidates-1
			s.miss(v, 1)
			frames = s.enter(frames, f.first)
			continue
		}
		for _, v := range s.excluded[f.excluded:] {
			s.tried.Remove(int(v))
			s.candidates++
		}
		s.excluded, frames = s.excluded[:f.excluded], frames[:len(frames)-1]
	}
}

// miss counts v as one more member, or one less, for its gaps.
func (s *gapSearch) miss(v, sign int32) {
	s.step()
	for _, u := range s.gaps.NeighborList(int(v), &s.row) {
		was := s.isCandidate(u)
		if s.missed[u] += sign; was != s.isCandidate(u) {
			s.candidates -= int(sign)
		}
	}
}

// branch returns the next branch of f, or -1.
func (s *gapSearch) branch(f *gapFrame) int32 {
	if s.isCandidate(f.pivot) {
		return f.pivot
	}
	var it pc.Iterator
	it.StartAt(s.gaps, int(f.pivot), int(f.next))
	for v := int32(it.Next()); v >= 0; v = int32(it.Next()) {
		if s.isCandidate(v) {
			f.next = v + 1
			return v
		}
	}
	return -1
}

// enter appends a frame, unless the clique cannot grow to one that is wanted. It
// records the clique if that is maximal.
//
// A clique to come must shut out each excluded vertex that misses no member yet.
// The pivot is the one with the fewest candidates to do that, or else a candidate.
func (s *gapSearch) enter(frames []gapFrame, first int32) []gapFrame {
	if len(s.clique)+s.candidates < s.least {
		return frames
	}
	pivot, fewest := int32(-1), 0
	for _, v := range s.excluded {
		if s.missed[v] > 0 {
			continue
		}
		s.step()
		branches := 0
		for _, u := range s.gaps.NeighborList(int(v), &s.row) {
			if s.isCandidate(u) {
				branches++
			}
		}
		if branches == 0 {
			return frames
		}
		if pivot < 0 || branches < fewest {
			pivot, fewest = v, branches
		}
	}
	if s.candidates == 0 {
		s.record(s.clique)
		return frames
	}
	if pivot < 0 {
		for !s.isCandidate(s.order[first]) {
			first++
		}
		pivot = s.order[first]
	}
	return append(frames, gapFrame{pivot: pivot, first: first, excluded: int32(len(s.excluded))})
}
