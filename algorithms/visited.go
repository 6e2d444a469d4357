package algorithms

import (
	"context"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/traverse"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/store"
)

// searchable is indexed for the kernels that can search a projection's memberships too.
func (o Options) searchable(ctx context.Context, g graph.Graph) (search.Graph, *numbering.Index, error) {
	if table, index, ok := projected(g); ok {
		return search.Graph{Table: table}, index, nil
	}
	list, index, err := o.indexed(ctx, g)
	return search.Graph{List: list}, index, err
}

// searchable is the method of that name for a function, which nothing cancels.
func searchable(g graph.Graph) (search.Graph, *numbering.Index) {
	form, index, _ := Options{}.searchable(context.Background(), g)
	return form, index
}

// visited is the set of IDs that a walker has seen. As in gonum it outlives a
// walk, and the next walk may be on another graph.
//
// A walk begins as gonum's does: it reads rows through From, and marks IDs in a
// map. On an adapter it moves its marks to the list, and goes on there, once it
// has spent what the move costs. So a small walk does not pay for the graph's
// size, and a large one pays little for having begun small.
type visited struct {
	form   search.Graph     // the list, or a projection's memberships
	index  *numbering.Index // nil before the first move
	search *search.BFS      // has the marks on the list

	others map[int64]struct{} // the IDs that index lacks
	spent  int64              // steps through From since the last move
}

// verticesPerStep is the number of vertices for which a search of a list can be
// set up in the time of one step through From.
const verticesPerStep = 4096

// ground is the graph of one walk.
type ground struct {
	traverse.Graph
	filter func(graph.Edge) bool
	view   *store.View // nil if there is no list, or the filter must see its edges

	// A projection has no view. It never changes, and a walk moves to it at once.
	form  search.Graph
	index *numbering.Index
}

// open returns the ground of a walk that has no filter.
func open(g graph.Graph) ground {
	on := ground{Graph: g, view: store.Open(g)}
	if table, index, ok := projected(g); ok {
		on.form.Table, on.index = table, index
	}
	return on
}

// hold returns g as it is now, for a walk from the given node. One that resumes
// an earlier walk may go beyond that node's reach.
func hold(g traverse.Graph, filter func(graph.Edge) bool, from graph.Node, resumes bool) ground {
	whole, ok := g.(graph.Graph)
	if !ok || filter != nil {
		return ground{Graph: g, filter: filter}
	}
	on := open(whole)
	if on.view != nil {
		on.view.Hold(from, resumes)
	}
	return on
}

func (g ground) release() {
	if g.view != nil {
		g.view.Release()
	}
}

// each calls f on each neighbour of a node that the filter passes.
func (g ground) each(id int64, f func(graph.Node)) {
	if g.view != nil {
		for _, node := range g.view.Row(id) {
			f(node)
		}
		return
	}
	for to := g.From(id); to.Next(); {
		if node := to.Node(); g.filter == nil || g.filter(g.Edge(id, node.ID())) {
			f(node)
		}
	}
}

// approach is as for [store.View.Approach].
func (g ground) approach(id int64) (form search.Graph, index *numbering.Index, steps int64) {
	if g.view == nil {
		return g.form, g.index, endless
	}
	form.List, index, steps = g.view.Approach(id)
	return form, index, steps
}

// onList reports whether the walk, which is to expand the given node, has moved
// to g's list.
func (s *visited) onList(g ground, id int64) bool {
	form, index, steps := g.approach(id)
	if index == nil || s.isOn(form, index) {
		return index != nil
	}
	// Testing an old mark costs a sixteenth of a step, and moving a mapped one half.
	price := form.Order()/verticesPerStep + len(s.others)/2
	if s.index != nil {
		price += s.form.Order() / 16
	}
	s.spent += steps
	if s.spent <= int64(price) {
		return false
	}
	old := *s
	*s = visited{form: form, index: index, search: form.NewBFS()}
	for v := 0; old.index != nil && v < old.form.Order(); v++ {
		if !old.search.Unvisited.Has(v) {
			s.add(old.index.ID(v))
		}
	}
	for id := range old.others {
		s.add(id)
	}
	return true
}

func (s *visited) isOn(form search.Graph, index *numbering.Index) bool {
	return s.form == form && s.index == index
}

func (s *visited) vertex(id int64) (int, bool) {
	if s.index == nil {
		return 0, false
	}
	return s.index.Vertex(id)
}

func (s *visited) has(id int64) bool {
	if v, ok := s.vertex(id); ok {
		return !s.search.Unvisited.Has(v)
	}
	_, ok := s.others[id]
	return ok
}

func (s *visited) add(id int64) {
	if v, ok := s.vertex(id); ok {
		s.search.Unvisited.Remove(v)
		return
	}
	if s.others == nil {
		s.others = make(map[int64]struct{})
	}
	s.others[id] = struct{}{}
}

// walkEach calls walk, between before and after, on each node of g that has not
// been seen by the time it comes up.
func walkEach(g graph.Graph, visited func(graph.Node) bool, before, after func(), walk func(graph.Node)) {
	for nodes := g.Nodes(); nodes.Next(); {
		from := nodes.Node()
		if visited(from) {
			continue
		}
		if before != nil {
			before()
		}
		walk(from)
		if after != nil {
			after()
		}
	}
}
