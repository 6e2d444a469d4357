package store

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// NewNode returns an unused node, as gonum's simple graphs choose it.
func (s *Store) NewNode() graph.Node {
	t := s.load()
	switch {
	case t.order() == 0:
		return simple.Node(0)
	case !s.freed.Empty():
		return simple.Node(s.freed.Min())
	case t.ceiling() < math.MaxInt64:
		return simple.Node(max(t.ceiling()+1, 0))
	}
	return simple.Node(t.firstUnused(s.taken))
}

func (t *state) firstUnused(id int64) int64 {
	for t.has(id) {
		id++
	}
	return id
}

// beginEdit returns the current state, with an overlay to write to.
func (s *Store) beginEdit() *state {
	for _, v := range s.held {
		v.detach()
	}
	s.held = nil
	s.version++
	t := s.load()
	if t.edits == nil {
		t = &state{list: t.list, index: t.index, weights: t.weights, edits: newOverlay(t, s.mirrored)}
		s.current.Store(t)
	}
	return t
}

func (s *Store) endEdit(t *state) {
	if t.edits.full(t.list.Order()) {
		s.folded()
	}
}

// The panics are those of gonum's simple graphs, to the letter, for callers who
// recover from them.
const (
	collisionPanic = "simple: node ID collision: %d"
	loopPanic      = "simple: adding self edge"
)

// AddNode adds n, and panics if its ID is in use.
func (s *Store) AddNode(n graph.Node) {
	id := n.ID()
	if s.load().has(id) {
		panic(fmt.Sprintf(collisionPanic, id))
	}
	t := s.beginEdit()
	s.putNode(t, id, n)
	s.endEdit(t)
}

// putNode adds n, or replaces the value of the node with its ID.
func (s *Store) putNode(t *state, id int64, n graph.Node) {
	old := t.node(id)
	if old == nil {
		t.edits.addNode(id, n)
		s.freed.Remove(id)
		if t.ceiling() == math.MaxInt64 {
			s.taken = t.firstUnused(s.taken)
		}
		return
	}
	// Values of other types are not compared, since == may panic on them.
	if plain, ok := n.(simple.Node); !ok || old != plain {
		t.edits.touch(id).node = n
		t.edits.replaced = true
	}
}

// RemoveNode removes a node and its edges, if the graph has it.
func (s *Store) RemoveNode(id int64) {
	if !s.load().has(id) {
		return
	}
	t := s.beginEdit()
	t.removeNode(id)
	s.forgetNode(id)
	s.freed.Add(id)
	s.endEdit(t)
}

// SetEdge adds e and its ends, or replaces them. e is a [graph.WeightedEdge] if the
// graph has weights. It panics if e is a loop.
func (s *Store) SetEdge(e graph.Edge) {
	from, to := e.From(), e.To()
	uid, vid := from.ID(), to.ID()
	if uid == vid {
		panic(loopPanic)
	}
	t := s.beginEdit()
	s.putNode(t, uid, from)
	s.putNode(t, vid, to)
	if !t.hasArc(uid, vid) {
		t.edits.flipArc(uid, vid, 1)
	}
	weight := unasked
	if t.isPlain(e) {
		s.forget(uid, vid)
		plain, _ := e.(simple.WeightedEdge)
		weight = plain.W
	} else {
		s.keep(uid, vid, e)
	}
	if t.weights != nil {
		t.setWeight(arcOf(uid, vid, s.mirrored), weight)
	}
	s.endEdit(t)
}

// RemoveEdge removes the edge from u to v, if the graph has it.
func (s *Store) RemoveEdge(uid, vid int64) {
	if !s.load().hasArc(uid, vid) {
		return
	}
	t := s.beginEdit()
	t.edits.flipArc(uid, vid, -1)
	s.forget(uid, vid)
	s.endEdit(t)
}
