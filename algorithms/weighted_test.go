package algorithms_test

import (
	"context"
	"errors"
	"maps"
	"math"
	"math/rand/v2"
	"runtime"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func weighing(u, v int, w float64) simple.WeightedEdge {
	return simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: w}
}

// The light edges are a cycle but for one, so every answer has a closed form.
func TestAMillionNodesAndExceptionsAreSearchedAndSpanned(t *testing.T) {
	n := hugeOrder(t)
	const usual, stride = 1000, 7919 // which is prime to n
	var before, after runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&before)
	g := undirectedOver(t, pc.Complete(n)).Weighted(usual)
	at := func(i int) int { return int(int64(i) * stride % int64(n)) }
	for i := range n - 1 {
		g.SetWeightedEdge(weighing(at(i), at(i+1), 1))
	}
	g.SetWeightedEdge(weighing(at(n-1), 0, 3*usual))
	if w, exceptions := g.UsualWeight(); w != usual || exceptions != 2*int64(n) {
		t.Fatalf("the usual weight is %v, with %d exceptions", w, exceptions)
	}
	runtime.GC()
	runtime.ReadMemStats(&after)

	// What the graph holds and all that a call allocates, freed or not, bound the peak.
	for name, right := range map[string]func() bool{
		"DijkstraFrom": func() bool {
			p := algorithms.DijkstraFrom(simple.Node(0), g)
			return p.WeightTo(int64(at(700))) == 700 && p.WeightTo(int64(at(n/2))) == usual && p.WeightTo(int64(at(n-1))) == usual+1
		},
		"Prim":    func() bool { return algorithms.Prim(adapter.NewWeightedUndirected(0, 0), g) == float64(n-1) },
		"Kruskal": func() bool { return algorithms.Kruskal(adapter.NewWeightedUndirected(0, 0), g) == float64(n-1) },
	} {
		bytes := int64(after.HeapAlloc-before.HeapAlloc) + bytesAllocatedBy(func() {
			if !right() {
				t.Errorf("%s is wrong", name)
			}
		})
		if bytes > 400e6 {
			t.Errorf("%s takes %d bytes", name, bytes)
		}
	}
}

func TestWeightsOnVastGraphsScaleTheDistances(t *testing.T) {
	forVastGraphs(t, func(t *testing.T, vast vastGraph) {
		g := undirectedOver(t, vast.symmetric)
		scaled, from := g.Weighted(3), simple.Node(vastOrder-1)
		edges, weights := algorithms.ShortestPaths(scaled, from), algorithms.DijkstraFrom(from, scaled)
		for id := range int64(vastOrder) {
			if d, ok := edges.Distance(id); ok != (weights.WeightTo(id) == 3*float64(d)) {
				t.Fatalf("node %d is %d edges away, but at the weight %v", id, d, weights.WeightTo(id))
			}
		}
		want := 3 * float64(vastOrder-len(algorithms.ConnectedComponents(g)))
		if got := algorithms.Kruskal(adapter.NewWeightedUndirected(0, 0), scaled); got != want {
			t.Errorf("the forest weighs %v, want %v", got, want)
		}
	})
}

// A fold, or a distance for every node, would allocate 800 kB or more a step.
func TestASmallSearchByWeightCostsWhatItTouches(t *testing.T) {
	const n, steps = 100_000, 500
	g := digraphOf(family.Sparse(n, 0, 1)).Weighted(1)
	g.Node(0) // makes the node values
	bytes := bytesAllocatedBy(func() {
		for v := range steps {
			g.SetWeightedEdge(weighing(v, v+1, float64(v)))
			if _, w := algorithms.DijkstraFromTo(simple.Node(v), simple.Node(v+1), g); w != float64(v) {
				t.Fatalf("the arc from %d weighs %v", v, w)
			}
		}
	})
	if bytes/steps > 8000 {
		t.Errorf("%d bytes allocated a step", bytes/steps)
	}
}

func TestASpanningTreeKeepsEdgeValuesAndWhatDstHad(t *testing.T) {
	type road struct{ simple.WeightedEdge }
	g := adapter.NewWeightedUndirected(0, 0)
	g.SetWeightedEdge(weighing(0, 1, 2))
	used := adapter.NewWeightedUndirected(0, 0)
	used.SetWeightedEdge(weighing(7, 8, 1))
	if algorithms.Kruskal(used, g); used.Edges().Len() != 2 {
		t.Errorf("dst has %d edges, want 2", used.Edges().Len())
	}
	g.SetWeightedEdge(road{weighing(0, 1, 2)})
	var fresh adapter.WeightedUndirected
	if algorithms.Kruskal(&fresh, g); fresh.Edge(0, 1) != (road{weighing(0, 1, 2)}) {
		t.Errorf("the edge is %#v", fresh.Edge(0, 1))
	}
}

