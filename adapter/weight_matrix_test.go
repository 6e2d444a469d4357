package adapter_test

import (
	"fmt"
	"math"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

func ExampleWeightedDirected_Matrix() {
	g := adapter.NewWeightedDirected(0, math.Inf(1))
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(10), simple.Node(20), 2.5))
	g.SetWeightedEdge(g.NewWeightedEdge(simple.Node(30), simple.Node(10), 4))
	fmt.Println(mat.Formatted(g.Matrix()))
	// Output:
	// ⎡   0   2.5  +Inf⎤
	// ⎢+Inf     0  +Inf⎥
	// ⎣   4  +Inf     0⎦
}

func ExampleWeightedUndirected_Reweighted() {
	correlations := adapter.NewWeightedUndirected(0, math.Inf(1))
	correlations.SetWeightedEdge(correlations.NewWeightedEdge(simple.Node(0), simple.Node(1), -0.75))
	distances := correlations.Reweighted(func(r float64) float64 { return 1 - math.Abs(r) })
	fmt.Println(distances.Weight(0, 1))
	// Output: 0.25 true
}

func TestMatrixIsThatOfGonumsMatrixGraphs(t *testing.T) {
	type matrixGraph interface {
		SetWeightedEdge(graph.WeightedEdge)
		Matrix() mat.Matrix
	}
	const self, absent = 7, -1
	for _, twins := range [][2]matrixGraph{
		{adapter.NewWeightedDirected(self, absent), simple.NewDirectedMatrix(4, absent, self, absent)},
		{adapter.NewWeightedUndirected(self, absent), simple.NewUndirectedMatrix(4, absent, self, absent)},
	} {
		var matrices [2]mat.Matrix
		var symmetric [2]bool
		for i, g := range twins {
			g.SetWeightedEdge(weighing(0, 1, 2))
			g.SetWeightedEdge(weighing(3, 2, 5))
			matrices[i] = g.Matrix()
			g.SetWeightedEdge(weighing(1, 3, 0))
			_, symmetric[i] = matrices[i].(mat.Symmetric)
		}
		got, want := matrices[0], matrices[1]
		if !mat.Equal(got, want) || !mat.Equal(got.T(), want.T()) || symmetric[0] != symmetric[1] {
			t.Errorf("got\n%v\nwant\n%v", mat.Formatted(got), mat.Formatted(want))
		}
	}
}

func TestMatrixAndReweightedListNoUsualEdges(t *testing.T) {
	const n = 300_000
	g := adapter.WrapDirected((*pclist.List)(pc.Complete(n))).Weighted(4)
	g.SetWeightedEdge(weighing(5, 6, 8))
	m := g.Reweighted(func(w float64) float64 { return 1 / w }).Matrix()
	if m.At(5, 6) != 0.125 || m.At(n-1, 0) != 0.25 || g.Matrix().At(5, 6) != 8 {
		t.Errorf("got %v and %v from %v", m.At(5, 6), m.At(n-1, 0), g.Matrix().At(5, 6))
	}
}
