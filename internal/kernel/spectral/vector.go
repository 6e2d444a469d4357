package spectral

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
)

func constant(n int, value float64) []float64 { return slices.Repeat([]float64{value}, n) }

// sum and the other totals here add in a fixed order. Package floats adds in an order that
// depends on the build, and for Sum on the slice's address, so results would not repeat.
func sum(x []float64) (total float64) {
	for ; len(x) > 4; x = x[4:] { // so that an addition need not wait for the last
		total += (x[0] + x[1]) + (x[2] + x[3])
	}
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

// normalize clamps x and scales it to length 1, unless it is zero. It returns the
// length that x had.
func normalize(x []float64) float64 {
	clamp(x)
	length := norm(x)
	if length > 0 {
		floats.Scale(1/length, x)
	}
	return length
}
