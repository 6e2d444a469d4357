package algorithms

import (
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/cores"
)

// DegeneracyOrdering returns a degeneracy ordering of g and its nodes by core
// number, as [gonum.org/v1/gonum/graph/topo.DegeneracyOrdering] does. Each node
// of order has the least degree in the subgraph on itself and the nodes before
// it. shells[k] is the stretch of order that is in the k-core but not in the
// (k+1)-core, and may be empty; len(shells)-1 is the degeneracy. Ties may fall
// otherwise than in gonum.
//
// It takes O(n+m̃) time.
func DegeneracyOrdering(g graph.Undirected) (order []graph.Node, shells [][]graph.Node) {
	l, x := indexedUndirected(g)
	if l.Order() == 0 {
		return nil, [][]graph.Node{nil}
	}
	peeled, degree := cores.Peel(l)
	slices.Reverse(peeled)
	order = x.NodesOf(peeled)

	shells = make([][]graph.Node, slices.Max(degree)+1)
	end := len(order)
	for k := range shells {
		begin := end
		for ; len(degree) > 0 && int(degree[0]) <= k; degree = degree[1:] {
			begin--
		}
		shells[k], end = order[begin:end:end], begin
	}
	return order, shells
}

// KCore returns the k-core of g, the largest subgraph in which every node has at
// least k neighbours, as [gonum.org/v1/gonum/graph/topo.KCore] does. Its nodes
// come in the reverse of their [DegeneracyOrdering]. Any k is allowed, where
// gonum may panic: a negative one gives all nodes, and one above the degeneracy
// gives none.
//
// It takes O(n+m̃) time.
func KCore(k int, g graph.Undirected) []graph.Node {
	l, x := indexedUndirected(g)
	peeled, degree := cores.Peel(l)
	outside := 0
	for outside < len(degree) && int(degree[outside]) < k {
		outside++
	}
	return x.NodesOf(peeled[outside:])
}
