package property_test

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// cliqueNumber returns the size of a largest clique among the candidates.
func cliqueNumber(m arbitrary.Matrix, candidates []graph.Node) (size int) {
	for i, u := range candidates {
		if len(candidates)-i <= size {
			break
		}
		rest := slices.DeleteFunc(slices.Clone(candidates[i+1:]), func(v graph.Node) bool { return !m[u.ID()][v.ID()] })
		size = max(size, 1+cliqueNumber(m, rest))
	}
	return size
}

func joinedToAll(m arbitrary.Matrix, u int64, nodes []graph.Node) bool {
	return !slices.ContainsFunc(nodes, func(v graph.Node) bool { return !m[u][v.ID()] })
}

func requireClique(t *rapid.T, m arbitrary.Matrix, nodes []graph.Node) {
	for i, u := range nodes {
		if !joinedToAll(m, u.ID(), nodes[:i]) {
			t.Fatalf("%v is not a clique", nodes)
		}
	}
}

func TestLargeCliqueIsMaximalAndOnSmallGraphsMaximum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, _ := arbitrary.Graph(t, 70, false)
		g, search := wrapSymmetric(t, m), algorithms.CliqueSearch{Seed: rapid.Uint64().Draw(t, "seed"), Effort: 1}
		small := len(m) <= 20
		if small {
			search.Effort = 0
		}
		var found []graph.Node
		if rapid.Bool().Draw(t, "independent") {
			found = algorithms.LargeIndependentSet(g.Complement(), search)
		} else {
			found = algorithms.LargeClique(g, search)
		}
		requireClique(t, m, found)
		for u := range int64(len(m)) {
			if joinedToAll(m, u, found) {
				t.Fatalf("%d extends %v", u, found)
			}
		}
		if small && len(found) != cliqueNumber(m, graph.NodesOf(g.Nodes())) {
			t.Fatalf("%v is not a maximum clique", found)
		}
	})
}

func TestMaximumCliqueIsThatOfBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, _ := arbitrary.Graph(t, 24, false)
		g := wrapSymmetric(t, m)
		want := cliqueNumber(m, graph.NodesOf(g.Nodes()))
		found, bound, err := algorithms.Options{Workers: rapid.IntRange(1, 4).Draw(t, "workers")}.MaximumClique(t.Context(), g)
		if err != nil || bound != want || !slices.Equal(found, algorithms.MaximumClique(g)) {
			t.Fatalf("got %v, %d, %v; want %d nodes", found, bound, err, want)
		}
		apart, bound, err := algorithms.Options{}.MaximumIndependentSet(t.Context(), g.Complement())
		if err != nil || bound != want {
			t.Fatalf("got the bound %d and %v, want %d", bound, err, want)
		}
		for _, found := range [][]graph.Node{found, apart, algorithms.MaximumIndependentSet(g.Complement()), algorithms.MaximumClique(graph.Complement{Graph: g.Complement()})} {
			if requireClique(t, m, found); len(found) != want {
				t.Fatalf("got %v, want %d nodes", found, want)
			}
		}
	})
}

func TestMergeCliquesFindsTheLargestInTheUnion(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, _ := arbitrary.Graph(t, 150, false)
		if len(m) == 0 {
			return
		}
		var cliques [2][]graph.Node
		for i := range cliques {
			for _, u := range rapid.SliceOfNDistinct(rapid.IntRange(0, len(m)-1), 0, 9, rapid.ID).Draw(t, "clique") {
				for _, v := range cliques[i] {
					m[u][v.ID()], m[v.ID()][u] = true, true
				}
				cliques[i] = append(cliques[i], simple.Node(u))
			}
		}
		union := slices.Compact(slices.SortedFunc(slices.Values(slices.Concat(cliques[:]...)), compareNodeIDs))
		merged, err := algorithms.MergeCliques(wrapSymmetric(t, m), cliques[0], cliques[1])
		if want := cliqueNumber(m, union); err != nil || len(merged) != want {
			t.Fatalf("got %v, %v; want %d nodes", merged, err, want)
		}
		requireClique(t, m, merged)
		if slices.ContainsFunc(merged, func(v graph.Node) bool { return !slices.Contains(union, v) }) {
			t.Fatalf("%v is not within %v", merged, union)
		}
	})
}
