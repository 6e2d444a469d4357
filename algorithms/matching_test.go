package algorithms_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestBipartiteMatchingNamesWhatIsWrong(t *testing.T) {
	path := joining([][2]int64{{-1, 20}, {20, 30}, {30, 40}}...)
	for _, c := range []struct {
		g    graph.Graph
		left []graph.Node
		want string
	}{
		{path, nodesWithIDs(-1, 20), "the edge between -1 and 20 is inside the left side"},
		{path, nodesWithIDs(20), "the edge between 30 and 40 is inside the right side"},
		{path, nodesWithIDs(), "the edge between -1 and 20 is inside the right side"},
		{path, nodesWithIDs(20, 41), "left side: node 41 is not in the graph"},
		{path, []graph.Node{nil}, "left side: a node is nil"},
		{joining([][2]int64{{1, 2}, {2, 3}, {3, 1}}...), nil, "not bipartite: it has a cycle of 3 nodes: 2, 1, 3"},
	} {
		if m, err := algorithms.BipartiteMatching(c.g, c.left); m != nil || err == nil || !strings.HasSuffix(err.Error(), c.want) {
			t.Errorf("left %v: got %v, want %q", c.left, err, c.want)
		}
	}
}

func TestMatchingOfArcsKeepsTheLeftEndFirst(t *testing.T) {
	g := simple.NewDirectedGraph()
	g.SetEdge(simple.Edge{F: simple.Node(1), T: simple.Node(2)})
	g.AddNode(simple.Node(3))
	m, err := algorithms.BipartiteMatching(g, nodesWithIDs(2, 2))
	if err != nil {
		t.Fatal(err)
	}
	g.RemoveEdge(1, 2)
	if want := []graph.Edge{simple.Edge{F: simple.Node(2), T: simple.Node(1)}}; !slices.Equal(m.Edges(), want) {
		t.Errorf("got %v, want %v", m.Edges(), want)
	}
	if m.Mate(3) != nil || m.Mate(4) != nil {
		t.Error("an unmatched or absent node has a mate")
	}
}

func TestLongOddCycleIsWholeButPrintsShort(t *testing.T) {
	const n = 100_001
	b := pc.NewMirroredBuilder(n)
	for v := range n {
		b.Add(v, (v+1)%n)
	}
	ring, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	g := undirectedOver(t, ring)
	var cycle algorithms.OddCycle
	if _, _, err := algorithms.Bipartition(g); !errors.As(err, &cycle) || len(cycle) != n || len(err.Error()) > 200 {
		t.Errorf("got a cycle of %d nodes: %.300v", len(cycle), err)
	}
	if _, ok := algorithms.MaximumMatching(g).VertexCover(); ok {
		t.Error("an odd cycle has a König cover")
	}
}

func TestMatchingsOfMillionNodeGraphsTakeLinearMemory(t *testing.T) {
	n := hugeOrder(t)
	for _, c := range []struct {
		name      string
		make      func() *pc.List
		unmatched int
	}{
		{"periphery", func() *pc.List { return family.Periphery(n, n/4, 2*n, 1) }, n / 8},
		{"out-switched periphery", func() *pc.List { return family.Periphery(n, 8, n, 1).MinOut() }, 4},
		{"seidel", func() *pc.List { return family.Seidel(n, n, 1) }, 0},
	} {
		t.Run(c.name, func(t *testing.T) {
			l := c.make()
			g := undirectedOver(t, l)
			var m *algorithms.Matching
			if bytes := bytesAllocatedBy(func() { m = algorithms.MaximumMatching(g) }); bytes > 100*(int64(n)+l.Stored()) {
				t.Errorf("%d bytes for %d entries", bytes, l.Stored())
			}
			if got := n - 2*m.Len(); got != c.unmatched {
				t.Errorf("%d nodes are unmatched, want %d", got, c.unmatched)
			}
			if err := conformance.CheckMaximumMatching(g, m.Edges(), m.Barrier()); err != nil {
				t.Error(err)
			}
		})
	}
}

func TestMaximumMatchingOfALargeSparseRandomGraph(t *testing.T) {
	n := hugeOrder(t) / 2
	provenMatching(t, undirectedOver(t, family.Sparse(n, 3*n/2, 1)))
}

// The quick searches leave this graph unfinished, so it fails without the phases.
func TestMaximumMatchingOfAThinnedGrid(t *testing.T) {
	provenMatching(t, undirectedOver(t, family.ThinnedGrid(hugeOrder(t), 1)))
}

func TestMatchingsOfTheHardFamiliesAtScale(t *testing.T) {
	forVastGraphs(t, func(t *testing.T, g vastGraph) { provenMatching(t, undirectedOver(t, g.symmetric)) })
	t.Run("nested-blossoms", func(t *testing.T) { provenMatching(t, undirectedOver(t, family.NestedBlossoms(vastOrder, 1))) })
	for _, f := range family.Bipartite {
		t.Run(f.Name, func(t *testing.T) {
			g, want := undirectedOver(t, f.Make(vastOrder, 1)), vastOrder/2
			if f.Name == "identical-rows" {
				want = vastOrder / 8
			}
			left := graph.NodesOf(g.Nodes())[:vastOrder/2]
			got := []int{provenBipartiteMatching(t, g, left), provenBipartiteMatching(t, g, nil), provenMatching(t, g)}
			if slices.Min(got) != want || slices.Max(got) != want {
				t.Errorf("got %v edges, want %d", got, want)
			}
		})
	}
}

func BenchmarkMatchingFamilies(b *testing.B) {
	const n = 1_000_000
	sparse := family.Family{Name: "sparse-random", Make: func(n int, seed uint64) *pc.List { return family.Sparse(n/2, 3*n/4, seed) }}
	for _, f := range slices.Concat([]family.Family{sparse}, family.Matching, family.Bipartite) {
		b.Run("general/"+f.Name, func(b *testing.B) {
			g := undirectedOver(b, f.Make(n, 1))
			b.ReportAllocs()
			for b.Loop() {
				algorithms.MaximumMatching(g)
			}
		})
	}
	for _, f := range family.Bipartite {
		b.Run("bipartite/"+f.Name, func(b *testing.B) {
			g := undirectedOver(b, f.Make(n, 1))
			left := graph.NodesOf(g.Nodes())[:n/2]
			b.ReportAllocs()
			for b.Loop() {
				if _, err := algorithms.BipartiteMatching(g, left); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
