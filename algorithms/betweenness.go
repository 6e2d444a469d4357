package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/brandes"
)

// Betweenness returns the betweenness centrality of each node of g for which it is
// not zero, by node ID, as [gonum.org/v1/gonum/graph/network.Betweenness] does. It
// is the sum, over ordered pairs of other nodes, of the share of their shortest
// paths that pass through the node. So an undirected graph counts each pair twice.
//
// Small values are as accurate, relative to their size, as large ones. gonum gives
// NaN once a pair has 2¹⁰²⁴ shortest paths; here the counts may be of any size, so
// long as those at one distance from a node are within 2¹⁸⁰⁰ of each other.
//
// It takes O(n+m̃) time for each of the n sources, on all cores, and O(n) memory
// for each core besides a digraph's transpose. Where a sum would cancel, the nodes
// at one distance are sorted, which adds at most O(n log n) to a source.
func Betweenness(g graph.Graph) map[int64]float64 {
	centrality, _ := Options{}.Betweenness(context.Background(), g) // only a context can fail it
	return centrality
}

// Betweenness is the function [Betweenness] under o and ctx. Progress counts
// sources.
func (o Options) Betweenness(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	l, x := indexed(g)
	values, err := brandes.Betweenness(l, o.start(ctx, l.Order()))
	if err != nil {
		return nil, err
	}
	centrality := make(map[int64]float64, len(values))
	for v, value := range values {
		if value != 0 {
			centrality[x.ID(v)] = value
		}
	}
	return centrality, nil
}
