package property_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/weights"
)

var oddWeights = []float64{0, math.Copysign(0, -1), -1, math.NaN(), math.Inf(1), math.Inf(-1)}

// toll is an edge type of a caller's own, whose weight can change in place.
type toll struct {
	from, to graph.Node
	price    *float64
}

func (e toll) From() graph.Node         { return e.from }
func (e toll) To() graph.Node           { return e.to }
func (e toll) ReversedEdge() graph.Edge { return toll{e.to, e.from, e.price} }
func (e toll) Weight() float64          { return *e.price }

// editWeighted makes the same few edits to both graphs, and folds now and then.
func editWeighted(t *rapid.T, g, twin arbitrary.WeightedGraph, special ...float64) {
	_, next := arbitrary.Weights(t, special...)
	nodes := append(graph.NodesOf(g.Nodes()), simple.Node(-3), simple.Node(2), simple.Node(1000))
	nodes = nodes[max(0, len(nodes)-rapid.SampledFrom([]int{5, 1000}).Draw(t, "nodes to edit")):]
	price := new(float64)
	for range rapid.IntRange(0, 25).Draw(t, "edits") {
		u, v := rapid.SampledFrom(nodes).Draw(t, "u"), rapid.SampledFrom(nodes).Draw(t, "v")
		kind, w := rapid.IntRange(0, 8).Draw(t, "edit"), next()
		for _, g := range []arbitrary.WeightedGraph{g, twin} {
			switch {
			case kind == 0:
				adapter.Unwrap(g)
			case kind == 1:
				g.RemoveNode(u.ID())
			case kind <= 3 || u.ID() == v.ID():
				g.RemoveEdge(u.ID(), v.ID())
			case kind == 4:
				*price = w
				g.SetWeightedEdge(toll{u, v, price})
			default:
				g.SetWeightedEdge(g.NewWeightedEdge(u, v, w))
			}
		}
	}
}

func sameWeights(t *rapid.T, what string, want, got graph.Weighted) {
	if !topo.Equal(want, got) {
		t.Fatalf("%s has other nodes or edges", what)
	}
	nodes := graph.NodesOf(want.Nodes())
	for _, u := range nodes {
		for _, v := range nodes {
			a, aOK := want.Weight(u.ID(), v.ID())
			if b, bOK := got.Weight(u.ID(), v.ID()); !weights.Same(a, b) || aOK != bOK {
				t.Fatalf("%s: Weight(%d, %d) is %v, %t, want %v, %t", what, u.ID(), v.ID(), b, bOK, a, aOK)
			}
		}
	}
}

func TestWeightedAdaptersFollowGonumsThroughEdits(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.AnyWeighted(t, 24, oddWeights...)
		for range 2 {
			editWeighted(t, g, twin, oddWeights...)
			sameWeights(t, "the edited graph", twin, g)
		}
		if err := conformance.CheckGraph(g); err != nil {
			t.Fatal(err)
		}
		sameWeights(t, "the folded graph", twin, g)

		counts, size := map[uint64]int64{}, int64(0)
		for _, u := range graph.NodesOf(twin.Nodes()) {
			for _, v := range graph.NodesOf(twin.From(u.ID())) {
				counts[math.Float64bits(twin.WeightedEdge(u.ID(), v.ID()).Weight())]++
				size++
			}
		}
		usual, exceptions := g.(interface{ UsualWeight() (float64, int64) }).UsualWeight()
		for bits, count := range counts {
			if 2*count > size && bits != math.Float64bits(usual) || exceptions != size-counts[math.Float64bits(usual)] {
				t.Fatalf("the usual weight is %v, with %d exceptions, where the counts are %x", usual, exceptions, counts)
			}
		}
	})
}

func TestCopiesAndSubgraphsKeepWeights(t *testing.T) {
	inf := math.Inf(1)
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.WeightedDirected(t, 70, oddWeights...)
		editWeighted(t, g, twin, oddWeights...)
		undirected := simple.NewWeightedUndirectedGraph(0, inf)
		for _, u := range graph.NodesOf(twin.Nodes()) {
			undirected.AddNode(u)
		}
		for _, e := range graph.WeightedEdgesOf(twin.WeightedEdges()) {
			if u, v := e.From().ID(), e.To().ID(); u < v || !twin.HasEdgeFromTo(v, u) {
				undirected.SetWeightedEdge(e)
			}
		}
		source := rapid.SampledFrom([]graph.Graph{g, twin}).Draw(t, "source")
		sameWeights(t, "the copy", twin, adapter.FromWeightedDirected(source, 0, inf, adapter.WithClasses()))
		both := adapter.FromWeightedUndirected(source, 0, inf)
		sameWeights(t, "the undirected copy", undirected, both)
		sameWeights(t, "a copy of gonum's", undirected, adapter.FromWeightedUndirected(undirected, 0, inf))

		var kept []graph.Node
		for _, u := range graph.NodesOf(g.Nodes()) {
			if rapid.Bool().Draw(t, "keep") {
				kept = append(kept, u)
			} else {
				twin.RemoveNode(u.ID())
				undirected.RemoveNode(u.ID())
			}
		}
		sameWeights(t, "the subgraph", twin, g.Subgraph(kept))
		sameWeights(t, "the undirected subgraph", undirected, both.Subgraph(kept))
	})
}
