package store

import (
	"math"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// This file holds what a state does with weights. The overlay notes a weight that
// differs from the folded one, and keeps the note when the arc goes: it is read
// only for an arc that is there, and setting that arc again replaces it.

// unasked stands among a state's weights for that of a kept edge, which may be a
// pointer whose weight changes or is not yet known. No search takes a NaN.
var unasked = math.NaN()

// arc is the key of a weight in the overlay.
type arc struct{ from, to int64 }

// arcOf returns the key of an edge. An undirected one runs from its lesser ID.
func arcOf(uid, vid int64, mirrored bool) arc {
	if mirrored && vid < uid {
		return arc{vid, uid}
	}
	return arc{uid, vid}
}

// isPlain reports whether e is of the type that t makes for an edge without a value.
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
	if e := s.kept(uid, vid); e != nil {
		return e.(graph.WeightedEdge).Weight(), true
	}
	return s.plainWeight(s.load(), uid, vid)
}

// WeightedEdge returns the edge from u to v of a weighted graph, or nil.
func (s *Store) WeightedEdge(uid, vid int64) graph.WeightedEdge {
	if e := s.kept(uid, vid); e != nil {
		return s.oriented(e, uid).(graph.WeightedEdge)
	}
	t := s.load()
	w, ok := s.plainWeight(t, uid, vid)
	if !ok {
		return nil
	}
	return simple.WeightedEdge{F: t.node(uid), T: t.node(vid), W: w}
}

// lookupSteps is what the overlay adds to finding a weight, in an iterator's steps.
const lookupSteps = 16

// plainWeight is Weight for an arc that is not kept. t is s's state.
func (s *Store) plainWeight(t *state, uid, vid int64) (w float64, ok bool) {
	if t.edits != nil {
		s.charge(t, lookupSteps)
		return t.weight(arcOf(uid, vid, s.mirrored)), t.hasArc(uid, vid)
	}
	u, uok := t.index.Vertex(uid)
	v, vok := t.index.Vertex(vid)
	if !uok || !vok {
		return 0, false
	}
	w = t.weights.Weight(u, v)
	isException := !weights.Same(w, t.weights.Usual) // and so an arc, without a second search
	return w, isException || t.list.HasEdge(u, v)
}

// Weights returns the weights of a weighted graph, for which it asks every kept edge.
func (s *Store) Weights() (*weights.Graph, *numbering.Index) {
	t := s.folded()
	if s == nil {
		return weights.Uniform(t.list, true, 1), t.index
	}
	if len(s.values.rows) == 0 {
		return t.weights, t.index
	}
	var asked []weights.Arc
	for uid, row := range s.values.rows {
		for vid, e := range row {
			if uid < vid || !s.mirrored {
				asked = appendArc(asked, t.index, arc{uid, vid}, e.(graph.WeightedEdge).Weight())
			}
		}
	}
	return t.weights.Edited(t.list, nil, asked), t.index
}

// Asker gives the kept arcs out of u in ascending order, with what they weigh now.
// The slices are good until the next call.
type Asker func(u int) (to []int32, weight []float64)

// WeightedOnDemand is [WeightsOf] for one search, which may reach few of the graph's
// kept edges. If ask is not nil those weigh NaN in w, and the search asks for them.
func WeightedOnDemand(g graph.Graph) (w *weights.Graph, x *numbering.Index, ask Asker) {
	s, ok := weightedStore(g)
	if !ok || len(s.values.rows) == 0 {
		w, x = WeightsOf(g, false)
		return w, x, nil
	}
	t := s.folded()
	var to []int32
	var weight []float64
	var sorter pc.Sorter
	return t.weights, t.index, func(u int) ([]int32, []float64) {
		row := s.values.rows[t.index.ID(u)]
		to, weight = to[:0], weight[:0]
		for id := range row {
			v, _ := t.index.Vertex(id)
			to = append(to, int32(v))
		}
		sorter.Sort(to)
		for _, v := range to {
			weight = append(weight, row[t.index.ID(int(v))].(graph.WeightedEdge).Weight())
		}
		return to, weight
	}
}

// AsSet returns the ends of an edge of a weighted adapter in the order in which its
// value has them, or else the lesser ID first.
func AsSet(g graph.Graph, uid, vid int64) (from, to int64) {
	s, _ := weightedStore(g)
	if e := s.kept(uid, vid); e != nil {
		return e.From().ID(), e.To().ID()
	}
	return min(uid, vid), max(uid, vid)
}
