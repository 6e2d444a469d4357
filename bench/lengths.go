package main

import (
	"cmp"
	"compress/gzip"
	"encoding/csv"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"
	"gonum.org/v1/gonum/stat"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

var byLength = []question{
	{name: "betweenness", ours: func(on subject) func() float64 {
		return greatest(algorithms.BetweennessWeighted(on.graph))
	}},
	{name: "harmonic", ours: func(on subject) func() float64 {
		return sumOfSample(algorithms.HarmonicWeighted(on.graph))
	}},
	{name: dijkstra, ours: func(on subject) func() float64 {
		paths := algorithms.DijkstraFrom(simple.Node(on.source), on.graph)
		return func() (sum float64) {
			for v := range int64(on.graph.Nodes().Len()) {
				if d := paths.WeightTo(v); !math.IsInf(d, 1) {
					sum += d
				}
			}
			return sum
		}
	}},
	{name: kruskal, ours: func(on subject) func() float64 {
		return known(algorithms.Kruskal(adapter.NewWeightedUndirected(0, 0), on.graph.(*adapter.WeightedUndirected)))
	}},
	pageRank,
	communities,
}

// measured are real graphs in which nearly every weight differs.
var measured = []struct {
	name string
	make func() (*adapter.WeightedUndirected, error)
}{
	{"airports", func() (*adapter.WeightedUndirected, error) { return nearPlaces("airports.csv.gz", 6, 1, 1700) }},
	{"cities", func() (*adapter.WeightedUndirected, error) { return nearPlaces("world-cities.csv.gz", 3, 7, 1200) }},
	{"probes", func() (*adapter.WeightedUndirected, error) { return variableProbes(6000, 0.31) }},
}

// compareByLength races on the measured graphs. Strengths are 1/length.
func compareByLength(s settings) (map[string]string, error) {
	r, sizes := newContest(s, byLength), newTable("graph", "nodes", "edges")
	for _, m := range measured {
		if !s.workloads.MatchString(m.name) {
			continue
		}
		g, err := m.make()
		if err != nil {
			return nil, err
		}
		sizes.row(m.name, strconv.Itoa(g.Nodes().Len()), strconv.Itoa(g.Edges().Len()))
		strong := g.Reweighted(func(length float64) float64 { return 1 / length })
		err = r.run(subject{name: m.name, graph: g, weights: "length", strong: strong, source: busiest((*pc.List)(g.List()))})
		if err != nil {
			return nil, err
		}
	}
	return map[string]string{"lengths": r.String(), "lengths-graphs": sizes.String()}, nil
}

// nearPlaces joins, by their distance, the places within km of each other. It takes
// one in so many of a table's distinct positions, which start at the given column.
func nearPlaces(file string, column, oneIn int, km float64) (*adapter.WeightedUndirected, error) {
	rows, err := numbers(file, column, column+2)
	if err != nil {
		return nil, err
	}
	var places []float64
	seen := map[[2]float64]bool{}
	for i, row := range rows {
		if at := [2]float64(row); i%oneIn == 0 && !seen[at] {
			seen[at] = true
			places = append(places, row...)
		}
	}
	return adapter.WeightedUndirectedFromRows(mat.NewDense(len(seen), 2, places), adapter.Haversine, adapter.AtMost(km))
}

// variableProbes joins, by 1−r, those of the n most variable probes that correlate at
// least so well.
func variableProbes(n int, least float64) (*adapter.WeightedUndirected, error) {
	const samples = 128
	rows, err := numbers("expression-all.csv.gz", 1, 1+samples)
	if err != nil {
		return nil, err
	}
	slices.SortStableFunc(rows, func(a, b []float64) int { return cmp.Compare(stat.Variance(b, nil), stat.Variance(a, nil)) })
	g, err := adapter.WeightedUndirectedFromRows(mat.NewDense(n, samples, slices.Concat(rows[:n]...)), adapter.Pearson, adapter.AtLeast(least))
	if err != nil {
		return nil, err
	}
	return g.Reweighted(func(r float64) float64 { return 1 - r }), nil
}

// numbers returns the columns from first up to end of one of the corpus's tables,
// leaving out rows, such as a header, in which they are not all numbers.
func numbers(file string, first, end int) (rows [][]float64, err error) {
	dir, err := corpus.Find()
	if err != nil {
		return nil, err
	}
	f, err := os.Open(filepath.Join(dir, "tables", file))
	if err != nil {
		return nil, err
	}
	defer func() { _ = f.Close() }()
	unpacked, err := gzip.NewReader(f)
	if err != nil {
		return nil, err
	}
	reader := csv.NewReader(unpacked)
	reader.LazyQuotes = true
	records, err := reader.ReadAll()
	for _, record := range records {
		var row []float64
		for _, cell := range record[first:end] {
			if x, err := strconv.ParseFloat(cell, 64); err == nil {
				row = append(row, x)
			}
		}
		if len(row) == end-first {
			rows = append(rows, row)
		}
	}
	return rows, err
}
