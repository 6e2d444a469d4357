package pc

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Unvisited is a shrinking set of vertices that hands out the neighbours of a
// vertex that are still in it.
//
// A search of row u looks only at stored(u) and at the members of u's template
// that are in the set. Such a member is either a neighbour, and leaves the set,
// or is listed in stored(u), which pays for the look. So a row costs
// O(1+|stored(u)|) and O(1) for each vertex taken.
//
// To find those members, each template has a tree of the words in which it may
// still meet the set. A word leaves the tree when a search finds it spent,
// which keeps Remove to one bit.
type Unvisited struct {
	// AnyOrder lets Expand append the vertices that it takes in any order. Where
	// most are taken that is far cheaper, since one in-neighbour settles each.
	AnyOrder bool

	list *List
	set  bitset.Set
	len  int
	live []bitset.Tree // by class; nil for an empty template

	active [MaxTemplates]bool // by class; false only if the tree is empty

	layers layers
	puller puller
}

// NewUnvisited returns the set of all of l's vertices, in O(n/64) time.
func NewUnvisited(l *List) *Unvisited {
	s := &Unvisited{list: l, set: bitset.New(l.n), live: make([]bitset.Tree, len(l.templates))}
	for c, t := range l.templates {
		if t.Len > 0 {
			s.live[c] = bitset.NewTree(len(s.set))
		}
	}
	s.Fill()
	return s
}

// NewUnvisitedSet returns the set of n vertices that belong to no list, in O(n/64)
// time. It cannot be asked for neighbours, so its user brings the rows to Take.
func NewUnvisitedSet(n int) *Unvisited { return NewUnvisited(&List{rows: rows{n: n}}) }

// Fill puts every vertex in the set, in O(n/64) time.
func (s *Unvisited) Fill() {
	s.set.Fill(s.list.n)
	s.refilled(s.list.n)
}

// Assign makes the set a copy of members, in O(n/64) time.
func (s *Unvisited) Assign(members bitset.Set) {
	copy(s.set, members)
	s.refilled(members.Count())
}

func (s *Unvisited) refilled(members int) {
	s.len = members
	for c, live := range s.live {
		live.Fill(len(s.set))
		s.active[c] = live != nil
	}
}

// Clear empties the set, in O(n/64) time.
func (s *Unvisited) Clear() {
	clear(s.set)
	s.len = 0
	for _, live := range s.live {
		live.Clear()
	}
}

// Restore puts back the distinct vertices taken, in O(len(taken)) time at most.
func (s *Unvisited) Restore(taken []int32) {
	if len(taken) > len(s.set)/4 && s.len+len(taken) == s.list.n {
		s.Fill()
		return
	}
	for _, v := range taken {
		s.Add(int(v))
	}
}

// Len returns the number of vertices in the set.
func (s *Unvisited) Len() int { return s.len }

// Empty reports whether the set is empty.
func (s *Unvisited) Empty() bool { return s.len == 0 }

// Has reports whether v is in the set.
func (s *Unvisited) Has(v int) bool { return s.set.Has(v) }

// Set returns the members, to be read only.
func (s *Unvisited) Set() bitset.Set { return s.set }

// Remove takes v out of the set, and reports whether it was in it.
func (s *Unvisited) Remove(v int) bool {
	had := s.set.Bit(v)
	s.set.Remove(v)
	s.len -= had
	return had != 0
}

// Add puts v in the set. A Cursor that is already open may miss it.
func (s *Unvisited) Add(v int) {
	s.len += 1 - s.set.Bit(v)
	s.set.Add(v)
	for c, live := range s.live {
		live.Add(v >> 6)
		s.active[c] = live != nil
	}
}

// Take removes the given vertices from the set, and appends those that were in it to dst.
func (s *Unvisited) Take(vertices, dst []int32) []int32 {
	before := len(dst)
	dst = takeEntries(dst, s.set, vertices)
	s.len -= len(dst) - before
	return dst
}

