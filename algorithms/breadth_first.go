package algorithms

import (
	"slices"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/traverse"
)

// BreadthFirst is a breadth-first walker with the fields, methods and order of
// calls of [traverse.BreadthFirst]. Its zero value is ready for use.
//
// On an adapter, and with Traverse nil, a walk takes O(n+m̃) time and sees the
// graph as it was when the walk began. A small walk pays only for the rows that
// it reaches, between edits too. On a projection of z memberships it takes O(n+z)
// time. Any other graph is walked through From, so it may be implicit or endless.
type BreadthFirst struct {
	// Visit, if not nil, is called on each node when it is first found.
	Visit func(graph.Node)

	// Traverse, if not nil, is called on every edge out of a node that the walk
	// expands, and says whether the edge may be followed. Seeing every edge
	// costs every edge: the walk then takes O(n+m) time.
	Traverse func(graph.Edge) bool

	seen *visited // nil after Reset, so that copies of the walker part company

	// The queue is these nodes and then, during a walk on a list, its search's queue.
	queue []graph.Node

	// A list is searched ahead of the calls to Visit. Should Visit ask what is
	// visited, the vertices it has yet to be told of are unmarked until their turn.
	ahead    []int32
	told     int // of ahead
	unmarked bool
}

// Walk walks g from the given node, and returns the first node n at depth d for
// which until(n, d) is true, or nil. until may be nil. Nodes seen since the last
// Reset are not found again, and those that an earlier walk left in the queue
// come first. See [BreadthFirst] for the cost.
func (b *BreadthFirst) Walk(g traverse.Graph, from graph.Node, until func(n graph.Node, d int) bool) graph.Node {
	on := hold(g, b.Traverse, from, len(b.queue) > 0)
	defer on.release()
	node, large := b.walk(on, from, until, until == nil)
	if large {
		b.finish(node)
		node = nil
	}
	if b.seen != nil && b.seen.search != nil {
		s := b.seen.search
		b.queue = append(b.queue, b.seen.index.NodesOf(s.Order[s.Head:])...)
		s.Order, s.Head = s.Order[:0], 0
	}
	return node
}

// walk is Walk, a node at a time. With whileSmall, it gives up at the node that
// would take it past 1/64 of a list, which pays for room for every vertex.
func (b *BreadthFirst) walk(on ground, from graph.Node, until func(graph.Node, int) bool, whileSmall bool) (last graph.Node, large bool) {
	if b.seen == nil {
		b.seen = &visited{}
	}
	seen := b.seen
	find := func(node graph.Node) {
		if seen.has(node.ID()) {
			return
		}
		if b.Visit != nil {
			b.Visit(node)
		}
		seen.add(node.ID())
		b.queue = append(b.queue, node)
	}
	listed := seen.onList(on, from.ID()) // before the first mark, to spare a large walk the map
	if seen.has(from.ID()) {
		b.queue = append(b.queue, from)
	} else {
		find(from)
	}

	// Of the nodes at this depth, left are yet to be expanded. They have found next.
	depth, left, next := 0, 1, 0
	for node := b.dequeue(); node != nil; node = b.dequeue() {
		if until != nil && until(node, depth) {
			return node, false
		}
		if listed = listed || seen.onList(on, node.ID()); !listed {
			before := len(b.queue)
			on.each(node.ID(), find)
			next += len(b.queue) - before
		} else if s, n := seen.search, seen.form.Order(); !s.Unvisited.Empty() {
			if u, ok := seen.vertex(node.ID()); ok {
				if whileSmall && n-s.Unvisited.Len()+seen.form.SureDegree(u) > n/64 {
					return node, true
				}
				found := s.Step(u)
				b.announce(found)
				next += len(found)
			}
		}
		if left--; left == 0 {
			depth, left, next = depth+1, next, 0
		}
	}
	return nil, false
}

// dequeue returns the head of the queue, or nil.
func (b *BreadthFirst) dequeue() (node graph.Node) {
	switch s := b.seen; {
	case len(b.queue) > 1:
		node, b.queue = b.queue[0], b.queue[1:]
	case len(b.queue) == 1:
		node, b.queue = b.queue[0], b.queue[:0] // keeps the room for the next walk's start
	case s != nil && s.search != nil && s.search.Head < len(s.search.Order):
		node = s.index.Nodes()[s.search.Order[s.search.Head]]
		s.search.Head++
	}
	return node
}

// finish expands head and the queued nodes, and leaves the rest of the walk to
// the list's search, which takes whole levels at a time.
func (b *BreadthFirst) finish(head graph.Node) {
	s, told := b.seen.search, len(b.seen.search.Order)
	for _, node := range slices.Insert(b.queue, 0, head) {
		if u, ok := b.seen.vertex(node.ID()); ok {
			s.Step(u)
		}
	}
	b.queue = b.queue[:0]
	s.Run(nil)
	b.announce(s.Order[told:])
}

// announce calls Visit on vertices that are already marked.
func (b *BreadthFirst) announce(vertices []int32) {
	if b.Visit == nil || len(vertices) == 0 {
		return
	}
	s, nodes := b.seen.search, b.seen.index.Nodes()
	b.ahead = vertices
	for i, v := range vertices {
		b.told = i
		b.Visit(nodes[v])
		if b.unmarked {
			s.Unvisited.Remove(int(v))
		}
	}
	b.ahead, b.unmarked = nil, false
}

// WalkAll resets the walker and walks from each node of g that is not yet
// visited. It calls before and after around each walk, and during on each node,
// where they are not nil. Each walk sees the edits made before it. All the walks
// together cost as much as one over the whole graph.
func (b *BreadthFirst) WalkAll(g graph.Undirected, before, after func(), during func(graph.Node)) {
	b.Reset()
	var until func(graph.Node, int) bool
	if during != nil {
		until = func(n graph.Node, _ int) bool { during(n); return false }
	}
	walkEach(g, b.Visited, before, after, func(from graph.Node) { b.Walk(g, from, until) })
}

// Visited reports whether n has been found since the last Reset, in amortised
// O(1) time.
func (b *BreadthFirst) Visited(n graph.Node) bool {
	if b.ahead != nil && !b.unmarked {
		for _, v := range b.ahead[b.told:] {
			b.seen.search.Unvisited.Add(int(v))
		}
		b.unmarked = true
	}
	return b.seen != nil && b.seen.has(n.ID())
}

// Reset forgets the visited nodes and the queue, in O(1) time.
func (b *BreadthFirst) Reset() { *b = BreadthFirst{Visit: b.Visit, Traverse: b.Traverse} }
