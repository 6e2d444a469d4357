package property_test

import (
	"cmp"
	"slices"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

func orderedNodes(nodes []graph.Node) graph.Nodes {
	if len(nodes) == 0 {
		return graph.Empty
	}
	return iterator.NewOrderedNodes(nodes)
}

func compareNodeIDs(a, b graph.Node) int { return cmp.Compare(a.ID(), b.ID()) }

// inIDOrder sorts each group, and then the groups, by ID.
func inIDOrder(groups [][]graph.Node) [][]graph.Node {
	for _, group := range groups {
		slices.SortFunc(group, compareNodeIDs)
	}
	slices.SortFunc(groups, func(a, b []graph.Node) int { return compareNodeIDs(a[0], b[0]) })
	return groups
}

func sameNodeGroups(t *rapid.T, what string, want, got [][]graph.Node) {
	t.Helper()
	if !slices.EqualFunc(want, got, slices.Equal) {
		t.Fatalf("%s (-want +got):\n%s", what, gocmp.Diff(want, got))
	}
}

func TestConnectedComponentsAreGonumsInOrderOfID(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Undirected(t, searchLimit)
		want := inIDOrder(topo.ConnectedComponents(twin))
		sameNodeGroups(t, "adapter", want, algorithms.ConnectedComponents(g))
		sameNodeGroups(t, "simple graph", want, algorithms.ConnectedComponents(twin))
		sameNodeGroups(t, "weak", want, algorithms.WeakComponents(g))
	})
}

func TestWeakComponentsAreThoseOfTheUndirectedGraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Directed(t, searchLimit)
		want := inIDOrder(topo.ConnectedComponents(graph.Undirect{G: twin}))
		sameNodeGroups(t, "adapter", want, algorithms.WeakComponents(g))
		sameNodeGroups(t, "simple graph", want, algorithms.WeakComponents(twin))
		sameNodeGroups(t, "graph.Undirect", want, algorithms.ConnectedComponents(graph.Undirect{G: g}))
	})
}

func TestTarjanSCCIsGonumsInGonumsOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Directed(t, 2*searchLimit)
		want := topo.TarjanSCC(g)
		sameNodeGroups(t, "adapter", want, algorithms.TarjanSCC(g))
		sameNodeGroups(t, "simple graph", want, algorithms.TarjanSCC(twin))
		sameNodeGroups(t, "embedded", topo.TarjanSCC(withoutThirds{g}), algorithms.TarjanSCC(withoutThirds{g}))
		sameNodeGroups(t, "gonum on the twin", inIDOrder(topo.TarjanSCC(twin)), inIDOrder(want))
	})
}

func TestSortsGiveGonumsOrderAndError(t *testing.T) {
	scrambled := func(nodes []graph.Node) {
		slices.SortFunc(nodes, func(a, b graph.Node) int { return cmp.Or(cmp.Compare(a.ID()%7, b.ID()%7), compareNodeIDs(b, a)) })
	}
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Directed(t, searchLimit)
		same := func(want []graph.Node, wantErr error) func([]graph.Node, error) {
			return func(got []graph.Node, err error) {
				sameSlices(t, "order", want, got)
				if diff := gocmp.Diff(wantErr, err); diff != "" {
					t.Fatal(diff)
				}
			}
		}
		same(topo.Sort(g))(algorithms.Sort(g))
		same(topo.Sort(g))(algorithms.Sort(twin))
		order := rapid.SampledFrom([]func([]graph.Node){nil, scrambled}).Draw(t, "order")
		check := same(topo.SortStabilized(twin, order))
		check(algorithms.SortStabilized(g, order))
		check(algorithms.SortStabilized(twin, order))
	})
}

func TestEqualAgreesWithGonum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Directed(t, searchLimit)
		// Moving an arc keeps the counts of nodes and arcs.
		for range rapid.IntRange(0, 2).Draw(t, "changes") {
			switch u, v := drawNodeOf(t, g), drawNodeOf(t, g); {
			case twin.HasEdgeFromTo(u.ID(), v.ID()):
				twin.RemoveEdge(u.ID(), v.ID())
			case u.ID() != v.ID():
				twin.SetEdge(simple.Edge{F: u, T: v})
			default:
				twin.RemoveNode(u.ID())
				twin.AddNode(twin.NewNode())
			}
		}
		want := topo.Equal(g, twin)
		if algorithms.Equal(g, adapter.FromDirected(twin)) != want || algorithms.Equal(twin, g) != want {
			t.Fatalf("Equal is not %t", want)
		}
	})
}

// Rows of dozens of entries are sorted only in a graph of this size.
func TestTarjanSCCIsGonumsOnLongSwitchedRows(t *testing.T) {
	g := adapter.WrapDirected((*pclist.List)(family.SparseDirected(1000, 24_000, 1).Complement()))
	if want, got := topo.TarjanSCC(g), algorithms.TarjanSCC(g); !slices.EqualFunc(want, got, slices.Equal) {
		t.Error(gocmp.Diff(want, got))
	}
}
