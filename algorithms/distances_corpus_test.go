package algorithms_test

import (
	"maps"
	"slices"
	"strconv"
	"testing"

	"gonum.org/v1/gonum/floats/scalar"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

// The greatest betweenness of the largest graphs is left to the bench suite "real".
func TestDistancesAndBetweennessOfRealGraphs(t *testing.T) {
	for _, row := range tables.Rows(t) {
		nodes, _ := strconv.Atoi(row["nodes"])
		if row["diameter"] == "-" && row["top_harmonic"] == "-" || testing.Short() && nodes > 1000 {
			continue
		}
		g := tables.Graph(t, row["name"])
		greatest := func(scores map[int64]float64) float64 { return slices.Max(slices.Collect(maps.Values(scores))) }
		for column, measure := range map[string]func() float64{
			"diameter":        func() float64 { d, _ := algorithms.Diameter(g); return float64(d) },
			"top_harmonic":    func() float64 { return greatest(algorithms.Harmonic(g)) },
			"top_betweenness": func() float64 { return greatest(algorithms.Betweenness(g)) },
		} {
			want, err := strconv.ParseFloat(row[column], 64)
			if err != nil || column == "top_betweenness" && nodes > 10_000 {
				continue
			}
			if got := measure(); !scalar.EqualWithinRel(got, want, 1e-8) {
				t.Errorf("%s: %s is %v, want %v", row["name"], column, got, want)
			}
		}
	}
}
