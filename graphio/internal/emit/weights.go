package emit

import (
	"math"
	"strconv"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// A WeightSpelling appends a weight, with whatever a format puts before it.
type WeightSpelling func(dst []byte, w float64) []byte

// WeightAfter spells a weight as [AppendWeight] does, after the prefix.
func WeightAfter(prefix string) WeightSpelling {
	return func(dst []byte, w float64) []byte { return AppendWeight(append(dst, prefix...), w) }
}

// A weight has no exponent if its magnitude is from plainFrom to below plainBelow. So
// every integer up to 2⁵³ is written as one.
const (
	plainFrom  = 1e-4
	plainBelow = 1e16
)

// longestWeight has as long a spelling as any.
const longestWeight = -math.MaxFloat64

// AppendWeight appends the fewest digits that give w back. 1.234 gets a fourth
// decimal, so that no reader takes its point to stand between thousands.
func AppendWeight(dst []byte, w float64) []byte {
	start := len(dst)
	switch size := math.Abs(w); {
	case math.IsInf(w, 1):
		return append(dst, "INF"...) // XML has no other spelling, and the rest take this one
	case math.IsInf(w, -1):
		return append(dst, "-INF"...)
	case size >= plainBelow, size < plainFrom && w != 0:
		return strconv.AppendFloat(dst, w, 'e', -1, 64)
	}
	dst = strconv.AppendFloat(dst, w, 'f', -1, 64)
	if text.MayBeThousands(dst[start:]) {
		dst = append(dst, '0')
	}
	return dst
}

// sum adds up f of every edge's weight, in O(n+w̃) time.
func (e *Encoder) sum(f func(w float64) int) float64 {
	var total, exceptions int64
	var scratch []int32
	for u := range e.Order() {
		text.Check(e.Context.Err())
		to, weight := e.Weights.Row(u, &scratch)
		for i, v := range to {
			if e.Kind == build.Directed || int(v) > u {
				total += int64(f(weight[i]))
				exceptions++
			}
		}
	}
	return float64(total) + float64(e.Size()-exceptions)*float64(f(e.Weights.Usual))
}

// Count returns the number of edges whose weight passes a test, in O(n+w̃) time.
func (e *Encoder) Count(test func(w float64) bool) int64 {
	return int64(e.sum(func(w float64) int {
		if test(w) {
			return 1
		}
		return 0
	}))
}

// ExpectWeighted is Expect for size bytes and any weights, each of which is spelled so
// many times. It notes those that would not be read back, and takes O(n+w̃) time.
func (e *Encoder) ExpectWeighted(size float64, times int, spell WeightSpelling) {
	if e.Weights == nil {
		e.Expect(size)
		return
	}
	var spelled []byte
	length := func(w float64) int {
		spelled = spell(spelled[:0], w)
		return times * len(spelled)
	}
	// To measure each weight takes nearly as long as to write it.
	if most := size + float64(e.Size())*float64(length(longestWeight)); most > float64(e.MaxBytes) {
		e.Expect(size + e.sum(length))
	}
	if odd := e.Count(func(w float64) bool { return math.IsInf(w, 0) || math.IsNaN(w) }); odd > 0 {
		e.Lose("wrote %s whose weight is infinite or NaN; reading %s with weights leaves those out", text.Counted(odd, "edge"), e.As)
	}
}

// LoseWeights notes that the format holds no weights, if there are any to write.
func (e *Encoder) LoseWeights() {
	if e.Weights != nil {
		e.Lose("%s holds no weights; dropped them", e.As)
	}
}
