package algorithms

import (
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/numbering"
)

// PathExistsIn reports whether g has a path from one node to the other, as
// gonum's topo.PathExistsIn does: always, if they have the same ID. It costs what
// [ShortestPath] does.
func PathExistsIn(g graph.Graph, from, to graph.Node) bool {
	return pathBetween(g, from, to.ID()) != nil
}

// ShortestPath returns a path with the fewest edges from one node to the other. It
// ignores weights; [DijkstraFromTo] uses them. The path has both its ends, and is
// nil if there is none or a node is not in g.
//
// It takes O(n+m̃) time at most, or O(n+z) on a projection of z memberships, and stops
// once the target is found. A small search pays only for the rows that it reaches,
// between edits too. A graph that is no adapter is walked uncopied, so it may be
// implicit or endless.
func ShortestPath(g graph.Graph, from, to graph.Node) []graph.Node {
	if from = g.Node(from.ID()); from == nil {
		return nil
	}
	return pathBetween(g, from, to.ID())
}

// pathBetween walks g while the walk is small, and else searches its list afresh.
func pathBetween(g graph.Graph, from graph.Node, to int64) (path []graph.Node) {
	type step struct {
		node   graph.Node
		parent int // in steps, which are in the order of the queue
	}
	steps, head, end := make([]step, 0, 8), -1, -1
	w := BreadthFirst{Visit: func(node graph.Node) {
		if steps = append(steps, step{node, head}); node.ID() == to {
			end = len(steps) - 1
		}
	}}
	arrived := func(graph.Node, int) bool { head++; return end >= 0 }
	if _, large := w.walk(open(g), from, arrived, true); large {
		return searchPath(w.seen, from.ID(), to)
	}
	for ; end >= 0; end = steps[end].parent {
		path = append(path, steps[end].node)
	}
	slices.Reverse(path)
	return path
}

// searchPath is pathBetween on the list that a walk from there has moved to.
func searchPath(on *visited, from, to int64) []graph.Node {
	source, _ := on.vertex(from)
	target, ok := on.vertex(to)
	if !ok {
		return nil
	}
	s := on.search
	s.Reset()
	s.Unvisited.Fill()
	s.Parent = make([]int32, on.form.Order())
	s.Add(source)
	if s.Run(func(int) bool { return !s.Unvisited.Has(target) }); s.Unvisited.Has(target) {
		return nil
	}
	return pathTo(on.index, s.Parent, target)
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

// ShortestPaths returns the distances and shortest paths from the given node. It
// ignores weights; [DijkstraFrom] uses them. A node that is not in g reaches
// nothing. It takes O(n+m̃) time, or O(n+z) on a projection of z memberships.
func ShortestPaths(g graph.Graph, from graph.Node) Paths {
	form, nodes := searchable(g)
	source, ok := nodes.Vertex(from.ID())
	if !ok {
		return Paths{}
	}
	s, length := form.NewBFS(), make([]int32, form.Order())
	s.Parent = make([]int32, form.Order())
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
	if p.nodes != nil {
		if v, ok := p.nodes.Vertex(id); ok && p.length[v] > 0 {
			return int(p.length[v]) - 1, true
		}
	}
	return 0, false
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
