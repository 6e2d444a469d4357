package leiden

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Loop is a weight from a vertex to itself.
type Loop struct {
	Vertex int
	Weight float64
	Degree float64 // what it adds to the weight of the arcs out, and of those in
}

// OfList returns the level whose nodes are g's vertices, in O(n+m̃+w̃) time. The
// weights must be finite, and not negative.
func OfList(g *weights.Graph, loops []Loop) *Level {
	n, scale, unit := g.List.Order(), 1.0, 0.0
	if g.Usual > 0 && g.HasUsual() {
		fraction, exponent := math.Frexp(g.Usual)
		scale, unit = 2*fraction, math.Ldexp(1, exponent-1)
	}
	level := &Level{n: n, scale: scale, diagonal: make([]float64, n), plan: planForList(g), base: g}
	l := &list{n: n}
	for _, g := range slices.Compact([]*weights.Graph{g, g.Transpose()}) {
		m := &matrix{base: g, usual: g.UsualArcs(), unit: unit, factor: 1 / scale}
		s := m.side()
		for _, loop := range loops {
			s.out[loop.Vertex] += loop.Degree / scale
		}
		l.matrices, level.sides = append(l.matrices, m), append(level.sides, s)
	}
	for u := range n {
		if usual := g.UsualArcs(); templated(usual, u) {
			level.diagonal[u] = -unit * float64(usual.Template(u).Bits.Bit(u))
		}
	}
	for _, loop := range loops {
		level.diagonal[loop.Vertex] += loop.Weight / scale
	}
	return level.complete(l)
}

// list is the rows of a pc-list, or of a level that is merged from one.
type list struct {
	n        int
	matrices []*matrix // one for each side
}

// matrix holds the listed weights of one side, without their diagonal.
type matrix struct {
	// At the lowest level they are base's exceptions, and the entries of usual, each worth unit.
	base  *weights.Graph
	usual *pc.List
	unit  float64

	// At higher levels they are these, each row in ascending order.
	start  []int
	to     []int32
	weight []float64

	factor float64 // from what row gives to a weight of the level
}

// entryBytes is the memory of an entry at a higher level.
const entryBytes = 12

// templated reports whether u's template plays a part. A long row is read whole.
func templated(l *pc.List, u int) bool { return l.Template(u).Len > 0 && !l.Long(u) }

// side returns the sums and the censuses of the lowest level.
func (m *matrix) side() *side {
	l := m.usual
	s := &side{out: make([]float64, l.Order())}
	for u := range s.out {
		var exceptions float64
		for _, w := range m.base.Exceptions.Values(u) {
			exceptions += w
		}
		s.out[u] = m.unit*float64(l.Degree(u)) + exceptions*m.factor
		s.classes.single(uint8(l.Class(u)), templated(l, u))
	}
	part, lowest := l.Parts()
	for _, p := range part {
		s.parts.single(p, s.templated())
	}
	for _, t := range l.Templates() {
		covers := make([]float64, len(lowest))
		for p, v := range lowest {
			covers[p] = m.unit * float64(t.Bits.Bit(v))
		}
		s.covers = append(s.covers, covers)
	}
	return s
}

// row returns the entries that have a weight of their own.
func (m *matrix) row(u int32, scratch *[]int32) (to []int32, weight []float64) {
	if m.base != nil {
		return m.base.Row(int(u), scratch)
	}
	return m.to[m.start[u]:m.start[u+1]], m.weight[m.start[u]:m.start[u+1]]
}

// entries returns the most that reading row u can touch.
func (m *matrix) entries(u int32) int {
	switch {
	case m.base == nil:
		return m.start[u+1] - m.start[u]
	case m.usual.Long(int(u)):
		return len(m.base.Exceptions.Values(int(u))) + m.usual.Degree(int(u))
	}
	return len(m.base.Exceptions.Values(int(u))) + m.usual.RowLen(int(u))
}

func (l *list) reader(t *tally) reader { return newListReader(l, t) }

func (l *list) weight(u, v int32) float64 {
	to, weight := l.matrices[0].row(u, nil)
	if i, listed := slices.BinarySearch(to, v); listed {
		return weight[i]
	}
	return 0
}

func (l *list) within(sets [][]int32, run *parallel.Run) []float64 {
	const outside, inside = 0, 1
	r, within := newListReader(l, newTally(make([]int32, l.n), run)), make([]float64, len(sets))
	for i, members := range sets {
		for _, u := range members {
			r.label[u] = inside
		}
		r.focus(members, false)
		for _, u := range members {
			r.addRow(l.matrices[0], u)
		}
		within[i] = r.weight[inside]
		r.clear()
		r.focus(nil, false)
		for _, u := range members {
			r.label[u] = outside
		}
	}
	return within
}

func (l *list) merge(p Partition, room int64, run *parallel.Run) (rows, []float64) {
	r, blocks := newListReader(l, newTally(p.Block, run)), p.Members()
	r.focus(pc.Ascending(l.n), false)
	merged, within := &list{p.Blocks, make([]*matrix, len(l.matrices))}, make([]float64, p.Blocks)
	for i, m := range slices.Backward(l.matrices) { // the diagonal goes with the first side
		merged.matrices[i] = m.merge(blocks, r, within, room/entryBytes/int64(len(l.matrices)))
		if merged.matrices[i] == nil {
			return nil, nil
		}
	}
	return merged, within
}

// merge returns the matrix of the blocks, or nil if it has over most entries, and fills in
// the weight within each.
func (m *matrix) merge(blocks [][]int32, r *listReader, within []float64, most int64) *matrix {
	var bound int64
	for _, members := range blocks {
		var entries int64
		for _, u := range members {
			entries += int64(m.entries(u))
		}
		bound += min(entries, int64(len(blocks)-1))
	}
	room := min(bound, most)
	above := &matrix{start: make([]int, 1, len(blocks)+1), to: make([]int32, 0, room), weight: make([]float64, 0, room), factor: 1}
	var sorter pc.Sorter
	for b, members := range blocks {
		for _, u := range members {
			r.addRow(m, u)
		}
		within[b], r.weight[b] = r.weight[b], 0
		sorter.Sort(r.touched)
		for _, to := range r.touched {
			if r.weight[to] == 0 {
				continue
			}
			if int64(len(above.to)) == most {
				return nil
			}
			above.to, above.weight = append(above.to, to), append(above.weight, r.weight[to])
			r.weight[to] = 0
		}
		r.clear()
		above.start = append(above.start, len(above.to))
	}
	return above
}
