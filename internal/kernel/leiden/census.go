package leiden

import "slices"

// census counts a set's vertices by class or by part. It may leave out kinds
// that give no arcs, so on a plain list it is empty.
type census []share

type share struct {
	kind  uint8
	count int32
}

// dot returns the sum over the vertices of the value of their kind.
func (c census) dot(byKind []float64) float64 {
	var sum float64
	for _, s := range c {
		sum += float64(s.count) * byKind[s.kind]
	}
	return sum
}

// plus adds sign times d to c, in place.
func (c census) plus(d census, sign int32) census {
	for _, s := range d {
		i := slices.IndexFunc(c, func(t share) bool { return t.kind == s.kind })
		if i < 0 {
			c = append(c, s)
		} else if c[i].count += sign * s.count; c[i].count == 0 {
			c[i], c = c[len(c)-1], c[:len(c)-1]
		}
	}
	return c
}

// censuses holds a census for each node, or nothing if they are all empty.
type censuses struct {
	ends   []int32
	shares census
}

func (c *censuses) of(u int32) census {
	switch {
	case len(c.shares) == 0:
		return nil
	case u == 0:
		return c.shares[:c.ends[0]]
	}
	return c.shares[c.ends[u-1]:c.ends[u]]
}

// single appends a node of one vertex.
func (c *censuses) single(kind uint8, counts bool) {
	if counts {
		c.shares = append(c.shares, share{kind, 1})
	}
	c.ends = append(c.ends, int32(len(c.shares)))
}

// sum adds the censuses of some nodes to dst.
func (c *censuses) sum(dst census, nodes []int32) census {
	for _, u := range nodes {
		dst = dst.plus(c.of(u), 1)
	}
	return dst
}

func (c *censuses) merge(p Partition) (merged censuses) {
	if len(c.shares) == 0 {
		return merged
	}
	merged.ends = make([]int32, p.Blocks)
	var sum census
	for b, members := range p.Members() {
		sum = c.sum(sum[:0], members)
		merged.shares = append(merged.shares, sum...)
		merged.ends[b] = int32(len(merged.shares))
	}
	return merged
}
