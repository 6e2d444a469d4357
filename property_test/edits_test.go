package property_test

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	gocmp "github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// editable is the method set that the adapters share with the simple graphs.
type editable interface {
	graph.Graph
	graph.Builder
	graph.NodeWithIDer
	graph.NodeRemover
	graph.EdgeRemover
	Edges() graph.Edges
}

// taggedNode cannot be compared with ==.
type taggedNode struct {
	Key  int64
	Tags []int
}

func (n taggedNode) ID() int64 { return n.Key }

// editMachine applies the same edits to an adapter and to gonum's graph.
type editMachine struct {
	g, twin   editable
	snapshots []editSnapshot
}

type editSnapshot struct {
	g    graph.Graph
	arcs map[int64][]int64
}

func TestEditsMatchSimpleGraphs(t *testing.T) {
	for name, start := range map[string]func(*rapid.T) (g, twin editable){
		"empty directed":     func(*rapid.T) (g, twin editable) { return adapter.NewDirected(), simple.NewDirectedGraph() },
		"empty undirected":   func(*rapid.T) (g, twin editable) { return adapter.NewUndirected(), simple.NewUndirectedGraph() },
		"wrapped directed":   func(t *rapid.T) (g, twin editable) { return arbitrary.Directed(t, editOrder(t)) },
		"wrapped undirected": func(t *rapid.T) (g, twin editable) { return arbitrary.Undirected(t, editOrder(t)) },
	} {
		t.Run(name, rapid.MakeCheck(func(t *rapid.T) {
			m := &editMachine{}
			m.g, m.twin = start(t)
			t.Repeat(rapid.StateMachineActions(m))
			m.compareAll(t)
			adapter.Unwrap(m.g)
			m.compareAll(t)
			for _, s := range m.snapshots {
				editsAgree(t, "snapshot", arcsByID(s.g), s.arcs)
			}
		}))
	}
}

// editOrder is now and then large enough for rows of several words.
func editOrder(t *rapid.T) int {
	if !testing.Short() && rapid.IntRange(0, 7).Draw(t, "several words") == 5 {
		return 150
	}
	return 24
}

func editsAgree[T any](t *rapid.T, what string, got, want T) {
	t.Helper()
	// Formatting is much quicker than go-cmp, which is left to explain a failure.
	if fmt.Sprintf("%#v", got) != fmt.Sprintf("%#v", want) {
		t.Fatalf("%s differs (-gonum +adapter):\n%s", what, gocmp.Diff(want, got))
	}
}

func nodesByID(it graph.Nodes) []graph.Node {
	return slices.SortedFunc(slices.Values(graph.NodesOf(it)), func(a, b graph.Node) int { return cmp.Compare(a.ID(), b.ID()) })
}

func ascendingIDs(it graph.Nodes) (ids []int64) {
	for it.Next() {
		ids = append(ids, it.Node().ID())
	}
	slices.Sort(ids)
	return ids
}

func arcsByID(g graph.Graph) map[int64][]int64 {
	arcs := make(map[int64][]int64)
	for _, id := range ascendingIDs(g.Nodes()) {
		arcs[id] = ascendingIDs(g.From(id))
	}
	return arcs
}

// id draws the ID of a node, or one beside it, or one from a small pool.
func (m *editMachine) id(t *rapid.T) int64 {
	if ids := ascendingIDs(m.twin.Nodes()); len(ids) > 0 && rapid.IntRange(0, 5).Draw(t, "pooled") < 5 {
		return rapid.SampledFrom(ids).Draw(t, "id") + rapid.SampledFrom([]int64{0, 0, 0, 0, 1, -1}).Draw(t, "offset")
	}
	return rapid.SampledFrom([]int64{0, 1, 2, 7, -3, 1 << 40, math.MinInt64, math.MaxInt64}).Draw(t, "id")
}

func (m *editMachine) node(t *rapid.T) graph.Node {
	if rapid.IntRange(0, 3).Draw(t, "tagged") == 3 {
		return taggedNode{m.id(t), []int{rapid.Int().Draw(t, "tag")}}
	}
	return simple.Node(m.id(t))
}

