package closure

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Reduction returns the arcs of an acyclic list that no longer path makes
// redundant. order holds its vertices in topological order. A positive limit
// bounds the bytes in the result's rows. It takes O(n+m̃) time for each vertex at
// most, and advances run by one for each.
func Reduction(l *pc.List, order []int32, limit int64, run *parallel.Run) (*pc.List, error) {
	n := l.Order()
	sorted, r := l.Induced(order), newResult(n, limit)
	for _, t := range sorted.Templates() {
		// As in a closure, eight more templates are sure to be within the bound.
		if len(r.templates) < full+1+8 && 0 < t.Len && t.Len < n {
			r.addTemplate(t.Bits)
		}
	}

	rows, workers := make([]row, n), make([]*reducer, min(run.Workers(), n))
	err := r.fill(run, n, func(w, u int) {
		if workers[w] == nil {
			workers[w] = &reducer{result: r, list: sorted, unreached: pc.NewUnvisited(sorted), ahead: bitset.NewTree(n), set: bitset.New(n)}
		}
		rows[u] = workers[w].row(u)
		r.charge(&rows[u], 1)
	})
	if err != nil {
		return nil, err
	}
	reduced, err := r.list(func(u int) *row { return &rows[u] })
	if err != nil {
		return nil, err
	}
	place := make([]int32, n)
	for i, v := range order {
		place[v] = int32(i)
	}
	return reduced.Induced(place), nil
}

// reducer works on a list in which every arc leads to a higher vertex.
type reducer struct {
	*result
	list *pc.List

	unreached     *pc.Unvisited // by a path of two arcs or more
	ahead         bitset.Tree   // reached, and not yet expanded
	reached, kept []int32
	set           bitset.Set
}

// row keeps each neighbour of u that no lower neighbour reaches. Only vertices
// below a neighbour can lead to it, so the search goes no further than it must.
func (r *reducer) row(u int) row {
	r.reached, r.kept = r.reached[:0], r.kept[:0]
	expand := func(v int) {
		before := len(r.reached)
		r.reached = r.unreached.TakeNeighbors(v, r.reached)
		for _, w := range r.reached[before:] {
			r.ahead.Add(int(w))
		}
	}
	for v := range r.list.Neighbors(u) {
		for w := r.ahead.Next(0); 0 <= w && w < v && r.unreached.Has(v); w = r.ahead.Next(w) {
			r.ahead.Remove(w)
			expand(w)
		}
		if r.unreached.Has(v) {
			r.kept = append(r.kept, int32(v))
			r.ahead.Add(v)
		}
	}
	for w := r.ahead.Next(0); w >= 0; w = r.ahead.Next(w) {
		r.ahead.Remove(w)
	}
	r.unreached.Restore(r.reached)

	if len(r.kept) <= pc.SortedLimit(r.n) {
		return row{sorted: slices.Clone(r.kept)}
	}
	clear(r.set)
	for _, v := range r.kept {
		r.set.Add(int(v))
	}
	return r.encode(r.set)
}
