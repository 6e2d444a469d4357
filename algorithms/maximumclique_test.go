package algorithms_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

func TestMaximumCliqueHasThePublishedSize(t *testing.T) {
	if testing.Short() {
		t.Skip("long searches")
	}
	check := func(name string, g graph.Undirected, size int) {
		found := algorithms.MaximumClique(g)
		if err := conformance.CheckClique(g, found); err != nil || len(found) != size {
			t.Errorf("%s: %d nodes, want %d: %v", name, len(found), size, err)
		}
	}
	for name, size := range map[string]int{"exams-car91": 23, "heroes": 111, "proteins": 165, "airports": 931, "expression": 460} {
		check(name, tables.Graph(t, name), size)
	}
	for file, size := range map[string]int{
		"dimacs/c-fat500-10.clq.b": 126, "dimacs/keller4.clq.b": 11, "dimacs/MANN_a27.clq.b": 126,
		"hard/brock200_1.clq.b": 21, "hard/p_hat300-3.clq.b": 36, "hard/san1000.clq.b": 15,
	} {
		check(file, readForMatching(t, file, "", false).Undirected(), size)
	}
}

func TestMaximumCliqueCutShortReturnsItsBestAndABound(t *testing.T) {
	g := undirectedOver(t, family.Density(300, 0.9, 1))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var bests, bounds []int
	found, bound, err := algorithms.Options{Improved: func(best, bound int) {
		if bests, bounds = append(bests, best), append(bounds, bound); bound < bounds[0] {
			cancel()
		}
	}}.MaximumClique(ctx, g)
	last := len(bests) - 1
	if !errors.Is(err, context.Canceled) || conformance.CheckClique(g, found) != nil || len(found) != bests[last] || bound != bounds[last] {
		t.Errorf("got %d nodes, the bound %d and %v, after %v and %v", len(found), bound, err, bests, bounds)
	}
	if !slices.IsSorted(bests) || len(found) <= bests[0] || bound <= len(found) {
		t.Errorf("the sizes were %v, and the bounds %v", bests, bounds)
	}
}

func TestMaximumIndependentSetOfVastSparseGraphs(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	const side = 300
	const n = side * side
	joining := func(ends func(v int) []int) *pc.List {
		b := pc.NewMirroredBuilder(n)
		for v := range n {
			for _, u := range ends(v) {
				b.Add(v, u)
			}
		}
		l, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		return l
	}
	for name, c := range map[string]struct {
		list *pc.List
		size int
	}{
		"path":       {family.Path(n), n / 2},
		"odd cycles": {joining(func(v int) []int { return []int{v - v%1125 + (v+1)%1125} }), n / 1125 * 562},
		"torus":      {joining(func(v int) []int { return []int{v - v%side + (v+1)%side, (v + side) % n} }), n / 2},
		"Petersen graphs": {joining(func(v int) []int {
			if v%10 < 5 {
				return []int{v - v%5 + (v+1)%5, v + 5}
			}
			return []int{v - v%5 + (v+2)%5}
		}), n / 10 * 4},
	} {
		g := undirectedOver(t, c.list)
		var found []graph.Node
		bytes := bytesAllocatedBy(func() { found = algorithms.MaximumIndependentSet(g) })
		if err := conformance.CheckClique(g.Complement(), found); err != nil || len(found) != c.size || bytes > n*n/8/4 {
			t.Errorf("%s: %d nodes in %d bytes, want %d: %v", name, len(found), bytes, c.size, err)
		}
	}
}

// Past an average degree of e, domination leaves a share of a random graph that no
// search could settle.
func TestFoldingSettlesASparseRandomGraph(t *testing.T) {
	g, gap := undirectedOver(t, family.Sparse(50_000, 70_000, 1)), -1
	o := algorithms.Options{Improved: func(best, bound int) { gap = bound - best }}
	found, err := o.LargeIndependentSet(t.Context(), g, algorithms.CliqueSearch{Effort: 1})
	if err != nil || gap != 0 || conformance.CheckClique(g.Complement(), found) != nil {
		t.Errorf("%d nodes, %d from the bound: %v", len(found), gap, err)
	}
}

func TestMaximumCliqueOfVastGraphs(t *testing.T) {
	const n = vastOrder
	known := map[string]int{"path": 2, "lollipop": n / 2, "shared-gaps": n - 5}
	forVastGraphs(t, func(t *testing.T, vast vastGraph) {
		if want, ok := known[vast.name]; ok {
			if got := len(algorithms.MaximumClique(undirectedOver(t, vast.symmetric))); got != want {
				t.Errorf("got %d nodes, want %d", got, want)
			}
		}
	})
}
