package clique

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/branch"
	"github.com/switchgraph/switchgraph/internal/kernel/cores"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// reduced is what is left of a graph to search. With the forced vertices, a
// maximum clique of it is one of the graph. So is a maximal one that is no smaller
// than best.
type reduced struct {
	list     *pc.List
	original []int32    // by vertex
	forced   []int32    // in the graph's own numbers
	best     bitset.Set // a maximal clique

	// ends cuts the vertices into blocks, each of which is joined to all of the
	// others. Within a block, the vertices of the innermost core come first.
	ends []int32
}

// reduce finds a greedy clique of l and shrinks l around it, in O(n+m̃) time.
func reduce(l *pc.List, rules branch.Rules) *reduced {
	r := &reduced{list: l, original: allVertices(l), best: bitset.New(l.Order())}
	r.peel(rules)
	if gaps := r.list.Complement(); rules&branch.Domination != 0 && gaps.Size() <= 2*(gaps.Stored()+int64(gaps.Order())) {
		if left := r.dominate(gaps); len(left) < gaps.Order() {
			r.restrict(left)
			r.peel(rules)
		}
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
	return greedy(l, clique.Append(nil), allVertices(l))
}

func allVertices(l *pc.List) []int32 {
	return bitset.Full(l.Order()).Append(make([]int32, 0, l.Order()))
}

// maxDominating is the most gaps of a vertex that is tried as a replacement for
// others. It keeps the time linear.
const maxDominating = 128

// dominate works on the gaps of the graph, which must be few enough to list. It
// drops a vertex u that misses some v and all else that v misses, since v can take
// its place in any clique. Of twins that leaves one. It forces a vertex that misses
// none, and returns the others.
func (r *reduced) dominate(gaps *pc.List) []int32 {
	n := gaps.Order()
	left, queued, degree := bitset.Full(n), bitset.Full(n), make([]int32, n)
	for v := range degree {
		degree[v] = int32(gaps.Degree(v))
	}
	var missed, next []int32
	drop := func(u int) {
		left.Remove(u)
		for w := range gaps.Neighbors(u) {
			if degree[w]--; !queued.Has(w) {
				queued.Add(w)
				next = append(next, int32(w))
			}
		}
	}
	for queue := allVertices(gaps); len(queue) > 0; queue, next = next, queue[:0] {
		for _, v := range queue {
			if queued.Remove(int(v)); !left.Has(int(v)) || degree[v] > maxDominating {
				continue
			}
			missed = missed[:0]
			for u := range gaps.Neighbors(int(v)) {
				if left.Has(u) {
					missed = append(missed, int32(u))
				}
			}
			for _, u := range missed {
				spared := func(w int32) bool { return w != u && left.Has(int(w)) && !gaps.HasEdge(int(u), int(w)) }
				if degree[u] < degree[v] || slices.ContainsFunc(missed, spared) {
					continue
				}
				if drop(int(u)); r.best.Has(int(u)) {
					r.best.Remove(int(u))
					r.best.Add(int(v))
				}
			}
			if degree[v] == 0 {
				left.Remove(int(v))
				r.best.Remove(int(v))
				r.forced = append(r.forced, r.original[v])
			}
		}
	}
	vertices := left.Append(nil)
	r.best = greedy(r.list, r.best.Append(nil), vertices)
	return vertices
}
