package derive

import (
	"math"
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// gatheredDims is the most dimensions in which boxes are likely to rule out
// enough tiles to pay for reordering the rows.
const gatheredDims = 8

// Relate returns the minimum out-switched list that joins two rows of a table if
// their measure is within b. Each row has that many columns. A row that fails
// [Measure.CheckRow] has no edges. A measure that only rounding parts from an end
// of b counts as on it.
//
// Each measure is a distance between points. Those are compared in float32, a
// tile of 64×64 pairs at a time, and a pair that is too near an end of b for that
// to be sure is measured again in float64. So the result does not depend on the
// instruction set. A tile is skipped if the boxes around its points are too far
// apart.
func (c Control) Relate(rows [][]float64, columns int, m Measure, b Bound) (*pc.List, error) {
	if err := m.CheckWidth(columns); err != nil {
		return nil, err
	}
	r := newRelation(rows, columns, m, b)
	return c.fromTiles(r.n, r.cloud.order, func() tiler {
		squares := new(grid)
		return func(i, j int, block *bitset.Block) bool { return r.tile(i, j, block, squares) }
	})
}

// relation is a table, ready to be compared.
type relation struct {
	n        int
	space    space
	cloud    *cloud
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

func newRelation(rows [][]float64, columns int, m Measure, b Bound) *relation {
	t := table{rows: rows, n: len(rows), cols: columns, valid: bitset.New(len(rows))}
	for u := range t.n {
		if m.CheckRow(t.rows[u]) == nil {
			t.valid.Add(u)
		}
	}
	s := newSpace(t, m)
	r := &relation{n: t.n, space: s, bound: b, hamming: m == Hamming}
	r.cloud = newCloud(t, s, !r.hamming && s.dims <= gatheredDims)
	// Each is about twice what rounding to float32 can do: to the steps of a sum,
	// to the coordinates, and to squares that underflow.
	r.growth, r.shift, r.floor = math.Expm1(0x1p-24*float64(s.dims+8)), 0x1p-23, 0x1p-62*math.Sqrt(float64(s.dims))

	for _, w := range b.ranges() {
		if r.hamming { // no count is near a half
			w.Min, w.Max = math.Ceil(w.Min)-0.5, math.Floor(w.Max)+0.5
		}
		low, high, slack := w.Min, w.Max, s.slack
		if m == Pearson || m == Cosine { // the distance falls as the weight grows
			low, high, slack = high, low, -slack
		}
		r.spans = append(r.spans, span{
			outer: Bound{Min: s.distance(low - slack), Max: s.distance(high + slack)},
			inner: Bound{Min: s.distance(low), Max: s.distance(high)},
		})
		r.farthest = max(r.farthest, s.distance(high+slack))
	}
	return r
}

// tile is a tiler, given scratch space.
func (r *relation) tile(i, j int, block *bitset.Block, squares *grid) bool {
	p, q := &r.cloud.panels[i], &r.cloud.panels[j]
	var margin float64
	if !r.hamming {
		margin = (p.radius+q.radius)*r.shift + r.floor
		if p.apart(q, r.farthest*(1+r.growth)+margin) {
			return false
		}
	}
	squares.compare(p.coordinates, q.coordinates, r.hamming)

	// moved returns the square of a distance, moved as far up or down as it can err.
	moved := func(distance, sign float64) float32 {
		distance = (distance + sign*margin) * (1 + sign*min(r.growth, 0.999))
		return float32(math.Copysign(min(distance*distance, math.MaxFloat32), distance))
	}
	var possible bitset.Block
	*block = bitset.Block{}
	for _, s := range r.spans {
		squares.within(&possible, moved(s.outer.Min, -1), moved(s.outer.Max, +1))
		squares.within(block, moved(s.inner.Min, +1), moved(s.inner.Max, -1))
	}
	for row := range block {
		wanted := q.valid & -(p.valid >> row & 1)
		if i == j {
			wanted &^= 2<<row - 1
		}
		block[row] &= wanted
		for unsure := possible[row] & wanted &^ block[row]; unsure != 0; unsure &= unsure - 1 {
			column := bits.TrailingZeros64(unsure)
			if r.bound.admitsNear(r.space.weight(r.cloud.row(i*bandRows+row), r.cloud.row(j*bandRows+column))) {
				block[row] |= 1 << column
			}
		}
	}
	return true
}
