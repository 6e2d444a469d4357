package algorithms_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/network"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

// In a lollipop all paths are unique, so a node's centrality is twice the product
// of the numbers of nodes on either side of it.
func TestBetweennessOfALollipop(t *testing.T) {
	if testing.Short() {
		t.Skip("large graph")
	}
	const n, tail = 4000, 500 // nm is about 5·10¹⁰
	want := map[int64]float64{}
	for v := int64(n - tail - 1); v < n-1; v++ {
		want[v] = float64(2 * v * (n - 1 - v))
	}
	got := algorithms.Betweenness(undirectedOver(t, family.Lollipop(n, tail)))
	if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-12, 0)); diff != "" {
		t.Errorf("(-want +got):\n%s", diff)
	}
}

func steinerTripleGraph(tb testing.TB) *adapter.Undirected {
	tb.Helper()
	file, err := graphio.ReadFile(corpus.Path(tb, "dimacs/MANN_a27.clq"))
	if err != nil {
		tb.Fatal(err)
	}
	return file.Undirected()
}

// At diameter 2, each pair without an edge is shared among its common neighbours.
func TestBetweennessOfMANNa27(t *testing.T) {
	g := steinerTripleGraph(t)
	nodes, want := graph.NodesOf(g.Nodes()), map[int64]float64{}
	for _, u := range nodes {
		for _, v := range nodes {
			if u == v || g.HasEdgeBetween(u.ID(), v.ID()) {
				continue
			}
			var common []int64
			for _, w := range nodes {
				if g.HasEdgeBetween(u.ID(), w.ID()) && g.HasEdgeBetween(w.ID(), v.ID()) {
					common = append(common, w.ID())
				}
			}
			for _, w := range common {
				want[w] += 1 / float64(len(common))
			}
		}
	}
	if diff := cmp.Diff(want, algorithms.Betweenness(g), cmpopts.EquateApprox(1e-12, 0)); diff != "" || len(want) != 378 {
		t.Errorf("%d nodes (-want +got):\n%s", len(want), diff)
	}
}

// BenchmarkBetweennessMANNa27 also holds the result to gonum's, which takes too
// long for a test.
func BenchmarkBetweennessMANNa27(b *testing.B) {
	g := steinerTripleGraph(b)
	twin, ours := gonumCopyOf(g), algorithms.Betweenness(g)
	for _, run := range []struct {
		name        string
		betweenness func(graph.Graph) map[int64]float64
		g           graph.Graph
	}{
		{"switchgraph", algorithms.Betweenness, g},
		{"switchgraph-on-simple", algorithms.Betweenness, twin},
		{"gonum", network.Betweenness, twin},
	} {
		b.Run(run.name, func(b *testing.B) {
			var got map[int64]float64
			for b.Loop() {
				got = run.betweenness(run.g)
			}
			if diff := cmp.Diff(ours, got, cmpopts.EquateApprox(0, 1e-9)); diff != "" {
				b.Errorf("(-adapter +%s):\n%s", run.name, diff)
			}
		})
	}
}

func BenchmarkBetweenness(b *testing.B) {
	benchmarkByDensity(b, 2000, func(g *adapter.Undirected) { algorithms.Betweenness(g) })
}
