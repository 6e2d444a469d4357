package store

import "gonum.org/v1/gonum/graph"

// Kind is what an adapter can stand for.
type Kind interface{ *Store | *Projection }

// Handle is the field by which an adapter holds its graph. It has no exported
// methods, so an adapter that embeds it shows users nothing more.
type Handle[G Kind] struct{ graph G }

//nolint:unused // Behind calls it
func (h Handle[G]) held() G { return h.graph }

func (h *Handle[G]) hold(g G) { h.graph = g }

// Hold returns a handle on g.
func Hold[G Kind](g G) Handle[G] { return Handle[G]{g} }

// Held returns what h holds, which is nil if h is a zero value.
func Held[G Kind](h Handle[G]) G { return h.graph }

// Attach makes a new adapter stand for g, and returns that adapter.
func Attach[G Kind, A interface{ hold(G) }](adapter A, g G) A {
	adapter.hold(g)
	return adapter
}

// Exactly is embedded in the adapter type T. It tells a *T from a user's type that
// embeds one, which has the same methods but may override any of them.
type Exactly[T any] struct{}

//nolint:unused // Behind calls it
func (Exactly[T]) is(g graph.Graph) bool {
	_, ok := any(g).(*T)
	return ok
}

// Behind returns what g stands for, if g is an adapter of that kind.
func Behind[G Kind](g graph.Graph) (G, bool) {
	adapter, ok := g.(interface {
		is(graph.Graph) bool
		held() G
	})
	if !ok || !adapter.is(g) {
		return nil, false
	}
	return adapter.held(), true
}
