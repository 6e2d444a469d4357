package leiden

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// tableReader is the reader of a table. It keeps a roster of the labels in each group, and
// a row is the sum of the rosters of the node's groups, less the node's own share. All of
// those are integers, so nothing is lost in the subtraction.
//
// Only the leaders of a roster are read. For a label that then looks promising, the
// rest is looked up. So a row takes O(1) time for each of its groups.
type tableReader struct {
	table *table
	*tally
	rosters
	enrolled bitset.Set // the nodes that the rosters count
	whole    bool       // the scope is every node

	long []holding // those of the last row whose rosters have more than their leaders
}

// holding is a node's count in a group.
type holding struct{ group, count int32 }

// focus is given each node once, or every node each time.
func (r *tableReader) focus(scope []int32, unplaced bool) {
	if r.whole {
		return
	}
	r.whole = len(scope) == len(r.label)
	if r.whole {
		scope = pc.Ascending(len(scope)) // the rows are then read in one stream
	}
	r.reset()
	for _, u := range scope {
		groups, _ := r.table.row(u)
		if !r.spend(len(groups)) {
			return
		}
		r.reserve(groups)
	}
	r.open()
	for i := 0; i < len(scope) && !unplaced; i++ {
		r.relabel(scope[i], r.label[scope[i]])
	}
}

func (r *tableReader) relabel(u, label int32) {
	old, enrolled := r.label[u], r.enrolled.Has(int(u))
	if enrolled && label == old {
		return
	}
	r.label[u] = label
	groups, count := r.table.row(u)
	if !r.spend(len(groups)) {
		return
	}
	if !enrolled {
		r.enrolled.Add(int(u))
		r.fetch(groups)
	}
	for i, g := range groups {
		if enrolled {
			r.change(&r.of[g], old, -count[i])
		}
		r.change(&r.of[g], label, count[i])
	}
}

func (r *tableReader) add(u int32) (lack float64) {
	groups, count := r.table.row(u)
	if !r.spend(len(groups)) {
		return 0
	}
	r.fetch(groups)
	r.long = r.long[:0]
	var own float64
	for i, g := range groups {
		roster, times := &r.of[g], float64(count[i])
		seats := r.seats[roster.start:][:min(roster.len, leaders)]
		r.creditSeats(seats, times)
		own += times * times
		if roster.len > leaders {
			r.long = append(r.long, holding{g, count[i]})
			lack += times * float64(max(seats[leaders-1].count, seats[leaders-2].count))
		}
	}
	if r.enrolled.Has(int(u)) {
		r.credit(r.label[u], -own)
	}
	return lack
}

// creditSeats is [tally.creditRow] for a roster.
func (r *tableReader) creditSeats(seats []seat, times float64) {
	sums, end := r.weight, len(r.touched)
	touched := slices.Grow(r.touched, len(seats))[:end+len(seats)]
	for _, s := range seats {
		touched[end] = s.label
		end += isZero(sums[s.label])
		sums[s.label] += times * float64(s.count)
	}
	r.touched = touched[:end]
}

func (r *tableReader) complete(label int32) {
	var rest float64
	for _, h := range r.long {
		rest += float64(h.count) * float64(r.behind(&r.of[h.group], label))
	}
	r.credit(label, rest)
}
