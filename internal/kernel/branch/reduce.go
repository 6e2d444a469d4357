package branch

import (
	"math"
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Fold records that Vertex missed only Kept and Merged, which are joined, and that
// Kept now stands for both. Some largest clique has either that pair or Vertex.
type Fold struct{ Vertex, Kept, Merged int32 }

// Unfold turns a clique after the folds into one before them, which has one more
// vertex for each.
func Unfold(clique bitset.Set, folds []Fold) {
	for _, f := range slices.Backward(folds) {
		if clique.Has(int(f.Kept)) {
			clique.Add(int(f.Merged))
		} else {
			clique.Add(int(f.Vertex))
		}
	}
}

// reduction is a subproblem as the rules shrink it.
type reduction struct {
	gaps       *bitset.Matrix
	own        bool // gaps may be changed
	candidates bitset.Set
	foldable   bool // a fold may be possible, once gaps may be changed
	need       int
	taken      []int32
	folds      []Fold
}

// simplify is find on a reduced copy of the subproblem.
func (s *Solver) simplify(g *bitset.Matrix, candidates bitset.Set, need int) bool {
	outer := reduction{gaps: g, candidates: candidates, need: need}
	if !s.reduce(&outer) {
		return false
	}
	order := s.order(g, candidates)
	n := len(order)
	inner := reduction{gaps: s.induced(g, candidates, order), own: true, candidates: bitset.Full(n), need: outer.need}
	s.copyWords += n * bitset.Words(n)
	found := (!outer.foldable || s.reduce(&inner)) && s.find(inner.gaps, inner.candidates, inner.need, math.MaxInt)
	s.copyWords -= n * bitset.Words(n)
	if !found {
		return false
	}
	clique := bitset.New(n)
	for _, v := range append(s.clique, inner.taken...) {
		clique.Add(int(v))
	}
	Unfold(clique, inner.folds)
	s.clique = s.clique[:0]
	for v := range clique.All() {
		s.clique = append(s.clique, order[v])
	}
	s.clique = append(s.clique, outer.taken...)
	return true
}

// reduce applies the rules until none does, and reports whether enough candidates
// are left. It tries domination for the vertices with many gaps only when the
// cheaper rules are stuck.
func (s *Solver) reduce(r *reduction) bool {
	count, words := r.candidates.Count(), len(r.candidates)
	missed := make(bitset.Set, words)
	for deep := false; count >= r.need && !s.halted(); {
		before := count
		for w := range r.candidates {
			for word := r.candidates[w]; word != 0; word = word & (word - 1) & r.candidates[w] {
				v := w<<6 | bits.TrailingZeros64(word)
				gaps := r.candidates.CountAnd(r.gaps.Row(v))
				s.Work += int64(words/2 + 4)
				switch {
				case s.Rules&Cores != 0 && count-gaps < r.need:
					r.candidates.Remove(v)
					count--
					continue
				case s.Rules&Domination != 0 && (deep || gaps <= 2):
					dropped := s.dropDominated(r, v, missed)
					count, gaps = count-dropped, gaps-dropped
				}
				switch {
				case gaps == 0:
					r.candidates.Remove(v)
					r.taken, r.need, count = append(r.taken, int32(v)), r.need-1, count-1
				case gaps == 2 && s.Rules&Folding != 0 && r.fold(v, missed):
					r.need, count = r.need-1, count-2
				}
			}
		}
		if count == before && deep {
			return true
		}
		deep = count == before
	}
	return false
}

// dropDominated removes each candidate that misses v and all else that v misses,
// since v can take its place in any clique. It returns their number.
func (s *Solver) dropDominated(r *reduction, v int, dominated bitset.Set) int {
	row := r.gaps.Row(v)
	for w := range dominated {
		dominated[w] = row[w] & r.candidates[w]
	}
	for w := range dominated {
		for word := row[w] & r.candidates[w]; word != 0; word &= word - 1 {
			u := w<<6 | bits.TrailingZeros64(word)
			own := dominated[w] & (word & -word)
			some := own
			for i, gaps := range r.gaps.Row(u) {
				dominated[i] &= gaps
				some |= dominated[i]
			}
			s.Work += int64(len(row) + 2)
			if dominated[w] |= own; some == 0 {
				return 0
			}
		}
	}
	r.candidates.AndNot(dominated)
	return dominated.Count()
}

// fold folds v, which misses two candidates, if it can.
func (r *reduction) fold(v int, scratch bitset.Set) bool {
	copy(scratch, r.candidates)
	scratch.And(r.gaps.Row(v))
	pair := scratch.Append(make([]int32, 0, 2))
	kept, merged := int(pair[0]), int(pair[1])
	if r.foldable = true; !r.own || r.gaps.Row(kept).Has(merged) {
		return false
	}
	r.candidates.Remove(v)
	r.candidates.Remove(merged)
	r.gaps.Row(kept).Or(r.gaps.Row(merged))
	for u := range r.gaps.Row(merged).All() {
		r.gaps.Row(u).Add(kept)
	}
	r.folds = append(r.folds, Fold{int32(v), pair[0], pair[1]})
	return true
}

// order returns the candidates so that each misses the most among those up to it.
func (s *Solver) order(g *bitset.Matrix, candidates bitset.Set) []int32 {
	order := candidates.Append(make([]int32, 0, candidates.Count()))
	gaps := make([]int32, len(order))
	for i, v := range order {
		gaps[i] = int32(candidates.CountAnd(g.Row(int(v))))
	}
	s.Work += int64(len(order) * len(order) / 2)
	none := make(bitset.Set, len(candidates))
	row := none
	for last := len(order) - 1; last > 0; last-- {
		best := int64(0)
		for i, v := range order[:last+1] {
			gaps[i] -= int32(row.Bit(int(v)))
			best = max(best, int64(gaps[i])<<32|int64(i))
		}
		i := int(int32(best))
		v := order[i]
		copy(order[i:], order[i+1:last+1])
		copy(gaps[i:], gaps[i+1:last+1])
		order[last], row = v, g.Row(int(v))
	}
	return order
}

// induced returns the gaps among the candidates, with order[i] as vertex i.
func (s *Solver) induced(g *bitset.Matrix, candidates bitset.Set, order []int32) *bitset.Matrix {
	sub := bitset.NewMatrix(len(order))
	s.colors.of = resize(s.colors.of, g.Order())
	place := s.colors.of
	for i, v := range order {
		place[v] = int32(i)
	}
	for i, v := range order {
		row := sub.Row(i)
		for w, word := range g.Row(int(v)) {
			word &= candidates[w]
			s.Work += int64(1 + bits.OnesCount64(word))
			for ; word != 0; word &= word - 1 {
				row.Add(int(place[w<<6|bits.TrailingZeros64(word)]))
			}
		}
	}
	return sub
}
