//go:build !noasm

package dijkstra

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/simd"
)

// scan is scanGo on a whole row, into the empty found. Meanwhile it asks memory for the
// row that is likely to come next: a search of a dense graph otherwise waits for that
// a third of the time.
func scan(found []group, to []int32, weight, dist []float64, base float64, ties bool, nextTo []int32, nextWeight []float64) []group {
	whole := len(to) &^ 3
	if simd.Level == simd.Go || whole == 0 {
		return scanGo(found, 0, to, weight, dist, base, ties)
	}
	found = slices.Grow(found, whole/4)[:whole/4]
	count := scanAVX2(&found[0], to[:whole], &weight[0], &dist[0], base, -int64(oneIf(ties)), nextTo, nextWeight)
	return scanGo(found[:count], whole, to, weight, dist, base, ties)
}

//go:noescape
func scanAVX2(found *group, to []int32, weight, dist *float64, base float64, ties int64, nextTo []int32, nextWeight []float64) int
