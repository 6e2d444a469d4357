package algorithms

import (
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
)

// Condensation returns the acyclic graph that contracts each strongly connected
// component of g to one node, as [ContractDirected] does. The nodes are numbered
// in topological order, the reverse of [TarjanSCC]'s: every arc leads to a
// greater ID.
//
// It takes O(n+m̃) time, and the result has at most m̃ entries, within package
// pclist's limit on templates.
func Condensation(g graph.Directed) (*adapter.Directed, *Blocks) {
	list, nodes := indexed(g)
	vertices, ends := search.Strong(list)
	reverseBlocks(vertices, ends)
	contracted, blocks := contractBlocks(list, nodes, vertices, ends)
	return adapter.WrapDirected(contracted), blocks
}

// reverseBlocks reverses vertices, and moves ends to match.
func reverseBlocks(vertices, ends []int32) {
	if len(ends) == 0 {
		return
	}
	slices.Reverse(vertices)
	cuts := ends[:len(ends)-1]
	slices.Reverse(cuts)
	for i, cut := range cuts {
		cuts[i] = int32(len(vertices)) - cut
	}
}
