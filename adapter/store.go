package adapter

import (
	"sync"
	"sync/atomic"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter/internal/idset"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

// store is what all the adapters have in common.
//
// An edit has the store to itself, and changes the current state's overlay in
// place. Readers share the store, yet any of them may fold: a fold leaves the
// old state as it is, for those still reading it, and publishes a new one.
//
// A nil store, which a graph's zero value has until it is edited, reads as empty.
type store struct {
	mirrored bool // the graph is undirected

	current atomic.Pointer[state]
	folding sync.Mutex
	version uint64 // counts edits, so that iterators notice them

	holding sync.Mutex
	held    []*view // the searches under way, which the next edit detaches

	values edgeValues
	freed  idset.Set // IDs that were removed and have not come back
	taken  int64     // every ID from 0 up to this one, exclusive, is used or freed
}

var emptyState = &state{list: pc.NewOutWriter(0).List().DeclareSymmetric(), index: numbering.Consecutive(0, 0)}

func newStore(t *state, mirrored bool) *store {
	s := &store{mirrored: mirrored}
	s.current.Store(t)
	return s
}

func (s *store) load() *state {
	if s == nil {
		return emptyState
	}
	return s.current.Load()
}

// folded returns the current state, without an overlay.
func (s *store) folded() *state {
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
func (s *store) charge(t *state, steps int64) {
	if t.edits != nil && steps > 0 && t.edits.readSteps.Add(steps) > t.edits.foldSteps && s.load() == t {
		s.folded()
	}
}

// List returns the graph's pc-list, a snapshot that later edits do not touch.
// [Index] names its vertices. It takes O(1) time, or O(n+m̃) if there are edits
// to fold in.
func (s *store) List() *pclist.List { return (*pclist.List)(s.folded().list) }

// Index returns the numbering of the graph's nodes in its list. It is a snapshot
// too, and costs what List does.
func (s *store) Index() *Index { return (*Index)(s.folded().index) }

// Node returns the node with the given ID, or nil, in amortised O(1) time.
func (s *store) Node(id int64) graph.Node { return s.load().node(id) }

// Nodes returns all the nodes in ascending order of ID. The iterator is lazy,
// and is a [graph.NodeSlicer]. Making it takes amortised O(1) time, or O(log n)
// just after edits.
func (s *store) Nodes() graph.Nodes { return s.iterate(everyNode, 0) }

// From returns the nodes that an edge leads to from the given node, in ascending
// order of ID. The iterator is as for Nodes. Just after nodes were removed,
// making it costs their number or the row's length, whichever is less.
func (s *store) From(id int64) graph.Nodes { return s.iterate(outward, id) }

// Edge returns the edge from u to v, or nil, in time logarithmic in u's row. It
// is a simple.Edge of the graph's current nodes, or the value that SetEdge kept,
// through its ReversedEdge method if that is undirected and was set from v to u.
func (s *store) Edge(uid, vid int64) graph.Edge {
	t := s.load()
	if !t.hasArc(uid, vid) {
		return nil
	}
	a := arcOf(uid, vid, s.mirrored)
	switch e := s.values.byArc[a]; {
	case e == nil:
		return t.plainEdge(t.node(uid), t.node(vid), a)
	case s.mirrored && e.From().ID() != uid:
		return e.ReversedEdge()
	default:
		return e
	}
}
