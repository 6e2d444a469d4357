package store

import (
	"math"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// state is a graph: an immutable list and index, and the edits made since.
type state struct {
	list    *pc.List
	index   *numbering.Index
	weights *weights.Graph // on list; nil in an unweighted graph
	edits   *overlay       // nil if there are none

	complement, undirect derived
}

// direction is the way that arcs are followed from a node.
type direction uint8

const (
	outward direction = iota
	inward
	everyNode // for an iterator that follows no arcs
)

// rows returns the list whose rows lead in the given direction.
func (t *state) rows(d direction) *pc.List {
	if d == inward {
		return t.list.Transpose()
	}
	return t.list
}

// vertex returns the list's vertex for a node. A node that was removed has none,
// even if its ID has been added again.
func (t *state) vertex(id int64) (int, bool) {
	v, ok := t.index.Vertex(id)
	return v, ok && !t.edits.isRemoved(v)
}

func (t *state) has(id int64) bool {
	_, ok := t.vertex(id)
	return ok || t.edits.changeTo(id) != nil
}

func (t *state) node(id int64) graph.Node {
	if c := t.edits.changeTo(id); c != nil && c.node != nil {
		return c.node
	}
	if v, ok := t.vertex(id); ok {
		return t.index.Nodes()[v]
	}
	return nil
}

func (t *state) hasArc(uid, vid int64) bool {
	c := t.edits.changeTo(uid)
	return t.listsArc(uid, vid) != (c != nil && c.rows[outward].flips.Has(vid))
}

// listsArc is hasArc before the overlay's flips.
func (t *state) listsArc(uid, vid int64) bool {
	u, uok := t.vertex(uid)
	v, vok := t.vertex(vid)
	return uok && vok && t.list.HasEdge(u, v)
}

func (t *state) order() int {
	if t.edits == nil {
		return t.index.Len()
	}
	return t.index.Len() + t.edits.addedLen - len(t.edits.removed)
}

// ceiling returns the greatest ID, counting nodes removed since the last fold.
func (t *state) ceiling() int64 {
	id := int64(math.MinInt64)
	if n := t.index.Len(); n > 0 {
		id = t.index.ID(n - 1)
	}
	if t.edits != nil && !t.edits.added.Empty() {
		id = max(id, t.edits.added.Max())
	}
	return id
}

// degree returns the number of a node's neighbours in the given direction, and
// the steps that it took beyond O(1).
func (t *state) degree(d direction, id int64) (degree, steps int) {
	if c := t.edits.changeTo(id); c != nil {
		degree = int(c.rows[d].gain)
	}
	u, ok := t.vertex(id)
	if !ok {
		return degree, 0
	}
	l := t.rows(d)
	degree += l.Degree(u)
	if t.edits == nil || len(t.edits.removed) == 0 {
		return degree, 0
	}
	stored, steps := t.edits.removedFromRow(l, u)
	return degree - t.removedFromTemplate(l, u) - stored, steps
}

// removedFromTemplate counts the removed vertices in u's template in l, which is
// t's list or its transpose.
func (t *state) removedFromTemplate(l *pc.List, u int) int {
	if l == t.list {
		return t.edits.byClass[l.Class(u)].members
	}
	// Transposed, u's template is the rows whose own templates have u.
	count := 0
	for c, template := range t.list.Templates() {
		count += template.Bits.Bit(u) * t.edits.byClass[c].rows
	}
	return count
}

// removedFromRow returns l.Excess of u over the removed vertices, by way of u's
// row or of those vertices, whichever are fewer.
func (o *overlay) removedFromRow(l *pc.List, u int) (count, steps int) {
	vertices := o.removed
	if last := o.tally.Load(); last != nil && last.list == l && last.u == u {
		count, vertices = last.count, vertices[last.removed:]
	}
	if steps = min(l.RowLen(u), len(vertices)); steps < len(vertices) {
		count, vertices = l.Excess(u, o.removedSet), nil
	}
	for _, v := range vertices {
		if l.Lists(u, int(v)) {
			count += 1 - 2*l.Template(u).Bits.Bit(int(v))
		}
	}
	if steps > worthNoting {
		o.tally.Store(&tally{l, u, len(o.removed), count})
	}
	return count, steps
}
