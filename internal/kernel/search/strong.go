package search

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Strong returns the strong components of l, as vertices cut into groups at
// ends, in reverse topological order: no arc leads to a later group. It is
// Tarjan's algorithm, with roots and neighbours taken in ascending order.
func Strong(l *pc.List) (vertices, ends []int32) {
	n := l.Order()
	t := &tarjan{
		list: l, unvisited: pc.NewUnvisited(l), top: 1, tracked: 1,
		place: make([]int32, n), stack: make([]int32, n+1), path: make([]frame, n),
		vertices: make([]int32, n), ends: make([]int32, n),
		onStack: bitset.New(n), listed: bitset.New(n), members: make([][]int32, len(l.Templates())),
	}
	t.search()
	return t.vertices, slices.Clone(t.ends[:t.count])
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
	l, place, f := t.list, t.place, (*frame)(nil)
	for root, depth := 0, -1; ; {
		if depth < 0 {
			for root < len(place) && place[root] != unseen {
				root++
			}
			if root == len(place) {
				return
			}
			f, depth = &t.path[0], 0
			f.enter(int32(root), t.push(int32(root)))
		}
		child, low := int32(-1), f.low
		// One pass over a plain row more than halves the time on a grid of a million vertices.
		if row, plain := l.PlainRow(int(f.cursor.U)); plain {
			for i := int(f.read); i < len(row); i++ {
				if place[row[i]] == unseen {
					child, f.read = row[i], int32(i+1)
					break
				}
				low = min(low, place[row[i]])
			}
		} else {
			// An Unvisited gives the tree arcs alone. The others may be far too many.
			if !t.unvisited.Empty() {
				child = int32(t.unvisited.Next(&f.cursor))
			}
			if child < 0 && low > 1 {
				low = t.lowestNeighbor(int(f.cursor.U), low)
			}
		}
		if child >= 0 {
			f.low, depth = low, depth+1
			f = &t.path[depth]
			f.enter(child, t.push(child))
			continue
		}
		if low == place[f.cursor.U] {
			if t.tracked > low {
				t.untrack(low)
			}
			t.close(low)
		}
		if depth--; depth >= 0 {
			f = &t.path[depth]
			f.low = min(f.low, low)
		}
	}
}

func (f *frame) enter(v, place int32) { f.cursor, f.read, f.low = pc.Cursor{U: v}, 0, place }

func (t *tarjan) push(v int32) (place int32) {
	t.unvisited.Remove(int(v))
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

// lowestNeighbor returns the lowest place of an out-neighbour of u on the stack,
// if that is below low, and else low. It takes O(1+|stored(u)|) time, amortised.
func (t *tarjan) lowestNeighbor(u int, low int32) int32 {
	// In a dense graph the answer is near the bottom.
	l, template := t.list, t.list.Template(u).Bits
	probes := 4
	if l.Long(u) {
		probes += l.RowLen(u) / 8
	}
	for place := range int32(probes) {
		if place+1 == low || l.HasEdge(u, int(t.stack[place+1])) {
			return place + 1
		}
	}
	t.track(low)
	t.stored = l.AppendStoredIn(t.stored[:0], u, t.onStack)
	listed := t.stored[:0]
	for _, v := range t.stored {
		if template.Has(int(v)) {
			t.listed.Add(int(v))
			listed = append(listed, v)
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
	for _, v := range listed {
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
