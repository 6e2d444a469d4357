package distance

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/interval"
)

// Lanes is the most sources in a [Sweep]: one for each bit of a value.
const Lanes = lanes * len(interval.Bits{})

// Sweep is a breadth-first search of the interval view from many sources at once,
// each in its own lane. At each level, every vertex that some lane has yet to reach
// takes the union of the lanes in which its in-neighbours were just reached.
type Sweep struct {
	view  *interval.View
	table *interval.Table[interval.Bits]

	open  []int32         // the vertices that a lane may yet reach
	seen  []interval.Bits // the lanes that have reached each of them
	front []int32         // the vertices that a lane has just reached
	lanes []interval.Bits // those lanes, for each of them
}

// NewSweep returns a search of the list that v is a view of.
func NewSweep(v *interval.View) *Sweep {
	n := len(v.Order)
	return &Sweep{view: v, table: interval.NewBits(v), open: make([]int32, n), seen: make([]interval.Bits, n), lanes: make([]interval.Bits, n)}
}

// From searches from up to [Lanes] distinct sources. For each distance from 1 on,
// it calls visit with the places at that distance from some source, ascending, and
// with the lanes of those sources.
//
// It gives up, and reports false, at twice as many levels as it has lanes. A level
// costs O(n+m̃), so that keeps it within the bound of separate searches.
func (s *Sweep) From(sources []int32, visit func(front []int32, lanes []interval.Bits)) bool {
	s.open, s.front = s.open[:len(s.seen)], s.front[:0]
	for p := range s.open {
		s.open[p] = int32(p)
	}
	clear(s.seen)
	clear(s.lanes[:len(sources)])
	var going interval.Bits // the lanes that have a front
	for lane, v := range sources {
		s.lanes[lane][lane/64] = 1 << (lane % 64)
		s.front = append(s.front, s.view.Place[v])
		s.seen[s.view.Place[v]] = s.lanes[lane]
		going[lane/64] |= 1 << (lane % 64)
	}
	for range 2 * Lanes {
		s.table.Pass(s.lanes, s.open, s.lanes, s.front)
		if going = s.advance(going); len(s.front) == 0 {
			return true
		}
		visit(s.front, s.lanes[:len(s.front)])
	}
	return false
}

// advance takes the lanes that have come to each open vertex. It makes those that
// are new the front, and returns their union. It closes the vertices that have
// seen every lane that was going.
func (s *Sweep) advance(going interval.Bits) (next interval.Bits) {
	front, fronts, opens := slices.Grow(s.front[:0], len(s.open))[:len(s.open)], 0, 0
	for i, v := range s.open {
		came, seen, fresh, kept := &s.lanes[i], &s.seen[i], &s.lanes[fronts], &s.seen[opens]
		var some, lacking uint64
		for w := range came {
			word, all := came[w]&^seen[w], came[w]|seen[w]
			fresh[w], kept[w] = word, all
			next[w] |= word
			some, lacking = some|word, lacking|going[w]&^all
		}
		front[fronts], s.open[opens] = v, v
		if some != 0 {
			fronts++
		}
		if lacking != 0 {
			opens++
		}
	}
	s.front, s.open = front[:fronts], s.open[:opens]
	return next
}
