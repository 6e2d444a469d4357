package algorithms_test

import (
	"context"
	"errors"
	"math/bits"
	"runtime"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/topo"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/ctxtest"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestBronKerboschOnVastGraphs(t *testing.T) {
	const n = vastOrder
	type counts struct{ cliques, largest int }
	known := map[string]counts{"path": {n - 1, 2}, "lollipop": {n/2 + 1, n / 2}, "shared-gaps": {6, n - 5}}
	forVastGraphs(t, func(t *testing.T, vast vastGraph) {
		g := undirectedOver(t, vast.symmetric)
		if want, ok := known[vast.name]; ok {
			var got counts
			for _, clique := range algorithms.BronKerbosch(g) {
				got = counts{got.cliques + 1, max(got.largest, len(clique))}
			}
			if got != want {
				t.Errorf("got %+v, want %+v", got, want)
			}
			return
		}

		// The others have too many cliques to list, and a matrix would take gigabytes.
		ctx := &ctxtest.Counting{Context: t.Context(), EndAt: 33, With: context.DeadlineExceeded}
		var err error
		bytes := bytesAllocatedBy(func() { _, err = algorithms.Options{Workers: 1}.BronKerbosch(ctx, g) })
		if !errors.Is(err, context.DeadlineExceeded) || bytes > 256<<20 {
			t.Errorf("got %v after allocating %d bytes", err, bytes)
		}
	})
}

// triples returns Moon and Moser's graph, which has 3^k maximal cliques of k nodes.
func triples(t *testing.T, k int) *adapter.Undirected {
	return undirectedOver(t, pc.SymmetricFromFunc(3*k, func(u, v int) bool { return u/3 != v/3 }))
}

func TestBronKerboschObeysMaxResultBytes(t *testing.T) {
	var cliques [][]graph.Node
	var err error
	o := algorithms.Options{Workers: 2, MaxResultBytes: 1 << 20}
	bytes := bytesAllocatedBy(func() { cliques, err = o.BronKerbosch(t.Context(), triples(t, 20)) })
	if !errors.Is(err, algorithms.ErrResultTooLarge) || cliques != nil || bytes > 32<<20 {
		t.Errorf("got %d cliques and %v after allocating %d bytes", len(cliques), err, bytes)
	}

	const word = bits.UintSize / 8
	o.MaxResultBytes = 81 * (3 + 4*2) * word
	if cliques, err = o.BronKerbosch(t.Context(), triples(t, 4)); err != nil || len(cliques) != 81 {
		t.Errorf("at the limit, got %d cliques and %v", len(cliques), err)
	}
	o.MaxResultBytes--
	if _, err = o.BronKerbosch(t.Context(), triples(t, 4)); !errors.Is(err, algorithms.ErrResultTooLarge) {
		t.Errorf("past the limit, got %v", err)
	}
}

// No job on this graph ends, so each worker is 17 batches ahead at most, and the loop
// has one. With the garbage of its growth, which a collection may miss, a batch takes
// under 512 KiB. To keep the cliques would take 12 MB, which is past one worker's bound.
func TestMaximalCliquesHoldsFewAndEndsWithItsLoop(t *testing.T) {
	g, before := triples(t, 30), runtime.NumGoroutine()
	var last [][]graph.Node
	for _, workers := range []int{1, 4} {
		count, heap := 0, func() int64 {
			var m runtime.MemStats
			runtime.GC()
			runtime.ReadMemStats(&m)
			return int64(m.HeapAlloc)
		}
		start := heap()
		for clique, err := range (algorithms.Options{Workers: workers}).MaximalCliques(t.Context(), g, 0) {
			if count++; count == 100_000 || err != nil {
				if held := heap() - start; held > int64(17*workers+1)<<19 || err != nil {
					t.Errorf("%d workers hold %d bytes: %v", workers, held, err)
				}
				last = append(last, clique)
				break
			}
		}
	}
	if !slices.Equal(last[0], last[1]) {
		t.Errorf("the order depends on the workers: %v", last)
	}
	for runtime.NumGoroutine() > before { // they are past their last step
		runtime.Gosched()
	}
}

func TestMaximalCliquesEndsWithTheContextsError(t *testing.T) {
	for _, workers := range []int{1, 4} {
		ctx, cancel := context.WithCancel(t.Context())
		var errs []error
		for _, err := range (algorithms.Options{Workers: workers}).MaximalCliques(ctx, triples(t, 30), 0) {
			if cancel(); err != nil {
				errs = append(errs, err)
			}
		}
		cancel()
		if len(errs) != 1 || !errors.Is(errs[0], context.Canceled) {
			t.Errorf("%d workers: got %v", workers, errs)
		}
	}
}

func TestALeastSizePassesOverTheSmallerCliques(t *testing.T) {
	if count, err := (algorithms.Options{}).CountMaximalCliques(t.Context(), triples(t, 40), 41); count != 0 || err != nil {
		t.Errorf("got %d, %v", count, err)
	}
}

func TestMaximalCliquesOfAMillionNodeComplement(t *testing.T) {
	n := hugeOrder(t)
	g := undirectedOver(t, family.Sparse(n, 2*n, 1).Complement())
	var found [][]graph.Node
	for clique := range algorithms.MaximalCliques(g) {
		if found = append(found, clique); len(found) == 2 {
			break
		}
	}
	if err := conformance.CheckClique(g, found[1]); err != nil || len(found[1]) < n/3 || slices.Equal(found[0], found[1]) {
		t.Errorf("%d and %d nodes: %v", len(found[0]), len(found[1]), err)
	}
}

func TestBronKerboschFindsTheTrianglesAroundHubs(t *testing.T) {
	if testing.Short() {
		t.Skip("large graph")
	}
	// Each hub has a sorted row of the greatest length, and is in every triangle of
	// its fan.
	const n = 1 << 19
	b, fan := pc.NewMirroredBuilder(n), pc.SortedLimit(n)
	for v := range n {
		if hub := v - v%fan; v != hub {
			b.Add(hub, v)
			b.Add(v-1, v)
		}
	}
	l, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	if got, want := len(algorithms.BronKerbosch(undirectedOver(t, l))), n/fan*(fan-2); got != want {
		t.Errorf("got %d cliques, want %d", got, want)
	}
}

func BenchmarkBronKerbosch(b *testing.B) {
	for _, input := range []struct {
		name string
		list *pc.List
	}{
		{"sparse", family.Sparse(20_000, 100_000, 1)},
		{"half", family.Density(100, 0.5, 1)},
		{"dense", family.Density(40, 0.9, 1)},
	} {
		g := undirectedOver(b, input.list)
		twin := gonumCopyOf(g)
		b.Run(input.name+"/switchgraph", func(b *testing.B) {
			for b.Loop() {
				algorithms.BronKerbosch(g)
			}
		})
		b.Run(input.name+"/gonum", func(b *testing.B) {
			for b.Loop() {
				topo.BronKerbosch(twin)
			}
		})
	}
}
