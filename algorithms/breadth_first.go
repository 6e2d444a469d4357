package algorithms

import (
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/traverse"
)

// BreadthFirst is a breadth-first walker with the fields, methods and order of
// calls of [traverse.BreadthFirst]. Its zero value is ready for use.
//
// On an adapter, and with Traverse nil, a walk takes O(n+m̃) time and sees the
// graph as it was when the walk began. A small walk pays only for the rows that
// it reaches, between edits too. Any other graph is walked through From, so it
// may be implicit or endless.
type BreadthFirst struct {
	// Visit, if not nil, is called on each node when it is first found.
	Visit func(graph.Node)

	// Traverse, if not nil, is called on every edge out of a node that the walk
	// expands, and says whether the edge may be followed. Seeing every edge
	// costs every edge: the walk then takes O(n+m) time.
	Traverse func(graph.Edge) bool

	seen  *visited // nil after Reset, so that copies of the walker part company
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
	if b.seen == nil {
		b.seen = &visited{}
	}
	seen, root := b.seen, from
	if len(b.queue) > 0 {
		root = nil
	}
	on := hold(g, b.Traverse, root)
	defer on.release()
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

	for level := (levels{left: 1}); len(b.queue) > 0; {
		node := b.dequeue()
		if until != nil && until(node, level.depth) {
			return node
		}
		if listed || seen.onList(on, node.ID()) {
			return b.finish(seen, node, level, until)
		}
		before := len(b.queue)
		on.each(node.ID(), find)
		level.step(len(b.queue) - before)
	}
	return nil
}

func (b *BreadthFirst) dequeue() graph.Node {
	node := b.queue[0]
	if len(b.queue) == 1 {
		b.queue = b.queue[:0] // keeps the room for the next walk's start
	} else {
		b.queue = b.queue[1:]
	}
	return node
}

// finish goes on with a walk on the list, from the expansion of the given node:
// first the nodes that are left in the queue, and then the vertices found from
// them. Those that a stop leaves over go to the queue.
func (b *BreadthFirst) finish(seen *visited, node graph.Node, level levels, until func(graph.Node, int) bool) graph.Node {
	s := seen.search
	stopsAt := func(node graph.Node) bool {
		if until == nil || !until(node, level.depth) {
			return false
		}
		b.queue = append(b.queue, seen.index.NodesOf(s.Order[s.Head:])...)
		return true
	}
	expand := func(u int, listed bool) {
		var found []int32
		if listed && !s.Unvisited.Empty() {
			found = s.Step(u)
			b.announce(seen, found)
		}
		level.step(len(found))
	}

	s.Order, s.Head = s.Order[:0], 0
	expand(seen.vertex(node.ID()))
	for len(b.queue) > 0 {
		if node = b.dequeue(); stopsAt(node) {
			return node
		}
		expand(seen.vertex(node.ID()))
	}
	for s.Head < len(s.Order) {
		// Run is the faster way, but takes room for every vertex.
		if end := len(s.Order); until == nil && cap(s.Order) > seen.list.Order()/64 {
			s.Run(nil)
			b.announce(seen, s.Order[end:])
			break
		}
		u := s.Order[s.Head]
		s.Head++
		if node = seen.index.Nodes()[u]; stopsAt(node) {
			return node
		}
		expand(int(u), true)
	}
	return nil
}

// announce calls Visit on vertices that are already marked.
func (b *BreadthFirst) announce(seen *visited, vertices []int32) {
	if b.Visit == nil || len(vertices) == 0 {
		return
	}
	nodes := seen.index.Nodes()
	b.ahead = vertices
	for i, v := range vertices {
		b.told = i
		b.Visit(nodes[v])
		if b.unmarked {
			seen.search.Unvisited.Remove(int(v))
		}
	}
	b.ahead, b.unmarked = nil, false
}

// levels follows the depth of the node at the head of the queue.
type levels struct{ depth, left, next int }

// step moves past a node that added the given number of nodes to the queue.
func (l *levels) step(found int) {
	l.next += found
	if l.left--; l.left == 0 {
		*l = levels{depth: l.depth + 1, left: l.next}
	}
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
