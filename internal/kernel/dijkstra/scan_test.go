package dijkstra

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/simd"
)

func TestScanFindsTheArcsThatTieOrImprove(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	numbers := []float64{0, 1, 2, 3, 4, math.Inf(1), math.NaN()}
	dist := []float64{3, math.Inf(1), 0, 2, 1, math.Inf(-1)}
	for arcs := range 80 {
		ties := arcs%3 == 0
		to, weight := make([]int32, arcs), make([]float64, arcs)
		var want []uint32
		for i := range to {
			to[i], weight[i] = rng.Int32N(int32(len(dist))), numbers[rng.IntN(len(numbers))]
			if key := 1 + weight[i]; key < dist[to[i]] || ties && key == dist[to[i]] {
				want = append(want, uint32(i))
			}
		}
		for set := range simd.Each() {
			var got []uint32
			for _, g := range scan(nil, to, weight, dist, 1, ties, nil, nil) {
				for bit := range uint32(32) {
					if g.mask>>bit&1 != 0 {
						got = append(got, g.index+bit)
					}
				}
			}
			if !slices.Equal(got, want) {
				t.Errorf("%v: found %v, want %v", set, got, want)
			}
		}
	}
}
