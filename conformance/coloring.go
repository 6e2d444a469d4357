package conformance

import (
	"maps"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// CheckColoring checks a result in the form that gonum's package coloring
// returns: colors gives a colour to just the nodes of g, no edge joins two of
// one colour, and k colours are in use. k need not be the least possible. It
// takes O((n+m) log n) time.
func CheckColoring(g graph.Graph, k int, colors map[int64]int) error {
	a := adjacencyOf(g)
	var colored []graph.Node
	used := make(map[int]bool)
	for _, id := range slices.Sorted(maps.Keys(colors)) {
		colored, used[colors[id]] = append(colored, simple.Node(id)), true
	}
	if _, err := a.partition(singly(colored)); err != nil {
		return err
	}
	for u, v := range a.arcs {
		if colors[u] == colors[v] {
			return violation("an edge joins %d and %d, which both have colour %d", u, v, colors[u])
		}
	}
	if len(used) != k {
		return violation("%d colours are in use, not %d", len(used), k)
	}
	return nil
}
