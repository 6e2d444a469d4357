package pc

import "slices"

// Ascending returns 0, 1, ..., n-1.
func Ascending(n int) []int32 {
	order := make([]int32, n)
	for u := range order {
		order[u] = int32(u)
	}
	return order
}

// Sorter sorts vertices in linear time. Its zero value is ready for use, and it
// keeps its scratch space from call to call.
type Sorter struct{ scratch []int32 }

// radixFrom is the length from which counting passes beat comparisons.
const radixFrom = 128

// Sort sorts vertices, which are not negative, into ascending order.
func (s *Sorter) Sort(vertices []int32) {
	if len(vertices) < radixFrom {
		slices.Sort(vertices)
		return
	}
	if slices.IsSorted(vertices) {
		return
	}
	s.scratch = slices.Grow(s.scratch[:0], len(vertices))
	src, dst := vertices, s.scratch[:len(vertices)]
	greatest := slices.Max(vertices)
	for shift := 0; greatest>>shift != 0; shift += 8 {
		var next [257]int
		for _, v := range src {
			next[int(uint8(v>>shift))+1]++
		}
		for digit := range 256 {
			next[digit+1] += next[digit]
		}
		for _, v := range src {
			digit := uint8(v >> shift)
			dst[next[digit]] = v
			next[digit]++
		}
		src, dst = dst, src
	}
	copy(vertices, src)
}
