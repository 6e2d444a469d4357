package switching

import (
	"fmt"

	"github.com/switchgraph/switchgraph/internal/partition"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

// Contract merges each of the sets into one vertex. It returns the contracted
// graph, and the vertex of that graph that each vertex of l has become: sets[i]
// is vertex i, and the vertices in no set follow in their old order. One vertex
// has an arc to another if any of its members has one to a member of the other.
//
// It is an error if a set is empty, or if a vertex is out of range or occurs
// twice.
//
// It takes O(n+m̃) time for all the sets together, and under every class the
// result has at most m̃ entries. An out-switched list gives a minimum
// out-switched one. Others may give a list that is stored through no class,
// because a set can mix switched and plain vertices. Algorithms keep their
// bounds on it. Package pclist states the limit on templates that all this assumes.
func Contract(l *pclist.List, sets ...[]int) (contracted *pclist.List, block []int, err error) {
	n := l.Order()
	vertices, ends, err := partition.Complete(n, sets, func(v int) (int, error) {
		if v < 0 || v >= n {
			return 0, fmt.Errorf("vertex %d is out of range for %d vertices", v, n)
		}
		return v, nil
	}, func(v int) string { return fmt.Sprint("vertex ", v) })
	if err != nil {
		return nil, nil, fmt.Errorf("switching: %w", err)
	}
	quotient, blockOf := (*pc.List)(l).Contract(vertices, ends)
	block = make([]int, n)
	for v, b := range blockOf {
		block[v] = int(b)
	}
	return (*pclist.List)(quotient), block, nil
}
