package derive

import "github.com/switchgraph/switchgraph/internal/bitset"

// grid holds a number for each pair of points from two panels. Its methods
// compare and within choose between the loops here and their vector twins.
type grid [bandRows]lane

// compareGo sets g[r][c] to the square of the distance from point r of a to point
// c of b, or to the number of coordinates in which they differ.
func (g *grid) compareGo(a, b []lane, hamming bool) {
	b = b[:len(a)]
	for r := range g {
		for c := 0; c < bandRows; c += 4 {
			var s0, s1, s2, s3 float32
			for k := range a {
				x, y := a[k][r], (*[4]float32)(b[k][c:])
				if hamming {
					s0, s1, s2, s3 = s0+differ(x, y[0]), s1+differ(x, y[1]), s2+differ(x, y[2]), s3+differ(x, y[3])
				} else {
					d0, d1, d2, d3 := x-y[0], x-y[1], x-y[2], x-y[3]
					s0, s1, s2, s3 = s0+d0*d0, s1+d1*d1, s2+d2*d2, s3+d3*d3
				}
			}
			*(*[4]float32)(g[r][c:]) = [4]float32{s0, s1, s2, s3}
		}
	}
}

func differ(x, y float32) float32 { return float32(bit(x != y)) }

// withinGo adds to block the cells of g from low to high.
func (g *grid) withinGo(block *bitset.Block, low, high float32) {
	for r := range g {
		var word uint64
		for c, x := range &g[r] {
			word |= uint64(bit(low <= x)&bit(x <= high)) << c
		}
		block[r] |= word
	}
}

// bit compiles to no branch.
func bit(b bool) uint8 {
	if b {
		return 1
	}
	return 0
}
