package property_test

import (
	"context"
	"maps"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/network"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestPageRankIsGonums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Directed(t, 140)
		damp := rapid.SampledFrom([]float64{0.85, 0.5, 0.95, 0}).Draw(t, "damp")
		want := map[int64]float64{}
		if twin.Nodes().Len() > 0 {
			want = network.PageRank(twin, damp, 1e-11)
		}
		for _, g := range []graph.Directed{g, twin} {
			if diff := cmp.Diff(want, algorithms.PageRank(g, damp, 1e-11), cmpopts.EquateApprox(0, 1e-8)); diff != "" {
				t.Fatalf("%T (-gonum +ours):\n%s", g, diff)
			}
		}
	})
}

func TestBetweennessIsGonums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Any(t, 80)
		want := network.Betweenness(twin)
		for _, g := range []graph.Graph{g, twin} {
			if diff := cmp.Diff(want, algorithms.Betweenness(g), cmpopts.EquateApprox(1e-12, 0)); diff != "" {
				t.Fatalf("%T (-gonum +ours):\n%s", g, diff)
			}
		}
	})
}

func TestEdgeBetweennessIsGonums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Any(t, 50)
		want := network.EdgeBetweenness(twin)
		for _, g := range []graph.Graph{g, twin} {
			if got := algorithms.EdgeBetweenness(g); !maps.EqualFunc(got, want, func(a, b float64) bool { return scalar.EqualWithinRel(a, b, 1e-12) }) {
				t.Fatalf("%T (-gonum +ours):\n%s", g, cmp.Diff(want, got, cmpopts.EquateApprox(1e-12, 0)))
			}
		}
	})
}

func TestBetweennessIsTheSameForAnyWorkers(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, _ := arbitrary.Any(t, 150)
		want, _ := algorithms.Options{Workers: 1}.Betweenness(context.Background(), g)
		options := algorithms.Options{Workers: rapid.IntRange(2, 12).Draw(t, "workers")}
		if got, err := options.Betweenness(context.Background(), g); err != nil || !maps.Equal(got, want) {
			t.Fatalf("error %v; (-one +several):\n%s", err, cmp.Diff(want, got))
		}
	})
}
