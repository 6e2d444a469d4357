package algorithms

import (
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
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

// indexed returns the list behind g, or else a copy of g as a list.
func indexed(g graph.Graph) (*pc.List, *numbering.Index) {
	l, x, _ := store.Listed(g)
	return l, x
}

// indexedUndirected is indexed for kernels that rely on symmetry. Two nodes are
// joined if g leads from either to the other.
func indexedUndirected(g graph.Graph) (*pc.List, *numbering.Index) {
	l, x := indexed(g)
	if !l.Symmetric() {
		l = l.Undirect()
	}
	return l, x
}

// weighted is indexed with the weights, which are all 1 if g has no Weight method.
func weighted(g graph.Graph) (*weights.Graph, *numbering.Index) { return store.Weighted(g, false) }

// weightedUndirected is weighted for kernels that rely on symmetry.
func weightedUndirected(g graph.Graph) (*weights.Graph, *numbering.Index) {
	return store.Weighted(g, true)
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
