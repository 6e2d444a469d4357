package dijkstra

import "github.com/switchgraph/switchgraph/internal/weights"

// heap is a binary heap of arcs, lightest first. None weighs NaN.
type heap []weights.Arc

func (h *heap) push(a weights.Arc) {
	*h = append(*h, a)
	q, i := *h, len(*h)-1
	for ; i > 0 && a.W < q[(i-1)/2].W; i = (i - 1) / 2 {
		q[i] = q[(i-1)/2]
	}
	q[i] = a
}

func (h *heap) pop() weights.Arc {
	q, last := *h, len(*h)-1
	top, a, i := q[0], q[last], 0
	for child := 1; child < last; i, child = child, 2*child+1 {
		if q[child+1].W < q[child].W {
			child++
		}
		if q[child].W >= a.W {
			break
		}
		q[i] = q[child]
	}
	q[i], *h = a, q[:last]
	return top
}
