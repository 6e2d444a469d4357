package algorithms_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

func ExampleModularize() {
	g := adapter.NewUndirected() // two triangles, and an edge between them
	for _, e := range [][2]simple.Node{{0, 1}, {1, 2}, {2, 0}, {2, 3}, {3, 4}, {4, 5}, {5, 3}} {
		g.SetEdge(simple.Edge{F: e[0], T: e[1]})
	}
	communities := algorithms.Modularize(g, 1, rand.NewPCG(1, 0)).Communities()
	fmt.Printf("%v %.3f\n", communities, algorithms.Q(g, communities, 1))
	// Output: [[0 1 2] [3 4 5]] 0.357
}

// plantedCliques returns cliques on the vertices of each remainder modulo count,
// which are templates, with random edges flipped.
func plantedCliques(t *testing.T, n, count int) *pc.List {
	cliques, class := make([]bitset.Set, count), make([]uint8, n)
	for c := range cliques {
		cliques[c] = bitset.New(n)
	}
	for v := range n {
		cliques[v%count].Add(v)
		class[v] = uint8(v % count)
	}
	l, err := family.Sparse(n, n, 1).Retemplate(cliques, class)
	if err != nil {
		t.Fatal(err)
	}
	return l
}

// The entries say nothing of the cliques, so only the templates can lead to them.
func TestModularizeFindsCliquesThatAreNeverListed(t *testing.T) {
	for _, c := range []struct{ n, count int }{{100_000, 2}, {20_000, 256}} {
		if testing.Short() {
			c.n, c.count = c.n/20, min(c.count, 20)
		}
		g := undirectedOver(t, plantedCliques(t, c.n, c.count))
		var communities [][]graph.Node
		bytes := bytesAllocatedBy(func() { communities = algorithms.Modularize(g, 1, rand.NewPCG(1, 0)).Communities() })
		if len(communities) != c.count || !testing.Short() && bytes > 10_000*int64(c.n) {
			t.Fatalf("%d cliques gave %d communities, in %d bytes", c.count, len(communities), bytes)
		}
		for i, members := range communities {
			if slices.ContainsFunc(members, func(v graph.Node) bool { return int(v.ID())%c.count != i }) {
				t.Errorf("community %d of %d mixes cliques", i, c.count)
			}
		}
	}
}

func TestModularizeUsesDirectionsThatAreNeverListed(t *testing.T) {
	const layers, width = 12, 3000
	g := adapter.WrapDirected((*pclist.List)(family.Layers(layers, width)))
	top := algorithms.Modularize(g, 1, rand.NewPCG(1, 0))

	// Three runs of four layers keep 9 of the 11 bundles, and expect (4·3+4·4+3·4)/11.
	const want = (9 - 40.0/11) / 11
	got := algorithms.Q(g, top.Communities(), 1)
	if reduced := community.Q(top, nil, 1); got < want-0.01 || !(math.Abs(got-reduced) < 1e-12) {
		t.Errorf("got the modularity %v, and %v from the top level, want %v", got, reduced, want)
	}
}

func TestQOfVastGraphsAgreesWithRowSums(t *testing.T) {
	forVastGraphs(t, func(t *testing.T, g vastGraph) {
		var third []graph.Node
		member, inside := make([]int64, vastOrder), make([]int64, vastOrder)
		for v := 0; v < vastOrder; v += 3 {
			third, member[v] = append(third, simple.Node(v)), 1
		}
		pc.Sums(g.list, inside, member)
		var within, out, in float64
		for v, degree := range g.list.InDegrees() {
			within += float64(member[v] * inside[v])
			out, in = out+float64(member[v])*float64(g.list.Degree(v)), in+float64(member[v])*float64(degree)
		}
		m := float64(g.list.Size())
		want := (within - 0.5*out*in/m) / m
		if got := algorithms.Q(adapter.WrapDirected((*pclist.List)(g.list)), [][]graph.Node{third}, 0.5); !(math.Abs(got-want) < 1e-12) {
			t.Errorf("got %v, want %v", got, want)
		}
	})
}

