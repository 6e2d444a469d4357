package store

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// This file holds what a state does with weights. The overlay notes a weight that
// differs from the folded one, and keeps the note when the arc goes: it is read
// only for an arc that is there, and setting that arc again replaces it.

// plainEdge returns the value for an edge of t that has none of its own.
func (t *state) plainEdge(from, to graph.Node, a arc) graph.Edge {
	if t.weights == nil {
		return simple.Edge{F: from, T: to}
	}
	return simple.WeightedEdge{F: from, T: to, W: t.weight(a)}
}

// isPlain reports whether plainEdge can stand for e.
func (t *state) isPlain(e graph.Edge) bool {
	switch e.(type) {
	case simple.Edge:
		return t.weights == nil
	case simple.WeightedEdge:
		return t.weights != nil
	}
	return false
}

// weight returns the weight of an arc that t has.
func (t *state) weight(a arc) float64 {
	if t.edits != nil {
		if w, ok := t.edits.weights[a]; ok {
			return w
		}
	}
	return t.foldedWeight(a)
}

func (t *state) foldedWeight(a arc) float64 {
	u, uok := t.vertex(a.from)
	v, vok := t.vertex(a.to)
	if !uok || !vok {
		return t.weights.Usual
	}
	return t.weights.Weight(u, v)
}

func (t *state) setWeight(a arc, w float64) {
	if weights.Same(w, t.foldedWeight(a)) {
		delete(t.edits.weights, a)
	} else {
		t.edits.weights[a] = w
	}
}

// foldWeights returns t's weights on its folded list, or nil if it has none.
func (t *state) foldWeights(list *pc.List, index *numbering.Index, origin []int32) *weights.Graph {
	if t.weights == nil || list == t.list && len(t.edits.weights) == 0 {
		return t.weights
	}
	arcs := make([]weights.Arc, 0, len(t.edits.weights))
	for a, w := range t.edits.weights {
		arcs = appendArc(arcs, index, a, w)
	}
	return t.weights.Edited(list, origin, arcs)
}

// appendArc appends a, if x has both its ends.
func appendArc(arcs []weights.Arc, x *numbering.Index, a arc, w float64) []weights.Arc {
	u, uok := x.Vertex(a.from)
	v, vok := x.Vertex(a.to)
	if !uok || !vok {
		return arcs
	}
	return append(arcs, weights.Arc{U: int32(u), V: int32(v), W: w})
}

// Weight returns the weight of the arc from u to v, if a weighted graph has it.
func (s *Store) Weight(uid, vid int64) (w float64, ok bool) {
	t := s.load()
	if !t.hasArc(uid, vid) {
		return 0, false
	}
	a := arcOf(uid, vid, s.mirrored)
	if e, kept := s.values.byArc[a].(graph.WeightedEdge); kept {
		return e.Weight(), true
	}
	return t.weight(a), true
}

// Weights returns the weights of a weighted graph. A kept edge may be a pointer
// whose weight has changed since it was set.
func (s *Store) Weights() (*weights.Graph, *numbering.Index) {
	t := s.folded()
	if s == nil {
		return weights.Uniform(t.list, true, 1), t.index
	}
	var changed []weights.Arc
	for a, e := range s.values.byArc {
		if w := e.(graph.WeightedEdge).Weight(); !weights.Same(w, t.weight(a)) {
			changed = appendArc(changed, t.index, a, w)
		}
	}
	if changed == nil {
		return t.weights, t.index
	}
	return t.weights.Edited(t.list, nil, changed), t.index
}
