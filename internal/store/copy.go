package store

import (
	"cmp"
	"context"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"

	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Listed returns the list behind g, or else a copy of g as a list. c's context can
// cancel a copy, and all of c applies to expanding a projection, the first time.
func Listed(c derive.Control, g graph.Graph) (*pc.List, *numbering.Index, error) {
	if l, x, ok := Unwrap(g); ok {
		return l, x, nil
	}
	if p, ok := Projected(g); ok {
		l, err := p.List(c)
		return l, p.Index, err
	}
	return numbering.Copy(cmp.Or(c.Context, context.Background()), g)
}

// Weighted is Listed with g's weights, which are all 1 if it has no Weight method.
// If undirect is true the result is mirrored, as by [weights.Graph.Undirect].
func Weighted(c derive.Control, g graph.Graph, undirect bool) (w *weights.Graph, x *numbering.Index, err error) {
	if p, ok := Projected(g); ok {
		w, err = p.Weights(c)
		return w, p.Index, err
	}
	if s, ok := weightedStore(g); ok {
		w, x = s.Weights()
	} else {
		w, x, err = copyWeights(c, g, undirect)
	}
	if err == nil && undirect {
		w = w.Undirect()
	}
	return w, x, err
}

// ListOf is Listed with nothing to cancel or limit it.
func ListOf(g graph.Graph) (*pc.List, *numbering.Index) {
	l, x, _ := Listed(derive.Control{}, g)
	return l, x
}

// WeightsOf is Weighted with nothing to cancel or limit it.
func WeightsOf(g graph.Graph, undirect bool) (*weights.Graph, *numbering.Index) {
	w, x, _ := Weighted(derive.Control{}, g, undirect)
	return w, x
}

// IsAdapter reports whether g is an adapter of any kind.
func IsAdapter(g graph.Graph) bool {
	_, editable := Behind[*Store](g)
	_, projected := Projected(g)
	return editable || projected
}

// weightedStore returns the store behind g, if g is a weighted adapter that is no
// zero value.
func weightedStore(g graph.Graph) (*Store, bool) {
	s, ok := Behind[*Store](g)
	return s, ok && s.load().weights != nil
}

func copyWeights(c derive.Control, g graph.Graph, undirect bool) (*weights.Graph, *numbering.Index, error) {
	l, x, err := Listed(c, g)
	if err != nil {
		return nil, nil, err
	}
	mirrored := undirect && l.Symmetric()
	source, ok := g.(path.Weighted)
	if !ok {
		return weights.Uniform(l, mirrored || l.KnownSymmetric(), 1), x, nil
	}
	alone := parallel.Start(cmp.Or(c.Context, context.Background()), 1, 0, nil) // g need not be safe for concurrent use
	w, err := weights.Weigh(alone, l, mirrored, 0, func(_, u int, heads []int32, weight []float64) {
		for i, v := range heads {
			from, to := x.ID(u), x.ID(int(v))
			if mirrored && to < from {
				from, to = to, from
			}
			weight[i], _ = source.Weight(from, to)
		}
	})
	return w, x, err
}

// Fill gives dst the nodes of g and the given edges between its vertices, all at
// once, if both are weighted undirected adapters, dst is new and g keeps no edge
// values. On a large graph that takes a fraction of the time and memory of edits.
func Fill(dst path.WeightedBuilder, g graph.Graph, edges []weights.Arc) (ok bool) {
	from, ok := weightedStore(g)
	if !ok || len(from.values.rows) > 0 || len(edges) == 0 {
		return false
	}
	whole, _ := dst.(graph.Graph)
	to, ok := weightedStore(whole)
	if !ok || !to.isNew() || !to.mirrored {
		return false
	}
	x, pairs := from.Index(), make([]pc.Pair, len(edges))
	for i, a := range edges {
		pairs[i] = pc.Pair{U: a.U, V: a.V}
	}
	w := weights.Of(pc.FromPairs(x.Len(), [][]pc.Pair{pairs}, true), true, edges[len(edges)/2].W, edges)
	to.beginEdit()
	to.current.Store(&state{list: w.List, index: x, weights: w})
	return true
}

// isNew reports whether s has no nodes and has never been edited.
func (s *Store) isNew() bool { return s.load().order() == 0 && s.version == 0 }
