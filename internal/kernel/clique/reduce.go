package clique

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/branch"
	"github.com/switchgraph/switchgraph/internal/kernel/cores"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// reduced is what is left of a graph to search. With the forced vertices, and once
// unfolded, a maximum clique of it is one of the graph. So is a maximal one that is
// no smaller than best.
type reduced struct {
	list     *pc.List
	original []int32       // by vertex
	forced   []int32       // in the graph's own numbers
	folds    []branch.Fold // likewise
	best     bitset.Set    // a maximal clique

	// ends cuts the vertices into blocks, each of which is joined to all of the
	// others. Within a block, the vertices of the innermost core come first.
	ends []int32
}

// reduce finds a greedy clique of l and shrinks l around it, in O(n+m̃) time but for
// a logarithm in look-ups and folds.
func reduce(l *pc.List, rules branch.Rules) *reduced {
	r := &reduced{list: l, original: pc.Ascending(l.Order()), best: bitset.New(l.Order())}
	r.peel(rules)
	if gaps := r.list.Complement(); gaps.Size() <= 2*(gaps.Stored()+int64(gaps.Order())) && r.shrink(rules) {
		r.peel(rules)
	}
	var byBlock []int32
	if byBlock, r.ends = search.Components(r.list.Complement()); len(r.ends) > 1 {
		r.restrict(byBlock)
	}
	return r
}

// restrict keeps the given vertices, which include best, in the given order.
func (r *reduced) restrict(vertices []int32) {
	r.list = r.list.Induced(vertices)
	if r.list.OutStored() < r.list.Stored() {
		r.list = r.list.MinOut()
	}
	best := bitset.New(len(vertices))
	for i, v := range vertices {
		if vertices[i] = r.original[v]; r.best.Has(int(v)) {
			best.Add(i)
		}
	}
	r.original, r.best = vertices, best
}

// peel orders the vertices from the innermost core outwards, tries a greedy clique
// in that order, and drops the cores that are too thin for one as large as best.
func (r *reduced) peel(rules branch.Rules) {
	order, degree := cores.Peel(r.list)
	slices.Reverse(order)
	if clique := greedy(r.list, order); clique.Count() > r.best.Count() {
		r.best = clique
	}
	if size := r.best.Count(); size > 0 && rules&branch.Cores != 0 {
		order = order[:len(order)-slices.IndexFunc(degree, func(d int32) bool { return int(d) >= size-1 })]
	}
	r.restrict(order)
}

// greedy returns the clique of each vertex, in turn, that is joined to those taken
// before it. It takes O(n+m̃) time.
func greedy(l *pc.List, orders ...[]int32) bitset.Set {
	clique, free := bitset.New(l.Order()), pc.NewUnvisited(l.Complement())
	var missed []int32
	for _, order := range orders {
		for _, v := range order {
			if free.Remove(int(v)) {
				clique.Add(int(v))
				missed = free.TakeNeighbors(int(v), missed[:0])
			}
		}
	}
	return clique
}

// maximal returns a maximal clique that holds the given one.
func maximal(l *pc.List, clique bitset.Set) bitset.Set {
	return greedy(l, clique.Append(nil), pc.Ascending(l.Order()))
}
