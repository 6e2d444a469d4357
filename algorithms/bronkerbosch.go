package algorithms

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/bronkerbosch"
)

// BronKerbosch returns the maximal cliques of g, as
// [gonum.org/v1/gonum/graph/topo.BronKerbosch] does. An isolated node is one. The
// nodes of each ascend by ID. The cliques come in no particular order, but in the
// same one on each call. There may be as many as 3^(n/3), so on a dense graph
// prefer [Options.BronKerbosch] with a deadline.
//
// The search runs on all cores, 64 nodes to a word, in one node's neighbourhood at
// a time. For a graph of degeneracy d it takes n·3^(d/3) time, up to a polynomial
// in d, which is near-linear on sparse graphs and not bounded by m̃ on dense ones.
// Besides the result, each core needs O(n) memory, at most 64 MiB of rows, and up
// to three bitsets over the neighbourhood for each node of the clique in hand.
func BronKerbosch(g graph.Undirected) [][]graph.Node {
	cliques, _ := Options{}.BronKerbosch(context.Background(), g) // only a context can fail it
	return cliques
}

// BronKerbosch is the function [BronKerbosch] under o and ctx. Progress counts the
// nodes whose neighbourhoods have been searched.
func (o Options) BronKerbosch(ctx context.Context, g graph.Undirected) ([][]graph.Node, error) {
	l, x := indexedUndirected(g)
	found, err := bronkerbosch.Find(l, o.start(ctx, l.Order()))
	if err != nil {
		return nil, err
	}
	count := 0
	for _, c := range found {
		count += len(c.Ends)
	}
	cliques := slices.Grow([][]graph.Node(nil), count)
	for i, c := range found {
		cliques = append(cliques, x.Groups(c.Vertices, c.Ends)...)
		found[i] = bronkerbosch.Cliques{}
	}
	return cliques, nil
}
