package coloring

// candidate is a vertex that waits for its colour.
type candidate struct{ saturation, degree, vertex int32 }

func (a candidate) before(b candidate) bool {
	switch {
	case a.saturation != b.saturation:
		return a.saturation > b.saturation
	case a.degree != b.degree:
		return a.degree > b.degree
	}
	return a.vertex < b.vertex
}

// queue is a binary heap of candidates that can be found by vertex.
type queue struct {
	heap  []candidate
	place []int32 // by vertex; queues with no vertex in common may share it
}

func (q *queue) push(c candidate) {
	q.heap = append(q.heap, c)
	q.rise(len(q.heap)-1, c)
}

func (q *queue) pop() {
	last := q.heap[len(q.heap)-1]
	if q.heap = q.heap[:len(q.heap)-1]; len(q.heap) > 0 {
		q.sink(0, last)
	}
}

// adjust adds change to the saturation of v.
func (q *queue) adjust(v, change int32) {
	i := int(q.place[v])
	c := q.heap[i]
	if c.saturation += change; change > 0 {
		q.rise(i, c)
	} else {
		q.sink(i, c)
	}
}

// rise puts c at place i or above.
func (q *queue) rise(i int, c candidate) {
	for ; i > 0 && c.before(q.heap[(i-1)/2]); i = (i - 1) / 2 {
		q.put(i, q.heap[(i-1)/2])
	}
	q.put(i, c)
}

// sink puts c at place i or below.
func (q *queue) sink(i int, c candidate) {
	for child := 2*i + 1; child < len(q.heap); i, child = child, 2*child+1 {
		if child+1 < len(q.heap) && q.heap[child+1].before(q.heap[child]) {
			child++
		}
		if c.before(q.heap[child]) {
			break
		}
		q.put(i, q.heap[child])
	}
	q.put(i, c)
}

func (q *queue) put(i int, c candidate) { q.heap[i], q.place[c.vertex] = c, int32(i) }
