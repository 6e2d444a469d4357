package matching

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// paths is the depth-first blossom search, which augments along a maximal set of
// disjoint paths in O(n+m̃) time.
//
// It runs on the whole graph, or on the tight graph that [duals] leaves, whose
// augmenting paths are exactly the shortest ones. The nodes of the tight graph
// are the blossoms that duals closed before its last step, and its edges join
// vertices whose layers add up to span.
//
// A vertex first grows the tree to all its unvisited neighbours. Then it takes
// the bridges down to blossoms that became outer after its own: those are its
// descendants. When a path is found, every outer node that is not on it has been
// searched to the end, so no later search needs the tree, and it stays visited.
type paths struct {
	*Matching
	forest
	graph     *graph
	unvisited *pc.Unvisited
	layer     []int32 // by vertex
	outer     roster
	free      *pc.Unvisited // on the whole graph, the unvisited free vertices

	tight  *duals  // nil on the whole graph
	span   int32   // 0 on the whole graph, which is one layer
	member []int32 // the next vertex of the same node, or None

	time  []int32 // when each vertex became outer, from 1; 0 if it has not
	clock int32
	stack []frame
	edges []pc.Pair
}

// frame is an outer vertex that has not been searched to the end.
type frame struct {
	pc.Cursor
	stage stage

	read, place int32 // of the search for bridges, in the row and in the roster
}

type stage uint8

const (
	fresh stage = iota
	growing
	bridging
)

func newPaths(g *graph, m *Matching) *paths {
	s := &paths{Matching: m, forest: newForest(m.Mate), graph: g, unvisited: pc.NewUnvisited(g.List)}
	s.layer, s.time = make([]int32, g.Order()), make([]int32, g.Order())
	s.outer, s.free = newRoster(g, s.blossoms), pc.NewUnvisited(g.List)
	return s
}

// augmentAny searches all the edges among the given vertices, which include their
// mates, and reports whether the matching grew.
func (s *paths) augmentAny(among bitset.Set) bool {
	s.unvisited.Assign(among)
	s.free.Clear()
	for v := range among.All() {
		if s.mate[v] == None {
			s.free.Add(v)
		}
	}
	s.tight, s.span, s.node = nil, 0, nil
	s.blossoms.reset()
	clear(s.layer)
	return s.augmentAll()
}

// augmentShortest searches the tight graph of d, which has found a path.
func (s *paths) augmentShortest(d *duals) {
	if s.node == nil {
		s.node, s.member = make([]int32, len(s.mate)), make([]int32, len(s.mate))
	}
	s.tight, s.span = d, 2*d.now
	s.unvisited.Fill()
	s.free.Clear()
	s.blossoms.reset()
	for _, merge := range d.merges[:d.settled] {
		s.blossoms.absorb(s.mate[merge.U], merge.V)
		s.blossoms.absorb(merge.U, merge.V)
	}
	fillNone(s.member)
	for v := range int32(len(s.mate)) {
		s.layer[v] = d.dual(v) + d.now
		base := s.blossoms.find(v)
		if s.node[v] = base; v != base {
			s.member[v], s.member[base] = s.member[base], v
		}
	}
	s.unvisited.Layer(s.layer, s.span+1)
	s.augmentAll()
}

func (s *paths) augmentAll() bool {
	s.outer.reset(s.span + 1)
	clear(s.time)
	s.clock = 0
	before := s.Len
	for root, mate := range s.mate {
		if mate == None && s.unvisited.Has(root) {
			s.search(int32(root))
		}
	}
	return s.Len > before
}

func (s *paths) search(root int32) {
	s.stack = s.stack[:0]
	s.free.Remove(int(root))
	s.visit(root)
	s.makeOuter(root)
	for len(s.stack) > 0 {
		f := &s.stack[len(s.stack)-1]
		u := f.U
		opposite := s.span - s.layer[u]
		if f.stage != bridging {
			if v := s.grow(f, opposite); v != None {
				inner := s.nodeOf(v)
				s.visit(inner)
				next := s.mate[inner]
				if next == None {
					s.augment(pc.Pair{U: v, V: u}, root)
					return
				}
				s.visit(next)
				s.link[next] = pc.Pair{U: v, V: u}
				s.makeOuter(next)
				continue
			}
			f.stage, f.place = bridging, s.outer.start(u, opposite)
		}
		// The node nearest the base ends up on top of the stack. A path from it
		// passes through those beneath, so none is left half searched.
		base := s.blossoms.find(u)
		if v := s.bridge(f, opposite, s.time[base]); v != None {
			s.shrink(pc.Pair{U: v, V: u}, base, s.makeOuter)
		} else {
			s.stack = s.stack[:len(s.stack)-1]
		}
	}
}

// grow returns an unvisited neighbour of f.U in the layer, or None. It looks for
// a free one first, which keeps paths short and leaves room for others.
func (s *paths) grow(f *frame, layer int32) int32 {
	if f.stage == fresh && !s.free.Empty() {
		f.stage = growing
		if v := takeNeighbor(s.free, f.U); v != None {
			return v
		}
	}
	if s.tight == nil {
		return int32(s.unvisited.Next(&f.Cursor))
	}
	return int32(s.unvisited.NextIn(&f.Cursor, layer))
}

// bridge returns the next neighbour of f.U in the layer whose blossom became
// outer after the time since, or None.
func (s *paths) bridge(f *frame, layer, since int32) int32 {
	row, template := s.graph.entries(f.U), s.graph.Template(int(f.U)).Bits
	for i := int(f.read); i < len(row); i++ {
		v := row[i]
		if s.time[v] > since && !template.Has(int(v)) && s.layer[v] == layer && s.time[s.blossoms.find(v)] > since {
			f.read = int32(i + 1)
			return v
		}
	}
	f.read = int32(len(row))
	return s.outer.next(f.U, &f.place, since)
}

func (s *paths) nextMember(v int32) int32 {
	if s.node == nil {
		return None
	}
	return s.member[v]
}

func (s *paths) visit(node int32) {
	for v := node; v != None; v = s.nextMember(v) {
		s.unvisited.Remove(int(v))
	}
}

func (s *paths) makeOuter(node int32) {
	s.clock++
	for v := node; v != None; v = s.nextMember(v) {
		s.time[v] = s.clock
		s.outer.add(v, s.layer[v], s.clock)
		s.stack = append(s.stack, frame{Cursor: pc.Cursor{U: v}})
	}
}

// augment flips the path from root that ends with the edge last, whose U is in a
// free node.
func (s *paths) augment(last pc.Pair, root int32) {
	s.edges = s.trace(append(s.edges[:0], last), s.nodeOf(last.V), root)
	if s.tight != nil {
		for _, e := range s.edges {
			s.edges = s.tight.trace(s.edges, e.U, s.node[e.U])
			s.edges = s.tight.trace(s.edges, e.V, s.node[e.V])
		}
	}
	for _, e := range s.edges {
		s.pair(e.U, e.V)
	}
	s.Len++
}
