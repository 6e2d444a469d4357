package store

import (
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/store/idset"
)

// arc is the key of an edge value.
type arc struct{ from, to int64 }

// arcOf returns the key of an edge. An undirected one runs from its lesser ID.
func arcOf(uid, vid int64, mirrored bool) arc {
	if mirrored && vid < uid {
		return arc{vid, uid}
	}
	return arc{uid, vid}
}

// edgeValues holds the edges that are not of type simple.Edge. Its zero value
// holds none.
type edgeValues struct {
	byArc    map[arc]graph.Edge
	partners map[int64]*idset.Set // the other ends of each node's keys
}

func (ev *edgeValues) set(a arc, e graph.Edge) {
	if ev.byArc == nil {
		ev.byArc, ev.partners = make(map[arc]graph.Edge), make(map[int64]*idset.Set)
	}
	ev.byArc[a] = e
	ev.link(a.from, a.to)
	ev.link(a.to, a.from)
}

func (ev *edgeValues) remove(a arc) {
	if ev.byArc[a] == nil {
		return
	}
	delete(ev.byArc, a)
	if ev.byArc[arc{a.to, a.from}] == nil {
		ev.unlink(a.from, a.to)
		ev.unlink(a.to, a.from)
	}
}

func (ev *edgeValues) removeNode(id int64) {
	partners := ev.partners[id]
	if partners == nil {
		return
	}
	for other := range partners.All() {
		delete(ev.byArc, arc{id, other})
		delete(ev.byArc, arc{other, id})
		ev.unlink(other, id)
	}
	delete(ev.partners, id)
}

func (ev *edgeValues) link(id, other int64) {
	if ev.partners[id] == nil {
		ev.partners[id] = &idset.Set{}
	}
	ev.partners[id].Add(other)
}

func (ev *edgeValues) unlink(id, other int64) {
	partners := ev.partners[id]
	if partners.Remove(other); partners.Empty() {
		delete(ev.partners, id)
	}
}
