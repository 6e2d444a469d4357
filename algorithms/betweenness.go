package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/brandes"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// Betweenness returns the betweenness centrality of each node of g for which it is
// not zero, by node ID. It ignores weights; [BetweennessWeighted] uses them. As in
// [gonum.org/v1/gonum/graph/network.Betweenness], it is the sum, over ordered pairs
// of other nodes, of the share of their shortest paths that pass through the node.
// So an undirected graph counts each pair twice.
//
// Small values are as accurate, relative to their size, as large ones. gonum gives
// NaN once a pair has 2¹⁰²⁴ shortest paths; here the counts may be of any size, so
// long as those at one distance from a node are within 2¹⁸⁰⁰ of each other.
//
// It takes O(n+m̃) time for each of the n sources, on all cores, and far less if
// similar nodes have similar neighbours. Where a sum would cancel, the nodes at one
// distance are sorted, which adds at most O(n log n) to a source. Beyond a digraph's
// transpose, it takes at most three times the memory of the graph's lists, and O(n)
// for each core. [Options.Sample] estimates it from fewer sources.
func Betweenness(g graph.Graph) map[int64]float64 {
	centrality, _ := Options{}.Betweenness(context.Background(), g) // only a context can fail it
	return centrality
}

// Betweenness is the function [Betweenness] under o and ctx. Progress counts
// sources.
func (o Options) Betweenness(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	l, x, err := o.indexed(ctx, g)
	if err != nil {
		return nil, err
	}
	values, err := compute(ctx, o, l.Extent(), o.sample().Count(l.Order()), func(run *parallel.Run) ([]float64, error) {
		return brandes.Betweenness(l, run, o.sample())
	})
	return nonzeroByID(x, values), err
}

// EdgeBetweenness returns the betweenness centrality of each edge of g, by the IDs
// of its ends, as [gonum.org/v1/gonum/graph/network.EdgeBetweenness] does. It is the
// sum, over ordered pairs of nodes, of the share of their shortest paths that use
// the edge. If g is a [graph.Undirected], the lower ID comes first, and each pair
// counts twice. Weights and loops are ignored.
//
// The result has every edge, so it takes O(n+m) memory, and O(n+m) time for each
// of the n sources, on all cores. It is as accurate as [Betweenness].
func EdgeBetweenness(g graph.Graph) map[[2]int64]float64 {
	centrality, _ := Options{}.EdgeBetweenness(context.Background(), g) // only a context can fail it
	return centrality
}

// EdgeBetweenness is the function [EdgeBetweenness] under o and ctx. Progress counts
// sources. It is always exact.
func (o Options) EdgeBetweenness(ctx context.Context, g graph.Graph) (map[[2]int64]float64, error) {
	l, x, err := o.indexed(ctx, g)
	if err != nil {
		return nil, err
	}
	_, undirected := g.(graph.Undirected)
	// In a symmetric list the two arcs of an edge carry the same, so one is enough.
	mirrored, factor := undirected && l.Symmetric(), 1.0
	if mirrored {
		factor = 2
	}
	return compute(ctx, o, int64(l.Order())+l.Size(), l.Order(), func(run *parallel.Run) (map[[2]int64]float64, error) {
		centrality := map[[2]int64]float64{}
		return centrality, brandes.EdgeBetweenness(l, run, mirrored, func(u, v int, value float64) {
			ends := [2]int64{x.ID(u), x.ID(v)}
			if undirected && ends[0] > ends[1] {
				ends[0], ends[1] = ends[1], ends[0]
			}
			centrality[ends] += factor * value
		})
	})
}
