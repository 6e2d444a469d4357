package conformance

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

// Sample is a generated graph with no loops or repeated edges. It is plain data,
// so rapid prints a counterexample as a literal that can go in a test.
type Sample struct {
	Nodes []int64    // IDs, in ascending order
	Edges [][2]int64 // the IDs of each edge's ends
}

// AddTo adds the sample to dst, which has none of its IDs, in n+m calls. The
// nodes are of type [simple.Node], and the edges come from dst.NewEdge.
func (s Sample) AddTo(dst graph.Builder) {
	for _, id := range s.Nodes {
		dst.AddNode(simple.Node(id))
	}
	for _, e := range s.Edges {
		dst.SetEdge(dst.NewEdge(simple.Node(e[0]), simple.Node(e[1])))
	}
}

// DirectedSamples returns a generator of directed graphs on up to maxOrder
// nodes, each drawn in O(maxOrder²) time. They range from empty to complete, and
// include acyclic graphs, sparse and dense blocks, and near-cliques with tails
// or unreachable nodes. IDs may be negative or far apart.
//
// A counterexample shrinks until no single node can be deleted from it, and
// towards the IDs 0..n-1. DirectedSamples panics if maxOrder is negative.
func DirectedSamples(maxOrder int) *rapid.Generator[Sample] { return samples(maxOrder, true) }

// UndirectedSamples is [DirectedSamples] for undirected graphs. Each edge is
// given once, with its lesser ID first.
func UndirectedSamples(maxOrder int) *rapid.Generator[Sample] { return samples(maxOrder, false) }

func samples(maxOrder int, directed bool) *rapid.Generator[Sample] {
	if maxOrder < 0 {
		panic("conformance: negative maxOrder")
	}
	return rapid.Custom(func(t *rapid.T) Sample {
		m, _ := arbitrary.Graph(t, maxOrder, directed)

		// The matrix comes from a seed, which does not shrink usefully. So each
		// vertex has a draw of its own that deletes it at zero, and changes nothing
		// else. rapid often draws a zero, but seldom two.
		var kept []int
		for v := range m {
			if rapid.Uint64().Draw(t, "keep")|rapid.Uint64().Draw(t, "or keep") != 0 {
				kept = append(kept, v)
			}
		}

		var s Sample
		for _, node := range arbitrary.Nodes(t, len(kept)) {
			s.Nodes = append(s.Nodes, node.ID())
		}
		for i, u := range kept {
			for j, v := range kept {
				if m[u][v] && (directed || u < v) {
					s.Edges = append(s.Edges, [2]int64{s.Nodes[i], s.Nodes[j]})
				}
			}
		}
		return s
	})
}
