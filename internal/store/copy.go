package store

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/path"

	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Listed returns the list behind g and true, or else a copy of g as a list. A
// projection is expanded, without a limit unless that has been done before.
func Listed(g graph.Graph) (l *pc.List, x *numbering.Index, adapted bool) {
	if l, x, ok := Unwrap(g); ok {
		return l, x, true
	}
	if p, ok := Projected(g); ok {
		l, _ = p.List(derive.Control{}) // only a context or a limit can fail it
		return l, p.Index, true
	}
	l, x = numbering.Copy(g)
	return l, x, false
}

// Weighted is Listed with g's weights, which are all 1 if it has no Weight method.
// If undirect is true the result is mirrored, as by [weights.Graph.Undirect].
func Weighted(g graph.Graph, undirect bool) (w *weights.Graph, x *numbering.Index) {
	if p, ok := Projected(g); ok {
		w, _ = p.Weights(derive.Control{}) // as in Listed
		return w, p.Index
	}
	if s, ok := weightedStore(g); ok {
		w, x = s.Weights()
	} else {
		w, x = copyWeights(g, undirect)
	}
	if undirect {
		w = w.Undirect()
	}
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

func copyWeights(g graph.Graph, undirect bool) (*weights.Graph, *numbering.Index) {
	l, x, _ := Listed(g)
	mirrored := undirect && l.Symmetric()
	source, ok := g.(path.Weighted)
	if !ok {
		return weights.Uniform(l, mirrored || l.KnownSymmetric(), 1), x
	}
	return weights.FromFunc(l, mirrored, func(u, v int) float64 {
		if mirrored && v < u {
			u, v = v, u
		}
		w, _ := source.Weight(x.ID(u), x.ID(v))
		return w
	}), x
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
