package store

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store/idset"
)

// nodeIterator iterates over a node's neighbours, or over every node.
//
// It merges two ascending sequences, the list's and the overlay's, and yields
// the IDs that are in just one. After an edit it finds its place again by ID, so
// like a range over a map it never yields what has been removed.
type nodeIterator struct {
	store   *Store
	version uint64 // of the store, when state was loaded
	state   *state
	nodes   []graph.Node // of state's index
	ahead   int          // the nodes that remain, or uncounted

	id        int64
	direction direction
	direct    bool // row is all there is to read
	finished  bool

	at      int        // the current vertex, or -1
	edited  graph.Node // the current node if at is -1
	ceiling int64      // keeps a loop that adds nodes from running for ever

	row   pc.Iterator
	merge *merge // nil until direct is first false
}

const uncounted = math.MinInt

// merge is an iterator's place in a state that it cannot read directly.
type merge struct {
	vertex int // the list's next vertex, or -1
	flips  idset.Cursor
	steps  int // not yet charged
}

func (s *Store) iterate(d direction, id int64) graph.Nodes {
	count := s.count(d, id)
	if count == 0 {
		return graph.Empty
	}
	it := &nodeIterator{store: s, id: id, direction: d}
	it.restart(count)
	return it
}

func (s *Store) count(d direction, id int64) int {
	t := s.load()
	if d == everyNode {
		return t.order()
	}
	degree, steps := t.degree(d, id)
	s.charge(t, int64(steps))
	return degree
}

// Reset returns to the start, on the graph as it is now.
func (it *nodeIterator) Reset() { it.restart(it.store.count(it.direction, it.id)) }

func (it *nodeIterator) restart(count int) {
	it.at, it.edited, it.finished, it.ahead = -1, nil, false, count
	it.seek(it.store.load().edits.front(it.direction, it.id))
	it.ceiling = it.state.ceiling()
}

// seek loads the current state, and moves to before the least ID from first on.
func (it *nodeIterator) seek(first int64) {
	t := it.store.load()
	it.version, it.state, it.nodes = it.store.version, t, t.index.Nodes()
	v := 0
	if first != math.MinInt64 {
		v = t.index.Below(first)
	}
	var flips idset.Cursor
	if it.direction == everyNode {
		if t.edits != nil {
			flips = t.edits.added.From(first)
		}
		it.direct, it.merge = false, &merge{vertex: it.vertexAfter(v - 1), flips: flips}
		return
	}

	switch u, ok := t.vertex(it.id); {
	case !ok:
		it.row = pc.Iterator{}
	case v == 0:
		it.row.Start(t.rows(it.direction), u)
	default:
		it.row.StartAt(t.rows(it.direction), u, v)
	}
	if c := t.edits.changeTo(it.id); c != nil {
		flips = c.rows[it.direction].flips.From(first)
	}
	it.direct = first == math.MinInt64 && !flips.Valid() &&
		(t.edits == nil || len(t.edits.removed) == 0 && !t.edits.replaced)
	if !it.direct {
		it.merge = &merge{vertex: it.row.Next(), flips: flips}
	}
}

// vertexAfter returns the vertex that follows v in the list's sequence, or -1.
func (it *nodeIterator) vertexAfter(v int) int {
	switch {
	case it.direction != everyNode:
		return it.row.Next()
	case v+1 < len(it.nodes):
		return v + 1
	}
	return -1
}

// catchUp finds the iterator's place again if the graph has been edited.
func (it *nodeIterator) catchUp() {
	if it.version == it.store.version || it.finished {
		return
	}
	switch node := it.Node(); {
	case node == nil:
		it.Reset()
	case node.ID() >= it.ceiling:
		it.ahead, it.direct, it.merge = 0, false, &merge{vertex: -1}
	default:
		it.at, it.edited, it.ahead = -1, node, uncounted
		it.seek(node.ID() + 1)
	}
}

// Next moves to the next node and reports whether there is one.
func (it *nodeIterator) Next() bool {
	if it.direct && it.version == it.store.version {
		if v := it.row.NextInWord(); v >= 0 {
			it.at = v
			it.ahead--
			return true
		}
	}
	return it.advance()
}

func (it *nodeIterator) advance() bool {
	if it.catchUp(); !it.direct {
		return it.nextMerged()
	}
	if it.at = it.row.Next(); it.at < 0 {
		return it.finish()
	}
	it.ahead--
	return true
}

func (it *nodeIterator) finish() bool {
	it.at, it.edited, it.ahead, it.direct, it.finished = -1, nil, 0, false, true
	return false
}

func (it *nodeIterator) nextMerged() bool {
	if it.finished {
		return false
	}
	const batch = 64 // steps, to spare the counter that readers share
	t, m := it.state, it.merge
	id, v, ok := it.step()
	if ok && m.steps > worthNoting && t.edits != nil && it.Node() == nil {
		t.edits.fronts[it.direction].Store(&front{it.id, id})
	}
	if ok = ok && id <= it.ceiling; !ok || m.steps >= batch {
		it.store.charge(t, int64(m.steps))
		m.steps = 0
	}
	if !ok {
		return it.finish()
	}
	if it.at = v; v < 0 || t.edits != nil && t.edits.replaced {
		it.at, it.edited = -1, t.node(id)
	}
	if it.ahead != uncounted {
		it.ahead--
	}
	return true
}

// step returns the next ID, with its vertex if it comes from the list, or -1.
func (it *nodeIterator) step() (id int64, v int, ok bool) {
	t, m := it.state, it.merge
	for ; m.vertex >= 0; m.steps++ {
		v, id = m.vertex, t.index.ID(m.vertex)
		if m.flips.Valid() && m.flips.ID() < id {
			break
		}
		m.vertex = it.vertexAfter(v)
		switch {
		case t.edits.isRemoved(v):
		case m.flips.Valid() && m.flips.ID() == id:
			m.flips.Advance()
		default:
			m.steps++
			return id, v, true
		}
	}
	if !m.flips.Valid() {
		return 0, -1, false
	}
	id = m.flips.ID()
	m.flips.Advance()
	m.steps++
	return id, -1, true
}

// Node returns the current node, or nil if there is none.
func (it *nodeIterator) Node() graph.Node {
	if it.at < 0 {
		return it.edited
	}
	return it.nodes[it.at]
}

// Len returns the number of nodes that remain. It takes O(1) time, except that
// it counts them again after an edit in mid-iteration.
func (it *nodeIterator) Len() int {
	if it.catchUp(); it.ahead == uncounted {
		rest, place := *it, *it.merge
		rest.merge = &place
		for it.ahead = 0; rest.Next(); {
			it.ahead++
		}
	}
	return it.ahead
}

// NodeSlice returns the nodes that remain in a new slice, which the caller may
// reorder, and ends the iteration.
func (it *nodeIterator) NodeSlice() []graph.Node {
	nodes := slices.Grow([]graph.Node(nil), it.Len())
	for it.Next() {
		nodes = append(nodes, it.Node())
	}
	return nodes
}
