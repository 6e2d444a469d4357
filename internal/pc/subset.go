package pc

import "github.com/switchgraph/switchgraph/internal/bitset"

// Subset is a set of a list's vertices that many rows are measured against, each
// in O(1+|stored(u)|) time.
type Subset struct {
	list   *List
	set    bitset.Set
	words  int // of set; the others are zero
	len    int
	shared []int // by class, the members in the template
}

// NewSubset returns a Subset that keeps members, in O(n/64) time.
func NewSubset(l *List, members bitset.Set) *Subset {
	s := &Subset{list: l, shared: make([]int, len(l.templates))}
	s.Reset(members)
	return s
}

func (l *List) subsets(sets []bitset.Set) []*Subset {
	subsets := make([]*Subset, len(sets))
	for i, set := range sets {
		subsets[i] = NewSubset(l, set)
	}
	return subsets
}

// Reset replaces the set by members, which it keeps, in O(n/64) time.
func (s *Subset) Reset(members bitset.Set) {
	s.set, s.words, s.len = members, len(members), members.Count()
	for s.words > 0 && members[s.words-1] == 0 {
		s.words--
	}
	for c, t := range s.list.templates {
		s.shared[c] = members.CountAnd(t.Bits)
	}
}

// Flip adds v if it is absent and removes it if not, in O(1) time.
func (s *Subset) Flip(v int) {
	change := 1 - 2*s.set.Bit(v)
	s.set.Flip(v)
	s.words, s.len = max(s.words, v>>6+1), s.len+change
	for c, t := range s.list.templates {
		s.shared[c] += change * t.Bits.Bit(v)
	}
}

// Count returns the number of out-neighbours of u in the set.
func (s *Subset) Count(u int) int {
	l := s.list
	return s.shared[l.class[u]] - s.set.Bit(u)&l.Template(u).Bits.Bit(u) + l.Excess(u, s.set[:s.words])
}

// Distance returns the number of entries that row u would have if it were stored
// against the set.
func (s *Subset) Distance(u int) int {
	return s.list.Degree(u) + s.len - s.set.Bit(u) - 2*s.Count(u)
}

// ArcWithin returns an arc that has both ends in set, if there is one. It takes
// O(n+m̃) time.
func (l *List) ArcWithin(set bitset.Set) (arc Pair, found bool) {
	s := NewSubset(l, set)
	for u := range set.All() {
		if s.Count(u) == 0 {
			continue
		}
		for v := range l.Neighbors(u) {
			if set.Has(v) {
				return Pair{int32(u), int32(v)}, true
			}
		}
	}
	return Pair{}, false
}
