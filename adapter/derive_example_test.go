package adapter_test

import (
	"context"
	"errors"
	"fmt"
	"math/bits"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
)

func ExampleUndirectedFromGroups() {
	// The exams that each student sits. Two exams clash if they share a student.
	students := [][]int{{0, 1, 2}, {1, 2}, {2, 3}, {4}}
	for _, atLeast := range []int{1, 2} {
		clashes, err := adapter.UndirectedFromGroups(5, students, atLeast)
		if err != nil {
			panic(err)
		}
		fmt.Println(graph.NodesOf(clashes.From(2)))
	}
	// Output:
	// [0 1 3]
	// [1]
}

func ExampleUndirectedFromPairs() {
	// The Pauli strings on four qubits, as four bits of X and four of Z.
	anticommute := func(u, v int) bool { return bits.OnesCount(uint(u>>4&v^v>>4&u))%2 == 1 }
	g, err := adapter.UndirectedFromPairs(256, anticommute)
	if err != nil {
		panic(err)
	}
	fmt.Println(g.Edges().Len(), "edges,", g.From(0).Len(), "of them at the identity")
	// Output: 16320 edges, 0 of them at the identity
}

func ExampleUndirectedFromRows() {
	genes := mat.NewDense(4, 5, []float64{
		1, 2, 3, 4, 5,
		2, 4, 7, 8, 11,
		9, 7, 6, 3, 1,
		5, 1, 5, 1, 5,
	})
	for _, bound := range []adapter.Bound{adapter.AtLeast(0.9), adapter.AtLeast(0.9).Abs()} {
		g, err := adapter.UndirectedFromRows(genes, adapter.Pearson, bound)
		if err != nil {
			panic(err)
		}
		fmt.Println(algorithms.ConnectedComponents(g))
	}

	genes.SetRow(3, []float64{5, 5, 5, 5, 5})
	_, err := adapter.UndirectedFromRows(genes, adapter.Pearson, adapter.AtLeast(0.9))
	fmt.Println(err)
	// Output:
	// [[0 1] [2] [3]]
	// [[0 1 2] [3]]
	// adapter: pearson is undefined for row 3, which is constant
}

func ExampleWeightedUndirectedFromRows() {
	genes := mat.NewDense(4, 5, []float64{
		1, 2, 3, 4, 5,
		1, 4, 9, 25, 16,
		9, 7, 6, 3, 1,
		5, 1, 5, 1, 5,
	})
	g, err := adapter.WeightedUndirectedFromRows(genes, adapter.Spearman, adapter.AtLeast(0.9).Abs())
	if err != nil {
		panic(err)
	}
	for _, e := range graph.WeightedEdgesOf(g.WeightedEdges()) {
		fmt.Printf("%d %d %.2f\n", e.From().ID(), e.To().ID(), e.Weight())
	}
	// Output:
	// 0 1 0.90
	// 0 2 -1.00
	// 1 2 -0.90
}

func ExampleDeriver() {
	d := adapter.Deriver{Workers: 2, MaxResultBytes: 1 << 16}
	_, err := d.UndirectedFromPairs(context.Background(), 100_000, func(u, v int) bool { return (u+v)%2 == 1 })
	fmt.Println(errors.Is(err, adapter.ErrResultTooLarge))
	// Output: true
}
