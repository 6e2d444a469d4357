package distance

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// Lanes is the most sources in a [Sweep]: one for each bit of a value.
const Lanes = lanes * len(interval.Bits{})

// Sweep is a breadth-first search of the interval view from many sources at once,
// each in its own lane. At each level, every vertex that some lane has yet to reach
// takes the union of the lanes in which its in-neighbours were just reached.
type Sweep struct {
	view  *interval.View
	run   *parallel.Run
	table *interval.Table[interval.Bits]

	// These are by place in the view.
	seen []interval.Bits // the lanes that have reached each vertex
	open bitset.Set      // the vertices that a lane may yet reach
	near bitset.Set      // those of them that the front may reach

	// sides, in the bipartite list of a table, has the vertices and the groups. The even
	// levels are in the first, and the odd ones in the second.
	sides [2]bitset.Set

	front []int32         // the vertices that a lane has just reached
	lanes []interval.Bits // those lanes, for each of them
	next  []int32
}

// NewSweep returns a search of the list that v is a view of.
func NewSweep(v *interval.View, run *parallel.Run) *Sweep {
	n := len(v.Order)
	return &Sweep{
		view: v, run: run, table: interval.NewBits(v), open: bitset.New(n), near: bitset.New(n),
		seen: make([]interval.Bits, n), lanes: make([]interval.Bits, n),
	}
}

// alternate tells s that its list is bipartite, with the sources among the first n vertices.
func (s *Sweep) alternate(n int) {
	s.sides = [2]bitset.Set{bitset.New(len(s.seen)), bitset.Full(len(s.seen))}
	for _, p := range s.view.Place[:n] {
		s.sides[0].Add(int(p))
		s.sides[1].Remove(int(p))
	}
}

// From searches from up to [Lanes] distinct sources. It calls visit on each level in
// turn, with the places that a lane reaches there, ascending, and with those lanes.
// Source i is reached at the level starts[i], and a vertex at distance d from it d
// levels later.
//
// It gives up, and reports false, at twice as many levels as it has lanes. A level
// costs O(n+m̃), so that keeps it within the bound of separate searches. It also does
// once its run is cancelled.
func (s *Sweep) From(sources []int32, starts *[Lanes]int32, visit func(level int, front []int32, lanes []interval.Bits)) bool {
	s.front = s.front[:0]
	s.open.Fill(len(s.seen))
	clear(s.seen)
	var going, waiting interval.Bits // the lanes that have a front, and those yet to start
	for lane := range sources {
		bitset.Set(waiting[:]).Add(lane)
	}
	var starting []int
	for level := 0; level < 2*Lanes && s.run.Err() == nil; level++ {
		s.view.Near(s.near, s.open, s.front)
		if s.sides[0] != nil {
			s.near.And(s.sides[level%2])
		}
		starting = starting[:0]
		for lane := range bitset.Set(waiting[:]).All() {
			if int(starts[lane]) == level {
				starting = append(starting, lane)
				s.near.Add(int(s.view.Place[sources[lane]]))
			}
		}
		s.next = s.near.Append(s.next[:0])
		s.table.Pass(s.lanes, s.next, s.lanes, s.front)
		bitset.Set(going[:]).Or(waiting[:])
		for _, lane := range starting {
			i, _ := slices.BinarySearch(s.next, s.view.Place[sources[lane]])
			bitset.Set(s.lanes[i][:]).Add(lane)
			bitset.Set(waiting[:]).Remove(lane)
		}
		reached := advance(s.next, s.lanes, s.seen, s.open, &going)
		s.front, s.next = s.next[:reached], s.front
		if len(s.front) == 0 && waiting == (interval.Bits{}) {
			return true
		}
		visit(level, s.front, s.lanes[:len(s.front)])
	}
	return false
}

// advanceGo takes the lanes that have come to each place of next, and adds them to seen.
// It moves the places that have a new lane, with those lanes, to the start of the two
// slices, and returns their number. It takes the places that have now seen every lane
// of going out of open, and leaves in going the lanes that are new anywhere.
func advanceGo(next []int32, lanes, seen []interval.Bits, open bitset.Set, going *interval.Bits) (kept int) {
	var onward interval.Bits
	for i, p := range next {
		came, had, fresh := &lanes[i], &seen[p], &lanes[kept]
		var some, lacking uint64
		for w := range came {
			word, all := came[w]&^had[w], came[w]|had[w]
			fresh[w], had[w] = word, all
			onward[w] |= word
			some, lacking = some|word, lacking|going[w]&^all
		}
		if some != 0 {
			next[kept] = p
			kept++
		}
		if lacking == 0 {
			open.Remove(int(p))
		}
	}
	*going = onward
	return kept
}
