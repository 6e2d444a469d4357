package matching

import "github.com/switchgraph/switchgraph/internal/pc"

// sets is a union-find structure in which each set goes by a chosen member.
type sets []struct {
	parent int32 // at a root, minus the size of the set
	name   int32 // read at a root only
}

func (s sets) reset() {
	for v := range s {
		s[v].parent, s[v].name = -1, int32(v)
	}
}

// extend adds the set {len(s)}.
func (s *sets) extend() { *s = append(*s, sets{{-1, int32(len(*s))}}...) }

func (s sets) root(v int32) int32 {
	for p := s[v].parent; p >= 0; p = s[v].parent {
		if above := s[p].parent; above >= 0 {
			s[v].parent, p = above, above
		}
		v = p
	}
	return v
}

// find returns the name of v's set.
func (s sets) find(v int32) int32 { return s[s.root(v)].name }

// absorb merges v's set into another, which keeps its name.
func (s sets) absorb(v, into int32) {
	small, large := s.root(v), s.root(into)
	name := s[large].name
	if s[small].parent < s[large].parent {
		small, large = large, small
	}
	s[large].parent += s[small].parent
	s[small].parent, s[large].name = large, name
}

// forest holds the alternating trees of one search. Its nodes are vertices, or
// blossoms of an earlier search, which go by their bases.
type forest struct {
	mate     []int32
	node     []int32 // by vertex; nil if every vertex is its own node
	blossoms sets

	// link[v] is the unmatched edge that made the node v outer. The alternating
	// path from v runs through v's mate to link[v].U, and on from link[v].V.
	link []pc.Pair

	pending []pc.Pair // scratch space for trace
}

func newForest(mate []int32) forest {
	return forest{mate: mate, blossoms: make(sets, len(mate)), link: make([]pc.Pair, len(mate))}
}

func (f *forest) nodeOf(v int32) int32 {
	if f.node == nil {
		return v
	}
	return f.node[v]
}

// above returns the base of the next blossom from base towards its root.
func (f *forest) above(base int32) int32 { return f.blossoms.find(f.link[base].V) }

// shrink merges into the blossom base the tree path that leads up to it from
// bridge.U. It hands each inner node on that path, lowest first, to turned.
func (f *forest) shrink(bridge pc.Pair, base int32, turned func(inner int32)) {
	for v := f.blossoms.find(bridge.U); v != base; v = f.above(v) {
		inner := f.mate[v]
		f.link[inner] = bridge
		f.blossoms.absorb(v, base)
		f.blossoms.absorb(inner, base)
		turned(inner)
	}
}

// trace appends to edges, in no order, the unmatched edges of the alternating
// path from one outer node up to another.
func (f *forest) trace(edges []pc.Pair, from, to int32) []pc.Pair {
	f.pending = append(f.pending[:0], pc.Pair{U: from, V: to})
	for last := 0; last >= 0; last = len(f.pending) - 1 {
		stretch := f.pending[last]
		f.pending = f.pending[:last]
		for v := stretch.U; v != stretch.V; v = f.nodeOf(f.link[v].V) {
			edges = append(edges, f.link[v])
			if near := f.nodeOf(f.link[v].U); near != f.mate[v] {
				f.pending = append(f.pending, pc.Pair{U: near, V: f.mate[v]})
			}
		}
	}
	return edges
}
