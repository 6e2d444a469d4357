package cores

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// byPart is a queue for any list, with buckets for each part.
type byPart struct {
	partOf []uint8
	lowest []int // vertex of each part
	links  []link
	parts  []buckets
}

func newByPart(l *pc.List) *byPart {
	n := l.Order()
	q := &byPart{links: make([]link, n)}
	q.partOf, q.lowest = l.Parts()
	for range q.lowest {
		q.parts = append(q.parts, buckets{links: q.links, first: slices.Repeat([]int32{none}, n)})
	}
	for v := n - 1; v >= 0; v-- {
		q.parts[q.partOf[v]].insert(int32(v), int32(l.Degree(v)))
	}
	return q
}

func (q *byPart) pop() (v, degree int32) {
	v = none
	for p := range q.parts {
		b := &q.parts[p]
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
	q.parts[q.partOf[v]].remove(v)
	return v, degree
}

func (q *byPart) lower(template bitset.Set, listed []int32) {
	for p, v := range q.lowest {
		q.parts[p].offset += int32(template.Bit(v))
	}
	for _, v := range listed {
		// Inside the template v is no neighbour, and makes up for the offset.
		b := &q.parts[q.partOf[v]]
		b.remove(v)
		b.insert(v, q.links[v].key+int32(2*template.Bit(int(v))-1))
	}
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
