package main

import (
	"fmt"
	"math"
	"math/rand/v2"
	"regexp"
	"runtime"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

const (
	setEdges task = "build"    // edges set, one by one in random order
	dijkstra task = "Dijkstra" // the sum of the distances from node 0
	prim     task = "Prim"     // the weight of a minimum spanning tree
	kruskal  task = "Kruskal"
)

type weightedGraph interface {
	path.UndirectedWeightLister
	path.WeightedBuilder
}

// weightedLibrary is what a weighted program changes when it moves from gonum.
type weightedLibrary struct {
	graph    func() weightedGraph
	dijkstra func(graph.Graph) (weightTo func(int64) float64)
	prim     func(path.WeightedBuilder, graph.WeightedUndirected) float64
	kruskal  func(path.WeightedBuilder, path.UndirectedWeightLister) float64
}

var weightedLibraries = map[string]weightedLibrary{
	"gonum": {
		func() weightedGraph { return simple.NewWeightedUndirectedGraph(0, math.Inf(1)) },
		func(g graph.Graph) func(int64) float64 { return path.DijkstraFrom(simple.Node(0), g).WeightTo },
		path.Prim, path.Kruskal,
	},
	ours: {
		func() weightedGraph { return adapter.NewWeightedUndirected(0, math.Inf(1)) },
		func(g graph.Graph) func(int64) float64 { return algorithms.DijkstraFrom(simple.Node(0), g).WeightTo },
		algorithms.Prim, algorithms.Kruskal,
	},
}

// weightedEdges returns the ends and the weight of each edge of a random graph, in
// random order. The given share of them have distinct weights, half of which are
// below the one that the others have. All are whole, so sums are exact.
func weightedEdges(n int, density, share float64) (edges [][3]float64) {
	l, rng := family.Density(n, density, 1), rand.New(rand.NewPCG(1, 1))
	for u := range n {
		for v := range l.Neighbors(u) {
			if u < v {
				edges = append(edges, [3]float64{float64(u), float64(v)})
			}
		}
	}
	exceptions := int(share * float64(len(edges)))
	for i, rank := range rng.Perm(len(edges)) {
		if edges[i][2] = float64(2*rank + 2); rank >= exceptions {
			edges[i][2] = float64(exceptions | 1)
		}
	}
	rng.Shuffle(len(edges), func(i, j int) { edges[i], edges[j] = edges[j], edges[i] })
	return edges
}

// measure times the tasks, and returns the memory that the graph holds after them.
func (lib weightedLibrary) measure(n int, edges [][3]float64) (outcomes map[task]outcome, held int64) {
	nodes := make([]graph.Node, n)
	for v := range nodes {
		nodes[v] = simple.Node(v)
	}
	var g weightedGraph
	before := liveHeap()
	outcomes = map[task]outcome{setEdges: timed(func() int64 {
		g = lib.graph()
		for _, e := range edges {
			g.SetWeightedEdge(simple.WeightedEdge{F: nodes[int(e[0])], T: nodes[int(e[1])], W: e[2]})
		}
		adapter.Unwrap(g) // folds the last edits
		return int64(g.From(0).Len())
	})}
	runtime.GC()
	outcomes[dijkstra] = timed(func() (sum int64) {
		weightTo := lib.dijkstra(g)
		for v := range int64(n) {
			sum += int64(weightTo(v))
		}
		return sum
	})
	outcomes[prim] = timed(func() int64 { return int64(lib.prim(lib.graph(), g)) })
	outcomes[kruskal] = timed(func() int64 { return int64(lib.kruskal(lib.graph(), g)) })
	held = liveHeap() - before
	runtime.KeepAlive(g)
	runtime.KeepAlive(edges)
	return outcomes, held
}

// askSciPy returns SciPy's outcomes, or none if the machine lacks it.
func askSciPy(s settings, edges [][3]float64) (map[task]outcome, error) {
	g := adapter.NewWeightedUndirected(0, 0)
	for _, e := range edges {
		g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(e[0]), T: simple.Node(e[1]), W: e[2]})
	}
	s.contenders = regexp.MustCompile("SciPy")
	found, err := askRivals(s, subject{graph: g, weights: "length"}, []task{dijkstra, prim, kruskal})
	outcomes := map[task]outcome{}
	for t, f := range found["SciPy"] {
		outcomes[t] = outcome{answer: int64(*f.Answer), seconds: f.Seconds}
	}
	return outcomes, err
}

// compareWeighted times the weighted algorithms, each library on its own graph.
func compareWeighted(s settings) (map[string]string, error) {
	defer oneThread()()
	const n, density = 2000, 0.9
	t := newTable("exceptions", "task", "gonum", "SciPy", "ours", "gonum ÷ ours")
	for _, share := range []float64{0.01, 1} {
		name := figure(100*share, 3) + "%"
		if !s.workloads.MatchString(name) {
			continue
		}
		edges, r, held := weightedEdges(n, density, share), results{}, map[string]int64{}
		all := map[string]map[task]outcome{}
		for library, lib := range weightedLibraries {
			all[library], held[library] = lib.measure(n, edges)
		}
		var err error
		if all["SciPy"], err = askSciPy(s, edges); err != nil {
			return nil, err
		}
		for library, outcomes := range all {
			if err := r.add(library, outcomes); err != nil {
				return nil, fmt.Errorf("%s exceptions: %w", name, err)
			}
		}
		for _, question := range []task{setEdges, dijkstra, prim, kruskal} {
			theirs, our, scipy := r[question]["gonum"], r[question][ours], "–"
			if o, ok := r[question]["SciPy"]; ok {
				scipy = o.String()
			}
			t.row(name, string(question), theirs.String(), scipy, our.String(), ratio(theirs.seconds/our.seconds))
		}
		t.row(name, "memory", megabytes(held["gonum"]), "–", megabytes(held[ours]), ratio(float64(held["gonum"])/float64(held[ours])))
	}
	return map[string]string{"weighted": t.String()}, nil
}
