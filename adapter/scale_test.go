package adapter_test

import (
	"math/rand/v2"
	"runtime"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

func skipIfShort(t *testing.T) {
	t.Helper()
	if testing.Short() {
		t.Skip("large graph")
	}
}

// heapBytes returns the bytes that are live, and those ever allocated.
func heapBytes() (live, total int64) {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc), int64(stats.TotalAlloc)
}

func TestANearCompleteGraphBuiltEdgeByEdgeStaysSmall(t *testing.T) {
	skipIfShort(t)
	const n, matrix, perNode = 1536, 1536 * 1536 / 8, 100
	var pairs [][2]int64
	for u := range int64(n) {
		for v := range u - 1 { // all but the edges of a path
			pairs = append(pairs, [2]int64{u, v})
		}
	}
	for _, order := range []string{"node by node", "shuffled"} {
		before, _ := heapBytes()
		g, peak := adapter.NewUndirected(), int64(0)
		for i, p := range pairs {
			if g.SetEdge(edge(p[0], p[1])); i%(len(pairs)/20) == 0 {
				live, _ := heapBytes()
				peak = max(peak, live-before)
			}
		}
		end, _ := heapBytes()
		end -= before
		t.Logf("%s: peak %d bytes, end %d, bit matrix %d", order, peak, end, matrix)
		if peak > matrix*3/2+2*perNode*n || end > perNode*n {
			t.Errorf("%s: too much memory", order)
		}
		if got := g.List().Stored(); got != 2*(n-1) {
			t.Errorf("%s: %d entries, want %d", order, got, 2*(n-1))
		}
		rand.New(rand.NewPCG(1, 1)).Shuffle(len(pairs), func(i, j int) { pairs[i], pairs[j] = pairs[j], pairs[i] })
	}
}

// Each of these graphs has over 10⁹ arcs.
func TestEditsDoNotExpandAHardFamily(t *testing.T) {
	skipIfShort(t)
	const n, edits = 100_000, 2000
	for _, f := range family.Hard {
		l, rng := f.Make(n, 1), rand.New(rand.NewPCG(1, 1))
		g := adapter.WrapDirected((*pclist.List)(l))
		for round := range int64(3) {
			for i := range int64(edits) {
				g.RemoveEdge(rng.Int64N(n), rng.Int64N(n))
				g.RemoveNode(rng.Int64N(n))
				g.SetEdge(edge(-1-round*edits-i, rng.Int64N(n)))
			}
			id := g.NewNode().ID() + 1
			from, to := g.From(id).Len(), g.To(id).Len()
			if got, limit := g.List().Stored(), l.Stored()+(round+1)*2*edits; got > limit {
				t.Errorf("%s: %d entries, want at most %d", f.Name, got, limit)
			}
			if from != g.From(id).Len() || to != g.To(id).Len() {
				t.Errorf("%s: a fold changed the degrees of node %d", f.Name, id)
			}
		}
		if sub := g.Subgraph(graph.NodesOf(g.Nodes())[n/4:]); sub.List().Stored() > g.List().Stored() {
			t.Errorf("%s: the subgraph has more entries than the graph", f.Name)
		}
	}
}

func TestAddedNodesPileUpNeitherTemplatesNorEntries(t *testing.T) {
	const n = 2000
	g := wrapped(t, family.Path(n).Complement())
	core := graph.NodesOf(g.Nodes())
	for round := range 30 {
		g.AddNode(g.NewNode())
		g.List()
		joined := g.NewNode()
		for _, v := range core {
			g.SetEdge(g.NewEdge(joined, v))
		}
		core = append(core, joined)
		if l := (*pc.List)(g.List()); len(l.Templates()) > 2 || l.Stored() > 2*(n-1) {
			t.Fatalf("round %d: %d templates and %d entries, want 2 and %d", round, len(l.Templates()), l.Stored(), 2*(n-1))
		}
	}
}

// A read that folded, or that copied the nodes or a row, would allocate
// megabytes a step.
func TestReadsBetweenEditsAreCheap(t *testing.T) {
	skipIfShort(t)
	const n, steps = 1_000_000, 50_000
	g, rng := wrapped(t, family.Path(n).Complement()), rand.New(rand.NewPCG(1, 1))
	hub := g.Node(0)
	_, before := heapBytes()
	for i, place := range rng.Perm(steps) {
		leaf := simple.Node(-1 - place)
		g.SetEdge(g.NewEdge(hub, leaf))
		g.RemoveNode(int64(10 + 2*place))
		nodes, from := g.Nodes(), g.From(0)
		if nodes.Len() != n || from.Len() != n-2 || !nodes.Next() || !from.Next() || nodes.Node() != from.Node() {
			t.Fatalf("step %d: wrong nodes or neighbours", i)
		}
		if g.Edge(leaf.ID(), 0) == nil || g.HasEdgeBetween(leaf.ID(), 1) || g.Node(g.NewNode().ID()) != nil {
			t.Fatalf("step %d: wrong edges or new node", i)
		}
	}
	if _, after := heapBytes(); (after-before)/steps > 5000 {
		t.Errorf("%d bytes allocated a step", (after-before)/steps)
	}
}

func TestANodeCanBeEmptiedWhileItIsIteratedOver(t *testing.T) {
	n := 200_000
	if testing.Short() {
		n = 2000
	}
	g := wrapped(t, family.Path(n).Complement())
	for it := g.From(0); it.Next(); {
		if id := it.Node().ID(); id%2 == 0 {
			g.RemoveEdge(0, id)
		} else {
			g.RemoveNode(id)
		}
	}
	if g.From(0) != graph.Empty || g.Nodes().Len() != n/2+1 {
		t.Errorf("%d neighbours and %d nodes, want 0 and %d", g.From(0).Len(), g.Nodes().Len(), n/2+1)
	}
}

func TestEdgesIsLazy(t *testing.T) {
	const n = 50_000
	it := wrapped(t, family.Path(n).Complement()).Edges()
	if want := (n - 1) * (n - 2) / 2; it.Len() != want || !it.Next() || it.Edge() != edge(0, 2) {
		t.Errorf("first edge is %v with %d more, want (0, 2) and %d", it.Edge(), it.Len(), want-1)
	}
}