// Merged rows of this graph would take some 50 times its list.
func TestModularizeOfAHalfDenseGraphTakesLittleMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("large graph")
	}
	g := undirectedOver(t, family.Density(3000, 0.5, 1))
	live := liveHeap()
	ctx := &heapWatch{Context: t.Context()}
	if _, err := (algorithms.Options{Workers: 1}).Modularize(ctx, g, 1, rand.NewPCG(1, 0)); err != nil {
		t.Fatal(err)
	}
	if taken := ctx.peak - live; taken > 10<<20 || ctx.looks < 1000 {
		t.Errorf("it held %d bytes, over %d looks at the context", taken, ctx.looks)
	}
}

// heapWatch is a context that measures the live heap at some of the looks at it.
type heapWatch struct {
	context.Context
	looks int
	peak  int64
}

func (w *heapWatch) Err() error {
	if w.looks%256 == 0 {
		w.peak = max(w.peak, liveHeap())
	}
	w.looks++
	return nil
}

func liveHeap() int64 {
	var stats runtime.MemStats
	runtime.GC()
	runtime.ReadMemStats(&stats)
	return int64(stats.HeapAlloc)
}

// The group of everyone makes 5·10⁹ edges.
func TestAVastProjectionIsScoredAndDividedByItsMemberships(t *testing.T) {
	n, planted := 100_000, 10
	if testing.Short() {
		n /= 100
	}
	groups := family.PlantedGroups(n, 4*n, planted, 1)
	everyone, communities := make([]int, n), make([][]int, planted)
	for v := range n {
		everyone[v], communities[v%planted] = v, append(communities[v%planted], v)
	}
	g, err := adapter.NewProjection(n, append(append(groups, everyone), communities...))
	if err != nil {
		t.Fatal(err)
	}
	top := algorithms.Modularize(g, 1, rand.NewPCG(1, 0))
	for i, members := range top.Communities() {
		if len(members) != n/planted || slices.ContainsFunc(members, func(v graph.Node) bool { return int(v.ID())%planted != i }) {
			t.Fatalf("community %d, of %d nodes, was not planted", i, len(members))
		}
	}
	if got, want := community.Q(top, nil, 1), algorithms.Q(g, top.Communities(), 1); !(math.Abs(got-want) < 1e-12) {
		t.Errorf("the top level has the modularity %v, want %v", got, want)
	}

	strengths, ranks := algorithms.Strength(g), algorithms.PageRankUndirected(g, 0.85, 1e-13)
	scores, err := algorithms.Eigenvector(g, 1e-12)
	if err != nil {
		t.Fatal(err)
	}
	var values []float64
	for u := range int64(2) {
		var strength, rank, score float64
		for v := range int64(n) {
			w, _ := g.Weight(u, v)
			strength, rank, score = strength+w, rank+w*ranks[v]/strengths[v], score+w*scores[v]
		}
		if rank = 0.85*rank + 0.15/float64(n); strength != strengths[u] || !(math.Abs(rank/ranks[u]-1) < 1e-9) {
			t.Errorf("node %d has the strength %v and the rank %v, want %v and %v", u, strengths[u], ranks[u], strength, rank)
		}
		values = append(values, score/scores[u])
	}
	if !(math.Abs(values[0]/values[1]-1) < 1e-9) {
		t.Errorf("two nodes have the eigenvalues %v", values)
	}
}

func TestModularizeFindsCommunitiesPlantedInGroups(t *testing.T) {
	if testing.Short() {
		t.Skip("large graph")
	}
	const n, planted = 8000, 20
	g, err := adapter.NewProjection(n, family.PlantedGroups(n, 10*n, planted, 1))
	if err != nil {
		t.Fatal(err)
	}
	found := 0
	for _, members := range algorithms.Modularize(g, 1, rand.NewPCG(1, 0)).Communities() {
		var origins [planted]int
		for _, v := range members {
			origins[v.ID()%planted]++
		}
		if most := slices.Max(origins[:]); most > n/planted*95/100 && most > len(members)*95/100 {
			found++
		}
	}
	if found != planted {
		t.Errorf("found %d of %d communities", found, planted)
	}
}

