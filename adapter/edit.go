package adapter

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
)

// NewNode returns a [simple.Node] whose ID the graph lacks, without adding it.
// As in gonum's simple graphs, that is 0 in an empty graph, or else an ID that
// was removed, or else the one after the greatest. It takes amortised O(1) time.
func (s *store) NewNode() graph.Node {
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

// NodeWithID returns the node with the given ID and false, or a [simple.Node]
// with that ID and true if the graph lacks it. It adds nothing, and takes
// amortised O(1) time.
func (s *store) NodeWithID(id int64) (n graph.Node, isNew bool) {
	if n = s.Node(id); n != nil {
		return n, false
	}
	return simple.Node(id), true
}

// beginEdit returns the current state, with an overlay to write to.
func (s *store) beginEdit() *state {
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

func (s *store) endEdit(t *state) {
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

func (s *store) addNode(n graph.Node) {
	id := n.ID()
	if s.load().has(id) {
		panic(fmt.Sprintf(collisionPanic, id))
	}
	t := s.beginEdit()
	s.putNode(t, id, n)
	s.endEdit(t)
}

// putNode adds n, or replaces the value of the node with its ID.
func (s *store) putNode(t *state, id int64, n graph.Node) {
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

// RemoveNode removes the node with the given ID and its edges, if the graph has
// it. It takes amortised O(log n) time, and as much for each entry that goes with it.
func (s *store) RemoveNode(id int64) {
	if !s.load().has(id) {
		return
	}
	t := s.beginEdit()
	t.removeNode(id)
	s.values.removeNode(id)
	s.freed.Add(id)
	s.endEdit(t)
}

func (s *store) setEdge(e graph.Edge) {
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
	a := arcOf(uid, vid, s.mirrored)
	if t.weights != nil {
		t.setWeight(a, e.(graph.WeightedEdge).Weight())
	}
	if t.isPlain(e) {
		s.values.remove(a)
	} else {
		s.values.set(a, e)
	}
	s.endEdit(t)
}

// RemoveEdge removes the edge from u to v, if the graph has it, and leaves the
// nodes. It takes amortised O(log n) time.
func (s *store) RemoveEdge(uid, vid int64) {
	if !s.load().hasArc(uid, vid) {
		return
	}
	t := s.beginEdit()
	t.edits.flipArc(uid, vid, -1)
	s.values.remove(arcOf(uid, vid, s.mirrored))
	s.endEdit(t)
}
