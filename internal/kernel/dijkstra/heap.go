package dijkstra

import (
	"math"
)

// heap holds vertices, least key first, with four children to a parent. No key is NaN.
type heap struct {
	len   int
	items []item  // the three past len are vacant, so that no parent lacks a child
	place []int32 // by vertex, 1 + its index, or 0
}

type item struct {
	key    int64
	vertex int32
}

var vacant = item{key: math.MaxInt64}

func newHeap(n int) heap {
	return heap{items: []item{vacant, vacant, vacant}, place: make([]int32, n)}
}

// ordinal returns integers in the order of the keys. They compare sooner.
func ordinal(key float64) int64 {
	bits := int64(math.Float64bits(key))
	return bits ^ (bits >> 63 & math.MaxInt64)
}

// follows reports whether all that h holds comes after key.
func (h *heap) follows(key float64) bool { return ordinal(key) < h.items[0].key }

// lower adds v, or else gives it a key that is no greater than it had.
func (h *heap) lower(v int32, key float64) {
	i := int(h.place[v]) - 1
	if i < 0 {
		i, h.items = h.len, append(h.items[:h.len+3], vacant)
		h.len++
	}
	h.rise(i, item{ordinal(key), v})
}

// rise puts x at index i or above it.
func (h *heap) rise(i int, x item) {
	items, place := h.items, h.place
	for parent := (i - 1) >> 2; i > 0 && x.key < items[parent].key; i, parent = parent, (parent-1)>>2 {
		items[i], place[items[parent].vertex] = items[parent], int32(i+1)
	}
	items[i], place[x.vertex] = x, int32(i+1)
}

// pop removes and returns the first vertex. The gap sinks all the way, since that
// takes no branch that is hard to predict, and the last vertex then rises from it.
func (h *heap) pop() int32 {
	h.len--
	items, place := h.items, h.place
	top, last, gap := items[0].vertex, items[h.len], 0
	items[h.len] = vacant
	for child := 1; child < h.len; gap, child = child, 4*child+1 {
		four := items[child : child+4 : child+4]
		a, b, c, d := four[0].key, four[1].key, four[2].key, four[3].key
		left, right := oneIf(b < a), 2+oneIf(d < c)
		child += left + (right-left)&-oneIf(min(c, d) < min(a, b))
		items[gap], place[items[child].vertex] = items[child], int32(gap+1)
	}
	if h.len > 0 {
		h.rise(gap, last)
	}
	place[top] = 0
	return top
}

// oneIf compiles to no branch.
func oneIf(b bool) int {
	if b {
		return 1
	}
	return 0
}
