package algorithms_test

import (
	"context"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

func TestPageRankOfVastGraphsIsStationary(t *testing.T) {
	const damp = 0.5
	forVastGraphs(t, func(t *testing.T, g vastGraph) {
		ranks := make([]float64, vastOrder)
		for id, rank := range algorithms.PageRank(adapter.WrapDirected((*pclist.List)(g.list)), damp, 1e-13) {
			ranks[id] = rank
		}
		for _, v := range spotChecks() {
			want := (1 - damp) / vastOrder
			for u, rank := range ranks {
				if g.list.Degree(u) == 0 {
					want += damp * rank / vastOrder
				} else if g.list.HasEdge(u, v) {
					want += damp * rank / float64(g.list.Degree(u))
				}
			}
			if !(math.Abs(ranks[v]-want) < 1e-7*want) {
				t.Errorf("node %d has rank %g, but is given %g", v, ranks[v], want)
			}
		}
	})
}

func TestPageRankHeedsWeightsAndLoops(t *testing.T) {
	weighted, looped := simple.NewWeightedDirectedGraph(0, 0), multi.NewDirectedGraph()
	for i, arc := range [][2]simple.Node{{0, 1}, {0, 2}, {1, 0}, {2, 0}} {
		weighted.SetWeightedEdge(simple.WeightedEdge{F: arc[0], T: arc[1], W: float64(1 + 8*i)})
		looped.SetLine(looped.NewLine(arc[0], arc[1]))
	}
	looped.SetLine(looped.NewLine(simple.Node(2), simple.Node(2)))
	for _, g := range []graph.Directed{weighted, looped} {
		got := algorithms.PageRankSparse(g, 0.85, 1e-12)
		if diff := cmp.Diff(network.PageRank(g, 0.85, 1e-12), got, cmpopts.EquateApprox(0, 1e-9)); diff != "" || got[2] < 1.5*got[1] {
			t.Errorf("%T: got %v (-gonum +ours):\n%s", g, got, diff)
		}
	}
	if got := algorithms.PageRank(simple.NewWeightedDirectedGraph(0, 0), 0.85, 1e-9); len(got) != 0 {
		t.Errorf("a graph without nodes has the ranks %v", got)
	}
}

func TestPageRankOfOddWeightsIsGonumsOrAnError(t *testing.T) {
	for _, c := range []struct {
		first, second float64
		want          string
	}{
		{0, 0, ""},
		{-1, -3, ""},
		{-0.01, 1, ""},
		{-9, 10, ""}, // ranks below zero
		{math.NaN(), 1, "the weight NaN from node 0 to node 1 is not finite"},
		{1, math.Inf(1), "the weight +Inf from node 0 to node 2 is not finite"},
	} {
		g := simple.NewWeightedDirectedGraph(0, 0)
		for i, w := range []float64{c.first, c.second} {
			g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(0), T: simple.Node(i + 1), W: w})
			g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(i + 1), T: simple.Node(0), W: 1})
		}
		got, err := algorithms.Options{}.PageRank(t.Context(), g, 0.85, 1e-12)
		if c.want != "" {
			if got != nil || err == nil || !strings.Contains(err.Error(), c.want) {
				t.Errorf("%v: got %v, %v", c, got, err)
			}
		} else if diff := cmp.Diff(network.PageRank(g, 0.85, 1e-12), got, cmpopts.EquateApprox(0, 1e-10)); diff != "" {
			t.Errorf("%v: %v (-gonum +ours):\n%s", c, err, diff)
		}
	}
}

func TestPageRankEndsWhereNegativeWeightsMakeGonumsDiverge(t *testing.T) {
	g := simple.NewWeightedDirectedGraph(0, 0)
	for _, arc := range [][3]simple.Node{{0, 1, 10}, {0, 2, -9}, {1, 0, 1}} {
		g.SetWeightedEdge(simple.WeightedEdge{F: arc[0], T: arc[1], W: float64(arc[2])})
	}
	if got, err := (algorithms.Options{}).PageRank(t.Context(), g, 0.85, 1e-12); got != nil || err == nil || !strings.Contains(err.Error(), "negative weights") {
		t.Errorf("got %v, %v", got, err)
	}
}

// The walk alone would take some 150 steps on these.
func TestPageRankOfSlowWalksTakesFewProducts(t *testing.T) {
	for name, l := range map[string]*pc.List{"path": family.Path(500), "star": family.SharedGaps(500, 1).Complement()} {
		products := 0
		ranks, err := algorithms.Options{Progress: func(int, int) { products++ }}.PageRank(t.Context(), adapter.WrapDirected((*pclist.List)(l)), 0.85, 1e-12)
		want := network.PageRankSparse(adapter.WrapDirected((*pclist.List)(l)), 0.85, 1e-13)
		if diff := cmp.Diff(want, ranks, cmpopts.EquateApprox(0, 1e-10)); err != nil || diff != "" || products > 60 {
			t.Errorf("%s: %v after %d products (-gonum +ours):\n%s", name, err, products, diff)
		}
	}
}

func TestPageRankDoesNotDependOnTheScaleOfTheWeights(t *testing.T) {
	scaled := func(factors ...float64) *simple.WeightedUndirectedGraph {
		g := simple.NewWeightedUndirectedGraph(0, 0)
		for i, factor := range factors { // a path for each
			for v := range 4 {
				g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(10*i + v), T: simple.Node(10*i + v + 1), W: factor * float64(1+v)})
			}
		}
		return g
	}
	want := algorithms.PageRankUndirected(scaled(1, 1), 0.85, 1e-13)
	for _, factors := range [][]float64{{0x1p-1070, 0x1p-1070}, {1e300, 1e300}, {1e-300, 1e300}, {1e-100, 1e100}} {
		got := algorithms.PageRankUndirected(scaled(factors...), 0.85, 1e-13)
		if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-11)); diff != "" {
			t.Errorf("%v (-want +got):\n%s", factors, diff)
		}
	}
}

func TestPageRankEndsAtAnyTolerance(t *testing.T) {
	g := adapter.WrapDirected((*pclist.List)(family.MixedRows(200, 600, 1)))
	want := network.PageRank(g, 0.85, 1e-13)
	for _, tol := range []float64{1e-300, 0, -1, math.NaN()} {
		if diff := cmp.Diff(want, algorithms.PageRank(g, 0.85, tol), cmpopts.EquateApprox(0, 1e-11)); diff != "" {
			t.Errorf("tolerance %v (-gonum +ours):\n%s", tol, diff)
		}
	}
}

func TestUndampedPageRankOfAnUndirectedGraphFollowsDegrees(t *testing.T) {
	l := family.Lollipop(8, 3)
	ranks := algorithms.PageRank(adapter.WrapDirected((*pclist.List)(l)), 1, 1e-13)
	for v := range l.Order() {
		if got, want := ranks[int64(v)], float64(l.Degree(v))/float64(l.Size()); !(math.Abs(got-want) < 1e-10) {
			t.Errorf("node %d has rank %g, want %g", v, got, want)
		}
	}
}

func TestPageRankRefusesDampingOutOfRange(t *testing.T) {
	for _, damp := range []float64{-0.1, 85, math.NaN()} {
		if _, err := (algorithms.Options{}).PageRank(context.Background(), simple.NewDirectedGraph(), damp, 1e-9); err == nil {
			t.Errorf("damping factor %v was accepted", damp)
		}
	}
}

func BenchmarkPageRank(b *testing.B) {
	benchmarkByDensity(b, 100_000, func(g *adapter.Undirected) { algorithms.PageRankUndirected(g, 0.85, 1e-9) })
}
