package search

import (
	"math"
	"math/bits"
	"slices"
	"sync"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Strong returns the strong components of l, as vertices cut into groups at
// ends, in reverse topological order: no arc leads to a later group. It is
// Tarjan's algorithm, with roots and neighbours taken in ascending order.
func Strong(l *pc.List) (vertices, ends []int32) {
	n, t := l.Order(), tarjans.Get().(*tarjan)
	t.place, t.stack, t.path = resize(t.place, n), resize(t.stack, n+1), resize(t.path, n)
	t.top, t.vertices, t.done, t.count = 1, make([]int32, n), 0, 0
	t.ends = resize(t.ends, n)
	clear(t.place)
	if sparse(l) {
		t.searchSparse(l)
	} else {
		newTemplateTarjan(t, l).search()
	}
	vertices, ends, t.vertices = t.vertices, slices.Clone(t.ends[:t.count]), nil
	tarjans.Put(t)
	return vertices, ends
}

// tarjans keeps scratch space, which is most of what a call would allocate.
var tarjans = sync.Pool{New: func() any { return new(tarjan) }}

func resize[T int32 | frame](s []T, n int) []T {
	if cap(s) < n {
		return make([]T, n)
	}
	return s[:n]
}

// The places of a vertex that is not on the stack.
const (
	unseen = 0
	closed = math.MaxInt32
)

// tarjan numbers a vertex by its place on the stack. Places rise in order of
// discovery, which is all that low-links need. Its slices have their full length
// from the start, since an append would cost the loops their registers.
type tarjan struct {
	place []int32
	stack []int32 // from place 1 to below top
	top   int32
	path  []frame

	vertices, ends []int32
	done, count    int32 // the lengths in use of those two
}

// frame is a vertex on the path of the search.
type frame struct {
	cursor pc.Cursor
	next   int32 // a sparse search's cursor: an index in a sorted row, or a vertex
	low    int32
}

func (t *tarjan) push(v int32) (place int32) {
	t.place[v], t.stack[t.top] = t.top, v
	t.top++
	return t.top - 1
}

// close pops the component whose root is at the given place.
func (t *tarjan) close(root int32) {
	for ; t.top > root; t.top, t.done = t.top-1, t.done+1 {
		v := t.stack[t.top-1]
		t.place[v], t.vertices[t.done] = closed, v
	}
	t.ends[t.count] = t.done
	t.count++
}

// templateTarjan takes tree arcs from an Unvisited, which never shows the other
// arcs. It finds a vertex's lowest neighbour on the stack when it leaves it.
type templateTarjan struct {
	*tarjan
	list    *pc.List
	onStack bitset.Set
	listed  bitset.Set // scratch, empty between uses
	members [][]int32  // by class, the places of the template's vertices on the stack
	tracked int32      // members and onStack cover the places below this
}

func newTemplateTarjan(t *tarjan, l *pc.List) *templateTarjan {
	return &templateTarjan{
		tarjan: t, list: l, tracked: 1,
		onStack: bitset.New(l.Order()), listed: bitset.New(l.Order()),
		members: make([][]int32, len(l.Templates())),
	}
}

func (t *templateTarjan) search() {
	unvisited := pc.NewUnvisited(t.list)
	for root := range t.place {
		if !unvisited.Remove(root) {
			continue
		}
		t.path[0] = frame{cursor: pc.Cursor{U: int32(root)}, low: t.push(int32(root))}
		for depth, low := 0, int32(closed); depth >= 0; {
			f := &t.path[depth]
			f.low, low = min(f.low, low), closed
			if !unvisited.Empty() {
				if v := int32(unvisited.Next(&f.cursor)); v >= 0 {
					depth++
					t.path[depth] = frame{cursor: pc.Cursor{U: v}, low: t.push(v)}
					continue
				}
			}
			if low = f.low; low > 1 {
				low = t.lowestNeighbor(int(f.cursor.U), low)
			}
			if low == t.place[f.cursor.U] {
				t.untrack(low)
				t.close(low)
			}
			depth--
		}
	}
}

// lowestNeighbor returns the lowest place of an out-neighbour of u on the stack,
// if that is below low, and else low. It takes O(1+|stored(u)|) time, amortised.
func (t *templateTarjan) lowestNeighbor(u int, low int32) int32 {
	// In a dense graph the answer is near the bottom.
	const probes = 4
	l, template := t.list, t.list.Template(u)
	row := l.Bits(u)
	if row != nil || template.Len > 0 {
		for place := range int32(probes + len(row)) {
			if place+1 == low || l.HasEdge(u, int(t.stack[place+1])) {
				return place + 1
			}
		}
		t.track(low)
	}
	for w, word := range row {
		for word = (word ^ template.Bits[w]) & t.onStack[w]; word != 0; word &= word - 1 {
			low = min(low, t.place[w<<6|bits.TrailingZeros64(word)])
		}
	}
	if row != nil {
		return low
	}

	for _, v := range l.Sorted(u) {
		if template.Bits.Has(int(v)) {
			t.listed.Add(int(v))
		} else {
			low = min(low, t.place[v])
		}
	}
	// Each member passed over is listed, so the row pays for it.
	for _, place := range t.members[l.Class(u)] {
		if place >= low || !t.listed.Has(int(t.stack[place])) {
			low = min(low, place)
			break
		}
	}
	for _, v := range l.Sorted(u) {
		t.listed.Remove(int(v))
	}
	return low
}

// track extends members and onStack to the places below end. They are kept up
// only on demand, since the probes settle most dense graphs without them.
func (t *templateTarjan) track(end int32) {
	for ; t.tracked < end; t.tracked++ {
		v := int(t.stack[t.tracked])
		t.onStack.Add(v)
		for c := range t.members {
			if t.list.Templates()[c].Bits.Has(v) {
				t.members[c] = append(t.members[c], t.tracked)
			}
		}
	}
}

// untrack drops the places from root on.
func (t *templateTarjan) untrack(root int32) {
	for ; t.tracked > root; t.tracked-- {
		t.onStack.Remove(int(t.stack[t.tracked-1]))
		for c, members := range t.members {
			if last := len(members) - 1; last >= 0 && members[last] == t.tracked-1 {
				t.members[c] = members[:last]
			}
		}
	}
}
