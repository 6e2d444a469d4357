package adapter_test

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/conformance"
)

func weighing(u, v int, w float64) simple.WeightedEdge {
	return simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: w}
}

func TestZeroValuesAreEmptyWeightedGraphs(t *testing.T) {
	var d adapter.WeightedDirected
	var u adapter.WeightedUndirected
	for _, g := range []graph.Graph{&d, &u, d.Subgraph(nil), adapter.FromWeightedUndirected(&d, 0, 0), new(adapter.Directed).Weighted(2)} {
		if err := conformance.CheckGraph(g); err != nil || g.Nodes() != graph.Empty {
			t.Errorf("%T has %d nodes, and the error %v", g, g.Nodes().Len(), err)
		}
	}
	d.SetWeightedEdge(weighing(1, 2, 5))
	u.SetWeightedEdge(weighing(1, 2, 5))
	if d.WeightedEdge(2, 1) != nil || u.WeightedEdge(2, 1) != weighing(2, 1, 5) {
		t.Errorf("the reverse edges are %v and %v", d.WeightedEdge(2, 1), u.WeightedEdge(2, 1))
	}
}

// The rows are bitsets of several blocks, and the usual weight changes twice.
func TestTheUsualWeightFollowsTheEdges(t *testing.T) {
	const n, hubs = 1500, 3
	g := adapter.NewWeightedDirected(0, 0)
	for _, usual := range []float64{7, math.Inf(1)} {
		weight := func(u, v int) float64 {
			if (u+v)%5 == 0 {
				return float64(100 + u*n + v)
			}
			return usual
		}
		for i := range hubs * (n - hubs) {
			u, v := i%hubs, hubs+i/hubs
			g.SetWeightedEdge(weighing(u, v, weight(u, v)))
		}
		if got, exceptions := g.UsualWeight(); got != usual || exceptions != 899 {
			t.Errorf("the usual weight is %v with %d exceptions, want %v with 899", got, exceptions, usual)
		}
		for _, e := range graph.WeightedEdgesOf(g.WeightedEdges()) {
			if want := weight(int(e.From().ID()), int(e.To().ID())); e.Weight() != want {
				t.Fatalf("%v should weigh %v", e, want)
			}
		}
	}
}

func TestAMatrixGivesItsWeights(t *testing.T) {
	for _, absent := range []float64{0, -1, math.Inf(1), math.NaN()} {
		twin := simple.NewUndirectedMatrix(4, absent, 9, absent)
		twin.SetWeightedEdge(weighing(1, 2, -3))
		twin.SetWeightedEdge(weighing(0, 3, 0))
		d, dErr := adapter.WeightedDirectedFromMatrix(twin.Matrix(), 9, absent)
		u, uErr := adapter.WeightedUndirectedFromMatrix(twin.Matrix(), 9, absent)
		if dErr != nil || uErr != nil {
			t.Fatal(dErr, uErr)
		}
		for i := range int64(16) {
			want, wantOK := twin.Weight(i/4, i%4)
			for _, g := range []graph.Weighted{d, u} {
				if got, ok := g.Weight(i/4, i%4); math.Float64bits(got) != math.Float64bits(want) || ok != wantOK {
					t.Errorf("absent = %v: %T gives (%d, %d) %v, %t, want %v, %t", absent, g, i/4, i%4, got, ok, want, wantOK)
				}
			}
		}
	}
	band := mat.NewBandDense(3, 3, 0, 1, []float64{0, 2, 0, 4, 0, 0})
	for absent, want := range map[float64]int{0: 2, 4: 5} {
		if g, err := adapter.WeightedDirectedFromMatrix(band, 0, absent); err != nil || g.Edges().Len() != want || g.WeightedEdge(0, 1).Weight() != 2 {
			t.Errorf("absent = %v: the band gives a wrong graph, or the error %v", absent, err)
		}
	}
}

func TestABadMatrixOfWeightsIsAnError(t *testing.T) {
	for want, m := range map[string]mat.Matrix{
		"NaN at (0, 1)":               mat.NewDense(2, 2, []float64{0, math.NaN(), 1, 0}),
		"1 at (0, 1) and 2 at (1, 0)": mat.NewDense(2, 2, []float64{0, 1, 2, 0}),
		"2 at (1, 0) and 0 at (0, 1)": mat.NewDense(2, 2, []float64{0, 0, 2, 0}),
		"2×3, not square":             mat.NewDense(2, 3, nil),
	} {
		if _, err := adapter.WeightedUndirectedFromMatrix(m, 0, 0); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want one about %s", err, want)
		}
	}
}
