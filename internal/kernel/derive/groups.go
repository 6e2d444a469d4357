package derive

import (
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// family is a family of groups over n vertices, and the rule that joins two of
// them: they share from least to most groups.
type family struct {
	n, least, most int

	members [][]int32    // by group, from the largest; distinct
	sets    []bitset.Set // of the first groups, which are cheaper to read as words
	start   []int        // by vertex, where its groups begin in holders
	holders []int32
}

func newFamily(n int, groups [][]int32, least, most int) *family {
	f := &family{n: n, least: max(least, 1), most: max(most, 0), members: make([][]int32, 0, len(groups)), start: make([]int, n+1)}
	seenIn := make([]int, n) // 1 + the last group to list each vertex
	for g, members := range groups {
		repeats := false
		for _, v := range members {
			if seenIn[v] == g+1 {
				repeats = true
			} else {
				seenIn[v] = g + 1
				f.start[v]++
			}
		}
		if repeats {
			members = slices.Compact(slices.Sorted(slices.Values(members)))
		}
		f.members = append(f.members, members)
	}
	slices.SortFunc(f.members, func(a, b []int32) int { return cmp.Compare(len(b), len(a)) })

	for v := range n {
		f.start[v+1] += f.start[v]
	}
	f.holders = make([]int32, f.start[n])
	for g, members := range slices.Backward(f.members) {
		for _, v := range members {
			f.start[v]--
			f.holders[f.start[v]] = int32(g)
		}
	}

	for _, members := range f.members {
		if len(members) <= bitset.Words(n)/4 {
			break
		}
		set := bitset.New(n)
		for _, v := range members {
			set.Add(int(v))
		}
		f.sets = append(f.sets, set)
	}
	return f
}

// groups returns the groups that hold u, in ascending order.
func (f *family) groups(u int) []int32 { return f.holders[f.start[u]:f.start[u+1]] }

func (f *family) joins(shared int) bool { return f.least <= shared && shared <= f.most }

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
	for g, members := range f.members {
		if g == pc.MaxTemplates-1 || len(members) < max(len(f.members[0])/32, 64) {
			return g
		}
	}
	return len(f.members)
}

// newBase returns the base of the given number of groups, or of as many as keep
// the parts within pc.MaxTemplates.
func (f *family) newBase(groups int) *base {
	b := &base{part: make([]uint8, f.n)}
	holders := []bitset.Set{bitset.New(groups)} // by part, the groups that hold it
	sizes := []int{f.n}
	for ; b.groups < groups; b.groups++ {
		var inside [pc.MaxTemplates]int
		for _, v := range f.members[b.groups] {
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
			if moved[p] = p; inside[p] < size {
				moved[p], sizes[p] = len(sizes), size-inside[p]
				sizes, holders = append(sizes, inside[p]), append(holders, slices.Clone(holders[p]))
			}
			holders[moved[p]].Add(b.groups)
		}
		for _, v := range f.members[b.groups] {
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
			if shared[q] = uint8(holders[p].CountAnd(holders[q])); f.joins(int(shared[q])) {
				template.Or(parts[q])
			}
		}
		b.shared, b.templates, b.sizes = append(b.shared, shared), append(b.templates, template), append(b.sizes, template.Count())
	}
	return b
}
