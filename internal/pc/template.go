package pc

import (
	"fmt"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// MaxTemplates bounds both the templates of a list and the parts into which
// they cut the vertices. The parts are the classes of the transpose, so a list
// within the bound has a transpose within it.
//
// Bounds in m̃ count the templates as a constant. Those on the size of a contracted,
// edited or undirected list need its templates within this bound too: see compose.
const MaxTemplates = 256

// ErrTemplates reports a set of templates past MaxTemplates.
var ErrTemplates = fmt.Errorf("more than %d kinds of rows or columns", MaxTemplates)

// Template is a set of vertices that rows are stored against.
type Template struct {
	Bits bitset.Set
	Len  int

	occupied []int32 // the words of Bits that are not zero
}

func newTemplate(members bitset.Set) Template {
	t := Template{Bits: members, Len: members.Count()}
	for w, word := range members {
		if word != 0 {
			t.occupied = append(t.occupied, int32(w))
		}
	}
	return t
}

// Parts cuts the vertices 0..n-1 into the fewest parts such that each template
// is a union of parts. It returns the part of every vertex and the lowest
// vertex of every part, in O(n) time a template.
func Parts(n int, templates []bitset.Set) (part []uint8, lowest []int, err error) {
	p := newPartition(n)
	if len(templates) > MaxTemplates || slices.ContainsFunc(templates, func(t bitset.Set) bool { return !p.refine(t) }) {
		return nil, nil, ErrTemplates
	}
	return p.part, p.lowest, nil
}

type partition struct {
	part, spare []uint8
	lowest      []int
}

func newPartition(n int) partition {
	return partition{part: make([]uint8, n), lowest: make([]int, min(n, 1))}
}

// refine cuts each part by t and returns true, unless that makes too many.
func (p *partition) refine(t bitset.Set) bool {
	if count := t.Count(); count == 0 || count == len(p.part) {
		return true
	}
	var refined [2 * MaxTemplates]int // 1 + the new part of (old part, bit)
	var lowest []int
	p.spare = slices.Grow(p.spare[:0], len(p.part))[:len(p.part)]
	for v, old := range p.part {
		key := 2*int(old) + t.Bit(v)
		if refined[key] == 0 {
			if len(lowest) == MaxTemplates {
				return false
			}
			lowest = append(lowest, v)
			refined[key] = len(lowest)
		}
		p.spare[v] = uint8(refined[key] - 1)
	}
	p.part, p.spare, p.lowest = p.spare, p.part, lowest
	return true
}

// TemplateSets returns the members of each template.
func (l *List) TemplateSets() []bitset.Set {
	sets := make([]bitset.Set, len(l.templates))
	for i, t := range l.templates {
		sets[i] = t.Bits
	}
	return sets
}

// Parts returns [Parts] of l's templates.
func (l *List) Parts() (part []uint8, lowest []int) {
	part, lowest, _ = Parts(l.n, l.TemplateSets()) // a List is within the bound
	return part, lowest
}

// Retemplate returns the graph that l's stored rows describe when row u has the
// template templates[class[u]]. It shares l's rows and keeps its arguments.
// It takes O(n+m̃) time.
func (l *List) Retemplate(templates []bitset.Set, class []uint8) (*List, error) {
	if _, _, err := Parts(l.n, templates); err != nil {
		return nil, err
	}
	return newList(l.rows, templates, class), nil
}

// newList merges equal templates, drops unused ones, and counts the arcs. It
// renumbers class in place.
func newList(r rows, templates []bitset.Set, class []uint8) *List {
	l := &List{rows: r, class: class}
	var merged [MaxTemplates]int // 1 + the new class
	uniform := true
	for u, c := range class {
		if merged[c] == 0 {
			i := slices.IndexFunc(l.templates, func(t Template) bool { return slices.Equal(t.Bits, templates[c]) })
			if i < 0 {
				i = len(l.templates)
				l.templates = append(l.templates, newTemplate(templates[c]))
				uniform = uniform && (l.templates[i].Len == 0 || l.templates[i].Len == l.n)
			}
			merged[c] = i + 1
		}
		class[u] = uint8(merged[c] - 1)
	}
	if !uniform {
		l.degree = make([]int32, l.n)
		all := NewSubset(l, bitset.Full(l.n))
		for u := range l.degree {
			l.degree[u] = int32(all.Count(u))
		}
	}
	for u := range l.n {
		l.size += int64(l.Degree(u))
	}
	return l
}
