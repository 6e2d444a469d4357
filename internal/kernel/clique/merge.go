package clique

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/matching"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Merge returns a largest clique in the union of the cliques a and b. The
// vertices that they share are in it. Among the others the complement of l is
// bipartite, and König's theorem gives its largest independent set. Where there
// is a choice, it keeps the vertices of b.
func Merge(l *pc.List, a, b bitset.Set) bitset.Set {
	merged := slices.Clone(a)
	merged.Xor(b)
	differing := merged.Append(nil)
	gaps, fromB := l.Induced(differing).Complement(), bitset.New(len(differing))
	for i, v := range differing {
		if b.Has(int(v)) {
			fromB.Add(i)
		}
	}
	roles, _ := matching.Bipartite(gaps, fromB).Decompose(gaps)
	merged.Or(a)
	for i, v := range differing {
		if roles[i].Covers(!fromB.Has(i)) {
			merged.Remove(int(v))
		}
	}
	return merged
}
