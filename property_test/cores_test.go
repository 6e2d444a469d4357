package property_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// keysOfNodes returns the IDs of nodes, in their order.
func keysOfNodes(nodes []graph.Node) []int64 {
	keys := make([]int64, len(nodes))
	for i, node := range nodes {
		keys[i] = node.ID()
	}
	return keys
}

// keysOfSets returns the IDs of each set of nodes, ascending.
func keysOfSets(sets ...[]graph.Node) [][]int64 {
	keys := make([][]int64, len(sets))
	for i, set := range sets {
		keys[i] = keysOfNodes(set)
		slices.Sort(keys[i])
	}
	return keys
}

func TestCoresAreGonums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Undirected(t, 140)
		_, want := topo.DegeneracyOrdering(twin)
		k := rapid.IntRange(0, len(want)).Draw(t, "k")
		wantCore := topo.KCore(k, twin)
		for _, g := range []graph.Undirected{g, twin} {
			order, shells := algorithms.DegeneracyOrdering(g)
			if diff := cmp.Diff(keysOfSets(want...), keysOfSets(shells...)); diff != "" {
				t.Fatalf("%T: shells (-gonum +ours):\n%s", g, diff)
			}
			slices.Reverse(shells)
			if !slices.Equal(order, slices.Concat(shells...)) {
				t.Fatalf("%T: order %v is not the shells %v", g, order, shells)
			}
			checkSmallestLast(t, twin, order)

			core := algorithms.KCore(k, g)
			slices.Reverse(core)
			if len(core) != len(wantCore) || !slices.Equal(core, order[:len(core)]) {
				t.Fatalf("%T: reversed %d-core is %v, want the first %d of %v", g, k, core, len(wantCore), order)
			}
		}
	})
}

// checkSmallestLast checks that each node has the least degree among itself and
// the nodes before it.
func checkSmallestLast(t *rapid.T, g graph.Undirected, order []graph.Node) {
	degree := make([]int, len(order))
	for i, u := range order {
		if g.Node(u.ID()) != u {
			t.Fatalf("%#v is not the graph's own node", u)
		}
		for j, v := range order[:i] {
			if g.HasEdgeBetween(u.ID(), v.ID()) {
				degree[i]++
				degree[j]++
			}
		}
		if least := slices.Min(degree[:i+1]); degree[i] != least {
			t.Fatalf("node %d of the order has degree %d, but the least is %d", i, degree[i], least)
		}
	}
}
