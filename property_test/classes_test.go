package property_test

import (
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
	"gonum.org/v1/gonum/graph/traverse"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/pclist"
)

// drawStoredThroughClass draws a graph of at least one node, stored through a
// switch of any class. Half of them are small perturbations of the switch's own
// pattern, so that their rows are short.
func drawStoredThroughClass(t *rapid.T, limit int) (*pclist.List, *simple.DirectedGraph) {
	c := drawClassCase(t, limit)
	if len(c.matrix) == 0 {
		t.Skip("no nodes")
	}
	s := c.drawSwitch(t)
	if rapid.Bool().Draw(t, "planted") {
		n, rng := len(c.matrix), rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "kept"), 0))
		label := rng.Perm(n)
		c.matrix = arbitrary.NewMatrix(n, func(u, v int) bool { return c.matrix[u][v] && (label[u]+label[v])%n < 2 })
		c.matrix = c.switched(s)
		c.list = (*pclist.List)(arbitrary.Encode(t, c.matrix))
	}
	twin := simple.NewDirectedGraph()
	for u := range c.matrix {
		twin.AddNode(simple.Node(u))
	}
	for u, row := range c.matrix {
		for v, has := range row {
			if has {
				twin.SetEdge(simple.Edge{F: simple.Node(u), T: simple.Node(v)})
			}
		}
	}
	return encodeThrough(t, c.list, s), twin
}

func requireAgreement[T any](t *rapid.T, what string, want, got T) {
	t.Helper()
	if diff := cmp.Diff(want, got, cmpopts.EquateEmpty(), cmpopts.EquateApprox(1e-9, 1e-6)); diff != "" {
		t.Fatalf("%s (-gonum +got):\n%s", what, diff)
	}
}

func unorderedGroups(groups [][]graph.Node) (ids [][]int64) {
	for _, group := range groups {
		ids = append(ids, blockIDs(group))
	}
	slices.SortFunc(ids, slices.Compare)
	return ids
}

func TestSearchesAgreeWithGonumUnderEveryClass(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l, twin := drawStoredThroughClass(t, 130)
		g, from := adapter.WrapDirected(l), simple.Node(rapid.IntRange(0, l.Order()-1).Draw(t, "from"))

		depths := func(walk func(traverse.Graph, graph.Node, func(graph.Node, int) bool) graph.Node, g graph.Graph) map[int64]int {
			depth := map[int64]int{}
			walk(g, from, func(n graph.Node, d int) bool { depth[n.ID()] = d; return false })
			return depth
		}
		want := depths(new(traverse.BreadthFirst).Walk, twin)
		requireAgreement(t, "BreadthFirst", want, depths(new(algorithms.BreadthFirst).Walk, g))

		var reached []graph.Node
		new(algorithms.DepthFirst).Walk(g, from, func(n graph.Node) bool { reached = append(reached, n); return false })
		requireAgreement(t, "DepthFirst", len(want), len(slices.Compact(blockIDs(reached))))
		closure := algorithms.TransitiveClosure(g)
		for v := range int64(l.Order()) {
			depth, ok := want[v]
			requireAgreement(t, "TransitiveClosure", depth > 0, closure.HasEdgeFromTo(from.ID(), v))
			requireAgreement(t, "PathExistsIn", ok, algorithms.PathExistsIn(g, from, simple.Node(v)))
		}

		requireAgreement(t, "TarjanSCC", unorderedGroups(topo.TarjanSCC(twin)), unorderedGroups(algorithms.TarjanSCC(g)))
		requireAgreement(t, "WeakComponents", unorderedGroups(topo.ConnectedComponents(graph.Undirect{G: twin})), unorderedGroups(algorithms.WeakComponents(g)))
		_, wantErr := topo.Sort(twin)
		_, err := algorithms.Sort(g)
		requireAgreement(t, "Sort", wantErr == nil, err == nil)
		requireAgreement(t, "Equal", true, algorithms.Equal(g, twin))
	})
}

func TestMeasuresAgreeWithGonumUnderEveryClass(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		l, twin := drawStoredThroughClass(t, 24)
		g := adapter.WrapDirected(l)

		paths, longest := path.DijkstraAllPaths(twin), 0
		for u := range int64(l.Order()) {
			for v := range int64(l.Order()) {
				if d := paths.Weight(u, v); !math.IsInf(d, 1) {
					longest = max(longest, int(d))
				}
			}
		}
		diameter, _ := algorithms.Diameter(g)
		requireAgreement(t, "Diameter", longest, diameter)
		requireAgreement(t, "Harmonic", network.Harmonic(twin, paths), algorithms.Harmonic(g))
		requireAgreement(t, "Betweenness", network.Betweenness(twin), algorithms.Betweenness(g))
		requireAgreement(t, "PageRank", network.PageRank(twin, 0.85, 1e-10), algorithms.PageRank(g, 0.85, 1e-10))

		undirected, err := adapter.WrapUndirected(l)
		if err != nil {
			return
		}
		both := simple.NewUndirectedGraph()
		graph.Copy(both, twin)
		requireAgreement(t, "ConnectedComponents", unorderedGroups(topo.ConnectedComponents(both)), unorderedGroups(algorithms.ConnectedComponents(undirected)))
		requireAgreement(t, "BronKerbosch", unorderedGroups(topo.BronKerbosch(both)), unorderedGroups(algorithms.BronKerbosch(undirected)))
		_, wantShells := topo.DegeneracyOrdering(both)
		_, shells := algorithms.DegeneracyOrdering(undirected)
		requireAgreement(t, "DegeneracyOrdering", unorderedGroups(wantShells), unorderedGroups(shells))

		// gonum has no matching, so the twin's plain copy stands in for it.
		size := algorithms.MaximumMatching(both).Len()
		requireAgreement(t, "MaximumMatching", size, algorithms.MaximumMatching(undirected).Len())
		if _, _, err := algorithms.Bipartition(both); err == nil {
			matching, err := algorithms.BipartiteMatching(undirected, nil)
			if err != nil {
				t.Fatal(err)
			}
			requireAgreement(t, "BipartiteMatching", size, matching.Len())
		}
	})
}
