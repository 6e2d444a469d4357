package conformance

import (
	"slices"

	"gonum.org/v1/gonum/graph"
)

// CheckBreadthFirstOrder checks that some breadth-first search of g from root
// visits just the nodes of order, in that order. It takes O((n+m) log n) time.
func CheckBreadthFirstOrder(g graph.Graph, root graph.Node, order []graph.Node) error {
	_, err := adjacencyOf(g).breadthFirstParents(root, order)
	return err
}

// CheckDepthFirstOrder is [CheckBreadthFirstOrder] for the preorder of a
// depth-first search.
func CheckDepthFirstOrder(g graph.Graph, root graph.Node, order []graph.Node) error {
	_, err := adjacencyOf(g).depthFirstParents(root, order)
	return err
}

// CheckBreadthFirstTree checks that some breadth-first search of g from root
// discovers nodes by just the edges of tree, in that order. Each edge runs from
// parent to child. It takes O((n+m) log n) time.
func CheckBreadthFirstTree(g graph.Graph, root graph.Node, tree []graph.Edge) error {
	return checkTree(root, tree, adjacencyOf(g).breadthFirstParents)
}

// CheckDepthFirstTree is [CheckBreadthFirstTree] for a depth-first search.
func CheckDepthFirstTree(g graph.Graph, root graph.Node, tree []graph.Edge) error {
	return checkTree(root, tree, adjacencyOf(g).depthFirstParents)
}

// checkTree relies on a search's order determining its tree.
func checkTree(root graph.Node, tree []graph.Edge, parents func(graph.Node, []graph.Node) (map[int64]int64, error)) error {
	order := []graph.Node{root}
	for i, e := range tree {
		if e == nil || e.From() == nil {
			return violation("edge %d of the tree is nil or has a nil end", i)
		}
		order = append(order, e.To())
	}
	parent, err := parents(root, order)
	if err != nil {
		return err
	}
	for _, e := range tree {
		if u, v := e.From().ID(), e.To().ID(); parent[v] != u {
			return violation("node %d has parent %d, but the search finds it from %d", v, u, parent[v])
		}
	}
	return nil
}

// visitTimes returns each node's place in an order that starts at root, and that
// no edge leaves.
func (a adjacency) visitTimes(root graph.Node, order []graph.Node) (map[int64]int, error) {
	time, err := places(a.has, singly(order))
	if err != nil {
		return nil, err
	}
	if root == nil || len(order) == 0 || order[0].ID() != root.ID() {
		return nil, violation("the search does not start at the root")
	}
	for _, u := range order {
		for _, v := range a.out[u.ID()] {
			if _, ok := time[v]; !ok {
				return nil, violation("node %d is missing, though an edge leads to it from %d", v, u.ID())
			}
		}
	}
	return time, nil
}

// breadthFirstParents uses that a node's parent is its earliest predecessor, and
// that children come in the order of their parents.
func (a adjacency) breadthFirstParents(root graph.Node, order []graph.Node) (map[int64]int64, error) {
	time, err := a.visitTimes(root, order)
	if err != nil {
		return nil, err
	}
	parent, previous := make(map[int64]int64), 0
	for i := 1; i < len(order); i++ {
		v, earliest := order[i].ID(), i
		for _, u := range a.in[v] {
			if t, ok := time[u]; ok {
				earliest = min(earliest, t)
			}
		}
		switch {
		case earliest == i:
			return nil, violation("no earlier node leads to node %d", v)
		case earliest < previous:
			return nil, violation("node %d is found before node %d, but comes after it", v, order[i-1].ID())
		}
		parent[v], previous = order[earliest].ID(), earliest
	}
	return parent, nil
}

// depthFirstParents uses that a node's parent is the latest earlier node that
// still has a successor to visit.
func (a adjacency) depthFirstParents(root graph.Node, order []graph.Node) (map[int64]int64, error) {
	time, err := a.visitTimes(root, order)
	if err != nil {
		return nil, err
	}
	lastSuccessor := make([]int, len(order))
	for i, u := range order {
		for _, v := range a.out[u.ID()] {
			lastSuccessor[i] = max(lastSuccessor[i], time[v])
		}
	}
	parent, open := make(map[int64]int64), []int{0}
	for i := 1; i < len(order); i++ {
		for len(open) > 0 && lastSuccessor[open[len(open)-1]] < i {
			open = open[:len(open)-1]
		}
		v := order[i].ID()
		if len(open) == 0 {
			return nil, violation("no earlier node leads to node %d", v)
		}
		top := open[len(open)-1]
		u := order[top].ID()
		if _, found := slices.BinarySearch(a.out[u], v); !found {
			return nil, violation("the search leaves node %d for %d before visiting its neighbour %d", u, v, order[lastSuccessor[top]].ID())
		}
		parent[v], open = u, append(open, i)
	}
	return parent, nil
}
