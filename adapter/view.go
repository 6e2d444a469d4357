package adapter

import (
	"slices"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/bridge"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

func init() { bridge.Open = open }

// view implements [bridge.View]. It reads the store until it has a state or rows
// of its own.
type view struct {
	store    *store
	bothWays bool // the graph is a graph.Undirect
	roams    bool
	root     graph.Node
	row      []graph.Node

	state *state // without an overlay
	rows  map[int64][]graph.Node
}

func open(g graph.Graph) bridge.View {
	if s, ok := storeOf(g); ok && s != nil {
		return &view{store: s}
	}
	if u, ok := byValue(g).(graph.Undirect); ok {
		if s, ok := storeOf(u.G); ok && s != nil {
			return &view{store: s, bothWays: true}
		}
	}
	// A single row of a complement takes O(n) steps, so nothing is gained by waiting.
	if t := stateOf(g); t != nil {
		return &view{state: t}
	}
	return nil
}

// searchStep is what a search spends on a neighbour, in the steps of an iterator.
const searchStep = 8

func (v *view) Approach(id int64) (l *pc.List, x *numbering.Index, steps int64) {
	switch {
	case v.rows != nil:
		return nil, nil, 0
	case v.state != nil:
		return v.state.list, v.state.index, bridge.Endless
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
func (v *view) atHand() *state {
	switch t := v.store.load(); {
	case t.edits != nil:
		return nil
	case v.bothWays:
		return t.undirected()
	default:
		return t
	}
}

func (v *view) Row(id int64) []graph.Node {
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

func (v *view) appendRow(d direction, id int64) {
	it := nodeIterator{store: v.store, id: id, direction: d}
	for it.restart(uncounted); it.Next(); {
		v.row = append(v.row, it.Node())
	}
}

func (v *view) Hold(root graph.Node, roams bool) {
	if s := v.store; s != nil {
		s.holding.Lock()
		v.root, v.roams, s.held = root, roams, append(s.held, v)
		s.holding.Unlock()
	}
}

func (v *view) Release() {
	if s := v.store; s != nil {
		s.holding.Lock()
		s.held = slices.DeleteFunc(s.held, func(held *view) bool { return held == v })
		s.holding.Unlock()
	}
}

// detach is called before an edit. It copies the rows within reach of the root,
// or takes the list once that is no dearer.
func (v *view) detach() {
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
