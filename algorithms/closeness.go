package algorithms

import (
	"context"
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/distance"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// Eccentricity returns, by ID, the greatest distance to each node from a node
// that reaches it. It ignores weights; [EccentricityWeighted] uses them.
//
// It and [Farness], [Closeness], [Harmonic] and [Residual] are the functions of
// those names in gonum's network package, without the argument that holds all
// shortest paths. As there, they follow incoming paths and leave out infinite
// distances. Every edge has length 1. They take O(n+m̃) time a node at most, on all
// cores, and memory as [Betweenness] does. On a projection of z memberships they take
// O(n+z) time a node. [Options.Sample] estimates all but the eccentricity in less.
func Eccentricity(g graph.Graph) map[int64]float64 { return orPanic(g, Options.Eccentricity) }

// Farness returns, by ID, the sum of the distances to each node. It ignores
// weights; [FarnessWeighted] uses them. See [Eccentricity] for the cost.
func Farness(g graph.Graph) map[int64]float64 { return orPanic(g, Options.Farness) }

// Closeness returns, by ID, the reciprocal of each node's [Farness]. It ignores
// weights; [ClosenessWeighted] uses them. A node that no other reaches has +Inf.
// See [Eccentricity] for the cost.
func Closeness(g graph.Graph) map[int64]float64 { return orPanic(g, Options.Closeness) }

// Harmonic returns, by ID, the sum of 1/d over the distances d to each node from
// the others. It ignores weights; [HarmonicWeighted] uses them. See
// [Eccentricity] for the cost.
func Harmonic(g graph.Graph) map[int64]float64 { return orPanic(g, Options.Harmonic) }

// Residual returns, by ID, Dangalchev's closeness: the sum of 1/2ᵈ over the
// distances d to each node from the others. It ignores weights; [ResidualWeighted]
// uses them. See [Eccentricity] for the cost.
func Residual(g graph.Graph) map[int64]float64 { return orPanic(g, Options.Residual) }

// Eccentricity is the function [Eccentricity] under o. A unit of progress is a
// node. It is always exact, since a sample would bias it low.
func (o Options) Eccentricity(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	form, nodes, err := o.searchable(ctx, g)
	if err != nil {
		return nil, err
	}
	return o.scoreProfiles(ctx, form, nodes, func(profile []int32) float64 { return float64(len(profile) - 1) })
}

// Farness is the function [Farness] under o. A unit of progress is a node, or a source
// of the sample.
func (o Options) Farness(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	return o.sumOverDistances(ctx, g, func(d int) float64 { return float64(d) })
}

// Closeness is the function [Closeness] under o, with progress as for [Options.Farness].
// Under a sample, a node that none of the other sources reaches has +Inf.
func (o Options) Closeness(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	scores, err := o.Farness(ctx, g)
	for id, farness := range scores {
		scores[id] = 1 / farness
	}
	return scores, err
}

// Harmonic is the function [Harmonic] under o, with progress as for [Options.Farness].
func (o Options) Harmonic(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	return o.sumOverDistances(ctx, g, func(d int) float64 { return 1 / float64(d) })
}

// Residual is the function [Residual] under o, with progress as for [Options.Farness].
func (o Options) Residual(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	return o.sumOverDistances(ctx, g, func(d int) float64 { return math.Ldexp(1, -d) })
}

// sumOverDistances scores each node by the sum of term(d) over the distances d to it
// from the other nodes, or by the estimate of that from o's sample.
func (o Options) sumOverDistances(ctx context.Context, g graph.Graph, term func(d int) float64) (map[int64]float64, error) {
	form, nodes, err := o.searchable(ctx, g)
	if err != nil {
		return nil, err
	}
	n, plan := form.Order(), o.sample()
	if plan.Exact(n) {
		return o.scoreProfiles(ctx, form, nodes, func(profile []int32) (sum float64) {
			for d := 1; d < len(profile); d++ {
				sum += float64(profile[d]) * term(d)
			}
			return sum
		})
	}
	scores, err := compute(ctx, o, form.Extent(), plan.Count(n), func(run *parallel.Run) ([]float64, error) {
		return distance.Totals(form, run, plan.Draw(form.BreadthOrder()), term)
	})
	if err != nil {
		return nil, err
	}
	floats.Scale(plan.Scale(n), scores)
	return scoresByID(nodes, scores), nil
}

// scoreProfiles scores each node by how many nodes reach it at each distance.
func (o Options) scoreProfiles(ctx context.Context, form search.Graph, nodes *numbering.Index, score func(profile []int32) float64) (map[int64]float64, error) {
	scores, err := compute(ctx, o, form.Extent(), form.Order(), func(run *parallel.Run) ([]float64, error) {
		scores := make([]float64, form.Order())
		return scores, distance.Profiles(form.Transpose(), run, func(v int, profile []int32) { scores[v] = score(profile) })
	})
	return scoresByID(nodes, scores), err
}
