package algorithms

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/brandes"
	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// NegativeWeightError names an edge whose weight a search for lightest paths cannot
// take.
type NegativeWeightError struct {
	From, To int64 // the IDs of its ends
	Weight   float64
}

// Error names the edge and its weight.
func (e NegativeWeightError) Error() string {
	return fmt.Sprintf("algorithms: the edge from %d to %d has the negative weight %v", e.From, e.To, e.Weight)
}

func refuseNegative(w *weights.Graph, nodes *numbering.Index) error {
	if a, found := dijkstra.Negative(w); found {
		return NegativeWeightError{nodes.ID(int(a.U)), nodes.ID(int(a.V)), a.W}
	}
	return nil
}

// fromEach calls visit, concurrently, with a search from each vertex.
func (o Options) fromEach(ctx context.Context, w *weights.Graph, nodes *numbering.Index, backward bool, visit func(u int, s *dijkstra.Search)) error {
	if err := refuseNegative(w, nodes); err != nil {
		return err
	}
	if backward {
		w = w.Transpose()
	}
	run := o.start(ctx, nodes.Len())
	searches := make([]*dijkstra.Search, min(run.Workers(), nodes.Len()))
	err := run.For(nodes.Len(), func(worker, u int) {
		if searches[worker] == nil {
			searches[worker] = dijkstra.New(w)
		}
		searches[worker].Run(u, dijkstra.Everywhere)
		visit(u, searches[worker])
		run.Advance(1)
	})
	if err != nil {
		return err
	}
	return run.Finish()
}

// EccentricityWeighted is [Eccentricity] with the weight of a lightest path as the
// distance.
//
// It and [FarnessWeighted], [ClosenessWeighted], [HarmonicWeighted] and
// [ResidualWeighted] give what gonum's network package does from
// path.DijkstraAllPaths, and panic as that does on a negative weight. Weights are as
// for [DijkstraFrom]. They take O((n+m̃+w̃) log n) time a node, on all cores, and
// hold no table of distances.
func EccentricityWeighted(g graph.Graph) map[int64]float64 {
	return orPanic(g, Options.EccentricityWeighted)
}

// FarnessWeighted is [Farness] by weights. See [EccentricityWeighted].
func FarnessWeighted(g graph.Graph) map[int64]float64 { return orPanic(g, Options.FarnessWeighted) }

// ClosenessWeighted is [Closeness] by weights. See [EccentricityWeighted].
func ClosenessWeighted(g graph.Graph) map[int64]float64 { return orPanic(g, Options.ClosenessWeighted) }

// HarmonicWeighted is [Harmonic] by weights, which is +Inf for a node at no distance
// from another. See [EccentricityWeighted].
func HarmonicWeighted(g graph.Graph) map[int64]float64 { return orPanic(g, Options.HarmonicWeighted) }

// ResidualWeighted is [Residual] by weights. See [EccentricityWeighted].
func ResidualWeighted(g graph.Graph) map[int64]float64 { return orPanic(g, Options.ResidualWeighted) }

// EccentricityWeighted is the function [EccentricityWeighted] under o, with a
// [NegativeWeightError] in place of the panic. A unit of progress is a node.
func (o Options) EccentricityWeighted(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	return o.foldDistances(ctx, g, math.Max)
}

// FarnessWeighted is to [FarnessWeighted] as [Options.EccentricityWeighted] is to its function.
func (o Options) FarnessWeighted(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	return o.foldDistances(ctx, g, func(sum, d float64) float64 { return sum + d })
}

// ClosenessWeighted is to [ClosenessWeighted] as [Options.EccentricityWeighted] is to its function.
func (o Options) ClosenessWeighted(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	scores, err := o.FarnessWeighted(ctx, g)
	for id, farness := range scores {
		scores[id] = 1 / farness
	}
	return scores, err
}

// HarmonicWeighted is to [HarmonicWeighted] as [Options.EccentricityWeighted] is to its function.
func (o Options) HarmonicWeighted(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	return o.foldDistances(ctx, g, func(sum, d float64) float64 { return sum + 1/d })
}

// ResidualWeighted is to [ResidualWeighted] as [Options.EccentricityWeighted] is to its function.
func (o Options) ResidualWeighted(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	return o.foldDistances(ctx, g, func(sum, d float64) float64 { return sum + math.Exp2(-d) })
}

// foldDistances scores each node by folding, from 0, the distances to it from the
// other nodes that reach it.
func (o Options) foldDistances(ctx context.Context, g graph.Graph, fold func(score, d float64) float64) (map[int64]float64, error) {
	w, nodes := weighted(g)
	scores := make([]float64, nodes.Len())
	err := o.fromEach(ctx, w, nodes, true, func(v int, s *dijkstra.Search) {
		var score float64
		for _, u := range s.Order[1:] {
			score = fold(score, s.Dist[u])
		}
		scores[v] = score
	})
	if err != nil {
		return nil, err
	}
	return scoresByID(nodes, scores), nil
}

// BetweennessWeighted is [Betweenness] over the lightest paths. It gives what gonum's
// network.BetweennessWeighted does from path.DijkstraAllPaths, and panics as that
// does on a negative weight. Weights are as for [DijkstraFrom]. As in gonum, paths
// tie only if their weights, added up from the start, are equal to the last bit.
//
// It takes O((n+m̃+w̃) log n) time a node, on all cores, and edges of zero weight
// one by one. Where those form cycles, as an undirected one does by itself, it has
// to list the paths along them. gonum lists every path, and may never finish. This
// panics instead, if about a million such paths leave one node, as in a clique of
// eleven, or if two nodes have over 2¹⁸⁰⁰ lightest paths.
func BetweennessWeighted(g graph.Graph) map[int64]float64 {
	return orPanic(g, Options.BetweennessWeighted)
}

// BetweennessWeighted is the function [BetweennessWeighted] under o, with errors in
// place of the panics. A unit of progress is a node.
func (o Options) BetweennessWeighted(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	w, nodes := weighted(g)
	if err := refuseNegative(w, nodes); err != nil {
		return nil, err
	}
	scores, err := brandes.Weighted(w, o.start(ctx, nodes.Len()))
	if err != nil && ctx.Err() == nil {
		err = fmt.Errorf("algorithms: %w", err)
	}
	return nonzeroByID(nodes, scores), err
}
