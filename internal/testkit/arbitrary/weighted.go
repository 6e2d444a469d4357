package arbitrary

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
)

// WeightedGraph is what the weighted adapters and gonum's weighted simple graphs
// have in common.
type WeightedGraph interface {
	graph.Weighted
	graph.WeightedBuilder
	graph.NodeRemover
	graph.EdgeRemover
	WeightedEdges() graph.WeightedEdges
}

// Weights draws a source of weights, from all equal to all distinct. Those that
// are not the usual one are few and tie often, or never tie. All are positive and
// add without rounding, but for the special ones, which are mixed in.
func Weights(t *rapid.T, special ...float64) (usual float64, next func() float64) {
	rng, common := source(t), []float64{1, 2, 3, 0.5}
	usual = rapid.SampledFrom(append(common, special...)).Draw(t, "usual weight")
	share := rapid.SampledFrom([]float64{0, 0.03, 0.3, 0.5, 0.7, 1}).Draw(t, "share of exceptions")
	distinct := rapid.Bool().Draw(t, "distinct")
	return usual, func() float64 {
		switch {
		case rng.Float64() >= share:
			return usual
		case len(special) > 0 && rng.IntN(8) == 0:
			return pick(rng, special)
		case distinct:
			return float64(1+rng.IntN(1<<30)) / (1 << 28)
		}
		return pick(rng, common)
	}
}

func pick(rng *rand.Rand, weights []float64) float64 { return weights[rng.IntN(len(weights))] }

// WeightedDirected is [Directed] with [Weights]. self is 0, and absent is +Inf.
func WeightedDirected(t *rapid.T, limit int, special ...float64) (*adapter.WeightedDirected, *simple.WeightedDirectedGraph) {
	plain, _ := Directed(t, limit)
	usual, next := Weights(t, special...)
	g, twin := plain.Weighted(usual), simple.NewWeightedDirectedGraph(0, math.Inf(1))
	weigh(g, twin, next)
	return g, twin
}

// WeightedUndirected is WeightedDirected for an undirected graph.
func WeightedUndirected(t *rapid.T, limit int, special ...float64) (*adapter.WeightedUndirected, *simple.WeightedUndirectedGraph) {
	plain, _ := Undirected(t, limit)
	usual, next := Weights(t, special...)
	g, twin := plain.Weighted(usual), simple.NewWeightedUndirectedGraph(0, math.Inf(1))
	weigh(g, twin, next)
	return g, twin
}

// AnyWeighted draws with WeightedDirected or with WeightedUndirected.
func AnyWeighted(t *rapid.T, limit int, special ...float64) (g, twin WeightedGraph) {
	if rapid.Bool().Draw(t, "directed") {
		return WeightedDirected(t, limit, special...)
	}
	return WeightedUndirected(t, limit, special...)
}

// weigh gives each edge of g a new weight, and copies it to twin.
func weigh(g, twin WeightedGraph, next func() float64) {
	for nodes := g.Nodes(); nodes.Next(); {
		twin.AddNode(nodes.Node())
	}
	for edges := g.WeightedEdges(); edges.Next(); {
		e := g.NewWeightedEdge(edges.WeightedEdge().From(), edges.WeightedEdge().To(), next())
		g.SetWeightedEdge(e)
		twin.SetWeightedEdge(e)
	}
}
