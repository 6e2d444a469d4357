package closure

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Reduction returns the arcs of an acyclic list that no longer path makes
// redundant. order holds its vertices in topological order. A positive limit
// bounds the bytes in the result's rows. It takes O(n+m̃) time for each vertex at
// most, and advances run by one for each.
func Reduction(l *pc.List, order []int32, limit int64, run *parallel.Run) (*pc.List, error) {
	n := l.Order()
	sorted, palette := l.Induced(order), pc.NewPalette(n)
	palette.Add(bitset.Full(n))
	for _, t := range sorted.Templates() {
		if 0 < t.Len && t.Len < n {
			palette.Add(t.Bits)
		}
	}

	rows, workers := make([]pc.Row, n), make([]*reducer, min(run.Workers(), n))
	err := fill(run, n, limit, func(w, u int) int64 {
		if workers[w] == nil {
			workers[w] = &reducer{palette: palette, list: sorted, bfs: search.NewBFS(sorted), ahead: bitset.NewTree(n), set: bitset.New(n)}
		}
		rows[u] = workers[w].row(u)
		return rows[u].Bytes()
	})
	if err != nil {
		return nil, err
	}
	place := make([]int32, n)
	for i, v := range order {
		place[v] = int32(i)
	}
	return palette.List(func(u int) *pc.Row { return &rows[u] }).Induced(place), nil
}

// reducer works on a list in which every arc leads to a higher vertex.
type reducer struct {
	palette *pc.Palette
	list    *pc.List

	bfs   *search.BFS // finds what paths of two arcs or more reach
	ahead bitset.Tree // reached, and not yet expanded
	kept  []int32
	set   bitset.Set
}

// row keeps each neighbour of u that no lower neighbour reaches. Only vertices
// below a neighbour can lead to it, so the search goes no further than it must.
func (r *reducer) row(u int) pc.Row {
	r.kept = r.kept[:0]
	for v := range r.list.Neighbors(u) {
		for w := r.ahead.Next(0); 0 <= w && w < v && r.bfs.Unvisited.Has(v); w = r.ahead.Next(w) {
			r.ahead.Remove(w)
			for _, found := range r.bfs.Step(w) {
				r.ahead.Add(int(found))
			}
		}
		if r.bfs.Unvisited.Has(v) {
			r.kept = append(r.kept, int32(v))
			r.ahead.Add(v)
		}
	}
	for w := r.ahead.Next(0); w >= 0; w = r.ahead.Next(w) {
		r.ahead.Remove(w)
	}
	r.bfs.Reset()

	if len(r.kept) <= len(r.set) { // too few to pay for a look at the templates
		return r.palette.Beyond(pc.Plain, slices.Clone(r.kept))
	}
	clear(r.set)
	for _, v := range r.kept {
		r.set.Add(int(v))
	}
	return r.palette.Encode(r.set)
}
