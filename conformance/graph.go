package conformance

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/graph"
)

// CheckGraph checks that g keeps the contract of [graph.Graph], and also those
// of [graph.Directed], [graph.Undirected], their weighted forms, and the methods
// Edges and WeightedEdges if it has them.
//
// All methods must describe one graph, on its nodes and on IDs that it lacks.
// An iterator must not be nil, must yield each item once, and must start again
// on Reset. Its slice, if it has one, is what remains, and so is its Len unless
// that is negative. For edges both may include the current one, as gonum's own
// do. A panic in g is returned as an error.
//
// CheckGraph asks about every pair of nodes, so it makes O(n²) calls.
func CheckGraph(g graph.Graph) (err error) {
	defer func() {
		if r := recover(); r != nil {
			err = violation("the graph panics: %v", r)
		}
	}()
	nodes, err := checkNodes("Nodes()", g.Nodes())
	if err != nil {
		return err
	}
	c := contract{g: g, nodes: nodes, ids: withAbsentIDs(nodes), from: make(map[int64]map[int64]bool)}
	for _, u := range c.ids {
		if err := c.checkNode(u); err != nil {
			return err
		}
	}
	for _, u := range c.ids {
		if err := c.checkTo(u); err != nil {
			return err
		}
		for _, v := range c.ids {
			if err := cmp.Or(c.checkPair(u, v), c.checkWeight(u, v)); err != nil {
				return err
			}
		}
	}
	return cmp.Or(c.checkEdgeList(), c.checkWeightedEdgeList())
}

// contract holds what Nodes and From say, which the other methods must match.
type contract struct {
	g     graph.Graph
	nodes map[int64]bool
	ids   []int64 // of the nodes, and of a few that are absent
	from  map[int64]map[int64]bool
}

// withAbsentIDs returns the given IDs, with those at which an index is most
// likely to slip: the extremes, and a few next to the given ones.
func withAbsentIDs(nodes map[int64]bool) []int64 {
	ids := slices.Sorted(maps.Keys(nodes))
	all := append([]int64{math.MinInt64, -1, 0, math.MaxInt64}, ids...)
	if n := len(ids); n > 0 {
		all = append(all, ids[0]-1, ids[0]+1, ids[n/2]+1, ids[n-1]+1, ids[0]+1<<32)
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func (c contract) checkNode(u int64) (err error) {
	switch node := c.g.Node(u); {
	case node == nil && c.nodes[u]:
		return violation("Node(%d) is nil, but Nodes() has it", u)
	case node != nil && !c.nodes[u]:
		return violation("Node(%d) is not nil, but Nodes() lacks it", u)
	case node != nil && node.ID() != u:
		return violation("Node(%d) has ID %d", u, node.ID())
	}
	c.from[u], err = c.checkNeighbors("From", u, c.g.From(u))
	return err
}

func (c contract) checkNeighbors(method string, u int64, it graph.Nodes) (map[int64]bool, error) {
	name := fmt.Sprintf("%s(%d)", method, u)
	neighbors, err := checkNodes(name, it)
	for _, v := range slices.Sorted(maps.Keys(neighbors)) {
		if !c.nodes[u] || !c.nodes[v] {
			return nil, violation("%s yields %d, but Nodes() lacks one of the two", name, v)
		}
	}
	return neighbors, err
}

func (c contract) checkTo(v int64) error {
	g, ok := c.g.(graph.Directed)
	if !ok {
		return nil
	}
	to, err := c.checkNeighbors("To", v, g.To(v))
	if err != nil {
		return err
	}
	for _, u := range c.ids {
		if to[u] != c.from[u][v] {
			return violation("To(%d) and From(%d) disagree on the arc from %[2]d to %[1]d", v, u)
		}
	}
	return nil
}

func (c contract) checkPair(u, v int64) error {
	forward, backward := c.from[u][v], c.from[v][u]
	if got := c.g.HasEdgeBetween(u, v); got != (forward || backward) {
		return violation("HasEdgeBetween(%d, %d) is %t, which From contradicts", u, v, got)
	}
	if g, ok := c.g.(graph.Directed); ok && g.HasEdgeFromTo(u, v) != forward {
		return violation("HasEdgeFromTo(%d, %d) is %t, which From contradicts", u, v, !forward)
	}
	if g, ok := c.g.(graph.Undirected); ok {
		if forward != backward {
			return violation("From(%d) and From(%d) disagree on the edge between them", u, v)
		}
		if err := c.checkEdge("EdgeBetween", u, v, g.EdgeBetween(u, v)); err != nil {
			return err
		}
	}
	return c.checkEdge("Edge", u, v, c.g.Edge(u, v))
}

func (c contract) checkEdge(method string, u, v int64, e graph.Edge) error {
	switch {
	case e == nil && c.from[u][v]:
		return violation("%s(%d, %d) is nil, but From has that edge", method, u, v)
	case e == nil:
		return nil
	case !c.from[u][v]:
		return violation("%s(%d, %d) is not nil, but From lacks that edge", method, u, v)
	}
	_, undirected := c.g.(graph.Undirected)
	if got := (endpoints{e.From().ID(), e.To().ID()}); got != (endpoints{u, v}) && (!undirected || got != endpoints{v, u}) {
		return violation("%s(%d, %d) has the ends %v", method, u, v, got)
	}
	return nil
}

func (c contract) checkEdgeList() error {
	g, ok := c.g.(interface{ Edges() graph.Edges })
	if !ok {
		return nil
	}
	it := g.Edges()
	s := itemSource[graph.Edge, endpoints]{Iterator: it, name: "Edges()", item: func() graph.Edge { return it.Edge() }}
	if slicer, ok := it.(graph.EdgeSlicer); ok {
		s.slice = slicer.EdgeSlice
	}
	return checkEdges(c, s)
}

// checkEdges checks an iterator's contract, and that it has just the edges of From.
func checkEdges[E interface {
	comparable
	graph.Edge
}](c contract, s itemSource[E, endpoints]) error {
	_, undirected := c.g.(graph.Undirected)
	s.lenient, s.key = true, func(e E) endpoints {
		u, v := e.From().ID(), e.To().ID()
		if undirected && v < u {
			u, v = v, u
		}
		return endpoints{u, v}
	}
	edges, err := s.check()
	if err != nil {
		return err
	}
	for _, u := range c.ids {
		for _, v := range c.ids {
			if e := (endpoints{u, v}); c.from[u][v] && (u <= v || !undirected) {
				if !edges[e] {
					return violation("%s lacks %v, which From has", s.name, e)
				}
				delete(edges, e)
			}
		}
	}
	for e := range edges {
		return violation("%s has %v, which From lacks", s.name, e)
	}
	return nil
}
