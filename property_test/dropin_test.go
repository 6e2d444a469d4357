package property_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/coloring"
	"gonum.org/v1/gonum/graph/community"
	"gonum.org/v1/gonum/graph/encoding/digraph6"
	"gonum.org/v1/gonum/graph/encoding/dot"
	"gonum.org/v1/gonum/graph/encoding/graph6"
	"gonum.org/v1/gonum/graph/graphs/gen"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"gonum.org/v1/gonum/graph/traverse"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// gonumAnswers holds what gonum's functions say of one graph, in forms that do
// not depend on the order of iteration.
type gonumAnswers struct {
	Numbers map[string]map[int64]float64
	Groups  map[string][][]int64
	Texts   map[string]string
}

func canonicalGroups(groups ...[]graph.Node) [][]int64 {
	var ids [][]int64
	for _, group := range groups {
		ids = append(ids, ascendingIDs(iterator.NewOrderedNodes(group)))
	}
	slices.SortFunc(ids, slices.Compare)
	return ids
}

func askGonum(t *rapid.T, g graph.Graph) gonumAnswers {
	a := gonumAnswers{map[string]map[int64]float64{}, map[string][][]int64{}, map[string]string{}}
	nodes := nodesByID(g.Nodes())
	text, err := dot.Marshal(g, "g", "", " ")
	a.Texts["dot"] = fmt.Sprint(string(text), err)
	a.Texts["digraph6"] = string(digraph6.Encode(g))
	if len(nodes) == 0 {
		return a
	}
	a.addPaths(g, nodes)
	if slices.ContainsFunc(nodes, func(n graph.Node) bool { return g.From(n.ID()).Len() > 0 }) {
		halves := [][]graph.Node{nodes[:len(nodes)/2], nodes[len(nodes)/2:]}
		a.Numbers["Q"] = map[int64]float64{0: community.Q(g, halves, 1)}
		a.Groups["Modularize"] = canonicalGroups(community.Modularize(g, 1, rand.NewPCG(1, 1)).Communities()...)
	}
	switch g := g.(type) {
	case graph.Directed:
		order, err := topo.SortStabilized(g, nil)
		a.Texts["SortStabilized"] = fmt.Sprint(order, err)
		a.Groups["TarjanSCC"] = canonicalGroups(topo.TarjanSCC(g)...)
		a.Groups["weak components"] = canonicalGroups(topo.ConnectedComponents(graph.Undirect{G: g})...)
		a.Numbers["PageRank"] = network.PageRank(g, 0.5, 1e-12)
		a.Numbers["PageRankSparse"] = network.PageRankSparse(g, 0.5, 1e-12)
		if len(nodes) <= 6 {
			a.Groups["DirectedCyclesIn"] = canonicalGroups(topo.DirectedCyclesIn(g)...)
		}
	case graph.Undirected:
		a.Texts["graph6"] = string(graph6.Encode(g))
		a.Groups["ConnectedComponents"] = canonicalGroups(topo.ConnectedComponents(g)...)
		a.Groups["BronKerbosch"] = canonicalGroups(topo.BronKerbosch(g)...)
		a.Groups["KCliqueCommunities"] = canonicalGroups(community.KCliqueCommunities(3, g)...)
		a.Groups["KCore"] = canonicalGroups(topo.KCore(1, g))
		a.Texts["UndirectedCyclesIn"] = fmt.Sprint(len(topo.UndirectedCyclesIn(g)))
		k, _, err := coloring.DsaturExact(nil, g)
		a.Texts["DsaturExact"] = fmt.Sprint(k, err)
		checkGonumColorings(t, g)
	}
	return a
}

func (a gonumAnswers) addPaths(g graph.Graph, nodes []graph.Node) {
	from := nodes[0]
	depths := make(map[int64]float64)
	new(traverse.BreadthFirst).Walk(g, from, func(n graph.Node, depth int) bool {
		depths[n.ID()] = float64(depth)
		return false
	})
	a.Numbers["BreadthFirst"] = depths
	var reached []graph.Node
	(&traverse.DepthFirst{
		Visit:    func(n graph.Node) { reached = append(reached, n) },
		Traverse: func(e graph.Edge) bool { return e.To().ID()%3 != 2 },
	}).Walk(g, from, nil)
	a.Groups["DepthFirst"] = canonicalGroups(reached)

	all, dijkstra := path.DijkstraAllPaths(g), path.DijkstraFrom(from, g)
	bellmanFord, _ := path.BellmanFordFrom(from, g)
	floyd, _ := path.FloydWarshall(g)
	for _, to := range nodes {
		star, _ := path.AStar(from, to, g, nil)
		id := to.ID()
		shortest, _ := all.AllBetween(from.ID(), id)
		a.Groups[fmt.Sprint("paths to ", id)] = canonicalGroups(shortest...)
		a.Texts[fmt.Sprint("distances to ", id)] = fmt.Sprint(dijkstra.WeightTo(id), bellmanFord.WeightTo(id),
			floyd.Weight(from.ID(), id), star.WeightTo(id), topo.PathExistsIn(g, from, to))
	}
	a.Numbers["Betweenness"] = network.Betweenness(g)
	a.Numbers["Closeness"] = network.Closeness(g, all)
	a.Numbers["Harmonic"] = network.Harmonic(g, all)
}

