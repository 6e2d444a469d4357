package interval

import (
	"context"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// entrySteps is what [pc.Sums] takes for each stored entry.
const entrySteps = 4

// Sums is [pc.Sums] for many vectors in turn. It is for one goroutine.
type Sums struct {
	list   *pc.List
	table  *Table[Numbers] // nil if the stored entries are quicker
	values []Numbers       // by place, in the first lane
	places []int32
}

// NewSums prepares for about the given number of sums over the rows of l.
func NewSums(l *pc.List, times int) *Sums {
	s, run, reads := &Sums{list: l}, parallel.Start(context.Background(), 1, 0, nil), float64(times)
	if v := New(l, run, reads, reads*entrySteps*float64(l.Stored())); v != nil {
		s.table, s.values, s.places = NewNumbers(v), make([]Numbers, l.Order()), pc.Ascending(l.Order())
	}
	return s
}

// Apply sets dst[u] to the sum of x over the out-neighbours of u, for every u, in
// O(n+m̃) time. A rounding error is relative to the total of |x|.
func (s *Sums) Apply(dst, x []float64) {
	if s.table == nil {
		pc.Sums(s.list, dst, x)
		return
	}
	v := s.table.view
	for p, u := range v.Order {
		s.values[p][0] = x[u]
	}
	s.table.pull(v.out, s.values, s.places, s.values, s.places)
	for p, u := range v.Order {
		dst[u] = s.values[p][0] - x[u]
	}
}
