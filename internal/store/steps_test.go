package store

import (
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

// Passing over what has been removed would take n√n steps, and √n folds.
func TestTakingTheFirstUntilNoneIsLeftFoldsSeldom(t *testing.T) {
	const n, hub = 20_000, 0
	neighbours := func(g *Store) graph.Nodes { return g.From(hub) }
	for name, c := range map[string]struct {
		iterate func(*Store) graph.Nodes
		remove  func(*Store, int64)
	}{
		"nodes":      {(*Store).Nodes, (*Store).RemoveNode},
		"neighbours": {neighbours, (*Store).RemoveNode},
		"arcs":       {neighbours, func(g *Store, id int64) { g.RemoveEdge(hub, id) }},
	} {
		g := New(family.Sparse(n, 0, 1), numbering.Consecutive(0, n), false)
		for v := range simple.Node(n / 3) {
			g.SetEdge(simple.Edge{F: simple.Node(hub), T: 3*v + 1})
		}
		list, folds, want := g.folded().list, 0, c.iterate(g).Len()
		for it := c.iterate(g); it.Len() == want && it.Next(); it = c.iterate(g) {
			c.remove(g, it.Node().ID())
			if want--; g.load().list != list {
				list, folds = g.load().list, folds+1
			}
		}
		if want != 0 || folds > 25 {
			t.Errorf("%s: %d are left, after %d folds", name, want, folds)
		}
	}
}

func TestANodeAddedBeforeThoseRemovedComesFirst(t *testing.T) {
	const n, hub = 200, 199
	g := New(family.Sparse(n, 0, 1).Complement(), numbering.Consecutive(0, n), false)
	for id := range int64(30) {
		g.RemoveNode(id)
	}
	for _, want := range []int64{30, 5} {
		for _, it := range []graph.Nodes{g.Nodes(), g.From(hub), g.To(hub)} {
			if !it.Next() || it.Node().ID() != want {
				t.Errorf("the first node is %v, want %d", it.Node(), want)
			}
		}
		g.SetEdge(simple.Edge{F: simple.Node(hub), T: simple.Node(5)})
		g.SetEdge(simple.Edge{F: simple.Node(5), T: simple.Node(hub)})
	}
}
