package distance

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// maxLevels is the depth at which a sweep gives up. A level costs O(n+m̃), so
// this keeps a sweep within the bound of its 64 separate searches.
const maxLevels = 2 * lanes

// pushedArcs is the most arcs for each vertex of the list that a front sends itself.
const pushedArcs = 24

// entrySweep is a breadth-first search from 64 sources at once, over the stored
// entries. Each vertex has a word in which a bit, or lane, stands for a source. On a
// sparse graph under a Seidel switch, which has no view, it is over three times faster
// than a search from each.
type entrySweep struct {
	list *pc.List

	seen, front, next []uint64   // by vertex, the lanes that have reached it
	inFront           bitset.Set // the vertices whose front is not zero
	levels            levels

	// By class of the transpose, the front within the template.
	inTemplate []templateFront
	scratch    []int32
	row        bitset.Set
}

type templateFront struct {
	tally
	// plenty[k] holds the lanes with at least 2^k such vertices.
	plenty [33]uint64
}

func newEntrySweep(l *pc.List) *entrySweep {
	n := l.Order()
	words := make([]uint64, 3*n)
	return &entrySweep{list: l, seen: words[:n], front: words[n : 2*n], next: words[2*n:], inFront: bitset.New(n), row: bitset.New(n)}
}

// from finds the levels of up to 64 distinct sources, and calls visit when each is the
// front. It reports false if they are too deep, or the run is cancelled.
func (s *entrySweep) from(sources []int32, run *parallel.Run, visit func(level int)) bool {
	clear(s.seen)
	clear(s.next)
	for lane, v := range sources {
		s.next[v] = 1 << lane
	}
	s.levels = s.levels[:0]
	var reached [lanes]int
	for {
		level, arcs := s.advance()
		visit(len(s.levels))
		s.levels = append(s.levels, level)
		var going uint64
		for lane, count := range level {
			if reached[lane] += int(count); count > 0 && reached[lane] < len(s.seen) {
				going |= 1 << lane
			}
		}
		if going == 0 || len(s.levels) == maxLevels || run.Err() != nil {
			return going == 0
		}
		// Pulling can stop early in a row, which pays once the front has many
		// more arcs than there are rows. Pushing until then halves a sample's time
		// on the retail baskets.
		if s.list.Plain() && arcs <= pushedArcs*len(s.seen) {
			s.push()
		} else {
			s.pull(going)
		}
	}
}

// advance makes what is new in next the front, and clears next. It returns the
// size of the front in each lane, and the number of entries in its rows.
func (s *entrySweep) advance() (level [lanes]int32, entries int) {
	s.front, s.next = s.next, s.front
	clear(s.next)
	for w := range s.inFront {
		front := s.front[w<<6 : min(w<<6+64, len(s.front))]
		seen := s.seen[w<<6:][:len(front)]
		var occupied uint64
		for i, word := range front {
			word &^= seen[i]
			front[i], seen[i] = word, seen[i]|word
			occupied |= (word | -word) >> 63 << (uint(i) & 63)
		}
		s.inFront[w] = occupied
	}
	var t tally
	for v := range s.inFront.All() {
		t.add(s.front[v])
		entries += s.list.RowLen(v)
	}
	t.settle()
	return t.counts, entries
}

// push sends the front along its plain rows.
func (s *entrySweep) push() {
	next := s.next
	for u := range s.inFront.All() {
		word := s.front[u]
		for _, v := range s.list.Row(u, &s.scratch) {
			next[v] |= word
		}
	}
}

// pull has each vertex look among its in-neighbours for the lanes it lacks.
func (s *entrySweep) pull(going uint64) {
	in := s.list.Transpose()
	s.tallyTemplates(in)
	for v, seen := range s.seen {
		need := going &^ seen
		if need == 0 {
			continue
		}
		// A lane with more front in the template than the row has entries must
		// have some that is not listed. v itself is in no lane that it needs.
		t := &s.inTemplate[in.Class(v)]
		found := need & t.plenty[bits.Len(uint(in.RowLen(v)))]
		switch {
		case found == need:
		case in.Long(v):
			found |= s.pullWords(need&^found, in.NeighborBits(v, s.row))
		case need&t.plenty[0] == 0 && in.Template(v).Len == 0:
			for _, u := range in.Row(v, &s.scratch) {
				found |= s.front[u]
			}
		default:
			found |= s.pullEntries(need&^found, in.Template(v).Bits, t, in.Row(v, &s.scratch))
		}
		s.next[v] = found
	}
}

func (s *entrySweep) tallyTemplates(in *pc.List) {
	if s.inTemplate == nil {
		s.inTemplate = make([]templateFront, len(in.Templates()))
	}
	for c, template := range in.Templates() {
		t := &s.inTemplate[c]
		*t = templateFront{}
		switch template.Len {
		case 0:
			continue
		case in.Order():
			t.counts = s.levels[len(s.levels)-1]
		default:
			for w, word := range s.inFront {
				for word &= template.Bits[w]; word != 0; word &= word - 1 {
					t.add(s.front[w<<6|bits.TrailingZeros64(word)])
				}
			}
			t.settle()
		}
		for k := 0; k == 0 || t.plenty[k-1] != 0; k++ {
			t.plenty[k] = t.atLeast(1 << k)
		}
	}
}

func (s *entrySweep) pullWords(need uint64, row bitset.Set) (found uint64) {
	for w, word := range s.inFront {
		front := s.front[w<<6:]
		for word &= row[w]; word != 0; word &= word - 1 {
			found |= front[bits.TrailingZeros64(word)]
		}
		if need&^found == 0 {
			break
		}
	}
	return found
}

func (s *entrySweep) pullEntries(need uint64, template bitset.Set, t *templateFront, entries []int32) (found uint64) {
	var listed [2]uint64 // the front among the entries outside and inside the template
	for _, u := range entries {
		listed[template.Bit(int(u))&1] |= s.front[u]
	}
	found = listed[0] | t.plenty[0]&^listed[1]

	// In the remaining lanes some of the template's front is listed, and a count
	// says whether all is. A vertex is in a lane's front once, so over a sweep
	// this costs O(1) for each entry and lane.
	doubt := need & listed[1] &^ found
	if doubt == 0 {
		return found
	}
	var counts [lanes]int32
	for _, u := range entries {
		for word := s.front[u] & doubt & -uint64(template.Bit(int(u))); word != 0; word &= word - 1 {
			counts[bits.TrailingZeros64(word)]++
		}
	}
	for ; doubt != 0; doubt &= doubt - 1 {
		if lane := bits.TrailingZeros64(doubt); counts[lane] < t.counts[lane] {
			found |= 1 << lane
		}
	}
	return found
}
