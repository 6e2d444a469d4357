package derive

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// family is a table of groups over n vertices, and the rule that joins two of
// them: they share from least to most groups or, if byRatios is set, they share a
// group and the Jaccard ratio of their sets of groups is within the bound.
type family struct {
	*membership.Table
	n    int
	sets []bitset.Set // of the first groups, which are cheaper to read as words

	least, most int
	byRatios    bool
	bound       Bound
	rare        [][]rareMember // for Jaccard, by group
}

// rareMember is a member of a group that is not among its largeGroups.
type rareMember struct {
	vertex int32
	groups int32 // how many it has
	upTo   int32 // how many of those come no later than this one
}

// newFamily returns the family that joins two vertices if they share a group and
// their measure is within b. It is of no use if run is cancelled.
func newFamily(run *parallel.Run, t *membership.Table, m Measure, b Bound) *family {
	f := &family{Table: t, n: t.Order(), least: 1, most: math.MaxInt32, bound: b}
	if m == Shared {
		f.least = int(min(max(math.Ceil(b.Min), 1), math.MaxInt32))
		f.most = int(min(max(math.Floor(b.Max), 0), math.MaxInt32))
	} else {
		f.byRatios = b.Min > 0 || b.Max < 1
		f.rare = make([][]rareMember, t.GroupCount())
		for u := 0; u < f.n && !cancelled(run); u++ {
			groups := t.Groups(u)
			for i := f.largeGroups(u); i < len(groups); i++ {
				f.rare[groups[i]] = append(f.rare[groups[i]], rareMember{int32(u), int32(len(groups)), int32(i + 1)})
			}
		}
	}
	for g := range t.GroupCount() {
		if len(t.Members(g)) <= bitset.Words(f.n)/4 || cancelled(run) {
			break
		}
		set := bitset.New(f.n)
		for _, v := range t.Members(g) {
			set.Add(int(v))
		}
		f.sets = append(f.sets, set)
	}
	return f
}

// largeGroups returns how many of u's first groups could not give a ratio within the
// bound by themselves. The last group that two neighbours share is large for neither.
func (f *family) largeGroups(u int) (large int) {
	size := len(f.Groups(u))
	for large < size && jaccard(large+1, size, large+1) < f.bound.Min {
		large++
	}
	return large
}

func (f *family) joins(shared int) bool { return f.least <= shared && shared <= f.most }

// jaccard returns the ratio of two vertices that share so many groups.
func (f *family) jaccard(u, v, shared int) float64 {
	return jaccard(shared, len(f.Groups(u)), len(f.Groups(v)))
}

// jaccard returns the ratio of two sets from their sizes and that of their
// intersection. It is rounded once, as a bound is when it is read from decimals, so
// a ratio that is exactly on the bound equals it.
func jaccard(shared, a, b int) float64 { return float64(shared) / float64(a-shared+b) }

// base is the graph that the first few groups give by themselves. They cut the
// vertices into parts, and the rows of a part are one template.
type base struct {
	groups    int
	part      []uint8
	shared    [][]uint8 // how many of these groups two parts share
	templates []bitset.Set
	sizes     []int // of the templates
}

// largest returns the number of groups that are worth a place in a base. A group
// saves entries as the square of its size, and each template slows every kernel a
// little.
func (f *family) largest() int {
	if f.byRatios {
		return 0 // a ratio depends on all the groups of both ends
	}
	for g := range f.GroupCount() {
		if g == pc.MaxTemplates-1 || len(f.Members(g)) < max(len(f.Members(0))/32, 64) {
			return g
		}
	}
	return f.GroupCount()
}

// newBase returns the base of the given number of groups, or of as many as keep
// the parts within pc.MaxTemplates. It is of no use if run is cancelled.
func (f *family) newBase(run *parallel.Run, groups int) *base {
	b := &base{part: make([]uint8, f.n)}
	holders := []bitset.Set{bitset.New(groups)} // by part, the groups that hold it
	sizes := []int{f.n}
	for ; b.groups < groups && !cancelled(run); b.groups++ {
		var inside [pc.MaxTemplates]int
		for _, v := range f.Members(b.groups) {
			inside[b.part[v]]++
		}
		parts := len(sizes)
		for p, size := range sizes {
			if 0 < inside[p] && inside[p] < size {
				parts++
			}
		}
		if parts > pc.MaxTemplates {
			break
		}
		var moved [pc.MaxTemplates]int
		for p, size := range sizes {
			if inside[p] == 0 {
				continue
			}
			moved[p] = p
			if inside[p] < size {
				moved[p], sizes[p] = len(sizes), size-inside[p]
				sizes, holders = append(sizes, inside[p]), append(holders, slices.Clone(holders[p]))
			}
			holders[moved[p]].Add(b.groups)
		}
		for _, v := range f.Members(b.groups) {
			b.part[v] = uint8(moved[b.part[v]])
		}
	}

	parts := make([]bitset.Set, len(sizes))
	for p := range parts {
		parts[p] = bitset.New(f.n)
	}
	for v, p := range b.part {
		parts[p].Add(v)
	}
	for p := range parts {
		shared, template := make([]uint8, len(parts)), bitset.New(f.n)
		for q := range parts {
			shared[q] = uint8(holders[p].CountAnd(holders[q]))
			if f.joins(int(shared[q])) && !cancelled(run) {
				template.Or(parts[q])
			}
		}
		b.shared, b.templates, b.sizes = append(b.shared, shared), append(b.templates, template), append(b.sizes, template.Count())
	}
	return b
}
