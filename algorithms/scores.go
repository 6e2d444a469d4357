package algorithms

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/spectral"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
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

// negativeWeight words a [NegativeWeightError] as checkWeights does its other errors.
type negativeWeight struct{ edge NegativeWeightError }

func (e negativeWeight) Unwrap() error { return e.edge }

func (e negativeWeight) Error() string {
	return fmt.Sprintf("algorithms: the weight %v from node %d to node %d is negative", e.edge.Weight, e.edge.From, e.edge.To)
}

// checkWeights returns an error unless every weight is from least up, and their
// sum is finite. It takes O(n+m̃+w̃) time.
func checkWeights(w *weights.Graph, x *numbering.Index, loops []float64, least float64) error {
	check := func(u, v int, weight float64) error {
		switch {
		case least <= weight && weight <= math.MaxFloat64:
			return nil
		case weight < 0 && least == notNegative:
			return negativeWeight{NegativeWeightError{x.ID(u), x.ID(v), weight}}
		}
		return fmt.Errorf("algorithms: the weight %v from node %d to node %d is %w", weight, x.ID(u), x.ID(v), errNotFinite)
	}
	total, err := checkArcs(w, least, check)
	if err != nil {
		return err
	}
	for u, weight := range loops {
		if err := check(u, u, weight); err != nil {
			return err
		}
		total += 2 * math.Abs(weight)
	}
	if total > math.MaxFloat64 {
		return fmt.Errorf("algorithms: the sum of the weights is %w", errNotFinite)
	}
	return nil
}

// checkArcs returns the first error of check, or else a bound on the sum of the
// magnitudes. It reads the arcs only if the range of their weights leaves a doubt.
func checkArcs(w *weights.Graph, least float64, check func(u, v int, weight float64) error) (total float64, err error) {
	bound := max(-w.Least, w.Most, 0) * float64(w.List.Size())
	if w.Least >= least && bound < math.MaxFloat64/2 {
		return bound, nil
	}
	usual := w.UsualArcs()
	var scratch []int32
	for u := range usual.Order() {
		if usual.Degree(u) > 0 {
			var row pc.Iterator
			row.Start(usual, u)
			if err := check(u, row.Next(), w.Usual); err != nil {
				return 0, err
			}
			total += math.Abs(w.Usual) * float64(usual.Degree(u))
		}
		to, exceptions := w.Row(u, &scratch)
		for i, weight := range exceptions {
			if err := check(u, int(to[i]), weight); err != nil {
				return 0, err
			}
			total += math.Abs(weight)
		}
	}
	return total, nil
}

// matrixOf returns the weights of g for the spectral scores, and what checkWeights
// finds wrong with them.
func (o Options) matrixOf(ctx context.Context, g graph.Graph, undirected bool, least float64) (*spectral.Matrix, *numbering.Index, error) {
	if t, x, ok := projected(g); ok {
		return spectral.OfTable(t), x, nil
	}
	w, x, err := o.toScore(ctx, g, undirected)
	if err != nil {
		return nil, nil, err
	}
	loops := loopWeights(g, x)
	return spectral.OfList(w, loops), x, checkWeights(w, x, loops, least)
}

// toScore is weighted, mirrored if undirected, but takes weights only from a whole
// [graph.Weighted]. gonum's paths are content with a Weight method; its scores and
// communities are not.
func (o Options) toScore(ctx context.Context, g graph.Graph, undirected bool) (*weights.Graph, *numbering.Index, error) {
	if _, ok := g.(graph.Weighted); ok {
		return store.Weighted(o.control(ctx), g, undirected)
	}
	listed := o.indexed
	if undirected {
		listed = o.indexedUndirected
	}
	l, x, err := listed(ctx, g)
	if err != nil {
		return nil, nil, err
	}
	return weights.Uniform(l, undirected || l.KnownSymmetric(), 1), x, nil
}
