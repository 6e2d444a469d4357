package sample

import (
	"math"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/pc"
)

func TestEveryVertexIsAsLikelyAsAnother(t *testing.T) {
	const n, draws = 10, 20000
	for _, size := range []int{1, 3, 7, 9} {
		var weight [n]float64
		for seed := range uint64(draws) {
			p := Plan{size, seed}
			sources := p.Draw(pc.Ascending(n))
			if distinct := slices.Compact(slices.Sorted(slices.Values(sources))); len(distinct) != size {
				t.Fatalf("%+v draws %v", p, sources)
			}
			for _, v := range sources {
				weight[v] += p.Scale(n) / draws
			}
		}
		for v, w := range weight {
			if math.Abs(w-1) > 0.07 {
				t.Errorf("in samples of %d, vertex %d has the mean weight %.3f, want 1", size, v, w)
			}
		}
	}
}

func TestSourcesAreSpreadOverTheOrder(t *testing.T) {
	const n, size = 10000, 100
	sources := slices.Sorted(slices.Values(Plan{size, 1}.Draw(pc.Ascending(n))))
	for i := 1; i < size; i++ {
		if gap := sources[i] - sources[i-1]; gap >= 2*n/size {
			t.Errorf("no source lies between %d and %d", sources[i-1], sources[i])
		}
	}
}

func TestOtherSizesTakeEveryVertex(t *testing.T) {
	for _, size := range []int{-1, 0, 5, 6, math.MaxInt} {
		p := Plan{Size: size}
		if got := p.Draw(pc.Ascending(5)); !slices.Equal(got, pc.Ascending(5)) || p.Scale(5) != 1 {
			t.Errorf("%+v draws %v at the scale %v", p, got, p.Scale(5))
		}
	}
}
