package algorithms

import "gonum.org/v1/gonum/graph"

// ConnectedComponents returns the connected components of g, as gonum's
// topo.ConnectedComponents does. They are ordered by their lowest ID, and each
// is in ascending order of ID. It takes O(n+m̃) time, or O(n+z) on a projection of z
// memberships.
func ConnectedComponents(g graph.Undirected) [][]graph.Node {
	form, nodes := searchable(g)
	return nodes.Groups(form.Components())
}

// WeakComponents returns the components that g has when the direction of its
// arcs is ignored, in the order of [ConnectedComponents] and at its cost.
func WeakComponents(g graph.Graph) [][]graph.Node {
	form, nodes := searchable(g)
	return nodes.Groups(form.Weak())
}
