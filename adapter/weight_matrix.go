package adapter

import (
	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/internal/numbering"
)

// Matrix returns g as a lazy matrix, in place of the method of gonum's
// simple.DirectedMatrix. Row and column i stand for the node with the i-th least ID,
// which is i if the IDs are 0..n-1. At(i, j) is what Weight gives for the two: self on
// the diagonal, and absent where there is no arc.
//
// It costs what List does, and At what Weight does. As in gonum the matrix shows
// later edits to the arcs. Its nodes are those that g has now.
func (g *WeightedDirected) Matrix() mat.Matrix { return g.matrix() }

// Matrix is [WeightedDirected.Matrix] for an undirected graph. The result is a
// [mat.Symmetric].
func (g *WeightedUndirected) Matrix() mat.Matrix { return symmetricMatrix{g.matrix()} }

func (g *weighted) matrix() weightMatrix { return weightMatrix{g, g.store().Index()} }

type weightMatrix struct {
	graph *weighted
	nodes *numbering.Index
}

func (m weightMatrix) Dims() (rows, columns int) { return m.nodes.Len(), m.nodes.Len() }

func (m weightMatrix) At(i, j int) float64 {
	if i < 0 || i >= m.nodes.Len() {
		panic(mat.ErrRowAccess)
	}
	if j < 0 || j >= m.nodes.Len() {
		panic(mat.ErrColAccess)
	}
	w, _ := m.graph.Weight(m.nodes.ID(i), m.nodes.ID(j))
	return w
}

func (m weightMatrix) T() mat.Matrix { return mat.Transpose{Matrix: m} }

type symmetricMatrix struct{ weightMatrix }

func (m symmetricMatrix) SymmetricDim() int { return m.nodes.Len() }
func (m symmetricMatrix) T() mat.Matrix     { return m }
