package property_test

import (
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestWeightedPageRankIsGonums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.WeightedDirected(t, 100, 0, 1e-9, 1e9)
		want := map[int64]float64{}
		if twin.Nodes().Len() > 0 {
			want = network.PageRank(twin, 0.85, 1e-11)
		}
		for _, g := range []graph.Directed{g, twin} {
			if diff := cmp.Diff(want, algorithms.PageRank(g, 0.85, 1e-11), cmpopts.EquateApprox(0, 1e-8)); diff != "" {
				t.Fatalf("%T (-gonum +ours):\n%s", g, diff)
			}
		}
	})
}

// bothWays returns g with two arcs for each edge.
func bothWays(g *simple.WeightedUndirectedGraph) *simple.WeightedDirectedGraph {
	arcs := simple.NewWeightedDirectedGraph(0, 0)
	graph.CopyWeighted(arcs, g)
	return arcs
}

// undirectedByWeight draws a weighted adapter or a projection.
func undirectedByWeight(t *rapid.T, limit int) (graph.Undirected, *simple.WeightedUndirectedGraph) {
	if rapid.Bool().Draw(t, "projection") {
		return arbitrary.Projection(t, limit)
	}
	return arbitrary.WeightedUndirected(t, limit, 0, 1e-9, 1e9)
}

func TestUndirectedPageRankIsGonumsOnBothArcs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := undirectedByWeight(t, 80)
		damp := rapid.SampledFrom([]float64{0.85, 0.5, 0.95, 0}).Draw(t, "damp")
		want := map[int64]float64{}
		if twin.Nodes().Len() > 0 {
			want = network.PageRank(bothWays(twin), damp, 1e-11)
		}
		for _, g := range []graph.Undirected{g, twin} {
			if diff := cmp.Diff(want, algorithms.PageRankUndirected(g, damp, 1e-11), cmpopts.EquateApprox(0, 1e-8)); diff != "" {
				t.Fatalf("%T (-gonum +ours):\n%s", g, diff)
			}
		}
	})
}

func TestStrengthIsTheWeightThatLeavesEachNode(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := anyWeighing(t, 70)
		want := map[int64]float64{}
		for _, node := range graph.NodesOf(twin.Nodes()) {
			want[node.ID()], _ = weightBetween(twin, []graph.Node{node}, graph.NodesOf(twin.From(node.ID())))
		}
		if diff := cmp.Diff(want, algorithms.Strength(g), sameToRounding); diff != "" {
			t.Fatalf("%T (-want +got):\n%s", g, diff)
		}
	})
}

func TestHITSIsGonums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Directed(t, 100)
		tol := rapid.SampledFrom([]float64{1e-3, 1e-9}).Draw(t, "tol")
		want := map[int64]network.HubAuthority{}
		for _, node := range graph.NodesOf(twin.Nodes()) {
			want[node.ID()] = network.HubAuthority{}
		}
		if twin.Edges().Len() > 0 {
			want = network.HITS(twin, tol)
		}
		for _, g := range []graph.Directed{g, twin} {
			if diff := cmp.Diff(want, algorithms.HITS(g, tol), cmpopts.EquateApprox(0, 1e-8)); diff != "" {
				t.Fatalf("%T (-gonum +ours):\n%s", g, diff)
			}
		}
	})
}

// arcsInto returns the matrix that has the weight from v to u in row u.
func arcsInto(g graph.Graph, nodes []graph.Node) *mat.Dense {
	m := mat.NewDense(len(nodes), len(nodes), nil)
	m.Apply(func(u, v int, _ float64) float64 {
		if u == v {
			return 0
		}
		w, _ := weightBetween(g, nodes[v:v+1], nodes[u:u+1])
		return w
	}, m)
	return m
}

func withoutZeros(g graph.Directed) graph.Directed {
	kept := simple.NewDirectedGraph()
	graph.Copy(kept, g)
	for _, e := range graph.EdgesOf(kept.Edges()) {
		if w, _ := weightBetween(g, []graph.Node{e.From()}, []graph.Node{e.To()}); w == 0 {
			kept.RemoveEdge(e.From().ID(), e.To().ID())
		}
	}
	return kept
}

func TestEigenvectorBelongsToTheGreatestEigenvalue(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := anyWeighing(t, 70)
		nodes := graph.NodesOf(g.Nodes())
		d, directed := g.(graph.Directed)
		scores, err := algorithms.Eigenvector(g, 1e-10)
		if err != nil && (!directed || len(algorithms.TarjanSCC(withoutZeros(d))) == 1) {
			t.Fatal(err) // with several strong components there may be no answer
		}
		if err != nil || len(nodes) == 0 {
			return
		}
		m, x := arcsInto(twin, nodes), mat.NewVecDense(len(nodes), nil)
		for v, node := range nodes {
			x.SetVec(v, scores[node.ID()])
		}
		var eigen mat.Eigen
		if !eigen.Factorize(m, mat.EigenNone) {
			t.Skip("the oracle failed")
		}
		var greatest float64
		for _, value := range eigen.Values(nil) {
			greatest = max(greatest, real(value))
		}
		var residual mat.VecDense
		residual.MulVec(m, x)
		residual.AddScaledVec(&residual, -greatest, x)
		if mat.Min(x) < 0 || !(math.Abs(x.Norm(2)-1) < 1e-12) || !(residual.Norm(2) <= 1e-6*greatest+1e-9*mat.Max(m)) {
			t.Fatalf("scores %v miss the eigenvalue %v by %v", scores, greatest, residual.Norm(2))
		}
	})
}
