// Package bronkerbosch lists the maximal cliques of a symmetric pc-list.
//
// It follows Eppstein, Löffler and Strash. The vertices are peeled by least
// degree, and each clique is found from its root, the first of its vertices to
// go. The rest lie among the root's later neighbours, which are no more than the
// degeneracy. So each root has a small subgraph of its own, on which Bron and
// Kerbosch's search runs with bitsets and the pivot of Tomita, Tanaka and
// Takahashi.
package bronkerbosch

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/kernel/cores"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Cliques holds cliques end to end. The vertices of each ascend.
type Cliques struct{ Vertices, Ends []int32 }

// Find returns the maximal cliques of l, by root. It reports a unit of work to run
// for each vertex.
func Find(l *pc.List, run *parallel.Run) ([]Cliques, error) {
	n := l.Order()
	if n == 0 {
		return nil, run.Finish()
	}
	order, degree := cores.Peel(l)
	rank := make([]int32, n)
	for i, v := range order {
		rank[v] = int32(i)
	}
	// The peeling ends with a clique, which may be huge and needs no search.
	roots := 0
	for int(degree[roots]) < n-1-roots {
		roots++
	}

	found := make([]Cliques, roots+1)
	searches := make([]*search, min(run.Workers(), roots))
	err := run.For(roots, func(worker, i int) {
		if searches[worker] == nil {
			searches[worker] = &search{run: run, sub: newSubgraph(l, rank)}
		}
		found[i] = searches[worker].from(int(order[i]))
		run.Advance(1)
	})
	if err != nil {
		return nil, err
	}
	if last := order[roots:]; isMaximal(l, last) {
		slices.Sort(last)
		found[roots] = Cliques{last, []int32{int32(len(last))}}
	}
	return found, run.Finish()
}

// isMaximal reports whether no vertex is adjacent to all of clique.
func isMaximal(l *pc.List, clique []int32) bool {
	member, adjacent := make([]int32, l.Order()), make([]int32, l.Order())
	for _, v := range clique {
		member[v] = 1
	}
	pc.Sums(l, adjacent, member)
	return !slices.Contains(adjacent, int32(len(clique)))
}
