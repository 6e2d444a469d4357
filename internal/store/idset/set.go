// Package idset holds ordered sets of node IDs that are cheap to edit.
package idset

import (
	"iter"
	"math"
	"slices"
	"sort"
)

// maxChunk bounds the IDs that one edit moves.
const maxChunk = 256

// Set is a sorted slice cut into chunks, none of them empty. An operation costs
// two binary searches and a move within one chunk. Its zero value is empty.
type Set struct{ chunks [][]int64 }

// Empty reports whether s has no member.
func (s *Set) Empty() bool { return len(s.chunks) == 0 }

// Min returns the least member of s, which is not empty.
func (s *Set) Min() int64 { return s.chunks[0][0] }

// Max returns the greatest member of s, which is not empty.
func (s *Set) Max() int64 { return last(s.chunks[len(s.chunks)-1]) }

func last(chunk []int64) int64 { return chunk[len(chunk)-1] }

// find returns the chunk and the place in it where id is, or belongs.
func (s *Set) find(id int64) (c, i int, found bool) {
	if s.Empty() {
		return 0, 0, false
	}
	c = sort.Search(len(s.chunks)-1, func(c int) bool { return last(s.chunks[c]) >= id })
	i, found = slices.BinarySearch(s.chunks[c], id)
	return c, i, found
}

// Has reports whether id is in s.
func (s *Set) Has(id int64) bool {
	_, _, found := s.find(id)
	return found
}

// Add puts id in s.
func (s *Set) Add(id int64) {
	if c, i, found := s.find(id); !found {
		s.insert(c, i, id)
	}
}

// Remove takes id out of s.
func (s *Set) Remove(id int64) {
	if c, i, found := s.find(id); found {
		s.delete(c, i)
	}
}

// Flip adds id if it is absent and removes it if not. It returns the change in
// the number of members.
func (s *Set) Flip(id int64) int {
	c, i, found := s.find(id)
	if found {
		s.delete(c, i)
		return -1
	}
	s.insert(c, i, id)
	return 1
}

func (s *Set) insert(c, i int, id int64) {
	if s.Empty() {
		s.chunks = append(s.chunks, append(make([]int64, 0, 2), id))
		return
	}
	if chunk := s.chunks[c]; len(chunk) == maxChunk {
		const half = maxChunk / 2
		s.chunks[c] = slices.Clone(chunk[:half])
		s.chunks = slices.Insert(s.chunks, c+1, chunk[:copy(chunk, chunk[half:])])
		if i > half {
			c, i = c+1, i-half
		}
	}
	s.chunks[c] = slices.Insert(s.chunks[c], i, id)
}

func (s *Set) delete(c, i int) {
	if s.chunks[c] = slices.Delete(s.chunks[c], i, i+1); len(s.chunks[c]) == 0 {
		s.chunks = slices.Delete(s.chunks, c, c+1)
	}
}

// All yields the members of s in ascending order.
func (s *Set) All() iter.Seq[int64] {
	return func(yield func(int64) bool) {
		for c := s.From(math.MinInt64); c.Valid() && yield(c.ID()); {
			c.Advance()
		}
	}
}

// Cursor is a place in a Set, good until the Set is next edited. Its zero value
// is past the end.
type Cursor struct {
	chunk []int64
	rest  [][]int64
}

// From returns a cursor at the least member that is at least id.
func (s *Set) From(id int64) Cursor {
	if s.Empty() {
		return Cursor{}
	}
	c, i, _ := s.find(id)
	return Cursor{s.chunks[c][i:], s.chunks[c+1:]}
}

// Valid reports whether c is at a member.
func (c *Cursor) Valid() bool { return len(c.chunk) > 0 }

// ID returns the member at which c is.
func (c *Cursor) ID() int64 { return c.chunk[0] }

// Advance moves c to the next member.
func (c *Cursor) Advance() {
	if c.chunk = c.chunk[1:]; len(c.chunk) == 0 && len(c.rest) > 0 {
		c.chunk, c.rest = c.rest[0], c.rest[1:]
	}
}
