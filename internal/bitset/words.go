package bitset

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/simd"
)

// Or adds the members of t to s.
func (s Set) Or(t Set) { combine(opOr, s, s, t, or, combineVector) }

// And keeps in s only the members of t.
func (s Set) And(t Set) { combine(opAnd, s, s, t, and, combineVector) }

// AndNot removes the members of t from s.
func (s Set) AndNot(t Set) { combine(opAndNot, s, s, t, andNot, combineVector) }

// Xor flips the members of t in s.
func (s Set) Xor(t Set) { combine(opXor, s, s, t, xor, combineVector) }

// SetAnd makes s the members that a and b share. Either may be s itself.
func (s Set) SetAnd(a, b Set) { combine(opAnd, s, a, b, and, combineVector) }

// Count returns the number of members of s.
func (s Set) Count() int { return reduce(opAnd, s, s, count, countVector) }

// CountAnd returns the number of members that s and t share.
func (s Set) CountAnd(t Set) int { return reduce(opAnd, s, t, countAnd, countVector) }

// CountXor returns the number of integers that are in just one of s and t.
func (s Set) CountXor(t Set) int { return reduce(opXor, s, t, countXor, countVector) }

// FirstAnd returns the least member that s and t share, or -1. It reads little
// beyond that member.
func (s Set) FirstAnd(t Set) int { return reduce(opAnd, s, t, firstAnd, firstVector) }

// Append appends the members of s to dst in ascending order.
func (s Set) Append(dst []int32) []int32 { return s.AppendAnd(dst, s) }

// AppendAnd is Append for the members that s and t share.
func (s Set) AppendAnd(dst []int32, t Set) []int32 {
	t = t[:len(s)]
	for w, word := range s {
		dst = AppendWord(dst, w, word&t[w])
	}
	return dst
}

// op tells a vector loop how to join two words.
type op uint8

const (
	opAnd op = iota
	opAndNot
	opOr
	opXor
)

// vectorWords is the least length that a vector loop takes: two registers.
const vectorWords = 8

// combine and reduce run the Go loop or its vector twin. Both come as arguments
// because the compiler then inlines the choice and the Go loop into the method's
// caller, so that a short set pays for no call.
func combine(o op, dst, a, b Set, loop func(dst, a, b Set), vector func(o op, dst, a, b Set)) {
	if len(dst) < vectorWords || simd.Level == simd.Go {
		loop(dst, a, b)
	} else {
		vector(o, dst, a, b)
	}
}

func reduce(o op, a, b Set, loop func(a, b Set) int, vector func(o op, a, b Set) int) int {
	if len(a) < vectorWords || simd.Level == simd.Go {
		return loop(a, b)
	}
	return vector(o, a, b)
}

func or(dst, a, b Set) {
	a, b = a[:len(dst)], b[:len(dst)]
	for w := range dst {
		dst[w] = a[w] | b[w]
	}
}

func and(dst, a, b Set) {
	a, b = a[:len(dst)], b[:len(dst)]
	for w := range dst {
		dst[w] = a[w] & b[w]
	}
}

func andNot(dst, a, b Set) {
	a, b = a[:len(dst)], b[:len(dst)]
	for w := range dst {
		dst[w] = a[w] &^ b[w]
	}
}

func xor(dst, a, b Set) {
	a, b = a[:len(dst)], b[:len(dst)]
	for w := range dst {
		dst[w] = a[w] ^ b[w]
	}
}

func count(a, _ Set) (members int) {
	for _, word := range a {
		members += bits.OnesCount64(word)
	}
	return members
}

func countAnd(a, b Set) (members int) {
	b = b[:len(a)]
	for w, word := range a {
		members += bits.OnesCount64(word & b[w])
	}
	return members
}

func countXor(a, b Set) (members int) {
	b = b[:len(a)]
	for w, word := range a {
		members += bits.OnesCount64(word ^ b[w])
	}
	return members
}

func firstAnd(a, b Set) int {
	b = b[:len(a)]
	for w, word := range a {
		if word &= b[w]; word != 0 {
			return w<<6 | bits.TrailingZeros64(word)
		}
	}
	return -1
}
