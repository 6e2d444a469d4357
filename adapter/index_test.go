package adapter_test

import (
	"fmt"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

func ExampleNewIndex() {
	x, _ := adapter.NewIndex([]graph.Node{city{7, "Quito"}, city{-2, "Lima"}})
	quito, _ := x.Vertex(7)
	lima, _ := x.Vertex(-2)

	b := pclist.NewBuilder(x.Len())
	b.Add(quito, lima)
	l, _ := b.Build()

	g, _ := x.Directed(l)
	fmt.Println(g.Edge(7, -2))
	_, err := x.Undirected(l)
	fmt.Println(err)
	// Output:
	// {{7 Quito} {-2 Lima}}
	// adapter: graph is not symmetric: it has the arc from 7 to -2 but not its reverse
}

func TestIndexRefusesRepeatedIDsAndListsOfAnotherOrder(t *testing.T) {
	x, l := wrapped(t, family.Path(2)).Index(), (*pclist.List)(family.Path(3))
	_, repeated := adapter.NewIndex([]graph.Node{city{7, "Quito"}, city{7, "Lima"}})
	_, directed := x.Directed(l)
	_, undirected := x.Undirected(l)
	for err, want := range map[error]string{repeated: "ID 7 is repeated", directed: "3 vertices for 2 nodes", undirected: "3 vertices for 2 nodes"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestUnwrapSeesEditsThroughGonumsWrappers(t *testing.T) {
	g := adapter.WrapDirected((*pclist.List)(family.GaleBerlekamp(40, 80, 1)))
	for i, outer := range []graph.Graph{
		graph.Complement{Graph: g}, &graph.Complement{Graph: g}, graph.Undirect{G: g}, &graph.Undirect{G: g},
		graph.Complement{Graph: graph.Undirect{G: g}},
	} {
		g.SetEdge(edge(int64(-1-i), 20))
		g.RemoveNode(int64(i))
		l, x, ok := adapter.Unwrap(outer)
		if !ok {
			t.Fatalf("%T is not recognised", outer)
		}
		if got, err := x.Directed(l); err != nil || !topo.Equal(got, outer) {
			t.Errorf("%T unwraps to another graph, with the error %v", outer, err)
		}
	}
}
