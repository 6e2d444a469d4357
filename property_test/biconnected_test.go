package property_test

import (
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// piecesWithout labels each vertex of m with the least vertex that it can reach
// while avoiding gone, which may be -1.
func piecesWithout(m arbitrary.Matrix, gone int) []int {
	piece := slices.Repeat([]int{-1}, len(m))
	var flood func(u, label int)
	flood = func(u, label int) {
		if u == gone || piece[u] >= 0 {
			return
		}
		piece[u] = label
		for v, has := range m[u] {
			if has {
				flood(v, label)
			}
		}
	}
	for u := range m {
		flood(u, u)
	}
	return piece
}

// biconnectivityByDeletion answers from the definitions. The block of an edge uv
// is u, v, and the vertices that no third vertex's removal parts from them.
func biconnectivityByDeletion(g graph.Undirected, nodes []graph.Node) (points []graph.Node, bridges [][]graph.Node, blocks [][]graph.Node) {
	m := arbitrary.NewMatrix(len(nodes), func(u, v int) bool { return g.HasEdgeBetween(nodes[u].ID(), nodes[v].ID()) })
	without := make([][]int, len(m))
	for u := range m {
		without[u] = piecesWithout(m, u)
		beside := map[int]bool{}
		for v, has := range m[u] {
			if has {
				beside[without[u][v]] = true
			}
		}
		if len(beside) > 1 {
			points = append(points, nodes[u])
		}
	}
	together := arbitrary.NewMatrix(len(m), func(u, v int) bool {
		joined := m[u][v] || len(m) > 2
		for gone, piece := range without {
			joined = joined && (gone == u || gone == v || piece[u] == piece[v])
		}
		return joined
	})
	for u := range m {
		for v := u + 1; v < len(m); v++ {
			var block []graph.Node
			for w := range m {
				if together[u][v] && (w == u || w == v || together[u][w] && together[v][w]) {
					block = append(block, nodes[w])
				}
			}
			if len(block) > 0 && block[0] == nodes[u] && block[1] == nodes[v] {
				blocks = append(blocks, block)
			}
			if len(block) == 2 {
				bridges = append(bridges, block)
			}
		}
	}
	return points, bridges, blocks
}

func TestBiconnectivityMatchesDeletion(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Undirected(t, 100)
		points, bridges, blocks := biconnectivityByDeletion(twin, graph.NodesOf(g.Nodes()))
		for _, g := range []graph.Undirected{g, twin} {
			if diff := cmp.Diff(points, algorithms.ArticulationPoints(g)); diff != "" {
				t.Fatalf("%T: articulation points (-want +got):\n%s", g, diff)
			}
			if diff := cmp.Diff(blocks, algorithms.BiconnectedComponents(g)); diff != "" {
				t.Fatalf("%T: components (-want +got):\n%s", g, diff)
			}
			var ends [][]graph.Node
			for _, e := range algorithms.Bridges(g) {
				ends = append(ends, []graph.Node{e.From(), e.To()})
			}
			if diff := cmp.Diff(bridges, ends); diff != "" {
				t.Fatalf("%T: bridges (-want +got):\n%s", g, diff)
			}
		}
	})
}
