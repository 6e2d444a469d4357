package weights_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/simd"
	"github.com/switchgraph/switchgraph/internal/testkit/ctxtest"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/internal/weights"
)

type weightFunc func(u, v int) float64

func distinct(u, v int) float64 { return float64(max(u, v))*1e6 + float64(min(u, v)) }

// oneIn returns symmetric weights, of which about one in so many is not 7.
func oneIn(share int) weightFunc {
	return func(u, v int) float64 {
		if (u+v)%share == 0 {
			return distinct(u, v)
		}
		return 7
	}
}

func (f weightFunc) weigh(_, u int, to []int32, weight []float64) {
	for i, v := range to {
		weight[i] = f(u, int(v))
	}
}

func onWorkers(t *testing.T) *parallel.Run { return parallel.Start(t.Context(), 3, 0, nil) }

// check holds every way to read g to the wanted weights.
func check(t *testing.T, g *weights.Graph, want weightFunc) {
	t.Helper()
	counts, least, most := map[float64]int64{}, math.Inf(1), math.Inf(-1)
	listed := g.Exceptions.List()
	var scratch []int32
	for u := range g.List.Order() {
		var heads []int32
		var values []float64
		for v, w := range g.Arcs(u) {
			if w != want(u, v) || g.Weight(u, v) != w || g.Transpose().Weight(v, u) != w {
				t.Fatalf("the arc from %d to %d weighs %v or %v, want %v", u, v, w, g.Weight(u, v), want(u, v))
			}
			if g.UsualArcs().HasEdge(u, v) != (w == g.Usual) || listed.HasEdge(u, v) == (w == g.Usual) {
				t.Fatalf("the arc from %d to %d is in the wrong list", u, v)
			}
			if w != g.Usual {
				heads, values = append(heads, int32(v)), append(values, w)
			}
			counts[w]++
			least, most = min(least, w), max(most, w)
		}
		for range simd.Each() {
			if to, weight := g.Row(u, &scratch); !slices.Equal(to, heads) || !slices.Equal(weight, values) {
				t.Fatalf("row %d is %v, want %v", u, to, heads)
			}
		}
	}
	if g.Least != least || g.Most != most || g.Exceptions.Size() != g.List.Size()-counts[g.Usual] {
		t.Errorf("%d exceptions, and weights from %v to %v", g.Exceptions.Size(), g.Least, g.Most)
	}
	for w, count := range counts {
		if 2*count > g.List.Size() && w != g.Usual {
			t.Errorf("the usual weight is %v, want %v", g.Usual, w)
		}
	}
}

func TestEveryConstructorGivesTheWeights(t *testing.T) {
	lists := map[string]*pc.List{
		"empty": pc.Complete(0), "tiny": pc.Complete(3), "sparse": family.Sparse(600, 2000, 1),
		"lollipop": family.Lollipop(600, 420), "switched": family.Seidel(100, 200, 1), "directed": family.MixedRows(130, 400, 1),
	}
	if testing.Short() {
		lists = map[string]*pc.List{"lollipop": family.Lollipop(80, 40), "directed": family.MixedRows(40, 100, 1)}
	}
	for name, l := range lists {
		for i, weight := range []weightFunc{distinct, oneIn(2), oneIn(9)} {
			t.Run(fmt.Sprint(name, i), func(t *testing.T) {
				must := func(g *weights.Graph, err error) *weights.Graph {
					if err != nil {
						t.Fatal(err)
					}
					return g
				}
				g := must(weights.Weigh(onWorkers(t), l, l.Symmetric(), 0, weight.weigh))
				check(t, g, weight)
				check(t, must(weights.WeighAmong(onWorkers(t), l, g.Mirrored, -1, l, 0, weight.weigh)), weight)
				check(t, must(weights.WeighAmong(onWorkers(t), l, g.Mirrored, g.Usual, g.Exceptions.List(), 0, weight.weigh)), weight)
				for _, f := range []func(float64) float64{math.Sqrt, func(w float64) float64 { return min(w, 2e7) }} {
					check(t, g.Mapped(f), func(u, v int) float64 { return f(weight(u, v)) })
				}
			})
		}
	}
}

func allocatedBy(f func()) int64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return int64(after.TotalAlloc - before.TotalAlloc)
}

func TestWeighHoldsOnlyTheExceptionsAndKnowsTheirBytes(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	const n, overhead = 1200, 500_000
	for _, test := range []struct {
		l      *pc.List
		weight weightFunc
		perArc float64
	}{
		{pc.Complete(n), distinct, 8.3},
		{pc.Complete(n), oneIn(20), 0.7},
		{family.Sparse(n, 100*n, 1), distinct, 12.2},
	} {
		var g *weights.Graph
		bytes := allocatedBy(func() { g, _ = weights.Weigh(onWorkers(t), test.l, true, 0, test.weight.weigh) })
		if float64(g.Bytes()) > test.perArc*float64(test.l.Size()) || bytes > g.Bytes()+overhead {
			t.Errorf("%d arcs take %d bytes, and %d were allocated", test.l.Size(), g.Bytes(), bytes)
		}
		for limit, want := range map[int64]error{g.Bytes(): nil, g.Bytes() - 1: pc.ErrTooLarge} {
			var err error
			bytes := allocatedBy(func() { _, err = weights.Weigh(onWorkers(t), test.l, true, limit, test.weight.weigh) })
			if !errors.Is(err, want) || err != nil && bytes > overhead {
				t.Errorf("under a limit of %d the error is %v, after %d bytes", limit, err, bytes)
			}
		}
	}
}

func TestDistinctWeightsAreAskedForOnceAnEdge(t *testing.T) {
	l := pc.Complete(400)
	var asked atomic.Int64
	weight := weightFunc(func(u, v int) float64 { asked.Add(1); return distinct(u, v) })
	if _, err := weights.Weigh(onWorkers(t), l, true, 0, weight.weigh); err != nil || asked.Load() > l.Size()*6/10 {
		t.Errorf("%d of %d arcs were weighed, with the error %v", asked.Load(), l.Size(), err)
	}
}

func TestTheUsualArcsOfAVastGraphAreNeverListed(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	const n = 300_000
	g, err := weights.WeighAmong(onWorkers(t), pc.Complete(n), true, 4, family.Path(n), 0, weightFunc(distinct).weigh)
	if err != nil {
		t.Fatal(err)
	}
	g = g.Mapped(func(w float64) float64 { return 1 / w })
	if g.Weight(5, 9) != 0.25 || g.Weight(6, 5) != 1/distinct(5, 6) || g.Exceptions.Size() != 2*(n-1) {
		t.Errorf("the weights are %v and %v, with %d exceptions", g.Weight(5, 9), g.Weight(6, 5), g.Exceptions.Size())
	}
}

func TestWeighCanBeCancelledAtAnyStep(t *testing.T) {
	for _, weight := range []weightFunc{distinct, oneIn(3)} {
		for end := 1; ; end++ {
			ctx := &ctxtest.Counting{Context: t.Context(), EndAt: end, With: context.Canceled}
			g, err := weights.Weigh(parallel.Start(ctx, 1, 0, nil), pc.Complete(20), true, 0, weight.weigh)
			if ctx.Looks < end {
				check(t, g, weight)
				break
			}
			if !errors.Is(err, context.Canceled) {
				t.Fatalf("cancelled at step %d, the error is %v", end, err)
			}
		}
	}
}
