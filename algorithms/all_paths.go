package algorithms

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// AllShortest holds the lightest paths between all pairs of nodes, and has the
// methods of gonum's path.AllShortest. It keeps the n² distances and the graph as
// it was, and works a path out when it is asked for one. It is safe for concurrent
// use, and its zero value has no nodes.
type AllShortest struct {
	graph *weights.Graph
	nodes *numbering.Index
	dist  [][]float64 // by source
}

// DijkstraAllPaths returns the lightest paths between all pairs of nodes, as
// gonum's path.DijkstraAllPaths does. Weights are as for [DijkstraFrom], and it
// panics if any is negative.
//
// It takes O((n+m̃+w̃) log n) time a node, on all cores, and 8n² bytes.
func DijkstraAllPaths(g graph.Graph) AllShortest { return orPanic(g, Options.DijkstraAllPaths) }

// DijkstraAllPaths is the function [DijkstraAllPaths] under o, with a
// [NegativeWeightError] in place of the panic. A unit of progress is a node.
func (o Options) DijkstraAllPaths(ctx context.Context, g graph.Graph) (AllShortest, error) {
	w, nodes := weighted(g)
	if n := int64(nodes.Len()); o.MaxResultBytes > 0 && n*n > o.MaxResultBytes/8 {
		return AllShortest{}, ErrResultTooLarge
	}
	dist := make([][]float64, nodes.Len())
	err := o.fromEach(ctx, w, nodes, false, func(u int, s *dijkstra.Search) { dist[u] = slices.Clone(s.Dist) })
	if err != nil {
		return AllShortest{}, err
	}
	return AllShortest{w, nodes, dist}, nil
}

func (p AllShortest) vertices(uid, vid int64) (u, v int, ok bool) {
	if p.nodes == nil {
		return 0, 0, false
	}
	u, uOK := p.nodes.Vertex(uid)
	v, vOK := p.nodes.Vertex(vid)
	return u, v, uOK && vOK
}

// Weight returns the weight of a lightest path from u to v, or +Inf if there is
// none, in O(1) time.
func (p AllShortest) Weight(uid, vid int64) float64 {
	if u, v, ok := p.vertices(uid, vid); ok {
		return p.dist[u][v]
	}
	return math.Inf(1)
}

// Between returns a lightest path from u to v and its weight, or nil and +Inf.
// unique is false if there is another, or if the path meets a cycle of zero weight.
// Where gonum picks a path at random, this always picks the same. It takes time
// linear in the edges into the path's nodes, and into such cycles.
func (p AllShortest) Between(uid, vid int64) (path []graph.Node, weight float64, unique bool) {
	weight = p.trace(uid, vid, false, func(found []graph.Node, choices bool) { path, unique = found, !choices })
	return path, weight, unique
}

// AllBetween returns all the lightest paths from u to v that visit no node twice,
// and their weight, or nil and +Inf. Each costs what Between does, unless there are
// cycles of zero weight. There may be exponentially many.
func (p AllShortest) AllBetween(uid, vid int64) (paths [][]graph.Node, weight float64) {
	weight = p.trace(uid, vid, true, func(found []graph.Node, _ bool) { paths = append(paths, found) })
	return paths, weight
}

// AllBetweenFunc calls fn on each path that AllBetween would return.
func (p AllShortest) AllBetweenFunc(uid, vid int64, fn func(path []graph.Node)) {
	p.trace(uid, vid, true, func(found []graph.Node, _ bool) { fn(found) })
}

// trace searches depth first from v back to u, along the arcs of lightest paths. It
// calls visit on the first path or on all, and tells it whether some node after the
// first had several such arcs. It returns their weight.
func (p AllShortest) trace(uid, vid int64, all bool, visit func(path []graph.Node, choices bool)) float64 {
	u, v, ok := p.vertices(uid, vid)
	if !ok && uid == vid { // as in gonum, even a node that the graph lacks has that path
		visit([]graph.Node{simple.Node(uid)}, false)
		return 0
	}
	if !ok || math.IsInf(p.dist[u][v], 1) {
		return math.Inf(1)
	}
	type step struct {
		vertex  int
		untried []int
		choices bool // here or nearer to v
	}
	dist, stack, seen := p.dist[u], []step{{vertex: -1, untried: []int{v}}}, map[int]bool{}
	for len(stack) > 0 {
		top := &stack[len(stack)-1]
		if len(top.untried) == 0 {
			seen[top.vertex], stack = !all, stack[:len(stack)-1]
			continue
		}
		at := top.untried[0]
		switch top.untried = top.untried[1:]; {
		case at == u:
			path := []graph.Node{p.nodes.Nodes()[u]}
			for _, s := range slices.Backward(stack[1:]) {
				path = append(path, p.nodes.Nodes()[s.vertex])
			}
			if visit(path, top.choices); !all {
				return dist[v]
			}
		case !seen[at]:
			var before []int
			for x, w := range p.graph.Transpose().Arcs(at) {
				if dist[x]+w == dist[at] {
					before = append(before, x)
				}
			}
			seen[at], stack = true, append(stack, step{at, before, top.choices || len(before) > 1})
		}
	}
	return dist[v]
}