// checkGonumColorings checks the heuristics, whose answers vary from run to run
// even on a simple graph.
func checkGonumColorings(t *rapid.T, g graph.Undirected) {
	for _, color := range []func(graph.Undirected, map[int64]int) (int, map[int64]int, error){
		coloring.Dsatur, coloring.WelshPowell, coloring.SanSegundo,
	} {
		k, colors, err := color(g, nil)
		if err == nil {
			err = conformance.CheckColoring(g, k, colors)
		}
		if err != nil {
			t.Fatalf("%T: %v", g, err)
		}
	}
}

func TestGonumsFunctionsAnswerAsOnSimpleGraphs(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Any(t, 14)
		m := &editMachine{g: g.(editable), twin: twin.(editable)}
		for range rapid.IntRange(0, 2).Draw(t, "rounds of edits") {
			m.RemoveNode(t)
			m.RemoveEdge(t)
			m.AddNewNode(t)
		}
		if diff := cmp.Diff(askGonum(t, twin), askGonum(t, g), cmpopts.EquateApprox(1e-9, 1e-9), cmpopts.EquateNaNs()); diff != "" {
			t.Fatalf("(-simple +adapter):\n%s", diff)
		}
	})
}

// evenTargets embeds an adapter and hides the edges to odd IDs.
type evenTargets struct{ *adapter.Directed }

func (g evenTargets) From(id int64) graph.Nodes {
	return iterator.NewOrderedNodes(slices.DeleteFunc(graph.NodesOf(g.Directed.From(id)), func(n graph.Node) bool { return n.ID()%2 != 0 }))
}

func TestATypeThatEmbedsAnAdapterIsAnotherGraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Directed(t, 20)
		for _, e := range graph.EdgesOf(twin.Edges()) {
			if e.To().ID()%2 != 0 {
				twin.RemoveEdge(e.From().ID(), e.To().ID())
			}
		}
		want := canonicalGroups(topo.TarjanSCC(twin)...)
		editsAgree(t, "gonum's components", canonicalGroups(topo.TarjanSCC(evenTargets{g})...), want)
		editsAgree(t, "our components", canonicalGroups(algorithms.TarjanSCC(evenTargets{g})...), want)
	})
}

func TestCopyAndUnmarshalBuildIntoAdapters(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, source := arbitrary.Any(t, 20)
		fresh := func() (g, twin editable) { return adapter.NewUndirected(), simple.NewUndirectedGraph() }
		if _, ok := source.(graph.Directed); ok {
			fresh = func() (g, twin editable) { return adapter.NewDirected(), simple.NewDirectedGraph() }
		}
		m := &editMachine{}
		m.g, m.twin = fresh()
		m.both(t, func(g editable) { graph.Copy(g, source) })
		m.compareAll(t)

		text, err := dot.Marshal(m.g, "g", "", " ")
		if err != nil {
			t.Fatal(err)
		}
		m.g, m.twin = fresh()
		for _, g := range []editable{m.g, m.twin} {
			if err := dot.Unmarshal(text, g); err != nil {
				t.Fatal(err)
			}
		}
		m.compareAll(t)
	})
}

func TestGeneratorsBuildIntoAdapters(t *testing.T) {
	const n = 150
	ids := gen.IDRange{First: -20, Last: 60}
	fixed := func(build func(editable)) func(editable, rand.Source) error {
		return func(g editable, _ rand.Source) error { build(g); return nil }
	}
	generators := map[string]func(editable, rand.Source) error{
		"Gnp":           func(g editable, src rand.Source) error { return gen.Gnp(g, n, 0.9, src) },
		"Gnm":           func(g editable, src rand.Source) error { return gen.Gnm(g, n, 20*n, src) },
		"SmallWorldsBB": func(g editable, src rand.Source) error { return gen.SmallWorldsBB(g, n, 4, 0.3, src) },
		"NavigableSmallWorld": func(g editable, src rand.Source) error {
			return gen.NavigableSmallWorld(g, []int{8, 9}, 2, 1, 2, src)
		},
		"Complete": fixed(func(g editable) { gen.Complete(g, ids) }),
		"Wheel":    fixed(func(g editable) { gen.Wheel(g, 99, ids) }),
		"Tree":     fixed(func(g editable) { gen.Tree(g, 3, ids) }),
	}
	compare := func(name string, generate func(editable, rand.Source) error, g, twin editable) {
		for _, dst := range []editable{g, twin} {
			if err := generate(dst, rand.NewPCG(1, 1)); err != nil {
				t.Fatalf("%s into %T: %v", name, dst, err)
			}
		}
		if !topo.Equal(g, twin) {
			t.Errorf("%s builds another graph into %T", name, g)
		}
	}
	for name, generate := range generators {
		compare(name, generate, adapter.NewDirected(), simple.NewDirectedGraph())
	}
	generators["PreferentialAttachment"] = func(g editable, src rand.Source) error {
		return gen.PreferentialAttachment(g.(graph.UndirectedBuilder), n, 3, src)
	}
	generators["Duplication"] = func(g editable, src rand.Source) error {
		return gen.Duplication(g.(gen.UndirectedMutator), n, 0.3, 0.2, 0.5, src)
	}
	for name, generate := range generators {
		compare(name, generate, adapter.NewUndirected(), simple.NewUndirectedGraph())
	}
}
