package branch

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// colors is the colouring of the subproblem in hand, and the state of a
// propagation over it.
type colors struct {
	members bitset.Set // a set for each colour, end to end
	of      []int32    // by vertex
	usable  bitset.Set // the members of the colours that are in no conflict yet

	tally, left []tally    // by colour: of all members, and of those alive
	alive       bitset.Set // the usable vertices that are joined to all forced ones
	forcedBy    []int32    // by vertex that is not alive: the colour whose forced vertex it misses
	singles     []int32
	queue       []int32 // the colours that are down to one member
	conflict    []int32
}

// tally holds the number of some vertices in its high half and their sum in its
// low half, which thus names the last one left.
type tally uint64

const one tally = 1 << 32

func resize[S ~[]E, E any](s S, n int) S { return slices.Grow(s[:0], n)[:n] }

// color gives k colours greedily to the candidates, in their order. It sets rest
// to those that get none, and returns their number.
func (s *Solver) color(g *bitset.Matrix, candidates, rest bitset.Set, k int) int {
	words, count := len(rest), 0
	for w, word := range candidates {
		rest[w] = word
		count += bits.OnesCount64(word)
	}
	s.Work += int64(count*(words+1)/2 + 16)
	if count <= k {
		return 0
	}
	if s.Rules&Coloring == 0 {
		return count
	}
	c := &s.colors
	c.members = resize(c.members, k*words)
	members, rows := c.members, g.Words()
	switch words { // most subproblems are this small, and then stay in registers
	case 1:
		r := rest[0]
		for i := range members {
			before := r
			for open := r; open != 0; {
				r ^= open & -open
				open &= rows[bits.TrailingZeros64(open)]
			}
			members[i] = before ^ r
		}
		rest[0] = r
		return bits.OnesCount64(r)
	case 2:
		r0, r1 := rest[0], rest[1]
		for i := 0; i+1 < len(members); i += 2 {
			b0, b1 := r0, r1
			o0, o1 := r0, r1
			for o0 != 0 {
				r0 ^= o0 & -o0
				v := 2 * bits.TrailingZeros64(o0)
				o1 &= rows[v+1]
				o0 &= rows[v]
			}
			for o1 != 0 {
				r1 ^= o1 & -o1
				o1 &= rows[129+2*bits.TrailingZeros64(o1)]
			}
			members[i], members[i+1] = b0^r0, b1^r1
		}
		rest[0], rest[1] = r0, r1
		return bits.OnesCount64(r0) + bits.OnesCount64(r1)
	}
	for i := range k {
		class := members[i*words:][:words]
		copy(class, rest)
		for w, open := range class {
			var taken uint64
			for open != 0 {
				taken |= open & -open
				row := rows[(w<<6|bits.TrailingZeros64(open))*words:][:words]
				open &= row[w]
				for j := w + 1; j < words; j++ {
					class[j] &= row[j]
				}
			}
			class[w] = taken
			rest[w] ^= taken
		}
	}
	return rest.Count()
}

// propagate removes from branches the vertices that cannot raise the bound of the
// k colours, as MaxSAT solvers do by unit propagation.
func (s *Solver) propagate(g *bitset.Matrix, candidates, branches bitset.Set, k int) {
	if s.Rules&(Coloring|Propagation) != Coloring|Propagation {
		return
	}
	c, words := &s.colors, len(branches)
	c.of, c.forcedBy = resize(c.of, g.Order()), resize(c.forcedBy, g.Order())
	c.usable, c.alive = resize(c.usable, words), resize(c.alive, words)
	c.tally, c.left, c.queue, c.singles = resize(c.tally, k), resize(c.left, k), resize(c.queue, 2*k+2), c.singles[:0]
	for w := range branches {
		c.usable[w] = candidates[w] &^ branches[w]
	}
	for i := range k {
		var t tally
		for w, word := range c.members[i*words:][:words] {
			for ; word != 0; word &= word - 1 {
				v := w<<6 | bits.TrailingZeros64(word)
				c.of[v], t = int32(i), t+one+tally(v)
			}
		}
		if c.tally[i] = t; t < 2*one {
			c.singles = append(c.singles, int32(i))
		}
	}
	for w, word := range branches {
		for ; word != 0 && !s.halted(); word &= word - 1 {
			if v := w<<6 | bits.TrailingZeros64(word); s.absorb(g, v) {
				branches.Remove(v)
			}
		}
	}
}

// absorb forces v into the clique, and then the last member of any colour that is
// down to one. If that empties a colour, v and the colours involved yield no more
// vertices than those colours do alone. Then it retires them, and reports true.
func (s *Solver) absorb(g *bitset.Matrix, v int) bool {
	c := &s.colors
	alive, left, queue, of, forcedBy := c.alive, c.left, c.queue, c.of, c.forcedBy
	copy(alive, c.usable)
	copy(left, c.tally)
	tail := copy(queue, c.singles)
	work := len(left)/2 + 8
	for head, u, from := 0, v, int32(-1); ; head++ {
		work += len(alive) + 4
		for w, gaps := range g.Row(u) {
			dead := alive[w] & gaps
			alive[w] ^= dead
			work += bits.OnesCount64(dead)
			for ; dead != 0; dead &= dead - 1 {
				x := w<<6 | bits.TrailingZeros64(dead)
				color := of[x]
				t := left[color] - one - tally(x)
				left[color], forcedBy[x], queue[tail] = t, from, color
				if t < one {
					s.Work += int64(work)
					c.retire(color)
					return true
				}
				tail += int((t - 2*one) >> 63) // if it is down to one
			}
		}
		if head == tail {
			s.Work += int64(work)
			return false
		}
		from = queue[head]
		u = int(uint32(left[from]))
	}
}

// retire takes the emptied colour out of use, with those that led to its loss.
func (c *colors) retire(emptied int32) {
	words := len(c.alive)
	c.conflict = append(c.conflict[:0], emptied)
	c.tally[emptied] = 0
	for i := 0; i < len(c.conflict); i++ {
		for w, word := range c.members[int(c.conflict[i])*words:][:words] {
			c.usable[w] &^= word
			if i > 0 {
				word &^= c.alive[w]
			}
			for ; word != 0; word &= word - 1 {
				if cause := c.forcedBy[w<<6|bits.TrailingZeros64(word)]; cause >= 0 && c.tally[cause] != 0 {
					c.tally[cause], c.conflict = 0, append(c.conflict, cause)
				}
			}
		}
	}
	c.singles = slices.DeleteFunc(c.singles, func(color int32) bool { return c.tally[color] == 0 })
}
