package algorithms

import (
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
)

// ConnectedComponents returns the connected components of g, as gonum's
// topo.ConnectedComponents does. They are ordered by their lowest ID, and each
// is in ascending order of ID. It takes O(n+m̃) time.
func ConnectedComponents(g graph.Undirected) [][]graph.Node {
	list, nodes := indexed(g)
	return nodes.Groups(search.Components(list))
}

// WeakComponents returns the components that g has when the direction of its
// arcs is ignored, in the order of [ConnectedComponents]. It takes O(n+m̃) time.
func WeakComponents(g graph.Graph) [][]graph.Node {
	list, nodes := indexed(g)
	return nodes.Groups(search.Weak(list))
}
