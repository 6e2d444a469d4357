package algorithms_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/simd"
	"github.com/switchgraph/switchgraph/internal/testkit/ctxtest"
)

func withArcs(arcs ...simple.WeightedEdge) *adapter.WeightedDirected {
	g := adapter.NewWeightedDirected(0, math.Inf(1))
	for _, a := range arcs {
		g.SetWeightedEdge(a)
	}
	return g
}

// denseDistinct returns a digraph with half of all arcs, and weights in hundredths.
func denseDistinct(t *testing.T, n int) graph.Graph {
	rng, m := rand.New(rand.NewPCG(1, 1)), mat.NewDense(n, n, nil)
	m.Apply(func(int, int, float64) float64 { return float64(rng.IntN(2)*rng.IntN(100)) / 100 }, m)
	g, err := adapter.WeightedDirectedFromMatrix(m, 0, 0)
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// allPairsCalls gives some numbers from each method that may use a table.
func allPairsCalls(g graph.Graph) map[string]func(context.Context, algorithms.Options) ([]float64, error) {
	some := func(scores map[int64]float64, err error) ([]float64, error) {
		return []float64{scores[0], scores[7], scores[99]}, err
	}
	return map[string]func(context.Context, algorithms.Options) ([]float64, error){
		"harmonic": func(ctx context.Context, o algorithms.Options) ([]float64, error) {
			return some(o.HarmonicWeighted(ctx, g))
		},
		"sampled farness": func(ctx context.Context, o algorithms.Options) ([]float64, error) {
			o.Sample = g.Nodes().Len() - 9
			return some(o.FarnessWeighted(ctx, g))
		},
		"betweenness": func(ctx context.Context, o algorithms.Options) ([]float64, error) {
			return some(o.BetweennessWeighted(ctx, g))
		},
		"sampled betweenness": func(ctx context.Context, o algorithms.Options) ([]float64, error) {
			o.Sample = g.Nodes().Len() - 9
			return some(o.BetweennessWeighted(ctx, g))
		},
		"diameter": func(ctx context.Context, o algorithms.Options) ([]float64, error) {
			diameter, _, err := o.DiameterWeighted(ctx, g)
			return []float64{diameter}, err
		},
	}
}

func TestATableIsUsedWhereItFitsAndChangesNoAnswer(t *testing.T) {
	if simd.Level == simd.Go {
		t.Skip("without vector instructions, searches are as fast")
	}
	const n, table = 280, 8 * 280 * 280
	g := denseDistinct(t, n)
	algorithms.HarmonicWeighted(g) // makes the transpose
	for name, call := range allPairsCalls(g) {
		var searched, tabled []float64
		var reports []int
		left := -1
		without := bytesAllocatedBy(func() { searched, _ = call(t.Context(), algorithms.Options{Workers: 1, MaxResultBytes: table - 1}) })
		with := bytesAllocatedBy(func() { tabled, _ = call(t.Context(), algorithms.Options{Workers: 1, MaxResultBytes: table}) })
		if without > table/2 || with < table {
			t.Errorf("%s takes %d bytes with a table and %d without", name, with, without)
		}
		if diff := cmp.Diff(searched, tabled, cmpopts.EquateApprox(1e-13, 0)); diff != "" || tabled[0] == 0 {
			t.Errorf("%s is %v: %s", name, tabled, diff)
		}
		many, err := call(t.Context(), algorithms.Options{Workers: 5, Progress: func(done, total int) { reports, left = append(reports, done), total-done }})
		if err != nil || !slices.Equal(many, tabled) || !slices.IsSorted(reports) || left != 0 {
			t.Errorf("on five workers %s is %v, with the error %v and the progress %v", name, many, err, reports)
		}
	}

	all := algorithms.DijkstraAllPaths(g)
	for u := range simple.Node(n) {
		for v, from := int64(0), algorithms.DijkstraFrom(u, g); v < n; v++ {
			if all.Weight(u.ID(), v) != from.WeightTo(v) {
				t.Fatalf("from %d to %d the weight is %v, want %v", u, v, all.Weight(u.ID(), v), from.WeightTo(v))
			}
		}
	}
}

func TestAllPairsCanBeCancelledThroughout(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	g := denseDistinct(t, 170)
	calls := allPairsCalls(g)
	calls["FloydWarshall"] = func(ctx context.Context, o algorithms.Options) ([]float64, error) {
		paths, _, err := o.FloydWarshall(ctx, g)
		return []float64{paths.Weight(0, 7)}, err
	}
	for name, call := range calls {
		for end := 1; ; end += 1 + end/2 {
			ctx := &ctxtest.Counting{Context: t.Context(), EndAt: end, With: context.Canceled}
			_, err := call(ctx, algorithms.Options{Workers: 1})
			if ctx.Looks < end {
				break
			}
			if !errors.Is(err, context.Canceled) {
				t.Errorf("%s, cancelled at step %d, gives the error %v", name, end, err)
			}
		}
	}
}

func TestFewExceptionsTakeNoTable(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	const n = 2000
	g := undirectedOver(t, pc.Complete(n)).Weighted(3)
	g.SetWeightedEdge(weighing(0, 1, 7))
	bytes := bytesAllocatedBy(func() {
		if diameter, connected, _ := (algorithms.Options{Workers: 2}).DiameterWeighted(t.Context(), g); diameter != 6 || !connected {
			t.Errorf("the diameter is %v, and connected is %t", diameter, connected)
		}
	})
	if bytes > n*n {
		t.Errorf("it takes %d bytes", bytes)
	}
}

func TestPathsPastANegativeCycleAreGonums(t *testing.T) {
	for _, test := range []struct {
		g    graph.Graph
		to   int64
		want string
	}{
		{withArcs(weighing(0, 1, 1), weighing(1, 2, -1), weighing(2, 1, -1), weighing(1, 3, 1), weighing(0, 3, 10)), 3, "[1 2 1 3] -Inf"},
		{withArcs(weighing(0, 1, 1), weighing(1, 2, -1), weighing(2, 1, -1), weighing(0, 4, 10)), 4, "[0 4] 10"},
		{adapter.FromWeightedUndirected(withArcs(weighing(0, 1, -1)), 0, 0), 1, "[0 1] -Inf"},
	} {
		got, ok := algorithms.BellmanFordFrom(simple.Node(0), test.g)
		want, _ := path.BellmanFordFrom(simple.Node(0), test.g)
		if ok || fmt.Sprint(got.To(test.to)) != test.want || fmt.Sprint(want.To(test.to)) != test.want {
			t.Errorf("got %t and %s, want %s", ok, fmt.Sprint(got.To(test.to)), test.want)
		}
	}
}

func TestAnEdgeOfMinusInfinityIsNoCycle(t *testing.T) {
	g := withArcs(weighing(0, 1, 1), weighing(1, 2, math.Inf(-1)), weighing(2, 3, 1), weighing(0, 3, 1))
	all, allOK := algorithms.FloydWarshall(g)
	one, oneOK := algorithms.BellmanFordFrom(simple.Node(0), g)
	const want = "true [0 1 2 3] -Inf true; true [0 1 2 3] -Inf"
	if got := fmt.Sprint(allOK, " ", fmt.Sprint(all.Between(0, 3)), "; ", oneOK, " ", fmt.Sprint(one.To(3))); got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestANegativeLoopIsANegativeCycle(t *testing.T) {
	g := multi.NewWeightedDirectedGraph()
	for _, a := range []simple.WeightedEdge{weighing(0, 1, 1), weighing(1, 1, -1), weighing(0, 2, 4)} {
		g.SetWeightedLine(g.NewWeightedLine(a.F, a.T, a.W))
	}
	if p, ok := algorithms.JohnsonAllPaths(g); ok || !math.IsInf(p.Weight(0, 1), -1) || p.Weight(0, 2) != 4 {
		t.Errorf("ok is %t, with the weights %v and %v", ok, p.Weight(0, 1), p.Weight(0, 2))
	}
}

// In a residual network, an arc that is in use has a reverse of the opposite cost.
func TestRoundingMakesNoNegativeCycleOfOppositeArcs(t *testing.T) {
	const n = 60
	g, rng := withArcs(), rand.New(rand.NewPCG(1, 1))
	for u := range n {
		w := rng.NormFloat64() * 1000
		g.SetWeightedEdge(weighing(u, u+1, w))
		g.SetWeightedEdge(weighing(u+1, u, -w))
	}
	p, ok := algorithms.BellmanFordFrom(simple.Node(0), g)
	if nodes, _ := p.To(n); !ok || len(nodes) != n+1 {
		t.Errorf("ok is %t, and the path has %d nodes", ok, len(nodes))
	}
	all, ok := algorithms.JohnsonAllPaths(g)
	if nodes, w, _ := all.Between(0, n); !ok || len(nodes) != n+1 || math.Abs(w-p.WeightTo(n)) > 1e-6 {
		t.Errorf("for all pairs ok is %t, and the path has %d nodes and the weight %v", ok, len(nodes), w)
	}
}

// Each node on a line has a twin at no distance. The table adds up the line in another
// order than a path does, so the twin often seems nearer to the end than the next node.
func TestFloydWarshallFindsAWayOutOfCyclesOfZeroWeight(t *testing.T) {
	const n = 30
	g, rng := withArcs(weighing(-1, -2, -1)), rand.New(rand.NewPCG(1, 1))
	line := rng.Perm(n)
	for i, u := range line[1:] {
		g.SetWeightedEdge(weighing(line[i], u, rng.Float64()))
		g.SetWeightedEdge(weighing(u, n+u, 0))
		g.SetWeightedEdge(weighing(n+u, u, 0))
	}
	p, _ := algorithms.FloydWarshall(g)
	for i, u := range line {
		if nodes, _, _ := p.Between(int64(line[0]), int64(u)); len(nodes) != i+1 {
			t.Errorf("the path to %d is %v", u, nodes)
		}
	}
}

func TestBellmanFordNeitherExpandsAVastGraphNorRescansIt(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	const n, steps = 200_000, 5
	g := digraphOf(pc.Complete(n)).Weighted(10)
	for u := range steps {
		g.SetWeightedEdge(weighing(u, u+1, -1))
	}
	if p, ok := algorithms.BellmanFordFrom(simple.Node(0), g); !ok || p.WeightTo(n-1) != 10-steps {
		t.Errorf("ok is %t, and the weight %v", ok, p.WeightTo(n-1))
	}
	g.SetWeightedEdge(weighing(steps, 0, 1))
	if p, ok := algorithms.BellmanFordFrom(simple.Node(9), g); ok || !math.IsInf(p.WeightTo(n-1), -1) {
		t.Errorf("with a negative cycle ok is %t, and the weight %v", ok, p.WeightTo(n-1))
	}

	// Each of the n rounds has one node.
	b := pc.NewBuilder(n)
	for u := range n - 1 {
		b.Add(u, u+1)
	}
	chain, _ := b.Build()
	if p, ok := algorithms.BellmanFordFrom(simple.Node(0), digraphOf(chain).Weighted(-1)); !ok || p.WeightTo(n-1) != 1-n {
		t.Errorf("on a chain ok is %t, and the weight %v", ok, p.WeightTo(n-1))
	}
}

// BenchmarkFloydWarshall gives each library its own graph of the same 1,000 nodes, with
// half of all arcs.
func BenchmarkFloydWarshall(b *testing.B) {
	const n = 1000
	rng, theirs := rand.New(rand.NewPCG(1, 1)), simple.NewWeightedDirectedGraph(0, math.Inf(1))
	for u := range n {
		for v := range n {
			if u != v && rng.IntN(2) == 0 {
				theirs.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: 1 + rng.Float64()})
			}
		}
	}
	ours := adapter.FromWeightedDirected(theirs, 0, math.Inf(1))
	b.Run("gonum", func(b *testing.B) {
		for b.Loop() {
			path.FloydWarshall(theirs)
		}
	})
	b.Run("switchgraph", func(b *testing.B) {
		for b.Loop() {
			algorithms.FloydWarshall(ours)
		}
	})
}
