package weights

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// Arc gives the arc from U to V the weight W.
type Arc struct {
	U, V int32
	W    float64
}

// Uniform returns l with every arc of weight w, in O(n) time.
func Uniform(l *pc.List, mirrored bool, w float64) *Graph {
	return build(l, mirrored, w, make([]int32, l.Order()), nil)
}

// Of returns l with the weights of the given arcs, as in [Graph.Edited], and
// otherwise with the weight w.
func Of(l *pc.List, mirrored bool, w float64, arcs []Arc) *Graph {
	return Uniform(pc.Complete(0), mirrored, w).Edited(l, slices.Repeat([]int32{-1}, l.Order()), arcs)
}

// Edited returns l with the weights of the given arcs, and otherwise g's. The
// arcs may come in any order: the last of a pair counts, for its reverse too if g
// is mirrored, and a pair that l lacks is passed over. origin is as in [pc.Edit].
// It takes O(n) time, and O(log n) for each arc and exception.
func (g *Graph) Edited(l *pc.List, origin []int32, arcs []Arc) *Graph {
	place := make([]int32, g.List.Order()) // 1 + the new vertex, or 0
	for v := range l.Order() {
		if origin == nil {
			place[v] = int32(v + 1)
		} else if origin[v] >= 0 {
			place[origin[v]] = int32(v + 1)
		}
	}
	start, heads, weights := byRow(l.Order(), arcs, g.Mirrored)
	var scratch []int32
	oldRow := func(u int) (to []int32, weight []float64) {
		if origin == nil {
			return g.Row(u, &scratch)
		}
		if origin[u] >= 0 {
			return g.Row(int(origin[u]), &scratch)
		}
		return nil, nil
	}
	room := make([]int32, l.Order())
	for u := range room {
		to, _ := oldRow(u)
		room[u] = int32(min(len(to)+start[u+1]-start[u], l.Degree(u)))
	}
	latest := make([]float64, l.Order())
	var sorter pc.Sorter
	return build(l, g.Mirrored, g.Usual, room, func(_, u int, row *buffer) {
		addArc := func(v int32, w float64) {
			if v >= 0 && l.HasEdge(u, int(v)) {
				row.add(v, w)
			}
		}
		set := heads[start[u]:start[u+1]]
		for i, v := range set {
			latest[v] = weights[start[u]+i]
		}
		sorter.Sort(set)

		to, weight := oldRow(u)
		i := 0
		for _, v := range slices.Compact(set) {
			for ; i < len(to) && place[to[i]]-1 <= v; i++ {
				if kept := place[to[i]] - 1; kept != v {
					addArc(kept, weight[i])
				}
			}
			addArc(v, latest[v])
		}
		for ; i < len(to); i++ {
			addArc(place[to[i]]-1, weight[i])
		}
	})
}

// byRow groups arcs by their tails, and keeps their order within a row.
func byRow(n int, arcs []Arc, mirrored bool) (start []int, heads []int32, weights []float64) {
	start = make([]int, n+2)
	for _, a := range arcs {
		if start[int(a.U)+2]++; mirrored {
			start[int(a.V)+2]++
		}
	}
	for u := range n + 1 {
		start[u+1] += start[u]
	}
	heads, weights = make([]int32, start[n+1]), make([]float64, start[n+1])
	put := func(u, v int32, w float64) {
		heads[start[u+1]], weights[start[u+1]] = v, w
		start[u+1]++
	}
	for _, a := range arcs {
		if put(a.U, a.V, a.W); mirrored {
			put(a.V, a.U, a.W)
		}
	}
	return start, heads, weights
}

// On returns g's weights on another form of its list, in O(1) time. mirrored may
// be true only if g is.
func (g *Graph) On(l *pc.List, mirrored bool) *Graph {
	on := *g
	on.List, on.Mirrored = l, mirrored
	return on.complete()
}

// Undirect returns the mirrored graph that joins two vertices when g has an arc
// between them. Of two arcs, the one from the lesser vertex gives the weight. It
// takes O(n+m̃) time, and O(log n) for each exception.
func (g *Graph) Undirect() *Graph {
	if g.Mirrored {
		return g
	}
	var arcs []Arc
	var scratch []int32
	for u := range g.List.Order() {
		to, weight := g.Row(u, &scratch)
		for i, v := range to {
			if u < int(v) || !g.List.HasEdge(int(v), u) {
				arcs = append(arcs, Arc{int32(u), v, weight[i]})
			}
		}
	}
	return Of(g.List.Undirect(), true, g.Usual, arcs)
}

// Mapped returns g with f(w) in place of each weight w, in O(n+w̃) time. It calls f
// on each exception, and once for all the usual arcs if there are any.
func (g *Graph) Mapped(f func(w float64) float64) *Graph {
	usual := g.Usual
	if g.HasUsual() {
		usual = f(usual)
	}
	return build(g.List, g.Mirrored, usual, g.Exceptions.lens(), func(_, u int, row *buffer) {
		to, weight := g.Row(u, &row.scratch)
		for i, v := range to {
			row.add(v, f(weight[i]))
		}
	})
}
