package algorithms

import (
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/blocks"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// ArticulationPoints returns the nodes whose removal would leave g with more
// connected components, by ascending ID, or nil if there are none.
//
// It takes O(n+m̃) time.
func ArticulationPoints(g graph.Undirected) []graph.Node {
	l, x := indexedUndirected(g)
	once, twice := bitset.New(l.Order()), bitset.New(l.Order())
	for _, block := range blocks.Find(l) {
		for _, v := range block {
			if once.Has(int(v)) {
				twice.Add(int(v))
			}
			once.Add(int(v))
		}
	}
	if twice.Count() == 0 {
		return nil
	}
	return x.NodesOf(twice.Append(nil))
}

// Bridges returns the edges whose removal would leave g with more connected
// components, or nil if there are none. Each is what g.Edge gives from its lower
// ID to its higher, and they are sorted by those IDs. In a [graph.Multigraph], an
// edge of several lines is no bridge.
//
// It takes O(n+m̃) time, and O(b log n) to sort and fetch b bridges.
func Bridges(g graph.Undirected) []graph.Edge {
	l, x := indexedUndirected(g)
	pairs := slices.DeleteFunc(blocks.Find(l), func(block []int32) bool { return len(block) > 2 })
	sortBlocks(pairs)
	var bridges []graph.Edge
	for _, pair := range pairs {
		uid, vid := x.ID(int(pair[0])), x.ID(int(pair[1]))
		if doubled(g, uid, vid) {
			continue
		}
		e := g.Edge(uid, vid)
		if e == nil { // g leads only the other way
			e = g.Edge(vid, uid)
		}
		bridges = append(bridges, e)
	}
	return bridges
}

// doubled reports whether g is a multigraph with several lines from u to v.
func doubled(g graph.Graph, uid, vid int64) bool {
	multi, ok := g.(graph.Multigraph)
	if !ok {
		return false
	}
	lines := multi.Lines(uid, vid)
	return lines != nil && lines.Next() && lines.Next()
}

// BiconnectedComponents returns the node sets of g's blocks: its maximal connected
// subgraphs that have an edge and no articulation point of their own. Every edge
// is in just one, a bridge is one by itself, and an isolated node is in none. The
// nodes of each ascend by ID, and the blocks are in lexicographic order.
//
// It takes O(n+m̃) time, and O(b log b) to sort b blocks.
func BiconnectedComponents(g graph.Undirected) [][]graph.Node {
	l, x := indexedUndirected(g)
	found := blocks.Find(l)
	sortBlocks(found)
	var vertices, ends []int32
	for _, block := range found {
		vertices = append(vertices, block...)
		ends = append(ends, int32(len(vertices)))
	}
	return x.Groups(vertices, ends)
}

func sortBlocks(found [][]int32) {
	var sorter pc.Sorter
	for _, block := range found {
		sorter.Sort(block)
	}
	// Two blocks share at most one vertex, so a comparison takes O(1) time.
	slices.SortFunc(found, slices.Compare)
}