// TakeNeighbors removes the out-neighbours of u from the set, and appends those
// that were in it to dst in ascending order.
func (s *Unvisited) TakeNeighbors(u int, dst []int32) []int32 {
	if s.len == 0 {
		return dst
	}
	l, set, before := s.list, s.set, len(dst)
	inside := set.Has(u) && s.Remove(u)

	switch class, row := l.class[u], l.bitRow(u); {
	case row != nil:
		dst = takeWords(dst, set, l.Template(u), row)
	case s.active[class]:
		t, live := l.Template(u), s.live[class]
		dst = takeMerged(dst, set, t, live, l.sorted(u), t.Len == l.n)
		s.active[class] = !live.Empty()
	default:
		dst = takeEntries(dst, set, l.sorted(u))
	}

	s.len -= len(dst) - before
	if inside {
		s.Add(u)
	}
	return dst
}

func takeWords(dst []int32, set bitset.Set, t *Template, row bitset.Set) []int32 {
	template, row := t.Bits[:len(set)], row[:len(set)]
	for w, word := range set {
		if taken := word & (template[w] ^ row[w]); taken != 0 {
			set[w] ^= taken
			dst = bitset.AppendWord(dst, w, taken)
		}
	}
	return dst
}

func takeEntries(dst []int32, set bitset.Set, entries []int32) []int32 {
	for _, v := range entries {
		if set.Has(int(v)) {
			set.Remove(int(v))
			dst = append(dst, v)
		}
	}
	return dst
}

// takeMerged walks the live words of a template and a sorted row together.
func takeMerged(dst []int32, set bitset.Set, t *Template, live bitset.Tree, sorted []int32, full bool) []int32 {
	for w := live.Next(0); w >= 0; w = live.Next(w + 1) {
		// Entries in a word that is not live are in the set only if they are
		// outside the template, and then they are neighbours.
		i := 0
		for i < len(sorted) && int(sorted[i]>>6) < w {
			i++
		}
		if !full {
			dst = takeEntries(dst, set, sorted[:i])
		}
		var listed uint64
		for ; i < len(sorted) && int(sorted[i]>>6) == w; i++ {
			listed |= 1 << (uint(sorted[i]) & 63)
		}
		sorted = sorted[i:]

		taken := set[w] & (t.Bits[w] ^ listed)
		set[w] ^= taken
		dst = bitset.AppendWord(dst, w, taken)
		if set[w]&t.Bits[w] == 0 {
			live.Remove(w)
		}
	}
	if !full {
		dst = takeEntries(dst, set, sorted)
	}
	return dst
}

// firstMember returns the least vertex from v on that is in both the set and
// the template of the given class, or n.
func (s *Unvisited) firstMember(class uint8, v int) int {
	n, live := s.list.n, s.live[class]
	if v >= n {
		return n
	}
	template, w := s.list.templates[class].Bits, v>>6
	if word := s.set[w] & template[w] >> (uint(v) & 63); word != 0 {
		return v + bits.TrailingZeros64(word)
	}
	for w = live.Next(w + 1); w >= 0; w = live.Next(w + 1) {
		if word := s.set[w] & template[w]; word != 0 {
			return w<<6 | bits.TrailingZeros64(word)
		}
		live.Remove(w)
	}
	return n
}

// lastMember returns the greatest vertex up to v that is in both the set and
// the template of the given class, or -1.
func (s *Unvisited) lastMember(class uint8, v int) int {
	live := s.live[class]
	if live == nil || v < 0 {
		return -1
	}
	template, w := s.list.templates[class].Bits, v>>6
	if word := s.set[w] & template[w] << (^uint(v) & 63); word != 0 {
		return v - bits.LeadingZeros64(word)
	}
	for w = live.Prev(w - 1); w >= 0; w = live.Prev(w - 1) {
		if word := s.set[w] & template[w]; word != 0 {
			return w<<6 | (bits.Len64(word) - 1)
		}
		live.Remove(w)
	}
	return -1
}
