//go:build !noasm

package bitset

func combineVector(o op, dst, a, b Set) {
	n := len(dst)
	combineAVX2(o, &dst[0], &a[:n][0], &b[:n][0], n)
}

func countVector(o op, a, b Set) int { return countAVX2(o, &a[0], &b[:len(a)][0], len(a)) }

func firstVector(_ op, a, b Set) int { return firstAVX2(&a[0], &b[:len(a)][0], len(a)) }

// Each routine reads n words, at least vectorWords, at any alignment. The count
// takes opAnd or opXor.

//go:noescape
func combineAVX2(o op, dst, a, b *uint64, n int)

//go:noescape
func countAVX2(o op, a, b *uint64, n int) int

//go:noescape
func firstAVX2(a, b *uint64, n int) int
