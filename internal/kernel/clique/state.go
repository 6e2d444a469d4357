package clique

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// graph is a symmetric list, with its vertices cut into the parts that every
// template holds whole or not at all.
type graph struct {
	*pc.List
	part    []uint8
	size    []int32   // by part
	reach   []int32   // by part, a bound on the size of an adjustment
	outside [][]uint8 // by class, the parts that the template lacks
}

// ownMisses is how many times a member of the clique counts as missing itself.
// That keeps members apart from the vertices that miss none or one.
const ownMisses = 2

func newGraph(l *pc.List) *graph {
	part, lowest := l.Parts()
	g := &graph{List: l, part: part, size: make([]int32, len(lowest)), reach: make([]int32, len(lowest))}
	listed := make([]int32, l.Order())
	var scratch []int32
	for u := range listed {
		for _, v := range l.Row(u, &scratch) {
			listed[v]++
		}
	}
	for v, p := range part {
		g.size[p]++
		g.reach[p] = max(g.reach[p], listed[v]+ownMisses)
	}
	for _, t := range l.Templates() {
		var outside []uint8
		for p, v := range lowest {
			if !t.Bits.Has(v) {
				outside = append(outside, uint8(p))
			}
		}
		g.outside = append(g.outside, outside)
	}
	return g
}

// state is a clique, with every vertex filed by how many members it misses: is
// not joined to. A vertex that misses none can be added, and one that misses one
// can be swapped in.
//
// That count is a base for the vertex's part, from the members' templates, and an
// adjustment from their stored entries. A change of one member thus costs its
// stored row, whatever its degree.
type state struct {
	*graph
	in       bitset.Set
	len      int
	parts    []partState
	slots    []slot  // by vertex
	memberAt []int32 // by member, its place in its part's members

	work int64 // counts entries read, and so measures time the same on any machine
	row  []int32
}

type partState struct {
	base    int32   // a vertex misses base + its bucket
	order   []int32 // the part's vertices, by bucket
	start   []int32 // where each bucket starts in order
	members []int32
}

// slot is where a vertex is filed. Its bucket is its adjustment plus the reach.
type slot struct{ bucket, place int32 }

func newState(g *graph) state {
	n := g.Order()
	s := state{graph: g, in: bitset.New(n), parts: make([]partState, len(g.size)), slots: make([]slot, n), memberAt: make([]int32, n)}
	for p, reach := range g.reach {
		s.parts[p] = partState{base: -reach, order: make([]int32, 0, g.size[p]), start: make([]int32, 2*reach+2)}
		for b := reach + 1; b < 2*reach+2; b++ {
			s.parts[p].start[b] = g.size[p]
		}
	}
	for v, p := range g.part {
		s.slots[v] = slot{g.reach[p], int32(len(s.parts[p].order))}
		s.parts[p].order = append(s.parts[p].order, int32(v))
	}
	return s
}

func (s *state) misses(v int32) int32 { return s.parts[s.part[v]].base + s.slots[v].bucket }

// missing returns the vertices of the part that miss exactly count members.
func (p *partState) missing(count int32) []int32 {
	bucket := int(count - p.base)
	if bucket < 0 || bucket+1 >= len(p.start) {
		return nil
	}
	return p.order[p.start[bucket]:p.start[bucket+1]]
}

// flip drops the member v, or adds v, which misses no member.
func (s *state) flip(v int32) {
	p, sign := &s.parts[s.part[v]], int32(1)
	if s.in.Flip(int(v)); s.in.Has(int(v)) {
		s.memberAt[v], p.members = int32(len(p.members)), append(p.members, v)
	} else {
		last := p.members[len(p.members)-1]
		p.members[s.memberAt[v]], s.memberAt[last] = last, s.memberAt[v]
		p.members, sign = p.members[:len(p.members)-1], -1
	}
	s.len += int(sign)

	for _, outside := range s.outside[s.Class(int(v))] {
		s.parts[outside].base += sign
	}
	template, row := s.Template(int(v)).Bits, s.Row(int(v), &s.row)
	for _, u := range row {
		s.shift(u, template.Has(int(u)) == (sign > 0))
	}
	for range ownMisses - 1 + template.Bit(int(v)) {
		s.shift(v, sign > 0)
	}
	s.work += int64(len(row)) + flipWork
}

// flipWork is what a flip costs besides its row, in entries.
const flipWork = 12

// shift moves v to the next bucket up or down, by a swap with the vertex at that
// end of its own.
func (s *state) shift(v int32, up bool) {
	p, at := &s.parts[s.part[v]], &s.slots[v]
	var end int32
	if up {
		at.bucket++
		p.start[at.bucket]--
		end = p.start[at.bucket]
	} else {
		end = p.start[at.bucket]
		p.start[at.bucket]++
		at.bucket--
	}
	other := p.order[end]
	p.order[at.place], s.slots[other].place = other, at.place
	p.order[end], at.place = v, end
}

// appendMissed appends the members that v, which is not one, is not joined to.
// Each member that it looks at is one of those, or is listed by v.
func (s *state) appendMissed(dst []int32, v int32) []int32 {
	template, row := s.Template(int(v)).Bits, s.Row(int(v), &s.row)
	for _, u := range row {
		if s.in.Has(int(u)) && template.Has(int(u)) {
			dst = append(dst, u)
		}
	}
	for _, outside := range s.outside[s.Class(int(v))] {
		for _, u := range s.parts[outside].members {
			if !s.Lists(int(v), int(u)) {
				dst = append(dst, u)
			}
		}
	}
	s.work += int64(len(row)) / 4
	return dst
}
