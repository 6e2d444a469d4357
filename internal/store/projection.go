package store

import (
	"math"
	"slices"
	"sync"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Projection is the graph that joins two vertices if they share a group. It holds
// the memberships, and makes the list, the weights or the degrees only when they are
// first asked for. It is safe for concurrent use.
type Projection struct {
	Table *membership.Table
	Index *numbering.Index

	list    kept[*pc.List]
	weights kept[*weights.Graph]
	degrees kept[[]int32]
}

// NewProjection returns the projection of t on x's nodes, in O(1) time.
func NewProjection(t *membership.Table, x *numbering.Index) *Projection {
	return &Projection{Table: t, Index: x}
}

var emptyProjection = NewProjection(membership.New(0, nil), numbering.Consecutive(0, 0))

// OrEmpty returns p, or a projection without vertices if p is nil.
func (p *Projection) OrEmpty() *Projection {
	if p == nil {
		return emptyProjection
	}
	return p
}

// Projected returns the projection behind g, if g is an adapter of that kind.
func Projected(g graph.Graph) (*Projection, bool) {
	p, ok := Behind[*Projection](g)
	return p.OrEmpty(), ok
}

// kept is a value that is made once. Unlike with [sync.OnceValues], an attempt that
// is cancelled or refused leaves the way open for another.
type kept[T any] struct {
	mu    sync.Mutex
	made  bool
	value T
}

func (k *kept[T]) get(attempt func() (T, error)) (value T, err error) {
	k.mu.Lock()
	defer k.mu.Unlock()
	if !k.made {
		k.value, err = attempt()
		k.made = err == nil
	}
	return k.value, err
}

// List returns the graph as a list, which it makes under c the first time.
func (p *Projection) List(c derive.Control) (*pc.List, error) {
	return p.list.get(func() (*pc.List, error) {
		groups := make([][]int32, p.Table.GroupCount())
		for g := range groups {
			groups[g] = slices.Clone(p.Table.Members(g))
		}
		return c.Project(p.Table.Order(), groups, 1, math.MaxInt)
	})
}

// Weights is List with the number of shared groups as each edge's weight.
func (p *Projection) Weights(c derive.Control) (*weights.Graph, error) {
	return p.weights.get(func() (*weights.Graph, error) {
		l, err := p.List(c)
		if err != nil {
			return nil, err
		}
		return weights.FromFunc(l, true, func(u, v int) float64 { return float64(p.Table.Shared(u, v)) }), nil
	})
}

// Degrees returns each vertex's number of neighbours, to be read only. It counts them
// under c the first time, without keeping the edges.
func (p *Projection) Degrees(c derive.Control) ([]int32, error) {
	return p.degrees.get(func() ([]int32, error) {
		degrees := make([]int32, p.Table.Order())
		for u := range degrees {
			degrees[u] = int32(p.Table.Degree(u))
		}
		return degrees, nil
	})
}

// Size returns the number of edges, at the cost of Degrees.
func (p *Projection) Size(c derive.Control) (int64, error) {
	degrees, err := p.Degrees(c)
	var arcs int64
	for _, degree := range degrees {
		arcs += int64(degree)
	}
	return arcs / 2, err
}
