package pc

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// fewTemplates is the number of templates from which refitted offers no full
// one. Added vertices turn each full template into a partial one, so without a
// limit they would pile up.
const fewTemplates = 4

// refitted returns l's graph in no more entries than l or the minimum
// out-switched form has, in O(n+m̃) time. Each template first moves towards its
// rows, and then each row moves to the nearest template.
func (l *List) refitted() *List {
	templates := including(l.votedTemplates(), bitset.New(l.n))
	if len(templates) < fewTemplates {
		templates = including(templates, bitset.Full(l.n))
	}
	if _, _, err := Parts(l.n, templates); err != nil {
		templates = l.TemplateSets()
	}
	class, stored := l.nearestTemplates(templates)
	// Kernels are quickest on the out-switched form, which is worth a few entries.
	if l.OutStored() <= min(l.stored, stored+stored/16) {
		return l.MinOut()
	}
	if stored == l.stored {
		return l
	}
	return l.recodeInto(newWriter(l.n, templates), func(u int) int { return int(class[u]) })
}

// votedTemplates returns l's templates, each flipped at the vertices that most
// of its rows list. Empty and full ones stay as they are. Bitset rows count
// against every flip, which keeps the work within the words that l holds.
func (l *List) votedTemplates() []bitset.Set {
	templates, votes := l.TemplateSets(), make([]int32, l.n)
	for c, t := range l.templates {
		if t.Len == 0 || t.Len == l.n {
			continue
		}
		clear(votes)
		voters := int32(0)
		for u := range l.n {
			if l.Class(u) == c {
				voters++
				for _, v := range l.sorted(u) {
					votes[v]++
				}
			}
		}
		templates[c] = slices.Clone(t.Bits)
		for v, count := range votes {
			if count > voters/2 {
				templates[c].Flip(v)
			}
		}
	}
	return templates
}

// nearestTemplates returns for each row the template that leaves it the fewest
// entries, and the sum of those entries. A tie keeps the row's class.
func (l *List) nearestTemplates(templates []bitset.Set) (class []uint8, stored int64) {
	targets := l.subsets(templates)
	class = slices.Clone(l.class)
	for u, own := range l.class {
		fewest := targets[own].Distance(u)
		for c, t := range targets {
			// Stored entries can cancel no more than their number.
			if apart := l.templates[own].Len + t.len - 2*t.shared[own]; c == int(own) || apart-1-l.RowLen(u) >= fewest {
				continue
			}
			if entries := t.Distance(u); entries < fewest {
				class[u], fewest = uint8(c), entries
			}
		}
		stored += int64(fewest)
	}
	return class, stored
}
