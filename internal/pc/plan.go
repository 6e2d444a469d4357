package pc

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Footprint is the size of a list, which need not have been made.
type Footprint struct {
	Stored, Bytes int64

	sorted int64 // entries in sorted rows
}

// measure adds up a list from the class and the number of entries of each row.
func measure(n int, templates []bitset.Set, row func(u int) (class uint8, entries int)) (f Footprint) {
	var used [MaxTemplates]bool
	var distinct []bitset.Set
	dense, uniform := 0, true
	for u := range n {
		c, entries := row(u)
		if !used[c] {
			used[c] = true
			distinct = including(distinct, templates[c])
			uniform = uniform && templates[c].Count()%n == 0
		}
		if f.Stored += int64(entries); entries > SortedLimit(n) {
			dense++
		} else {
			f.sorted += int64(entries)
		}
	}
	f.Bytes = listBytes(n, f.sorted, dense, len(distinct), uniform)
	return f
}

// listBytes returns the memory of a list with room for so many sorted entries.
func listBytes(n int, sorted int64, dense, templates int, uniform bool) int64 {
	const denseHeader = 32
	perVertex, set := int64(9+4*min(dense, 1)), 8*int64(bitset.Words(n))
	if !uniform {
		perVertex += 4
	}
	return 8 + perVertex*int64(n) + 4*sorted + int64(dense)*(denseHeader+set) + int64(templates)*set
}

// including returns templates with t among them.
func including(templates []bitset.Set, t bitset.Set) []bitset.Set {
	if slices.ContainsFunc(templates, func(s bitset.Set) bool { return slices.Equal(s, t) }) {
		return templates
	}
	return append(templates, t)
}

// Plan is a recoding that has been measured but not yet made, so that one too
// large to hold costs nothing.
type Plan struct {
	Footprint

	from      *List
	templates []bitset.Set
	class     []uint8
}

// Plan measures l.Recode(templates, class) in O(n+m̃) time, whatever the size of
// the result. It keeps its arguments.
func (l *List) Plan(templates []bitset.Set, class []uint8) *Plan {
	targets := l.subsets(templates)
	f := measure(l.n, templates, func(u int) (uint8, int) { return class[u], targets[class[u]].Distance(u) })
	return &Plan{f, l, templates, class}
}

// List makes the recoded list, in time linear in n and the m̃ of both lists.
func (p *Plan) List() (*List, error) {
	w, err := NewWriter(p.from.n, p.templates)
	if err != nil {
		return nil, err
	}
	w.rows.entries = make([]int32, 0, p.sorted)
	return p.from.recodeInto(w, func(u int) int { return int(p.class[u]) }), nil
}
