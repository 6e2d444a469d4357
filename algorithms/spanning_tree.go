package algorithms

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"

	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// WeightedBuilder is the graph that [Prim] and [Kruskal] build into. It is gonum's
// own type.
type WeightedBuilder = path.WeightedBuilder

// UndirectedWeightLister is the graph that [Kruskal] takes. It is gonum's own type.
type UndirectedWeightLister = path.UndirectedWeightLister

// Prim adds g's nodes and the edges of a minimum spanning forest to dst, and returns
// the forest's weight, as [path.Prim] does. dst must have none of the nodes. Each edge
// is what g.WeightedEdge gives from a node to its parent, and the least ID of each tree
// is its root. Weights may be negative, and an edge that weighs NaN or +Inf is never
// taken.
//
// It takes O((n+m̃+w̃) log n) time, besides the calls to dst.
func Prim(dst WeightedBuilder, g graph.WeightedUndirected) float64 {
	w, nodes := store.WeightsOf(g, true)
	forest := dijkstra.Prim(w)
	return plant(dst, g, nodes, forest, func(parent, child int64) (from, to int64) { return child, parent })
}

// Kruskal is [Prim] with the edges added lightest first, each the way round that
// g.WeightedEdges has it, as [path.Kruskal] does. As there, any edge may be taken, and
// a NaN comes first and makes the result NaN.
//
// On any graph but an adapter it takes the edges and their weights from WeightedEdges,
// in O(m log n) time. So a type that overrides that method to negate them gets a
// maximum forest.
func Kruskal(dst WeightedBuilder, g UndirectedWeightLister) float64 {
	if !store.IsAdapter(g) {
		nodes, _ := numbering.OfNodes(numbering.Distinct(slices.Clone(graph.NodesOf(g.Nodes()))))
		forest := lightestFirst(nodes, g.WeightedEdges())
		return plant(dst, g, nodes, forest, func(uid, vid int64) (from, to int64) { return uid, vid })
	}
	w, nodes := store.WeightsOf(g, true)
	forest := dijkstra.Kruskal(w)
	return plant(dst, g, nodes, forest, func(uid, vid int64) (from, to int64) { return store.AsSet(g, uid, vid) })
}

// lightestFirst returns a minimum spanning forest of the listed edges. Their ends
// break ties, so the order in which they are listed does not matter.
func lightestFirst(nodes *numbering.Index, edges graph.WeightedEdges) []weights.Arc {
	var arcs []weights.Arc
	for edges.Next() {
		e := edges.WeightedEdge()
		u, uok := nodes.Vertex(e.From().ID())
		v, vok := nodes.Vertex(e.To().ID())
		if uok && vok {
			arcs = append(arcs, weights.Arc{U: int32(u), V: int32(v), W: e.Weight()})
		}
	}
	slices.SortFunc(arcs, func(a, b weights.Arc) int {
		if byWeight := cmp.Compare(a.W, b.W); byWeight != 0 {
			return byWeight
		}
		return cmp.Or(cmp.Compare(a.U, b.U), cmp.Compare(a.V, b.V))
	})
	forest, trees := arcs[:0], search.Forest(pc.Ascending(nodes.Len()))
	for _, a := range arcs {
		if root := trees.Root(a.U); root != trees.Root(a.V) {
			trees.Join(root, a.V)
			forest = append(forest, a)
		}
	}
	return forest
}

// plant adds g's nodes and a forest of its edges to dst, and returns the forest's
// weight. orient says which way round to ask g for an edge.
func plant(dst WeightedBuilder, g graph.WeightedUndirected, nodes *numbering.Index, forest []weights.Arc, orient func(uid, vid int64) (from, to int64)) (total float64) {
	for _, a := range forest {
		total += a.W
	}
	if store.Fill(dst, g, forest) {
		return total
	}
	for _, node := range nodes.Nodes() {
		dst.AddNode(node)
	}
	for _, a := range forest {
		from, to := orient(nodes.ID(int(a.U)), nodes.ID(int(a.V)))
		e := g.WeightedEdge(from, to)
		if e == nil { // g leads only the other way
			e = g.WeightedEdge(to, from)
		}
		dst.SetWeightedEdge(e)
	}
	return total
}
