package search

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// sparse reports whether l is an ordinary adjacency list, but for a few bitset
// rows. With no template to account for, the textbook loops in this file are
// faster than those over an Unvisited.
func sparse(l *pc.List) bool {
	return l.Plain() && l.Stored() <= int64(l.Order())*int64(pc.SortedLimit(l.Order()))/2
}

// floodSparse is flood for a sparse list.
func floodSparse(l *pc.List, bothWays bool) (vertices, ends []int32) {
	n := l.Order()
	f := sparseFlood{lists: []*pc.List{l}, label: make([]int32, n), queue: make([]int32, n)}
	if bothWays {
		f.lists = append(f.lists, l.Transpose())
	}
	for root, label := range f.label {
		if label == 0 {
			f.fill(root, int32(len(ends)+1))
			ends = appendEnd(ends, f.tail, n)
		}
	}

	// A counting sort by label.
	vertices, next := f.queue, append(make([]int32, 2, len(ends)+2), ends...)
	for v, label := range f.label {
		vertices[next[label]] = int32(v)
		next[label]++
	}
	return vertices, ends
}

type sparseFlood struct {
	lists   []*pc.List // whose arcs join vertices
	label   []int32    // 1 + a vertex's component, or 0 if it is not yet reached
	queue   []int32    // of length n
	tail    int
	scratch []int32
}

// fill labels the component of root, and adds it to the queue.
func (f *sparseFlood) fill(root int, component int32) {
	n, head := len(f.label), f.tail
	f.label[root], f.queue[head] = component, int32(root)
	f.tail++
	// Few components can have so wide a frontier, so sweeps stay linear in all.
	for wide, sweeps := n/32+1, 4; head < f.tail; {
		if sweeps == 0 || f.tail-head <= wide {
			for _, l := range f.lists {
				row := l.Sorted(int(f.queue[head]))
				if len(row) == 0 {
					row = l.Row(int(f.queue[head]), &f.scratch)
				}
				f.take(row, component)
			}
			head++
			continue
		}
		// A vertex that a sweep leaves can only be next to one that it took.
		head, sweeps = f.tail, sweeps-1
		for _, l := range f.lists {
			f.sweep(l, component)
		}
		wide = max(wide, n-f.tail)
	}
}

func (f *sparseFlood) take(row []int32, component int32) {
	for _, v := range row {
		if f.label[v] == 0 {
			f.label[v], f.queue[f.tail] = component, v
			f.tail++
		}
	}
}

// sweep has each unreached vertex look for a neighbour in the component. Once
// that is large, most find one at their first entry, and the rows come in order.
func (f *sparseFlood) sweep(l *pc.List, component int32) {
	label, queue, tail := f.label, f.queue, f.tail
	joined := func(v int) bool {
		for _, u := range l.Sorted(v) {
			if label[u] == component {
				return true
			}
		}
		for w, word := range l.Bits(v) {
			for ; word != 0; word &= word - 1 {
				if label[w<<6|bits.TrailingZeros64(word)] == component {
					return true
				}
			}
		}
		return false
	}
	for v := range label {
		if label[v] == 0 && joined(v) {
			label[v], queue[tail] = component, int32(v)
			tail++
		}
	}
	f.tail = tail
}

// searchSparse finds tree arcs and low-links in one pass over the rows.
func (t *tarjan) searchSparse(l *pc.List) {
	place, depth := t.place, 0
	for root := range place {
		if place[root] != unseen {
			continue
		}
		u, next, low := int32(root), int32(0), t.push(int32(root))
		for {
			row, child := l.Sorted(int(u)), int32(-1)
			for ; int(next) < len(row); next++ {
				p := place[row[next]]
				if p == unseen {
					child = row[next]
					break
				}
				low = min(low, p)
			}
			if len(row) == 0 && l.Bits(int(u)) != nil {
				child, low = t.scanBits(l.Bits(int(u)), next, low)
				next = child
			}
			if child >= 0 {
				f := &t.path[depth]
				f.cursor.U, f.next, f.low, depth = u, next+1, low, depth+1
				u, next, low = child, 0, t.push(child)
				continue
			}

			if low == place[u] {
				t.close(low)
			}
			if depth == 0 {
				break
			}
			depth--
			f := &t.path[depth]
			u, next, low = f.cursor.U, f.next, min(f.low, low)
		}
	}
}

// scanBits returns the first unseen member of row that is at least from, or -1,
// and low lowered by the members before it.
func (t *tarjan) scanBits(row []uint64, from, low int32) (child, lowered int32) {
	mask := ^uint64(0) << (uint(from) & 63)
	for w := int(from >> 6); w < len(row); w, mask = w+1, ^uint64(0) {
		for word := row[w] & mask; word != 0; word &= word - 1 {
			v := w<<6 | bits.TrailingZeros64(word)
			if t.place[v] == unseen {
				return int32(v), low
			}
			low = min(low, t.place[v])
		}
	}
	return -1, low
}
