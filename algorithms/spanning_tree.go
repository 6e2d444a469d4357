package algorithms

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"

	"github.com/switchgraph/switchgraph/internal/kernel/dijkstra"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// WeightedBuilder is the graph that [Prim] and [Kruskal] build into. It is gonum's
// own type.
type WeightedBuilder = path.WeightedBuilder

// UndirectedWeightLister is the graph that [Kruskal] takes. It is gonum's own type.
type UndirectedWeightLister = path.UndirectedWeightLister

// Prim adds g's nodes and the edges of a minimum spanning forest to dst, and returns
// the forest's weight, as [path.Prim] does. dst must have none of the nodes. Weights
// may be negative, and an edge that weighs NaN or +Inf is never taken.
//
// It takes O((n+m̃+w̃) log n) time, besides the calls to dst.
func Prim(dst WeightedBuilder, g graph.WeightedUndirected) float64 {
	return span(dst, g, dijkstra.Prim)
}

// Kruskal is [Prim] with the edges added lightest first, as [path.Kruskal] does. As
// there, any edge may be taken, and a NaN comes first and makes the result NaN.
func Kruskal(dst WeightedBuilder, g UndirectedWeightLister) float64 {
	return span(dst, g, dijkstra.Kruskal)
}

func span(dst WeightedBuilder, g graph.WeightedUndirected, kernel func(*weights.Graph) []weights.Arc) (total float64) {
	w, nodes := weightedUndirected(g)
	forest := kernel(w)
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
		uid, vid := nodes.ID(int(a.U)), nodes.ID(int(a.V))
		e := g.WeightedEdge(uid, vid)
		if e == nil { // g leads only the other way
			e = g.WeightedEdge(vid, uid)
		}
		dst.SetWeightedEdge(e)
	}
	return total
}
