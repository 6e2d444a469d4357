package interval

import (
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestBoundsPassOverNoNearerRow(t *testing.T) {
	for _, l := range []*pc.List{family.Band(200, 9, 9, 1), family.Band(200, 0, 60, 1), family.Sparse(200, 150, 1)} {
		var g, one group
		g.load(l, pc.Ascending(100)).chain()
		firstNearest := func(u int32, from int) int {
			one.load(l, []int32{u})
			var shares []float64
			for i, row := range g.rows[from:] {
				shares = append(shares, float64(row.CountXor(one.rows[0]))/float64(g.sizes[from+i]+one.sizes[0]))
			}
			return from + slices.Index(shares, slices.Min(shares))
		}
		for i := 1; i < len(g.vertices); i++ {
			if nearest := firstNearest(g.vertices[i-1], i); nearest != i {
				t.Fatalf("the chain goes from %d to %d, but %d is nearer", i-1, i, nearest)
			}
		}
		apart := g.differences()
		for u := range int32(l.Order()) {
			want := firstNearest(u, 0)
			if got := g.nearest(one.rows[0], one.sizes[0], int(u)%100, apart); got != want {
				t.Fatalf("vertex %d is nearest to member %d, want %d", u, got, want)
			}
		}
	}
}
