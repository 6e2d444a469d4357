package main

import (
	"context"
	"fmt"
	"log"
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats/scalar"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

var pageRank = question{name: "pagerank", column: "top_pagerank", ours: func(on subject) func() float64 {
	return greatest(algorithms.PageRankUndirected(on.strong, 0.85, 1e-12))
}}

var communities = question{name: "communities", column: "modularity", slack: 0.002, ours: func(on subject) func() float64 {
	found := algorithms.Modularize(on.strong, 1, rand.NewPCG(0, 0)).Communities()
	return func() float64 { return algorithms.Q(on.strong, found, 1) }
}}

// No call keeps an interval view, so each one's time includes making its own.
var byHops = []question{
	{name: "betweenness", column: "top_betweenness", ours: func(on subject) func() float64 {
		scores := algorithms.Betweenness(on.graph)
		return func() float64 {
			checkTotalBetweenness(on.graph, scores)
			return greatest(scores)()
		}
	}},
	{name: "harmonic", ours: func(on subject) func() float64 { return sumOfSample(algorithms.Harmonic(on.graph)) }},
	pageRank,
	{name: "triangles", column: "triangles", ours: func(on subject) func() float64 {
		return known(algorithms.Triangles(on.graph))
	}},
	communities,
	{name: "cores", column: "degeneracy", ours: func(on subject) func() float64 {
		_, shells := algorithms.DegeneracyOrdering(on.graph)
		return known(len(shells) - 1)
	}},
	{name: bfs, ours: func(on subject) func() float64 { return known(entryPoints(on.graph, on.source)[bfs]()) }},
	{name: components, column: "components", ours: func(on subject) func() float64 {
		return known(len(algorithms.ConnectedComponents(on.graph)))
	}},
}

func known[T int | int64 | float64](answer T) func() float64 {
	return func() float64 { return float64(answer) }
}

func greatest(scores map[int64]float64) func() float64 {
	return func() float64 { return slices.Max(slices.Collect(maps.Values(scores))) }
}

// sumOfSample answers for the nodes that peers/real.py samples.
func sumOfSample(scores map[int64]float64) func() float64 {
	return func() (sum float64) {
		const sample = 48
		for v := 0; v < len(scores); v += max(1, len(scores)/sample) {
			sum += scores[int64(v)]
		}
		return sum
	}
}

// checkTotalBetweenness is a check even where no peer finishes. A shortest path of d
// edges has d-1 inner nodes, which fixes the sum of all scores.
func checkTotalBetweenness(g graph.Undirected, scores map[int64]float64) {
	var got, want float64
	farness := algorithms.Farness(g)
	for _, component := range algorithms.ConnectedComponents(g) {
		for _, v := range component {
			got, want = got+scores[v.ID()], want+farness[v.ID()]-float64(len(component)-1)
		}
	}
	if !scalar.EqualWithinRel(got, want, 1e-9) {
		log.Fatalf("betweenness sums to %v, and the distances give %v", got, want)
	}
}

// compareOnRealGraphs races on the dense graphs that are derived from the corpus's
// tables, without their weights.
func compareOnRealGraphs(s settings) (map[string]string, error) {
	rows, err := tables.Expected()
	if err != nil {
		return nil, err
	}
	r, views := newContest(s, byHops), newTable("graph", "n", "arcs", "pieces", "words")
	for _, row := range append(rows, corpus.Row{"name": "CO2"}) {
		name := row["name"]
		if !s.workloads.MatchString(name) {
			continue
		}
		g, err := tables.Load(name)
		if err != nil {
			return nil, err
		}
		l := (*pc.List)(g.List())
		views.row(append([]string{name}, viewCells(l)...)...)
		if err := r.run(subject{name: name, graph: g, weights: "none", strong: g, source: busiest(l), expected: row}); err != nil {
			return nil, err
		}
	}
	return map[string]string{"real": r.String(), "views": views.String()}, nil
}

// viewCells describes the view that long work on l would make.
func viewCells(l *pc.List) []string {
	var pieces, words int64
	if v := interval.New(l, parallel.Start(context.Background(), 0, 0, nil), 1e6, math.Inf(1)); v != nil {
		pieces, words = v.Size()
	}
	return strings.Fields(fmt.Sprint(l.Order(), l.Size(), pieces, words))
}
