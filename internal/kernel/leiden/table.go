package leiden

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// OfTable returns the level whose nodes are t's vertices, and whose weights are the
// numbers of groups that they share. It takes O(n+z) time.
func OfTable(t *membership.Table) *Level {
	n, most := t.Order(), 0
	s := &side{out: t.Strengths()}
	for u := range n {
		most = max(most, len(t.Groups(u)))
	}
	level := &Level{n: n, scale: 1, sides: []*side{s}, diagonal: make([]float64, n), plan: planForTable(n, t.Size())}
	return level.complete(&table{Table: t, count: slices.Repeat([]int32{1}, most)})
}

// table is the rows of a projection. A node is a list of groups, each with the count of
// its vertices there. The weight between two is the sum of the products of their counts.
type table struct {
	*membership.Table

	// At the lowest level start is nil, and the groups are the Table's. Higher levels leave
	// out the groups that lie within one node.
	start  []int
	groups []int32
	count  []int32 // at the lowest level, enough ones for any node
}

// row returns u's groups in ascending order, and its count in each.
func (t *table) row(u int32) (groups, count []int32) {
	if t.start == nil {
		groups = t.Groups(int(u))
		return groups, t.count[:len(groups)]
	}
	return t.groups[t.start[u]:t.start[u+1]], t.count[t.start[u]:t.start[u+1]]
}

func (t *table) weight(u, v int32) (w float64) {
	groups, count := t.row(u)
	others, otherCount := t.row(v)
	for i, g := range groups {
		if j, shared := slices.BinarySearch(others, g); shared {
			w += float64(count[i]) * float64(otherCount[j])
		}
	}
	return w
}

// unite returns the weight within each set. It calls visit with the groups of each in
// turn, and with the set's count by group.
func (t *table) unite(sets [][]int32, run *parallel.Run, visit func(groups, count []int32)) []float64 {
	within, sum, m := make([]float64, len(sets)), make([]int32, t.GroupCount()), meter{run: run}
	var touched []int32
	for s, members := range sets {
		for _, u := range members {
			groups, count := t.row(u)
			if !m.spend(len(groups)) {
				break
			}
			for i, g := range groups {
				if sum[g] == 0 {
					touched = append(touched, g)
				}
				within[s] += 2 * float64(count[i]) * float64(sum[g])
				sum[g] += count[i]
			}
		}
		visit(touched, sum)
		for _, g := range touched {
			sum[g] = 0
		}
		touched = touched[:0]
	}
	return within
}

func (t *table) within(sets [][]int32, run *parallel.Run) []float64 {
	return t.unite(sets, run, func(_, _ []int32) {})
}

// merge needs no room, as no level has more memberships than the one below.
func (t *table) merge(p Partition, _ int64, run *parallel.Run) (rows, []float64) {
	above := &table{Table: t.Table, start: make([]int, 1, p.Blocks+1)}
	var sorter pc.Sorter
	within := t.unite(p.Members(), run, func(groups, count []int32) {
		sorter.Sort(groups)
		for _, g := range groups {
			if int(count[g]) < len(t.Members(int(g))) {
				above.groups, above.count = append(above.groups, g), append(above.count, count[g])
			}
		}
		above.start = append(above.start, len(above.groups))
	})
	return above, within
}

func (t *table) reader(sums *tally) reader {
	return &tableReader{table: t, tally: sums, enrolled: bitset.New(len(sums.label)), rosters: rosters{of: make([]roster, t.GroupCount())}}
}
