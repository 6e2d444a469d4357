package adapter

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

// DirectedFromMatrix returns the graph on the IDs 0..n-1 with an arc from u to v
// wherever u ≠ v and m.At(u, v) is neither zero nor infinite, stored as [Option]
// describes. It ignores weights; [WeightedDirectedFromMatrix] keeps them. It takes
// O(n²) time or, if m is a [mat.NonZeroDoer], time linear in n and the cost of
// DoNonZero.
//
// It is an error if m is not square or, off its diagonal, has a NaN or has both
// zeros and infinities, either of which might stand for no arc.
func DirectedFromMatrix(m mat.Matrix, options ...Option) (*Directed, error) {
	l, err := listOfNonZeros(m, pc.FromFunc)
	if err != nil {
		return nil, err
	}
	return WrapDirected((*pclist.List)(searchedForm(linearForm(l), options))), nil
}

// UndirectedFromMatrix is [DirectedFromMatrix] for a matrix whose arcs are
// symmetric. It ignores weights; [WeightedUndirectedFromMatrix] keeps them. If the
// arcs are not symmetric, the error names a pair on which they are not.
func UndirectedFromMatrix(m mat.Matrix, options ...Option) (*Undirected, error) {
	l, err := listOfNonZeros(m, pc.SymmetricFromFunc)
	if err != nil {
		return nil, err
	}
	return undirectedForm(l, options)
}

func listOfNonZeros(m mat.Matrix, fromFunc func(int, func(u, v int) bool) *pc.List) (*pc.List, error) {
	var nan, infinite *[2]int
	l, err := listOfMatrix(m, fromFunc, func(u, v int, value float64) bool {
		switch {
		case math.Abs(value) <= math.MaxFloat64:
			return value != 0
		case math.IsNaN(value) && nan == nil:
			nan = &[2]int{u, v}
		case infinite == nil:
			infinite = &[2]int{u, v}
		}
		return false
	})
	switch {
	case err != nil:
		return nil, err
	case nan != nil:
		return nil, fmt.Errorf("adapter: adjacency matrix has NaN at (%d, %d)", nan[0], nan[1])
	}
	for u := 0; infinite != nil && u < l.Order(); u++ {
		for v := range l.Order() {
			if u != v && m.At(u, v) == 0 {
				return nil, fmt.Errorf("adapter: adjacency matrix has zero at (%d, %d) and infinity at (%d, %d): either might mean no edge",
					u, v, infinite[0], infinite[1])
			}
		}
	}
	return l, nil
}

// listOfMatrix returns the cells off m's diagonal that are arcs. It reads m
// through its non-zero elements if it can, and else through fromFunc.
func listOfMatrix(m mat.Matrix, fromFunc func(int, func(u, v int) bool) *pc.List, isArc func(u, v int, value float64) bool) (*pc.List, error) {
	n, columns := m.Dims()
	if n != columns {
		return nil, fmt.Errorf("adapter: adjacency matrix is %d×%d, not square", n, columns)
	}
	if err := checkConstructedOrder(n); err != nil {
		return nil, err
	}
	sparse, ok := m.(mat.NonZeroDoer)
	if !ok {
		return fromFunc(n, func(u, v int) bool { return isArc(u, v, m.At(u, v)) }), nil
	}
	b := pc.NewBuilder(n)
	if _, ok := m.(mat.Symmetric); ok {
		// gonum's types visit both triangles, but the interface does not promise it.
		b = pc.NewMirroredBuilder(n)
	}
	sparse.DoNonZero(func(u, v int, value float64) {
		if u != v && isArc(u, v, value) {
			b.Add(u, v)
		}
	})
	l, err := b.Build()
	if err != nil {
		return nil, fmt.Errorf("adapter: matrix %w", err)
	}
	return l, nil
}
