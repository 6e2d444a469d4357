package property_test

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/community"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

var (
	resolutions    = rapid.SampledFrom([]float64{1, 1, 0, 0.5, 3})
	sameToRounding = cmp.Options{cmpopts.EquateApprox(1e-9, 1e-11), cmpopts.EquateNaNs()}
)

// anyWeighing draws a graph, directed or not, and with weights, without them, or a projection.
func anyWeighing(t *rapid.T, limit int) (g, twin graph.Graph) {
	switch rapid.IntRange(0, 2).Draw(t, "kind") {
	case 0:
		return arbitrary.AnyWeighted(t, limit, 0, 0.1, 1e3)
	case 1:
		return arbitrary.Projection(t, limit)
	}
	return arbitrary.Any(t, limit)
}

func TestQIsGonums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := anyWeighing(t, 100)
		rng, nodes := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0)), graph.NodesOf(g.Nodes())
		var communities [][]graph.Node // some nodes are in none, and some in two
		for range rapid.IntRange(0, 6).Draw(t, "communities") {
			share := rng.Float64()
			communities = append(communities, slices.DeleteFunc(slices.Clone(nodes), func(graph.Node) bool { return rng.Float64() > share }))
		}
		resolution := resolutions.Draw(t, "resolution")
		want := community.Q(twin, communities, resolution)
		for _, g := range []graph.Graph{g, twin} {
			if got := algorithms.Q(g, communities, resolution); !cmp.Equal(got, want, sameToRounding) {
				t.Fatalf("%T: got %v, want %v", g, got, want)
			}
		}
	})
}

func TestModularizeGivesConnectedCommunitiesAsGoodAsGonums(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := anyWeighing(t, 100)
		resolution, seed := resolutions.Draw(t, "resolution"), rapid.Uint64().Draw(t, "seed")
		communities := algorithms.Modularize(g, resolution, rand.NewPCG(seed, 0)).Communities()
		options := algorithms.Options{Workers: rapid.IntRange(1, 4).Draw(t, "workers")}
		again, _ := options.Modularize(context.Background(), g, resolution, rand.NewPCG(seed, 0))
		if diff := cmp.Diff(communities, again.Communities()); diff != "" {
			t.Fatalf("one seed gave two results:\n%s", diff)
		}
		covered := slices.SortedFunc(slices.Values(slices.Concat(communities...)), func(a, b graph.Node) int {
			return slices.Compare([]int64{a.ID()}, []int64{b.ID()})
		})
		if diff := cmp.Diff(graph.NodesOf(g.Nodes()), covered, cmpopts.EquateEmpty()); diff != "" {
			t.Fatalf("the communities do not partition the nodes:\n%s", diff)
		}
		for _, members := range communities {
			if !holdsTogether(twin, members) {
				t.Fatalf("community %v is not connected", members)
			}
		}
		if len(covered) > 0 && len(covered) <= 50 {
			theirs := community.Modularize(undirected(twin), resolution, rand.NewPCG(seed, 0)).Communities()
			if got, want := community.Q(twin, communities, resolution), community.Q(twin, theirs, resolution); got < want-0.01 {
				t.Fatalf("modularity %v is short of gonum's %v", got, want)
			}
		}
	})
}

// undirected spares gonum's Modularize a digraph, on which it can panic.
func undirected(g graph.Graph) graph.Graph {
	if g, ok := g.(graph.Directed); ok {
		return graph.Undirect{G: g}
	}
	return g
}

func holdsTogether(g graph.Graph, members []graph.Node) bool {
	reached, left := slices.Clone(members[:1]), slices.Clone(members[1:])
	for i := 0; i < len(reached); i++ {
		left = slices.DeleteFunc(left, func(v graph.Node) bool {
			joined := g.HasEdgeBetween(reached[i].ID(), v.ID())
			if joined {
				reached = append(reached, v)
			}
			return joined
		})
	}
	return len(left) == 0
}

func TestEachLevelOfModularizeIsTheQuotientOfTheGraph(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := anyWeighing(t, 70)
		top := algorithms.Modularize(g, 1, rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		if len(top.Structure()) != top.Nodes().Len() {
			t.Fatalf("the top level groups its nodes: %v", top.Structure())
		}
		for level := top; level != nil; level = level.Expanded() {
			_, undirected := twin.(graph.Undirected)
			_, isUndirected := level.(graph.WeightedUndirected)
			if _, isDirected := level.(graph.WeightedDirected); isUndirected != undirected || isDirected == undirected {
				t.Fatalf("a %T has the level %T", twin, level)
			}
			if err := conformance.CheckGraph(level); err != nil {
				t.Fatal(err)
			}
			inside := originalNodes(level)
			for i, group := range level.Structure() {
				var members []graph.Node
				for _, node := range group {
					members = append(members, inside[node.ID()]...)
				}
				if diff := cmp.Diff(level.Communities()[i], members, cmpopts.SortSlices(func(a, b graph.Node) bool { return a.ID() < b.ID() })); diff != "" {
					t.Fatalf("(-Communities +Structure):\n%s", diff)
				}
			}
			checkQuotient(t, level.(graph.Weighted), twin, inside)
		}
	})
}

// originalNodes returns those that each node of a level stands for, by its ID.
func originalNodes(level community.ReducedGraph) map[int64][]graph.Node {
	inside := map[int64][]graph.Node{}
	for _, node := range graph.NodesOf(level.Nodes()) {
		inside[node.ID()] = []graph.Node{node}
	}
	if below := level.Expanded(); below != nil {
		for i, members := range below.Communities() {
			inside[int64(i)] = members
		}
	}
	return inside
}

func checkQuotient(t *rapid.T, level graph.Weighted, g graph.Graph, inside map[int64][]graph.Node) {
	for a := range inside {
		degree := 0
		for b := range inside {
			want, joined := weightBetween(g, inside[a], inside[b])
			if got, ok := level.Weight(a, b); ok != (joined || a == b) || !(math.Abs(got-want) <= 1e-9*(1+want)) {
				t.Fatalf("from %d to %d: got the weight %v, %t, want %v, %t", a, b, got, ok, want, joined)
			}
			e := level.Edge(a, b)
			if (e != nil) != (joined && a != b) || e != nil && (e.From().ID() != a || e.To().ID() != b) {
				t.Fatalf("from %d to %d: got the edge %v", a, b, e)
			}
			if e != nil {
				degree++
			}
		}
		if got := level.From(a).Len(); got != degree {
			t.Fatalf("node %d has %d neighbours and %d edges", a, got, degree)
		}
	}
}

func weightBetween(g graph.Graph, from, to []graph.Node) (sum float64, joined bool) {
	for _, u := range from {
		for _, v := range to {
			w, ok := 1.0, g.Edge(u.ID(), v.ID()) != nil
			if weighted, has := g.(graph.Weighted); has {
				w, ok = weighted.Weight(u.ID(), v.ID())
			}
			if ok {
				sum, joined = sum+w, true
			}
		}
	}
	return sum, joined
}
