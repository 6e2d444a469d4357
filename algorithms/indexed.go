package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/weights"
	"github.com/switchgraph/switchgraph/pclist"
)

// projected returns the memberships behind g, if it is an [adapter.Projection].
func projected(g graph.Graph) (*membership.Table, *numbering.Index, bool) {
	p, ok := store.Projected(g)
	return p.Table, p.Index, ok
}

// control is how a projection is expanded under o and ctx.
func (o Options) control(ctx context.Context) derive.Control {
	return derive.Control{Context: ctx, Workers: o.Workers, MaxBytes: o.MaxResultBytes}
}

// indexed returns the list behind g, or else a copy of g as a list.
func (o Options) indexed(ctx context.Context, g graph.Graph) (*pc.List, *numbering.Index, error) {
	return store.Listed(o.control(ctx), g)
}

// indexedUndirected is indexed for kernels that rely on symmetry. Two nodes are
// joined if g leads from either to the other.
func (o Options) indexedUndirected(ctx context.Context, g graph.Graph) (*pc.List, *numbering.Index, error) {
	l, x, err := o.indexed(ctx, g)
	if err == nil && !l.Symmetric() {
		l = l.Undirect()
	}
	return l, x, err
}

// indexedToSearch is indexedUndirected for a search that owes an answer even if it is
// cancelled at once.
func (o Options) indexedToSearch(ctx context.Context, g graph.Graph) (*pc.List, *numbering.Index, error) {
	return o.indexedUndirected(context.WithoutCancel(ctx), g)
}

// weighted is indexed with the weights, which are all 1 if g has no Weight method.
func (o Options) weighted(ctx context.Context, g graph.Graph) (*weights.Graph, *numbering.Index, error) {
	return store.Weighted(o.control(ctx), g, false)
}

// indexed is the method of that name for a function, which nothing cancels or limits.
func indexed(g graph.Graph) (*pc.List, *numbering.Index) { return store.ListOf(g) }

// indexedUndirected is likewise.
func indexedUndirected(g graph.Graph) (*pc.List, *numbering.Index) {
	l, x, _ := Options{}.indexedUndirected(context.Background(), g)
	return l, x
}

// directedOn returns the graph that l, which has a vertex for each node of x,
// describes on those nodes.
func directedOn(l *pc.List, x *numbering.Index) *adapter.Directed {
	g, err := (*adapter.Index)(x).Directed((*pclist.List)(l))
	if err != nil {
		panic(err)
	}
	return g
}
