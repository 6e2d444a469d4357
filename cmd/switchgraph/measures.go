package main

import (
	"context"
	"maps"
	"slices"
	"strings"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/store"
)

// scores holds a score for each node by its ID. It may leave out those that score zero.
type scores = map[int64]float64

// ranking is the centrality command at work on one graph.
type ranking struct {
	*app
	subject            *subject
	options            algorithms.Options
	damping, tolerance float64
}

// measure is a way to rank nodes.
type measure struct {
	scores func(*ranking, graph.Graph) (scores, error)
	needs  needs

	lowestFirst bool // the most central node scores least
	iterated    bool // it takes --tolerance
	sampled     bool // it takes --sample
}

// edgeMeasure is the one measure that ranks edges.
const edgeMeasure = "edge-betweenness"

// method is one of those of [algorithms.Options], for which methods is short.
type (
	method  func(algorithms.Options, context.Context, graph.Graph) (scores, error)
	methods = algorithms.Options
)

var measures = map[string]measure{
	"pagerank":    {scores: (*ranking).pageRank, needs: byStrength, iterated: true},
	"eigenvector": {scores: (*ranking).eigenvector, needs: byStrength, iterated: true},
	"hub":         {scores: hits(true), iterated: true},
	"authority":   {scores: hits(false), iterated: true},
	"degree":      {scores: (*ranking).degree, needs: needs{weights: strength, plainOnGroups: true, weightedOnGroups: true}},
	"clustering":  {scores: (*ranking).clustering},
	edgeMeasure:   {},

	"betweenness":  {scores: searching(methods.Betweenness, methods.BetweennessWeighted), needs: needs{weights: length}, sampled: true},
	"closeness":    {scores: searching(methods.Closeness, methods.ClosenessWeighted), needs: byHops, sampled: true},
	"farness":      {scores: searching(methods.Farness, methods.FarnessWeighted), needs: byHops, sampled: true, lowestFirst: true},
	"harmonic":     {scores: searching(methods.Harmonic, methods.HarmonicWeighted), needs: byHops, sampled: true},
	"residual":     {scores: searching(methods.Residual, methods.ResidualWeighted), needs: byHops, sampled: true},
	"eccentricity": {scores: searching(methods.Eccentricity, methods.EccentricityWeighted), needs: byHops, lowestFirst: true},
}

// measuresWhere returns the names of some measures, in order.
func measuresWhere(chosen func(measure) bool) []string {
	names := slices.Sorted(maps.Keys(measures))
	return slices.DeleteFunc(names, func(name string) bool { return !chosen(measures[name]) })
}

// searching returns the scores of a measure that goes by hops, or with --weights by lengths.
func searching(plain, weighted method) func(*ranking, graph.Graph) (scores, error) {
	return func(r *ranking, g graph.Graph) (scores, error) {
		if !r.input.Weights {
			return plain(r.options, r.ctx, g)
		}
		found, err := weighted(r.options, r.ctx, g)
		return found, r.explained(err, "")
	}
}

// explained places an error of the library in the graph's file, and adds any advice.
func (r *ranking) explained(err error, advice string) error {
	if err == nil || r.ctx.Err() != nil {
		return err
	}
	return reworded{r.subject.errorf("%s%s", strings.TrimPrefix(err.Error(), "algorithms: "), advice).Error(), err}
}

func (r *ranking) pageRank(g graph.Graph) (scores, error) {
	if u, ok := g.(graph.Undirected); ok {
		return r.options.PageRankUndirected(r.ctx, u, r.damping, r.tolerance)
	}
	return r.options.PageRank(r.ctx, g.(graph.Directed), r.damping, r.tolerance)
}

func (r *ranking) eigenvector(g graph.Graph) (scores, error) {
	found, err := r.options.Eigenvector(r.ctx, g, r.tolerance)
	return found, r.explained(err, "; try --measure pagerank")
}

func hits(hubs bool) func(*ranking, graph.Graph) (scores, error) {
	return func(r *ranking, _ graph.Graph) (scores, error) {
		both, err := r.options.HITS(r.ctx, r.subject.Directed(), r.tolerance)
		one := make(scores, len(both))
		for id, score := range both {
			one[id] = score.Authority
			if hubs {
				one[id] = score.Hub
			}
		}
		return one, err
	}
}

func (r *ranking) degree(g graph.Graph) (scores, error) {
	p, projected := store.Projected(g)
	if r.input.Weights || !projected {
		return algorithms.Strength(g), nil
	}
	degrees, err := r.degreesOf(p)
	found := make(scores, len(degrees))
	for v, degree := range degrees {
		found[p.Index.ID(v)] = float64(degree)
	}
	return found, err
}

func (r *ranking) clustering(graph.Graph) (scores, error) {
	u, err := r.subject.asUndirected("clustering")
	if err != nil {
		return nil, err
	}
	return r.options.LocalClustering(r.ctx, u)
}
