package store

import (
	"maps"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/store/idset"
)

// edgeValues holds the edges that are of the user's own types, row by row, so that
// a search reads only those that it reaches. Its zero value holds none.
type edgeValues struct {
	rows  edgeRows
	tails map[int64]*idset.Set // of the arcs into each node, in a directed graph
}

// edgeRows holds edges by tail and then by head. An undirected edge is in the rows
// of both its ends. No row is empty.
type edgeRows map[int64]map[int64]graph.Edge

func (r edgeRows) set(uid, vid int64, e graph.Edge) {
	if r[uid] == nil {
		r[uid] = make(map[int64]graph.Edge)
	}
	r[uid][vid] = e
}

func (r edgeRows) remove(uid, vid int64) {
	delete(r[uid], vid)
	if len(r[uid]) == 0 {
		delete(r, uid)
	}
}

func (r edgeRows) clone() edgeRows {
	copied := maps.Clone(r)
	for id, row := range r {
		copied[id] = maps.Clone(row)
	}
	return copied
}

// kept returns the value of the edge from u to v as it was set, or nil.
func (s *Store) kept(uid, vid int64) graph.Edge {
	if s == nil || len(s.values.rows) == 0 {
		return nil
	}
	return s.values.rows[uid][vid]
}

// keep records e as the value of the edge from u to v.
func (s *Store) keep(uid, vid int64, e graph.Edge) {
	ev := &s.values
	if ev.rows == nil {
		ev.rows, ev.tails = make(edgeRows), make(map[int64]*idset.Set)
	}
	ev.rows.set(uid, vid, e)
	if s.mirrored {
		ev.rows.set(vid, uid, e)
		return
	}
	if ev.tails[vid] == nil {
		ev.tails[vid] = &idset.Set{}
	}
	ev.tails[vid].Add(uid)
}

// forget drops the value of the edge from u to v, if it has one.
func (s *Store) forget(uid, vid int64) {
	if s.kept(uid, vid) == nil {
		return
	}
	ev := &s.values
	ev.rows.remove(uid, vid)
	if s.mirrored {
		ev.rows.remove(vid, uid)
		return
	}
	ev.tails[vid].Remove(uid)
	if ev.tails[vid].Empty() {
		delete(ev.tails, vid)
	}
}

// forgetNode drops the values of a node's edges.
func (s *Store) forgetNode(id int64) {
	for head := range s.values.rows[id] {
		s.forget(id, head)
	}
	for s.values.tails[id] != nil {
		s.forget(s.values.tails[id].Max(), id)
	}
}
