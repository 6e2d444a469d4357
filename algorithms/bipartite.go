package algorithms

import (
	"errors"
	"fmt"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/matching"
	"github.com/switchgraph/switchgraph/internal/numbering"
)

// OddCycle is the error for a graph that is not bipartite. It holds an odd number
// of distinct nodes, each joined to the next and the last to the first.
type OddCycle []graph.Node

// Error names the first few nodes of the cycle.
func (c OddCycle) Error() string {
	const shown = 9
	var ids []string
	for _, node := range c[:min(len(c), shown)] {
		ids = append(ids, strconv.FormatInt(node.ID(), 10))
	}
	if len(c) > shown {
		ids = append(ids, "...")
	}
	return fmt.Sprintf("algorithms: graph is not bipartite: it has a cycle of %d nodes: %s", len(c), strings.Join(ids, ", "))
}

// Bipartition cuts the nodes of g into two sides with no edge inside either, or
// returns an [OddCycle]. Both sides ascend by ID, and left has the lowest node of
// each connected component. The direction of edges is ignored.
//
// It takes O(n+m̃) time.
func Bipartition(g graph.Graph) (left, right []graph.Node, err error) {
	list, index := indexedUndirected(g)
	side, cycle := matching.Sides(list)
	if cycle != nil {
		return nil, nil, OddCycle(index.NodesOf(cycle))
	}
	return selectNodes(index, side.Has), selectNodes(index, func(v int) bool { return !side.Has(v) }), nil
}

// BipartiteMatching returns a maximum matching of the bipartite graph g, by
// Hopcroft and Karp's algorithm. It ignores weights, and the direction of edges.
//
// left holds one side, in any order, and the other nodes are the other side. A
// node that is not in g, or an edge inside a side, is an error that names it. If
// left is nil the sides are those of [Bipartition], and so is the error.
//
// It takes O(√n·(n+m̃)) time, and O(n) memory.
func BipartiteMatching(g graph.Graph, left []graph.Node) (*Matching, error) {
	list, index := indexedUndirected(g)
	var side bitset.Set
	var err error
	if left == nil {
		var cycle []int32
		if side, cycle = matching.Sides(list); cycle != nil {
			return nil, OddCycle(index.NodesOf(cycle))
		}
	} else if side, err = vertexSetOf(index, left); err != nil {
		return nil, fmt.Errorf("algorithms: left side: %w", err)
	} else if edge, found := matching.EdgeInSide(list, side); found {
		name := [...]string{"right", "left"}[side.Bit(int(edge.U))]
		return nil, fmt.Errorf("algorithms: the edge between %d and %d is inside the %s side",
			index.ID(int(edge.U)), index.ID(int(edge.V)), name)
	}
	return &Matching{list: list, index: index, found: matching.Bipartite(list, side), left: side}, nil
}

// vertexSetOf returns the vertices of the given nodes, which may repeat.
func vertexSetOf(index *numbering.Index, nodes []graph.Node) (bitset.Set, error) {
	set := bitset.New(index.Len())
	for _, node := range nodes {
		if node == nil {
			return nil, errors.New("a node is nil")
		}
		v, ok := index.Vertex(node.ID())
		if !ok {
			return nil, fmt.Errorf("node %d is not in the graph", node.ID())
		}
		set.Add(v)
	}
	return set, nil
}
