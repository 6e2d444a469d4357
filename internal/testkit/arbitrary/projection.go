package arbitrary

import (
	"slices"

	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
)

// Groups draws groups over at most limit vertices. Among them are empty, repeated and
// nested groups, repeated members, chains of small groups, vertices in no group, and
// at times one group of everyone.
func Groups(t *rapid.T, limit int) (n int, groups [][]int) {
	n = rapid.IntRange(0, limit).Draw(t, "order")
	if n == 0 {
		return 0, make([][]int, rapid.IntRange(0, 2).Draw(t, "groups"))
	}
	rng := source(t)
	largest := rapid.SampledFrom([]int{2, 4, 1 + n/4, n}).Draw(t, "largest group")
	reach := rapid.SampledFrom([]int{3, 1 + n/3, n}).Draw(t, "reach of a group")
	for range rapid.IntRange(0, 2*n).Draw(t, "groups") {
		if len(groups) > 0 && rng.IntN(4) == 0 {
			other := groups[rng.IntN(len(groups))]
			groups = append(groups, slices.Clone(other[rng.IntN(1+len(other))/2:]))
			continue
		}
		members, first := make([]int, rng.IntN(1+largest)), rng.IntN(n)
		for i := range members {
			members[i] = (first + rng.IntN(reach)) % n
		}
		groups = append(groups, members)
	}
	if rng.IntN(8) == 0 {
		groups = append(groups, rng.Perm(n))
	}
	return n, groups
}

// Projection draws the projection of [Groups], and its [Expanded] twin.
func Projection(t *rapid.T, limit int) (*adapter.Projection, *simple.WeightedUndirectedGraph) {
	n, groups := Groups(t, limit)
	g, err := adapter.NewProjection(n, groups)
	if err != nil {
		t.Fatal(err)
	}
	return g, Expanded(n, groups)
}

// Expanded returns the projection of groups edge by edge. self and absent are 0.
func Expanded(n int, groups [][]int) *simple.WeightedUndirectedGraph {
	shared := make(map[[2]int]float64)
	for _, members := range groups {
		members = slices.Compact(slices.Sorted(slices.Values(members)))
		for i, u := range members {
			for _, v := range members[:i] {
				shared[[2]int{v, u}]++
			}
		}
	}
	g := simple.NewWeightedUndirectedGraph(0, 0)
	for v := range n {
		g.AddNode(simple.Node(v))
	}
	for ends, count := range shared {
		g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(ends[0]), T: simple.Node(ends[1]), W: count})
	}
	return g
}
