package adapter

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/pclist"
)

// These are embedded under names of our own, so that users see no field.
//
//nolint:unused // store.Behind calls their methods
type (
	handle           = store.Handle[*store.Store]
	projectionHandle = store.Handle[*store.Projection]

	isDirected           = store.Exactly[Directed]
	isUndirected         = store.Exactly[Undirected]
	isWeightedDirected   = store.Exactly[WeightedDirected]
	isWeightedUndirected = store.Exactly[WeightedUndirected]
	isProjection         = store.Exactly[Projection]
)

// common has the methods of all four editable adapters.
type common struct{ handle }

func newCommon(s *store.Store) common { return common{store.Hold(s)} }

// store returns the graph's store, which is nil in a zero value.
func (g common) store() *store.Store { return store.Held(g.handle) }

// List returns the graph's pc-list, a snapshot that later edits do not touch.
// [Index] names its vertices. It takes O(1) time, or O(n+m̃) if there are edits
// to fold in.
func (g common) List() *pclist.List { return (*pclist.List)(g.store().List()) }

// Index returns the numbering of the graph's nodes in its list. It is a snapshot
// too, and costs what List does.
func (g common) Index() *Index { return (*Index)(g.store().Index()) }

// Node returns the node with the given ID, or nil, in amortised O(1) time.
func (g common) Node(id int64) graph.Node { return g.store().Node(id) }

// Nodes returns all the nodes in ascending order of ID. The iterator is lazy,
// and is a [graph.NodeSlicer]. Making it takes amortised O(1) time, or O(log n)
// just after edits.
func (g common) Nodes() graph.Nodes { return g.store().Nodes() }

// From returns the nodes that an edge leads to from the given node, in ascending
// order of ID. The iterator is as for Nodes. Just after nodes were removed,
// making it costs their number or the row's length, whichever is less.
func (g common) From(id int64) graph.Nodes { return g.store().From(id) }

// Edge returns the edge from u to v, or nil, in time logarithmic in u's row. It
// is a simple.Edge of the graph's current nodes, or the value that SetEdge kept,
// through its ReversedEdge method if that is undirected and was set from v to u.
func (g common) Edge(uid, vid int64) graph.Edge { return g.store().Edge(uid, vid) }

// Edges returns the edges that the graph has now, in ascending order of their ends'
// IDs. An undirected one comes once: from its lesser ID, or as SetEdge kept it.
// The iterator is lazy, and is a [graph.EdgeSlicer]. Making it costs what List
// does, and O(1) for each edge value that SetEdge kept.
func (g common) Edges() graph.Edges { return g.store().Edges() }

// NewNode returns a [simple.Node] whose ID the graph lacks, without adding it.
// As in gonum's simple graphs, that is 0 in an empty graph, or else an ID that
// was removed, or else the one after the greatest. It takes amortised O(1) time.
func (g common) NewNode() graph.Node { return g.store().NewNode() }

// NodeWithID returns the node with the given ID and false, or a [simple.Node]
// with that ID and true if the graph lacks it. It adds nothing, and takes
// amortised O(1) time.
func (g common) NodeWithID(id int64) (n graph.Node, isNew bool) {
	if n = g.Node(id); n != nil {
		return n, false
	}
	return simple.Node(id), true
}

// RemoveNode removes the node with the given ID and its edges, if the graph has
// it. It takes amortised O(log n) time, and as much for each entry that goes with it.
func (g common) RemoveNode(id int64) { g.store().RemoveNode(id) }

// RemoveEdge removes the edge from u to v, if the graph has it, and leaves the
// nodes. It takes amortised O(log n) time.
func (g common) RemoveEdge(uid, vid int64) { g.store().RemoveEdge(uid, vid) }
