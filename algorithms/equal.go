package algorithms

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/switchgraph/switchgraph/internal/store"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// Equal reports whether a and b have the same node IDs and the same edges, as
// [topo.Equal] does, and like it ignores weights. Two adapters take time linear in n
// and the m̃ of both, however each is stored. Any other pair goes to topo.Equal.
func Equal(a, b graph.Graph) bool {
	aList, aNodes, aOK := store.Unwrap(a)
	bList, bNodes, bOK := store.Unwrap(b)
	if !aOK || !bOK {
		return topo.Equal(a, b)
	}
	if aNodes.Len() != bNodes.Len() || aList.Size() != bList.Size() {
		return false
	}
	for v := range aNodes.Len() {
		if aNodes.ID(v) != bNodes.ID(v) {
			return false
		}
	}
	_, _, differ := pc.Difference(aList, bList)
	return !differ
}
