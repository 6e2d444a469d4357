package property_test

import (
	"context"
	"fmt"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/kernel/allpairs"
	"github.com/switchgraph/switchgraph/internal/kernel/brandes"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/sample"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

// holdTableToGonum checks the table, and the searches that it guides, whether or not
// the table would pay.
func holdTableToGonum(t rapid.TB, g graph.Graph, twin graph.Weighted) {
	w, x := store.WeightsOf(g, false)
	all, run := path.DijkstraAllPaths(twin), parallel.Start(context.Background(), 3, 0, nil)
	solver, err := allpairs.Job{Graph: w, Sources: pc.Ascending(x.Len()), Exact: true}.Tabulate(run)
	if err != nil {
		t.Fatal(err)
	}
	err = solver.Each(run, func(u int32, dist []float64, _ []int32) {
		for v, exact := range dist {
			want, rounded := all.Weight(x.ID(int(u)), x.ID(v)), solver.Table[u][v]
			if exact != want || rounded < want*(1-1e-14) || rounded > want*(1+1e-14) {
				t.Errorf("from %d to %d the table has %v and the search %v, want %v", u, v, rounded, exact, want)
				return
			}
		}
	})
	if err != nil {
		t.Fatal(err)
	}
	got, err := brandes.Weighted(solver, run)
	if err != nil {
		t.Fatal(err)
	}
	want := network.BetweennessWeighted(twin, all)
	for v, score := range got {
		if math.Abs(score-want[x.ID(v)]) > 1e-11*score {
			t.Fatalf("node %d has the betweenness %v, want %v", x.ID(v), score, want[x.ID(v)])
		}
	}
}

func TestTheTableAgreesWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := drawForAllPaths(t)
		holdTableToGonum(t, g, twin)
	})
}

// weighed returns l with weights as an adapter and as gonum's graph, undirected if l
// is symmetric.
func weighed(l *pc.List, weight func(u, v int) float64) (g, twin arbitrary.WeightedGraph) {
	g, twin = adapter.NewWeightedDirected(0, math.Inf(1)), simple.NewWeightedDirectedGraph(0, math.Inf(1))
	if l.Symmetric() {
		g, twin = adapter.NewWeightedUndirected(0, math.Inf(1)), simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	}
	for u := range l.Order() {
		g.AddNode(simple.Node(u))
		twin.AddNode(simple.Node(u))
	}
	for u := range l.Order() {
		for v := range l.Neighbors(u) {
			e := simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: weight(u, v)}
			g.SetWeightedEdge(e)
			twin.SetWeightedEdge(e)
		}
	}
	return g, twin
}

// severalPanels is the order of a graph whose table has three panels, the last not full.
const severalPanels = 200

func TestATableOfSeveralPanelsAgreesWithGonum(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	rng := rand.New(rand.NewPCG(1, 1))
	kinds := map[string]func(u, v int) float64{
		"tenths, which tie by rounding": func(int, int) float64 { return float64(1+rng.IntN(12)) / 10 },
		"mostly one":                    func(int, int) float64 { return 1 / float64(max(1, rng.IntN(12)-7)) },
		"wide, with zeros": func(int, int) float64 {
			if rng.IntN(60) == 0 {
				return 0
			}
			return math.Exp(12 * rng.Float64())
		},
	}
	for _, name := range slices.Sorted(maps.Keys(kinds)) {
		for i, l := range []*pc.List{
			family.WithIsolated(family.Sparse(severalPanels, 5*severalPanels, 1)),
			family.SparseDirected(severalPanels, 3*severalPanels, 1),
			family.Seidel(severalPanels/2, severalPanels, 1),
		} {
			t.Run(fmt.Sprint(name, i), func(t *testing.T) {
				g, twin := weighed(l, kinds[name])
				holdTableToGonum(t, g, twin)
			})
		}
	}
}

// drawSigned draws a graph with negative weights that add without rounding. Half of
// the time they come from heights of the nodes, so that no cycle is negative.
func drawSigned(t *rapid.T, limit int) (g, twin arbitrary.WeightedGraph) {
	if rapid.Bool().Draw(t, "cycles") {
		return drawWeighted(t, limit, 0, -1, -0.5, math.Inf(1))
	}
	g, twin = arbitrary.WeightedDirected(t, limit, 0)
	height := func(n graph.Node) float64 { return float64(n.ID() & 3) }
	for _, e := range graph.WeightedEdgesOf(g.WeightedEdges()) {
		e = g.NewWeightedEdge(e.From(), e.To(), e.Weight()+height(e.From())-height(e.To()))
		g.SetWeightedEdge(e)
		twin.SetWeightedEdge(e)
	}
	return g, twin
}

func TestFloydWarshallAndJohnsonAgreeWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := drawSigned(t, 7)
		want, wantOK := path.FloydWarshall(twin)
		floyd, floydOK := algorithms.FloydWarshall(g)
		johnson, johnsonOK := algorithms.JohnsonAllPaths(g)
		reweighed, reweighedOK := path.JohnsonAllPaths(twin)
		if floydOK != wantOK || johnsonOK != reweighedOK {
			t.Fatalf("ok is %t and %t, want %t and %t", floydOK, johnsonOK, wantOK, reweighedOK)
		}
		nodes := graph.NodesOf(g.Nodes())
		for _, u := range nodes {
			for _, v := range nodes {
				samePaths(t, twin, u, v, floyd, want)
				if johnsonOK {
					samePaths(t, twin, u, v, johnson, reweighed)
				}
			}
		}
	})
}

