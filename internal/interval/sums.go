package interval

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Sums is [pc.Sums] for many vectors in turn. It reads a triangle, a view or the stored
// entries. It is for one goroutine.
type Sums struct {
	list     *pc.List
	run      *parallel.Run
	triangle pc.Triangle

	table        *Table[Numbers]
	values, sums []Numbers // by place, in the first lane
	places       []int32
}

// NewSums prepares for about the given number of sums over the rows of l, in at most the
// memory of a view. If run is cancelled, the sums are of no use.
func NewSums(l *pc.List, run *parallel.Run, times int) *Sums {
	s, n, reads := &Sums{list: l, run: run}, l.Order(), float64(times)
	// A triangle beats a view, which is slow to make, unless it would be much larger than l.
	small := l.Size() <= 2*l.Stored() && pc.TriangleBytes(n, l.Size()/2) <= memoryFactor*l.Bytes()
	if small && l.KnownSymmetric() {
		s.triangle = triangleOf(l, run)
	} else if v := New(l, run, reads, reads*entrySteps*float64(l.Stored())); v != nil {
		s.table, s.places = NewNumbers(v), pc.Ascending(n)
		s.values, s.sums = make([]Numbers, n), make([]Numbers, n)
	}
	return s
}

func triangleOf(l *pc.List, run *parallel.Run) pc.Triangle {
	t, scratch := pc.NewTriangle(l.Order(), l.Size()/2, false), bitset.New(l.Order())
	var row []int32
	for u := 0; u < l.Order() && run.Err() == nil; u++ {
		if l.Long(u) { // only its lower words need spelling out
			row = l.NeighborBits(u, scratch)[:bitset.Words(u)].Append(row[:0])
			t.Append(row, nil)
		} else {
			t.Append(l.NeighborList(u, &row), nil)
		}
	}
	return t
}

// Apply sets dst[u] to the sum of x over the out-neighbours of u, for every u, in
// O(n+m̃) time. A rounding error is relative to the total of |x|.
func (s *Sums) Apply(dst, x []float64) {
	switch {
	case s.table != nil:
		s.pull(dst, x)
	case s.triangle != nil:
		clear(dst)
		s.triangle.AddProduct(dst, x)
	default:
		pc.Sums(s.list, dst, x)
	}
}

func (s *Sums) pull(dst, x []float64) {
	v := s.table.view
	for p, u := range v.Order {
		s.values[p][0] = x[u]
	}
	const stepsPerLook = 1 << 27 // at the run's context: some 50 ms
	for places := range slices.Chunk(s.places, 1+len(x)/int(1+v.out.total/stepsPerLook)) {
		if s.run.Err() == nil {
			s.table.pull(v.out, s.sums[places[0]:], places, s.values, s.places)
		}
	}
	for p, u := range v.Order {
		dst[u] = s.sums[p][0] - x[u]
	}
}
