package minimize

import (
	"context"
	"math"
	"math/bits"
	"slices"
)

// The searches here take a matrix of 1 to ExactLimit rows, as a word for each
// column, and return the rows to switch as a word. Switching every row and
// column changes nothing, so the last row stays as it is. Once ctx is done they
// return an arbitrary word.

// interrupted looks at ctx once in many steps.
func interrupted(ctx context.Context, step uint32) bool {
	return step%(1<<16) == 0 && ctx.Err() != nil
}

// exactSeidel walks the subsets in Gray-code order, where a step switches one
// vertex and takes O(1) time.
func exactSeidel(ctx context.Context, columns []uint32) uint32 {
	n := len(columns)
	all := uint32(1)<<n - 1
	var switched, best uint32
	var edges, fewest int // less those of the graph itself
	for step := uint32(1); step < 1<<(n-1) && !interrupted(ctx, step); step++ {
		v := bits.TrailingZeros32(step)
		neighbors := (columns[v] ^ switched ^ -(switched >> v & 1)) & all
		edges += n - 1 - 2*bits.OnesCount32(neighbors)
		switched ^= 1 << v
		if edges < fewest {
			best, fewest = switched, edges
		}
	}
	return best
}

// exactBoard tries each set of rows against every column. If holes is 1, column
// i lacks row i.
func exactBoard(ctx context.Context, rows int, columns []uint32, holes int) uint32 {
	best, fewest := uint32(0), math.MaxInt
	for switched := uint32(0); switched < 1<<(rows-1) && !interrupted(ctx, switched); switched++ {
		lights, hole := 0, uint32(holes)
		for _, column := range columns {
			lit := bits.OnesCount32((column ^ switched) &^ hole)
			lights += min(lit, rows-holes-lit)
			hole <<= 1
		}
		if lights < fewest {
			best, fewest = switched, lights
		}
	}
	return best
}

// exactWideBoard is exactBoard without holes, in O(rows·2^rows + len(columns))
// time and 2^(rows+2) bytes.
//
// The lights left by the switch x are the sum over the columns c of cost(x XOR
// c). That is the XOR convolution of cost with the count of each kind of column,
// which the Walsh-Hadamard transform turns into a product.
func exactWideBoard(ctx context.Context, rows int, columns []uint32) uint32 {
	lights := make([]int64, 1<<(rows-1))
	for _, column := range columns {
		lights[min(column, column^(1<<rows-1))]++
	}
	hadamard(ctx, lights)
	spectrum := costSpectrum(rows)
	for x := range lights {
		lights[x] *= spectrum[bits.OnesCount(uint(x))]
	}
	hadamard(ctx, lights)
	return uint32(slices.Index(lights, slices.Min(lights)))
}

// costSpectrum returns the transform of a column's cost over all rows but the
// last. Both depend only on a word's weight: the words of weight j add to a word
// of weight w the coefficient of z^j in (1-z)^w (1+z)^(rows-1-w).
func costSpectrum(rows int) []int64 {
	spectrum := make([]int64, rows)
	for w := range spectrum {
		coefficients := make([]int64, rows)
		coefficients[0] = 1
		for factor := range rows - 1 {
			sign := int64(1)
			if factor < w {
				sign = -1
			}
			for j := factor + 1; j > 0; j-- {
				coefficients[j] += sign * coefficients[j-1]
			}
		}
		for j, coefficient := range coefficients {
			spectrum[w] += coefficient * int64(min(j, rows-j))
		}
	}
	return spectrum
}

// hadamard applies the Walsh-Hadamard transform, without scaling.
func hadamard(ctx context.Context, x []int64) {
	for half := 1; half < len(x) && ctx.Err() == nil; half *= 2 {
		for rest := x; len(rest) > 0; rest = rest[2*half:] {
			low, high := rest[:half], rest[half:2*half]
			for i, a := range low {
				low[i], high[i] = a+high[i], a-high[i]
			}
		}
	}
}
