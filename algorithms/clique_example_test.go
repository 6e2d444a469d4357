package algorithms_test

import (
	"context"
	"fmt"
	"time"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
)

func ExampleOptions_MaximumClique() {
	// Join the numbers below 17 that differ by a square modulo 17: Paley's graph.
	square := map[int]bool{}
	for x := range 17 {
		square[x*x%17] = true
	}
	g, _ := adapter.UndirectedFromPairs(17, func(u, v int) bool { return square[v-u] })

	ctx, cancel := context.WithTimeout(context.Background(), time.Minute)
	defer cancel()
	clique, bound, err := algorithms.Options{}.MaximumClique(ctx, g)
	fmt.Println(len(clique), bound, err)
	// Output: 3 3 <nil>
}

func ExampleMaximalCliques() {
	g, _ := adapter.UndirectedFromGroups(5, [][]int{{0, 1, 2}, {2, 3}, {1, 3}}, 1)
	for clique := range algorithms.MaximalCliques(g) {
		fmt.Println(clique)
	}
	// Unordered output:
	// [0 1 2]
	// [1 2 3]
	// [4]
}
