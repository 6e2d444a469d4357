package matching

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// layers is a [pc.Unvisited] whose vertices lie in numbered layers, and which
// hands out the neighbours of a vertex in one layer, at the same cost.
//
// Its user fills in open and layer, and calls index. After that, vertices may be
// removed from open but not added.
type layers struct {
	list  *pc.List
	open  bitset.Set
	layer []int32 // by vertex; read only where open

	// These are needed only if a template has members.
	order []int32       // the vertices by layer, ascending in each
	end   []int32       // by layer, where it ends in order
	live  []bitset.Tree // by class, the places in order of the template's members
}

// cursor is the place at which a search of row u resumes. The zero values of
// its other fields mean the start.
type cursor struct {
	u     int32
	read  int32 // entries of a sorted row, or words of a bitset row, behind it
	place int32 // in order
}

func newLayers(l *pc.List) layers {
	n := l.Order()
	s := layers{list: l, open: bitset.New(n), layer: make([]int32, n), live: make([]bitset.Tree, len(l.Templates()))}
	for c, t := range l.Templates() {
		if t.Len > 0 {
			s.live[c] = bitset.NewTree(n)
		}
	}
	if !l.Plain() {
		s.order = make([]int32, n)
	}
	return s
}

// index prepares searches of the layers 0..count-1, in O(n) time.
func (s *layers) index(count int32) {
	if s.order == nil {
		return
	}
	s.end = make([]int32, count+1)
	for v := range s.open.All() {
		s.end[s.layer[v]+1]++
	}
	for k := range count {
		s.end[k+1] += s.end[k]
	}
	for v := range s.open.All() {
		s.order[s.end[s.layer[v]]] = int32(v)
		s.end[s.layer[v]]++
	}
	for c, t := range s.list.Templates() {
		s.live[c].Clear()
		for place, v := range s.order[:s.end[count]] {
			if t.Bits.Has(int(v)) {
				s.live[c].Add(place)
			}
		}
	}
}

// next returns an open neighbour of c.u in the given layer, or None. The caller
// must remove it from open before it asks again.
func (s *layers) next(c *cursor, layer int32) int32 {
	l, u := s.list, int(c.u)
	if row := l.Bits(u); row != nil {
		return s.nextBit(c, layer, row)
	}
	row, live, read := l.Sorted(u), s.live[l.Class(u)], int(c.read)
	for {
		member := s.member(c, layer, live)
		// An entry before that member is open and in the layer only if it is
		// outside the template, and then it is a neighbour.
		for ; read < len(row) && row[read] < member; read++ {
			if v := row[read]; s.open.Has(int(v)) && s.layer[v] == layer {
				c.read = int32(read + 1)
				return v
			}
		}
		switch c.read = int32(read); {
		case int(member) == l.Order():
			return None
		case read < len(row) && row[read] == member:
			read++
		case member != c.u:
			return member
		}
		c.place++
	}
}

// member moves c to the first open member of a template in the layer and returns
// it, or returns n.
func (s *layers) member(c *cursor, layer int32, live bitset.Tree) int32 {
	if live != nil {
		if layer > 0 {
			c.place = max(c.place, s.end[layer-1])
		}
		for place := live.Next(int(c.place)); place >= 0 && place < int(s.end[layer]); place = live.Next(place) {
			if v := s.order[place]; s.open.Has(int(v)) {
				c.place = int32(place)
				return v
			}
			live.Remove(place)
		}
	}
	return int32(s.list.Order())
}

func (s *layers) nextBit(c *cursor, layer int32, row bitset.Set) int32 {
	template := s.list.Template(int(c.u)).Bits
	for w := int(c.read); w < len(row); w++ {
		for word := s.open[w] & (template[w] ^ row[w]); word != 0; word &= word - 1 {
			if v := int32(w<<6 | bits.TrailingZeros64(word)); s.layer[v] == layer && v != c.u {
				c.read = int32(w)
				return v
			}
		}
	}
	return None
}
