package search

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// link finds the components of a plain list, given with its transpose if arcs count
// both ways, after the Afforest method of Sutton, Ben-Nun and Barak. A few arcs join
// up most of a large component, the giant, whose rows then need not be read. That
// takes half the time of flood on Gnutella31, and a fifth on expression.
//
// It gives up, and returns false, if many long rows are left: flood reads those a
// word at a time.
func link(lists ...*pc.List) (vertices, ends []int32, ok bool) {
	n := int32(lists[0].Order())
	f, giant := sampleForest(lists[0], lists[len(lists)-1])
	var scratch []int32
	budget := int(n) / 8 * bitset.Words(int(n))
	for u := range n {
		// An edge that u skips is seen from its other end, unless both are in the giant.
		if f[f[u]] == giant {
			continue
		}
		root := f.Root(u)
		for i := 0; i < len(lists) && root != giant; i++ {
			row, plain := lists[i].PlainRow(int(u))
			if !plain {
				row = lists[i].NeighborList(int(u), &scratch)
				if budget -= len(row); budget < 0 {
					return nil, nil, false
				}
			}
			for _, v := range row {
				if f[f[v]] != root {
					if root, giant = f.Join(root, v), f.Root(giant); root == giant {
						break
					}
				}
			}
		}
	}
	vertices = make([]int32, n)
	return vertices, f.group(vertices), true
}

// sampleForest joins each vertex to its least neighbour, and one in eight to
// another. It returns the root of a vertex of high degree too.
func sampleForest(l, in *pc.List) (f Forest, giant int32) {
	f = make(Forest, l.Order())
	for u := range int32(len(f)) {
		least := u
		if row, plain := l.PlainRow(int(u)); len(row) > 0 {
			least = min(u, row[0])
		} else if !plain {
			row := l.NeighborBits(int(u), nil)
			least = min(u, int32(row.FirstAnd(row)))
		} else if row, _ = in.PlainRow(int(u)); len(row) > 0 {
			least = min(u, row[0])
		}
		f[u] = u
		f[u] = f[least]
	}
	for u := 0; u < len(f); u += 8 {
		if l.Degree(u) > l.Degree(int(giant)) {
			giant = int32(u)
		}
		if row, plain := l.PlainRow(u); len(row) > 0 {
			f.Join(f.Root(int32(u)), row[len(row)/2])
		} else if !plain {
			f.Join(f.Root(int32(u)), int32(l.NeighborBits(u, nil).Last()))
		}
	}
	return f, f.Root(giant)
}

// group fills vertices with the trees, in the form of Components. It spoils f.
func (f Forest) group(vertices []int32) (ends []int32) {
	for v, parent := range f {
		if int(parent) == v {
			f[v], ends = int32(len(ends)), appendEnd(ends, 0, len(f)-v)
		} else {
			f[v] = f[parent]
		}
		ends[f[v]]++
	}
	if len(ends) == 1 {
		sortGroups(vertices, ends)
		return ends
	}
	begin := int32(0)
	for i, size := range ends {
		ends[i], begin = begin, begin+size
	}
	for v, group := range f {
		vertices[ends[group]] = int32(v)
		ends[group]++
	}
	return ends
}
