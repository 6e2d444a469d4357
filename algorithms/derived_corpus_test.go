package algorithms_test

import (
	"cmp"
	"compress/gzip"
	"encoding/csv"
	"flag"
	"fmt"
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
	"github.com/switchgraph/switchgraph/internal/weights"
)

func TestDerivedCorpusGraphsHaveTheirWeightsAndRepresentatives(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	for _, row := range corpus.Table(t, "expected-weighted.tsv") {
		t.Run(row["name"], func(t *testing.T) {
			w := deriveByFlags(t, corpusCells(t, row["file"]), row["flags"])
			total := w.Usual * float64(w.List.Size()-w.Exceptions.Size()) / 2
			for u := range w.List.Order() {
				total += floats.Sum(w.Exceptions.Values(u)) / 2
			}
			want, _ := strconv.ParseFloat(row["total_weight"], 64)
			nodes, edges := int64(w.List.Order()), w.List.Size()/2
			if nodes != row.Int(t, "nodes") || edges != row.Int(t, "edges") || math.Abs(total/want-1) > 1e-10 {
				t.Errorf("%d nodes and %d edges that weigh %v, want %v", nodes, edges, total, row)
			}
			if row["representatives"] == "-" {
				return
			}
			if got := len(algorithms.Representatives(undirectedOver(t, w.List), nil)); int64(got) != row.Int(t, "representatives") {
				t.Errorf("%d representatives, want %s", got, row["representatives"])
			}
		})
	}
}

func corpusCells(t *testing.T, name string) [][]string {
	f, err := os.Open(corpus.Path(t, name))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = f.Close() }()
	text, err := gzip.NewReader(f)
	if err != nil {
		t.Fatal(err)
	}
	r := csv.NewReader(text)
	r.LazyQuotes = true
	if strings.Contains(name, ".tsv") {
		r.Comma = '\t'
	}
	cells, err := r.ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	return cells
}

// deriveByFlags does through the library what the command's flags ask for.
func deriveByFlags(t *testing.T, cells [][]string, line string) *weights.Graph {
	flags := flag.NewFlagSet("", flag.ContinueOnError)
	relate, project := flags.String("relate", "", ""), flags.String("project", "", "")
	low, high := flags.Float64("at-least", math.Inf(-1), ""), flags.Float64("at-most", math.Inf(1), "")
	transpose, columns := flags.Bool("transpose", false, ""), flags.String("columns", "", "")
	flags.Bool("abs", false, "")
	flags.String("weights", "", "")
	if err := flags.Parse(strings.Fields(line)); err != nil {
		t.Fatal(err)
	}
	if *project != "" {
		measure := derive.Measure(cmp.Or(*relate, string(derive.Shared)))
		w, err := derive.Control{}.WeightedProjection(membershipsOf(cells[1:], *project), measure, derive.Bound{Min: *low, Max: *high})
		if err != nil {
			t.Fatal(err)
		}
		return w
	}

	m := numbersOf(cells, *columns)
	if *transpose {
		m = m.T()
	}
	var g *adapter.WeightedUndirected
	var err error
	if *relate != "" {
		g, err = adapter.WeightedUndirectedFromRows(m, adapter.Measure(*relate), adapter.Between(*low, *high))
	} else { // the table is the matrix of weights
		var kept mat.Dense
		kept.Apply(func(_, _ int, w float64) float64 {
			if math.Abs(w) < *low {
				return 0
			}
			return math.Abs(w)
		}, m)
		g, err = adapter.WeightedUndirectedFromMatrix(&kept, 0, 0)
	}
	if err != nil {
		t.Fatal(err)
	}
	w, _ := store.WeightsOf(g, true)
	return w
}

// membershipsOf returns the table whose vertices are on one side of the pairs.
func membershipsOf(pairs [][]string, side string) *membership.Table {
	column := map[string]int{"left": 0, "right": 1}[side]
	vertices, groups := map[string]int32{}, map[string][]int32{}
	for _, pair := range pairs {
		member, group := pair[column], pair[1-column]
		if _, known := vertices[member]; !known {
			vertices[member] = int32(len(vertices))
		}
		groups[group] = append(groups[group], vertices[member])
	}
	return membership.New(len(vertices), slices.Collect(maps.Values(groups)))
}

// numbersOf returns the columns from first to last, which count from 1. Without
// those it returns all cells, less any header and the labels that come with it.
func numbersOf(cells [][]string, columns string) mat.Matrix {
	first, last := 1, len(cells[0])
	if _, err := strconv.ParseFloat(cells[0][0], 64); err != nil {
		cells, first = cells[1:], 2
	}
	_, _ = fmt.Sscanf(columns, "%d,%d", &first, &last)
	m := mat.NewDense(len(cells), last-first+1, nil)
	for u, row := range cells {
		for k, cell := range row[first-1 : last] {
			x, _ := strconv.ParseFloat(cell, 64)
			m.Set(u, k, x)
		}
	}
	return m
}
