package derive

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/parallel"
)

// space restates a measure as a distance between points. Its functions take valid
// rows.
type space struct {
	dims  int
	place func(u, first int, point []float32) // fills point, from the dimension first on

	// distance is monotonic. For a weight that no pair can pass it is infinite,
	// with the sign of that end.
	distance func(weight float64) float64

	// weight is the measure itself. Rounding, the input's from decimal included,
	// moves it by slack at most. allowance, if not nil, gives less for one pair.
	weight    func(u, v int) float64
	slack     float64
	allowance func(u, v int, weight float64) float64
}

// newSpace returns the space of t's measure. It is of no use if run is cancelled.
func newSpace(run *parallel.Run, t *Rows) space {
	switch t.measure {
	case Euclidean:
		return lengths(run, t)
	case Haversine:
		return globe(run, t)
	case Hamming:
		return mismatches(t)
	}
	return angles(run, t)
}

// unitScale returns a power of two that brings largest near 1, so that squares
// neither overflow nor vanish.
func unitScale(largest float64) float64 {
	_, exponent := math.Frexp(largest)
	return math.Ldexp(1, -max(exponent, -1000))
}

func magnitude(row []float64) float64 { return max(slices.Max(row), -slices.Min(row)) }

// lengths moves the rows to around the origin, where float32 has most to spare.
func lengths(run *parallel.Run, t *Rows) space {
	const sampled = 32 // rows, whose median becomes the origin
	var valid []int32
	var largest float64
	for u, row := range t.each(run) {
		valid, largest = append(valid, int32(u)), max(largest, magnitude(row))
	}
	scale, middle := unitScale(largest), make([]float64, t.columns)
	var sample []float64
	for k := 0; k < t.columns && len(valid) > 0 && !cancelled(run); k++ {
		sample = sample[:0]
		for i := 0; i < len(valid); i += len(valid)/sampled + 1 {
			sample = append(sample, t.values[valid[i]][k])
		}
		slices.Sort(sample)
		middle[k] = sample[len(sample)/2] * scale
	}
	return space{
		dims: t.columns, slack: 4 * allowedUlps * float64(t.columns) * ulp(largest),
		place: func(u, first int, point []float32) {
			for k, x := range t.values[u][first:][:len(point)] {
				point[k] = float32(x*scale - middle[first+k])
			}
		},
		distance: func(w float64) float64 { return w * scale },
		weight:   func(u, v int) float64 { return euclidean(t.values[u], t.values[v]) },
		allowance: func(u, v int, w float64) float64 {
			return euclideanAllowance(t.values[u], t.values[v], w)
		},
	}
}

func euclidean(a, b []float64) float64 {
	scaled := func(scale float64) float64 {
		var sum float64
		for k, x := range a {
			gap := (x - b[k]) * scale
			sum += gap * gap
		}
		return math.Sqrt(sum) / scale
	}
	const safe = 0x1p400 // within this factor of 1, no square that counts overflows or vanishes
	if distance := scaled(1); 1/safe < distance && distance < safe {
		return distance
	}
	var widest float64
	for k, x := range a {
		widest = max(widest, math.Abs(x-b[k]))
	}
	return scaled(unitScale(widest))
}

// allowedUlps is the units in the last place by which a number may be off.
const allowedUlps = 2

// ulp returns the unit in the last place of x.
func ulp(x float64) float64 {
	const exponentBits = 0x7ff << 52
	return 0x1p-52 * math.Float64frombits(math.Float64bits(x)&exponentBits)
}

// euclideanAllowance returns how far rounding may have moved the distance of a and b.
// Equal values add nothing, and nor do two integers, which are exact.
func euclideanAllowance(a, b []float64, distance float64) float64 {
	var ulps float64
	for k, x := range a {
		y := b[k]
		if x != y && (x != math.Trunc(x) || y != math.Trunc(y)) {
			ulps += ulp(x) + ulp(y)
		}
	}
	if ulps == 0 {
		return 0
	}
	return allowedUlps * max(ulps, ulp(min(distance, math.MaxFloat64)))
}

// globe puts the rows on the unit sphere, where a great circle is a chord.
func globe(run *parallel.Run, t *Rows) space {
	const radius, slack = 6371, 1e-10 // km
	positions := make([][3]float64, t.Len())
	for u, row := range t.each(run) {
		z, ring := math.Sincos(row[0] * (math.Pi / 180))
		y, x := math.Sincos(math.Remainder(row[1], 360) * (math.Pi / 180))
		positions[u] = [3]float64{ring * x, ring * y, z}
	}
	return space{
		dims: 3, slack: slack,
		place: func(u, first int, point []float32) {
			for k, x := range positions[u][first:][:len(point)] {
				point[k] = float32(x)
			}
		},
		distance: func(km float64) float64 {
			if km < 0 || km > math.Pi*radius {
				return math.Copysign(math.Inf(1), km)
			}
			return 2 * math.Sin(km/(2*radius))
		},
		weight: func(u, v int) float64 {
			// Unlike an arcsine, this keeps its digits near the antipodes too.
			var apart, together float64
			other := &positions[v]
			for k, x := range &positions[u] {
				apart += (x - other[k]) * (x - other[k])
				together += (x + other[k]) * (x + other[k])
			}
			return 2 * radius * math.Atan2(math.Sqrt(apart), math.Sqrt(together))
		},
	}
}

// mismatches gives each value a float32 of its own. The square of a distance is
// here the number of coordinates that differ. Once every row has been placed, any
// may be placed again concurrently.
func mismatches(t *Rows) space {
	codes := map[float64]float32{}
	return space{
		dims: t.columns,
		place: func(u, first int, point []float32) {
			for k, x := range t.values[u][first:][:len(point)] {
				code, known := codes[x]
				if !known {
					code = math.Float32frombits(1<<23 + uint32(len(codes))) // normal numbers, from the least
					codes[x] = code
				}
				point[k] = code
			}
		},
		distance: func(count float64) float64 { return math.Copysign(math.Sqrt(math.Abs(count)), count) },
		weight: func(u, v int) float64 {
			count, other := 0, t.values[v]
			for k, x := range t.values[u] {
				count += int(bit(x != other[k]))
			}
			return float64(count)
		},
	}
}
