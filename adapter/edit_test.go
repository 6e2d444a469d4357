package adapter_test

import (
	"math"
	"reflect"
	"slices"
	"sync"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

func edge(u, v int64) simple.Edge { return simple.Edge{F: simple.Node(u), T: simple.Node(v)} }

func yielded(it graph.Nodes) (ids []int64) {
	for it.Next() {
		ids = append(ids, it.Node().ID())
	}
	return ids
}

func TestAdaptersHaveEveryMethodOfTheSimpleGraphs(t *testing.T) {
	for theirs, ours := range map[graph.Graph]graph.Graph{
		simple.NewDirectedGraph():   adapter.NewDirected(),
		simple.NewUndirectedGraph(): adapter.NewUndirected(),

		simple.NewWeightedDirectedGraph(0, 0):   adapter.NewWeightedDirected(0, 0),
		simple.NewWeightedUndirectedGraph(0, 0): adapter.NewWeightedUndirected(0, 0),
	} {
		want := reflect.ValueOf(theirs)
		if has := reflect.ValueOf(ours).MethodByName("Weight").IsValid(); has != want.MethodByName("Weight").IsValid() {
			t.Errorf("%T has a Weight method: %t", ours, has)
		}
		for i := range want.NumMethod() {
			name := want.Type().Method(i).Name
			if got := reflect.ValueOf(ours).MethodByName(name); !got.IsValid() || got.Type() != want.Method(i).Type() {
				t.Errorf("%T lacks %s %v", ours, name, want.Method(i).Type())
			}
		}
	}
}

func TestZeroValuesAreEmptyGraphs(t *testing.T) {
	var d adapter.Directed
	var u adapter.Undirected
	for _, g := range []graph.Graph{&d, &u, d.Complement(), u.Complement(), d.Subgraph(nil), u.Subgraph(nil)} {
		if err := conformance.CheckGraph(g); err != nil || g.Nodes() != graph.Empty {
			t.Errorf("%T has %d nodes, and the error %v", g, g.Nodes().Len(), err)
		}
	}
	d.SetEdge(edge(1, 2))
	u.SetEdge(edge(1, 2))
	if d.List().Size() != 1 || u.List().Size() != 2 {
		t.Errorf("one edge makes %d and %d arcs, want 1 and 2", d.List().Size(), u.List().Size())
	}
}

func TestNewNodeChoosesAsGonumDoes(t *testing.T) {
	for _, test := range []struct{ add, remove []int64 }{
		{},
		{add: []int64{-7}},
		{add: []int64{9, 3}},
		{add: []int64{9, 3, 5}, remove: []int64{3}},
		{add: []int64{9}, remove: []int64{9}},
		{add: []int64{0, 1, 3, math.MaxInt64}},
	} {
		g, twin := adapter.NewDirected(), simple.NewDirectedGraph()
		for _, id := range test.add {
			g.AddNode(simple.Node(id))
			twin.AddNode(simple.Node(id))
		}
		for _, id := range test.remove {
			g.RemoveNode(id)
			twin.RemoveNode(id)
		}
		for step := range 4 {
			if step == 2 {
				g.List()
			}
			got, want := g.NewNode(), twin.NewNode()
			if got != want {
				t.Fatalf("%+v: new node %d is %v, want %v", test, step, got, want)
			}
			g.AddNode(got)
			twin.AddNode(got)
		}
	}
}

func TestReorderingANodeSliceLeavesTheGraphAlone(t *testing.T) {
	g := wrapped(t, family.Path(4))
	slices.Reverse(graph.NodesOf(g.Nodes()))
	if diff := cmp.Diff([]int64{0, 1, 2, 3}, yielded(g.Nodes())); diff != "" {
		t.Error(diff)
	}
}

func TestSnapshotsOutliveEdits(t *testing.T) {
	g := wrapped(t, family.Path(3))
	valued := simple.WeightedEdge{F: simple.Node(0), T: simple.Node(1), W: 2}
	g.SetEdge(valued)
	l, x, edges := g.List(), g.Index(), g.Edges()
	g.SetEdge(simple.Edge{F: city{1, "Lima"}, T: simple.Node(9)})
	g.RemoveNode(0)
	g.List()
	if l.Size() != 4 || x.Len() != 3 || x.Node(1) != simple.Node(1) {
		t.Errorf("%d arcs on %d nodes, of which the second is %v", l.Size(), x.Len(), x.Node(1))
	}
	if diff := cmp.Diff([]graph.Edge{valued, edge(1, 2)}, graph.EdgesOf(edges)); diff != "" {
		t.Error(diff)
	}
}

func TestALoopThatAddsNodesEnds(t *testing.T) {
	g := wrapped(t, family.Path(1000))
	for it := g.Nodes(); it.Next(); {
		g.SetEdge(g.NewEdge(it.Node(), g.NewNode()))
	}
	if got := g.Nodes().Len(); got != 2000 {
		t.Errorf("%d nodes, want 2000", got)
	}
}

func TestSteppingDoesNotAllocate(t *testing.T) {
	g := wrapped(t, family.Sparse(50_000, 1000, 1).Complement())
	for _, name := range []string{"unedited", "edited"} {
		it := g.From(7)
		if allocs := testing.AllocsPerRun(1000, func() { it.Next(); it.Node() }); allocs > 0 {
			t.Errorf("%s: %v allocations a step", name, allocs)
		}
		g.RemoveEdge(7, 9)
	}
}

func TestReadersRunTogetherJustAfterEdits(t *testing.T) {
	g, twin := adapter.WrapDirected((*pclist.List)(family.MixedRows(80, 100, 1))), simple.NewDirectedGraph()
	graph.Copy(twin, g)
	for round := range int64(6) {
		g.SetEdge(simple.WeightedEdge{F: simple.Node(-round - 1), T: simple.Node(round + 30)})
		twin.SetEdge(edge(-round-1, round+30))
		g.RemoveNode(round)
		twin.RemoveNode(round)
		var wg sync.WaitGroup
		for name, agrees := range map[string]func() bool{
			"From":       func() bool { return topo.Equal(g, twin) },
			"To":         func() bool { return len(yielded(g.To(40))) == twin.To(40).Len() },
			"Edges":      func() bool { return len(graph.EdgesOf(g.Edges())) == twin.Edges().Len() },
			"NewNode":    func() bool { return twin.Node(g.NewNode().ID()) == nil },
			"Complement": func() bool { return g.Complement().Nodes().Len() == twin.Nodes().Len() },
			"TarjanSCC":  func() bool { return conformance.CheckStrongComponents(g, algorithms.TarjanSCC(g)) == nil },
		} {
			wg.Add(1)
			go func() {
				defer wg.Done()
				if !agrees() {
					t.Errorf("round %d: %s is wrong", round, name)
				}
			}()
		}
		wg.Wait()
	}
}

func TestAGraphHeldByValueKeepsItsEdits(t *testing.T) {
	d, u := *adapter.NewDirected(), *adapter.NewUndirected()
	for v := range int64(1000) {
		func(d adapter.Directed, u adapter.Undirected) {
			d.SetEdge(edge(v, v+1))
			u.SetEdge(edge(v, v+1))
		}(d, u)
	}
	if d.Edges().Len() != 1000 || u.Edges().Len() != 1000 {
		t.Errorf("%d and %d edges, want 1000", d.Edges().Len(), u.Edges().Len())
	}
}
