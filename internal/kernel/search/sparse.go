package search

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// sparse reports whether l is an ordinary adjacency list of few entries.
func sparse(l *pc.List) bool { return l.Plain() && l.Stored() <= int64(l.Order())*int64(l.Order())/64 }

// floodSparse is flood for a sparse list, given with its transpose if arcs count
// both ways. Its labels serve both directions and then sort the result, which
// takes half the time of flood on Wiki-Vote and Gnutella31.
func floodSparse(lists ...*pc.List) (vertices, ends []int32) {
	n := lists[0].Order()
	f := labelling{label: make([]int32, n), queue: make([]int32, n)}
	for root, label := range f.label {
		if label != 0 {
			continue
		}
		head := f.tail
		f.component++
		f.take(int32(root))
		// Few components can have so wide a frontier, so sweeps stay linear in all.
		for wide, sweeps := n/32+1, 4; head < f.tail; {
			if sweeps == 0 || f.tail-head <= wide {
				for _, l := range lists {
					f.push(l, int(f.queue[head]))
				}
				head++
				continue
			}
			// A vertex that a sweep leaves can only be next to one that it took.
			head, sweeps = f.tail, sweeps-1
			for _, l := range lists {
				f.sweep(l)
			}
			wide = max(wide, n-f.tail)
		}
		ends = appendEnd(ends, f.tail, n)
	}

	vertices, next := f.queue, append(make([]int32, 2, len(ends)+2), ends...)
	for v, label := range f.label {
		vertices[next[label]] = int32(v)
		next[label]++
	}
	return vertices, ends
}

type labelling struct {
	component    int32   // the one in hand, from 1
	label, queue []int32 // both of length n; the label of a new vertex is 0
	tail         int
	scratch      []int32
}

func (f *labelling) take(v int32) {
	f.label[v], f.queue[f.tail] = f.component, v
	f.tail++
}

func (f *labelling) push(l *pc.List, u int) {
	row, ok := l.PlainRow(u)
	if !ok {
		row = l.NeighborList(u, &f.scratch)
	}
	for _, v := range row {
		if f.label[v] == 0 {
			f.take(v)
		}
	}
}

// sweep has each new vertex join the component if it has a neighbour there. Once
// that is large, most find one at their first entry.
func (f *labelling) sweep(l *pc.List) {
	label, component := f.label, f.component
	joined := func(v int) bool {
		if row, ok := l.PlainRow(v); ok {
			return slices.ContainsFunc(row, func(u int32) bool { return label[u] == component })
		}
		var it pc.Iterator
		it.Start(l, v)
		u := it.Next()
		for u >= 0 && label[u] != component {
			u = it.Next()
		}
		return u >= 0
	}
	for v := range label {
		if label[v] == 0 && joined(v) {
			f.take(int32(v))
		}
	}
}
