package spectral

import "math"

func constant(n int, value float64) []float64 {
	x := make([]float64, n)
	shift(x, value)
	return x
}

func shift(x []float64, by float64) {
	for v := range x {
		x[v] += by
	}
}

func scale(x []float64, by float64) {
	for v := range x {
		x[v] *= by
	}
}

// addScaled adds by times y to x.
func addScaled(x []float64, by float64, y []float64) {
	for v, value := range y[:len(x)] {
		x[v] += by * value
	}
}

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
		scale(x, 1/length)
	}
}
