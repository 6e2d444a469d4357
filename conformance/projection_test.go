package conformance_test

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/testgraph"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestGonumSuiteOnProjections(t *testing.T) {
	const usesEmpty, reversesEdges = true, true
	// Each edge becomes a group of two.
	build := func(nodes []graph.Node, lines []testgraph.WeightedLine, _, _ float64) (graph.Graph, []graph.Node, []testgraph.Edge, float64, float64, bool) {
		nodes = slices.Clone(nodes)
		for _, line := range lines {
			nodes = append(nodes, line.From(), line.To())
		}
		x, _ := numbering.OfNodes(numbering.Distinct(nodes))
		var groups [][]int32
		var edges []testgraph.Edge
		for _, line := range lines {
			u, _ := x.Vertex(line.From().ID())
			v, _ := x.Vertex(line.To().ID())
			pair := []int32{int32(min(u, v)), int32(max(u, v))}
			if u != v && !slices.ContainsFunc(groups, func(g []int32) bool { return slices.Equal(g, pair) }) {
				groups = append(groups, pair)
				edges = append(edges, simple.WeightedEdge{F: line.From(), T: line.To(), W: 1})
			}
		}
		g := store.Attach(&adapter.Projection{}, store.NewProjection(membership.New(x.Len(), groups), x))
		return g, append([]graph.Node(nil), x.Nodes()...), edges, 0, 0, true
	}
	testgraph.NodeExistence(t, build)
	testgraph.EdgeExistence(t, build, reversesEdges)
	testgraph.ReturnAllNodes(t, build, usesEmpty)
	testgraph.ReturnNodeSlice(t, build, usesEmpty)
	testgraph.ReturnAllEdges(t, build, usesEmpty)
	testgraph.ReturnEdgeSlice(t, build, usesEmpty)
	testgraph.ReturnAllWeightedEdges(t, build, usesEmpty)
	testgraph.ReturnWeightedEdgeSlice(t, build, usesEmpty)
	testgraph.ReturnAdjacentNodes(t, build, usesEmpty, reversesEdges)
	testgraph.Weight(t, build)
}

func TestProjectionIsItsExpandedGraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Projection(t, 30)
		if err := conformance.CheckGraph(g); err != nil {
			t.Fatal(err)
		}
		copied := adapter.FromWeightedUndirected(g, 0, 0)
		if !topo.Equal(g, twin) || !topo.Equal(copied, twin) {
			t.Fatal("the edges differ")
		}
		for _, e := range graph.WeightedEdgesOf(twin.WeightedEdges()) {
			held, _ := g.Weight(e.From().ID(), e.To().ID())
			expanded, _ := copied.Weight(e.From().ID(), e.To().ID())
			if held != e.Weight() || expanded != e.Weight() {
				t.Fatalf("%v weighs %v, and %v in a copy", e, held, expanded)
			}
		}
		got := path.Kruskal(simple.NewWeightedUndirectedGraph(0, 0), g)
		want := path.Kruskal(simple.NewWeightedUndirectedGraph(0, 0), twin)
		if got != want {
			t.Fatalf("gonum finds a forest of weight %v, want %v", got, want)
		}
	})
}
