package property_test

import (
	"errors"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

// matchingSizes returns the size of a maximum matching of each subset of nodes.
func matchingSizes(g graph.Graph, nodes []graph.Node) []int {
	sizes := make([]int, 1<<len(nodes))
	for set := 1; set < len(sizes); set++ {
		u, rest := bits.TrailingZeros(uint(set)), set&(set-1)
		sizes[set] = sizes[rest]
		for v := range nodes {
			if rest>>v&1 == 1 && g.HasEdgeBetween(nodes[u].ID(), nodes[v].ID()) {
				sizes[set] = max(sizes[set], 1+sizes[rest&^(1<<v)])
			}
		}
	}
	return sizes
}

func TestGallaiEdmondsFollowsItsDefinition(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Any(t, 12)
		nodes := graph.NodesOf(g.Nodes())
		sizes := matchingSizes(twin, nodes)
		all := len(sizes) - 1

		deficient := simple.NewUndirectedGraph()
		for v, node := range nodes {
			if sizes[all&^(1<<v)] == sizes[all] {
				deficient.AddNode(node)
			}
		}
		var want algorithms.Decomposition
		for _, u := range nodes {
			near := slices.DeleteFunc(graph.NodesOf(deficient.Nodes()), func(v graph.Node) bool { return !twin.HasEdgeBetween(u.ID(), v.ID()) })
			switch {
			case deficient.Node(u.ID()) != nil:
				for _, v := range near {
					deficient.SetEdge(simple.Edge{F: u, T: v})
				}
			case len(near) > 0:
				want.Barrier = append(want.Barrier, u)
			default:
				want.Saturated = append(want.Saturated, u)
			}
		}
		want.Deficient = inIDOrder(topo.ConnectedComponents(deficient))
		slices.SortFunc(want.Deficient, func(a, b []graph.Node) int { return compareNodeIDs(a[0], b[0]) })

		for _, input := range []graph.Graph{g, twin} {
			m := algorithms.MaximumMatching(input)
			if diff := cmp.Diff(want, m.GallaiEdmonds(), cmpopts.EquateEmpty()); diff != "" || m.Len() != sizes[all] {
				t.Fatalf("%d edges, want %d\n%s", m.Len(), sizes[all], diff)
			}
		}
	})
}

func requireProvenMatching(t *rapid.T, g graph.Graph, m *algorithms.Matching) {
	edges := m.Edges()
	if err := conformance.CheckMaximumMatching(g, edges, m.Barrier()); err != nil || len(edges) != m.Len() {
		t.Fatalf("%d edges for Len %d: %v", len(edges), m.Len(), err)
	}
	for _, e := range edges {
		if m.Mate(e.From().ID()) != e.To() || m.Mate(e.To().ID()) != e.From() {
			t.Fatalf("the ends of %v are not mates", e)
		}
	}
}

func wrapSymmetric(t *rapid.T, m arbitrary.Matrix) *adapter.Undirected {
	g, err := adapter.WrapUndirected((*pclist.List)(arbitrary.Encode(t, m)))
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// drawForMatching draws any undirected graph, or one of the matching families.
func drawForMatching(t *rapid.T, limit int) arbitrary.Matrix {
	if rapid.Bool().Draw(t, "matching family") {
		f := rapid.SampledFrom(slices.Concat(family.Matching, family.Bipartite)).Draw(t, "family")
		return arbitrary.Expand(f.Make(1+arbitrary.Order(t, limit-1), rapid.Uint64().Draw(t, "seed")))
	}
	m, _ := arbitrary.Graph(t, limit, false)
	return m
}

func TestMaximumMatchingProvesItself(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g := wrapSymmetric(t, drawForMatching(t, 400))
		requireProvenMatching(t, g, algorithms.MaximumMatching(g))
		requireProvenMatching(t, g.Complement(), algorithms.MaximumMatching(g.Complement()))
	})
}

func TestBipartiteMatchingMeetsKonigsBound(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		whole := drawForMatching(t, 400)
		n, rng := len(whole), rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "sides"), 0))
		halves, complement := rng.IntN(2) == 0, rng.IntN(2) == 0
		onLeft, left := make([]bool, n), []graph.Node{}
		for _, v := range rng.Perm(n) {
			if onLeft[v] = halves && v < n/2 || !halves && rng.IntN(3) == 0; onLeft[v] {
				left = append(left, simple.Node(v))
			}
		}
		g := wrapSymmetric(t, arbitrary.NewMatrix(n, func(u, v int) bool { return onLeft[u] != onLeft[v] && whole[u][v] != complement }))

		results := []*algorithms.Matching{algorithms.MaximumMatching(g)}
		for _, side := range [][]graph.Node{left, nil} {
			m, err := algorithms.BipartiteMatching(g, side)
			if err != nil {
				t.Fatal(err)
			}
			results = append(results, m)
		}
		for _, m := range results {
			requireProvenMatching(t, g, m)
			cover, _ := m.VertexCover()
			set, ok := m.IndependentSet()
			err := errors.Join(conformance.CheckMatchingCover(g, m.Edges(), cover), conformance.CheckIndependentSet(g, set))
			if err != nil || !ok || len(set) != n-m.Len() {
				t.Fatalf("%d independent nodes of %d, for %d edges: %v", len(set), n, m.Len(), err)
			}
		}
		for _, e := range results[1].Edges() {
			if !onLeft[e.From().ID()] {
				t.Fatalf("%v starts on the right", e)
			}
		}
	})
}

func TestBipartitionGivesSidesOrAnOddCycle(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := drawForMatching(t, 200)
		if n := len(m); n > 1 && rapid.Bool().Draw(t, "one more edge") {
			u := rapid.IntRange(1, n-1).Draw(t, "u")
			v := rapid.IntRange(0, u-1).Draw(t, "v")
			m[u][v], m[v][u] = true, true
		}
		g := wrapSymmetric(t, m)
		left, right, err := algorithms.Bipartition(g)
		var cycle algorithms.OddCycle
		if errors.As(err, &cycle) {
			seen := map[int64]bool{}
			for i, u := range cycle {
				if len(cycle)%2 == 0 || seen[u.ID()] || !m[u.ID()][cycle[(i+1)%len(cycle)].ID()] {
					t.Fatalf("%v is not an odd cycle", []graph.Node(cycle))
				}
				seen[u.ID()] = true
			}
			return
		}
		err = errors.Join(err, conformance.CheckIndependentSet(g, left), conformance.CheckIndependentSet(g, right))
		if err != nil || len(left)+len(right) != len(m) {
			t.Fatalf("sides of %d and %d nodes: %v", len(left), len(right), err)
		}
	})
}

func TestBipartiteMatchingRefusesExactlyTheWrongSides(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m := drawForMatching(t, 200)
		split, left, valid := len(m)/2+rapid.IntRange(-1, 1).Draw(t, "shift"), []graph.Node{}, true
		for u := range m {
			if u < split {
				left = append(left, simple.Node(u))
			}
			for v, has := range m[u] {
				valid = valid && (!has || (u < split) != (v < split))
			}
		}
		if _, err := algorithms.BipartiteMatching(wrapSymmetric(t, m), left); (err == nil) != valid {
			t.Fatalf("sides are valid: %t, but the error is %v", valid, err)
		}
	})
}
