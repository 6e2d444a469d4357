package pc

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Edit is a change to the vertices and arcs of a List.
type Edit struct {
	// Origin gives, for each vertex of the result, its vertex in the old list,
	// or -1 if it is new. Old vertices keep their order, and those that are not
	// named are removed. Nil keeps the vertices as they are.
	Origin []int32

	// Flips appends to dst, in ascending order, the vertices to which u gains or
	// loses an arc. All are vertices of the result. A new vertex starts isolated.
	Flips func(dst []int32, u int) []int32
}

// Edited returns l after e, in O(n+m̃) time and O(1) for each flip. The result
// has no more entries than the minimum out-switched form. Nor has it more than
// l's entries and the flips, but see [MaxTemplates].
func (l *List) Edited(e Edit) *List {
	r := newRenumbering(l.n, e.Origin)
	origin := func(u int) int {
		if e.Origin == nil {
			return u
		}
		return int(e.Origin[u])
	}
	// New vertices are outside every template, and their rows are plain.
	d, added := draft{n: r.n, kinds: len(l.templates) + 1}, len(l.templates)
	d.kind = func(u int) int {
		if origin(u) < 0 {
			return added
		}
		return l.Class(origin(u))
	}
	d.template = func(dst bitset.Set, kind int) {
		if clear(dst); kind != added {
			r.move(dst, l.templates[kind].Bits)
		}
	}
	set := bitset.New(r.n)
	var flips, moved, sorted []int32
	d.row = func(u int) encoded {
		flips = e.Flips(flips[:0], u)
		if origin(u) < 0 {
			return encoded{sorted: flips}
		}
		row := l.encoded(origin(u))
		if row.bits != nil {
			clear(set)
			r.move(set, row.bits)
			encoded{sorted: flips}.flipIn(set)
			return encoded{bits: set}
		}
		if r.place != nil {
			moved = r.appendMoved(moved[:0], row.sorted)
			row.sorted = moved
		}
		if len(flips) > 0 {
			sorted = AppendXor(sorted[:0], row.sorted, flips)
			row.sorted = sorted
		}
		return row
	}

	if !l.Plain() && (!l.Uniform() || r.grows) {
		return compose(d, len(l.entries)).refitted()
	}
	w := NewOutWriter(r.n)
	w.Reserve(len(l.entries))
	for u := range r.n {
		class := Plain
		if origin(u) >= 0 && l.Template(origin(u)).Len > 0 {
			class = Switched
		}
		w.write(class, d.row(u))
	}
	return w.List()
}

// renumbering takes old vertices to new ones.
type renumbering struct {
	n     int
	place []int32 // by old vertex, or -1; nil if every vertex keeps its number
	runs  []vertexRun
	grows bool // some vertex is new
}

// vertexRun is a range of vertices that stay consecutive.
type vertexRun struct{ from, to, len int }

func newRenumbering(order int, origin []int32) *renumbering {
	if origin == nil {
		return &renumbering{n: order, runs: []vertexRun{{len: order}}}
	}
	r := &renumbering{n: len(origin)}
	for v, old := range origin {
		switch {
		case old < 0:
			r.grows = true
		case v > 0 && old > 0 && origin[v-1] == old-1:
			r.runs[len(r.runs)-1].len++
		default:
			r.runs = append(r.runs, vertexRun{int(old), v, 1})
		}
	}
	if len(r.runs) == 1 && r.runs[0] == (vertexRun{len: order}) {
		return r
	}
	r.place = slices.Repeat([]int32{-1}, order)
	for v, old := range origin {
		if old >= 0 {
			r.place[old] = int32(v)
		}
	}
	return r
}

func (r *renumbering) appendMoved(dst, vertices []int32) []int32 {
	for _, v := range vertices {
		if r.place[v] >= 0 {
			dst = append(dst, r.place[v])
		}
	}
	return dst
}

// move adds to dst the new numbers of the members of src, as many at a
// time as share a run and a word of each set.
func (r *renumbering) move(dst, src bitset.Set) {
	for _, run := range r.runs {
		for from, to, left := run.from, run.to, run.len; left > 0; {
			count := min(left, 64-from&63, 64-to&63)
			dst[to>>6] |= src[from>>6] >> (from & 63) & (1<<count - 1) << (to & 63)
			from, to, left = from+count, to+count, left-count
		}
	}
}
