package store

import (
	"sync"
	"sync/atomic"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store/idset"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// Store is an editable graph.
//
// An edit has the store to itself, and changes the current state's overlay in
// place. Readers share the store, yet any of them may fold: a fold leaves the
// old state as it is, for those still reading it, and publishes a new one.
//
// A nil Store, which a graph's zero value has until it is edited, reads as empty.
type Store struct {
	mirrored bool // the graph is undirected

	current atomic.Pointer[state]
	folding sync.Mutex
	version uint64 // counts edits, so that iterators notice them

	holding sync.Mutex
	held    []*View // the searches under way, which the next edit detaches

	values edgeValues
	freed  idset.Set // IDs that were removed and have not come back
	taken  int64     // every ID from 0 up to this one, exclusive, is used or freed
}

var emptyState = &state{list: pc.NewOutWriter(0).List().DeclareSymmetric(), index: numbering.Consecutive(0, 0)}

// Empty returns a graph without nodes. Here and below, mirrored says that it is
// undirected.
func Empty(mirrored bool) *Store { return newStore(emptyState, mirrored) }

// New returns the graph that l describes on x's nodes, in O(1) time.
func New(l *pc.List, x *numbering.Index, mirrored bool) *Store {
	return newStore(&state{list: l, index: x}, mirrored)
}

// NewWeighted is New for a graph with weights.
func NewWeighted(w *weights.Graph, x *numbering.Index) *Store {
	return newStore(&state{list: w.List, index: x, weights: w}, w.Mirrored)
}

func newStore(t *state, mirrored bool) *Store {
	s := &Store{mirrored: mirrored}
	s.current.Store(t)
	return s
}

func (s *Store) load() *state {
	if s == nil {
		return emptyState
	}
	return s.current.Load()
}

// folded returns the current state, without an overlay.
func (s *Store) folded() *state {
	if t := s.load(); t.edits == nil {
		return t
	}
	s.folding.Lock()
	defer s.folding.Unlock()
	t := s.load()
	if t.edits != nil {
		t = t.fold()
		s.current.Store(t)
	}
	return t
}

// charge records steps that a reader took through t's overlay, and folds once
// they add up to the cost of doing so. A graph that is no longer edited thus
// soon reads as fast as one that never was.
func (s *Store) charge(t *state, steps int64) {
	if t.edits != nil && steps > 0 && t.edits.readSteps.Add(steps) > t.edits.foldSteps && s.load() == t {
		s.folded()
	}
}

// List returns the list, with any edits folded in.
func (s *Store) List() *pc.List { return s.folded().list }

// Index returns the numbering of the nodes in List.
func (s *Store) Index() *numbering.Index { return s.folded().index }

// Node returns the node with the given ID, or nil.
func (s *Store) Node(id int64) graph.Node { return s.load().node(id) }

// Nodes returns all the nodes, by ascending ID.
func (s *Store) Nodes() graph.Nodes { return s.iterate(everyNode, 0) }

// From returns the heads of the arcs from a node, by ascending ID.
func (s *Store) From(id int64) graph.Nodes { return s.iterate(outward, id) }

// To returns the tails of the arcs to a node, by ascending ID.
func (s *Store) To(id int64) graph.Nodes { return s.iterate(inward, id) }

// HasArc reports whether there is an arc from u to v.
func (s *Store) HasArc(uid, vid int64) bool { return s.load().hasArc(uid, vid) }

// Edge returns the edge from u to v, or nil.
func (s *Store) Edge(uid, vid int64) graph.Edge {
	t := s.load()
	if t.weights != nil {
		return s.WeightedEdge(uid, vid)
	}
	if e := s.kept(uid, vid); e != nil {
		return s.oriented(e, uid)
	}
	if !t.hasArc(uid, vid) {
		return nil
	}
	return simple.Edge{F: t.node(uid), T: t.node(vid)}
}

// oriented returns a kept edge as it runs from the given node.
func (s *Store) oriented(e graph.Edge, uid int64) graph.Edge {
	if s.mirrored && e.From().ID() != uid {
		return e.ReversedEdge()
	}
	return e
}