func TestFloydWarshallOnSeveralPanelsAgreesWithGonum(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	rng := rand.New(rand.NewPCG(1, 1))
	downhill := func(u, v int) float64 { return float64(1 + rng.IntN(5) + u%7 - v%7) }
	fewNegative := func(int, int) float64 { return float64(rng.IntN(40) - 1) }
	for i, test := range []struct {
		l      *pc.List
		weight func(u, v int) float64
		ok     bool
	}{
		{family.SparseDirected(severalPanels, 4*severalPanels, 1), downhill, true},
		{family.Sparse(severalPanels, severalPanels/2, 1), fewNegative, false},
		{family.SparseDirected(severalPanels, 3*severalPanels/2, 2), func(int, int) float64 { return float64(rng.IntN(9) - 3) }, false},
	} {
		g, twin := weighed(test.l, test.weight)
		got, ok := algorithms.FloydWarshall(g)
		want, wantOK := path.FloydWarshall(twin)
		if ok != test.ok || wantOK != test.ok {
			t.Errorf("graph %d: ok is %t, and gonum's %t", i, ok, wantOK)
		}
		for u := range simple.Node(severalPanels) {
			for v := range simple.Node(severalPanels) {
				if a, b := got.Weight(u.ID(), v.ID()), want.Weight(u.ID(), v.ID()); a != b {
					t.Fatalf("graph %d: from %d to %d the weight is %v, want %v", i, u, v, a, b)
				}
			}
			samePaths(t, twin, u, (u+5)%severalPanels, got, want)
		}
	}
}

// gonum's own BellmanFordFrom says only whether there is a negative cycle, so its
// FloydWarshall tells which nodes one reaches.
func TestBellmanFordAgreesWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := drawSigned(t, 30)
		g = adapter.FromWeightedDirected(g, 0, math.Inf(1))
		u := drawNodeOf(t, g)
		got, ok := algorithms.BellmanFordFrom(u, g)
		want, wantOK := path.BellmanFordFrom(u, twin)
		if ok != wantOK || got.From() != want.From() {
			t.Fatalf("ok is %t from %v, want %t from %v", ok, got.From(), wantOK, want.From())
		}
		all, _ := path.FloydWarshall(twin)
		for _, v := range graph.NodesOf(g.Nodes()) {
			nodes, weight := got.To(v.ID())
			if !math.IsInf(all.Weight(u.ID(), v.ID()), -1) {
				checkLightest(t, twin, u, v, nodes, weight, want.WeightTo(v.ID()))
				continue
			}
			lap := slices.Contains(nodes[1:], nodes[0])
			if !math.IsInf(weight, -1) || !topo.IsPathIn(twin, nodes) || !lap && nodes[0].ID() != u.ID() {
				t.Fatalf("past a negative cycle, the path to %v is %v, of weight %v", v, nodes, weight)
			}
		}
	})
}

func TestASampleSumsOverItsSources(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := drawWeighted(t, 18, 0.1, math.Inf(1))
		w, x := store.WeightsOf(g, false)
		o := algorithms.Options{Sample: rapid.IntRange(1, x.Len()+1).Draw(t, "sample"), Seed: rapid.Uint64().Draw(t, "seed")}
		plan, all := sample.Plan{Size: o.Sample, Seed: o.Seed}, path.DijkstraAllPaths(twin)
		wantFar, wantBetween := map[int64]float64{}, map[int64]float64{}
		for _, v := range x.Nodes() {
			wantFar[v.ID()] = 0
			for _, u := range x.NodesOf(plan.Draw(search.Graph{List: w.List}.BreadthOrder())) {
				if u.ID() == v.ID() || math.IsInf(all.Weight(u.ID(), v.ID()), 1) {
					continue
				}
				paths, weight := all.AllBetween(u.ID(), v.ID())
				wantFar[v.ID()] += weight * plan.Scale(x.Len())
				for _, p := range paths {
					for _, between := range p[1 : len(p)-1] {
						wantBetween[between.ID()] += plan.Scale(x.Len()) / float64(len(paths))
					}
				}
			}
		}
		far, _ := o.FarnessWeighted(context.Background(), g)
		farthest, _ := o.EccentricityWeighted(context.Background(), g)
		got, want := []map[int64]float64{far, farthest}, []map[int64]float64{wantFar, network.Eccentricity(twin, all)}
		if w.Exceptions.Size() > 0 { // or else the sources are Betweenness's
			between, _ := o.BetweennessWeighted(context.Background(), g)
			got, want = append(got, between), append(want, wantBetween)
		}
		if diff := cmp.Diff(want, got, cmpopts.EquateApprox(1e-12, 0)); diff != "" {
			t.Fatal(diff)
		}
	})
}
