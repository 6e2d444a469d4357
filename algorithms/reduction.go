package algorithms

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/kernel/closure"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// TransitiveReduction returns the graph on g's nodes with just those arcs of g
// that are the only path between their ends: the fewest arcs with g's closure.
// If g has a cycle, the error is the topo.Unorderable that [Sort] gives. The
// result is a snapshot, without g's edge values.
//
// It takes O(n²+n·m̃) time at most, on all cores, and never holds the closure.
func TransitiveReduction(g graph.Directed) (*adapter.Directed, error) {
	return Options{}.TransitiveReduction(context.Background(), g)
}

// TransitiveReduction is the function [TransitiveReduction] under o. A unit of
// progress is a node.
func (o Options) TransitiveReduction(ctx context.Context, g graph.Directed) (*adapter.Directed, error) {
	list, nodes, err := o.indexed(ctx, g)
	if err != nil {
		return nil, err
	}
	var order, ends []int32
	if !parallel.Do(o.start(ctx, 0), list.Extent(), func() { order, ends = search.Strong(list) }) {
		return nil, ctx.Err()
	}
	if len(ends) < len(order) {
		_, err := linearize(nodes.Groups(order, ends), sortByID)
		return nil, err
	}
	slices.Reverse(order)
	result, err := compute(ctx, o, list.Extent(), list.Order(), func(run *parallel.Run) (*pc.List, error) {
		return closure.Reduction(list, order, o.MaxResultBytes, run)
	})
	if err != nil {
		return nil, err
	}
	return directedOn(result, nodes), nil
}
