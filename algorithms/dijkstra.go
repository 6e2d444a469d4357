package algorithms

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/traverse"

	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/store"
)

// negativePanic is gonum's, to the letter, for callers who recover from it.
const negativePanic = "dijkstra: negative edge weight"

// Shortest holds a lightest path from one node to each node that it reaches, and
// has the methods of [path.Shortest]. Later edits to the graph do not change it.
type Shortest struct {
	from   graph.Node
	nodes  *numbering.Index // nil if gonum has the answer
	dist   []float64
	parent []int32
	gonums path.Shortest
}

// DijkstraFrom returns the lightest paths from u, as [path.DijkstraFrom] does. An
// edge weighs 1 if g has no Weight method, and one that weighs NaN or +Inf is never
// taken. It panics if u reaches an edge of negative weight.
//
// It takes O((n+m̃+w̃) log n) time. Any graph but an adapter goes to gonum's function
// uncopied, so it may be implicit.
func DijkstraFrom(u graph.Node, g traverse.Graph) Shortest {
	if whole, ok := g.(graph.Graph); ok && store.Open(whole) != nil {
		return searchByWeight(whole, u, nil)
	}
	p := path.DijkstraFrom(u, g)
	return Shortest{from: p.From(), gonums: p}
}

// DijkstraFromTo returns what [DijkstraFrom] has for t, as [path.DijkstraFromTo]
// does, and stops once it has that. It panics if t is nil, or if it meets an edge
// of negative weight before then.
//
// It costs what DijkstraFrom does at most. A small search pays only for the rows
// that it reaches, between edits too.
func DijkstraFromTo(u, t graph.Node, g traverse.Graph) (nodes []graph.Node, weight float64) {
	if whole, ok := g.(graph.Graph); ok && t != nil {
		if node := whole.Node(u.ID()); node != nil && u.ID() == t.ID() {
			return []graph.Node{node}, 0 // gonum misses this path if no edge leaves u
		}
		if view := store.Open(whole); view != nil {
			near := &vicinity{Graph: g, view: view}
			if nodes, weight = path.DijkstraFromTo(u, t, near); near.left {
				return searchByWeight(whole, u, t).To(t.ID())
			}
			if nodes != nil {
				nodes[0] = whole.Node(u.ID())
			}
			return nodes, weight
		}
	}
	return path.DijkstraFromTo(u, t, g)
}

// BellmanFordFrom is [DijkstraFrom] for weights that may be negative, as
// [path.BellmanFordFrom] is. ok is false if u reaches a negative cycle, which an
// undirected edge of negative weight is by itself. The nodes that such a cycle reaches
// then have the weight -Inf, and all others have their answers.
//
// It takes the time of DijkstraFrom once, and again for each negative edge on the
// lightest path that has the most of them: O(n) times at worst. Any graph but an adapter
// goes to gonum's function uncopied.
func BellmanFordFrom(u graph.Node, g traverse.Graph) (paths Shortest, ok bool) {
	whole, ok := g.(graph.Graph)
	if !ok || store.Open(whole) == nil {
		p, ok := path.BellmanFordFrom(u, g)
		return Shortest{from: p.From(), gonums: p}, ok
	}
	w, nodes := store.WeightsOf(whole, false)
	source, ok := nodes.Vertex(u.ID())
	if !ok {
		return Shortest{from: u}, true
	}
	s, ok := dijkstra.BellmanFord(context.Background(), w, source)
	return Shortest{from: nodes.Nodes()[source], nodes: nodes, dist: s.Dist, parent: s.Parent}, ok
}

// vicinity shows an adapter's rows until a search of them has paid for one of its
// list, and no rows from then on.
type vicinity struct {
	traverse.Graph
	view  *store.View
	spent int64
	left  bool
}

func (g *vicinity) From(id int64) graph.Nodes {
	if !g.left {
		list, _, steps := g.view.Approach(id)
		g.spent += steps
		g.left = list != nil && g.spent > int64(list.Order()/64)
	}
	if g.left {
		return graph.Empty
	}
	return g.Graph.From(id)
}

func (g *vicinity) Weight(uid, vid int64) (float64, bool) {
	if g, ok := g.Graph.(path.Weighted); ok {
		return g.Weight(uid, vid)
	}
	return 1, true
}

// searchByWeight searches from u, until it has settled t if that is not nil.
func searchByWeight(g graph.Graph, u, t graph.Node) Shortest {
	w, nodes, ask := store.WeightedOnDemand(g)
	source, ok := nodes.Vertex(u.ID())
	if !ok {
		return Shortest{from: u}
	}
	target := dijkstra.Everywhere
	if t != nil {
		if v, ok := nodes.Vertex(t.ID()); ok {
			target = v
		}
	}
	s := dijkstra.New(w)
	s.Ask = ask
	if !s.Run(source, target) {
		panic(negativePanic)
	}
	return Shortest{from: nodes.Nodes()[source], nodes: nodes, dist: s.Dist, parent: s.Parent}
}

// From returns the node at which the paths start.
func (p Shortest) From() graph.Node { return p.from }

// WeightTo returns the weight of a lightest path to the node with the given ID, or
// +Inf if there is none, in O(1) time.
func (p Shortest) WeightTo(id int64) float64 {
	if p.nodes == nil {
		return p.gonums.WeightTo(id)
	}
	if v, ok := p.nodes.Vertex(id); ok {
		return p.dist[v]
	}
	return math.Inf(1)
}

// To returns a lightest path to the node with the given ID, with both its ends, and
// its weight, or else nil and +Inf. It takes time linear in the path's length.
//
// If the node is past a negative cycle, the weight is -Inf. As in gonum, the path is then
// one lap of the cycle and the way on from it. It starts at From if it comes by there.
func (p Shortest) To(id int64) (nodes []graph.Node, weight float64) {
	if p.nodes == nil {
		return p.gonums.To(id)
	}
	if weight = p.WeightTo(id); math.IsInf(weight, 1) {
		return nil, weight
	}
	v, _ := p.nodes.Vertex(id)
	if !math.IsInf(weight, -1) {
		return pathTo(p.nodes, p.parent, v), weight
	}
	seen := make(map[int]bool)
	for ; !seen[v] && p.nodes.ID(v) != p.from.ID(); v = int(p.parent[v]) {
		nodes, seen[v] = append(nodes, p.nodes.Nodes()[v]), true
	}
	nodes = append(nodes, p.nodes.Nodes()[v])
	slices.Reverse(nodes)
	return nodes, weight
}
