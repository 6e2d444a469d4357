package algorithms

import (
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
)

// TarjanSCC returns the strongly connected components of g in reverse
// topological order: no arc leads from a component to a later one. The result is
// the one that gonum's topo.TarjanSCC gives when iterators ascend by ID, as an
// adapter's do. It takes O(n+m̃) time, and does not recurse.
func TarjanSCC(g graph.Directed) [][]graph.Node {
	list, nodes := indexed(g)
	return nodes.Groups(search.Strong(list))
}
