package search

import (
	"math"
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
	*t = tarjan{
		list: l, unvisited: pc.NewUnvisited(l), top: 1, tracked: 1,
		place: resize(t.place, n), stack: resize(t.stack, n+1), path: resize(t.path, n),
		vertices: make([]int32, n), ends: resize(t.ends, n), stored: t.stored,
		onStack: bitset.New(n), listed: bitset.New(n), members: make([][]int32, len(l.Templates())),
	}
	clear(t.place)
	t.search()
	vertices, ends = t.vertices, slices.Clone(t.ends[:t.count])
	t.list, t.unvisited, t.vertices = nil, nil, nil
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
	list      *pc.List
	unvisited *pc.Unvisited
	place     []int32
	stack     []int32 // from place 1 to below top
	top       int32
	path      []frame

	vertices, ends []int32
	done, count    int32 // the lengths in use of those two

	// These serve lowestNeighbor.
	onStack bitset.Set
	members [][]int32  // by class, the places of the template's vertices on the stack
	tracked int32      // members and onStack cover the places below this
	listed  bitset.Set // scratch, empty between uses
	stored  []int32    // scratch
}

// frame is a vertex on the path of the search.
type frame struct {
	cursor    pc.Cursor
	read, low int32 // the neighbours seen of a plain row, and the low-link so far
}

func (t *tarjan) search() {
	for root, place := range t.place {
		if place != unseen {
			continue
		}
		t.push(0, root)
		for depth := 0; depth >= 0; {
			f := &t.path[depth]
			if v := t.nextChild(f); v >= 0 {
				depth++
				t.push(depth, v)
				continue
			}
			if f.low == t.place[f.cursor.U] {
				t.close(f.low)
			}
			if depth--; depth >= 0 {
				t.path[depth].low = min(t.path[depth].low, f.low)
			}
		}
	}
}

func (t *tarjan) push(depth, v int) {
	t.unvisited.Remove(v)
	t.path[depth] = frame{cursor: pc.Cursor{U: int32(v)}, low: t.top}
	t.place[v], t.stack[t.top] = t.top, int32(v)
	t.top++
}

// close pops the component whose root is at the given place.
func (t *tarjan) close(root int32) {
	t.untrack(root)
	for ; t.top > root; t.top, t.done = t.top-1, t.done+1 {
		v := t.stack[t.top-1]
		t.place[v], t.vertices[t.done] = closed, v
	}
	t.ends[t.count] = t.done
	t.count++
}

// nextChild returns the next unseen neighbour of f's vertex. If there is none it
// returns -1, and f.low then accounts for all the neighbours.
func (t *tarjan) nextChild(f *frame) int {
	row, plain := t.list.PlainRow(int(f.cursor.U))
	if !plain {
		// An Unvisited never shows the other arcs, which may be far too many.
		v := t.unvisited.Next(&f.cursor)
		if v < 0 && f.low > 1 {
			f.low = t.lowestNeighbor(int(f.cursor.U), f.low)
		}
		return v
	}
	place, low := t.place, f.low
	for i := int(f.read); i < len(row); i++ {
		if place[row[i]] == unseen {
			f.read, f.low = int32(i+1), low
			return int(row[i])
		}
		low = min(low, place[row[i]])
	}
	f.low = low
	return -1
}

// lowestNeighbor returns the lowest place of an out-neighbour of u on the stack,
// if that is below low, and else low. It takes O(1+|stored(u)|) time, amortised.
func (t *tarjan) lowestNeighbor(u int, low int32) int32 {
	// In a dense graph the answer is near the bottom.
	l, template := t.list, t.list.Template(u).Bits
	for place := range int32(4 + l.RowLen(u)/32) {
		if place+1 == low || l.HasEdge(u, int(t.stack[place+1])) {
			return place + 1
		}
	}
	t.track(low)
	t.stored = l.AppendStoredIn(t.stored[:0], u, t.onStack)
	for _, v := range t.stored {
		if t.listed.Add(int(v)); !template.Has(int(v)) {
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
	for _, v := range t.stored {
		t.listed.Remove(int(v))
	}
	return low
}

// track extends members and onStack to the places below end. They are kept up
// only on demand, since the probes settle most dense graphs without them.
func (t *tarjan) track(end int32) {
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
func (t *tarjan) untrack(root int32) {
	for ; t.tracked > root; t.tracked-- {
		t.onStack.Remove(int(t.stack[t.tracked-1]))
		for c, members := range t.members {
			if last := len(members) - 1; last >= 0 && members[last] == t.tracked-1 {
				t.members[c] = members[:last]
			}
		}
	}
}
