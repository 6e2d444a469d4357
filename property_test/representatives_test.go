package property_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// butina clusters g by the definition.
func butina(g graph.Undirected, order []graph.Node) (clusters [][]int64) {
	rest := keysOfSets(graph.NodesOf(g.Nodes()))[0]
	slices.SortStableFunc(rest, func(u, v int64) int { return g.From(v).Len() - g.From(u).Len() })
	taken := map[int64]bool{}
	for _, u := range append(keysOfNodes(order), rest...) {
		if taken[u] || g.Node(u) == nil {
			continue
		}
		cluster := append([]int64{u}, keysOfSets(graph.NodesOf(g.From(u)))[0]...)
		cluster = slices.DeleteFunc(cluster, func(v int64) bool { return taken[v] })
		for _, v := range cluster {
			taken[v] = true
		}
		clusters = append(clusters, cluster)
	}
	return clusters
}

func TestRepresentativesAreButinas(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var g, twin graph.Undirected
		if rapid.Bool().Draw(t, "projection") {
			g, twin = arbitrary.Projection(t, 100)
		} else {
			g, twin = arbitrary.Undirected(t, 100)
		}
		pool := []graph.Node{simple.Node(-987654321)}
		for _, id := range keysOfSets(graph.NodesOf(twin.Nodes()))[0] {
			pool = append(pool, simple.Node(id))
		}
		order := rapid.SliceOfN(rapid.SampledFrom(pool), 0, 200).Draw(t, "order")

		want := butina(twin, order)
		for _, g := range []graph.Undirected{g, twin} {
			var got [][]int64
			for _, cluster := range algorithms.Representatives(g, append(order, nil)) {
				got = append(got, keysOfNodes(cluster))
			}
			if diff := cmp.Diff(want, got); diff != "" {
				t.Fatalf("on %T: %s", g, diff)
			}
		}
	})
}
