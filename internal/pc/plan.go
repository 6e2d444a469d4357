package pc

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// Plan is a recoding that has been measured but not yet made, so that one too
// large to hold costs nothing.
type Plan struct {
	Stored, Bytes int64 // of the recoded list

	from      *List
	templates []bitset.Set
	class     []uint8
	sorted    int64 // entries in sorted rows
}

// Plan measures l.Recode(templates, class) in O(n+m̃) time, whatever the size of
// the result. It keeps its arguments.
func (l *List) Plan(templates []bitset.Set, class []uint8) *Plan {
	p := &Plan{from: l, templates: templates, class: class}
	targets := make([]*Subset, len(templates))
	var distinct []bitset.Set
	var dense int64
	for u, c := range class {
		if targets[c] == nil {
			targets[c] = NewSubset(l, templates[c])
			if !slices.ContainsFunc(distinct, func(t bitset.Set) bool { return slices.Equal(t, templates[c]) }) {
				distinct = append(distinct, templates[c])
			}
		}
		entries := targets[c].Distance(u)
		p.Stored += int64(entries)
		if entries > SortedLimit(l.n) {
			dense++
		} else {
			p.sorted += int64(entries)
		}
	}

	// The terms of List.Bytes.
	const denseHeader = 32
	n, set := int64(l.n), 8*int64(bitset.Words(l.n))
	p.Bytes = 8*(n+1) + n + 4*p.sorted + dense*(denseHeader+set) + int64(len(distinct))*set
	if dense > 0 {
		p.Bytes += 4 * n
	}
	if slices.ContainsFunc(distinct, func(t bitset.Set) bool { return t.Count()%l.n != 0 }) {
		p.Bytes += 4 * n
	}
	return p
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
