package coloring

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Dsatur colours the remaining vertices greedily. It takes the vertex of greatest
// degree first, and from then on the one that sees the most colours among its
// neighbours. Ties go to the greater degree, and then to the lower vertex. It
// takes O((n+m̃) log n) time and O(n+m̃) memory.
func (c *Coloring) Dsatur() { c.DsaturUntil(func() bool { return false }) }

// DsaturUntil asks stop once in stopEntries entries. After it returns true, it reads
// hasteEntries more at most, which take about a twentieth of a second.
const (
	stopEntries  = 1 << 17
	hasteEntries = 1 << 22
)

// DsaturUntil is Dsatur, but once stop returns true it colours the rest in haste:
// greedily for a while, and then each with a colour of its own. The colours so far must
// have no gaps.
func (c *Coloring) DsaturUntil(stop func() bool) {
	l, n := c.list, c.list.Order()
	if n == 0 {
		return
	}
	first := 0
	for u := range n {
		if l.Degree(u) > l.Degree(first) {
			first = u
		}
	}
	c.Greedy(first)

	s := newSaturation(l, c.colored)
	for u := range c.colored.All() {
		s.spread(u, c.Color(u))
	}
	entries := 0
	for u := s.pop(); u >= 0; u = s.pop() {
		c.Greedy(u)
		s.spread(u, c.Color(u))
		entries += 1 + l.RowLen(u)
		if entries > stopEntries {
			if stop() {
				c.hasten(s.uncolored)
				return
			}
			entries = 0
		}
	}
}

func (c *Coloring) hasten(uncolored bitset.Set) {
	entries, unused := 0, int(slices.Max(c.color))+1
	for u := range uncolored.All() {
		if entries < hasteEntries {
			c.Greedy(u)
			entries += 1 + c.list.RowLen(u)
		} else {
			c.Assign(u, unused)
		}
		unused = max(unused, c.Color(u)+1)
	}
}

// saturation knows which colours each uncoloured vertex sees.
//
// That relation is itself stored as a pc-list would store it. A colour covers a
// part once some vertex of that colour has the part in its template. A vertex
// then sees the colour unless it is an exception; before, it sees the colour
// only if it is one. Each exception comes from an entry of a coloured row, which
// pays for making it and for dropping it.
type saturation struct {
	list      *pc.List
	uncolored bitset.Set
	partOf    []uint8
	lowest    []int
	parts     []part
	listed    []int32
	dropped   []int32
}

type part struct {
	queue   queue // by saturation less covered
	covered int32
	views   []view // by colour, as far as needed

	inside []int32 // the members that the row in hand lists
}

// view is how a part sees a colour.
type view struct {
	covered    bool
	exceptions vertexSet
}

func newSaturation(l *pc.List, colored bitset.Set) *saturation {
	s := &saturation{list: l, uncolored: slices.Clone(colored)}
	s.uncolored.Invert(l.Order())
	s.partOf, s.lowest = l.Parts()
	s.parts = make([]part, len(s.lowest))
	place := make([]int32, l.Order())
	for p := range s.parts {
		s.parts[p].queue.place = place
	}
	for v := range s.uncolored.All() {
		s.parts[s.partOf[v]].queue.push(candidate{degree: int32(l.Degree(v)), vertex: int32(v)})
	}
	return s
}

// pop removes and returns the vertex to colour next, or returns -1.
func (s *saturation) pop() int {
	best := candidate{saturation: -1, vertex: -1}
	for i := range s.parts {
		if p := &s.parts[i]; len(p.queue.heap) > 0 {
			top := p.queue.heap[0]
			if top.saturation += p.covered; top.before(best) {
				best = top
			}
		}
	}
	if best.vertex >= 0 {
		s.parts[s.partOf[best.vertex]].queue.pop()
		s.uncolored.Remove(int(best.vertex))
	}
	return int(best.vertex)
}

// spread shows the colour of u to its uncoloured neighbours.
func (s *saturation) spread(u, color int) {
	s.listed = s.list.AppendStoredIn(s.listed[:0], u, s.uncolored)
	for _, v := range s.listed {
		p := &s.parts[s.partOf[v]]
		p.inside = append(p.inside, v)
	}
	for i, v := range s.lowest {
		p := &s.parts[i]
		if s.list.Template(u).Bits.Has(v) {
			s.showToUnlisted(p, p.view(color))
		} else if len(p.inside) > 0 {
			s.showToListed(p, p.view(color))
		}
		p.inside = p.inside[:0]
	}
}

func (p *part) view(color int) *view {
	if missing := color + 1 - len(p.views); missing > 0 {
		p.views = append(p.views, make([]view, missing)...)
	}
	return &p.views[color]
}

func (w *view) seenBy(v int32) bool { return w.covered != w.exceptions.has(v) }

func (s *saturation) showToListed(p *part, w *view) {
	for _, v := range p.inside {
		if !w.seenBy(v) {
			w.exceptions.flip(v, s.list.Order())
			p.queue.adjust(v, 1)
		}
	}
}

func (s *saturation) showToUnlisted(p *part, w *view) {
	// Only listed vertices can stay blind to the colour.
	n, next := s.list.Order(), view{covered: true}
	for _, v := range p.inside {
		if w.seenBy(v) {
			continue
		}
		next.exceptions.flip(v, n)
		if w.covered {
			w.exceptions.flip(v, n)
		} else {
			p.queue.adjust(v, -1)
		}
	}
	// The old exceptions that are left either see the colour at last, or saw it
	// already and must not count it again now that the whole part does.
	change := int32(1)
	if !w.covered {
		p.covered++
		change = -1
	}
	s.dropped = w.exceptions.appendTo(s.dropped[:0])
	for _, v := range s.dropped {
		if s.uncolored.Has(int(v)) {
			p.queue.adjust(v, change)
		}
	}
	*w = next
}
