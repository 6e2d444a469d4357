package pc

import "math/bits"

// Number is a type that Sums can add.
type Number interface {
	~int | ~int32 | ~int64 | ~uint | ~uint32 | ~uint64 | ~float32 | ~float64
}

// Sums sets dst[u] to the sum of x over the out-neighbours of u, for every u,
// in O(n+m̃) time. It takes each template's total and corrects it by the stored
// entries, so a floating-point error is relative to that total.
func Sums[T Number](l *List, dst, x []T) {
	var totals [MaxTemplates]T
	for c, t := range l.templates {
		for v := range t.Bits.All() {
			totals[c] += x[v]
		}
	}
	for u := range l.n {
		listed := sumStored(l, u, x)
		if l.Template(u).Bits.Has(u) {
			listed[1] += x[u]
		}
		dst[u] = totals[l.class[u]] - listed[1] + listed[0]
	}
}

// sumStored returns the sums of x over the members of stored(u) outside and inside
// u's template, in O(|stored(u)|) time.
func sumStored[T Number](l *List, u int, x []T) (listed [2]T) {
	t := l.Template(u)
	for w, word := range l.bitRow(u) {
		listed[0] += sumWord(x[w<<6:], word&^t.Bits[w])
		listed[1] += sumWord(x[w<<6:], word&t.Bits[w])
	}
	if t.Len == 0 || t.Len == l.n {
		var sum T
		for _, v := range l.sorted(u) {
			sum += x[v]
		}
		listed[t.Bits.Bit(u)&1] += sum
		return listed
	}
	for _, v := range l.sorted(u) {
		listed[t.Bits.Bit(int(v))&1] += x[v]
	}
	return listed
}

func sumWord[T Number](x []T, word uint64) (sum T) {
	for ; word != 0; word &= word - 1 {
		sum += x[bits.TrailingZeros64(word)]
	}
	return sum
}
