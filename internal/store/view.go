package store

import (
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// View lets one search read an adapter row by row, until it has done enough work to
// pay for the list. A small search thus causes no fold. It reads the store until it
// has a state or rows of its own.
type View struct {
	store    *Store
	bothWays bool // the graph is a graph.Undirect
	roams    bool
	root     graph.Node
	row      []graph.Node

	state *state // without an overlay
	rows  map[int64][]graph.Node
}

// Open returns a View of g, or nil if [Unwrap] does not recognise g. It takes O(1)
// time on an adapter.
func Open(g graph.Graph) *View {
	if s, ok := Behind[*Store](g); ok && s != nil {
		return &View{store: s}
	}
	if u, ok := byValue(g).(graph.Undirect); ok {
		if s, ok := Behind[*Store](u.G); ok && s != nil {
			return &View{store: s, bothWays: true}
		}
	}
	// A single row of a complement takes O(n) steps, so nothing is gained by waiting.
	if t := stateOf(g); t != nil {
		return &View{state: t}
	}
	return nil
}

// searchStep is what a search spends on a neighbour, in the steps of an iterator.
const searchStep = 8

// endless is more steps than any list costs.
const endless = 1 << 40

// Approach announces that the search is to expand a node, and returns the steps that
// Row would take over that. It also returns the list, unless the graph has edits that
// all readers together have yet to pay for folding.
func (v *View) Approach(id int64) (l *pc.List, x *numbering.Index, steps int64) {
	switch {
	case v.rows != nil:
		return nil, nil, 0
	case v.state != nil:
		return v.state.list, v.state.index, endless
	}
	steps = 1 + int64(v.store.count(outward, id))
	if v.bothWays {
		steps += int64(v.store.count(inward, id))
	}
	v.store.charge(v.store.load(), searchStep*steps)
	if t := v.atHand(); t != nil {
		return t.list, t.index, steps
	}
	return nil, nil, steps
}

// atHand returns the state that v shows, or nil if that would take a fold.
func (v *View) atHand() *state {
	switch t := v.store.load(); {
	case t.edits != nil:
		return nil
	case v.bothWays:
		return t.undirected()
	default:
		return t
	}
}

// Row returns the neighbours of the node last approached, by ascending ID, to be read
// before the next call. It is not for a row of endless steps.
func (v *View) Row(id int64) []graph.Node {
	if v.rows != nil {
		return v.rows[id]
	}
	v.row = v.row[:0]
	v.appendRow(outward, id)
	if v.bothWays {
		v.appendRow(inward, id)
		return numbering.Distinct(v.row)
	}
	return v.row
}

func (v *View) appendRow(d direction, id int64) {
	it := nodeIterator{store: v.store, id: id, direction: d}
	for it.restart(uncounted); it.Next(); {
		v.row = append(v.row, it.Node())
	}
}

// Hold keeps the view as the graph is now, whatever is edited before Release. Such an
// edit costs no more than a search from root, unless the search roams beyond that
// node's reach.
func (v *View) Hold(root graph.Node, roams bool) {
	if s := v.store; s != nil {
		s.holding.Lock()
		v.root, v.roams, s.held = root, roams, append(s.held, v)
		s.holding.Unlock()
	}
}

// Release ends a Hold.
func (v *View) Release() {
	if s := v.store; s != nil {
		s.holding.Lock()
		s.held = slices.DeleteFunc(s.held, func(held *View) bool { return held == v })
		s.holding.Unlock()
	}
}

// detach is called before an edit. It copies the rows within reach of the root,
// or takes the list once that is no dearer.
func (v *View) detach() {
	if v.roams {
		v.store.folded()
		v.state = v.atHand()
		return
	}
	v.row = nil // the search may be in the middle of it
	rows := make(map[int64][]graph.Node)
	for queue := []graph.Node{v.root}; len(queue) > 0; queue = queue[1:] {
		id := queue[0].ID()
		if _, copied := rows[id]; copied {
			continue
		}
		if l, _, _ := v.Approach(id); l != nil {
			v.state = v.atHand()
			return
		}
		rows[id] = slices.Clone(v.Row(id))
		queue = append(queue, rows[id]...)
	}
	v.rows = rows
}
