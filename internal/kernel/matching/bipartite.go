package matching

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Bipartite returns a maximum matching of the symmetric list l, every edge of
// which has one end in side.
func Bipartite(l *pc.List, side bitset.Set) *Matching {
	// From the smaller side there are fewer roots, and none once it is matched.
	count := side.Count()
	if 2*count > l.Order() {
		side, count = slices.Clone(side), l.Order()-count
		side.Invert(l.Order())
	}
	m := greedy(l, side)
	if m.Len < count {
		m.maximizeBipartite(l, side, quickSearches)
	}
	return m
}

// hopcroftKarp is the state of Hopcroft and Karp's phases. Only the vertices
// opposite the roots are put in layers: each stands for its mate too.
//
// A phase lays out all that the roots reach, and not only the layers up to the
// first free vertex. Distances from the roots still never fall, and the shortest
// path still grows, so the bound holds, and phases are fewer.
type hopcroftKarp struct {
	*Matching
	unvisited *pc.Unvisited
	layer     []int32       // by vertex
	free      *pc.Unvisited // for quick searches; lacks the matched vertices opposite the roots
	roots     []int32
	queue     []int32
	stack     []pc.Cursor
}

// maximizeBipartite makes m a maximum matching of l, every edge of which has one
// end in side. It runs up to quick searches without layers before the phases, and
// returns the number of searches and phases, which is at most quick + 2√n + 2.
func (m *Matching) maximizeBipartite(l *pc.List, side bitset.Set, quick int) (searches int) {
	h := hopcroftKarp{Matching: m, unvisited: pc.NewUnvisited(l), layer: make([]int32, l.Order()), free: pc.NewUnvisited(l)}
	for u := range side.All() {
		if v := m.Mate[u]; v == None {
			h.roots = append(h.roots, int32(u))
		} else {
			h.free.Remove(int(v))
		}
	}
	other := slices.Clone(side)
	other.Invert(l.Order())
	for ; len(h.roots) > 0; searches++ {
		before, depth, ends := m.Len, unlayered, len(h.roots)
		if h.unvisited.Assign(other); searches >= quick {
			depth, ends = h.layOut()
		}
		h.roots = slices.DeleteFunc(h.roots, func(root int32) bool { return m.Len-before < ends && h.augment(root, depth) })
		if m.Len == before {
			return searches + 1
		}
	}
	return searches
}

// unlayered is the depth of a quick search, which ignores the layers.
const unlayered int32 = -1

// layOut searches breadth first from the roots. It returns the number of layers
// and of free vertices in them. It stops early if there is one for every root.
func (h *hopcroftKarp) layOut() (depth int32, ends int) {
	h.queue = append(h.queue[:0], h.roots...)
	reached, frontier := bitset.New(len(h.Mate)), h.queue
	for ; len(frontier) > 0 && ends < len(h.roots); depth++ {
		h.queue = h.unvisited.Expand(frontier, 0, len(frontier))
		layer := h.queue[len(frontier):]
		frontier = h.queue[:0]
		for _, v := range layer {
			reached.Add(int(v))
			if h.layer[v] = depth; h.Mate[v] == None {
				ends++
			} else {
				frontier = append(frontier, h.Mate[v])
			}
		}
	}
	h.unvisited.Assign(reached)
	h.unvisited.Layer(h.layer, depth)
	return depth, ends
}

// augment searches depth first from root, down the layers if there are any. No
// vertex is visited twice in a phase, so a dead end is explored once. A quick
// search looks for a free neighbour first.
func (h *hopcroftKarp) augment(root, depth int32) bool {
	h.stack = append(h.stack[:0], pc.Cursor{U: root})
	for fresh := true; len(h.stack) > 0; {
		top, v := int32(len(h.stack)-1), None
		c := &h.stack[top]
		if depth == unlayered {
			if fresh {
				v = takeNeighbor(h.free, c.U)
			}
			if v == None {
				v = int32(h.unvisited.Next(c))
			}
		} else if top < depth {
			v = int32(h.unvisited.NextIn(c, top))
		}
		if fresh = v != None; !fresh {
			h.stack = h.stack[:top]
			continue
		}
		if u := h.Mate[v]; u != None {
			h.stack = append(h.stack, pc.Cursor{U: u})
			continue
		}
		for _, c := range slices.Backward(h.stack) {
			previous := h.Mate[c.U]
			h.pair(c.U, v)
			v = previous
		}
		h.Len++
		return true
	}
	return false
}
