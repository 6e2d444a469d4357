package store

import (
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
	counts  kept[counts]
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
	return p.list.get(func() (*pc.List, error) { return c.Projection(p.Table, derive.Shared, derive.Unbounded) })
}

// Weights is List with the number of shared groups as each edge's weight. The two
// share one list.
func (p *Projection) Weights(c derive.Control) (*weights.Graph, error) {
	return p.weights.get(func() (*weights.Graph, error) {
		w, err := c.WeightedProjection(p.Table, derive.Shared, derive.Unbounded)
		if err != nil {
			return nil, err
		}
		l, _ := p.list.get(func() (*pc.List, error) { return w.List, nil })
		return w.On(l, true), nil
	})
}

// Degrees returns each vertex's number of neighbours, to be read only. It counts them
// under c the first time, without keeping the edges.
func (p *Projection) Degrees(c derive.Control) ([]int32, error) {
	found, err := p.counted(c)
	return found.degrees, err
}

// Size returns the number of edges, at the cost of Degrees.
func (p *Projection) Size(c derive.Control) (int64, error) {
	found, err := p.counted(c)
	return found.edges, err
}

type counts struct {
	degrees []int32
	edges   int64
}

func (p *Projection) counted(c derive.Control) (counts, error) {
	return p.counts.get(func() (counts, error) {
		degrees, edges, err := c.Degrees(p.Table)
		return counts{degrees, edges}, err
	})
}
