package derive

import (
	"math"
	"math/rand/v2"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// kdTree orders points as the leaves of a k-d tree, each of which is a band.
type kdTree struct {
	run    *parallel.Run
	dims   int
	points []float32 // by row, then by dimension
	keys   []uint64  // scratch space, one for each row
}

// arrange halves rows across their widest dimension, and so each half.
func (t *kdTree) arrange(rows []int32) {
	if len(rows) <= bandRows {
		return
	}
	var across int
	var from, width float32
	for k := range t.dims {
		if cancelled(t.run) {
			return
		}
		low, high := float32(math.MaxFloat32), float32(-math.MaxFloat32)
		for _, u := range rows {
			low, high = min(low, t.points[int(u)*t.dims+k]), max(high, t.points[int(u)*t.dims+k])
		}
		if high-low >= width {
			across, from, width = k, low, high-low
		}
	}
	keys := t.keys[:len(rows)]
	for i, u := range rows { // the bits of positive numbers sort as they do
		keys[i] = uint64(math.Float32bits(t.points[int(u)*t.dims+across]-from))<<32 | uint64(u)
	}
	half := bitset.Words(len(rows)) / 2 * bandRows
	t.leastFirst(keys, half)
	for i, key := range keys {
		rows[i] = int32(key)
	}
	t.arrange(rows[:half])
	t.arrange(rows[half:])
}

// leastFirst moves the count least keys to the front. They are distinct. This is
// quickselect, which unlike a sort of millions can be cancelled.
func (t *kdTree) leastFirst(keys []uint64, count int) {
	pivots := rand.NewPCG(1, uint64(count))
	for 0 < count && count < len(keys) && !cancelled(t.run) {
		pivot, below := keys[pivots.Uint64()%uint64(len(keys))], 0
		for i, key := range keys {
			keys[i], keys[below] = keys[below], key
			below += int(bit(key < pivot))
		}
		if count <= below {
			keys = keys[:below]
		} else {
			keys, count = keys[below:], count-below
		}
	}
}
