package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/network"

	"github.com/switchgraph/switchgraph/internal/kernel/spectral"
)

// HITS returns the hub and authority scores of each node of g by its ID, as
// [network.HITS] does, and like it ignores weights. A node's authority is in
// proportion to the hub scores of the nodes that lead to it, and its hub score to
// the authority of those that it leads to. Each kind has a 2-norm of 1.
//
// It iterates until the 2-norm of a step is below tol, or rounding keeps it from
// shrinking. An iteration takes O(n+m̃) time on one core. If g has no arcs, every
// score is 0, where gonum never returns.
func HITS(g graph.Directed, tol float64) map[int64]network.HubAuthority {
	scores, _ := Options{}.HITS(context.Background(), g, tol) // only a context can fail it
	return scores
}

// HITS is the function [HITS] under o and ctx. Progress is the percentage of the
// digits that have settled.
func (o Options) HITS(ctx context.Context, g graph.Directed, tol float64) (map[int64]network.HubAuthority, error) {
	l, x, err := o.indexed(ctx, g)
	if err != nil {
		return nil, err
	}
	hubs, authorities, err := spectral.HITS(l, looped(g, x), tol, o.start(ctx, spectral.Percent))
	if err != nil {
		return nil, err
	}
	scores := make(map[int64]network.HubAuthority, len(hubs))
	for v, hub := range hubs {
		scores[x.ID(v)] = network.HubAuthority{Hub: hub, Authority: authorities[v]}
	}
	return scores, nil
}
