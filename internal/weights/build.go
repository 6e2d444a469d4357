package weights

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Arc gives the arc from U to V the weight W.
type Arc struct {
	U, V int32
	W    float64
}

// Uniform returns l with every arc of weight w, in O(n) time. Here and below,
// mirrored says that the graph is undirected, and l must then be symmetric.
func Uniform(l *pc.List, mirrored bool, w float64) *Graph {
	return build(l, mirrored, w, 0, func(int, func(int32, float64)) {})
}

// Of returns l with the weights of the given arcs, as in [Graph.Edited], and
// otherwise with the weight w.
func Of(l *pc.List, mirrored bool, w float64, arcs []Arc) *Graph {
	return Uniform(pc.Complete(0), mirrored, w).Edited(l, slices.Repeat([]int32{-1}, l.Order()), arcs)
}

// FromFunc returns l with the weights that a function gives, in O(n+m) time. If
// mirrored, the function must be symmetric.
func FromFunc(l *pc.List, mirrored bool, weight func(u, v int) float64) *Graph {
	// A guess from an arc of each row nearly always spares holding all m weights.
	var sample []float64
	for u := range l.Order() {
		var row pc.Iterator
		row.StartAt(l, u, u)
		if v := row.Next(); v >= 0 {
			sample = append(sample, weight(u, v))
		}
	}
	usual, _ := majority(sample)
	return build(l, mirrored, usual, 0, func(u int, add func(int32, float64)) {
		for v := range l.Neighbors(u) {
			add(int32(v), weight(u, v))
		}
	})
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
	latest := make([]float64, l.Order())
	var scratch []int32
	var sorter pc.Sorter
	return build(l, g.Mirrored, g.Usual, len(g.values)+len(heads), func(u int, add func(int32, float64)) {
		addArc := func(v int32, w float64) {
			if v >= 0 && l.HasEdge(u, int(v)) {
				add(v, w)
			}
		}
		set := heads[start[u]:start[u+1]]
		for i, v := range set {
			latest[v] = weights[start[u]+i]
		}
		sorter.Sort(set)

		var to []int32
		var weight []float64
		if origin == nil {
			to, weight = g.Row(u, &scratch)
		} else if origin[u] >= 0 {
			to, weight = g.Row(int(origin[u]), &scratch)
		}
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

// On returns g's weights on another form of its list, in O(n+w̃) time. mirrored may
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

// build returns l with the weights that row adds, for each vertex in turn and by
// ascending head. Other arcs weigh usual. room is a guess at the exceptions.
func build(l *pc.List, mirrored bool, usual float64, room int, row func(u int, add func(v int32, w float64))) *Graph {
	n := l.Order()
	g := &Graph{List: l, Mirrored: mirrored, Usual: usual, start: make([]int, n+1), values: make([]float64, 0, room)}
	exceptions, _ := pc.NewWriter(n, []bitset.Set{bitset.New(n)}) // one template is within every limit
	exceptions.Reserve(room)
	var heads []int32
	add := func(v int32, w float64) {
		if !Same(w, usual) {
			heads, g.values = append(heads, v), append(g.values, w)
		}
	}
	for u := range n {
		heads = heads[:0]
		row(u, add)
		exceptions.Sorted(pc.Plain, heads)
		g.start[u+1] = len(g.values)
	}
	g.Exceptions = exceptions.List()

	// If over half of the arcs have another weight, m < 2w̃ pays for going over them all.
	if rival, count := majority(g.values); 2*int64(count) > l.Size() {
		return build(l, mirrored, rival, int(l.Size())-count, func(u int, add func(int32, float64)) {
			for v, w := range g.Arcs(u) {
				add(int32(v), w)
			}
		})
	}
	if cap(g.values)-len(g.values) > len(g.values)/64 {
		g.values = append(make([]float64, 0, len(g.values)), g.values...)
	}
	return g.complete()
}

// majority returns the weight that over half of the values have, if there is one,
// or else any of them, and how many have it. This is Boyer and Moore's vote.
func majority(values []float64) (weight float64, count int) {
	lead := 0
	for _, w := range values {
		if lead == 0 {
			weight = w
		}
		if lead--; Same(w, weight) {
			lead += 2
		}
	}
	for _, w := range values {
		if Same(w, weight) {
			count++
		}
	}
	return weight, count
}