func TestQCountsLoopsAsGonumDoes(t *testing.T) {
	plain, directed := multi.NewUndirectedGraph(), multi.NewWeightedDirectedGraph()
	for i, e := range [][2]multi.Node{{0, 1}, {0, 1}, {1, 2}, {2, 2}, {2, 3}, {3, 3}, {3, 0}} {
		plain.SetLine(plain.NewLine(e[0], e[1]))
		directed.SetWeightedLine(directed.NewWeightedLine(e[0], e[1], float64(1+i)))
	}
	for _, g := range []graph.Graph{plain, directed} {
		for _, communities := range [][][]graph.Node{nil, {{multi.Node(0), multi.Node(1), multi.Node(9)}, {multi.Node(2), multi.Node(3)}}} {
			if got, want := algorithms.Q(g, communities, 1), community.Q(g, communities, 1); !(math.Abs(got-want) < 1e-14) {
				t.Errorf("%T in %v: got %v, want %v", g, communities, got, want)
			}
		}
	}
}

func TestOddWeightsGetGonumsModularityOrAnError(t *testing.T) {
	for _, c := range []struct {
		self, weight, resolution float64
		want                     string
	}{
		{0, -2, 1, "the weight -2 from node 4 to node 7 is negative"},
		{0, math.NaN(), 1, "the weight NaN from node 4 to node 7 is not finite"},
		{0, math.Inf(1), 1, "the weight +Inf from node 4 to node 7 is not finite"},
		{0, math.MaxFloat64, 1, "the sum of the weights is not finite"},
		{0, 1, math.NaN(), "resolution NaN is not finite"},
		{0, 0, 1, ""},
		{0, 1e-300, 1, ""},
		{0, 1, math.MaxFloat64, ""},
		{0, 1, -1, ""},
		{0.5, 1, 1, ""},
		{-1, 1, 1, ""},
		{math.Inf(1), 1, 1, ""},
	} {
		g := simple.NewWeightedUndirectedGraph(c.self, 0)
		g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(4), T: simple.Node(7), W: c.weight})
		r, err := algorithms.Options{}.Modularize(t.Context(), g, c.resolution, nil)
		if (r == nil) != (err != nil) || (err != nil) != (c.want != "") || !strings.Contains(fmt.Sprint(err), c.want) {
			t.Errorf("%v: got %v, %v", c, r, err)
		}
		outcome := func(q func(graph.Graph, [][]graph.Node, float64) float64) (result string) {
			defer func() { _ = recover() }()
			return fmt.Sprintf("%.9g", q(g, nil, 1))
		}
		if got, want := outcome(algorithms.Q), outcome(community.Q); got != want && c.weight != 1e-300 { // gonum underflows
			t.Errorf("%v: Q is %q, want %q", c, got, want)
		}
	}
}

func TestANegativeWeightIsNamedByItsError(t *testing.T) {
	g := simple.NewWeightedUndirectedGraph(0, 0)
	g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(4), T: simple.Node(7), W: -2})
	_, ofModularize := algorithms.Options{}.Modularize(t.Context(), g, 1, nil)
	_, ofEigenvector := algorithms.Eigenvector(g, 1e-9)
	for _, err := range []error{ofModularize, ofEigenvector} {
		var got algorithms.NegativeWeightError
		if !errors.As(err, &got) || got != (algorithms.NegativeWeightError{From: 4, To: 7, Weight: -2}) {
			t.Errorf("%v wraps %+v", err, got)
		}
	}
}

// halfWeighted has a Weight method, but is not a graph.Weighted.
type halfWeighted struct{ graph.Directed }

func (halfWeighted) Weight(uid, vid int64) (float64, bool) { return float64(1 + vid), uid != vid }

