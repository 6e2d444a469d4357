//go:build !noasm

package bitset

import "github.com/switchgraph/switchgraph/internal/simd"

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
