package adapter

import (
	"cmp"
	"fmt"
	"math"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// FromWeightedDirected is [FromDirected] with the weights that g's Weight method
// gives, or 1 if it has none. self and absent are as for [NewWeightedDirected]. It
// takes O(n log n + m) time, or that of a fold if g is an adapter.
func FromWeightedDirected(g graph.Graph, self, absent float64, options ...Option) *WeightedDirected {
	w, x := store.WeightsOf(g, false)
	return &WeightedDirected{weighted: newWeighted(w.On(searchedForm(linearForm(w.List), options), false), x, self, absent)}
}

// FromWeightedUndirected is [FromWeightedDirected] for an undirected graph. Two
// nodes are joined if g leads from either to the other. If it leads both ways, the
// arc from the lesser ID gives the weight; [graph.UndirectWeighted] can merge the two.
func FromWeightedUndirected(g graph.Graph, self, absent float64, options ...Option) *WeightedUndirected {
	w, x := store.WeightsOf(g, true)
	return &WeightedUndirected{weighted: newWeighted(w.On(searchedForm(linearForm(w.List), options), true), x, self, absent)}
}

// WeightedDirectedFromMatrix returns the graph on the IDs 0..n-1 with an arc of
// weight m.At(u, v) wherever u ≠ v and that is not absent, stored as [Option]
// describes. absent may be NaN. It is an error if m is not square, or has any other
// NaN off its diagonal.
//
// It takes O(n²) time or, if absent is 0 and m is a [mat.NonZeroDoer], time linear
// in n, the cost of DoNonZero and a call of At for each arc.
func WeightedDirectedFromMatrix(m mat.Matrix, self, absent float64, options ...Option) (*WeightedDirected, error) {
	g, err := weightedOfMatrix(m, false, self, absent, options)
	if err != nil {
		return nil, err
	}
	return &WeightedDirected{weighted: g}, nil
}

// WeightedUndirectedFromMatrix is [WeightedDirectedFromMatrix] for a symmetric
// matrix. If m is not, the error names a pair on which it is not.
func WeightedUndirectedFromMatrix(m mat.Matrix, self, absent float64, options ...Option) (*WeightedUndirected, error) {
	g, err := weightedOfMatrix(m, true, self, absent, options)
	if err != nil {
		return nil, err
	}
	return &WeightedUndirected{weighted: g}, nil
}

func weightedOfMatrix(m mat.Matrix, mirrored bool, self, absent float64, options []Option) (weighted, error) {
	cells := m
	if absent != 0 {
		cells = struct{ mat.Matrix }{m} // hides DoNonZero, since zeros are arcs
	}
	var fault error
	l, err := listOfMatrix(cells, pc.FromFunc, func(u, v int, w float64) bool {
		switch {
		case w == absent || math.IsNaN(w) && math.IsNaN(absent):
			return false
		case fault != nil:
		case math.IsNaN(w):
			fault = fmt.Errorf("adapter: adjacency matrix has NaN at (%d, %d)", u, v)
		case mirrored && m.At(v, u) != w:
			fault = fmt.Errorf("adapter: adjacency matrix is not symmetric: it has %v at (%d, %d) and %v at (%[3]d, %[2]d)", w, u, v, m.At(v, u))
		}
		return true
	})
	if err = cmp.Or(err, fault); err != nil {
		return weighted{}, err
	}
	weight := m.At
	if mirrored {
		l.DeclareSymmetric()
		weight = func(u, v int) float64 { return m.At(min(u, v), max(u, v)) } // 0 and -0 are equal
	}
	w := weights.FromFunc(searchedForm(linearForm(l), options), mirrored, weight)
	return newWeighted(w, numbering.Consecutive(0, l.Order()), self, absent), nil
}
