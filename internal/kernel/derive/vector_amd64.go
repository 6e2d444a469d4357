//go:build !noasm

package derive

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/simd"
)

func (g *grid) compare(a, b []lane, hamming bool) {
	if simd.Level == simd.Go {
		g.compareGo(a, b, hamming)
	} else {
		compareAVX2(g, &a[0], &b[:len(a)][0], len(a), hamming)
	}
}

func (g *grid) within(block *bitset.Block, low, high float32) {
	if simd.Level == simd.Go {
		g.withinGo(block, low, high)
	} else {
		withinAVX2(g, block, low, high)
	}
}

func productsByFours(a, b []float64, da, db *direction) float64 {
	if simd.Level == simd.Go {
		return productsByFoursGo(a, b, da, db)
	}
	return productsAVX2(&a[0], &b[:len(a)][0], len(a), da, db)
}

//go:noescape
func productsAVX2(a, b *float64, n int, da, db *direction) float64

//go:noescape
func compareAVX2(cells *grid, a, b *lane, dims int, hamming bool)

//go:noescape
func withinAVX2(cells *grid, block *bitset.Block, low, high float32)
