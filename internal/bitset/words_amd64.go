//go:build !noasm

package bitset

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/simd"
)

func combineVector(o op, dst, a, b Set) {
	if n := len(dst); simd.Level == simd.AVX512 {
		combineAVX512(o, &dst[0], &a[:n][0], &b[:n][0], n)
	} else {
		combineAVX2(o, &dst[0], &a[:n][0], &b[:n][0], n)
	}
}

func countVector(o op, a, b Set) int {
	n := len(a)
	if simd.Level == simd.AVX512 {
		return countAVX512(o, &a[0], &b[:n][0], n)
	}
	return countAVX2(o, &a[0], &b[:n][0], n)
}

func firstVector(o op, a, b Set) int {
	n := len(a)
	if simd.Level == simd.AVX512 {
		return firstAVX512(o, &a[0], &b[:n][0], n)
	}
	return firstAVX2(o, &a[0], &b[:n][0], n)
}

func appendVector(dst []int32, a, b Set) []int32 {
	before, members := len(dst), countVector(opAnd, a, b)
	if members > 0 {
		dst = slices.Grow(dst, members)[:before+members]
		membersAVX512(&dst[before], &a[0], &b[0], len(a))
	}
	return dst
}

// Each routine reads n words, at least vectorWords, at any alignment. The counts
// take opAnd or opXor, and the searches opAnd or opAndNot.

//go:noescape
func combineAVX2(o op, dst, a, b *uint64, n int)

//go:noescape
func combineAVX512(o op, dst, a, b *uint64, n int)

//go:noescape
func countAVX2(o op, a, b *uint64, n int) int

//go:noescape
func countAVX512(o op, a, b *uint64, n int) int

//go:noescape
func firstAVX2(o op, a, b *uint64, n int) int

//go:noescape
func firstAVX512(o op, a, b *uint64, n int) int

//go:noescape
func membersAVX512(dst *int32, a, b *uint64, n int)
