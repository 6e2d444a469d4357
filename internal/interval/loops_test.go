package interval

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/simd"
)

// Whole numbers add up exactly in any order.
func someNumbers(rng *rand.Rand) (v Numbers) {
	for lane := range v {
		v[lane] = float64(rng.IntN(1 << 30))
	}
	return v
}

// Few bits are set, so that a union of many values still shows a missing one.
func someBits(rng *rand.Rand) (v Bits) {
	v[rng.IntN(len(v))] = 1 << rng.IntN(64)
	return v
}

func values[V Value](n int, rng *rand.Rand, some func(*rand.Rand) V) []V {
	vs := make([]V, n)
	for i := range vs {
		vs[i] = some(rng)
	}
	return vs
}

// exercise returns all that the loops write, on inputs of the given length.
func exercise[V Value](l loops[V], length int, some func(*rand.Rand) V) []V {
	rng := rand.New(rand.NewPCG(uint64(length), 0))
	nodes, sums := values(100, rng, some), values(length+2, rng, some)
	offset := length % 16
	pieces := make([]int32, offset+stride*length)[offset:]
	for i := range pieces {
		pieces[i] = rng.Int32N(100)
	}
	l.gather(&sums[length], nodes, pieces)
	l.scatter(&sums[length+1], nodes, pieces)

	rows, subsets := make([]wordRow[V], length), make([]V, subsetsOfWord)
	for i := range rows {
		rows[i] = wordRow[V]{&sums[i], []uint64{rng.Uint64(), rng.Uint64() & rng.Uint64(), 1 << (i % 64), ^uint64(0), 0}}
	}
	for w := range 5 {
		columns := values(66, rng, some)
		l.gatherWords(rows, w, columns[1:65], subsets)
		nodes = append(nodes, sums...)
		copy(sums, values(length, rng, some))
		clear(subsets)
		l.scatterWords(rows, w, columns[1:65], subsets)
		nodes = append(nodes, columns...)
	}
	return nodes
}

func TestEveryInstructionSetGivesWhatGoDoes(t *testing.T) {
	for set := range simd.Each() {
		for length := range 70 {
			if !slices.Equal(exercise(numberLoops(), length, someNumbers), exercise(goNumbers, length, someNumbers)) {
				t.Errorf("%v adds numbers wrongly at length %d", set, length)
			}
			if !slices.Equal(exercise(bitLoops(), length, someBits), exercise(goBits, length, someBits)) {
				t.Errorf("%v unites bits wrongly at length %d", set, length)
			}
		}
	}
}
