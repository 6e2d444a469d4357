package pc

import "slices"

// Expand calls TakeNeighbors on each of queue[from:to] in turn, appending to
// queue. Those vertices must be distinct, and out of the set.
func (s *Unvisited) Expand(queue []int32, from, to int) []int32 {
	// In a dense graph the first few rows take nearly all that can be taken.
	for rows, asked := 32+(to-from)/64, 2*s.len; from < to && s.len > 0; rows *= 2 {
		// The frontier only shrinks, so the answer can change only if the set does.
		if queue, from = s.push(queue, from, min(to, from+rows)); s.len <= asked/2 {
			if asked = s.len; s.worthPulling(queue[from:to]) {
				return s.pull(queue, queue[from:to])
			}
		}
	}
	return queue
}

// stretch is how far a short queue runs on into what it appends, so that the
// narrow levels of a deep graph are not a call each.
const stretch = 64

// Drain is Expand for queue[from:] and all that gets appended.
func (s *Unvisited) Drain(queue []int32, from int) []int32 {
	for from < len(queue) && s.len > 0 {
		if len(queue)-from < stretch {
			queue, from = s.push(queue, from, from+stretch)
		} else {
			queue, from = s.Expand(queue, from, len(queue)), len(queue)
		}
	}
	return queue
}

// push goes through the rows of queue[head:to], and stops early at the end of the
// queue or once the set is empty. It returns where it stopped.
func (s *Unvisited) push(queue []int32, head, to int) ([]int32, int) {
	l := s.list
	queue = slices.Grow(queue, s.len+1)
	for head < min(to, len(queue)) && s.len > 0 {
		if u := int(queue[head]); s.active[l.class[u]] || l.Long(u) {
			queue, head = s.TakeNeighbors(u, queue), head+1
		} else {
			queue, head = s.pushPlain(queue, head, to)
		}
	}
	return queue, head
}

// pushPlain goes on while the rows are sorted and their templates spent. The
// entries of such a row that are in the set are just its neighbours there.
func (s *Unvisited) pushPlain(queue []int32, head, to int) ([]int32, int) {
	// With no call in the loop, not even append's, it stays in registers.
	l, set, tail, room := s.list, s.set, len(queue), queue[:cap(queue)]
	for full := tail + s.len; head < min(to, tail) && tail < full; head++ {
		u := room[head]
		begin, end := l.start[u], l.start[u+1]
		if s.active[l.class[u]] || begin == end && l.Long(int(u)) {
			break
		}
		for _, v := range l.entries[begin:end] {
			if w := uint32(v) >> 6; set[w]&(1<<(uint32(v)&63)) != 0 {
				set[w] &^= 1 << (uint32(v) & 63)
				room[tail] = v
				tail++
			}
		}
	}
	s.len -= tail - len(queue)
	return room[:tail], head
}
