package chromatic

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// tree is Brélaz's branch and bound. It colours next the vertex that sees the most
// colours, with each colour in use that is free for it and then with one new colour.
// It keeps no table of vertices by colours, and so takes O(n) memory.
type tree struct {
	*lane
	now        labels    // proper; k counts the colours in use
	members    [][]int32 // by colour, in the order that they came
	uncolored  bitset.Set
	saturation []int32 // by uncoloured vertex, the colours that it sees
	deadEnds   []int64 // by vertex, how often it has had no colour left

	fresh, scratch bitset.Set
}

// The first attempt at a proof gets firstAttempt work for each vertex, and each later
// one attemptGrowth times as much. So those that fail cost a fraction of the last.
const (
	firstAttempt  = 2000
	attemptGrowth = 6
)

// exhaust looks at every colouring that could better the best, and then raises the
// bound to meet it.
//
// A bad start, such as the wrong clique of a sudoku, can make the tree vast. So the
// search starts afresh from time to time, and prefers the vertices that have been dead
// ends. Every second attempt starts from those, and the others from the clique.
func (l *lane) exhaust(clique []int32) {
	deadEnds := make([]int64, len(l.pin))
	start, other := clique, []int32(nil)
	for work := firstAttempt * int64(len(l.pin)); l.running(); work *= attemptGrowth {
		l.attempt(start, deadEnds, l.spent+work)
		start, other = other, start
	}
}

// attempt is exhaust until the lane's work reaches end. If no vertex is pinned, the
// clique takes the first colours.
func (l *lane) attempt(clique []int32, deadEnds []int64, end int64) {
	n := len(l.pin)
	t := &tree{
		lane: l, now: labels{color: slices.Repeat([]int32{None}, n)}, members: make([][]int32, l.best.k),
		uncolored: bitset.Full(n), saturation: make([]int32, n), deadEnds: deadEnds,
		fresh: bitset.New(n), scratch: bitset.New(n),
	}
	given := l.pins
	if len(given) == 0 {
		given = slices.Collect(slices.Chunk(clique, 1))
	}
	for c, class := range given {
		for _, v := range class {
			if !l.running() {
				return
			}
			t.put(v, int32(c))
		}
	}

	var path []int32
	for deeper := true; l.running() && l.spent < end; {
		if deeper {
			if v := t.mostSaturated(); v != None {
				path = append(path, v)
			} else if !l.offer(t.now.clone()) {
				return
			}
		}
		if len(path) == 0 {
			l.bound, l.nextLook = l.best.k, 0
			continue
		}
		if deeper = t.advance(path[len(path)-1]); !deeper {
			path = path[:len(path)-1]
		}
	}
}

// mostSaturated returns the vertex to colour next, or None. Ties go to the one with
// the most dead ends, and then the most uncoloured neighbours.
func (t *tree) mostSaturated() int32 {
	best, most, deadEnds, degree := None, int32(-1), int64(0), 0
	for v := range t.uncolored.All() {
		t.spend(2)
		if t.saturation[v] < most {
			continue
		}
		if int(t.saturation[v]) >= t.best.k-1 {
			t.deadEnds[v]++
			return int32(v)
		}
		tied := t.saturation[v] == most
		if tied && t.deadEnds[v] < deadEnds {
			continue
		}
		d := t.list.NeighborBits(v, t.scratch).CountAnd(t.uncolored)
		if !tied || t.deadEnds[v] > deadEnds || d > degree {
			best, most, deadEnds, degree = v, t.saturation[v], t.deadEnds[v], d
		}
		t.spend(10 + len(t.scratch)/2)
	}
	return int32(best)
}

// advance gives v, the latest vertex on the path, its next colour that could lead to
// a better colouring. If there is none, it leaves v uncoloured and returns false.
func (t *tree) advance(v int32) bool {
	c := t.now.color[v]
	if c != None {
		t.lift(v)
	}
	if t.now.k >= t.best.k {
		return false
	}
	neighbors := t.list.NeighborBits(int(v), t.scratch)
	for c++; int(c) < min(t.now.k+1, t.best.k-1); c++ {
		t.spend(5 + len(t.members[c]))
		if !slices.ContainsFunc(t.members[c], func(u int32) bool { return neighbors.Has(int(u)) }) {
			t.put(v, c)
			return true
		}
	}
	return false
}

func (t *tree) put(v, c int32) {
	t.uncolored.Remove(int(v))
	t.show(v, c, 1)
	t.members[c] = append(t.members[c], v)
	t.now.color[v], t.now.k = c, max(t.now.k, int(c)+1)
}

// lift undoes the latest put, which was of v.
func (t *tree) lift(v int32) {
	c := t.now.color[v]
	if t.members[c] = t.members[c][:len(t.members[c])-1]; len(t.members[c]) == 0 {
		t.now.k--
	}
	t.show(v, c, -1)
	t.now.color[v] = None
	t.uncolored.Add(int(v))
}

// show changes the saturation of the neighbours of v that see no member of c.
func (t *tree) show(v, c, change int32) {
	t.fresh.SetAnd(t.uncolored, t.list.NeighborBits(int(v), t.scratch))
	for _, u := range t.members[c] {
		t.fresh.AndNot(t.list.NeighborBits(int(u), t.scratch))
	}
	for u := range t.fresh.All() {
		t.saturation[u] += change
		t.spend(1)
	}
	t.spent += int64(2+len(t.members[c])) * int64(10+len(t.fresh)/2)
}