func TestANegativeWeightIsGonumsPanicOrAnErrorThatNamesIt(t *testing.T) {
	g := adapter.NewWeightedDirected(0, 0)
	g.SetWeightedEdge(weighing(4, 5, 1))
	g.SetWeightedEdge(weighing(5, 6, -2))
	want := algorithms.NegativeWeightError{From: 5, To: 6, Weight: -2}
	_, pathsErr := algorithms.Options{}.DijkstraAllPaths(t.Context(), g)
	_, closenessErr := algorithms.Options{}.ClosenessWeighted(t.Context(), g)
	_, betweennessErr := algorithms.Options{}.BetweennessWeighted(t.Context(), g)
	for _, err := range []error{pathsErr, closenessErr, betweennessErr} {
		if !errors.Is(err, want) || !strings.Contains(err.Error(), "from 5 to 6") {
			t.Errorf("the error is %v, want %v", err, want)
		}
	}
	defer func() {
		if got := recover(); got != "dijkstra: negative edge weight" {
			t.Errorf("the panic is %v", got)
		}
	}()
	algorithms.FarnessWeighted(g)
}

func TestWeightedRunsKeepToTheirOptions(t *testing.T) {
	g, rng := undirectedOver(t, family.Sparse(150, 300, 1).Complement()).Weighted(1), rand.New(rand.NewPCG(1, 1))
	for u := range 149 {
		g.SetWeightedEdge(weighing(u, u+1+rng.IntN(149-u), 0.1*float64(rng.IntN(20))))
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	for _, method := range []func(algorithms.Options, context.Context, graph.Graph) (map[int64]float64, error){
		algorithms.Options.HarmonicWeighted, algorithms.Options.BetweennessWeighted,
	} {
		left := -1
		one, err := method(algorithms.Options{Workers: 1, Progress: func(done, total int) { left = total - done }}, t.Context(), g)
		if many, _ := method(algorithms.Options{Workers: 5}, t.Context(), g); err != nil || left != 0 || len(one) == 0 || !maps.Equal(one, many) {
			t.Errorf("the error is %v, %d units are left, or the workers change the result", err, left)
		}
		if scores, err := method(algorithms.Options{}, cancelled, g); scores != nil || !errors.Is(err, context.Canceled) {
			t.Errorf("a cancelled run gives the error %v", err)
		}
	}
	p, err := algorithms.Options{MaxResultBytes: 8*150*150 - 1}.DijkstraAllPaths(t.Context(), g)
	if nodes, w, unique := p.Between(3, 3); !errors.Is(err, algorithms.ErrResultTooLarge) || len(nodes) != 1 || w != 0 || !unique || !math.IsInf(p.Weight(3, 4), 1) {
		t.Errorf("the error is %v, and the empty result has the path %v", err, nodes)
	}
}

// Layers of two nodes double the paths at each step. A lone edge of another weight
// keeps the graph from counting as unweighted.
func TestBetweennessWeightedCountsPathsPastTheRangeOfAFloat(t *testing.T) {
	ladder := func(layers int) graph.Graph {
		g := adapter.NewWeightedDirected(0, 0)
		for u := range 2*layers - 2 {
			g.SetWeightedEdge(weighing(u, u&^1+2, 2))
			g.SetWeightedEdge(weighing(u, u&^1+3, 2))
		}
		g.SetWeightedEdge(weighing(-2, -1, 5))
		return g
	}
	if _, err := (algorithms.Options{}).BetweennessWeighted(t.Context(), ladder(1900)); err == nil || !strings.Contains(err.Error(), "2^1800") {
		t.Errorf("the error is %v", err)
	}
	if testing.Short() {
		return
	}
	const layers, middle = 1100, 400
	if got, want := algorithms.BetweennessWeighted(ladder(layers))[2*middle], 2.0*middle*(layers-1-middle); got != want {
		t.Errorf("the centrality is %v, want %v", got, want)
	}
}

func TestBetweennessWeightedListsZeroPathsOnlyWithinCycles(t *testing.T) {
	const n = 60
	acyclic := adapter.NewWeightedDirected(0, 0)
	for u := range n {
		for v := u + 1; v < n; v++ {
			acyclic.SetWeightedEdge(weighing(u, v, 0))
		}
	}
	// Every subset of the nodes between two is a path, so half of them hold a given one.
	if got, want := algorithms.BetweennessWeighted(acyclic)[20], 20*39/2.0; got != want {
		t.Errorf("the centrality is %v, want %v", got, want)
	}
	for _, order := range []int{12, 1100} {
		clique := undirectedOver(t, pc.Complete(order)).Weighted(0)
		if _, err := (algorithms.Options{Workers: 1}).BetweennessWeighted(t.Context(), clique); err == nil || !strings.Contains(err.Error(), "zero weight") {
			t.Errorf("the error is %v", err)
		}
	}
}
