package triangles

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// counter is a worker's scratch space.
type counter struct {
	*ranking
	entries [2][]int32 // by sign, the places in one row's e
	set     bitset.Set // of places; empty between uses

	passed    int        // the places that are no longer read
	later     bitset.Set // the vertices at the other places
	neighbors bitset.Set
	scratch   []int32
	sorter    pc.Sorter
}

func newCounter(r *ranking) *counter {
	n := len(r.order)
	return &counter{ranking: r, set: make(bitset.Set, wholeLines(bitset.Words(n))), later: bitset.Full(n), neighbors: bitset.New(n)}
}

// read sets c.entries to e of the row at place p, at the places past after. That
// never falls from one call to the next.
func (c *counter) read(p, after int) {
	for ; c.passed <= after; c.passed++ {
		c.later.Remove(int(c.order[c.passed]))
	}
	l, u := c.list, int(c.order[p])
	template := l.Template(u)
	if c.plain {
		if template.Len == 0 {
			c.entries[plus] = l.AppendStoredIn(c.entries[plus][:0], u, c.later)
		} else {
			c.entries[plus] = c.appendLaterNeighbors(c.entries[plus][:0], u)
		}
		entries, rank := c.entries[plus], c.rank
		for i, v := range entries {
			entries[i] = rank[v]
		}
		return
	}
	c.entries[plus], c.entries[minus] = c.entries[plus][:0], c.entries[minus][:0]
	c.scratch = l.AppendStoredIn(c.scratch[:0], u, c.later)
	if template.Bits.Has(u) && p > after {
		c.scratch = append(c.scratch, int32(u))
	}
	for _, v := range c.scratch {
		s := template.Bits.Bit(int(v))
		c.entries[s] = append(c.entries[s], c.rank[v])
	}
}

// appendLaterNeighbors takes O(degree + |stored(u)|) time.
func (c *counter) appendLaterNeighbors(dst []int32, u int) []int32 {
	if c.list.Degree(u) > len(c.later) {
		c.list.NeighborSet(c.neighbors, u)
		return c.neighbors.AppendAnd(dst, c.later)
	}
	for v := range c.list.Neighbors(u) {
		if c.later.Has(v) {
			dst = append(dst, int32(v))
		}
	}
	return dst
}

// laterPairs returns the triangles whose first place is p, in a plain ranking.
func (c *counter) laterPairs(p int) int64 {
	rows, r := c.forward[plus], &c.forward[plus][p]
	r.fill(c.set)
	c.scratch = r.bits.Append(c.scratch[:0])
	pairs := meet(rows[r.first<<6:], c.scratch, c.set) + meet(rows, r.entries, c.set)
	r.wipe(c.set)
	return pairs
}

// storedPairs returns the part of eᵀAe/2 that is due to stored entries.
func (c *counter) storedPairs() (pairs int64) {
	for s, entries := range c.entries {
		if len(entries) == 0 {
			continue
		}
		half := row{entries: entries}
		half.fill(c.set)
		for from, others := range c.entries {
			for via, rows := range c.forward {
				if rows != nil {
					pairs += sign(s^from^via) * meet(rows, others, c.set)
				}
			}
		}
		half.wipe(c.set)
	}
	return pairs
}

// templatePairs returns the part of eᵀAe/2 that is due to templates.
func (c *counter) templatePairs() (pairs int64) {
	if c.plain {
		return 0
	}
	c.scratch = append(append(c.scratch[:0], c.entries[plus]...), c.entries[minus]...)
	if len(c.holders) > 1 || len(c.list.Templates()) > 1 { // or else the order cannot matter
		c.sorter.Sort(c.scratch)
	}
	for _, p := range c.entries[minus] {
		c.set.Add(int(p))
	}
	var earlier [pc.MaxTemplates]int32 // by class, the sum of e so far
	for _, p := range c.scratch {
		v, e := c.order[p], sign(c.set.Bit(int(p)))
		var reaching int32
		for _, class := range c.holders[c.part[v]] {
			reaching += earlier[class]
		}
		pairs += e * int64(reaching)
		earlier[c.list.Class(int(v))] += int32(e)
		c.set.Remove(int(p))
	}
	return pairs
}
