// Package weights holds a weighted graph as a pc-list, one usual weight, and the
// w̃ arcs that weigh something else. An algorithm takes the usual arcs in bulk, as
// a list of their own, and the exceptions one by one.
//
// Weights are told apart by their bits, so any float64 comes back as it went in.
package weights

import (
	"iter"
	"math"
	"math/bits"
	"slices"
	"sync"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// Graph is a weighted graph on the vertices 0..n-1. It is immutable and safe for
// concurrent use.
type Graph struct {
	List     *pc.List
	Mirrored bool // the graph is undirected: each arc has a reverse of its weight

	// Usual is the weight of all arcs but the Exceptions, which are a plain list.
	// If over half of the arcs have one weight, this is it.
	Usual      float64
	Exceptions *pc.List

	// Least is the least weight of an arc that is not NaN, or +Inf.
	Least float64

	start  []int // row u's exceptions weigh values[start[u]:start[u+1]]
	values []float64
	ranks  map[int][]int32 // for each long row, its exceptions before each block

	usualArcs func() *pc.List
	transpose func() *Graph
}

// blockWords is the number of words that a look-up in a long row may count.
const blockWords = 8

// Same reports whether a and b are one weight.
func Same(a, b float64) bool { return math.Float64bits(a) == math.Float64bits(b) }

// complete works out the rest of g from its list, usual weight and exceptions.
func (g *Graph) complete() *Graph {
	g.Least, g.ranks = math.Inf(1), make(map[int][]int32)
	if g.List.Size() > g.Exceptions.Size() && g.Usual < g.Least {
		g.Least = g.Usual
	}
	for _, w := range g.values {
		if w < g.Least {
			g.Least = w
		}
	}
	for u := range g.List.Order() {
		if g.Exceptions.Long(u) {
			before := 0
			for block := range slices.Chunk(g.Exceptions.NeighborBits(u, nil), blockWords) {
				g.ranks[u] = append(g.ranks[u], int32(before))
				before += block.Count()
			}
		}
	}
	g.usualArcs, g.transpose = sync.OnceValue(g.withoutExceptions), sync.OnceValue(g.reversed)
	return g
}

// Row returns the exceptions among u's arcs in ascending order, and their
// weights, to be read only. The former may be spelled out in *scratch.
func (g *Graph) Row(u int, scratch *[]int32) (to []int32, weight []float64) {
	return g.Exceptions.Row(u, scratch), g.values[g.start[u]:g.start[u+1]]
}

// Weight returns the weight of the arc from u to v, or Usual if there is no such
// arc, in O(log n) time.
func (g *Graph) Weight(u, v int) float64 {
	if row, ok := g.Exceptions.PlainRow(u); ok {
		if i, found := slices.BinarySearch(row, int32(v)); found {
			return g.values[g.start[u]+i]
		}
		return g.Usual
	}
	row, w := g.Exceptions.NeighborBits(u, nil), v>>6
	if !row.Has(v) {
		return g.Usual
	}
	i := int(g.ranks[u][w/blockWords]) + row[w-w%blockWords:w].Count() + bits.OnesCount64(row[w]&(1<<(v&63)-1))
	return g.values[g.start[u]+i]
}

// Arcs yields every out-neighbour of u in ascending order, with the weight of the
// arc to it. It takes O(degree + |stored(u)|) time.
func (g *Graph) Arcs(u int) iter.Seq2[int, float64] {
	return func(yield func(int, float64) bool) {
		var exceptions pc.Iterator
		exceptions.Start(g.Exceptions, u)
		next, i := exceptions.Next(), g.start[u]
		for v := range g.List.Neighbors(u) {
			w := g.Usual
			if v == next {
				w, next, i = g.values[i], exceptions.Next(), i+1
			}
			if !yield(v, w) {
				return
			}
		}
	}
}

// UsualArcs returns the arcs of the usual weight, in m̃+w̃ entries at most. The
// first call takes O(n+m̃+w̃) time.
func (g *Graph) UsualArcs() *pc.List { return g.usualArcs() }

func (g *Graph) withoutExceptions() *pc.List {
	if len(g.values) == 0 {
		return g.List
	}
	var scratch []int32
	l := g.List.Edited(pc.Edit{Flips: func(dst []int32, u int) []int32 {
		return append(dst, g.Exceptions.Row(u, &scratch)...)
	}})
	if g.Mirrored {
		l.DeclareSymmetric()
	}
	return l
}

// Transpose returns g with every arc reversed, which is g itself if that is
// mirrored. The first call takes O(n+m̃+w̃) time.
func (g *Graph) Transpose() *Graph { return g.transpose() }

func (g *Graph) reversed() *Graph {
	if g.Mirrored {
		return g
	}
	n := g.List.Order()
	t := &Graph{List: g.List.Transpose(), Usual: g.Usual, Exceptions: g.Exceptions.Transpose()}
	t.start, t.values = make([]int, n+1), make([]float64, len(g.values))
	for v := 1; v < n; v++ {
		t.start[v+1] = t.start[v] + t.Exceptions.Degree(v-1) // moves to the row's end below
	}
	var scratch []int32
	for u := range n {
		to, weight := g.Row(u, &scratch)
		for i, v := range to {
			t.values[t.start[v+1]] = weight[i]
			t.start[v+1]++
		}
	}
	return t.complete()
}
