package algorithms_test

import (
	"context"
	"errors"
	"maps"
	"path"
	"reflect"
	"runtime"
	"slices"
	"testing"
	"time"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/coloring"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

var (
	_ = []func(coloring.Terminator, graph.Undirected) (int, map[int64]int, error){coloring.DsaturExact, algorithms.DsaturExact}
	_ = []func(graph.Undirected) (int, map[int64]int){coloring.RecursiveLargestFirst, algorithms.RecursiveLargestFirst}
)

// mycielski returns Mycielski's graph that needs k colours and has no triangle.
func mycielski(k int) *pc.List {
	if k == 2 {
		return family.Path(2)
	}
	l := mycielski(k - 1)
	n := l.Order()
	return pc.SymmetricFromFunc(2*n+1, func(u, v int) bool {
		if u, v = min(u, v), max(u, v); v == 2*n {
			return n <= u && u < v
		}
		return u < n && l.HasEdge(u, v%n)
	})
}

func queens(side int) *pc.List {
	return pc.SymmetricFromFunc(side*side, func(u, v int) bool {
		rows, columns := u/side-v/side, u%side-v%side
		return u != v && (rows == 0 || columns == 0 || rows == columns || rows == -columns)
	})
}

func TestDsaturExactGivesKnownChromaticNumbers(t *testing.T) {
	for _, c := range []struct {
		list *pc.List
		want int
	}{{mycielski(5), 5}, {queens(6), 7}, {queens(7), 7}} {
		g := undirectedOver(t, c.list)
		k, colors, err := algorithms.DsaturExact(t.Context(), g)
		if err := errors.Join(err, conformance.CheckColoring(g, k, colors)); err != nil || k != c.want {
			t.Errorf("%d nodes: got %d colours, want %d: %v", c.list.Order(), k, c.want, err)
		}
	}
}

func TestDsaturExactGivesTheTerminatorsErrorUnlessItHasAProof(t *testing.T) {
	ctx, cancel := context.WithDeadline(t.Context(), time.Time{})
	defer cancel()
	for l, want := range map[*pc.List]error{mycielski(8): context.DeadlineExceeded, family.Path(9): nil} {
		g := undirectedOver(t, l)
		k, colors, err := algorithms.DsaturExact(ctx, g)
		if wrong := conformance.CheckColoring(g, k, colors); wrong != nil || !errors.Is(err, want) {
			t.Errorf("%d nodes: got the error %v, want %v; the check says %v", l.Order(), err, want, wrong)
		}
	}
}

func TestASeedAndAnEffortGiveOneColoringOnAnyWorkers(t *testing.T) {
	runtime.LockOSThread() // as callers from C and from init are
	defer runtime.UnlockOSThread()
	g := undirectedOver(t, family.Density(90, 0.5, 1))
	search := func(workers int, seed uint64) algorithms.Coloring {
		c, err := algorithms.Options{Workers: workers}.SearchColoring(t.Context(), g, nil, algorithms.ColoringSearch{Seed: seed, Effort: 2})
		if err != nil || c.Proven() {
			t.Fatalf("got %+v, %v", c, err)
		}
		return c
	}
	want := search(1, 1)
	for _, workers := range []int{2, 7} {
		if got := search(workers, 1); !reflect.DeepEqual(got, want) {
			t.Errorf("%d workers give %+v, and one gives %+v", workers, got, want)
		}
	}
	if maps.Equal(search(1, 2).Colors, want.Colors) {
		t.Error("another seed gives the same colouring")
	}
}

func TestACancelledColoringSearchReturnsItsBestAndLeavesNothingRunning(t *testing.T) {
	g := undirectedOver(t, family.Density(120, 0.5, 1))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var told []int
	o := algorithms.Options{Improved: func(best, _ int) {
		if told = append(told, best); best < told[0] {
			cancel()
		}
	}}
	before := runtime.NumGoroutine()
	got, err := o.SearchColoring(ctx, g, nil, algorithms.ColoringSearch{Time: time.Hour})
	greedy, _, _ := algorithms.Dsatur(g, nil)
	if !errors.Is(err, context.Canceled) || told[0] != greedy || got.Count != told[len(told)-1] || got.Bound != len(got.Clique) {
		t.Errorf("after %v from Dsatur's %d, got %+v, %v", told, greedy, got, err)
	}
	if err := conformance.CheckColoring(g, got.Count, got.Colors); err != nil {
		t.Error(err)
	}
	for runtime.NumGoroutine() > before { // a leak runs into the test's time limit
		runtime.Gosched()
	}
}

func TestSearchColoringProvesKnownOptima(t *testing.T) {
	if testing.Short() {
		t.Skip("hard graphs")
	}
	for name, want := range map[string]int{"exams-hec92": 17, "school1_nsh": 14, "le450_15c": 15, "r250.5": 65, "DSJR500.5": 122} {
		var g graph.Undirected
		if name == "exams-hec92" {
			g = tables.Graph(t, name)
		} else if file, err := graphio.ReadFile(corpus.Path(t, path.Join("hard", name+".col.gz"))); err != nil {
			t.Fatal(err)
		} else {
			g = file.Undirected()
		}
		got, err := algorithms.SearchColoring(g, nil, algorithms.ColoringSearch{Effort: 200})
		if err := errors.Join(err, conformance.CheckColoring(g, got.Count, got.Colors)); err != nil || got.Count != want || !got.Proven() {
			t.Errorf("%s: got %d colours and the bound %d, want %d: %v", name, got.Count, got.Bound, want, err)
		}
	}
}

// The graph has over 10¹⁰ edges, which would take 2.8 GB as bits.
func TestColoringSearchesNeverExpandAComplement(t *testing.T) {
	if testing.Short() {
		t.Skip("large graph")
	}
	const n = vastOrder
	sparse := family.Sparse(n, 2*n, 1)
	g := undirectedOver(t, sparse.Complement())
	var largest, searched map[int64]int
	bytes := bytesAllocatedBy(func() {
		_, largest = algorithms.RecursiveLargestFirst(g)
		c, _ := algorithms.SearchColoring(g, map[int64]int{0: 7}, algorithms.ColoringSearch{Effort: 2})
		searched = c.Colors
	})
	greedy, _, _ := algorithms.Dsatur(g, nil)
	if count := len(coloring.Sets(searched)); count >= greedy || searched[0] != 7 || bytes > n*n/8/10 {
		t.Errorf("the search took %d bytes for %d colours, and Dsatur needs %d", bytes, count, greedy)
	}
	for _, colors := range []map[int64]int{largest, searched} {
		for color, ids := range coloring.Sets(colors) {
			for i, u := range ids {
				if len(colors) != n || slices.ContainsFunc(ids[:i], func(v int64) bool { return !sparse.HasEdge(int(u), int(v)) }) {
					t.Fatalf("of %d nodes, %v have colour %d", len(colors), ids, color)
				}
			}
		}
	}
}

func TestSearchColoringRunsOnVastGraphs(t *testing.T) {
	forVastGraphs(t, func(t *testing.T, g vastGraph) {
		got, err := algorithms.SearchColoring(undirectedOver(t, g.symmetric), nil, algorithms.ColoringSearch{Effort: 1})
		if err != nil || len(got.Colors) != vastOrder || got.Count < got.Bound {
			t.Fatalf("%d nodes have %d colours, and the bound is %d: %v", len(got.Colors), got.Count, got.Bound, err)
		}
		colors := make([]int, vastOrder)
		for id, color := range got.Colors {
			colors[id] = color
		}
		for _, u := range spotChecks() {
			for v := range g.symmetric.Neighbors(u) {
				if colors[u] == colors[v] {
					t.Fatalf("the neighbours %d and %d have one colour", u, v)
				}
			}
		}
	})
}
