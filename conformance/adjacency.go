package conformance

import (
	"fmt"
	"maps"
	"slices"

	"gonum.org/v1/gonum/graph"
)

// adjacency is a plain copy of a graph's structure.
type adjacency struct {
	ids     []int64 // ascending, so that a check always reports the same fault
	out, in map[int64][]int64
}

// adjacencyOf counts a repeated node once, and one that only From gives like any
// other.
func adjacencyOf(g graph.Graph) adjacency {
	a := adjacency{out: map[int64][]int64{}, in: map[int64][]int64{}}
	for pending := sortedIDs(g.Nodes()); len(pending) > 0; pending = pending[1:] {
		if !a.has(pending[0]) {
			a.out[pending[0]] = sortedIDs(g.From(pending[0]))
			pending = append(pending, a.out[pending[0]]...)
		}
	}
	a.ids = slices.Sorted(maps.Keys(a.out))
	for u, v := range a.arcs {
		a.in[v] = append(a.in[v], u)
	}
	return a
}

func sortedIDs(it graph.Nodes) []int64 {
	var ids []int64
	for it != nil && it.Next() {
		ids = append(ids, it.Node().ID())
	}
	slices.Sort(ids)
	return ids
}

// arcs yields every arc, in ascending order.
func (a adjacency) arcs(yield func(u, v int64) bool) {
	for _, u := range a.ids {
		if slices.ContainsFunc(a.out[u], func(v int64) bool { return !yield(u, v) }) {
			return
		}
	}
}

func (a adjacency) has(id int64) bool { _, ok := a.out[id]; return ok }

// places returns the group of each node in groups. It is an error if a node is
// nil, repeated or not in the graph.
func places(inGraph func(id int64) bool, groups [][]graph.Node) (map[int64]int, error) {
	place := make(map[int64]int)
	for i, group := range groups {
		for _, node := range group {
			if node == nil {
				return nil, violation("the result has a nil node")
			}
			if !inGraph(node.ID()) {
				return nil, violation("node %d is not in the graph", node.ID())
			}
			if _, ok := place[node.ID()]; ok {
				return nil, violation("node %d is repeated", node.ID())
			}
			place[node.ID()] = i
		}
	}
	return place, nil
}

// partition is places for groups that must hold every node.
func (a adjacency) partition(groups [][]graph.Node) (map[int64]int, error) {
	place, err := places(a.has, groups)
	if err != nil {
		return nil, err
	}
	for _, id := range a.ids {
		if _, ok := place[id]; !ok {
			return nil, violation("node %d is missing", id)
		}
	}
	return place, nil
}

// singly puts each node in a group of its own.
func singly(nodes []graph.Node) [][]graph.Node { return slices.Collect(slices.Chunk(nodes, 1)) }

func violation(format string, args ...any) error {
	return fmt.Errorf("conformance: "+format, args...)
}
