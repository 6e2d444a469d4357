package algorithms_test

import (
	"maps"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

// checkRankAndModularity holds g to a row's top_pagerank, and to its modularity less a margin.
func checkRankAndModularity(t *testing.T, g graph.Undirected, row corpus.Row, margin float64) {
	t.Helper()
	number := func(column string) float64 {
		x, err := strconv.ParseFloat(row[column], 64)
		if err != nil {
			t.Fatal(err)
		}
		return x
	}
	top := slices.Max(slices.Collect(maps.Values(algorithms.PageRankUndirected(g, 0.85, 1e-12))))
	if want := number("top_pagerank"); !(math.Abs(top-want) < 1e-6*want) {
		t.Errorf("%T: the greatest PageRank is %v, want %v", g, top, want)
	}
	q := algorithms.Q(g, algorithms.Modularize(g, 1, rand.NewPCG(0, 0)).Communities(), 1)
	if want := number("modularity"); !(q >= want-margin) {
		t.Errorf("%T: the modularity is %v, want %v", g, q, want)
	}
}

func projectionOver(t *membership.Table) *adapter.Projection {
	return store.Attach(&adapter.Projection{}, store.NewProjection(t, numbering.Consecutive(0, t.Order())))
}

func TestRealGraphsHaveTheirPageRankAndModularity(t *testing.T) {
	for _, row := range tables.Rows(t) {
		t.Run(row["name"], func(t *testing.T) {
			if testing.Short() && row.Int(t, "edges") > 20_000 {
				t.Skip("large graph")
			}
			checkRankAndModularity(t, tables.Graph(t, row["name"]), row, 0.002)
		})
	}
}

func TestRealGraphsHaveTheirPageRankAndModularityByWeight(t *testing.T) {
	for _, row := range corpus.Table(t, "expected-weighted.tsv") {
		t.Run(row["name"], func(t *testing.T) {
			if row["modularity"] == "-" || testing.Short() && row["name"] != "brain" {
				t.Skip("large graph")
			}
			cells, flags := corpusCells(t, row["file"]), strings.Fields(row["flags"])
			if flags[0] == "--project" && flags[2] == "--weights" {
				checkRankAndModularity(t, projectionOver(membershipsOf(cells[1:], flags[1])), row, 0.002)
				return
			}
			w := deriveByFlags(t, cells, row["flags"])
			g := store.Attach(&adapter.WeightedUndirected{}, store.NewWeighted(w, numbering.Consecutive(0, w.List.Order())))
			if slices.Contains(flags, "length") {
				g = g.Reweighted(func(length float64) float64 { return 1 / length })
			}
			checkRankAndModularity(t, g, row, 0.003)
		})
	}
}

// Their projection has 1.9 billion edges.
func TestTheRetailBasketsAreRankedAndDivided(t *testing.T) {
	if testing.Short() {
		t.Skip("large graph")
	}
	g := projectionOver(membershipsOf(corpusCells(t, "tables/retail.tsv.gz")[1:], "right"))
	checkRankAndModularity(t, g, corpus.Row{"top_pagerank": "2.899846e-05", "modularity": "0.104"}, 0)
}
