package derive

import (
	"math"

	"github.com/switchgraph/switchgraph/internal/parallel"
)

// direction says how a row becomes a vector: a value x is x·scale - origin - rest.
// The mean is origin + rest, which keeps the digits of a nearly constant row.
type direction struct {
	scale, origin, rest float64
	square              float64 // of the vector's length
}

func (d *direction) shifted(x float64) float64 { return float64(x*d.scale) - d.origin }

// meanBeyond returns the mean of row, once it is shifted.
func (d *direction) meanBeyond(row []float64) float64 {
	var sum float64
	for _, x := range row {
		sum += d.shifted(x)
	}
	return sum / float64(len(row))
}

// dot returns the product of the vectors of a and b.
func dot(a, b []float64, da, db *direction) float64 {
	return products(a, b, da, db) - float64(float64(len(a))*(da.rest*db.rest))
}

// products is dot but for the rests. A long row is added up by halves, so that the
// error does not grow with its length.
func products(a, b []float64, da, db *direction) float64 {
	const short = 128
	if half := len(a) / 2; len(a) > short {
		return products(a[:half], b[:half], da, db) + products(a[half:], b[half:], da, db)
	}
	var sum float64
	whole := len(a) &^ 3
	if whole > 0 {
		sum = productsByFours(a[:whole], b[:whole], da, db)
	}
	for k := whole; k < len(a); k++ {
		sum += float64(da.shifted(a[k]) * db.shifted(b[k]))
	}
	return sum
}

// productsByFoursGo is products for a length that is a multiple of four. It rounds
// as its vector twin does: a conversion keeps the compiler from fusing two steps.
func productsByFoursGo(a, b []float64, da, db *direction) float64 {
	var s0, s1, s2, s3 float64
	for k := 0; k < len(a); k += 4 {
		x, y := (*[4]float64)(a[k:]), (*[4]float64)(b[k:])
		s0 += float64(da.shifted(x[0]) * db.shifted(y[0]))
		s1 += float64(da.shifted(x[1]) * db.shifted(y[1]))
		s2 += float64(da.shifted(x[2]) * db.shifted(y[2]))
		s3 += float64(da.shifted(x[3]) * db.shifted(y[3]))
	}
	return (s0 + s2) + (s1 + s3)
}

// angles puts the rows on the unit sphere, where a cosine is a chord. For a
// correlation it centres them first.
func angles(run *parallel.Run, t *Rows) space {
	directions := make([]direction, t.Len())
	for u, row := range t.each(run) {
		d := &directions[u]
		d.scale = unitScale(magnitude(row))
		if t.measure != Cosine {
			d.origin = row[0] * d.scale
			d.origin += d.meanBeyond(row)
			d.rest = d.meanBeyond(row)
		}
		d.square = dot(row, row, d, d)
	}
	return space{
		dims: t.columns, slack: 1e-13,
		place: func(u, first int, point []float32) {
			d := directions[u]
			length := math.Sqrt(d.square)
			for k, x := range t.values[u][first:][:len(point)] {
				point[k] = float32((d.shifted(x) - d.rest) / length)
			}
		},
		distance: func(w float64) float64 {
			if math.Abs(w) > 1 {
				return math.Copysign(math.Inf(1), -w)
			}
			return math.Sqrt(2 - 2*w)
		},
		weight: func(u, v int) float64 {
			du, dv := &directions[u], &directions[v]
			cosine := dot(t.values[u], t.values[v], du, dv) / math.Sqrt(du.square*dv.square)
			return max(-1, min(cosine, 1))
		},
	}
}
