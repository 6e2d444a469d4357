package conformance

import "gonum.org/v1/gonum/graph"

// CheckTopologicalOrder checks that order has each node of g once, and that
// every arc leads to a later node. It takes O((n+m) log n) time.
func CheckTopologicalOrder(g graph.Graph, order []graph.Node) error {
	a := adjacencyOf(g)
	place, err := a.partition(singly(order))
	if err != nil {
		return err
	}
	for u, v := range a.arcs {
		if place[v] <= place[u] {
			return violation("the arc from %d to %d does not lead to a later node", u, v)
		}
	}
	return nil
}