func TestScoresIgnoreALoneWeightMethodAsGonumDoes(t *testing.T) {
	g := halfWeighted{adapter.WrapDirected((*pclist.List)(family.SparseDirected(20, 60, 1)))}
	near := cmpopts.EquateApprox(0, 1e-10)
	if diff := cmp.Diff(network.PageRank(g, 0.85, 1e-12), algorithms.PageRank(g, 0.85, 1e-12), near); diff != "" {
		t.Errorf("PageRank (-gonum +ours):\n%s", diff)
	}
	if got, want := algorithms.Q(g, nil, 1), community.Q(g, nil, 1); !cmp.Equal(got, want, near) {
		t.Errorf("Q is %v, want %v", got, want)
	}
}

// Only the exceptions tell the pairs apart, among some 5·10⁹ edges of the usual weight.
func TestVastWeightedGraphIsRankedAndDividedByItsExceptions(t *testing.T) {
	n := 100_000
	if testing.Short() {
		n /= 20
	}
	complete := (*pclist.List)(family.Sparse(n, 0, 1).Complement())
	undirected, directed := undirectedOver(t, (*pc.List)(complete)).Weighted(0.3), adapter.WrapDirected(complete).Weighted(0.3)
	usual := 0.3 * float64(n-2) // at each node, and so half of its weight
	for v := 0; v < n; v += 2 {
		undirected.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(v), T: simple.Node(v + 1), W: usual})
		for _, u := range []int{max(v, 1), v + 1} {
			directed.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(u), T: simple.Node(0), W: usual})
		}
	}
	pairs := algorithms.Modularize(undirected, 1, rand.NewPCG(1, 0)).Communities()
	if q, want := algorithms.Q(undirected, pairs, 1), 0.5-2/float64(n); len(pairs) != n/2 || !(math.Abs(q-want) < 1e-9) {
		t.Errorf("got %d communities with the modularity %v, want pairs and %v", len(pairs), q, want)
	}
	// Every other node gives half of its rank to node 0.
	if got, want := algorithms.PageRank(directed, 0.85, 1e-12)[0], (0.15/float64(n)+0.425)/1.425; !(math.Abs(got-want) < 1e-9) {
		t.Errorf("node 0 has the rank %v, want %v", got, want)
	}
}

func TestIterationsReportProgressAndStop(t *testing.T) {
	g := adapter.WrapDirected((*pclist.List)(family.SparseDirected(300, 900, 1)))
	for name, run := range map[string]func(context.Context, algorithms.Options) (answered bool, err error){
		"Modularize": func(ctx context.Context, o algorithms.Options) (bool, error) {
			reduced, err := o.Modularize(ctx, g, 1, nil)
			return reduced != nil, err
		},
		"HITS": func(ctx context.Context, o algorithms.Options) (bool, error) {
			scores, err := o.HITS(ctx, g, 1e-12)
			return scores != nil, err
		},
		"Eigenvector": func(ctx context.Context, o algorithms.Options) (bool, error) {
			scores, err := o.Eigenvector(ctx, g, 1e-12)
			return scores != nil, err
		},
	} {
		t.Run(name, func(t *testing.T) {
			var reports []int
			var total int
			answered, err := run(t.Context(), algorithms.Options{Progress: func(done, of int) { reports, total = append(reports, done), of }})
			if err != nil || !answered || !slices.IsSorted(reports) || len(slices.Compact(slices.Clone(reports))) < 4 || reports[len(reports)-1] != total {
				t.Errorf("got %v, and progress %v of %d", err, reports, total)
			}

			ctx, cancel := context.WithCancel(t.Context())
			calls := 0
			answered, err = run(ctx, algorithms.Options{Workers: 1, Progress: func(int, int) { calls++; cancel() }})
			if !errors.Is(err, context.Canceled) || answered || calls > 1 {
				t.Errorf("once cancelled, got %v after %d reports", err, calls)
			}
		})
	}
}

func BenchmarkModularize(b *testing.B) {
	benchmarkByDensity(b, 20_000, func(g *adapter.Undirected) { algorithms.Modularize(g, 1, rand.NewPCG(1, 0)) })
}
