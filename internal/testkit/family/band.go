package family

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Band returns a graph whose rows are intervals in a hidden order. The vertices
// stand on a line, at random, and each has an arc to those that are up to behind
// places before it or ahead places after it. It takes O(n²/64 + m) time.
func Band(n, behind, ahead int, seed uint64) *pc.List {
	line, m := random(seed).Perm(n), bitset.NewMatrix(n)
	for p, u := range line {
		for _, v := range line[max(p-behind, 0):min(p+ahead+1, n)] {
			m.Row(u).Add(v)
		}
		m.Row(u).Remove(u)
	}
	return pc.FromMatrix(m, behind == ahead)
}
