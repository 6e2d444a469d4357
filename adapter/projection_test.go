package adapter_test

import (
	"fmt"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
)

func ExampleNewProjection() {
	clubs := [][]int{{0, 1, 2}, {1, 2}, {3, 4}}
	g, err := adapter.NewProjection(5, clubs)
	if err != nil {
		fmt.Println(err)
		return
	}
	fmt.Println(graph.NodesOf(g.From(1)))
	fmt.Println(g.Weight(1, 2))
	fmt.Println(algorithms.ConnectedComponents(g))
	// Output:
	// [0 2]
	// 2 true
	// [[0 1 2] [3 4]]
}

func TestProjectionRefusesWhatIsOutOfRange(t *testing.T) {
	_, member := adapter.NewProjection(3, [][]int{{0}, {1, 3}})
	_, order := adapter.NewProjection(-1, nil)
	for err, want := range map[error]string{member: "member 3 of group 1", order: "order -1"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestZeroProjectionIsEmpty(t *testing.T) {
	var g adapter.Projection
	if err := conformance.CheckGraph(&g); err != nil {
		t.Error(err)
	}
	if parts := algorithms.ConnectedComponents(&g); len(parts) != 0 {
		t.Errorf("components: %v", parts)
	}
}

// Listing the neighbours of each node would take 10¹⁰ steps.
func TestProjectionIteratorsAreLazy(t *testing.T) {
	const n = 100_000
	everyone := make([]int, n)
	for v := range everyone {
		everyone[v] = v
	}
	g, err := adapter.NewProjection(n, [][]int{everyone, {0, 1}})
	if err != nil {
		t.Fatal(err)
	}
	for id := int64(1); id < n; id++ {
		it := g.From(id)
		if it.Len() != n-1 || !it.Next() || it.Node().ID() != 0 {
			t.Fatalf("node %d has %d neighbours after %v", id, it.Len(), it.Node())
		}
	}
	edges := g.WeightedEdges()
	if !edges.Next() || edges.WeightedEdge().Weight() != 2 {
		t.Errorf("the first edge is %v", edges.WeightedEdge())
	}
}