// both applies an edit to each graph, and compares any panics.
func (m *editMachine) both(t *rapid.T, edit func(editable)) {
	panicOf := func(g editable) (message string) {
		defer func() { message = fmt.Sprint(recover()) }()
		edit(g)
		return ""
	}
	editsAgree(t, "panic", panicOf(m.g), panicOf(m.twin))
}

func (m *editMachine) AddNode(t *rapid.T) {
	n := m.node(t)
	m.both(t, func(g editable) { g.AddNode(n) })
}

func (m *editMachine) AddNewNode(*rapid.T) {
	n := m.g.NewNode()
	m.g.AddNode(n)
	m.twin.AddNode(n)
}

func (m *editMachine) RemoveNode(t *rapid.T) {
	id := m.id(t)
	m.both(t, func(g editable) { g.RemoveNode(id) })
}

func (m *editMachine) SetEdge(t *rapid.T) {
	e := m.g.NewEdge(m.node(t), m.node(t))
	if rapid.Bool().Draw(t, "valued") {
		e = simple.WeightedEdge{F: e.From(), T: e.To(), W: float64(rapid.Int8().Draw(t, "weight"))}
	}
	m.both(t, func(g editable) { g.SetEdge(e) })
}

func (m *editMachine) RemoveEdge(t *rapid.T) {
	u, v := m.id(t), m.id(t)
	if to := ascendingIDs(m.twin.From(u)); len(to) > 0 && rapid.Bool().Draw(t, "present") {
		v = rapid.SampledFrom(to).Draw(t, "to")
	}
	m.both(t, func(g editable) { g.RemoveEdge(u, v) })
}

// SetLine sets or clears most of a row or column, which makes templates move.
func (m *editMachine) SetLine(t *rapid.T) {
	hub, set, column := m.node(t), rapid.Bool().Draw(t, "set"), rapid.Bool().Draw(t, "column")
	rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
	for _, other := range nodesByID(m.twin.Nodes()) {
		e := m.g.NewEdge(hub, other)
		if column {
			e = e.ReversedEdge()
		}
		for _, g := range []editable{m.g, m.twin}[:2*min(rng.IntN(10), 1)] {
			if !set {
				g.RemoveEdge(e.From().ID(), e.To().ID())
			} else if other.ID() != hub.ID() {
				g.SetEdge(e)
			}
		}
	}
}

// EditWhileIterating holds an iterator to the promises of a range over a map.
func (m *editMachine) EditWhileIterating(t *rapid.T) {
	id := m.id(t)
	iterators := []func(editable) graph.Nodes{editable.Nodes, func(g editable) graph.Nodes { return g.From(id) }}
	if _, ok := m.g.(graph.Directed); ok {
		iterators = append(iterators, func(g editable) graph.Nodes { return g.(graph.Directed).To(id) })
	}
	iterate := iterators[rapid.IntRange(0, len(iterators)-1).Draw(t, "iterator")]
	edits := []func(*rapid.T){m.RemoveNode, m.RemoveEdge, m.SetEdge, m.AddNewNode, m.Fold, m.SetLine}
	now := ascendingIDs(iterate(m.twin))
	due, seen := slices.Clone(now), []int64(nil) // due has been there throughout
	for it, budget := iterate(m.g), 4; ; {
		if budget > 0 && rapid.Bool().Draw(t, "edit") {
			budget--
			edits[rapid.IntRange(0, len(edits)-1).Draw(t, "kind")](t)
			now = ascendingIDs(iterate(m.twin))
			due = slices.DeleteFunc(due, func(id int64) bool { return !slices.Contains(now, id) })
		}
		ahead := it.Len()
		if more := it.Next(); more != (ahead > 0) || more && it.Len() != ahead-1 {
			t.Fatalf("Len went from %d to %d, and Next returned %t", ahead, it.Len(), more)
		} else if !more {
			break
		}
		v := it.Node().ID()
		if !slices.Contains(now, v) || len(seen) > 0 && v <= seen[len(seen)-1] {
			t.Fatalf("got %d after %v, when the graph has %v", v, seen, now)
		}
		editsAgree(t, "node", it.Node(), m.twin.Node(v))
		seen = append(seen, v)
	}
	if missed := slices.DeleteFunc(due, func(id int64) bool { return slices.Contains(seen, id) }); len(missed) > 0 {
		t.Fatalf("the iterator passed over %v", missed)
	}
}

