package algorithms_test

import (
	"context"
	"fmt"
	"maps"
	"math"
	"testing"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

var estimatedByHops = map[string]func(algorithms.Options, context.Context, graph.Graph) (map[int64]float64, error){
	"Betweenness": algorithms.Options.Betweenness,
	"Farness":     algorithms.Options.Farness,
	"Harmonic":    algorithms.Options.Harmonic,
	"Residual":    algorithms.Options.Residual,
}

func TestEstimatesByHopsHaveNoBias(t *testing.T) {
	const seeds = 600
	g := adapter.WrapDirected((*pclist.List)(family.WithIsolated(family.SparseDirected(24, 50, 1))))
	for name, score := range estimatedByHops {
		exact, _ := score(algorithms.Options{}, t.Context(), g)
		sums, squares := map[int64]float64{}, map[int64]float64{}
		for seed := range uint64(seeds) {
			estimate, _ := score(algorithms.Options{Sample: 7, Seed: seed, Workers: 1}, t.Context(), g)
			for id, x := range estimate {
				sums[id] += x
				squares[id] += x * x
			}
		}
		var widest float64
		for id, want := range exact {
			mean := sums[id] / seeds
			standardError := math.Sqrt((squares[id]/seeds - mean*mean) / seeds)
			widest = max(widest, standardError)
			if math.Abs(mean-want) > 4*standardError {
				t.Errorf("%s of node %d is %g ± %g on average, want %g", name, id, mean, standardError, want)
			}
		}
		if !(widest > 1e-6) {
			t.Errorf("%s is the same for every seed", name)
		}
	}
}

func TestAnEstimateSearchesOnlyItsSourcesOnAnyWorkers(t *testing.T) {
	const n, sources = 400, 200
	for _, g := range []graph.Graph{undirectedOver(t, family.Band(n, 40, 40, 1)), undirectedOver(t, family.Sparse(n, n, 1))} {
		for name, score := range estimatedByHops {
			var last [2]int
			o := algorithms.Options{Sample: sources, Seed: 3, Workers: 1, Progress: func(done, total int) { last = [2]int{done, total} }}
			want, _ := score(o, t.Context(), g)
			o.Workers = 3
			got, err := score(o, t.Context(), g)
			if err != nil || !maps.Equal(got, want) || last != [2]int{sources, sources} {
				t.Errorf("%s differs on three workers, or its progress ends at %v: %v", name, last, err)
			}
			exact, _ := score(algorithms.Options{}, t.Context(), g)
			var sum, wantSum float64
			for id := range exact {
				sum, wantSum = sum+got[id], wantSum+exact[id]
			}
			if math.Abs(sum/wantSum-1) > 0.05 {
				t.Errorf("%s adds up to %g, want about %g", name, sum, wantSum)
			}
		}
	}
}

func TestASampleOfEveryNodeIsExactAndEccentricityAlwaysIs(t *testing.T) {
	g := undirectedOver(t, family.Sparse(40, 60, 1))
	for name, score := range estimatedByHops {
		want, _ := score(algorithms.Options{}, t.Context(), g)
		for _, sample := range []int{-1, 40, 41} {
			if got, _ := score(algorithms.Options{Sample: sample, Seed: 1}, t.Context(), g); !maps.Equal(got, want) {
				t.Errorf("%s from %d sources is not exact", name, sample)
			}
		}
	}
	o := algorithms.Options{Sample: 2}
	nodes, _ := o.Eccentricity(t.Context(), g)
	edges, _ := o.EdgeBetweenness(t.Context(), g)
	if !maps.Equal(nodes, algorithms.Eccentricity(g)) || !maps.Equal(edges, algorithms.EdgeBetweenness(g)) {
		t.Error("a sample changes the eccentricity or the betweenness of edges")
	}
}

// Three groups in a row have some 10¹⁰ edges, and a group of everyone more.
func TestAVastProjectionIsSearchedOnItsMemberships(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	const n = vastOrder
	span := func(from, to int) (members []int) {
		for v := from; v < to; v++ {
			members = append(members, v)
		}
		return members
	}
	for diameter, groups := range map[int][][]int{
		1: {span(0, n), span(5, 9)},
		3: {span(0, n/3+1), span(n/3, 2*n/3+1), span(2*n/3, n)},
	} {
		g, err := adapter.NewProjection(n, groups)
		if err != nil {
			t.Fatal(err)
		}
		first, last := g.Node(0), g.Node(n-1)
		hops, _ := algorithms.ShortestPaths(g, first).Distance(last.ID())
		longest, connected := algorithms.Diameter(g)
		if path := algorithms.ShortestPath(g, first, last); hops != diameter || len(path) != diameter+1 || longest != diameter {
			t.Errorf("got the distance %d, the path %v and the diameter %d, want %d", hops, path, longest, diameter)
		}
		if len(algorithms.ConnectedComponents(g)) != 1 || !connected {
			t.Error("the graph is not connected")
		}
		farness, _ := algorithms.Options{Sample: 100}.Farness(t.Context(), g)
		if want := float64(n * (diameter + 1) / 2); math.Abs(farness[0]/want-1) > 0.03 {
			t.Errorf("the farness is %g, want about %g", farness[0], want)
		}
		if diameter == 1 && algorithms.Harmonic(g)[0] != n-1 {
			t.Error("not every node is a neighbour")
		}
	}
}

func ExampleOptions_sample() {
	// A ring of 1,000 nodes, in which each group holds 30 that follow each other.
	const n = 1000
	groups := make([][]int, n)
	for first := range groups {
		for i := range 30 {
			groups[first] = append(groups[first], (first+i)%n)
		}
	}
	g, _ := adapter.NewProjection(n, groups)
	farness, _ := algorithms.Options{Sample: 100, Seed: 1}.Farness(context.Background(), g)
	fmt.Printf("about %.0f hops to the other nodes\n", farness[0]/n)
	// Output: about 9 hops to the other nodes
}
