package membership

import (
	"cmp"
	"context"
	"slices"
)

// TotalShared returns the sum, over all pairs of vertices, of the groups that they share.
func (t *Table) TotalShared() (total float64) {
	for _, members := range t.members {
		total += float64(len(members)) * float64(len(members)-1) / 2
	}
	return total
}

// SharedRange returns the fewest and the most groups that two neighbours share, or zeros
// if no vertex has one. It holds O(n) memory. It may read each vertex's groups in full,
// but on most tables it reads few of the large ones. Only ctx can fail it.
func (t *Table) SharedRange(ctx context.Context) (fewest, most int, err error) {
	most = t.mostShared(ctx)
	fewest = most
	var row Neighbors
	for u := 0; u < t.Order() && fewest > 1 && ctx.Err() == nil; u++ {
		row.Start(t, u, u)
		for v, shared := row.Next(); v >= 0 && fewest > 1; v, shared = row.Next() {
			fewest = min(fewest, shared)
		}
	}
	return fewest, most, ctx.Err()
}

// mostShared takes the vertices with the most groups first. To beat the best so far, a
// pair must share two groups beyond the best-1 largest of either, so those are not read.
func (t *Table) mostShared(ctx context.Context) (best int) {
	order := make([]int32, t.Order())
	for u := range order {
		order[u] = int32(u)
	}
	slices.SortFunc(order, func(u, v int32) int { return cmp.Compare(len(t.Groups(int(v))), len(t.Groups(int(u)))) })

	type tally struct{ of, count int32 } // of is 1 + the vertex that count is for
	tallies := make([]tally, t.Order())
	for _, u := range order {
		groups := t.Groups(int(u))
		if len(groups) <= best || ctx.Err() != nil {
			break
		}
		skipped := max(best-1, 0)
		needed := int32(best + 1 - skipped)
		for _, g := range groups[skipped:] {
			for _, v := range t.Members(int(g)) {
				if tallies[v].of != u+1 {
					tallies[v] = tally{of: u + 1}
				}
				tallies[v].count++
				if tallies[v].count == needed && v != u {
					best = max(best, t.Shared(int(u), int(v)))
				}
			}
		}
	}
	return best
}
