package allpairs

import (
	"math"
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// The guide tests arcs in float32, on distances scaled so that the greatest is about
// 2^topExponent. slack and tiny are several times what it can lose to rounding and to
// underflow, and far more than the table and a search can differ by.
const (
	topExponent = 100
	slack       = 0x1p-21
	tiny        = 0x1p-120
)

// useful is the exceptions that may lie on a shortest path. One that is heavier than
// the distance between its ends does not, unless the excess is lost in the rounding of
// a longer path. If the weights are not distances in a space, there may be few.
type useful struct {
	to     [][]int32
	weight [][]float64
	scale  float64
}

func newUseful(g *weights.Graph, table [][]float64, run *parallel.Run) *useful {
	n := len(table)
	farthest := make([]float64, n)
	_ = run.For(n, func(_, u int) {
		var most float64
		for _, d := range table[u] {
			if d > most && d <= math.MaxFloat64 {
				most = d
			}
		}
		farthest[u] = most
	})
	diameter := slices.Max(farthest)
	_, exponent := math.Frexp(diameter)
	s := &useful{
		to: make([][]int32, n), weight: make([][]float64, n),
		scale: min(math.Ldexp(1, topExponent-exponent), math.MaxFloat64),
	}
	_ = run.For(n, func(_, u int) {
		to, weight := g.Row(u, new([]int32))
		useless := func(i int) bool { return weight[i] > table[u][to[i]]+slack*diameter }
		count := len(to)
		for i := range to {
			if useless(i) {
				count--
			}
		}
		s.to[u], s.weight[u] = to, weight
		if count > len(to)/2 {
			return // a copy would not be worth its memory
		}
		s.to[u], s.weight[u] = make([]int32, 0, count), make([]float64, 0, count)
		for i, v := range to {
			if !useless(i) {
				s.to[u], s.weight[u] = append(s.to[u], v), append(s.weight[u], weight[i])
			}
		}
	})
	return s
}

// lanes is the number of sources that share a pass over the arcs.
const lanes = 32

// budget is the most arcs on a shortlist, for each vertex. Where more nearly tie, a search
// that reads all arcs is not much slower, and the lists would take much memory.
const budget = 16

type line [lanes]float32

// guide makes the shortlists of several sources in one pass over the useful arcs. An
// arc is listed if the table has its head about as far as its tail plus its weight.
type guide struct {
	*useful
	sources []int32
	dist    []line // by vertex; NaN, which fails every test, where there is no path
	hits    []hit

	// The shortlist of vertex u in a lane is arcs[lane][start[lane][u]:start[lane][u+1]].
	arcs  [lanes][]weights.Arc
	start [lanes][]int32
}

func newGuide(s *useful) *guide {
	n := len(s.to)
	g := &guide{useful: s, dist: make([]line, n), hits: make([]hit, n)}
	for lane := range g.start {
		g.start[lane] = make([]int32, n+1)
	}
	return g
}

// prepare makes the shortlists of up to lanes sources.
func (g *guide) prepare(run *parallel.Run, table [][]float64, sources []int32) {
	g.sources = sources
	var rows [lanes][]float64
	for lane := range rows {
		rows[lane], g.arcs[lane] = table[sources[min(lane, len(sources)-1)]], g.arcs[lane][:0]
	}
	for v := range g.dist {
		for lane := range rows {
			g.dist[v][lane] = float32(math.NaN())
			if d := rows[lane][v]; d <= math.MaxFloat64 {
				g.dist[v][lane] = float32(d * g.scale)
			}
		}
	}
	open := uint32(1<<len(sources) - 1) // the lanes that are within the budget
	for u, to := range g.to {
		if open == 0 || run.Err() != nil {
			to = nil
		}
		tail := g.dist[u]
		for lane, d := range tail {
			tail[lane] = d*(1-slack) - tiny
		}
		weight := g.weight[u]
		for _, h := range g.hits[:screen(g.hits, &tail, to, weight, g.scale*(1-slack), g.dist)] {
			for mask := h.mask & open; mask != 0; mask &= mask - 1 {
				lane := bits.TrailingZeros32(mask)
				g.arcs[lane] = append(g.arcs[lane], weights.Arc{U: int32(u), V: to[h.index], W: weight[h.index]})
			}
		}
		for lane := range g.arcs {
			g.start[lane][u+1] = int32(len(g.arcs[lane]))
			if len(g.arcs[lane]) > budget*len(g.to) {
				open &^= 1 << lane
			}
		}
	}
}

// shortlist returns that of one of the prepared sources, or nil if it is over the budget.
func (g *guide) shortlist(source int32) func(u int32) []weights.Arc {
	lane := slices.Index(g.sources, source)
	arcs, start := g.arcs[lane], g.start[lane]
	if len(arcs) > budget*len(g.to) {
		return nil
	}
	return func(u int32) []weights.Arc { return arcs[start[u]:start[u+1]] }
}

// hit says that the arc at an index of a row passes a test in the lanes of a mask.
type hit struct{ index, mask uint32 }

// screenGo writes a hit for each arc i and the lanes in which tail + scale×weight[i] is
// at most dist[to[i]], if there are any. It returns their number.
func screenGo(hits []hit, tail *line, to []int32, weight []float64, scale float64, dist []line) (count int) {
	for i, v := range to {
		w, mask := float32(scale*weight[i]), uint32(0)
		for lane, d := range &dist[v] {
			if tail[lane]+w <= d {
				mask |= 1 << lane
			}
		}
		if mask != 0 {
			hits[count] = hit{uint32(i), mask}
			count++
		}
	}
	return count
}
