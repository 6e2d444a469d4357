package derive

import (
	"math"
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

const (
	// gatheredDims is the most dimensions in which boxes are likely to rule out
	// enough tiles to pay for reordering the rows.
	gatheredDims = 8

	// stretchDims is how many dimensions are placed or compared at a time: two
	// panels' worth stays in the cache, and a cancel is seen in between.
	stretchDims = 512
)

// cloud is the comparer of every measure that is a distance between points. Those
// are compared in float32, and a pair that is too near an end of the bound for that
// to be sure is measured again in float64. A tile is skipped if the boxes around its
// points are too far apart.
type cloud struct {
	run      *parallel.Run
	table    *Rows
	space    space
	bound    Bound
	hamming  bool
	spans    []span  // one for each range of the bound
	farthest float64 // the greatest distance in any of them

	// A distance d between points p and q is computed to within
	// d·growth + (|p|+|q|)·shift + floor.
	growth, shift, floor float64
}

// span is a range of the bound as distances, with the slack of the measure added
// and taken away.
type span struct{ outer, inner Bound }

// points is the rows of a panel in a cloud.
type points struct {
	coordinates []lane    // by dimension
	low, high   []float32 // the box around the valid ones
	radius      float64   // at least their distance from the origin
}

// lane holds a number for each point of a panel.
type lane [bandRows]float32

func newCloud(run *parallel.Run, t *Rows, b Bound) *cloud {
	s := newSpace(run, t)
	c := &cloud{run: run, table: t, space: s, bound: b, hamming: t.measure == Hamming}
	// Each is about twice what rounding to float32 can do: to the steps of a sum,
	// to the coordinates, and to squares that underflow.
	c.growth, c.shift, c.floor = math.Expm1(0x1p-24*float64(s.dims+8)), 0x1p-23, 0x1p-62*math.Sqrt(float64(s.dims))

	for _, w := range b.ranges() {
		if c.hamming { // no count is near a half
			w.Min, w.Max = math.Ceil(w.Min)-0.5, math.Floor(w.Max)+0.5
		}
		low, high, slack := w.Min, w.Max, s.slack
		if !t.measure.IsLength() { // the distance falls as the weight grows
			low, high, slack = high, low, -slack
		}
		c.spans = append(c.spans, span{
			outer: Bound{Min: s.distance(low - slack), Max: s.distance(high + slack)},
			inner: Bound{Min: s.distance(low), Max: s.distance(high)},
		})
		c.farthest = max(c.farthest, s.distance(high+slack))
	}
	return c
}

func (c *cloud) weigher() func(u, v int) float64 { return c.space.weight }

// order makes near points share a panel.
func (c *cloud) order() []int32 {
	n, dims := c.table.Len(), c.space.dims
	if c.hamming || dims > gatheredDims {
		return nil
	}
	tree := kdTree{run: c.run, dims: dims, points: make([]float32, n*dims), keys: make([]uint64, n)}
	for u := range c.table.each(c.run) {
		c.space.place(u, 0, tree.points[u*dims:][:dims])
	}
	order := pc.Ascending(n)
	tree.arrange(order)
	return order
}

func (c *cloud) place(p *panel) {
	dims := c.space.dims
	p.coordinates = make([]lane, dims)
	p.low, p.high = slices.Repeat([]float32{math.MaxFloat32}, dims), slices.Repeat([]float32{-math.MaxFloat32}, dims)
	var squares [bandRows]float64
	room := make([]float32, min(dims, stretchDims))
	for first := 0; first < dims && !cancelled(c.run); first += stretchDims {
		point := room[:min(dims-first, stretchDims)]
		lanes, low, high := p.coordinates[first:], p.low[first:], p.high[first:]
		for r, u := range p.rows {
			if !c.table.valid(int(u)) {
				continue
			}
			c.space.place(int(u), first, point)
			for k, x := range point {
				lanes[k][r] = x
				low[k], high[k] = min(low[k], x), max(high[k], x)
				squares[r] += float64(x) * float64(x)
			}
		}
	}
	p.radius = math.Sqrt(slices.Max(squares[:]))
}

func (c *cloud) tile(p, q *panel, block *bitset.Block, scratch *[2]grid) bool {
	var margin float64
	if !c.hamming {
		margin = (p.radius+q.radius)*c.shift + c.floor
		if p.apart(&q.points, c.farthest*(1+c.growth)+margin) {
			return false
		}
	}
	squares := c.squares(p.coordinates, q.coordinates, scratch)

	// moved returns the square of a distance, moved as far up or down as it can err.
	moved := func(distance, sign float64) float32 {
		distance = (distance + sign*margin) * (1 + sign*min(c.growth, 0.999))
		return float32(math.Copysign(min(distance*distance, math.MaxFloat32), distance))
	}
	var possible bitset.Block
	*block = bitset.Block{}
	for _, s := range c.spans {
		squares.within(&possible, moved(s.outer.Min, -1), moved(s.outer.Max, +1))
		squares.within(block, moved(s.inner.Min, +1), moved(s.inner.Max, -1))
	}
	for r := range block {
		pairs := p.pairs(r, q)
		block[r] &= pairs
		for unsure := possible[r] & pairs &^ block[r]; unsure != 0 && !cancelled(c.run); unsure &= unsure - 1 {
			column := bits.TrailingZeros64(unsure)
			if c.joins(int(p.rows[r]), int(q.rows[column])) {
				block[r] |= 1 << column
			}
		}
	}
	return true
}

// squares is [grid.compare] in stretches. The result is part of scratch.
func (c *cloud) squares(a, b []lane, scratch *[2]grid) *grid {
	sum, part := &scratch[0], &scratch[1]
	sum.compare(a[:min(len(a), stretchDims)], b, c.hamming)
	for k := stretchDims; k < len(a) && !cancelled(c.run); k += stretchDims {
		part.compare(a[k:min(len(a), k+stretchDims)], b[k:], c.hamming)
		for r := range sum {
			for column, x := range &part[r] {
				sum[r][column] += x
			}
		}
	}
	return sum
}

// joins measures two rows in float64.
func (c *cloud) joins(u, v int) bool {
	w, slack := c.space.weight(u, v), c.space.slack
	if c.space.allowance != nil {
		slack = c.space.allowance(u, v, w)
	}
	return c.bound.admitsNear(w, slack)
}

// apart reports whether the boxes of p and q are farther apart than distance.
func (p *points) apart(q *points, distance float64) bool {
	var square float64
	for k := range p.low {
		if gap := float64(p.low[k]) - float64(q.high[k]); gap > 0 {
			square += gap * gap
		} else if gap := float64(q.low[k]) - float64(p.high[k]); gap > 0 {
			square += gap * gap
		}
	}
	return square > distance*distance
}
