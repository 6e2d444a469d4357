package conformance

import (
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

// CheckMatching checks that edges are edges of g, and that no two share a node.
// Directions are ignored.
//
// It takes O(n+m̃) time on a graph that [adapter.Unwrap] recognises, and
// O(n log n + m) on any other. So do the other checks of matchings and cliques.
func CheckMatching(g graph.Graph, edges []graph.Edge) error { return switchedOf(g).matching(edges) }

// CheckMaximumMatching checks that edges are a matching of g, and that barrier is
// a Tutte-Berge set that proves it maximum. Every component of odd size that is
// left without barrier has a node that is unmatched or matched into barrier. So
// no matching is larger if the unmatched nodes are as many as those components,
// less the size of barrier.
func CheckMaximumMatching(g graph.Graph, edges []graph.Edge, barrier []graph.Node) error {
	s := switchedOf(g)
	if err := s.matching(edges); err != nil {
		return err
	}
	removed, err := s.indicator(barrier)
	if err != nil {
		return err
	}
	unmatched, odd := s.list.Order()-2*len(edges), s.oddComponents(removed)
	if unmatched != odd-len(barrier) {
		return violation("%d nodes are unmatched, but the barrier of %d leaves %d odd components", unmatched, len(barrier), odd)
	}
	return nil
}

// CheckMatchingCover checks that edges are a matching of g, and that cover has as
// many nodes and touches every edge of g. That proves the matching maximum and
// the cover minimum. By König's theorem a bipartite graph has such a pair.
func CheckMatchingCover(g graph.Graph, edges []graph.Edge, cover []graph.Node) error {
	s := switchedOf(g)
	if err := s.matching(edges); err != nil {
		return err
	}
	outside, err := s.indicator(cover)
	if err != nil {
		return err
	}
	for v := range outside {
		outside[v] ^= 1
	}
	if u, v, found := s.edgeAmong(outside); found {
		return violation("the cover misses the edge between %d and %d", u, v)
	}
	if len(cover) != len(edges) {
		return violation("the cover has %d nodes, but the matching has %d edges", len(cover), len(edges))
	}
	return nil
}

// CheckClique checks that nodes are distinct nodes of g, and that every two are
// joined. Directions are ignored.
func CheckClique(g graph.Graph, nodes []graph.Node) error {
	return switchedOf(switchedOf(g).graph.Complement()).independent(nodes, "no edge joins %d and %d")
}

// CheckIndependentSet checks that nodes are distinct nodes of g, and that no two
// are joined.
func CheckIndependentSet(g graph.Graph, nodes []graph.Node) error {
	return switchedOf(g).independent(nodes, "an edge joins %d and %d")
}

// switched is a graph as a symmetric pc-list, for checks that must not expand it.
type switched struct {
	graph *adapter.Undirected
	list  *pclist.List
	index *adapter.Index
}

func switchedOf(g graph.Graph) switched {
	undirected := adapter.FromUndirected(g)
	return switched{undirected, undirected.List(), undirected.Index()}
}

// indicator returns 1 for the vertex of each of the nodes, and 0 for the others.
func (s switched) indicator(nodes []graph.Node) ([]int32, error) {
	in := make([]int32, s.list.Order())
	_, err := places(func(id int64) bool {
		v, ok := s.index.Vertex(id)
		if ok {
			in[v] = 1
		}
		return ok
	}, [][]graph.Node{nodes})
	return in, err
}

func (s switched) matching(edges []graph.Edge) error {
	var ends []graph.Node
	for _, e := range edges {
		if e == nil {
			return violation("the matching has a nil edge")
		}
		ends = append(ends, e.From(), e.To())
	}
	if _, err := s.indicator(ends); err != nil {
		return err
	}
	for _, e := range edges {
		if u, v := e.From().ID(), e.To().ID(); !s.graph.HasEdgeBetween(u, v) {
			return violation("no edge joins %d and %d, which are matched", u, v)
		}
	}
	return nil
}

func (s switched) independent(nodes []graph.Node, complaint string) error {
	in, err := s.indicator(nodes)
	if err != nil {
		return err
	}
	if u, v, found := s.edgeAmong(in); found {
		return violation(complaint, u, v)
	}
	return nil
}

// edgeAmong returns the IDs of two joined vertices at which in is 1, if any.
func (s switched) edgeAmong(in []int32) (uid, vid int64, found bool) {
	inside := make([]int32, len(in))
	pclist.NeighborSums(s.list, inside, in)
	for u, count := range inside {
		if in[u] == 0 || count == 0 {
			continue
		}
		for v := range s.list.Neighbors(u) {
			if in[v] != 0 {
				return s.index.Node(u).ID(), s.index.Node(v).ID(), true
			}
		}
	}
	return 0, 0, false
}

// oddComponents counts the components of odd size once the vertices at which
// removed is 1 are gone.
func (s switched) oddComponents(removed []int32) (odd int) {
	bfs := search.NewBFS((*pc.List)(s.list))
	for v, gone := range removed {
		if gone != 0 {
			bfs.Unvisited.Remove(v)
		}
	}
	for range bfs.Roots() {
		before := bfs.Head
		bfs.Run(nil)
		odd += (bfs.Head - before) % 2
	}
	return odd
}
