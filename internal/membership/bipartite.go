package membership

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Bipartite returns the symmetric list that joins each vertex to its groups, in
// O(n+z) time. Group g is vertex n+g, and groups of fewer than two members are left
// out. Two vertices are twice as far apart there as in the projection.
func (t *Table) Bipartite() *pc.List {
	n := t.Order()
	groups := 0
	for groups < t.GroupCount() && len(t.Members(groups)) > 1 {
		groups++
	}
	w, _ := pc.NewWriter(n+groups, []bitset.Set{pc.Plain: bitset.New(n + groups)}) // one template is never too many
	w.Reserve(2 * t.Size())
	var row []int32
	for u := range n {
		kept, _ := slices.BinarySearch(t.Groups(u), int32(groups))
		row = row[:0]
		for _, g := range t.Groups(u)[:kept] {
			row = append(row, int32(n)+g)
		}
		w.Sorted(pc.Plain, row)
	}
	for g := range groups {
		w.Sorted(pc.Plain, t.Members(g))
	}
	return w.List().DeclareSymmetric()
}
