package algorithms

import (
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/bridge"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// PathExistsIn reports whether g has a path from one node to the other, as
// gonum's topo.PathExistsIn does: always, if they have the same ID. It costs what
// [ShortestPath] does.
func PathExistsIn(g graph.Graph, from, to graph.Node) bool {
	path, list, nodes := nearbyPath(g, from, to.ID(), verticesPerStep)
	if list == nil {
		return path != nil
	}
	_, found := searchUntil(search.NewBFS(list), nodes, from.ID(), to.ID())
	return found
}

// ShortestPath returns a path with the fewest edges from one node to the other,
// with both its ends, or nil if there is none or a node is not in g. It ignores
// weights, which gonum's path.DijkstraFromTo uses.
//
// It takes O(n+m̃) time at most, and stops once the target is found. A small
// search pays only for the rows that it reaches, between edits too. A graph that
// is no adapter is walked uncopied, so it may be implicit or endless.
func ShortestPath(g graph.Graph, from, to graph.Node) []graph.Node {
	if from = g.Node(from.ID()); from == nil {
		return nil
	}
	// A parent takes 32 times the room of a mark.
	path, list, nodes := nearbyPath(g, from, to.ID(), verticesPerStep/32)
	if list == nil {
		return path
	}
	s := search.NewBFS(list)
	s.Parent = make([]int32, list.Order())
	target, found := searchUntil(s, nodes, from.ID(), to.ID())
	if !found {
		return nil
	}
	return pathTo(nodes, s.Parent, target)
}

// nearbyPath searches g row by row, and returns a shortest path or nil. If g has
// a list, it gives up and returns that after a step for every so many vertices.
func nearbyPath(g graph.Graph, from graph.Node, to int64, perStep int) ([]graph.Node, *pc.List, *numbering.Index) {
	if from.ID() == to {
		return []graph.Node{from}, nil, nil
	}
	type step struct {
		node   graph.Node
		parent int // in the queue
	}
	on, queue, seen := ground{Graph: g, view: bridge.Open(g)}, []step{{from, -1}}, map[int64]bool{from.ID(): true}
	end, spent := -1, int64(0)
	for head := 0; head < len(queue) && end < 0; head++ {
		list, nodes, steps := on.approach(queue[head].node.ID())
		if spent += steps; list != nil && spent > int64(list.Order()/perStep) {
			return nil, list, nodes
		}
		on.each(queue[head].node.ID(), func(node graph.Node) {
			if id := node.ID(); !seen[id] {
				if id == to {
					end = len(queue)
				}
				queue, seen[id] = append(queue, step{node, head}), true
			}
		})
	}
	var path []graph.Node
	for ; end >= 0; end = queue[end].parent {
		path = append(path, queue[end].node)
	}
	slices.Reverse(path)
	return path, nil, nil
}

// searchUntil runs s from one node until it has found the other.
func searchUntil(s *search.BFS, nodes *numbering.Index, from, to int64) (target int, found bool) {
	source, hasSource := nodes.Vertex(from)
	target, hasTarget := nodes.Vertex(to)
	if !hasSource || !hasTarget {
		return 0, false
	}
	s.Add(source)
	s.Run(func(int) bool { return !s.Unvisited.Has(target) })
	return target, !s.Unvisited.Has(target)
}

// pathTo returns the nodes from the root of a tree, which is its own parent, to v.
func pathTo(nodes *numbering.Index, parent []int32, v int) []graph.Node {
	path := []int32{int32(v)}
	for ; int(parent[v]) != v; v = int(parent[v]) {
		path = append(path, parent[v])
	}
	slices.Reverse(path)
	return nodes.NodesOf(path)
}

// Paths holds a shortest path from one node to each node that it reaches, where
// a path's length is its number of edges. Later edits to the graph do not change
// it. Its zero value reaches nothing.
type Paths struct {
	nodes  *numbering.Index
	parent []int32
	length []int32 // in nodes; 0 if there is no path
}

// ShortestPaths returns the distances and shortest paths from the given node,
// which reaches nothing if it is not in g. It ignores weights, which
// gonum's path.DijkstraFrom uses. It takes O(n+m̃) time.
func ShortestPaths(g graph.Graph, from graph.Node) Paths {
	list, nodes := indexed(g)
	source, ok := nodes.Vertex(from.ID())
	if !ok {
		return Paths{}
	}
	s, length := search.NewBFS(list), make([]int32, list.Order())
	s.Parent = make([]int32, list.Order())
	s.Add(source)
	s.Run(nil)
	for _, v := range s.Order {
		length[v] = length[s.Parent[v]] + 1
	}
	return Paths{nodes, s.Parent, length}
}

// Distance returns the length of a shortest path to the node with the given ID,
// and whether there is a path, in O(1) time.
func (p Paths) Distance(id int64) (edges int, ok bool) {
	if p.nodes == nil {
		return 0, false
	}
	v, ok := p.nodes.Vertex(id)
	if !ok || p.length[v] == 0 {
		return 0, false
	}
	return int(p.length[v]) - 1, true
}

// To returns a shortest path to the node with the given ID, with both its ends,
// or nil if there is none. It takes time linear in the path's length.
func (p Paths) To(id int64) []graph.Node {
	if _, ok := p.Distance(id); !ok {
		return nil
	}
	v, _ := p.nodes.Vertex(id)
	return pathTo(p.nodes, p.parent, v)
}
