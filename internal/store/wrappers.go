package store

import (
	"sync"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Unwrap returns the list and the index behind g, if that is an editable adapter, or
// one of gonum's wrappers around one.
func Unwrap(g graph.Graph) (l *pc.List, x *numbering.Index, ok bool) {
	t := stateOf(g)
	if t == nil {
		return nil, nil, false
	}
	return t.list, t.index, true
}

// stateOf returns g as a state without an overlay, or nil if it has none.
func stateOf(g graph.Graph) *state {
	if s, ok := Behind[*Store](g); ok {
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
