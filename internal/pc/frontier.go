package pc

import "slices"

// The rows that Expand takes before it first asks whether to pull: firstRows, and one in
// firstShare of the frontier. In a dense graph those take nearly all that can be taken.
const (
	firstRows  = 32
	firstShare = 64
)

// Expand calls TakeNeighbors on each of queue[from:to] in turn, appending to
// queue. Those vertices must be distinct, and out of the set.
func (s *Unvisited) Expand(queue []int32, from, to int) []int32 {
	queue = slices.Grow(queue, s.len)
	asked := 2 * s.len
	for rows := firstRows + (to-from)/firstShare; from < to && s.len > 0; rows *= 2 {
		for end := min(to, from+rows); from < end && s.len > 0; from++ {
			queue = s.TakeNeighbors(int(queue[from]), queue)
		}
		// The frontier only shrinks, so the answer can change only if the set does.
		if s.len <= asked/2 {
			asked = s.len
			if s.worthPulling(queue[from:to]) {
				return s.pull(queue, queue[from:to])
			}
		}
	}
	return queue
}

// Drain is Expand for queue[from:] and all that gets appended.
func (s *Unvisited) Drain(queue []int32, from int) []int32 {
	for from < len(queue) && s.len > 0 {
		queue, from = s.Expand(queue, from, len(queue)), len(queue)
	}
	return queue
}
