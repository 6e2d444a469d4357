package derive

import (
	"slices"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Project returns the list that joins two of n vertices if they share from least
// to most groups, where least is positive. A group's members are below n, in any
// order, and may repeat.
//
// The graph of the largest groups gives the templates if that halves the memory,
// and else the list is the minimum out-switched one. A row costs the lesser of
// the sizes of its other groups, and O(n/64) for each of its groups and each
// count that the bounds tell apart.
func (c Control) Project(n int, groups [][]int32, least, most int) (*pc.List, error) {
	f := newFamily(n, groups, least, most)
	b := f.newBase(f.largest())
	bands := bitset.Words(n)
	run := c.start(2 * bands)

	projectors := make([]*projector, min(run.Workers(), bands))
	projectorOf := func(worker int) *projector {
		if projectors[worker] == nil {
			projectors[worker] = newProjector(f)
		}
		return projectors[worker]
	}
	degrees, based := make([]int32, n), pc.Shape{Templates: b.templates, Class: b.part, Len: make([]int32, n)}
	// A row that is a bitset in either shape need not be made twice, if no
	// refusal can waste its memory.
	keep := c.admit(int64(n+pc.MaxTemplates)*pc.RowBytes(n, n)) == nil
	kept := make([]bitset.Set, n)
	var bytes atomic.Int64 // the least that the rows so far take in either shape
	err := run.For(bands, func(worker, i int) {
		if c.admit(bytes.Load()) != nil {
			return
		}
		var least int64
		for u, end := band(i, n); u < end; u++ {
			p := projectorOf(worker)
			degree, entries, neighbors := p.measure(u, b)
			degrees[u], based.Len[u] = int32(degree), int32(entries)
			shortest := min(degree, n-1-degree, entries)
			least += pc.RowBytes(n, shortest)
			if keep && neighbors != nil && shortest > pc.SortedLimit(n) {
				kept[u] = p.clone(neighbors)
			}
		}
		bytes.Add(least)
		run.Advance(1)
	})
	if err == nil {
		err = c.admit(bytes.Load())
	}
	if err != nil {
		return nil, err
	}

	shape := pc.OutShape(degrees)
	if out := shape.Bytes(); 2*based.Bytes() <= out || c.admit(out) != nil {
		shape = based
	} else {
		b = f.newBase(0)
	}
	return c.write(run, shape, kept, func(worker, i int, p *pen) {
		for u, end := band(i, n); u < end; u++ {
			if kept[u] != nil {
				if b.groups > 0 || shape.Class[u] != pc.Plain { // or else it is complete
					p.neighbors(u, kept[u])
				}
			} else if entries, neighbors := projectorOf(worker).row(u, b); neighbors != nil {
				p.neighbors(u, neighbors)
			} else {
				p.entries(u, entries)
			}
		}
	})
}

// projector is a worker's scratch space for the rows of a projection.
type projector struct {
	*family
	count   []int32 // by vertex; zero between rows
	touched []int32
	levels  []bitset.Set
	carry   bitset.Set
	room    bitset.Set // for clones
}

func newProjector(f *family) *projector { return &projector{family: f, count: make([]int32, f.n)} }

// clone allocates many sets at a time, as each alone would be rounded up.
func (p *projector) clone(set bitset.Set) bitset.Set {
	if len(p.room) < len(set) {
		const pageWords = 1024
		p.room = make(bitset.Set, (bandRows*len(set)/pageWords+1)*pageWords)
	}
	copied := p.room[:len(set):len(set)]
	p.room = p.room[copy(copied, set):]
	return copied
}

// measure returns the degree of u, its number of entries against b, and its
// neighbours if row gives those.
func (p *projector) measure(u int, b *base) (degree, entries int, neighbors bitset.Set) {
	template := b.templates[b.part[u]]
	differing, neighbors := p.row(u, b)
	if neighbors != nil {
		return neighbors.Count(), neighbors.CountXor(template) - template.Bit(u), neighbors
	}
	degree = b.sizes[b.part[u]] - template.Bit(u)
	for _, v := range differing {
		degree += 1 - 2*template.Bit(int(v))
	}
	return degree, len(differing), nil
}

// row returns either the entries of u against b or the neighbours of u, whichever
// take fewer steps. They are valid until the next call.
func (p *projector) row(u int, b *base) (entries []int32, neighbors bitset.Set) {
	const (
		wordsPerStep  = 8 // of a vector loop
		stepsPerCount = 4 // to count a member, and later to judge and place it
	)
	groups := p.groups(u)
	if len(groups) < p.least {
		return nil, nil // nor does the template join u to anything
	}
	depth := p.least
	if p.most < len(groups) {
		depth = max(depth, p.most+1)
	}
	pass := int64(bitset.Words(p.n)/wordsPerStep + 1)
	byWords, byCounts := 4*pass, int64(0)
	for _, g := range groups {
		size := int64(len(p.members[g]))
		if byWords += size; int(g) < len(p.sets) {
			byWords += pass - size
		}
		if int(g) >= b.groups {
			byCounts += stepsPerCount * size
		}
	}
	if byCounts < byWords*int64(2*depth-1) {
		return p.byCounts(u, b), nil
	}
	return nil, p.byWords(u, depth)
}

// byCounts counts the groups beyond b that each vertex shares with u, and keeps
// the vertices for which they change the verdict.
func (p *projector) byCounts(u int, b *base) []int32 {
	first, _ := slices.BinarySearch(p.groups(u), int32(b.groups))
	touched, count := p.touched[:0], p.count
	for _, g := range p.groups(u)[first:] {
		for _, v := range p.members[g] {
			if count[v]++; count[v] == 1 {
				touched = append(touched, v)
			}
		}
	}
	p.touched = touched
	entries, shared := touched[:0], b.shared[b.part[u]]
	for _, v := range touched {
		before := int(shared[b.part[v]])
		if p.joins(before) != p.joins(before+int(count[v])) && int(v) != u {
			entries = append(entries, v)
		}
		count[v] = 0
	}
	return entries
}

// byWords counts in unary, as far as depth: levels[k] is the vertices that share
// more than k groups with u.
func (p *projector) byWords(u, depth int) bitset.Set {
	for len(p.levels) < depth {
		p.levels, p.carry = append(p.levels, bitset.New(p.n)), bitset.New(p.n)
	}
	levels := p.levels[:depth]
	for _, level := range levels {
		clear(level)
	}
	lowest := levels[0]
	for _, g := range p.groups(u) {
		if int(g) < len(p.sets) {
			for k := depth - 1; k > 0; k-- {
				p.carry.SetAnd(levels[k-1], p.sets[g])
				levels[k].Or(p.carry)
			}
			lowest.Or(p.sets[g])
			continue
		}
		for k := depth - 1; k > 0; k-- {
			for _, v := range p.members[g] {
				levels[k][v>>6] |= levels[k-1][v>>6] & (1 << (v & 63))
			}
		}
		for _, v := range p.members[g] {
			lowest.Add(int(v))
		}
	}
	neighbors := levels[p.least-1]
	if p.most < depth {
		neighbors.AndNot(levels[p.most])
	}
	neighbors.Remove(u)
	return neighbors
}
