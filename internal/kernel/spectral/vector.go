package spectral

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

func constant(n int, value float64) []float64 { return slices.Repeat([]float64{value}, n) }

// sum and the other totals here add in order. Package floats adds in an order that
// depends on the build, and for Sum on the slice's address, so results would not repeat.
func sum(x []float64) (total float64) {
	for _, value := range x {
		total += value
	}
	return total
}

func dot(x, y []float64) (total float64) {
	for v, value := range y[:len(x)] {
		total += x[v] * value
	}
	return total
}

func norm(x []float64) float64 { return math.Sqrt(dot(x, x)) }

func distance(x, y []float64) float64 {
	var squares float64
	for v := range x {
		squares += (x[v] - y[v]) * (x[v] - y[v])
	}
	return math.Sqrt(squares)
}

// clamp raises negative values, which come of rounding, to zero.
func clamp(x []float64) {
	for v, value := range x {
		x[v] = max(value, 0)
	}
}

// normalize clamps x and scales it to length 1, unless it is zero.
func normalize(x []float64) {
	clamp(x)
	if length := norm(x); length > 0 {
		floats.Scale(1/length, x)
	}
}