func (m *editMachine) Fold(t *rapid.T) {
	l, _, _ := adapter.Unwrap(m.g)
	if _, ok := m.g.(graph.Undirected); ok {
		if u, v, found := pc.Difference((*pc.List)(l), (*pc.List)(l).Columns()); found {
			t.Fatalf("the list is not symmetric at (%d, %d)", u, v)
		}
	}
}

// Snapshot takes a derived graph, which the end of the run looks at again.
func (m *editMachine) Snapshot(t *rapid.T) {
	if len(m.snapshots) >= 4 {
		t.Skip()
	}
	chosen := rapid.SliceOf(rapid.Custom(m.node)).Draw(t, "subgraph")
	absent := func(id int64) bool {
		return !slices.ContainsFunc(chosen, func(n graph.Node) bool { return n.ID() == id })
	}
	induced := make(map[int64][]int64)
	for _, u := range slices.DeleteFunc(ascendingIDs(m.twin.Nodes()), absent) {
		induced[u] = slices.Collect(slices.Values(slices.DeleteFunc(ascendingIDs(m.twin.From(u)), absent)))
	}
	var sub, complement graph.Graph
	switch g := m.g.(type) {
	case *adapter.Directed:
		sub, complement = g.Subgraph(chosen), g.Complement()
	case *adapter.Undirected:
		sub, complement = g.Subgraph(chosen), g.Complement()
	}
	for u, to := range induced {
		for _, v := range to {
			editsAgree(t, "edge of the subgraph", sub.Edge(u, v), m.g.Edge(u, v))
		}
	}
	m.snapshots = append(m.snapshots, editSnapshot{sub, induced}, editSnapshot{complement, arcsByID(graph.Complement{Graph: m.twin})})
}

// Check asks about one pair only, since much reading would fold the overlay.
func (m *editMachine) Check(t *rapid.T) {
	u, v := m.id(t), m.id(t)
	editsAgree(t, "Nodes().Len", m.g.Nodes().Len(), m.twin.Nodes().Len())
	m.compareNode(t, u)
	editsAgree(t, "HasEdgeBetween", m.g.HasEdgeBetween(u, v), m.twin.HasEdgeBetween(u, v))
	editsAgree(t, "Edge", m.g.Edge(u, v), m.expected(m.twin.Edge(u, v)))
}

func (m *editMachine) compareNode(t *rapid.T, id int64) {
	got, gotNew := m.g.NodeWithID(id)
	want, wantNew := m.twin.NodeWithID(id)
	editsAgree(t, "NodeWithID", got, want)
	editsAgree(t, "newness", gotNew, wantNew)
	m.compareNodes(t, "From", m.g.From(id), m.twin.From(id))
	if g, ok := m.g.(graph.Directed); ok {
		m.compareNodes(t, "To", g.To(id), m.twin.(graph.Directed).To(id))
	}
}

func (m *editMachine) compareNodes(t *rapid.T, what string, got, want graph.Nodes) {
	editsAgree(t, what+" Len", got.Len(), want.Len())
	editsAgree(t, what+" being Empty", got == graph.Empty, want == graph.Empty)
	editsAgree(t, what, graph.NodesOf(got), nodesByID(want))
}

// expected gives a simple.Edge the current node values, as the adapter does.
func (m *editMachine) expected(e graph.Edge) graph.Edge {
	if e, ok := e.(simple.Edge); ok {
		return simple.Edge{F: m.twin.Node(e.F.ID()), T: m.twin.Node(e.T.ID())}
	}
	return e
}

func (m *editMachine) compareAll(t *rapid.T) {
	m.compareNodes(t, "Nodes", m.g.Nodes(), m.twin.Nodes())
	editsAgree(t, "arcs", arcsByID(m.g), arcsByID(m.twin))
	if m.g.Nodes().Len() > 16 {
		return
	}
	for _, id := range ascendingIDs(m.twin.Nodes()) {
		m.compareNode(t, id)
	}
	if err := conformance.CheckGraph(m.g); err != nil {
		t.Fatal(err)
	}
	for _, e := range graph.EdgesOf(m.g.Edges()) {
		editsAgree(t, "an edge of Edges", e, m.expected(m.twin.Edge(e.From().ID(), e.To().ID())))
	}
}
