package store

import (
	"math"
	"sync/atomic"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/store/idset"
)

// overlay holds the edits to a list. It names nodes by ID, so that no edit
// renumbers a vertex, and it mentions no node that the graph lacks.
type overlay struct {
	mirrored bool // the graph is undirected, and only outward rows are used
	changes  map[int64]*change
	flips    int             // in all rows
	weights  map[arc]float64 // nil in an unweighted graph
	replaced bool            // some vertex has a new node value

	added    idset.Set // the nodes that have no vertex
	addedLen int

	removed    []int32 // vertices, in no order
	removedSet bitset.Set
	byClass    []removals

	capacity  int          // the size past which an edit folds
	foldSteps int64        // the readSteps past which a reader folds
	readSteps atomic.Int64 // written by readers, as the notes below are

	// A loop that takes the first node or neighbour and removes it would pass over
	// all that it has removed each time round, but for these notes.
	fronts [everyNode + 1]atomic.Pointer[front]
	tally  atomic.Pointer[tally]
}

// worthNoting is the number of steps past which a reader leaves a note.
const worthNoting = 8

// front notes that an iterator of the given node has no ID below first.
type front struct{ id, first int64 }

// tally notes what removedFromRow gave when so many vertices had been removed.
type tally struct {
	list              *pc.List
	u, removed, count int
}

// front returns an ID below which an iterator has nothing. o may be nil.
func (o *overlay) front(d direction, id int64) int64 {
	if o != nil {
		if f := o.fronts[d].Load(); f != nil && f.id == id {
			return f.first
		}
	}
	return math.MinInt64
}

// admit drops the note that an iterator's gaining a member would make untrue.
func (o *overlay) admit(d direction, id, member int64) {
	if member < o.front(d, id) {
		o.fronts[d].Store(nil)
	}
}

// change is what has happened to one node.
type change struct {
	node graph.Node // nil if the index has the right value
	rows [2]rowChange
}

type rowChange struct {
	flips idset.Set // the neighbours gained or lost
	gain  int32     // those gained, less those lost
}

// removals counts the removed vertices that concern one template.
type removals struct{ members, rows int }

// flipsPerChange is the size of a change, in the unit of an overlay's capacity.
const flipsPerChange = 4

// newOverlay ties both reasons for a fold to t's memory, which is also what a
// fold costs in time. An overlay stays a fraction of that, plus O(n).
func newOverlay(t *state, mirrored bool) *overlay {
	o := &overlay{mirrored: mirrored, changes: make(map[int64]*change)}
	n, perVertex, bytes := t.list.Order(), 1, t.list.Bytes()
	if t.weights != nil {
		o.weights = make(map[arc]float64)
		// A fold of weights is dear enough that a small graph should seldom have one.
		o.capacity, bytes = 1<<14, bytes+8*t.weights.Exceptions.Size()
	}
	if t.list.Plain() {
		// In a large sparse graph nearly every edit touches a new node. Room for them
		// all saves folds, and is still small beside a bit matrix.
		perVertex += min(n/1024, 2*flipsPerChange)
	}
	o.capacity += 256 + perVertex*n + int(bytes/64)
	o.foldSteps = 1024 + 4*int64(n) + bytes/4
	return o
}

// full reports whether it is time to fold the edits to a list of n vertices.
func (o *overlay) full(n int) bool {
	return o.flips+len(o.weights)+flipsPerChange*len(o.changes) > o.capacity || len(o.removed) > 16+n/4
}

// changeTo returns a node's change, or nil. o may be nil.
func (o *overlay) changeTo(id int64) *change {
	if o == nil {
		return nil
	}
	return o.changes[id]
}

// isRemoved reports whether vertex v was removed. o may be nil.
func (o *overlay) isRemoved(v int) bool {
	return o != nil && o.removedSet != nil && o.removedSet.Has(v)
}

// touch returns a node's change, making one if need be.
func (o *overlay) touch(id int64) *change {
	c := o.changes[id]
	if c == nil {
		c = &change{}
		o.changes[id] = c
	}
	return c
}

func (o *overlay) addNode(id int64, node graph.Node) {
	o.touch(id).node = node
	o.added.Add(id)
	o.addedLen++
	o.admit(everyNode, 0, id)
}

// opposite returns the direction in which an arc's other end sees it.
func (o *overlay) opposite(d direction) direction {
	if d == outward && !o.mirrored {
		return inward
	}
	return outward
}

// flipArc adds the arc from u to v if gain is 1, and removes it if gain is -1.
func (o *overlay) flipArc(uid, vid int64, gain int32) {
	if gain > 0 {
		o.admit(outward, uid, vid)
		o.admit(o.opposite(outward), vid, uid)
	}
	o.flip(&o.touch(uid).rows[outward], vid, gain)
	o.flip(&o.touch(vid).rows[o.opposite(outward)], uid, gain)
}

func (o *overlay) flip(row *rowChange, id int64, gain int32) {
	o.flips += row.flips.Flip(id)
	row.gain += gain
}

// removeNode removes a node that t has. Its arcs in the list are not visited:
// readers pass over them.
func (t *state) removeNode(id int64) {
	o := t.edits
	if c := o.changes[id]; c != nil {
		for _, d := range []direction{outward, inward} {
			for other := range c.rows[d].flips.All() {
				uid, vid, undo := id, other, int32(-1)
				if d == inward {
					uid, vid = other, id
				}
				if t.listsArc(uid, vid) {
					undo = 1
				}
				o.flip(&o.changes[other].rows[o.opposite(d)], id, undo)
				o.flips--
			}
		}
		delete(o.changes, id)
	}

	v, ok := t.vertex(id)
	if !ok {
		o.added.Remove(id)
		o.addedLen--
		return
	}
	if o.removedSet == nil {
		o.removedSet = bitset.New(t.list.Order())
		o.byClass = make([]removals, len(t.list.Templates()))
	}
	o.removed = append(o.removed, int32(v))
	o.removedSet.Add(v)
	o.byClass[t.list.Class(v)].rows++
	for c, template := range t.list.Templates() {
		o.byClass[c].members += template.Bits.Bit(v)
	}
}
