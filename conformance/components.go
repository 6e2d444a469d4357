package conformance

import (
	"errors"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
)

// CheckComponents checks that components are the connected components of g, in
// any order. Directions are ignored, so those of a directed graph are its weak
// components. It takes O((n+m) log n) time.
func CheckComponents(g graph.Graph, components [][]graph.Node) error {
	a := adjacencyOf(g)
	place, err := a.partition(components)
	if err != nil {
		return err
	}
	for u, v := range a.arcs {
		if place[u] != place[v] {
			return violation("an edge joins %d and %d, which are in different components", u, v)
		}
	}
	return checkSpanned(components, place, "is not connected to", a.out, a.in)
}

// CheckStrongComponents checks that components are the strongly connected
// components of g, in any order. It takes O((n+m) log n) time.
func CheckStrongComponents(g graph.Graph, components [][]graph.Node) error {
	a := adjacencyOf(g)
	place, err := a.partition(components)
	if err != nil {
		return err
	}
	if err := checkSpanned(components, place, "cannot be reached from", a.out); err != nil {
		return err
	}
	if err := checkSpanned(components, place, "cannot reach", a.in); err != nil {
		return err
	}

	// They are maximal if no cycle runs through several.
	between := simple.NewDirectedGraph()
	for u, v := range a.arcs {
		if place[u] != place[v] {
			between.SetEdge(simple.Edge{F: components[place[u]][0], T: components[place[v]][0]})
		}
	}
	var cycles topo.Unorderable
	if _, err := topo.SortStabilized(between, nil); errors.As(err, &cycles) {
		return violation("a cycle through several components leads to node %d", cycles[0][0].ID())
	}
	return nil
}

// checkSpanned checks that the given arcs lead from the first node of each
// component to all the others without leaving it.
func checkSpanned(components [][]graph.Node, place map[int64]int, failure string, arcs ...map[int64][]int64) error {
	reached := make(map[int64]bool)
	for c, component := range components {
		if len(component) == 0 {
			return violation("component %d is empty", c)
		}
		first := component[0].ID()
		reached[first] = true
		for pending := []int64{first}; len(pending) > 0; pending = pending[1:] {
			for _, next := range arcs {
				for _, v := range next[pending[0]] {
					if place[v] == c && !reached[v] {
						reached[v] = true
						pending = append(pending, v)
					}
				}
			}
		}
		for _, node := range component {
			if !reached[node.ID()] {
				return violation("node %d %s node %d within their component", node.ID(), failure, first)
			}
		}
	}
	return nil
}
