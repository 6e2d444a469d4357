package adapter_test

import (
	"math/rand/v2"
	"runtime"
	"runtime/debug"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"gonum.org/v1/gonum/graph/traverse"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

func wrapped(tb testing.TB, l *pc.List) *adapter.Undirected {
	tb.Helper()
	g, err := adapter.WrapUndirected((*pclist.List)(l))
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

var shapes = []struct {
	name string
	make func() *pc.List
}{
	{"dense", func() *pc.List { return family.Hamming(10) }},
	{"half", func() *pc.List { return family.Density(1500, 0.5, 1) }},
	{"sparse", func() *pc.List { return family.Sparse(50_000, 200_000, 1) }},
}

// builder is a graph that can be added to.
type builder interface {
	graph.Graph
	graph.Builder
}

var graphTypes = []struct {
	name string
	make func() builder
}{
	{"undirected/simple", func() builder { return simple.NewUndirectedGraph() }},
	{"undirected/adapter", func() builder { return adapter.NewUndirected() }},
	{"directed/simple", func() builder { return simple.NewDirectedGraph() }},
	{"directed/adapter", func() builder { return adapter.NewDirected() }},
}

// BenchmarkGonum runs gonum's own functions on graphs that were built edge by
// edge, as they are after a change of constructor.
func BenchmarkGonum(b *testing.B) {
	for _, shape := range shapes {
		for _, kind := range graphTypes {
			b.Run(shape.name+"/"+kind.name, func(b *testing.B) {
				g := kind.make()
				graph.Copy(g, wrapped(b, shape.make()))
				b.Run("BreadthFirst", func(b *testing.B) {
					for b.Loop() {
						new(traverse.BreadthFirst).Walk(g, g.Node(0), nil)
					}
				})
				b.Run("Components", func(b *testing.B) {
					for b.Loop() {
						gonumComponents(g)
					}
				})
				// gonum's search stacks every edge. That sets off many collections beside
				// an adapter's small heap, and few beside a simple graph's large one.
				b.Run("ComponentsWithoutGC", func(b *testing.B) {
					defer debug.SetGCPercent(debug.SetGCPercent(-1))
					for range b.N {
						b.StopTimer()
						runtime.GC()
						b.StartTimer()
						gonumComponents(g)
					}
				})
				b.Run("DijkstraFrom", func(b *testing.B) {
					for b.Loop() {
						path.DijkstraFrom(g.Node(0), g)
					}
				})
			})
		}
	}
}

func gonumComponents(g graph.Graph) {
	switch g := g.(type) {
	case graph.Directed:
		topo.TarjanSCC(g)
	case graph.Undirected:
		topo.ConnectedComponents(g)
	}
}

func shuffledEdges(g *adapter.Undirected) []graph.Edge {
	edges := graph.EdgesOf(g.Edges())
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	return edges
}

func BenchmarkSetEdge(b *testing.B) {
	for _, shape := range shapes {
		for _, kind := range graphTypes {
			b.Run(shape.name+"/"+kind.name, func(b *testing.B) {
				edges := shuffledEdges(wrapped(b, shape.make()))
				for b.Loop() {
					g := kind.make()
					for _, e := range edges {
						g.SetEdge(e)
					}
				}
				b.ReportMetric(float64(b.Elapsed().Nanoseconds())/float64(b.N*len(edges)), "ns/edge")
			})
		}
	}
}

// BenchmarkEditComplement makes one edit of each kind, and reads between them, on
// a graph of a million nodes and 5·10¹¹ edges.
func BenchmarkEditComplement(b *testing.B) {
	const n = 1_000_000
	g, rng := wrapped(b, family.Sparse(n, 5*n, 1).Complement()), rand.New(rand.NewPCG(1, 1))
	for b.Loop() {
		u, v := rng.Int64N(n/2), n/2+rng.Int64N(n/2)
		g.RemoveEdge(u, v)
		g.RemoveNode(rng.Int64N(n))
		g.AddNode(g.NewNode())
		g.SetEdge(g.NewEdge(simple.Node(u), simple.Node(v)))
		g.From(u).Len()
	}
}
