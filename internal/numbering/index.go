// Package numbering ties gonum's nodes to a pc-list's vertices. Vertices follow
// the order of node IDs, so a row read in ascending order gives ascending IDs.
package numbering

import (
	"cmp"
	"fmt"
	"slices"
	"sort"
	"sync"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// Index numbers a set of nodes 0..n-1. It is immutable and safe for concurrent
// use. Its zero value has no nodes.
type Index struct {
	n     int
	first int64   // the least ID
	ids   []int64 // nil if the IDs are consecutive

	// Scattered IDs are found in one of these.
	table []int32 // 1 + the vertex, by ID less first
	byID  map[int64]int32

	once  sync.Once
	nodes []graph.Node
}

// Consecutive returns the index of the n simple.Nodes from first on, in O(1)
// time.
func Consecutive(first int64, n int) *Index { return &Index{n: n, first: first} }

// OfIDs returns the index of the simple.Nodes with the given IDs, which ascend
// strictly. It keeps ids, and takes O(n) time.
func OfIDs(ids []int64) *Index {
	if len(ids) == 0 {
		return &Index{}
	}
	x := Consecutive(ids[0], len(ids))
	switch span := uint64(ids[x.n-1] - x.first); {
	case span == uint64(x.n-1):
		return x
	case span < 8*uint64(x.n): // no larger than a map
		x.table = make([]int32, span+1)
		for v, id := range ids {
			x.table[id-x.first] = int32(v + 1)
		}
	default:
		x.byID = make(map[int64]int32, x.n)
		for v, id := range ids {
			x.byID[id] = int32(v)
		}
	}
	x.ids = ids
	return x
}

// OfNodes returns the index of nodes, which it keeps and sorts by ID. A repeated
// ID is an error. It takes O(n log n) time, or O(n) if nodes is sorted.
func OfNodes(nodes []graph.Node) (*Index, error) {
	slices.SortFunc(nodes, compareIDs)
	ids := make([]int64, len(nodes))
	for v, node := range nodes {
		if ids[v] = node.ID(); v > 0 && ids[v] == ids[v-1] {
			return nil, fmt.Errorf("node ID %d is repeated", ids[v])
		}
	}
	x := OfIDs(ids)
	x.nodes = nodes
	return x, nil
}

func compareIDs(a, b graph.Node) int { return cmp.Compare(a.ID(), b.ID()) }

// WithNodes returns an index with x's IDs and the given node for each vertex.
// It keeps nodes, and takes O(1) time.
func (x *Index) WithNodes(nodes []graph.Node) *Index {
	return &Index{n: x.n, first: x.first, ids: x.ids, table: x.table, byID: x.byID, nodes: nodes}
}

// Len returns the number of nodes.
func (x *Index) Len() int { return x.n }

// ID returns the ID of vertex v.
func (x *Index) ID(v int) int64 {
	if x.ids == nil {
		return x.first + int64(v)
	}
	return x.ids[v]
}

// Vertex returns the vertex with the given ID, if there is one, in O(1) time.
func (x *Index) Vertex(id int64) (v int, ok bool) {
	if x.ids != nil {
		return x.scattered(id)
	}
	offset := uint64(id - x.first)
	return int(offset), offset < uint64(x.n)
}

func (x *Index) scattered(id int64) (int, bool) {
	if offset := uint64(id - x.first); offset < uint64(len(x.table)) {
		return int(x.table[offset]) - 1, x.table[offset] != 0
	}
	v, ok := x.byID[id]
	return int(v), ok
}

// Below returns the number of vertices whose IDs are less than id, in O(log n)
// time.
func (x *Index) Below(id int64) int {
	if v, ok := x.Vertex(id); ok {
		return v
	}
	return sort.Search(x.n, func(v int) bool { return x.ID(v) >= id })
}

// Nodes returns the node of every vertex, to be read only. Where no node values
// were given, the first call makes them, at 24 bytes each: a simple.Node
// allocates each time it becomes a graph.Node, so that is done just once.
func (x *Index) Nodes() []graph.Node {
	x.once.Do(func() {
		if x.nodes == nil {
			x.nodes = make([]graph.Node, x.n)
			for v := range x.nodes {
				x.nodes[v] = simple.Node(x.ID(v))
			}
		}
	})
	return x.nodes
}

// NodesOf returns the nodes of the given vertices, in a new slice.
func (x *Index) NodesOf(vertices []int32) []graph.Node {
	all, nodes := x.Nodes(), make([]graph.Node, len(vertices))
	for i, v := range vertices {
		nodes[i] = all[v]
	}
	return nodes
}

// Groups returns the nodes of the given vertices, cut into consecutive groups
// that end at ends. Appending to one group does not touch the next.
func (x *Index) Groups(vertices, ends []int32) [][]graph.Node {
	if len(ends) == 0 {
		return nil
	}
	nodes, groups := x.NodesOf(vertices), make([][]graph.Node, len(ends))
	begin := int32(0)
	for i, end := range ends {
		groups[i], begin = nodes[begin:end:end], end
	}
	return groups
}
