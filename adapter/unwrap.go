package adapter

import (
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/internal/store"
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
	list, index, ok := store.Unwrap(g)
	return (*pclist.List)(list), (*Index)(index), ok
}
