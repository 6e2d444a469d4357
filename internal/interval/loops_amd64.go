//go:build !noasm

package interval

import "github.com/switchgraph/switchgraph/internal/simd"

func numberLoops() loops[Numbers] {
	return [...]loops[Numbers]{
		simd.Go:     goNumbers,
		simd.AVX2:   {addGatherAVX2, addScatterAVX2, addGatherWordsAVX2, addScatterWordsAVX2},
		simd.AVX512: {addGatherAVX512, addScatterAVX512, addGatherWordsAVX512, addScatterWordsAVX512},
	}[simd.Level]
}

func bitLoops() loops[Bits] {
	return [...]loops[Bits]{
		simd.Go:     goBits,
		simd.AVX2:   {orGatherAVX2, orScatterAVX2, orGatherWordsAVX2, orScatterWordsAVX2},
		simd.AVX512: {orGatherAVX512, orScatterAVX512, orGatherWordsAVX512, orScatterWordsAVX512},
	}[simd.Level]
}

func addGatherAVX2(value *Numbers, nodes []Numbers, pieces []int32)
func addGatherAVX512(value *Numbers, nodes []Numbers, pieces []int32)
func orGatherAVX2(value *Bits, nodes []Bits, pieces []int32)
func orGatherAVX512(value *Bits, nodes []Bits, pieces []int32)

func addScatterAVX2(value *Numbers, nodes []Numbers, pieces []int32)
func addScatterAVX512(value *Numbers, nodes []Numbers, pieces []int32)
func orScatterAVX2(value *Bits, nodes []Bits, pieces []int32)
func orScatterAVX512(value *Bits, nodes []Bits, pieces []int32)

func addGatherWordsAVX2(rows []wordRow[Numbers], w int, columns, subsets []Numbers)
func addGatherWordsAVX512(rows []wordRow[Numbers], w int, columns, subsets []Numbers)
func orGatherWordsAVX2(rows []wordRow[Bits], w int, columns, subsets []Bits)
func orGatherWordsAVX512(rows []wordRow[Bits], w int, columns, subsets []Bits)

func addScatterWordsAVX2(rows []wordRow[Numbers], w int, columns, subsets []Numbers)
func addScatterWordsAVX512(rows []wordRow[Numbers], w int, columns, subsets []Numbers)
func orScatterWordsAVX2(rows []wordRow[Bits], w int, columns, subsets []Bits)
func orScatterWordsAVX512(rows []wordRow[Bits], w int, columns, subsets []Bits)
