package derive

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// table is rows of numbers, of which the valid ones have a measure.
type table struct {
	rows    [][]float64
	n, cols int
	valid   bitset.Set
}

// space restates a measure as a distance between points.
type space struct {
	dims  int
	place func(u int, point []float32) // of a valid row

	// distance is monotonic. For a weight that no pair can pass it is infinite,
	// with the sign of that end.
	distance func(weight float64) float64

	// weight is the measure itself, and how far rounding, the input's from
	// decimal included, may have moved it. That is never more than slack.
	weight func(u, v int) (weight, slack float64)
	slack  float64
}

func newSpace(t table, m Measure) space {
	switch m {
	case Pearson, Cosine:
		return angles(t, m == Pearson)
	case Euclidean:
		return lengths(t)
	case Haversine:
		return globe(t)
	}
	return mismatches(t)
}

// unitScale returns a power of two that brings largest near 1, so that squares
// neither overflow nor vanish.
func unitScale(largest float64) float64 {
	_, exponent := math.Frexp(largest)
	return math.Ldexp(1, -max(exponent, -1000))
}

// angles puts the rows on the unit sphere, where a cosine is a chord.
func angles(t table, centred bool) space {
	const slack = 1e-13
	type unit struct{ scale, origin, mean, norm float64 }
	units := make([]unit, t.n)
	centre := func(x float64, r *unit) float64 { return x*r.scale - r.origin - r.mean }
	for u := range t.valid.All() {
		row, r := t.rows[u], &units[u]
		r.scale = unitScale(max(slices.Max(row), -slices.Min(row)))
		if centred {
			// Going by way of one value keeps the digits of a nearly constant row.
			r.origin = row[0] * r.scale
			var sum float64
			for _, x := range row {
				sum += centre(x, r)
			}
			r.mean = sum / float64(len(row))
		}
		for _, x := range row {
			r.norm += centre(x, r) * centre(x, r)
		}
		r.norm = math.Sqrt(r.norm)
	}
	return space{
		dims: t.cols, slack: slack,
		place: func(u int, point []float32) {
			for k, x := range t.rows[u] {
				point[k] = float32(centre(x, &units[u]) / units[u].norm)
			}
		},
		distance: func(w float64) float64 {
			if math.Abs(w) > 1 {
				return math.Copysign(math.Inf(1), -w)
			}
			return math.Sqrt(2 - 2*w)
		},
		weight: func(u, v int) (float64, float64) {
			var dot float64
			other := t.rows[v]
			for k, x := range t.rows[u] {
				dot += centre(x, &units[u]) * centre(other[k], &units[v])
			}
			return max(-1, min(dot/(units[u].norm*units[v].norm), 1)), slack
		},
	}
}

// lengths moves the rows to around the origin, where float32 has most to spare.
func lengths(t table) space {
	const rounding = 0x1p-51
	rows := t.valid.Append(nil)
	var largest float64
	for _, u := range rows {
		largest = max(largest, slices.Max(t.rows[u]), -slices.Min(t.rows[u]))
	}
	scale, middle := unitScale(largest), make([]float64, t.cols)
	var sample []float64
	for k := 0; k < t.cols && len(rows) > 0; k++ {
		sample = sample[:0]
		for i := 0; i < len(rows); i += len(rows)/32 + 1 {
			sample = append(sample, t.rows[rows[i]][k])
		}
		slices.Sort(sample)
		middle[k] = sample[len(sample)/2] * scale
	}
	return space{
		dims: t.cols, slack: 2 * rounding * float64(t.cols) * min(largest, 0x1p53),
		place: func(u int, point []float32) {
			for k, x := range t.rows[u] {
				point[k] = float32(x*scale - middle[k])
			}
		},
		distance: func(w float64) float64 { return w * scale },
		weight: func(u, v int) (_, slack float64) {
			var widest, sum float64
			a, b := t.rows[u], t.rows[v]
			for k, x := range a {
				widest = max(widest, math.Abs(x-b[k]))
				if x != b[k] && (x != math.Trunc(x) || b[k] != math.Trunc(b[k])) {
					slack += rounding * min(math.Abs(x)+math.Abs(b[k]), 0x1p54)
				}
			}
			scale := unitScale(widest)
			for k, x := range a {
				gap := (x - b[k]) * scale
				sum += gap * gap
			}
			return math.Sqrt(sum) / scale, slack
		},
	}
}

// globe puts the rows on the unit sphere, where a great circle is a chord.
func globe(t table) space {
	const radius, slack = 6371, 1e-10 // km
	position := func(u int) [3]float64 {
		z, ring := math.Sincos(t.rows[u][0] * (math.Pi / 180))
		y, x := math.Sincos(math.Remainder(t.rows[u][1], 360) * (math.Pi / 180))
		return [3]float64{ring * x, ring * y, z}
	}
	return space{
		dims: 3, slack: slack,
		place: func(u int, point []float32) {
			for k, x := range position(u) {
				point[k] = float32(x)
			}
		},
		distance: func(km float64) float64 {
			if km < 0 || km > math.Pi*radius {
				return math.Copysign(math.Inf(1), km)
			}
			return 2 * math.Sin(km/(2*radius))
		},
		weight: func(u, v int) (float64, float64) {
			// Unlike an arcsine, this keeps its digits near the antipodes too.
			var apart, together float64
			other := position(v)
			for k, x := range position(u) {
				apart += (x - other[k]) * (x - other[k])
				together += (x + other[k]) * (x + other[k])
			}
			return 2 * radius * math.Atan2(math.Sqrt(apart), math.Sqrt(together)), slack
		},
	}
}

// mismatches gives each value a float32 of its own. The square of a distance is
// here the number of coordinates that differ.
func mismatches(t table) space {
	codes := map[float64]float32{}
	return space{
		dims: t.cols,
		place: func(u int, point []float32) {
			for k, x := range t.rows[u] {
				if point[k] = codes[x]; point[k] == 0 {
					point[k] = math.Float32frombits(1<<23 + uint32(len(codes))) // normal numbers, from the least
					codes[x] = point[k]
				}
			}
		},
		distance: func(count float64) float64 { return math.Copysign(math.Sqrt(math.Abs(count)), count) },
		weight: func(u, v int) (count, _ float64) {
			other := t.rows[v]
			for k, x := range t.rows[u] {
				if x != other[k] {
					count++
				}
			}
			return count, 0
		},
	}
}
