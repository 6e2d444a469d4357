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

	members [][]int32    // by group, from the largest; distinct and ascending
	sets    []bitset.Set // of the first groups, which are cheaper to read as words
	groups  [][]int32    // by vertex, ascending
}

func newFamily(n int, groups [][]int32, least, most int) *family {
	f := &family{n: n, least: max(least, 1), most: max(most, 0)}
	groups = slices.DeleteFunc(slices.Clone(groups), func(g []int32) bool { return len(g) < 2 })
	slices.SortFunc(groups, func(a, b []int32) int { return cmp.Compare(len(b), len(a)) })
	f.groups = invert(groups, n)
	f.members = invert(f.groups, len(groups))
	for _, g := range groups {
		if len(g) < bitset.Words(n)/4 {
			break
		}
		set := bitset.New(n)
		for _, v := range g {
			set.Add(int(v))
		}
		f.sets = append(f.sets, set)
	}
	return f
}

// invert returns, for each of 0..n-1, the lists that hold it, in ascending order.
func invert(lists [][]int32, n int) [][]int32 {
	sizes, total := make([]int, n), 0
	for _, list := range lists {
		total += len(list)
		for _, v := range list {
			sizes[v]++
		}
	}
	holders, room := make([][]int32, n), make([]int32, total)
	for v, size := range sizes {
		holders[v], room = room[:0:size], room[size:]
	}
	for i, list := range lists {
		for _, v := range list {
			if h := holders[v]; len(h) == 0 || h[len(h)-1] != int32(i) {
				holders[v] = append(h, int32(i))
			}
		}
	}
	return holders
}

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
