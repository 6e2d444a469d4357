package interval

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Table passes values along the arcs of a view. It takes 140 bytes a vertex, and is
// for one goroutine.
type Table[V Value] struct {
	view  *View
	loops loops[V]

	// These are zero between calls.
	nodes  []V
	marked bitset.Set // some leaves, and the nodes above them

	inner    []int32 // the marked nodes that are not leaves, parents first
	children [stride]int32
	subsets  []V
	waiting  []wordRow[V] // the bitset rows of the last reading
}

// wordRow is a bitset row, and its value or its sum so far. The assembly knows its layout.
type wordRow[V Value] struct {
	value *V
	words bitset.Set
}

// tile is the number of bitset rows that are read together, a word of each at a
// time. They share that word's subsets, and stay in the cache.
const tile = 512

// NewNumbers returns a table of v that adds numbers, lane by lane.
func NewNumbers(v *View) *Table[Numbers] { return newTable(v, numberLoops()) }

// NewBits returns a table of v in which the sum of values is their union.
func NewBits(v *View) *Table[Bits] { return newTable(v, bitLoops()) }

func newTable[V Value](v *View, loops loops[V]) *Table[V] {
	nodes := 2 * v.leaves
	return &Table[V]{view: v, loops: loops, nodes: make([]V, nodes), marked: bitset.New(nodes), subsets: make([]V, subsetsOfWord)}
}

// Pass sets sums[i] to the sum of the values[j] for which from[j] is to[i] or has an
// arc to it. The sets are of distinct places, and are read quickest in ascending
// order. sums may be values.
func (t *Table[V]) Pass(sums []V, to []int32, values []V, from []int32) {
	t.pass(t.view.in, sums, to, t.view.out, values, from)
}

// PassBack is Pass against the arcs.
func (t *Table[V]) PassBack(sums []V, to []int32, values []V, from []int32) {
	t.pass(t.view.out, sums, to, t.view.in, values, from)
}

func (t *Table[V]) pass(receivers *matrix, sums []V, to []int32, senders *matrix, values []V, from []int32) {
	if senders.cost(from)*pushPercent/100+clearSteps*int64(len(t.nodes)) < receivers.cost(to) {
		t.push(senders, sums, to, values, from)
	} else {
		t.pull(receivers, sums, to, values, from)
	}
}

// pull reads the rows of to.
func (t *Table[V]) pull(m *matrix, sums []V, to []int32, values []V, from []int32) {
	t.mark(from)
	leaves := t.nodes[t.view.leaves:]
	for j, u := range from {
		leaves[u] = values[j]
	}
	for _, node := range slices.Backward(t.inner) {
		t.children[0], t.children[1] = 2*node, 2*node+1
		t.loops.gather(&t.nodes[node], t.nodes, t.children[:])
	}
	t.readRows(m, sums, to, t.loops.gather, func(rows []wordRow[V], w int) {
		t.loops.gatherWords(rows, w, leaves[64*w:][:64], t.subsets)
	})
	for w, marked := range t.marked {
		if marked != 0 {
			clear(t.nodes[64*w+bits.TrailingZeros64(marked) : 64*w+bits.Len64(marked)])
		}
	}
	clear(t.marked)
}

// push reads the rows of from.
func (t *Table[V]) push(m *matrix, sums []V, to []int32, values []V, from []int32) {
	t.mark(to)
	leaves := t.nodes[t.view.leaves:]
	t.readRows(m, values, from, t.loops.scatter, func(rows []wordRow[V], w int) {
		clear(t.subsets)
		t.loops.scatterWords(rows, w, leaves[64*w:][:64], t.subsets)
	})
	for _, node := range t.inner {
		t.children[0], t.children[1] = 2*node, 2*node+1
		t.loops.scatter(&t.nodes[node], t.nodes, t.children[:])
	}
	for i, v := range to {
		sums[i] = leaves[v]
	}
	clear(t.nodes)
	clear(t.marked)
}

// mark marks the leaves of the places and the nodes above them.
func (t *Table[V]) mark(places []int32) {
	marked, leaves := t.marked, t.view.leaves
	w, word := 0, uint64(0) // kept out of memory while the places stay in it
	for _, p := range places {
		if leaf := leaves + int(p); leaf>>6 != w {
			marked[w] |= word
			w, word = leaf>>6, 0
		}
		word |= 1 << (p & 63)
	}
	marked[w] |= word
	for w := len(marked) - 1; w > 0; w-- {
		marked[w/2] |= parents(marked[w]) << (w % 2 * 32)
	}
	for range 5 {
		marked[0] |= parents(marked[0]) &^ 1
	}
	t.inner = marked[:leaves/64].Append(t.inner[:0])
}

// parents returns the word whose bit i is set if bit 2i or 2i+1 of x is.
func parents(x uint64) uint64 {
	x = (x | x>>1) & 0x5555555555555555
	x = (x | x>>1) & 0x3333333333333333
	x = (x | x>>2) & 0x0f0f0f0f0f0f0f0f
	x = (x | x>>4) & 0x00ff00ff00ff00ff
	x = (x | x>>8) & 0x0000ffff0000ffff
	return (x | x>>16) & 0xffffffff
}

// readRows calls pieces on the row of each vertex, with its value. Then it calls
// word on the bitset rows, a tile at a time, for each word with a marked leaf.
func (t *Table[V]) readRows(m *matrix, values []V, vertices []int32, pieces func(*V, []V, []int32), word func(rows []wordRow[V], w int)) {
	t.waiting = t.waiting[:0]
	for i, u := range vertices {
		r := &m.rows[u]
		pieces(&values[i], t.nodes, r.pieces)
		if r.words != nil {
			t.waiting = append(t.waiting, wordRow[V]{&values[i], r.words})
		}
	}
	for rows := range slices.Chunk(t.waiting, tile) {
		for w, marked := range t.marked[t.view.leaves/64:] {
			if marked != 0 {
				word(rows, w)
			}
		}
	}
}
