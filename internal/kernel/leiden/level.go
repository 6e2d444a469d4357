package leiden

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Level is a weighted graph whose nodes are disjoint sets of a list's vertices. It
// is immutable.
//
// Its weights are the graph's divided by scale, which makes the usual one a power
// of two. The sums in which entries cancel templates are then exact.
type Level struct {
	n            int
	sides        []*side // the arcs out and, unless they are the same, the arcs in
	total, scale float64
}

// side is a matrix of weights. The weight from one node to another is what is
// listed, plus what the templates give between their censuses.
type side struct {
	// The rows that are listed, without their diagonal. At the lowest level they are
	// base's exceptions, and the entries of usual, each worth unit.
	base        *weights.Graph
	usual       *pc.List
	unit, scale float64

	// At higher levels they are these, each in ascending order.
	start  []int
	to     []int32
	weight []float64

	diagonal []float64
	out, in  []float64 // the sums of the rows and of the columns

	classes, parts censuses
	covers         [][]float64 // by class and part, the weight that a template gives
}

// Loop is a weight from a vertex to itself.
type Loop struct {
	Vertex int
	Weight float64
	Degree float64 // what it adds to the weight of the arcs out, and of those in
}

// NewLevel returns the level whose nodes are g's vertices, in O(n+m̃+w̃) time. The
// weights must be finite, and not negative.
func NewLevel(g *weights.Graph, loops []Loop) *Level {
	scale, unit := 1.0, 0.0
	if g.Usual > 0 && g.UsualArcs().Size() > 0 {
		fraction, exponent := math.Frexp(g.Usual)
		scale, unit = 2*fraction, math.Ldexp(1, exponent-1)
	}
	level := &Level{n: g.List.Order(), scale: scale, sides: []*side{newSide(g, loops, unit, scale)}}
	if t := g.Transpose(); t != g {
		level.sides = append(level.sides, newSide(t, loops, unit, scale))
	}
	for i, s := range level.sides {
		s.in = level.sides[len(level.sides)-1-i].out
	}
	for _, w := range level.sides[0].out {
		level.total += w
	}
	return level
}

func newSide(g *weights.Graph, loops []Loop, unit, scale float64) *side {
	l, n := g.UsualArcs(), g.List.Order()
	s := &side{base: g, usual: l, unit: unit, scale: scale, diagonal: make([]float64, n), out: make([]float64, n)}
	var scratch []int32
	for u := range n {
		s.out[u] = unit * float64(l.Degree(u))
		_, exceptions := g.Row(u, &scratch)
		for _, w := range exceptions {
			s.out[u] += w / scale
		}
		// A long row is read whole, so its template plays no part.
		templated := l.Template(u).Len > 0 && !l.Long(u)
		if s.classes.single(uint8(l.Class(u)), templated); templated {
			s.diagonal[u] = -unit * float64(l.Template(u).Bits.Bit(u))
		}
	}
	for _, loop := range loops {
		s.diagonal[loop.Vertex] += loop.Weight / scale
		s.out[loop.Vertex] += loop.Degree / scale
	}

	part, lowest := l.Parts()
	for _, p := range part {
		s.parts.single(p, s.templated())
	}
	for _, t := range l.Templates() {
		covers := make([]float64, len(lowest))
		for p, v := range lowest {
			covers[p] = unit * float64(t.Bits.Bit(v))
		}
		s.covers = append(s.covers, covers)
	}
	return s
}

func (s *side) templated() bool { return len(s.classes.shares) > 0 }

func (s *side) row(u int32) (to []int32, weight []float64) {
	return s.to[s.start[u]:s.start[u+1]], s.weight[s.start[u]:s.start[u+1]]
}

// between returns the weight that the templates give from one set to another.
func (s *side) between(classes, parts census) float64 {
	var w float64
	for _, class := range classes {
		w += float64(class.count) * parts.dot(s.covers[class.kind])
	}
	return w
}

// Weight returns the weight of the arcs from u to v, of which there must be some,
// or within u if the two are one.
func (g *Level) Weight(u, v int) float64 {
	if len(g.sides) == 1 && v < u {
		u, v = v, u // the two sums may round differently
	}
	s := g.sides[0]
	w := s.between(s.classes.of(int32(u)), s.parts.of(int32(v)))
	switch {
	case u == v:
		w += s.diagonal[u]
	case s.base != nil:
		return s.base.Weight(u, v)
	default:
		to, weight := s.row(int32(u))
		if i, listed := slices.BinarySearch(to, int32(v)); listed {
			w += weight[i]
		}
	}
	return max(w, 0) * g.scale
}

// Merge returns the level whose nodes are the blocks of p, in time linear in g's
// nodes and entries.
func (g *Level) Merge(p Partition) *Level {
	blocks, links := p.Members(), newTally(g, p.Block)
	links.focus(pc.Ascending(g.n), p.sizes())
	merged := &Level{n: p.Blocks, total: g.total, scale: g.scale}
	for _, s := range g.sides {
		merged.sides = append(merged.sides, s.merge(blocks, links))
	}
	return merged
}

func (s *side) merge(blocks [][]int32, links *tally) *side {
	n := len(blocks)
	m := &side{
		start: make([]int, 1, n+1), diagonal: make([]float64, n), out: make([]float64, n), in: make([]float64, n),
		classes: s.classes.merge(blocks), parts: s.parts.merge(blocks), covers: s.covers,
	}
	var sorter pc.Sorter
	for b, members := range blocks {
		for _, u := range members {
			links.add(s, u)
			m.diagonal[b] += s.diagonal[u]
			m.out[b] += s.out[u]
			m.in[b] += s.in[u]
		}
		m.diagonal[b] += links.weight[b]
		links.weight[b] = 0
		sorter.Sort(links.touched)
		for _, to := range links.touched {
			if w := links.weight[to]; w != 0 {
				m.to, m.weight, links.weight[to] = append(m.to, to), append(m.weight, w), 0
			}
		}
		links.clear()
		m.start = append(m.start, len(m.to))
	}
	return m
}
