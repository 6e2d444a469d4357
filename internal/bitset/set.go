// Package bitset holds sets of small integers, 64 to a word.
package bitset

import (
	"iter"
	"math/bits"
)

// Set is a set of integers from 0 to a bound that its user keeps. Bits past
// the bound are zero. Operations on two sets need them to be of one length.
type Set []uint64

// Words returns the length of a Set with bound n.
func Words(n int) int { return int((uint(n) + 63) >> 6) }

// New returns the empty set with bound n.
func New(n int) Set { return make(Set, Words(n)) }

// Full returns the set {0, ..., n-1}.
func Full(n int) Set {
	s := New(n)
	s.Fill(n)
	return s
}

// Has reports whether v is in s.
func (s Set) Has(v int) bool { return s[v>>6]&(1<<(uint(v)&63)) != 0 }

// Bit returns 1 if v is in s and 0 if not, for loops that must not branch.
func (s Set) Bit(v int) int { return int(s[v>>6] >> (uint(v) & 63) & 1) }

// Add puts v in s.
func (s Set) Add(v int) { s[v>>6] |= 1 << (uint(v) & 63) }

// Remove takes v out of s.
func (s Set) Remove(v int) { s[v>>6] &^= 1 << (uint(v) & 63) }

// Flip adds v to s if it is absent, and removes it if not.
func (s Set) Flip(v int) { s[v>>6] ^= 1 << (uint(v) & 63) }

// Fill makes s, whose bound is n, the set {0, ..., n-1}.
func (s Set) Fill(n int) {
	for w := range s {
		s[w] = ^uint64(0)
	}
	s.trim(n)
}

// Invert complements s, whose bound is n.
func (s Set) Invert(n int) {
	for w := range s {
		s[w] = ^s[w]
	}
	s.trim(n)
}

func (s Set) trim(n int) {
	if n&63 != 0 {
		s[len(s)-1] &= 1<<(uint(n)&63) - 1
	}
}

// All yields the members of s in ascending order.
func (s Set) All() iter.Seq[int] {
	return func(yield func(int) bool) {
		for w, word := range s {
			for ; word != 0; word &= word - 1 {
				if !yield(w<<6 | bits.TrailingZeros64(word)) {
					return
				}
			}
		}
	}
}

// AppendWord appends to dst the members that word holds as word w of a set.
func AppendWord(dst []int32, w int, word uint64) []int32 {
	for ; word != 0; word &= word - 1 {
		dst = append(dst, int32(w<<6|bits.TrailingZeros64(word)))
	}
	return dst
}
