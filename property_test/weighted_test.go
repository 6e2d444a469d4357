package property_test

import (
	"fmt"
	"math"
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
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// drawWeighted draws an edited adapter, or now and then gonum's graph, and its twin.
func drawWeighted(t *rapid.T, limit int, special ...float64) (g, twin arbitrary.WeightedGraph) {
	g, twin = arbitrary.AnyWeighted(t, limit, special...)
	editWeighted(t, g, twin, special...)
	if rapid.IntRange(0, 5).Draw(t, "graph") == 5 {
		g = twin
	}
	return g, twin
}

func panicOf(f func()) (value any) {
	defer func() { value = recover() }()
	f()
	return nil
}

// checkLightest checks that a path leads from u to v, and that both it and what is
// claimed for it weigh what is wanted.
func checkLightest(t rapid.TB, g graph.Graph, u, v graph.Node, nodes []graph.Node, claimed, want float64) {
	if claimed != want || (nodes == nil) != math.IsInf(want, 0) {
		t.Fatalf("from %v to %v, the path %v is said to weigh %v, want %v", u, v, nodes, claimed, want)
	}
	if nodes == nil {
		return
	}
	weight, sum := path.UniformCost(g), 0.0
	if g, ok := g.(graph.Weighted); ok {
		weight = g.Weight
	}
	for i, to := range nodes[1:] {
		w, _ := weight(nodes[i].ID(), to.ID()) // +Inf if there is no edge
		sum += w
	}
	if nodes[0].ID() != u.ID() || nodes[len(nodes)-1].ID() != v.ID() || sum != want {
		t.Fatalf("%v is no path of weight %v from %v to %v", nodes, want, u, v)
	}
}

func TestDijkstraAgreesWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		special := rapid.SampledFrom([][]float64{nil, {0, 0.1, math.NaN(), math.Inf(1)}, {-1}}).Draw(t, "special weights")
		var g, twin graph.Graph
		if g, twin = drawWeighted(t, 80, special...); rapid.IntRange(0, 9).Draw(t, "unweighted") == 9 {
			g, twin = graph.Complement{Graph: g}, graph.Complement{Graph: twin}
		}
		u, v := drawNodeOf(t, g), drawNodeOf(t, g)
		var want path.Shortest
		if failure := panicOf(func() { want = path.DijkstraFrom(u, twin) }); failure != nil {
			if got := panicOf(func() { algorithms.DijkstraFrom(u, g) }); got != failure {
				t.Fatalf("the panic is %v, want %v", got, failure)
			}
			return
		}
		nodes, weight := algorithms.DijkstraFromTo(u, v, g) // before anything folds g
		checkLightest(t, twin, u, v, nodes, weight, want.WeightTo(v.ID()))
		got := algorithms.DijkstraFrom(u, g)
		if got.From() != want.From() {
			t.Fatalf("the paths are from %v, want %v", got.From(), want.From())
		}
		for _, v := range append(graph.NodesOf(g.Nodes()), simple.Node(12345)) {
			nodes, weight = got.To(v.ID())
			checkLightest(t, twin, u, v, nodes, weight, want.WeightTo(v.ID()))
			nodes, _ = algorithms.DijkstraFromTo(u, v, g)
			checkLightest(t, twin, u, v, nodes, got.WeightTo(v.ID()), weight)
		}
	})
}

// drawForAllPaths draws a graph in which gonum can list every lightest path. 1e-20
// is lost when it is added to any other weight.
func drawForAllPaths(t *rapid.T) (g, twin arbitrary.WeightedGraph) {
	if rapid.Bool().Draw(t, "zero weights") {
		g, twin = drawWeighted(t, 5, 0, 0, 1e-20)
	} else {
		g, twin = drawWeighted(t, 18, 0.1, math.NaN(), math.Inf(1))
	}
	return g, twin
}

// samePaths checks all that got says of the paths from u to v.
func samePaths(t rapid.TB, twin graph.Graph, u, v graph.Node, got algorithms.AllShortest, want path.AllShortest) {
	spelled := func(paths [][]graph.Node) (texts []string) {
		for _, p := range paths {
			texts = append(texts, fmt.Sprint(p))
		}
		slices.Sort(texts)
		return texts
	}
	uid, vid := u.ID(), v.ID()
	var wantPaths [][]graph.Node
	weight, wantUnique := want.Weight(uid, vid), false
	if !math.IsInf(weight, 0) { // gonum's table has paths of +Inf, and now and then of -Inf from a node to itself
		wantPaths, _ = want.AllBetween(uid, vid)
		_, _, wantUnique = want.Between(uid, vid)
	}
	paths, gotWeight := got.AllBetween(uid, vid)
	var called [][]graph.Node
	got.AllBetweenFunc(uid, vid, func(p []graph.Node) { called = append(called, p) })
	if !slices.Equal(spelled(paths), spelled(wantPaths)) || !slices.Equal(spelled(called), spelled(wantPaths)) {
		t.Fatalf("the paths are %v and %v, want %v", paths, called, wantPaths)
	}
	if gotWeight != weight || got.Weight(uid, vid) != weight {
		t.Fatalf("from %d to %d the weights are %v and %v, want %v", uid, vid, gotWeight, got.Weight(uid, vid), weight)
	}
	nodes, gotWeight, unique := got.Between(uid, vid)
	if unique != wantUnique {
		t.Fatalf("from %d to %d, unique is %t", uid, vid, unique)
	}
	checkLightest(t, twin, u, v, nodes, gotWeight, weight)
}

func TestAllPathsAgreeWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := drawForAllPaths(t)
		got, want := algorithms.DijkstraAllPaths(g), path.DijkstraAllPaths(twin)
		u := drawNodeOf(t, g)
		for _, v := range append(graph.NodesOf(g.Nodes()), simple.Node(12345)) {
			samePaths(t, twin, u, v, got, want)
		}
	})
}

func TestWeightedCentralitiesAgreeWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := drawForAllPaths(t)
		all := path.DijkstraAllPaths(twin)
		for name, scores := range map[string][2]map[int64]float64{
			"eccentricity": {network.Eccentricity(twin, all), algorithms.EccentricityWeighted(g)},
			"farness":      {network.Farness(twin, all), algorithms.FarnessWeighted(g)},
			"closeness":    {network.Closeness(twin, all), algorithms.ClosenessWeighted(g)},
			"harmonic":     {network.Harmonic(twin, all), algorithms.HarmonicWeighted(g)},
			"residual":     {network.Residual(twin, all), algorithms.ResidualWeighted(g)},
			"betweenness":  {network.BetweennessWeighted(twin, all), algorithms.BetweennessWeighted(g)},
		} {
			if diff := cmp.Diff(scores[0], scores[1], cmpopts.EquateApprox(1e-12, 0)); diff != "" {
				t.Fatalf("%s: %s", name, diff)
			}
		}
		wantDiameter, wantConnected := 0.0, true
		for _, u := range graph.NodesOf(g.Nodes()) {
			for _, v := range graph.NodesOf(g.Nodes()) {
				if d := all.Weight(u.ID(), v.ID()); math.IsInf(d, 1) {
					wantConnected = false
				} else {
					wantDiameter = max(wantDiameter, d)
				}
			}
		}
		if diameter, connected := algorithms.DiameterWeighted(g); diameter != wantDiameter || connected != wantConnected {
			t.Fatalf("the diameter is %v, %t, want %v, %t", diameter, connected, wantDiameter, wantConnected)
		}
	})
}

func TestSpanningForestsAgreeWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		special := rapid.SampledFrom([][]float64{nil, {0, -1}, {math.NaN(), math.Inf(1)}, {math.Inf(-1)}}).Draw(t, "special weights")
		g, twin := arbitrary.WeightedUndirected(t, 70, special...)
		editWeighted(t, g, twin, special...)
		source := rapid.SampledFrom([]algorithms.UndirectedWeightLister{g, twin}).Draw(t, "source")
		check := func(name string, got float64, forest *adapter.WeightedUndirected) {
			wanted := simple.NewWeightedUndirectedGraph(0, 0)
			want, edges := path.Kruskal(wanted, twin), graph.WeightedEdgesOf(forest.WeightedEdges())
			sum := 0.0
			for _, e := range edges {
				if sum += e.Weight(); !twin.HasEdgeBetween(e.From().ID(), e.To().ID()) {
					t.Fatalf("%s takes %v, which is no edge", name, e)
				}
			}
			if !cmp.Equal([]float64{got, sum}, []float64{want, want}, cmpopts.EquateNaNs()) ||
				len(edges) != wanted.Edges().Len() || len(topo.ConnectedComponents(forest)) != len(topo.ConnectedComponents(twin)) {
				t.Fatalf("%s gives %v for the edges %v, want %v", name, got, edges, want)
			}
		}
		kruskal, prim := adapter.NewWeightedUndirected(0, 0), adapter.NewWeightedUndirected(0, 0)
		check("Kruskal", algorithms.Kruskal(kruskal, source), kruskal)
		total := algorithms.Prim(prim, source)
		for _, e := range graph.WeightedEdgesOf(twin.WeightedEdges()) {
			if w := e.Weight(); math.IsNaN(w) || math.IsInf(w, 1) {
				twin.RemoveEdge(e.From().ID(), e.To().ID())
			}
		}
		check("Prim", total, prim)
	})
}
