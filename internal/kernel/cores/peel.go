// Package cores peels a symmetric pc-list by least degree.
//
// A template holds all of a part or none of it. So removing a vertex lowers the
// degrees of whole parts, at the cost of one offset each, and only the vertices
// that its row lists move between buckets.
package cores

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Peel removes a vertex of least degree from l until none is left. It returns
// the vertices in that order, and the degree that order[i] had on its removal as
// degree[i]. It takes O(n+m̃) time.
func Peel(l *pc.List) (order, degree []int32) {
	n := l.Order()
	partOf, lowest := l.Parts()
	links, parts := make([]link, n), make([]buckets, len(lowest))
	for p := range parts {
		parts[p] = buckets{links: links, first: make([]int32, n)}
		for key := range n {
			parts[p].first[key] = none
		}
	}
	for v := n - 1; v >= 0; v-- {
		parts[partOf[v]].insert(int32(v), int32(l.Degree(v)))
	}

	order, degree = make([]int32, n), make([]int32, n)
	remaining := bitset.Full(n)
	var listed []int32
	for i := range n {
		u, d := least(parts)
		order[i], degree[i] = u, d
		parts[partOf[u]].remove(u)
		remaining.Remove(int(u))

		template := l.Template(int(u)).Bits
		for p, v := range lowest {
			parts[p].offset += int32(template.Bit(v))
		}
		listed = l.AppendStoredIn(listed[:0], int(u), remaining)
		for _, v := range listed {
			// Inside the template v is no neighbour, and makes up for the offset.
			b := &parts[partOf[v]]
			b.remove(v)
			b.insert(v, links[v].key+int32(2*template.Bit(int(v))-1))
		}
	}
	return order, degree
}

// least returns a vertex of least degree, and that degree.
func least(parts []buckets) (v, degree int32) {
	v = none
	for p := range parts {
		b := &parts[p]
		if b.len == 0 {
			continue
		}
		for b.first[b.floor] == none {
			b.floor++
		}
		if d := b.floor - b.offset; v == none || d < degree {
			v, degree = b.first[b.floor], d
		}
	}
	return v, degree
}

const none = -1

// buckets holds the remaining vertices of one part in a linked list for each
// key. A vertex's key is its degree plus offset. The one counts vertices that
// remain and the other vertices that do not, so keys stay below n.
type buckets struct {
	links  []link // by vertex; the parts share it
	first  []int32
	floor  int32 // no key is lower
	offset int32
	len    int
}

type link struct{ key, prev, next int32 }

func (b *buckets) insert(v, key int32) {
	next := b.first[key]
	if next != none {
		b.links[next].prev = v
	}
	b.links[v], b.first[key] = link{key, none, next}, v
	b.floor = min(b.floor, key)
	b.len++
}

func (b *buckets) remove(v int32) {
	at := b.links[v]
	if at.prev == none {
		b.first[at.key] = at.next
	} else {
		b.links[at.prev].next = at.next
	}
	if at.next != none {
		b.links[at.next].prev = at.prev
	}
	b.len--
}
