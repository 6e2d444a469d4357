package property_test

import (
	"context"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestMaximalCliquesAreGonums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Undirected(t, 26)
		want := keysOfSets(topo.BronKerbosch(twin)...)
		slices.SortFunc(want, slices.Compare)
		for _, g := range []graph.Undirected{g, twin} {
			cliques := algorithms.BronKerbosch(g)
			var got [][]int64
			for _, clique := range cliques {
				got = append(got, keysOfNodes(clique))
			}
			slices.SortFunc(got, slices.Compare)
			if !slices.EqualFunc(got, want, slices.Equal) {
				t.Fatalf("%T: got %v, want %v", g, got, want)
			}

			options := algorithms.Options{Workers: rapid.IntRange(1, 8).Draw(t, "workers")}
			if again, err := options.BronKerbosch(context.Background(), g); err != nil || !slices.EqualFunc(again, cliques, slices.Equal) {
				t.Fatalf("%T: %d workers gave %v, %v, want %v", g, options.Workers, again, err, cliques)
			}
			if yielded := slices.Collect(algorithms.MaximalCliques(g)); !slices.EqualFunc(yielded, cliques, slices.Equal) {
				t.Fatalf("%T: MaximalCliques gave %v, want %v", g, yielded, cliques)
			}

			least := rapid.IntRange(-1, 8).Draw(t, "least")
			large := slices.DeleteFunc(cliques, func(c []graph.Node) bool { return len(c) < least })
			if count, err := options.CountMaximalCliques(context.Background(), g, least); err != nil || count != int64(len(large)) {
				t.Fatalf("%T: counted %d, %v, want %v", g, count, err, large)
			}
			for clique, err := range options.MaximalCliques(context.Background(), g, least) {
				if err != nil || len(large) == 0 || !slices.Equal(clique, large[0]) {
					t.Fatalf("%T: got %v, %v, want the first of %v", g, clique, err, large)
				}
				large = large[1:]
			}
			if len(large) > 0 {
				t.Fatalf("%T: %v are missing", g, large)
			}
		}
	})
}
