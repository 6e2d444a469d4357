package derive

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// cloud is the points of a table, in panels of one band.
type cloud struct {
	dims   int
	order  []int32 // the row of each point; nil if they are in the table's order
	panels []panel
}

// panel is up to 64 points.
type panel struct {
	coordinates []lane    // by dimension
	valid       uint64    // the points that stand for a valid row
	low, high   []float32 // the box around those
	radius      float64   // at least their distance from the origin
}

// lane holds a number for each point of a panel.
type lane [bandRows]float32

// newCloud places the rows of t. If gather is set, near points share a panel.
func newCloud(t table, s space, gather bool) *cloud {
	c := &cloud{dims: s.dims, panels: make([]panel, bitset.Words(t.n))}
	if gather {
		points := make([]float32, t.n*s.dims)
		for u := range t.valid.All() {
			s.place(u, points[u*s.dims:][:s.dims])
		}
		c.order = bitset.Full(t.n).Append(make([]int32, 0, t.n))
		bisect(c.order, points, s.dims, make([]uint64, t.n))
	}
	point := make([]float32, s.dims)
	for i := range c.panels {
		p := &c.panels[i]
		p.coordinates = make([]lane, s.dims)
		p.low, p.high = slices.Repeat([]float32{math.MaxFloat32}, s.dims), slices.Repeat([]float32{-math.MaxFloat32}, s.dims)
		for at, end := band(i, t.n); at < end; at++ {
			if !t.valid.Has(c.row(at)) {
				continue
			}
			s.place(c.row(at), point)
			var square float64
			for k, x := range point {
				p.coordinates[k][at%bandRows] = x
				p.low[k], p.high[k] = min(p.low[k], x), max(p.high[k], x)
				square += float64(x) * float64(x)
			}
			p.valid |= 1 << (at % bandRows)
			p.radius = max(p.radius, math.Sqrt(square))
		}
	}
	return c
}

// row returns the row of the table that a point stands for.
func (c *cloud) row(point int) int {
	if c.order == nil {
		return point
	}
	return int(c.order[point])
}

// bisect puts rows in the order of a k-d tree whose leaves are bands: it halves
// them across their widest dimension, and so each half.
func bisect(rows []int32, points []float32, dims int, keys []uint64) {
	if len(rows) <= bandRows {
		return
	}
	var across int
	var from, width float32
	for k := range dims {
		low, high := float32(math.MaxFloat32), float32(-math.MaxFloat32)
		for _, u := range rows {
			low, high = min(low, points[int(u)*dims+k]), max(high, points[int(u)*dims+k])
		}
		if high-low >= width {
			across, from, width = k, low, high-low
		}
	}
	keys = keys[:len(rows)]
	for i, u := range rows { // the bits of positive numbers sort as they do
		keys[i] = uint64(math.Float32bits(points[int(u)*dims+across]-from))<<32 | uint64(u)
	}
	slices.Sort(keys)
	for i, key := range keys {
		rows[i] = int32(key)
	}
	half := bitset.Words(len(rows)) / 2 * bandRows
	bisect(rows[:half], points, dims, keys)
	bisect(rows[half:], points, dims, keys)
}

// apart reports whether the boxes of p and q are farther apart than distance.
func (p *panel) apart(q *panel, distance float64) bool {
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
