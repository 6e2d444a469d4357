package algorithms

import (
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/traverse"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// DepthFirst is a depth-first walker with the fields, methods and order of calls
// of [traverse.DepthFirst]. Like that one it goes first to the neighbour that
// From gives last, which on an adapter has the highest ID. Its zero value is
// ready for use, and it does not recurse. Its costs are those of [BreadthFirst],
// except that it walks a projection on its list.
type DepthFirst struct {
	// Visit, if not nil, is called on each node when it is first entered.
	Visit func(graph.Node)

	// Traverse, if not nil, is called on every edge out of a node that the walk
	// enters, and says whether the edge may be followed. Seeing every edge costs
	// every edge: the walk then takes O(n+m) time.
	Traverse func(graph.Edge) bool

	trail *trail // nil after Reset, so that copies of the walker part company
}

// trail is what a depth-first walk leaves to the next.
type trail struct {
	visited
	// The stack is waiting, and on top of that the rest of each open row of the list.
	waiting []graph.Node
	open    []pc.Cursor
}

// Walk walks g from the given node, and returns the first node for which until
// is true, or nil. until may be nil. Nodes visited since the last Reset are not
// entered again, and those that an earlier walk left on the stack come last. See
// [BreadthFirst] for the cost.
func (d *DepthFirst) Walk(g traverse.Graph, from graph.Node, until func(graph.Node) bool) graph.Node {
	if d.trail == nil {
		d.trail = &trail{}
	}
	t := d.trail
	on := hold(g, d.Traverse, from, len(t.waiting)+len(t.open) > 0)
	defer on.release()
	if on.form.Table != nil {
		list, _ := indexed(g.(graph.Graph))
		on.form = search.Graph{List: list}
	}
	if len(t.open) > 0 {
		if form, index, _ := on.approach(from.ID()); !t.isOn(form, index) {
			t.closeRows()
		}
	}
	for node := from; ; {
		if id := node.ID(); !t.has(id) {
			t.add(id)
			if d.enter(node, until) {
				return node
			}
			if len(t.open) == 0 && !t.onList(on, id) {
				on.each(id, t.push)
			} else if u, ok := t.vertex(id); ok {
				t.open = append(t.open, pc.Cursor{U: int32(u)})
			}
		}
		if found := d.drain(t, until); found != nil || len(t.waiting) == 0 {
			return found
		}
		node, t.waiting = t.waiting[len(t.waiting)-1], t.waiting[:len(t.waiting)-1]
	}
}

func (t *trail) push(node graph.Node) {
	if !t.has(node.ID()) {
		t.waiting = append(t.waiting, node)
	}
}

// enter makes the calls for a new node, and reports whether the walk ends there.
func (d *DepthFirst) enter(node graph.Node, until func(graph.Node) bool) bool {
	if d.Visit != nil {
		d.Visit(node)
	}
	return until != nil && until(node)
}

// drain goes on with the walk until no row is open.
func (d *DepthFirst) drain(t *trail, until func(graph.Node) bool) graph.Node {
	var nodes []graph.Node
	if len(t.open) > 0 && (until != nil || d.Visit != nil) {
		nodes = t.index.Nodes()
	}
	for len(t.open) > 0 && !t.search.Unvisited.Empty() {
		v := t.search.Unvisited.Prev(&t.open[len(t.open)-1])
		if v < 0 {
			t.open = t.open[:len(t.open)-1]
			continue
		}
		if nodes != nil && d.enter(nodes[v], until) {
			return nodes[v]
		}
		if len(t.open) == cap(t.open) && len(t.open) > t.form.Order()/64 {
			t.open = slices.Grow(t.open, t.search.Unvisited.Len()+1) // a deep walk grows just once more
		}
		t.open = append(t.open, pc.Cursor{U: int32(v)})
	}
	t.open = t.open[:0]
	return nil
}

// closeRows moves what is left of the open rows to waiting, each node once, so
// that the walk can go on without their list.
func (t *trail) closeRows() {
	var left []int32
	for i := range slices.Backward(t.open) {
		for v := t.search.Unvisited.Prev(&t.open[i]); v >= 0; v = t.search.Unvisited.Prev(&t.open[i]) {
			left = append(left, int32(v))
		}
	}
	for _, v := range slices.Backward(left) {
		t.search.Unvisited.Add(int(v))
		t.waiting = append(t.waiting, t.index.Nodes()[v])
	}
	t.open = t.open[:0]
}

// WalkAll is [BreadthFirst.WalkAll] with depth-first walks.
func (d *DepthFirst) WalkAll(g graph.Undirected, before, after func(), during func(graph.Node)) {
	d.Reset()
	var until func(graph.Node) bool
	if during != nil {
		until = func(n graph.Node) bool { during(n); return false }
	}
	walkEach(g, d.Visited, before, after, func(from graph.Node) { d.Walk(g, from, until) })
}

// Visited reports whether n has been entered since the last Reset, in O(1) time.
func (d *DepthFirst) Visited(n graph.Node) bool { return d.trail != nil && d.trail.has(n.ID()) }

// Reset forgets the visited nodes and the stack, in O(1) time.
func (d *DepthFirst) Reset() { d.trail = nil }
