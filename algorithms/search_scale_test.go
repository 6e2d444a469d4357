package algorithms_test

import (
	"runtime/debug"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

// hugeOrder returns a number of nodes at which a dense graph has too many edges
// to go through, even 64 at a time.
func hugeOrder(t *testing.T) int {
	if testing.Short() {
		t.Skip("a million nodes")
	}
	return 1_000_000
}

func digraphOf(l *pc.List) *adapter.Directed { return adapter.WrapDirected((*pclist.List)(l)) }

func reachedByWalkers(g graph.Graph, from int) (breadth, depth int) {
	b := algorithms.BreadthFirst{Visit: func(graph.Node) { breadth++ }}
	d := algorithms.DepthFirst{Visit: func(graph.Node) { depth++ }}
	b.Walk(g, simple.Node(from), nil)
	d.Walk(g, simple.Node(from), nil)
	return breadth, depth
}

func TestSearchesOfAMillionDenseNodes(t *testing.T) {
	n := hugeOrder(t)
	want := map[string]struct{ reached, weak, strong int }{
		"unreachable":    {n - 1, 2, 2},
		"lollipop":       {n, 1, 1},
		"shared-gaps":    {n - 5, 6, 6},
		"mixed-rows":     {n - 1, 1, 0}, // many rows are empty, so the count varies
		"seidel":         {n, 1, 1},
		"gale-berlekamp": {n, 1, 1},
	}
	for _, f := range family.Hard {
		t.Run(f.Name, func(t *testing.T) {
			l, want := f.Make(n, 1), want[f.Name]
			if l.Size() < 2e11 || l.Bytes() > 80e6 {
				t.Errorf("%d arcs in %d bytes", l.Size(), l.Bytes())
			}
			source := n / 4
			for l.Degree(source) < n/4 {
				source++
			}
			g := digraphOf(l)
			if breadth, depth := reachedByWalkers(g, source); breadth != want.reached || depth != want.reached {
				t.Errorf("the walkers reach %d and %d nodes, want %d", breadth, depth, want.reached)
			}
			if got := len(algorithms.WeakComponents(g)); got != want.weak {
				t.Errorf("%d weak components, want %d", got, want.weak)
			}
			strong := len(algorithms.TarjanSCC(g))
			if want.strong > 0 && strong != want.strong {
				t.Errorf("%d strong components, want %d", strong, want.strong)
			}
			if sorted, err := algorithms.SortStabilized(g, nil); len(sorted) != strong || err == nil {
				t.Errorf("the order has %d places for %d components, and the error %v", len(sorted), strong, err)
			}
			closure := algorithms.TransitiveClosure(g).List()
			if closure.Degree(source) != want.reached-1 || closure.Stored() > 2*int64(n) {
				t.Errorf("the closure has %d arcs from %d, and %d entries", closure.Degree(source), source, closure.Stored())
			}
			if !algorithms.Equal(g, graph.Complement{Graph: g.Complement()}) {
				t.Error("the graph differs from the complement of its complement")
			}
		})
	}
}

func TestDiameterOfAMillionDenseNodes(t *testing.T) {
	n := hugeOrder(t)
	for name, c := range map[string]struct {
		list      *pc.List
		diameter  int
		connected bool
	}{
		"unreachable": {family.Unreachable(n, n, 1), 2, false},
		"lollipop":    {family.Lollipop(n, n/2), n/2 + 1, true},
		"short tail":  {family.ShortLollipop(n, 4), 5, true},
	} {
		if d, connected := algorithms.Diameter(digraphOf(c.list)); d != c.diameter || connected != c.connected {
			t.Errorf("%s: got %d, %t, want %d, %t", name, d, connected, c.diameter, c.connected)
		}
	}
}

func TestLowLinksOfAMillionDenseNodesWithoutCycles(t *testing.T) {
	n := hugeOrder(t)
	// Each node of the first half leads to every node of the second.
	g := digraphOf(family.Layers(2, n/2))
	if sorted, err := algorithms.Sort(g); err != nil || sorted[n/2-1].ID() >= int64(n/2) {
		t.Errorf("the halves are not in order: %v", err)
	}
}

func TestAPathOfTenMillionNodesNeedsNoStack(t *testing.T) {
	n := 10 * hugeOrder(t)
	defer debug.SetMaxStack(debug.SetMaxStack(1 << 20))
	g := digraphOf(family.Path(n))
	if breadth, depth := reachedByWalkers(g, 0); breadth != n || depth != n {
		t.Errorf("the walkers reach %d and %d nodes", breadth, depth)
	}
	if weak, strong := len(algorithms.WeakComponents(g)), len(algorithms.TarjanSCC(g)); weak != 1 || strong != 1 {
		t.Errorf("%d weak and %d strong components", weak, strong)
	}
	if got := len(algorithms.ShortestPath(g, simple.Node(0), simple.Node(n-1))); got != n {
		t.Errorf("the path has %d nodes", got)
	}
}

func TestAllocationsOfASearchDoNotGrowWithTheGraph(t *testing.T) {
	allocations := func(n, gaps int) float64 {
		g := digraphOf(family.Unreachable(n, gaps, 1))
		return testing.AllocsPerRun(3, func() {
			reachedByWalkers(g, 0)
			algorithms.WeakComponents(g)
			algorithms.TarjanSCC(g)
		})
	}
	// The slack is for scratch space that the collector takes from its pool.
	if small, large := allocations(5000, 5000), allocations(50_000, 1_000_000); large > small+8 {
		t.Errorf("%v allocations on the small graph, and %v on the large", small, large)
	}
}
