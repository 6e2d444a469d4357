package algorithms_test

import (
	"context"
	"errors"
	"fmt"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
)

func ExampleRepresentatives() {
	fingerprints := mat.NewDense(4, 6, []float64{
		1, 1, 1, 0, 0, 0,
		1, 1, 1, 1, 0, 0,
		0, 1, 1, 1, 0, 0,
		0, 0, 0, 0, 1, 1,
	})
	g, err := adapter.UndirectedFromRows(fingerprints, adapter.Jaccard, adapter.AtLeast(0.75))
	if err != nil {
		panic(err)
	}
	fmt.Println(algorithms.Representatives(g, nil))
	fmt.Println(algorithms.Representatives(g, []graph.Node{g.Node(2)}))
	// Output:
	// [[1 0 2] [3]]
	// [[2 1] [0] [3]]
}

func TestRepresentativesOfVastGraphs(t *testing.T) {
	forVastGraphs(t, func(t *testing.T, g vastGraph) {
		leader, nodes := make([]int, vastOrder), 0
		for _, cluster := range algorithms.Representatives(undirectedOver(t, g.symmetric), nil) {
			u := int(cluster[0].ID())
			nodes += len(cluster)
			for i, node := range cluster {
				v := int(node.ID())
				leader[v] = u
				if i > 0 && !g.symmetric.HasEdge(u, v) {
					t.Fatalf("%d is not joined to its representative %d", v, u)
				}
			}
		}
		if nodes != vastOrder {
			t.Fatalf("the clusters have %d nodes", nodes)
		}
		for _, u := range spotChecks() {
			for v := range g.symmetric.Neighbors(leader[u]) {
				if leader[v] == v {
					t.Fatalf("the representatives %d and %d are joined", leader[u], v)
				}
			}
		}
	})
}

func TestRepresentativesOfAProjectionInAGivenOrderNeedOnlyItsMemberships(t *testing.T) {
	// Rows and columns of a square: as a list, 10⁸ entries that no template saves.
	const side = 400
	groups := make([][]int, 2*side)
	for u := range side * side {
		row, column := u/side, side+u%side
		groups[row], groups[column] = append(groups[row], u), append(groups[column], u)
	}
	g, err := adapter.NewProjection(side*side, groups)
	if err != nil {
		t.Fatal(err)
	}
	order := graph.NodesOf(g.Nodes())
	var clusters [][]graph.Node
	bytes := bytesAllocatedBy(func() { clusters = algorithms.Representatives(g, order) })
	if len(clusters) != side || bytes > 100*side*side {
		t.Fatalf("%d clusters in %d bytes", len(clusters), bytes)
	}
	for i, cluster := range clusters {
		if cluster[0].ID() != int64(i*side+i) || len(cluster) != 2*(side-i)-1 {
			t.Fatalf("cluster %d is led by %d and has %d nodes", i, cluster[0].ID(), len(cluster))
		}
	}

	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := (algorithms.Options{}).Representatives(ctx, g, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("after a cancel, the error is %v", err)
	}
}
