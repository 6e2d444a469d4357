package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"
)

// Strength returns the total weight of the edges at each node of g by its ID, or of the
// arcs that leave the node if g is directed. A loop counts once. Weights of any value
// are added as they are. If g is not a [graph.Weighted], each is 1, and a strength is
// a degree.
//
// It takes O(n+m̃+w̃) time, or O(n+z) on an [adapter.Projection] of z memberships.
func Strength(g graph.Graph) map[int64]float64 {
	_, undirected := g.(graph.Undirected)
	m, x, _ := Options{}.matrixOf(context.Background(), g, undirected, anySign) // a sum needs no finite weights
	return scoresByID(x, m.Strengths)
}
