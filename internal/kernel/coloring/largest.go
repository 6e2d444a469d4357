package coloring

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// LargestFirst returns the classes of Leighton's recursive largest first colouring of
// the symmetric list l.
//
// A class starts with the vertex that has the most uncoloured neighbours. Every
// member bars its neighbours, and the next member is the open vertex with the
// most barred neighbours, and then the fewest open ones. Remaining ties go to the
// lower vertex.
//
// A class reads only the rows of its first member and of that vertex's uncoloured
// non-neighbours, each O(1) times on average, and spends O(log n) on an entry.
func LargestFirst(l *pc.List) (classes [][]int32) {
	n := l.Order()
	f := &largestFirst{
		uncolored: newRanking(l), open: newRanking(l), strangers: pc.NewUnvisited(l.Complement()),
		counter: pc.NewSubset(l, bitset.New(n)), colored: make([]int32, 0, n),
	}
	f.open.members.Clear()
	for v := range n {
		f.uncolored.push(candidate{saturation: int32(l.Degree(v)), vertex: int32(v)})
	}
	for start := 0; start < n; start = len(f.colored) {
		f.grow(f.uncolored.best())
		classes = append(classes, f.colored[start:])
	}
	return classes
}

type largestFirst struct {
	uncolored ranking       // by uncoloured neighbours
	strangers *pc.Unvisited // the same vertices, in the complement
	open      ranking       // by barred neighbours
	counter   *pc.Subset    // the open vertices

	colored, candidates, barred []int32
}

// grow appends to colored the class that starts with first.
func (f *largestFirst) grow(first int) {
	f.candidates = f.strangers.TakeNeighbors(first, f.candidates[:0])
	f.strangers.Restore(f.candidates)
	for _, v := range f.candidates {
		f.open.members.Add(int(v))
		f.counter.Flip(int(v))
	}
	f.recount()
	f.admit(first)
	for u := f.open.best(); u >= 0; u = f.open.best() {
		f.admit(u)
		f.open.members.Remove(u)
		f.counter.Flip(u)
		f.barred = f.open.members.TakeNeighbors(u, f.barred[:0])
		for _, v := range f.barred {
			f.counter.Flip(int(v))
		}
		// Counting a row is far cheaper than moving its entries in a heap.
		const cheaper = 32
		if f.open.members.Len() <= cheaper*len(f.barred) {
			f.recount()
			continue
		}
		for _, v := range f.barred {
			f.open.shift(int(v), 1)
		}
	}
}

func (f *largestFirst) admit(u int) {
	f.colored = append(f.colored, int32(u))
	f.strangers.Remove(u)
	f.uncolored.members.Remove(u)
	f.uncolored.shift(u, -1)
}

// recount ranks the open vertices afresh. No member of the class is a neighbour of
// theirs, so they have as many uncoloured neighbours as when the class began.
func (f *largestFirst) recount() {
	f.open.reset()
	still := f.candidates[:0]
	for _, v := range f.candidates {
		if f.open.members.Has(int(v)) {
			degree := f.uncolored.score(v)
			f.open.push(candidate{saturation: degree - int32(f.counter.Count(int(v))), degree: -degree, vertex: v})
			still = append(still, v)
		}
	}
	f.candidates = still
}

// ranking finds the best of a shrinking set of vertices, whose scores change with
// their neighbours. A template holds all of a part or none of it, so it changes the
// part's offset, and only the vertices that a row lists move in a queue.
type ranking struct {
	list    *pc.List
	members *pc.Unvisited // the queues may also hold vertices that have left it
	partOf  []uint8
	lowest  []int
	queues  []queue // by part, with the score less the offset as saturation
	offsets []int32
	listed  []int32
}

func newRanking(l *pc.List) ranking {
	r := ranking{list: l, members: pc.NewUnvisited(l)}
	r.partOf, r.lowest = l.Parts()
	r.queues, r.offsets = make([]queue, len(r.lowest)), make([]int32, len(r.lowest))
	place := make([]int32, l.Order())
	for p := range r.queues {
		r.queues[p].place = place
	}
	return r
}

// reset empties the queues. push may be called until the next shift.
func (r *ranking) reset() {
	for p := range r.queues {
		r.queues[p].heap, r.offsets[p] = r.queues[p].heap[:0], 0
	}
}

func (r *ranking) push(c candidate) { r.queues[r.partOf[c.vertex]].push(c) }

func (r *ranking) score(v int32) int32 {
	p := r.partOf[v]
	q := &r.queues[p]
	return q.heap[q.place[v]].saturation + r.offsets[p]
}

// best returns the first member in the order of candidates, or -1.
func (r *ranking) best() int {
	best := candidate{saturation: -1, vertex: -1}
	for p := range r.queues {
		q := &r.queues[p]
		for len(q.heap) > 0 && !r.members.Has(int(q.heap[0].vertex)) {
			q.pop()
		}
		if len(q.heap) > 0 {
			top := q.heap[0]
			if top.saturation += r.offsets[p]; top.before(best) {
				best = top
			}
		}
	}
	return int(best.vertex)
}

// shift adds change to the scores of the neighbours of u, which is no member.
func (r *ranking) shift(u int, change int32) {
	template := r.list.Template(u).Bits
	for p, v := range r.lowest {
		r.offsets[p] += change * int32(template.Bit(v))
	}
	r.listed = r.list.AppendStoredIn(r.listed[:0], u, r.members.Set())
	for _, v := range r.listed {
		r.queues[r.partOf[v]].adjust(v, change*int32(1-2*template.Bit(int(v))))
	}
}
