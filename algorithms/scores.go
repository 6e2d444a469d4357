package algorithms

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// scoresByID returns the scores of the vertices by node ID, or nil for nil.
func scoresByID(x *numbering.Index, scores []float64) map[int64]float64 {
	if scores == nil {
		return nil
	}
	byID := make(map[int64]float64, len(scores))
	for v, score := range scores {
		byID[x.ID(v)] = score
	}
	return byID
}

// nonzeroByID is scoresByID without the scores of zero.
func nonzeroByID(x *numbering.Index, scores []float64) map[int64]float64 {
	byID := scoresByID(x, scores)
	maps.DeleteFunc(byID, func(_ int64, score float64) bool { return score == 0 })
	return byID
}

// orPanic runs a method of Options for a function that has gonum's results, among
// which there is no error.
func orPanic[T any](g graph.Graph, method func(Options, context.Context, graph.Graph) (T, error)) T {
	result, err := method(Options{}, context.Background(), g)
	if errors.As(err, new(NegativeWeightError)) {
		panic(negativePanic)
	} else if err != nil {
		panic(err)
	}
	return result
}

// looped returns 1 for each vertex whose node has an edge to itself, which a list
// leaves out, and 0 for the others. It returns nil if there is no such edge.
func looped(g graph.Graph, x *numbering.Index) []float64 {
	var loops []float64
	for v := range x.Len() {
		if id := x.ID(v); g.HasEdgeBetween(id, id) {
			if loops == nil {
				loops = make([]float64, x.Len())
			}
			loops[v] = 1
		}
	}
	return loops
}

// loopWeights is looped with the loops' weights, if g has weights.
func loopWeights(g graph.Graph, x *numbering.Index) []float64 {
	loops := looped(g, x)
	for v, loop := range loops {
		if g, ok := g.(graph.Weighted); ok && loop != 0 {
			loops[v], _ = g.Weight(x.ID(v), x.ID(v))
		}
	}
	return loops
}

// The least weights that checkWeights allows.
const (
	anySign     = -math.MaxFloat64
	notNegative = 0
)

var errNotFinite = errors.New("not finite")

// checkWeights returns an error unless every weight is from least up, and their
// sum is finite. It takes O(n+m̃+w̃) time.
func checkWeights(w *weights.Graph, x *numbering.Index, loops []float64, least float64) error {
	bad := func(weight float64) bool { return !(least <= weight && weight <= math.MaxFloat64) }
	refuse := func(u, v int, weight float64) error {
		fault := errNotFinite
		if weight < 0 && least == notNegative {
			fault = errors.New("negative")
		}
		return fmt.Errorf("algorithms: the weight %v from node %d to node %d is %w", weight, x.ID(u), x.ID(v), fault)
	}
	usual, total := w.UsualArcs(), 0.0
	var scratch []int32
	for u := range x.Len() {
		if degree := usual.Degree(u); degree > 0 && bad(w.Usual) {
			return refuse(u, int(usual.NeighborList(u, &scratch)[0]), w.Usual)
		} else if degree > 0 {
			total += math.Abs(w.Usual) * float64(degree)
		}
		to, exceptions := w.Row(u, &scratch)
		for i, weight := range exceptions {
			if total += math.Abs(weight); bad(weight) {
				return refuse(u, int(to[i]), weight)
			}
		}
	}
	for u, weight := range loops {
		if total += 2 * math.Abs(weight); bad(weight) {
			return refuse(u, u, weight)
		}
	}
	if bad(total) {
		return fmt.Errorf("algorithms: the sum of the weights is %w", errNotFinite)
	}
	return nil
}

// toScore is weighted, or weightedUndirected, but takes weights only from a whole
// [graph.Weighted]. gonum's paths are content with a Weight method; its scores and
// communities are not.
func toScore(g graph.Graph, undirected bool) (*weights.Graph, *numbering.Index) {
	weigh, index := weighted, indexed
	if undirected {
		weigh, index = weightedUndirected, indexedUndirected
	}
	if _, ok := g.(graph.Weighted); ok {
		return weigh(g)
	}
	l, x := index(g)
	return weights.Uniform(l, undirected || l.KnownSymmetric(), 1), x
}
