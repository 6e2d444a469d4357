package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"
)

// MaximumClique returns a largest clique of g, in ascending order of ID. The
// direction of edges is ignored. The result depends only on the graph as it is
// stored.
//
// It shrinks the graph by cores, domination and folding, in time near linear in
// n+m̃. That settles many real graphs. Then it runs a branch and bound on all cores,
// which can take exponential time, so prefer [Options.MaximumClique] with a
// deadline. Beyond O(n+m̃) memory it uses bit matrices of at most 32,768 nodes, and
// never expands a larger graph.
func MaximumClique(g graph.Graph) []graph.Node {
	return LargeClique(g, CliqueSearch{Exact: true})
}

// MaximumIndependentSet is [MaximumClique] on the complement of g: it returns a
// largest set of nodes with no edge between them.
func MaximumIndependentSet(g graph.Graph) []graph.Node {
	return LargeIndependentSet(g, CliqueSearch{Exact: true})
}

// MaximumClique is the function [MaximumClique] under o and ctx. No clique of g has
// more than bound nodes. If ctx ends the search first, the best clique and the best
// bound so far come with the error. Otherwise bound is the size of the clique.
//
// Progress counts the nodes that are ruled out. The last take the longest.
func (o Options) MaximumClique(ctx context.Context, g graph.Graph) (nodes []graph.Node, bound int, err error) {
	list, index, err := o.indexedToSearch(ctx, g)
	if err != nil {
		return nil, 0, err
	}
	return o.searchClique(ctx, list, index, CliqueSearch{Exact: true})
}

// MaximumIndependentSet is [Options.MaximumClique] on the complement of g.
func (o Options) MaximumIndependentSet(ctx context.Context, g graph.Graph) (nodes []graph.Node, bound int, err error) {
	list, index, err := o.indexedToSearch(ctx, g)
	if err != nil {
		return nil, 0, err
	}
	return o.searchClique(ctx, list.Complement(), index, CliqueSearch{Exact: true})
}
