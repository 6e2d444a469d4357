package algorithms

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/spectral"
)

// PageRank returns the PageRank of each node of g by its ID, by weight if g is a
// [graph.WeightedDirected], as [gonum.org/v1/gonum/graph/network.PageRank] does. damp
// is the damping factor, and it iterates until the 2-norm of a step is below tol. A
// node shares its rank among its arcs, a loop included. If it has none, or they weigh
// 0 in all, it shares it among all nodes.
//
// The iteration starts from equal ranks, not random ones, so results repeat. If
// damp is below 1, it ends even if tol is too small for a float64 to meet. If damp
// is 1 it may never end, as in gonum. An iteration takes O(n+m̃+w̃) time on one
// core. There are O(log(tol)/log(damp)) of them, and mostly under 50.
//
// A graph without nodes gives an empty map, where gonum panics. PageRank panics if
// damp is not between 0 and 1, and where gonum would never return because a weight
// is not finite or negative weights keep the ranks from settling.
func PageRank(g graph.Directed, damp, tol float64) map[int64]float64 {
	ranks, err := Options{}.PageRank(context.Background(), g, damp, tol)
	if err != nil {
		panic(err)
	}
	return ranks
}

// PageRankSparse is [PageRank], which suits graphs of any density, under the name
// of [gonum.org/v1/gonum/graph/network.PageRankSparse].
func PageRankSparse(g graph.Directed, damp, tol float64) map[int64]float64 {
	return PageRank(g, damp, tol)
}

// PageRank is the function [PageRank] under o and ctx, with an error in place of a
// panic. Progress counts iterations, out of a bound on those that may be needed.
func (o Options) PageRank(ctx context.Context, g graph.Directed, damp, tol float64) (map[int64]float64, error) {
	return o.pageRank(ctx, g, false, damp, tol)
}

// PageRankUndirected is [PageRank] for an undirected graph, in which the walk follows
// an edge either way. It goes by weight if g is a [graph.Weighted]. On an
// [adapter.Projection] of z memberships, an iteration takes O(n+z) time.
func PageRankUndirected(g graph.Undirected, damp, tol float64) map[int64]float64 {
	ranks, err := Options{}.PageRankUndirected(context.Background(), g, damp, tol)
	if err != nil {
		panic(err)
	}
	return ranks
}

// PageRankUndirected is the function [PageRankUndirected] under o and ctx, with an
// error in place of a panic. Progress is as in [Options.PageRank].
func (o Options) PageRankUndirected(ctx context.Context, g graph.Undirected, damp, tol float64) (map[int64]float64, error) {
	return o.pageRank(ctx, g, true, damp, tol)
}

func (o Options) pageRank(ctx context.Context, g graph.Graph, undirected bool, damp, tol float64) (map[int64]float64, error) {
	if !(0 <= damp && damp <= 1) {
		return nil, fmt.Errorf("algorithms: damping factor %v is not between 0 and 1", damp)
	}
	m, x, err := o.matrixOf(ctx, g, undirected, anySign)
	if err != nil {
		return nil, err
	}
	ranks, err := spectral.PageRank(m, damp, tol, o.start(ctx, spectral.PageRankSteps(damp, tol)))
	return scoresByID(x, ranks), err
}
