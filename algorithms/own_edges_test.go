package algorithms_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
)

// street is an edge of a user's own type, which is lost when it is reversed.
type street struct {
	simple.WeightedEdge
	name string
}

type streetMap interface {
	path.UndirectedWeightLister
	graph.WeightedBuilder
}

// withStreets sets streets of distinct weights, some of them from the greater ID.
func withStreets(g streetMap) streetMap {
	for i, ends := range [][2]simple.Node{{3, 1}, {0, 1}, {2, 0}, {2, 3}, {4, 2}, {1, 4}} {
		g.SetWeightedEdge(street{simple.WeightedEdge{F: ends[0], T: ends[1], W: float64(1 + i)}, fmt.Sprint("street ", i)})
	}
	return g
}

// ledger records the edges that it is given.
type ledger []string

func (*ledger) AddNode(graph.Node)                     {}
func (l *ledger) SetWeightedEdge(e graph.WeightedEdge) { *l = append(*l, fmt.Sprintf("%T %[1]v", e)) }

// negated is how gonum's users get a maximum spanning tree.
type negated struct{ streetMap }

func (g negated) WeightedEdges() graph.WeightedEdges {
	var edges []graph.WeightedEdge
	for _, e := range graph.WeightedEdgesOf(g.streetMap.WeightedEdges()) {
		edges = append(edges, simple.WeightedEdge{F: e.From(), T: e.To(), W: -e.Weight()})
	}
	return iterator.NewOrderedWeightedEdges(edges)
}

// ascending fixes the node at which gonum's Prim starts.
type ascending struct{ streetMap }

func (g ascending) Nodes() graph.Nodes {
	nodes := graph.NodesOf(g.streetMap.Nodes())
	slices.SortFunc(nodes, func(a, b graph.Node) int { return int(a.ID() - b.ID()) })
	return iterator.NewOrderedNodes(nodes)
}

func TestSpanningTreesHandOverTheEdgesThatGonumsDo(t *testing.T) {
	ours := withStreets(adapter.NewWeightedUndirected(0, math.Inf(1)))
	theirs := withStreets(simple.NewWeightedUndirectedGraph(0, math.Inf(1)))
	for name, g := range map[string]streetMap{
		"adapter": ours, "simple": theirs, "negated adapter": negated{ours}, "negated simple": negated{theirs},
	} {
		var got, want ledger
		if ours, theirs := algorithms.Kruskal(&got, g), path.Kruskal(&want, g); ours != theirs {
			t.Errorf("%s: Kruskal's forest weighs %v, want %v", name, ours, theirs)
		}
		algorithms.Prim(&got, g)
		path.Prim(&want, ascending{g})
		if diff := cmp.Diff(want, got); diff != "" {
			t.Errorf("%s: %s", name, diff)
		}
	}
}

// toll is an edge whose cost is filled in after it is set.
type toll struct {
	simple.Edge
	cost  *float64
	asked *int
}

func (e *toll) Weight() float64 {
	*e.asked++
	return *e.cost
}

func TestAnEdgeIsAskedForItsWeightOnlyWhenThatIsNeeded(t *testing.T) {
	const n = 20_000
	g, asked := adapter.NewWeightedDirected(0, math.Inf(1)), 0
	tolls := make([]*toll, n)
	for u := range simple.Node(n) {
		tolls[u] = &toll{Edge: simple.Edge{F: u, T: u + 1}, asked: &asked}
		g.SetWeightedEdge(tolls[u])
	}
	cost := 2.0
	for _, e := range tolls {
		e.cost = &cost
	}
	if usual, exceptions := g.UsualWeight(); usual != cost || exceptions != 0 {
		t.Errorf("the usual weight is %v, with %d exceptions", usual, exceptions)
	}
}

func TestASearchAsksOnlyTheEdgesThatItReaches(t *testing.T) {
	const n, reach = 4000, 300 // far enough for DijkstraFromTo to move on to the list
	g, cost, asked := adapter.NewWeightedDirected(0, math.Inf(1)), 2.0, 0
	for u := range simple.Node(n) {
		g.SetWeightedEdge(&toll{simple.Edge{F: u, T: u + 1}, &cost, &asked})
	}
	g.SetWeightedEdge(weighing(n-2, n, 3))
	if w := algorithms.DijkstraFrom(simple.Node(n-10), g).WeightTo(n); w != 19 || asked != 10 {
		t.Errorf("the weight is %v, and %d edges were asked", w, asked)
	}
	asked, cost = 0, 5
	if _, w := algorithms.DijkstraFromTo(simple.Node(0), simple.Node(reach), g); w != 5*reach || asked > 2*reach {
		t.Errorf("the weight is %v, and %d edges were asked", w, asked)
	}
	cost = -1
	defer func() {
		if got := recover(); got != "dijkstra: negative edge weight" {
			t.Errorf("the panic is %v", got)
		}
	}()
	algorithms.DijkstraFrom(simple.Node(0), g)
}
