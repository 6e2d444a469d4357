package pc

import "github.com/switchgraph/switchgraph/internal/bitset"

// Contract returns the graph whose vertex i is the block
// vertices[ends[i-1]:ends[i]], with an arc between two blocks if l has one
// between their members, and the block of every vertex. The blocks partition
// the vertices and none is empty. It takes O(n+m̃) time.
//
// A block's template is the set of blocks that its members' templates meet. Its
// row can depart from that only at a block that some member lists, so the result
// has at most m̃ entries. It is out-switched if l is, or if that is smaller.
// See [MaxTemplates] for a proviso.
func (l *List) Contract(vertices, ends []int32) (quotient *List, block []int32) {
	c := newContraction(l, vertices, ends)
	kind, first := number(len(ends), func(b int) (classes classSet) {
		for _, s := range c.classes.of(b) {
			classes.add(int(s.kind))
		}
		return classes
	})
	quotient = compose(draft{
		n: len(ends), kinds: len(first),
		kind: func(b int) int { return int(kind[b]) },
		row:  func(b int) encoded { return encoded{sorted: c.departures(b)} },
		template: func(dst bitset.Set, kind int) {
			clear(dst)
			for _, s := range c.classes.of(first[kind]) {
				dst.Or(c.images[s.kind])
			}
		},
	}, min(len(l.entries), len(ends)*SortedLimit(len(ends))))
	if l.KnownSymmetric() {
		quotient.DeclareSymmetric()
	}
	if quotient.OutStored() <= quotient.stored {
		quotient = quotient.MinOut()
	}
	return quotient, c.block
}

type contraction struct {
	list           *List
	vertices, ends []int32
	block          []int32
	images, twice  []bitset.Set // by class, the blocks that the template meets, and meets twice
	classes, parts census
	lowest         []int // a vertex of each part

	// Scratch space for one row. excess is the arcs into a block less those that
	// the templates alone would give.
	excess       []int64
	touched      bitset.Set
	row, scratch []int32
	sorter       Sorter
}

func newContraction(l *List, vertices, ends []int32) *contraction {
	c := &contraction{
		list: l, vertices: vertices, ends: ends,
		block:   make([]int32, l.n),
		excess:  make([]int64, len(ends)),
		touched: bitset.New(len(ends)),
	}
	for b := range ends {
		for _, v := range c.members(b) {
			c.block[v] = int32(b)
		}
	}
	for _, t := range l.templates {
		image, twice := bitset.New(len(ends)), bitset.New(len(ends))
		for v := range t.Bits.All() {
			b := int(c.block[v])
			twice[b>>6] |= image[b>>6] & (1 << (b & 63))
			image.Add(b)
		}
		c.images, c.twice = append(c.images, image), append(c.twice, twice)
	}
	var part []uint8
	part, c.lowest = l.Parts()
	c.classes, c.parts = c.count(l.class), c.count(part)
	return c
}

func (c *contraction) members(b int) []int32 {
	if b == 0 {
		return c.vertices[:c.ends[0]]
	}
	return c.vertices[c.ends[b-1]:c.ends[b]]
}

// census counts the members of each block by kind.
type census struct {
	start  []int32
	shares []share
}

type share struct {
	kind    uint8
	members int32
}

func (s census) of(b int) []share { return s.shares[s.start[b]:s.start[b+1]] }

func (c *contraction) count(kind []uint8) census {
	s := census{start: make([]int32, 1, len(c.ends)+1), shares: make([]share, 0, len(c.ends))}
	var members [MaxTemplates]int32
	for b := range c.ends {
		for _, v := range c.members(b) {
			members[kind[v]]++
		}
		for _, v := range c.members(b) {
			if k := kind[v]; members[k] > 0 {
				s.shares = append(s.shares, share{k, members[k]})
				members[k] = 0
			}
		}
		s.start = append(s.start, int32(len(s.shares)))
	}
	return s
}

// departures returns, in ascending order, the blocks at which b's neighbours
// differ from its template. It may include b, and is scratch space.
func (c *contraction) departures(b int) []int32 {
	listed := c.row[:0]
	for _, u := range c.members(b) {
		template := c.list.Template(int(u)).Bits
		for _, v := range c.list.Row(int(u), &c.scratch) {
			to := c.block[v]
			if !c.touched.Has(int(to)) {
				c.touched.Add(int(to))
				listed = append(listed, to)
			}
			c.excess[to] += int64(1 - 2*template.Bit(int(v)))
		}
	}
	c.row = listed[:0]
	for _, to := range listed {
		if c.departs(b, int(to)) {
			c.row = append(c.row, to)
		}
		c.excess[to] = 0
		c.touched.Remove(int(to))
	}
	c.sorter.Sort(c.row)
	return c.row
}

// departs reports whether the entries from one block to another, of which there
// are some, make its only arcs or cancel all that its templates give.
func (c *contraction) departs(from, to int) bool {
	// This lower bound on templateArcs mostly decides, and spares its cache misses.
	var atLeast int64
	for _, rows := range c.classes.of(from) {
		atLeast += int64(rows.members) * int64(c.images[rows.kind].Bit(to)+c.twice[rows.kind].Bit(to))
	}
	cancelled := -c.excess[to]
	return atLeast == 0 || cancelled >= atLeast && cancelled == c.templateArcs(from, to)
}

// templateArcs returns the number of arcs from one block to another that there
// would be if nothing were stored.
func (c *contraction) templateArcs(from, to int) int64 {
	var arcs int64
	for _, rows := range c.classes.of(from) {
		for _, columns := range c.parts.of(to) {
			if c.list.templates[rows.kind].Bits.Has(c.lowest[columns.kind]) {
				arcs += int64(rows.members) * int64(columns.members)
			}
		}
	}
	return arcs
}
