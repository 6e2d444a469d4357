package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/spectral"
)

// Eigenvector returns the eigenvector centrality of each node of g by its ID, by weight
// if g is a [graph.Weighted]. A score is in proportion to the sum of the scores of the
// nodes that lead to it. The scores are not negative, and have a 2-norm of 1. If g is
// not connected, only the components with the greatest eigenvalue keep scores much
// above 0. If it has no edges, all scores are equal.
//
// It starts from equal scores, and ends when taking the sums would move them by a
// 2-norm below tol, or by no more than rounding. If g is directed, the eigenvalue
// must have settled too, and no small score may still be growing. An iteration takes
// O(n+m̃+w̃) time on one core, or O(n+z) on an [adapter.Projection] of z memberships.
//
// It is an error if g is directed and has arcs but no cycle of weights above 0, if a
// weight is negative or not finite, or if 20,000 iterations are not enough. The error for a
// negative weight wraps a [NegativeWeightError].
func Eigenvector(g graph.Graph, tol float64) (map[int64]float64, error) {
	return Options{}.Eigenvector(context.Background(), g, tol)
}

// Eigenvector is the function [Eigenvector] under o and ctx. Progress is the
// percentage of the digits that have settled.
func (o Options) Eigenvector(ctx context.Context, g graph.Graph, tol float64) (map[int64]float64, error) {
	_, undirected := g.(graph.Undirected)
	m, x, err := o.matrixOf(ctx, g, undirected, notNegative)
	if err != nil {
		return nil, err
	}
	scores, err := spectral.Eigenvector(m, tol, o.start(ctx, spectral.Percent))
	if err != nil {
		return nil, err
	}
	return scoresByID(x, scores), nil
}
