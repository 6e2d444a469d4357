package pc

import "math/bits"

// Cursor is the place at which a search of one row resumes. Cursor{U: u} is the
// start of row u. A cursor serves one of Next, Prev, and NextIn for one layer.
type Cursor struct {
	U int32

	passed int32 // vertices, or places in the layers' order, behind the cursor
	read   int32 // entries or words of the row behind the cursor
}

// Next removes and returns the least out-neighbour of c.U that is in the set
// and ahead of c, or returns -1. All calls on one cursor together cost
// O(|stored(c.U)|), and O(1) each.
func (s *Unvisited) Next(c *Cursor) int { return s.NextIn(c, AnyLayer) }

// NextIn is Next among the vertices of one layer. See [Unvisited.Layer].
func (s *Unvisited) NextIn(c *Cursor, layer int32) int {
	if s.len == 0 {
		return -1
	}
	l, u := s.list, int(c.U)
	inLayer := func(v int) bool { return layer == AnyLayer || s.layers.of[v] == layer }
	if row := l.bitRow(u); row != nil {
		set, template := s.set[:len(row)], l.Template(u).Bits[:len(row)]
		for w := uint(c.read); w < uint(len(row)); w++ {
			for word := set[w] & (template[w] ^ row[w]); word != 0; word &= word - 1 {
				if v := int(w<<6) | bits.TrailingZeros64(word); v != u && inLayer(v) {
					c.read = int32(w)
					return s.take(v)
				}
			}
		}
		c.read = int32(len(row))
		return -1
	}

	for sorted, class := l.sorted(u), l.class[u]; ; c.passed++ {
		member, i := l.n, int(c.read)
		if s.active[class] {
			if layer == AnyLayer {
				member = s.firstMember(class, int(c.passed))
				c.passed = int32(member)
			} else {
				member, c.passed = s.layerMember(class, layer, c.passed)
			}
			for l.templates[class].Len == l.n && i+8 < len(sorted) && int(sorted[i+8]) < member {
				i += 8
			}
		}
		// An entry before that member is wanted only if it is outside the
		// template, and then it is a neighbour.
		for set := s.set; i < len(sorted) && int(sorted[i]) < member; i++ {
			if v := int(sorted[i]); set.Has(v) && inLayer(v) {
				c.read = int32(i + 1)
				return s.take(v)
			}
		}
		switch c.read = int32(i); {
		case member == l.n:
			return -1
		case i < len(sorted) && int(sorted[i]) == member:
			c.read++
		case member != u:
			return s.take(member)
		}
	}
}

// Prev is Next in descending order.
func (s *Unvisited) Prev(c *Cursor) int {
	if s.len == 0 {
		return -1
	}
	l, u := s.list, int(c.U)
	if row := l.bitRow(u); row != nil {
		set, template := s.set[:len(row)], l.Template(u).Bits[:len(row)]
		for w := len(row) - 1 - int(c.read); w >= 0; w-- {
			word := set[w] & (template[w] ^ row[w])
			if word != 0 && w == u>>6 {
				word &^= 1 << (uint(u) & 63)
			}
			if word != 0 {
				c.read = int32(len(row) - 1 - w)
				return s.take(w<<6 | (bits.Len64(word) - 1))
			}
		}
		c.read = int32(len(row))
		return -1
	}

	sorted := l.sorted(u)
	for {
		member := s.lastMember(l.class[u], l.n-1-int(c.passed))
		i := len(sorted) - 1 - int(c.read)
		for ; i >= 0 && int(sorted[i]) > member; i-- {
			if v := int(sorted[i]); s.set.Has(v) {
				c.passed, c.read = int32(l.n-v), int32(len(sorted)-i)
				return s.take(v)
			}
		}
		c.passed, c.read = int32(l.n-member), int32(len(sorted)-1-i)
		switch {
		case member < 0:
			return -1
		case i >= 0 && int(sorted[i]) == member:
			c.read++
		case member != u:
			return s.take(member)
		}
	}
}

func (s *Unvisited) take(v int) int {
	s.set.Remove(v)
	s.len--
	return v
}
