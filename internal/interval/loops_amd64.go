//go:build !noasm

package interval

import "github.com/switchgraph/switchgraph/internal/simd"

func numberLoops() loops[Numbers] {
	if simd.Level == simd.Go {
		return goNumbers
	}
	return loops[Numbers]{addGatherAVX2, addScatterAVX2, addGatherWordsAVX2, addScatterWordsAVX2}
}

func bitLoops() loops[Bits] {
	if simd.Level == simd.Go {
		return goBits
	}
	return loops[Bits]{orGatherAVX2, orScatterAVX2, orGatherWordsAVX2, orScatterWordsAVX2}
}

func addGatherAVX2(value *Numbers, nodes []Numbers, pieces []int32)
func orGatherAVX2(value *Bits, nodes []Bits, pieces []int32)

func addScatterAVX2(value *Numbers, nodes []Numbers, pieces []int32)
func orScatterAVX2(value *Bits, nodes []Bits, pieces []int32)

func addGatherWordsAVX2(rows []wordRow[Numbers], w int, columns, subsets []Numbers)
func orGatherWordsAVX2(rows []wordRow[Bits], w int, columns, subsets []Bits)

func addScatterWordsAVX2(rows []wordRow[Numbers], w int, columns, subsets []Numbers)
func orScatterWordsAVX2(rows []wordRow[Bits], w int, columns, subsets []Bits)
