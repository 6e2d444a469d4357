package algorithms_test

import (
	"context"
	"errors"
	"testing"

	"gonum.org/v1/gonum/graph/topo"

	"github.com/switchgraph/switchgraph/algorithms"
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
