package property_test

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestTrianglesAreTheJoinedPairsOfNeighbors(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Undirected(t, 70)
		counts, shares := map[int64]int64{}, map[int64]float64{}
		var closed, wedges int64
		for _, u := range graph.NodesOf(twin.Nodes()) {
			var joined, pairs int64
			neighbors := graph.NodesOf(twin.From(u.ID()))
			for i, v := range neighbors {
				for _, w := range neighbors[:i] {
					if pairs++; twin.HasEdgeBetween(v.ID(), w.ID()) {
						joined++
					}
				}
			}
			counts[u.ID()], shares[u.ID()] = joined, float64(joined)/math.Max(float64(pairs), 1)
			closed, wedges = closed+joined, wedges+pairs
		}
		for _, g := range []graph.Undirected{g, twin} {
			if diff := cmp.Diff(counts, algorithms.NodeTriangles(g)) + cmp.Diff(shares, algorithms.LocalClustering(g)); diff != "" {
				t.Fatalf("%T (-want +got):\n%s", g, diff)
			}
			total, share := algorithms.Triangles(g), algorithms.Transitivity(g)
			if 3*total != closed || share != float64(closed)/math.Max(float64(wedges), 1) {
				t.Fatalf("%T: %d triangles and transitivity %v, but %d of %d wedges are closed", g, total, share, closed, wedges)
			}
		}
	})
}
