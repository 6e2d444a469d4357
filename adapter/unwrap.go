package adapter

import (
	"sync"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

// Unwrap returns the pc-list and the index behind g, as g is now. ok is true if
// g is a pointer to one of the four adapters, or a [graph.Complement], [graph.Undirect]
// or [graph.UndirectWeighted] around such a graph. A type that embeds an adapter may
// override its methods, so it does not count.
//
// It takes O(n+m̃) time at most, and O(1) if g has not been edited since the last
// call. The adapter keeps a wrapper's list until its next edit.
func Unwrap(g graph.Graph) (l *pclist.List, x *Index, ok bool) {
	t := stateOf(g)
	if t == nil {
		return nil, nil, false
	}
	return (*pclist.List)(t.list), (*Index)(t.index), true
}

// stateOf returns g as a state without an overlay, or nil if it has none.
func stateOf(g graph.Graph) *state {
	if s, ok := storeOf(g); ok {
		return s.folded()
	}
	switch g := byValue(g).(type) {
	case graph.Complement:
		if t := stateOf(g.Graph); t != nil {
			return t.complemented()
		}
	case graph.Undirect:
		if t := stateOf(g.G); t != nil {
			return t.undirected()
		}
	}
	return nil
}

func storeOf(g graph.Graph) (*store, bool) {
	switch g := g.(type) {
	case *Directed:
		return g.store, true
	case *Undirected:
		return g.store, true
	case *WeightedDirected:
		return g.store, true
	case *WeightedUndirected:
		return g.store, true
	}
	return nil, false
}

// byValue returns one of gonum's wrappers by value, and without its weights.
func byValue(g graph.Graph) graph.Graph {
	switch g := g.(type) {
	case *graph.Complement:
		return *g
	case *graph.Undirect:
		return *g
	case graph.UndirectWeighted:
		return graph.Undirect{G: g.G}
	case *graph.UndirectWeighted:
		return graph.Undirect{G: g.G}
	}
	return g
}

// derived is a state that is made from another once, so that every call on a
// wrapper finds the same list.
type derived struct {
	once  sync.Once
	state *state
}

func (d *derived) of(t *state, derive func(*pc.List) *pc.List) *state {
	d.once.Do(func() { d.state = &state{list: derive(t.list), index: t.index} })
	return d.state
}

func (t *state) complemented() *state { return t.complement.of(t, (*pc.List).Complement) }
func (t *state) undirected() *state   { return t.undirect.of(t, (*pc.List).Undirect) }
