package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"strconv"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"gonum.org/v1/gonum/graph/traverse"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
)

type digraph interface {
	graph.DirectedBuilder
	graph.NodeRemover
}

type walker interface {
	Walk(traverse.Graph, graph.Node, func(graph.Node, int) bool) graph.Node
	Visited(graph.Node) bool
}

// library is what a program changes when it moves from gonum.
type library struct {
	graph      func() digraph
	walker     func() walker
	pathExists func(g graph.Graph, from, to graph.Node) bool
	path       func(g graph.Graph, from, to graph.Node) []graph.Node
	strong     func(graph.Directed) [][]graph.Node

	weighted   func() roadMap
	lightest   func(from, to graph.Node, g traverse.Graph) ([]graph.Node, float64)
	lightestTo func(from graph.Node, g traverse.Graph) func(id int64) float64
}

var libraries = map[string]library{
	"gonum": {
		graph:      func() digraph { return simple.NewDirectedGraph() },
		walker:     func() walker { return &traverse.BreadthFirst{} },
		pathExists: topo.PathExistsIn,
		path: func(g graph.Graph, from, to graph.Node) []graph.Node {
			nodes, _ := path.DijkstraFromTo(from, to, g)
			return nodes
		},
		strong:   topo.TarjanSCC,
		weighted: func() roadMap { return simple.NewWeightedUndirectedGraph(0, math.Inf(1)) },
		lightest: path.DijkstraFromTo,
		lightestTo: func(from graph.Node, g traverse.Graph) func(int64) float64 {
			return path.DijkstraFrom(from, g).WeightTo
		},
	},
	ours: {
		graph:      func() digraph { return adapter.NewDirected() },
		walker:     func() walker { return &algorithms.BreadthFirst{} },
		pathExists: algorithms.PathExistsIn,
		path:       algorithms.ShortestPath,
		strong:     algorithms.TarjanSCC,
		weighted:   func() roadMap { return adapter.NewWeightedUndirected(0, math.Inf(1)) },
		lightest:   algorithms.DijkstraFromTo,
		lightestTo: func(from graph.Node, g traverse.Graph) func(int64) float64 {
			return algorithms.DijkstraFrom(from, g).WeightTo
		},
	},
}

// build adds n nodes and n random arcs to a new graph, each through set.
func (lib library) build(n int, set func(g digraph, e graph.Edge)) digraph {
	g, rng := lib.graph(), rand.New(rand.NewPCG(1, 1))
	for range n {
		g.AddNode(g.NewNode())
	}
	for range n {
		u := rng.IntN(n)
		set(g, g.NewEdge(simple.Node(u), simple.Node((u+1+rng.IntN(n-1))%n)))
	}
	return g
}

// walkUnvisited walks from each node that is not yet visited, and counts the walks.
func (lib library) walkUnvisited(g graph.Graph, n int) (walks int64) {
	w := lib.walker()
	for v := range simple.Node(n) {
		if !w.Visited(v) {
			w.Walk(g, v, nil)
			walks++
		}
	}
	return walks
}

// A habit that edits builds its own graph, within its time. Any other reads g.
var habits = []struct {
	name string
	run  func(lib library, g digraph, n int) int64
}{
	{"build edge by edge", func(lib library, _ digraph, n int) int64 {
		return int64(lib.build(n, digraph.SetEdge).From(0).Len())
	}},
	{"build, then TarjanSCC", func(lib library, _ digraph, n int) int64 {
		return int64(len(lib.strong(lib.build(n, digraph.SetEdge))))
	}},
	{"build a DAG behind PathExistsIn", func(lib library, _ digraph, n int) (arcs int64) {
		lib.build(n, func(g digraph, e graph.Edge) {
			if !lib.pathExists(g, e.To(), e.From()) {
				g.SetEdge(e)
				arcs++
			}
		})
		return arcs
	}},
	{"walk two levels after each edit", func(lib library, _ digraph, n int) (cut int64) {
		lib.build(n, func(g digraph, e graph.Edge) {
			g.SetEdge(e)
			if lib.walker().Walk(g, e.From(), func(_ graph.Node, depth int) bool { return depth == 2 }) != nil {
				cut++
			}
		})
		return cut
	}},
	{"build, then remove the first node until none is left", func(lib library, _ digraph, n int) (removed int64) {
		g := lib.build(n, digraph.SetEdge)
		for nodes := g.Nodes(); nodes.Next(); nodes = g.Nodes() {
			g.RemoveNode(nodes.Node().ID())
			removed++
		}
		return removed
	}},
	{"walk the unvisited of graph.Undirect", func(lib library, g digraph, n int) int64 {
		return lib.walkUnvisited(graph.Undirect{G: g}, n)
	}},
	{"walk the unvisited of a double graph.Complement", func(lib library, g digraph, n int) int64 {
		if n > 1000 {
			return -1 // gonum would take n² steps
		}
		return lib.walkUnvisited(graph.Complement{Graph: graph.Complement{Graph: g}}, n)
	}},
	{"find each two-step path", func(lib library, g digraph, n int) (nodes int64) {
		for u := range simple.Node(min(n, 1000)) {
			for via := g.From(u.ID()); via.Next(); {
				for to := g.From(via.Node().ID()); to.Next(); {
					nodes += int64(len(lib.path(g, u, to.Node())))
				}
			}
		}
		return nodes
	}},
	{"fetch each edge through From", func(_ library, g digraph, _ int) (sum int64) {
		for nodes := g.Nodes(); nodes.Next(); {
			for u, to := nodes.Node().ID(), g.From(nodes.Node().ID()); to.Next(); {
				sum += g.Edge(u, to.Node().ID()).To().ID()
			}
		}
		return sum
	}},
}

// habit prepares a library's graph of n nodes, and returns the work to time on it.
type habit struct {
	name    string
	prepare func(lib library, n int) func() int64
}

func allHabits() []habit {
	var all []habit
	for _, h := range habits {
		all = append(all, habit{h.name, func(lib library, n int) func() int64 {
			g := lib.build(n, digraph.SetEdge)
			return func() int64 { return h.run(lib, g, n) }
		}})
	}
	return append(all, weightedHabits()...)
}

// compareHabits times ordinary gonum code on small and sparse graphs, where a
// pc-list has nothing to gain, before and after the move.
func compareHabits(s settings) (map[string]string, error) {
	defer oneThread()()
	t := newTable("habit", "n", "gonum", "ours", "ours ÷ gonum")
	for _, h := range allHabits() {
		for _, n := range []int{20, 1000, 10_000, 100_000} {
			if !s.tasks.MatchString(h.name) || !s.workloads.MatchString(strconv.Itoa(n)) {
				continue
			}
			r := results{}
			for name, lib := range libraries {
				work := h.prepare(lib, n)
				runtime.GC()
				if err := r.add(name, map[task]outcome{"habit": timed(work)}); err != nil {
					return nil, fmt.Errorf("%s: %w", h.name, err)
				}
			}
			if theirs, our := r["habit"]["gonum"], r["habit"][ours]; our.answer >= 0 {
				t.row(h.name, strconv.Itoa(n), theirs.String(), our.String(), ratio(our.seconds/theirs.seconds))
			}
		}
	}
	return map[string]string{"habits": t.String()}, nil
}
