package main

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

type roadMap interface {
	graph.WeightedUndirected
	graph.WeightedBuilder
}

// road is an edge type of a user's own.
type road struct {
	simple.WeightedEdge
	name string
}

// grid returns a square grid of about n nodes with the given kind of edge, and an
// island of the two nodes -1 and -2.
func (lib library) grid(n int, edge func(simple.WeightedEdge) graph.WeightedEdge) roadMap {
	g, rng := lib.weighted(), rand.New(rand.NewPCG(1, 1))
	join := func(u, v int) {
		g.SetWeightedEdge(edge(simple.WeightedEdge{F: simple.Node(u), T: simple.Node(v), W: float64(1 + rng.IntN(100))}))
	}
	side := int(math.Sqrt(float64(n)))
	for u := range side * side {
		if u%side > 0 {
			join(u-1, u)
		}
		if u >= side {
			join(u-side, u)
		}
	}
	join(-1, -2)
	return g
}

var gridHabits = []struct {
	name string
	run  func(lib library, g roadMap, n int) float64
}{
	{"DijkstraFromTo two nodes along", func(lib library, g roadMap, n int) float64 {
		_, weight := lib.lightest(simple.Node(n/2), simple.Node(n/2+2), g)
		return weight
	}},
	{"DijkstraFromTo a twentieth of the way across", func(lib library, g roadMap, n int) float64 {
		_, weight := lib.lightest(simple.Node(0), simple.Node(n/20), g)
		return weight
	}},
	{"DijkstraFrom on an island", func(lib library, g roadMap, _ int) float64 {
		return lib.lightestTo(simple.Node(-1), g)(-2)
	}},
	{"DijkstraFrom everywhere", func(lib library, g roadMap, n int) float64 {
		return lib.lightestTo(simple.Node(0), g)(int64(n / 2))
	}},
	{"WeightedEdge through From", func(_ library, g roadMap, _ int) (sum float64) {
		for nodes := g.Nodes(); nodes.Next(); {
			u := nodes.Node().ID()
			for to := g.From(u); to.Next(); {
				sum += g.WeightedEdge(u, to.Node().ID()).Weight()
			}
		}
		return sum
	}},
	{"WeightedEdge along the rows", func(_ library, g roadMap, n int) (sum float64) {
		for u := range int64(n) {
			if e := g.WeightedEdge(u, u+1); e != nil {
				sum += e.Weight()
			}
		}
		return sum
	}},
}

// weightedHabits returns the habits on a grid, with gonum's edges and with a user's.
func weightedHabits() (all []habit) {
	kinds := []struct {
		name string
		edge func(simple.WeightedEdge) graph.WeightedEdge
	}{
		{"simple edges", func(e simple.WeightedEdge) graph.WeightedEdge { return e }},
		{"own edges", func(e simple.WeightedEdge) graph.WeightedEdge { return road{e, "lane"} }},
	}
	for _, kind := range kinds {
		for _, h := range gridHabits {
			all = append(all, habit{h.name + ", " + kind.name, func(lib library, n int) func() int64 {
				g := lib.grid(n, kind.edge)
				return func() int64 { return int64(h.run(lib, g, n)) }
			}})
		}
	}
	return all
}
