package weights

import (
	"iter"
	"math"
	"sync"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// Graph is a weighted graph on the vertices 0..n-1. It is immutable and safe for
// concurrent use.
type Graph struct {
	List     *pc.List
	Mirrored bool // the graph is undirected: each arc has a reverse of its weight

	// Usual is the weight of all arcs but the Exceptions. If over half of the arcs
	// have one weight, this is it.
	Usual      float64
	Exceptions *Exceptions

	// Least is the least weight of an arc that is not NaN, or +Inf. Most is the
	// greatest, or NaN if an arc weighs that, or -Inf if there is no arc.
	Least, Most float64

	usualArcs func() *pc.List
	transpose func() *Graph
}

// Same reports whether a and b are one weight.
func Same(a, b float64) bool { return math.Float64bits(a) == math.Float64bits(b) }

// complete prepares what g works out on demand, and returns g.
func (g *Graph) complete() *Graph {
	g.usualArcs, g.transpose = sync.OnceValue(g.withoutExceptions), sync.OnceValue(g.reversed)
	return g
}

// Bytes returns the memory that g holds beside its list, leaving out the usual
// arcs and the transpose.
func (g *Graph) Bytes() int64 {
	e := g.Exceptions
	return rowHeader*int64(len(e.rows)) + 8*int64(cap(e.values)+len(e.words)) + 4*int64(len(e.heads)+len(e.ranks))
}

// HasUsual reports whether any arc has the usual weight.
func (g *Graph) HasUsual() bool { return g.List.Size() > g.Exceptions.size }

// Row returns the exceptions among u's arcs in ascending order, and their
// weights, to be read only. The former may be spelled out in *scratch.
func (g *Graph) Row(u int, scratch *[]int32) (to []int32, weight []float64) {
	return g.Exceptions.Row(u, scratch), g.Exceptions.Values(u)
}

// Weight returns the weight of the arc from u to v, or Usual if there is no such
// arc, in O(log n) time.
func (g *Graph) Weight(u, v int) float64 {
	if i, found := g.Exceptions.find(u, v); found {
		return g.Exceptions.Values(u)[i]
	}
	return g.Usual
}

// Arcs yields every out-neighbour of u in ascending order, with the weight of the
// arc to it. It takes O(degree + |stored(u)|) time.
func (g *Graph) Arcs(u int) iter.Seq2[int, float64] {
	return func(yield func(int, float64) bool) {
		e, i := g.Exceptions, 0
		r, dense := e.rows[u], e.bits(u)
		isException := func(v int) bool {
			if r.dense {
				return dense.Has(v)
			}
			return i < int(r.len) && int(e.heads[r.head+i]) == v
		}
		for v := range g.List.Neighbors(u) {
			w := g.Usual
			if isException(v) {
				w = e.values[r.value+i]
				i++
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

func (g *Graph) withoutExceptions() (l *pc.List) {
	n, size := g.List.Order(), g.Exceptions.size
	var scratch []int32
	switch {
	case size == 0:
		return g.List
	case g.List.Size() > 2*size:
		l = g.List.Edited(pc.Edit{Flips: func(dst []int32, u int) []int32 {
			return append(dst, g.Exceptions.Row(u, &scratch)...)
		}})
	default:
		// When all weights differ, nearly every row is passed over unread. To read
		// them would take several times as long as one search.
		w := pc.NewOutWriter(n)
		var row, usual []int32
		for u, r := range g.Exceptions.rows {
			usual = usual[:0]
			if g.List.Degree(u) > int(r.len) {
				usual = pc.AppendXor(usual, g.List.NeighborList(u, &row), g.Exceptions.Row(u, &scratch))
			}
			w.Sorted(pc.Plain, usual)
		}
		l = w.List()
	}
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
	room := make([]int32, g.List.Order())
	var scratch []int32
	for u := range room {
		for _, v := range g.Exceptions.Row(u, &scratch) {
			room[v]++
		}
	}
	e := newExceptions(room)
	for u := range room {
		to, weight := g.Row(u, &scratch)
		for i, v := range to {
			e.add(&e.rows[v], int32(u), weight[i])
		}
	}
	e.seal()
	t := &Graph{List: g.List.Transpose(), Usual: g.Usual, Exceptions: e, Least: g.Least, Most: g.Most}
	return t.complete()
}
