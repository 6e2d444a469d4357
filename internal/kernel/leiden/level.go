package leiden

import (
	"context"
	"math"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Level is a weighted graph whose nodes are disjoint sets of a graph's vertices. It
// is immutable. The weight from one node to another is what the rows give, plus what
// the templates give between their censuses.
//
// Its weights are the graph's divided by scale, which makes the usual one a power
// of two. The sums in which entries cancel templates are then exact.
type Level struct {
	n            int
	rows         rows
	sides        []*side   // the arcs out and, unless they are the same, the arcs in
	diagonal     []float64 // what the rows and the templates leave out within each node
	total, scale float64

	// These are set only at the lowest level.
	plan plan
	base *weights.Graph // nil for a table
}

// side sums the arcs of one direction.
type side struct {
	out, in []float64 // the sums of the rows and of the columns

	classes, parts censuses
	covers         [][]float64 // by class and part, the weight that a template gives
}

// complete gives the lowest level its rows and its remaining sums, and returns it.
func (g *Level) complete(r rows) *Level {
	g.rows = r
	g.pairSides()
	for _, w := range g.sides[0].out {
		g.total += w
	}
	return g
}

// pairSides makes the columns of each side the rows of the other, or its own.
func (g *Level) pairSides() {
	for i, s := range g.sides {
		s.in = g.sides[len(g.sides)-1-i].out
	}
}

func (s *side) templated() bool { return len(s.classes.shares) > 0 }

// between returns the weight that the templates give within or between sets of nodes.
func (s *side) between(from, to []int32) float64 {
	var w float64
	parts := s.parts.sum(nil, to)
	for _, class := range s.classes.sum(nil, from) {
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
	w := g.sides[0].between([]int32{int32(u)}, []int32{int32(v)})
	switch {
	case u == v:
		w += g.diagonal[u]
	case g.base != nil:
		return g.base.Weight(u, v)
	default:
		w += g.rows.(pairs).weight(int32(u), int32(v))
	}
	return max(w, 0) * g.scale
}

// unending returns a run for work that cannot be cancelled.
func unending() *parallel.Run { return parallel.Start(context.Background(), 1, 0, nil) }

// Merge returns the level whose nodes are the blocks of p, in time linear in g's
// nodes and entries.
func (g *Level) Merge(p Partition) *Level { return g.merge(p, math.MaxInt64, unending()) }

// merge is Merge with rows of at most room bytes, beyond O(n). If run is cancelled, the
// level is of no use.
func (g *Level) merge(p Partition, room int64, run *parallel.Run) *Level {
	merged := &Level{n: p.Blocks, total: g.total, scale: g.scale, diagonal: p.sums(g.diagonal)}
	rows, within := g.rows.merge(p, room, run)
	if rows == nil {
		rows = newBundle(g.rows, p)
	}
	merged.rows = rows
	for b, w := range within {
		merged.diagonal[b] += w
	}
	for _, s := range g.sides {
		merged.sides = append(merged.sides, &side{out: p.sums(s.out), classes: s.classes.merge(p), parts: s.parts.merge(p), covers: s.covers})
	}
	merged.pairSides()
	return merged
}

// Modularity returns the sum over the given sets of distinct nodes of their share of the
// weight, less resolution times the share that chance would give them. The sets may
// overlap, and need not hold every node. It takes time linear in n and in the members'
// entries. If g has no weight, the result is NaN.
func (g *Level) Modularity(communities [][]int32, resolution float64) float64 {
	return g.modularity(communities, resolution, unending())
}

func (g *Level) modularity(communities [][]int32, resolution float64, run *parallel.Run) float64 {
	s := g.sides[0]
	var q float64
	for i, within := range g.rows.within(communities, run) {
		members := communities[i]
		var out, in float64
		for _, u := range members {
			within, out, in = within+g.diagonal[u], out+s.out[u], in+s.in[u]
		}
		q += within + s.between(members, members) - resolution*out*(in/g.total)
	}
	return q / g.total
}
