package conformance_test

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/testgraph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestGonumSuiteOnWeightedAdapters(t *testing.T) {
	const usesEmpty, reversesEdges, canLoop, canSetNode = true, true, false, true
	for name, empty := range map[string]func(self, absent float64) arbitrary.WeightedGraph{
		"directed":   func(self, absent float64) arbitrary.WeightedGraph { return adapter.NewWeightedDirected(self, absent) },
		"undirected": func(self, absent float64) arbitrary.WeightedGraph { return adapter.NewWeightedUndirected(self, absent) },
	} {
		for _, folded := range []bool{false, true} {
			build := func(nodes []graph.Node, lines []testgraph.WeightedLine, self, absent float64) (graph.Graph, []graph.Node, []testgraph.Edge, float64, float64, bool) {
				g := empty(self, absent)
				for _, n := range nodes {
					g.AddNode(n)
				}
				var edges []testgraph.Edge
				for _, line := range lines {
					if u, v := line.From(), line.To(); u.ID() != v.ID() && g.Edge(u.ID(), v.ID()) == nil {
						e := g.NewWeightedEdge(u, v, line.Weight())
						g.SetWeightedEdge(e)
						edges = append(edges, e)
					}
				}
				if folded {
					adapter.Unwrap(g)
				}
				return g, graph.NodesOf(g.Nodes()), edges, self, absent, true
			}
			t.Run(name, func(t *testing.T) {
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
			})
		}
		t.Run(name, func(t *testing.T) {
			newNode := func(id int64) graph.Node { return simple.Node(id) }
			testgraph.AddNodes(t, empty(0, 0), 100)
			testgraph.AddArbitraryNodes(t, empty(0, 0), testgraph.NewRandomNodes(100, 1, newNode))
			testgraph.NoLoopAddWeightedEdges(t, 100, empty(0, 0), 0.5, newNode)
			g, h := empty(0, 0), empty(0, 0)
			testgraph.AddWeightedEdges(t, 100, g, 0.5, newNode, canLoop, canSetNode)
			graph.CopyWeighted(h, g)
			testgraph.RemoveNodes(t, g)
			testgraph.RemoveEdges(t, h, h.WeightedEdges().(graph.Edges))
		})
	}
}

// misweighed is a path on three nodes, with some of its answers replaced.
type misweighed struct {
	*simple.WeightedUndirectedGraph
	weight func(u, v int64, w float64, ok bool) (float64, bool)
	edges  []graph.WeightedEdge
}

func (g misweighed) Weight(u, v int64) (float64, bool) {
	w, ok := g.WeightedUndirectedGraph.Weight(u, v)
	if g.weight == nil {
		return w, ok
	}
	return g.weight(u, v, w, ok)
}

func (g misweighed) WeightedEdges() graph.WeightedEdges {
	if g.edges == nil {
		return g.WeightedUndirectedGraph.WeightedEdges()
	}
	return iterator.NewOrderedWeightedEdges(g.edges)
}

func TestCheckGraphNamesWrongWeights(t *testing.T) {
	weighing := func(u, v simple.Node, w float64) graph.WeightedEdge { return simple.WeightedEdge{F: u, T: v, W: w} }
	g, lines := simple.NewWeightedUndirectedGraph(0, math.NaN()), multi.NewWeightedDirectedGraph()
	g.SetWeightedEdge(weighing(0, 1, 2))
	g.SetWeightedEdge(weighing(1, 2, 3))
	lines.SetWeightedLine(lines.NewWeightedLine(multi.Node(0), multi.Node(1), 2))
	for _, right := range []graph.Graph{g, lines, graph.UndirectWeighted{G: adapter.FromWeightedDirected(g, 0, 0)}} {
		if err := conformance.CheckGraph(right); err != nil {
			t.Errorf("%T: %v", right, err)
		}
	}
	for want, wrong := range map[string]misweighed{
		"reports true":        {weight: func(_, _ int64, w float64, _ bool) (float64, bool) { return w, true }},
		"but Weight(1, 0) is": {weight: func(u, _ int64, w float64, ok bool) (float64, bool) { return w + float64(u), ok }},
		"but Weight gives 4":  {weight: func(_, _ int64, w float64, ok bool) (float64, bool) { return 2 * w, ok }},

		"WeightedEdges() lacks (1, 2)":          {edges: []graph.WeightedEdge{weighing(0, 1, 2)}},
		"WeightedEdges() gives the edge (1, 2)": {edges: []graph.WeightedEdge{weighing(0, 1, 2), weighing(1, 2, 9)}},
	} {
		wrong.WeightedUndirectedGraph = g
		if err := conformance.CheckGraph(wrong); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want one with %q", err, want)
		}
	}
}
