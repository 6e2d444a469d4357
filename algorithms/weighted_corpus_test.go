package algorithms_test

import (
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

func TestCorpusGraphsHaveTheirCentralitiesByLength(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	for _, row := range corpus.Table(t, "expected-weighted.tsv") {
		if row["top_harmonic"] == "-" {
			continue
		}
		t.Run(row["name"], func(t *testing.T) {
			w := deriveByFlags(t, corpusCells(t, row["file"]), row["flags"])
			if strings.Contains(row["flags"], "--weights strength") {
				w = w.Mapped(func(strength float64) float64 { return 1 / strength })
			}
			g := store.Attach(adapter.NewWeightedUndirected(0, 0), store.NewWeighted(w, numbering.Consecutive(0, w.List.Order())))
			check := func(column string, scores map[int64]float64) {
				want, _ := strconv.ParseFloat(row[column], 64)
				if got := slices.Max(slices.Collect(maps.Values(scores))); math.Abs(got/want-1) > 1e-8 {
					t.Errorf("%s is %v, want %v", column, got, want)
				}
			}
			check("top_harmonic", algorithms.HarmonicWeighted(g))
			if row["top_betweenness"] != "-" {
				check("top_betweenness", algorithms.BetweennessWeighted(g))
			}
		})
	}
}
