//go:build !noasm

package derive

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/simd"
)

func (g *grid) compare(a, b []lane, hamming bool) {
	switch b = b[:len(a)]; simd.Level {
	case simd.AVX512:
		compareAVX512(g, &a[0], &b[0], len(a), hamming)
	case simd.AVX2:
		compareAVX2(g, &a[0], &b[0], len(a), hamming)
	default:
		g.compareGo(a, b, hamming)
	}
}

func (g *grid) within(block *bitset.Block, low, high float32) {
	switch simd.Level {
	case simd.AVX512:
		withinAVX512(g, block, low, high)
	case simd.AVX2:
		withinAVX2(g, block, low, high)
	default:
		g.withinGo(block, low, high)
	}
}

//go:noescape
func compareAVX2(cells *grid, a, b *lane, dims int, hamming bool)

//go:noescape
func compareAVX512(cells *grid, a, b *lane, dims int, hamming bool)

//go:noescape
func withinAVX2(cells *grid, block *bitset.Block, low, high float32)

//go:noescape
func withinAVX512(cells *grid, block *bitset.Block, low, high float32)
