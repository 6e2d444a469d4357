package pc

import "slices"

// Triangle is the lower half of a symmetric matrix, spelled out for many products. A
// product then reads each edge once, in one stream of memory. On the PageRank of a dense
// undirected graph that takes under half the time of reading the rows.
type Triangle interface {
	// Append takes the lower part of the next row, which is in ascending order.
	Append(columns []int32, weights []float64)
	// AddProduct adds to dst the product of the whole matrix and x.
	AddProduct(dst, x []float64)
}

// narrowOrder is the most rows whose columns fit in 16 bits.
const narrowOrder = 1 << 16

// TriangleBytes returns the memory of so many edges among n rows. A weight takes 8 more.
func TriangleBytes(n int, edges int64) int64 {
	if n <= narrowOrder {
		return 2 * edges
	}
	return 4 * edges
}

// NewTriangle returns a triangle without rows, with room for so many rows and edges.
func NewTriangle(n int, edges int64, weighted bool) Triangle {
	if n <= narrowOrder {
		return newTriangle[uint16](n, edges, weighted)
	}
	return newTriangle[int32](n, edges, weighted)
}

type column interface{ uint16 | int32 }

type triangle[C column] struct {
	ends    []int // by row
	columns []C
	weights []float64 // nil if each is 1
}

func newTriangle[C column](n int, edges int64, weighted bool) *triangle[C] {
	t := &triangle[C]{ends: make([]int, 0, n), columns: make([]C, 0, edges)}
	if weighted {
		t.weights = make([]float64, 0, edges)
	}
	return t
}

func (t *triangle[C]) Append(columns []int32, weights []float64) {
	lower, _ := slices.BinarySearch(columns, int32(len(t.ends)))
	all := t.columns
	for _, v := range columns[:lower] {
		all = append(all, C(v))
	}
	t.columns, t.ends = all, append(t.ends, len(all))
	if t.weights != nil {
		t.weights = append(t.weights, weights[:lower]...)
	}
}

func (t *triangle[C]) AddProduct(dst, x []float64) {
	begin := 0
	for u, end := range t.ends {
		if t.weights == nil {
			dst[u] += exchange(dst, x, x[u], t.columns[begin:end])
		} else {
			dst[u] += exchangeByWeight(dst, x, x[u], t.columns[begin:end], t.weights[begin:end])
		}
		begin = end
	}
}

// exchange adds own to dst at each column, and returns the sum of x over those. It takes
// four at a time, so that an addition need not wait for the last.
func exchange[C column](dst, x []float64, own float64, columns []C) (sum float64) {
	dst = dst[:len(x)]
	for ; len(columns) > 4; columns = columns[4:] {
		a, b, c, d := columns[0], columns[1], columns[2], columns[3]
		sum += (x[a] + x[b]) + (x[c] + x[d])
		dst[a] += own
		dst[b] += own
		dst[c] += own
		dst[d] += own
	}
	for _, v := range columns {
		sum += x[v]
		dst[v] += own
	}
	return sum
}

// exchangeByWeight is exchange with a factor for each column. Inlined, its loop would
// run out of registers.
//
//go:noinline
func exchangeByWeight[C column](dst, x []float64, own float64, columns []C, weights []float64) (sum float64) {
	dst, weights = dst[:len(x)], weights[:len(columns)]
	for i, v := range columns {
		sum += weights[i] * x[v]
		dst[v] += weights[i] * own
	}
	return sum
}
