package brandes

import (
	"context"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/sample"
	"github.com/switchgraph/switchgraph/internal/simd"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func on(workers int) *parallel.Run { return parallel.Start(context.Background(), workers, 0, nil) }

func gonumCopy(l *pc.List) *simple.DirectedGraph {
	g := simple.NewDirectedGraph()
	for u := range l.Order() {
		for v := range l.Neighbors(u) {
			g.SetEdge(simple.Edge{F: simple.Node(u), T: simple.Node(v)})
		}
	}
	return g
}

func shuffled(n int) []int32 {
	order := pc.Ascending(n)
	rand.New(rand.NewPCG(1, 1)).Shuffle(n, func(i, j int) { order[i], order[j] = order[j], order[i] })
	return order
}

// forced returns a plan that searches the given view, or the entries if that is nil.
func forced(l *pc.List, v *interval.View) *plan {
	p := newPlan(l, on(1), traced, sample.Plan{})
	if p.view = nil; v != nil {
		p.use(v, 20) // the last group of a batch has idle lanes
	}
	return p
}

// holdToGonum checks the entries, and each of the views with each instruction set.
func holdToGonum(t rapid.TB, l *pc.List, views ...*interval.View) {
	g := gonumCopy(l)
	wantVertices, wantArcs := network.Betweenness(g), network.EdgeBetweenness(g)
	check := func(p *plan) {
		arcs := map[[2]int64]float64{}
		err := p.edges(on(2), false, func(u, v int, c float64) { arcs[[2]int64{int64(u), int64(v)}] = c })
		if err != nil || !maps.EqualFunc(arcs, wantArcs, near) {
			t.Fatalf("%v, view %t: the arcs differ from gonum's; error %v", simd.Level, p.view != nil, err)
		}
		if p.view != nil {
			p.list = family.Sparse(l.Order(), 0, 0) // so that only the view can give the answer
		}
		vertices, _ := p.vertices(on(2))
		for v, got := range vertices {
			if want := wantVertices[int64(v)]; !near(got, want) {
				t.Fatalf("%v, view %t: vertex %d has %g, want %g", simd.Level, p.view != nil, v, got, want)
			}
		}
	}
	check(forced(l, nil))
	for _, v := range views {
		for range simd.Each() {
			check(forced(l, v))
		}
	}
}

func TestEveryPathGivesGonumsCentralities(t *testing.T) {
	var onlyPieces, someWords int
	rapid.Check(t, func(t *rapid.T) {
		_, l := arbitrary.Graph(t, 70, rapid.Bool().Draw(t, "directed"))
		v := interval.InOrder(l, on(1), shuffled(l.Order()))
		if _, words := v.Size(); words > 0 {
			someWords++
		} else if l.Size() > 0 {
			onlyPieces++
		}
		holdToGonum(t, l, v)
	})
	if onlyPieces == 0 || someWords == 0 {
		t.Errorf("%d views had only pieces, and %d had words", onlyPieces, someWords)
	}
}

// The last layer of the strands has vertices with 4⁵¹ > 10³⁰ paths, and with one.
func TestEveryPathGivesGonumsCentralitiesWherePathCountsDifferVastly(t *testing.T) {
	if testing.Short() {
		t.Skip("gonum is slow")
	}
	l := race(t, 52, []int{4, 1})
	intervals, scattered := interval.InOrder(l, on(1), interval.Order(l, on(1), 1e9)), interval.InOrder(l, on(1), shuffled(l.Order()))
	_, none := intervals.Size()
	if _, words := scattered.Size(); none > 0 || words == 0 {
		t.Fatalf("the views have %d and %d words", none, words)
	}
	holdToGonum(t, l, intervals, scattered)
}

func TestLanesRescalePathCountsPastTheRangeOfAFloat(t *testing.T) {
	l := race(t, 700, []int{4, 3, 2})
	sources, want := []int32{0, int32(l.Order() / 3), int32(l.Order() - 1)}, make([]float64, l.Order())
	for _, source := range sources {
		for v, dependency := range exactDependencies(l, int(source)) {
			want[v] += dependency
		}
	}
	s := newLanes(interval.InOrder(l, on(1), pc.Ascending(l.Order())), on(1), &ledger{dependency: make([]float64, l.Order())})
	if !s.search(on(1), sources) || !slices.EqualFunc(s.dependency, want, near) {
		t.Error("the dependencies are not the exact ones")
	}
}

func TestSourcesTooDeepToSweepAreSearchedOneByOne(t *testing.T) {
	const n = 1100
	l, w := family.Path(n), worker{}
	w.search(forced(l, interval.InOrder(l, on(1), pc.Ascending(n))), on(1), []int32{0, 1})
	if w.single == nil || w.dependency[1] != n-2 || w.dependency[2] != 2*(n-3) {
		t.Errorf("the dependencies start with %v", w.dependency[:3])
	}
}

func TestADenseGraphTakesTheViewWithOneResultForAnyWorkers(t *testing.T) {
	for _, l := range []*pc.List{family.Band(300, 40, 40, 1), family.Band(300, 5, 70, 1), family.Density(300, 0.2, 1)} {
		if newPlan(l, on(1), maxBatch, sample.Plan{}).view == nil {
			t.Fatalf("a list of %d arcs has no view", l.Size())
		}
		var results [2][]float64
		for i, workers := range []int{1, 5} {
			results[i], _ = Betweenness(l, on(workers), sample.Plan{})
			_ = EdgeBetweenness(l, on(workers), true, func(_, _ int, c float64) { results[i] = append(results[i], c) })
		}
		want, _ := forced(l, nil).vertices(on(1))
		if !slices.Equal(results[0], results[1]) || !slices.EqualFunc(results[0][:l.Order()], want, near) {
			t.Errorf("a list of %d arcs has differing results", l.Size())
		}
	}
}
