package clique

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/branch"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// maxDominating is the most gaps of a vertex that is tried as a replacement for
// others. It keeps the time near linear.
const maxDominating = 128

// shrinker applies the rules that work on lists of gaps.
type shrinker struct {
	*reduced
	gaps   *pc.List
	left   bitset.Set
	degree []int32 // by vertex: its gaps among those left

	// The gaps that folding has made, by vertex and as a set.
	added   [][]int32
	isAdded map[pc.Pair]bool

	queued bitset.Set // the vertices whose gaps have changed
	next   []int32
	row    []int32
}

// shrink reduces r by its gaps, which must be few enough to list, and reports
// whether that removed a vertex. It forces the vertices that miss none, and drops
// or folds others.
func (r *reduced) shrink(rules branch.Rules) bool {
	n := r.list.Order()
	s := &shrinker{
		reduced: r, gaps: r.list.Complement(), left: bitset.Full(n), queued: bitset.Full(n), degree: make([]int32, n),
		added: make([][]int32, n), isAdded: map[pc.Pair]bool{},
	}
	for v := range s.degree {
		s.degree[v] = int32(s.gaps.Degree(v))
	}
	var missed []int32
	for queue := pc.Ascending(s.gaps.Order()); len(queue) > 0; queue, s.next = s.next, queue[:0] {
		for _, v := range queue {
			if s.queued.Remove(int(v)); !s.left.Has(int(v)) || s.degree[v] > maxDominating {
				continue
			}
			missed = s.appendGaps(missed[:0], v)
			if rules&branch.Domination != 0 {
				missed = s.dominate(v, missed)
			}
			if len(missed) == 0 {
				s.drop(v)
				r.forced = append(r.forced, r.original[v])
			} else if len(missed) == 2 && rules&branch.Folding != 0 && !s.misses(missed[0], missed[1]) {
				s.fold(v, missed[0], missed[1])
			}
		}
	}
	left := s.left.Append(nil)
	if len(left) == n {
		return false
	}
	if len(s.isAdded) > 0 {
		r.list = s.gaps.Edited(pc.Edit{Flips: func(dst []int32, u int) []int32 {
			slices.Sort(s.added[u])
			return append(dst, s.added[u]...)
		}}).DeclareSymmetric().Complement()
	}
	r.restrict(left)
	r.best = maximal(r.list, r.best)
	return true
}

func (s *shrinker) misses(u, v int32) bool {
	return s.gaps.HasEdge(int(u), int(v)) || len(s.added[u]) > 0 && len(s.added[v]) > 0 && s.isAdded[pc.Pair{U: u, V: v}]
}

// appendGaps appends the vertices that are left and that v misses.
func (s *shrinker) appendGaps(dst []int32, v int32) []int32 {
	for _, row := range [...][]int32{s.gaps.NeighborList(int(v), &s.row), s.added[v]} {
		for _, u := range row {
			if s.left.Has(int(u)) {
				dst = append(dst, u)
			}
		}
	}
	return dst
}

// drop removes v, and returns the vertices that missed it.
func (s *shrinker) drop(v int32) []int32 {
	s.left.Remove(int(v))
	s.best.Remove(int(v))
	missed := s.appendGaps(nil, v)
	for _, u := range missed {
		if s.degree[u]--; !s.queued.Has(int(u)) {
			s.queued.Add(int(u))
			s.next = append(s.next, u)
		}
	}
	return missed
}

// dominate drops each gap u of v that misses all else that v misses, since v can
// take its place in any clique. Of twins that leaves one. It returns the other gaps.
func (s *shrinker) dominate(v int32, missed []int32) []int32 {
	for _, u := range missed {
		spared := func(w int32) bool { return w != u && s.left.Has(int(w)) && !s.misses(u, w) }
		if s.degree[u] >= s.degree[v] && !slices.ContainsFunc(missed, spared) {
			if s.best.Has(int(u)) {
				s.best.Add(int(v))
			}
			s.drop(u)
		}
	}
	return slices.DeleteFunc(missed, func(u int32) bool { return !s.left.Has(int(u)) })
}

// fold drops v, which misses just two joined vertices, and lets the one with more
// gaps stand for both.
func (s *shrinker) fold(v, kept, merged int32) {
	if s.degree[kept] < s.degree[merged] {
		kept, merged = merged, kept
	}
	if !s.best.Has(int(merged)) {
		s.best.Remove(int(kept))
	}
	s.folds = append(s.folds, branch.Fold{Vertex: s.original[v], Kept: s.original[kept], Merged: s.original[merged]})
	s.drop(v)
	for _, u := range s.drop(merged) {
		if !s.misses(kept, u) {
			for _, gap := range [...]pc.Pair{{U: kept, V: u}, {U: u, V: kept}} {
				s.added[gap.U], s.isAdded[gap] = append(s.added[gap.U], gap.V), true
				s.degree[gap.U]++
			}
		}
	}
}
