package distance

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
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

	// These are by place in the view.
	seen []interval.Bits // the lanes that have reached each vertex
	open bitset.Set      // the vertices that a lane may yet reach
	near bitset.Set      // those of them that the front may reach

	front []int32         // the vertices that a lane has just reached
	lanes []interval.Bits // those lanes, for each of them
	next  []int32
}

// NewSweep returns a search of the list that v is a view of.
func NewSweep(v *interval.View) *Sweep {
	n := len(v.Order)
	return &Sweep{
		view: v, table: interval.NewBits(v), open: bitset.New(n), near: bitset.New(n),
		seen: make([]interval.Bits, n), lanes: make([]interval.Bits, n),
	}
}

// From searches from up to [Lanes] distinct sources. For each distance from 1 on,
// it calls visit with the places at that distance from some source, ascending, and
// with the lanes of those sources.
//
// It gives up, and reports false, at twice as many levels as it has lanes. A level
// costs O(n+m̃), so that keeps it within the bound of separate searches.
func (s *Sweep) From(sources []int32, visit func(front []int32, lanes []interval.Bits)) bool {
	s.front = s.front[:0]
	s.open.Fill(len(s.seen))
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
		s.view.Near(s.near, s.open, s.front)
		s.next = s.near.Append(s.next[:0])
		s.table.Pass(s.lanes, s.next, s.lanes, s.front)
		if going = s.advance(going); len(s.front) == 0 {
			return true
		}
		visit(s.front, s.lanes[:len(s.front)])
	}
	return false
}

// advance takes the lanes that have come to each vertex of next. It makes those that
// are new the front, and returns their union. It closes the vertices that have
// seen every lane that was going.
func (s *Sweep) advance(going interval.Bits) (onward interval.Bits) {
	s.front = s.front[:0]
	for i, p := range s.next {
		came, seen, fresh := &s.lanes[i], &s.seen[p], &s.lanes[len(s.front)]
		var some, lacking uint64
		for w := range came {
			word, all := came[w]&^seen[w], came[w]|seen[w]
			fresh[w], seen[w] = word, all
			onward[w] |= word
			some, lacking = some|word, lacking|going[w]&^all
		}
		if some != 0 {
			s.front = append(s.front, p)
		}
		if lacking == 0 {
			s.open.Remove(int(p))
		}
	}
	return onward
}
