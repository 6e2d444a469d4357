package pc

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Palette holds the templates of a list whose rows are made in any order, on many
// goroutines. Class Plain is the empty template.
type Palette struct {
	n         int
	templates []bitset.Set
	sizes     []int
	parts     partition
}

// Row is a set of vertices, stored against one of a Palette's templates.
type Row struct {
	encoded
	Class   uint8
	Entries int32 // stored
	Len     int32 // members
}

// Bytes returns the memory in r's entries.
func (r *Row) Bytes() int64 { return int64(4*len(r.sorted) + 8*len(r.bits)) }

// NewPalette returns the Palette of the empty template on n vertices.
func NewPalette(n int) *Palette {
	return &Palette{n: n, templates: []bitset.Set{bitset.New(n)}, sizes: []int{0}, parts: newPartition(n)}
}

// Add keeps a template and returns its class, unless that would pass MaxTemplates.
// It takes O(n) time.
func (p *Palette) Add(template bitset.Set) (class uint8, ok bool) {
	if len(p.templates) == MaxTemplates || !p.parts.refine(template) {
		return 0, false
	}
	p.templates, p.sizes = append(p.templates, template), append(p.sizes, template.Count())
	return uint8(len(p.templates) - 1), true
}

// Template returns a template and its size.
func (p *Palette) Template(class uint8) (bitset.Set, int) { return p.templates[class], p.sizes[class] }

// Beyond returns the union of a template and the given vertices, which ascend and
// lie outside it. It keeps them.
func (p *Palette) Beyond(class uint8, vertices []int32) Row {
	return Row{encoded{sorted: vertices}, class, int32(len(vertices)), int32(p.sizes[class] + len(vertices))}
}

// Encode returns set against the nearest template, in O(n/64) time. It spoils set.
func (p *Palette) Encode(set bitset.Set) Row {
	size := set.Count()
	class, distance := Plain, size
	for c, t := range p.templates {
		// A lead of one is none, since a row may hold its own vertex.
		d := max(size-p.sizes[c], p.sizes[c]-size)
		if d < distance-1 && p.sizes[c] < p.n {
			d = size + p.sizes[c] - 2*set.CountAnd(t)
		}
		if d < distance-1 {
			class, distance = c, d
		}
	}
	set.Xor(p.templates[class])
	r := Row{Class: uint8(class), Entries: int32(distance), Len: int32(size)}
	if distance > SortedLimit(p.n) {
		r.bits = slices.Clone(set)
	} else {
		r.sorted = set.Append(make([]int32, 0, distance))
	}
	return r
}

// AddTo adds r's members to dst, and returns the entries and words that it read.
func (p *Palette) AddTo(dst, scratch bitset.Set, r *Row) int {
	if r.Class == Plain && r.bits == nil {
		for _, v := range r.sorted {
			dst.Add(int(v))
		}
		return len(r.sorted)
	}
	copy(scratch, p.templates[r.Class])
	r.flipIn(scratch)
	dst.Or(scratch)
	return len(r.sorted) + len(dst)
}

// List returns the graph in which u's neighbours are row(u), but for u.
func (p *Palette) List(row func(u int) *Row) *List {
	w := newWriter(p.n, p.templates)
	w.rows.entries = make([]int32, 0, p.Measure(row).sorted)
	for u := range p.n {
		w.write(int(row(u).Class), row(u).encoded)
	}
	return w.List()
}

// Measure returns the size of List's result if each row(u) holds u, and nearly that
// if not. It reads only the rows' exported fields.
func (p *Palette) Measure(row func(u int) *Row) Footprint {
	return measure(p.n, p.templates, func(u int) (class uint8, entries int) {
		r := row(u)
		return r.Class, max(int(r.Entries)-1+p.templates[r.Class].Bit(u), 0)
	})
}
