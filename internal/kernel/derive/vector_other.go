//go:build !amd64 || noasm

package derive

import "github.com/switchgraph/switchgraph/internal/bitset"

func (g *grid) compare(a, b []lane, hamming bool) { g.compareGo(a, b, hamming) }

func (g *grid) within(block *bitset.Block, low, high float32) { g.withinGo(block, low, high) }

func productsByFours(a, b []float64, da, db *direction) float64 {
	return productsByFoursGo(a, b, da, db)
}
