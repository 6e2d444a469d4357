package algorithms_test

import (
	"math/rand/v2"
	"runtime"
	"sync"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

// vastOrder gives each hard family some 10¹⁰ arcs.
const vastOrder = 150_000

// vastGraph is a graph whose edges are too many, or whose paths are too long, for
// a textbook algorithm.
type vastGraph struct {
	name            string
	list, symmetric *pc.List
}

var vastGraphs = sync.OnceValue(func() []vastGraph {
	path := family.Path(vastOrder)
	graphs := []vastGraph{{"path", path, path}}
	for _, f := range family.Hard {
		l := f.Make(vastOrder, 1)
		graphs = append(graphs, vastGraph{f.Name, l, l.Undirect()})
	}
	return graphs
})

func forVastGraphs(t *testing.T, test func(*testing.T, vastGraph)) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	for _, g := range vastGraphs() {
		t.Run(g.name, func(t *testing.T) { test(t, g) })
	}
}

// spotChecks returns a few vertices of a vast graph, whose rows a test can afford
// to read in full.
func spotChecks() []int {
	rng, vertices := rand.New(rand.NewPCG(1, 1)), []int{0, vastOrder - 1}
	for range 8 {
		vertices = append(vertices, rng.IntN(vastOrder))
	}
	return vertices
}

func undirectedOver(tb testing.TB, l *pc.List) *adapter.Undirected {
	tb.Helper()
	g, err := adapter.WrapUndirected((*pclist.List)(l))
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

// gonumCopyOf returns g as one of gonum's own graphs.
func gonumCopyOf(g graph.Undirected) *simple.UndirectedGraph {
	twin := simple.NewUndirectedGraph()
	graph.Copy(twin, g)
	return twin
}

// bytesAllocatedBy returns all the memory that f allocates, freed or not.
func bytesAllocatedBy(f func()) int64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return int64(after.TotalAlloc - before.TotalAlloc)
}

// benchmarkByDensity times f on a sparse graph, its complement, a Seidel switch of
// it, and a half-dense graph.
func benchmarkByDensity(b *testing.B, n int, f func(*adapter.Undirected)) {
	sparse := family.Sparse(n, 5*n, 1)
	for _, input := range []struct {
		name string
		list *pc.List
	}{
		{"sparse", sparse},
		{"complement", sparse.Complement()},
		{"seidel", family.Seidel(n, 5*n, 1)},
		{"half", family.Density(min(n, 2000), 0.5, 1)},
	} {
		g := undirectedOver(b, input.list)
		b.Run(input.name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				f(g)
			}
		})
	}
}
