package algorithms

import (
	"context"
	"fmt"
	"iter"
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/allpairs"
	"github.com/switchgraph/switchgraph/internal/kernel/brandes"
	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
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

// solver prepares a job, with a table if that pays or a weight is negative. It also
// returns the run in which to go over the job's sources.
func (o Options) solver(ctx context.Context, job allpairs.Job) (*allpairs.Solver, *parallel.Run, error) {
	limit, total := o.MaxResultBytes, len(job.Sources)
	if limit <= 0 {
		limit = allpairs.MaxBytes
	}
	if !job.Negative() && !job.TablePays(limit) {
		return job.Searching(), o.start(ctx, total), nil
	}
	share := total // of the progress, for the table
	if job.Exact {
		share /= 2
	}
	solver, err := job.Tabulate(o.stage(0, share, total).start(ctx, 2*job.Graph.List.Order()))
	return solver, o.stage(share, total, total).start(ctx, total), err
}

// stage returns o for a part of a run, whose progress goes from one unit to another.
func (o Options) stage(from, to, total int) Options {
	if report := o.Progress; report != nil {
		o.Progress = func(done, all int) { report(from+int(int64(to-from)*int64(done)/int64(max(all, 1))), total) }
	}
	return o
}

// sources returns those of o's sample, in ascending order.
func (o Options) sources(w *weights.Graph) []int32 {
	if n := w.List.Order(); o.sample().Exact(n) {
		return pc.Ascending(n)
	}
	sources := o.sample().Draw(search.Graph{List: w.List}.BreadthOrder())
	slices.Sort(sources)
	return sources
}

// EccentricityWeighted is [Eccentricity] with the weight of a lightest path as the
// distance.
//
// It and [FarnessWeighted], [ClosenessWeighted], [HarmonicWeighted] and
// [ResidualWeighted] give what gonum's network package does from
// path.DijkstraAllPaths, and panic as that does on a negative weight. Weights are as
// for [DijkstraFrom].
//
// They take O((n+m̃+w̃) log n) time a node, on all cores. Where many weights differ, a
// table of all distances is several times faster, and gives the same but for rounding.
// They then use one, if its 8n² bytes are within [Options.MaxResultBytes] or, where
// that is not set, within 2 GiB.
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
	o.Sample = 0
	return o.foldDistances(ctx, g, func(most, d float64) float64 { return max(most, d) })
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
// other nodes that reach it. If o has a sample, the fold must be a sum.
func (o Options) foldDistances(ctx context.Context, g graph.Graph, fold func(score, d float64) float64) (map[int64]float64, error) {
	w, nodes, err := o.weighted(ctx, g)
	if err != nil {
		return nil, err
	}
	if err := refuseNegative(w, nodes); err != nil {
		return nil, err
	}
	n := nodes.Len()
	sampled := !o.sample().Exact(n)
	if !sampled {
		w = w.Transpose() // so that each source has all the distances for its own score
	}
	solver, run, err := o.solver(ctx, allpairs.Job{Graph: w, Sources: o.sources(w)})
	if err != nil {
		return nil, err
	}
	scores := make([]float64, n)
	if sampled {
		err = solver.InTurn(run, func(source int32, dist []float64, reached []int32) {
			for v, d := range others(source, dist, reached) {
				scores[v] = fold(scores[v], d)
			}
		})
	} else {
		err = solver.Each(run, func(source int32, dist []float64, reached []int32) {
			var score float64
			for _, d := range others(source, dist, reached) {
				score = fold(score, d)
			}
			scores[source] = score
		})
	}
	if err != nil {
		return nil, err
	}
	floats.Scale(o.sample().Scale(n), scores)
	return scoresByID(nodes, scores), nil
}

// others yields each vertex that a source reaches, but for itself, and its distance.
func others(source int32, dist []float64, reached []int32) iter.Seq2[int32, float64] {
	return func(yield func(int32, float64) bool) {
		for _, v := range reached {
			if v != source && dist[v] <= math.MaxFloat64 && !yield(v, dist[v]) {
				return
			}
		}
	}
}

// DiameterWeighted is [Diameter] with the weight of a lightest path as the distance.
// Its weights, panic and cost are those of [EccentricityWeighted], whose greatest
// value it is. An edge that is never taken does not connect its ends.
func DiameterWeighted(g graph.Graph) (diameter float64, connected bool) {
	diameter, connected, err := Options{}.DiameterWeighted(context.Background(), g)
	if err != nil {
		panic(negativePanic)
	}
	return diameter, connected
}

// DiameterWeighted is the function [DiameterWeighted] under o, with a
// [NegativeWeightError] in place of the panic. A unit of progress is a node.
func (o Options) DiameterWeighted(ctx context.Context, g graph.Graph) (diameter float64, connected bool, err error) {
	w, nodes, err := o.weighted(ctx, g)
	if err != nil {
		return 0, false, err
	}
	if err := refuseNegative(w, nodes); err != nil {
		return 0, false, err
	}
	n := nodes.Len()
	solver, run, err := o.solver(ctx, allpairs.Job{Graph: w, Sources: pc.Ascending(n)})
	if err != nil {
		return 0, false, err
	}
	var mu sync.Mutex
	connected = true
	err = solver.Each(run, func(source int32, dist []float64, reached []int32) {
		farthest, count := 0.0, 1
		for _, d := range others(source, dist, reached) {
			farthest, count = max(farthest, d), count+1
		}
		mu.Lock()
		defer mu.Unlock()
		diameter, connected = max(diameter, farthest), connected && count == n
	})
	if err != nil {
		return 0, false, err
	}
	return diameter, connected, nil
}

// BetweennessWeighted is [Betweenness] over the lightest paths. It gives what gonum's
// network.BetweennessWeighted does from path.DijkstraAllPaths, and panics as that
// does on a negative weight. Weights are as for [DijkstraFrom]. As in gonum, paths
// tie only if their weights, added up from the start, are equal to the last bit.
//
// Its cost is that of [EccentricityWeighted], table included, but the table changes
// no tie. It takes edges of zero weight one by one. Where those form cycles, as an
// undirected one does by itself, it has to list the paths along them. gonum lists
// every path, and may never finish. This panics instead, if about a million such paths
// leave one node, as in a clique of eleven, or if two nodes have over 2¹⁸⁰⁰ lightest
// paths.
func BetweennessWeighted(g graph.Graph) map[int64]float64 {
	return orPanic(g, Options.BetweennessWeighted)
}

// BetweennessWeighted is the function [BetweennessWeighted] under o, with errors in
// place of the panics. A unit of progress is a node.
func (o Options) BetweennessWeighted(ctx context.Context, g graph.Graph) (map[int64]float64, error) {
	w, nodes, err := o.weighted(ctx, g)
	if err != nil {
		return nil, err
	}
	if err := refuseNegative(w, nodes); err != nil {
		return nil, err
	}
	n := nodes.Len()
	if w.Exceptions.Size() == 0 && w.Usual > 0 && w.Usual*float64(n) < math.MaxFloat64 {
		return o.Betweenness(ctx, directedOn(w.List, nodes))
	}
	solver, run, err := o.solver(ctx, allpairs.Job{Graph: w, Sources: o.sources(w), Exact: true})
	if err != nil {
		return nil, err
	}
	scores, err := brandes.Weighted(solver, run)
	if err != nil && ctx.Err() == nil {
		err = fmt.Errorf("algorithms: %w", err)
	}
	floats.Scale(o.sample().Scale(n), scores)
	return nonzeroByID(nodes, scores), err
}
