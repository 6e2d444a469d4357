package brandes

import (
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// maxLoss is how many times smaller than a template's total a difference may be
// and still be trusted. It costs a sum at most six bits.
const maxLoss = 64

// level holds a positive weight on each of some vertices, and sums the weights of
// a vertex's neighbours with a small relative error, however they vary.
//
// A sum is the template's total, less the members that the row lists. If those
// have nearly all of the weight, what is left would be rounding error. Then the
// members are sorted by weight, and the total is taken from the heaviest that is
// not listed. None of the terms still to be subtracted is heavier than that one,
// which stays in the sum.
type level struct {
	list    *pc.List
	members []int32
	weight  []float64  // by vertex; zero outside the level
	set     bitset.Set // the members
	row     bitset.Set // scratch
	classes []share
	listed  bitset.Set // empty between calls
}

// share is the part of a level that is in one template.
type share struct {
	total  float64
	sorted []int32   // heaviest first; empty until needed
	tails  []float64 // tails[i] is the weight of sorted[i:]
}

func newLevel(l *pc.List) *level {
	n := l.Order()
	return &level{
		list: l, weight: make([]float64, n), set: bitset.New(n), listed: bitset.New(n), row: bitset.New(n),
		classes: make([]share, len(l.Templates())),
	}
}

// load replaces the level by members, with their entries in weights.
func (s *level) load(members []int32, weights []float64) {
	for _, v := range s.members {
		s.weight[v], s.set[v>>6] = 0, 0
	}
	s.members = append(s.members[:0], members...)
	for _, v := range members {
		s.weight[v] = weights[v]
		s.set.Add(int(v))
	}
	for c := range s.classes {
		var total float64
		if t := &s.list.Templates()[c]; t.Len > 0 {
			for _, v := range members {
				total += weights[v] * float64(t.Bits.Bit(int(v)))
			}
		}
		s.classes[c].total, s.classes[c].sorted = total, s.classes[c].sorted[:0]
	}
}

// sum returns the weight of the out-neighbours of u, which is not in the level.
// It is zero just when none of them is. It takes O(1+|stored(u)|) time, but for
// at most one sort of the level for each template.
func (s *level) sum(u int) float64 {
	l := s.list
	t := l.Template(u)
	if l.Long(u) {
		var sum float64
		s.row.SetAnd(l.NeighborBits(u, s.row), s.set)
		for v := range s.row.All() {
			sum += s.weight[v]
		}
		return sum
	}
	var inside, outside float64 // what the row lists, in the template and not
	if row := l.Row(u, nil); t.Len == 0 || t.Len == l.Order() {
		for _, v := range row {
			inside += s.weight[v]
		}
		if t.Len == 0 {
			return inside
		}
	} else {
		for _, v := range row {
			within := s.weight[v] * float64(t.Bits.Bit(int(v)))
			inside, outside = inside+within, outside+(s.weight[v]-within)
		}
	}
	total := s.classes[l.Class(u)].total
	if sum := total - inside + outside; sum >= total/maxLoss {
		return sum
	}
	return s.sumUnlisted(u) + outside
}

// sumUnlisted returns the weight of the members of u's template that u's short
// row does not list.
func (s *level) sumUnlisted(u int) float64 {
	row, template, c := s.list.Row(u, nil), s.list.Template(u).Bits, &s.classes[s.list.Class(u)]
	if len(c.sorted) == 0 {
		s.sort(c, template)
	}
	for _, v := range row {
		s.listed.Add(int(v))
	}
	first := 0
	for ; first < len(c.sorted) && s.listed.Has(int(c.sorted[first])); first++ {
		s.listed.Remove(int(c.sorted[first]))
	}
	sum := c.tails[first]
	for _, v := range row {
		if s.listed.Has(int(v)) && template.Has(int(v)) {
			sum -= s.weight[v]
		}
		s.listed.Remove(int(v))
	}
	return sum
}

func (s *level) sort(c *share, template bitset.Set) {
	for _, v := range s.members {
		if template.Has(int(v)) {
			c.sorted = append(c.sorted, v)
		}
	}
	slices.SortFunc(c.sorted, func(u, v int32) int { return cmp.Compare(s.weight[v], s.weight[u]) })
	c.tails = append(c.tails[:0], make([]float64, len(c.sorted)+1)...)
	for i, v := range slices.Backward(c.sorted) {
		c.tails[i] = c.tails[i+1] + s.weight[v]
	}
}
