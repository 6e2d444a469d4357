package interval

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

type (
	// Numbers is a number in each of 8 lanes.
	Numbers [8]float64
	// Bits is a bit in each of 512 lanes.
	Bits [8]uint64
)

// Value is what a [Table] adds.
type Value interface{ Numbers | Bits }

const (
	stride        = 4       // the pieces that the assembly reads at once
	subsetsOfWord = 16 * 16 // a word is 16 groups of four columns
)

// loops holds the inner loops, for one kind of value and one instruction set. They
// check no bounds. The number of pieces is a multiple of stride.
type loops[V Value] struct {
	// gather sets value to the sum of the given nodes, and scatter adds it to each.
	gather, scatter func(value *V, nodes []V, pieces []int32)
	// gatherWords adds to the value of each row those of the 64 columns that its word w
	// holds, and scatterWords adds the value to those columns. Both overwrite subsets,
	// which scatterWords needs to be zero.
	gatherWords, scatterWords func(rows []wordRow[V], w int, columns, subsets []V)
}

var (
	goNumbers = goLoops(addGather, addScatter)
	goBits    = goLoops(orGather, orScatter)
)

func addGather(value *Numbers, nodes []Numbers, pieces []int32) {
	var a, b, c, d, e, f, g, h float64
	for _, node := range pieces {
		x := &nodes[node]
		a, b, c, d, e, f, g, h = a+x[0], b+x[1], c+x[2], d+x[3], e+x[4], f+x[5], g+x[6], h+x[7]
	}
	*value = Numbers{a, b, c, d, e, f, g, h}
}

func orGather(value *Bits, nodes []Bits, pieces []int32) {
	var a, b, c, d, e, f, g, h uint64
	for _, node := range pieces {
		x := &nodes[node]
		a, b, c, d, e, f, g, h = a|x[0], b|x[1], c|x[2], d|x[3], e|x[4], f|x[5], g|x[6], h|x[7]
	}
	*value = Bits{a, b, c, d, e, f, g, h}
}

func addScatter(value *Numbers, nodes []Numbers, pieces []int32) {
	v := *value
	for _, node := range pieces {
		x := &nodes[node]
		x[0], x[1], x[2], x[3] = x[0]+v[0], x[1]+v[1], x[2]+v[2], x[3]+v[3]
		x[4], x[5], x[6], x[7] = x[4]+v[4], x[5]+v[5], x[6]+v[6], x[7]+v[7]
	}
}

func orScatter(value *Bits, nodes []Bits, pieces []int32) {
	v := *value
	for _, node := range pieces {
		x := &nodes[node]
		x[0], x[1], x[2], x[3] = x[0]|v[0], x[1]|v[1], x[2]|v[2], x[3]|v[3]
		x[4], x[5], x[6], x[7] = x[4]|v[4], x[5]|v[5], x[6]|v[6], x[7]|v[7]
	}
}

// goLoops makes the loops over words from those over pieces, which here may be of
// any number.
func goLoops[V Value](gather, scatter func(*V, []V, []int32)) loops[V] {
	gatherWords := func(rows []wordRow[V], w int, columns, subsets []V) {
		terms := make([]int32, 0, 17)
		for i := range subsets {
			gather(&subsets[i], columns, appendColumns(terms, i))
		}
		// The place of the first empty subset is free for a row's sum so far.
		for _, r := range rows {
			subsets[0] = *r.value
			gather(r.value, subsets, appendSubsets(append(terms, 0), r.words[w]))
		}
	}
	scatterWords := func(rows []wordRow[V], w int, columns, subsets []V) {
		terms := make([]int32, 0, 16)
		for _, r := range rows {
			scatter(r.value, subsets, appendSubsets(terms, r.words[w]))
		}
		for i := range subsets {
			scatter(&subsets[i], columns, appendColumns(terms, i))
		}
	}
	return loops[V]{gather, scatter, gatherWords, scatterWords}
}

// appendColumns appends the columns that are in one of a word's subsets.
func appendColumns(dst []int32, subset int) []int32 {
	return bitset.AppendWord(dst, 0, uint64(subset%16)<<(subset/16*4))
}

// appendSubsets appends the subsets that make up a word, but for the empty ones.
func appendSubsets(dst []int32, word uint64) []int32 {
	for word != 0 {
		shift := bits.TrailingZeros64(word) &^ 3
		dst = append(dst, int32(4*shift)+int32(word>>shift&15))
		word &^= 15 << shift
	}
	return dst
}
