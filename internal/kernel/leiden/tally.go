package leiden

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// tally sums the listed entries of rows by the label of their other end.
//
// On a dense graph a few labels soon hold most of the vertices. Each of those has
// a set, against which a long row is counted by words.
type tally struct {
	label   []int32
	weight  []float64 // by label
	touched []int32   // every label whose weight is not zero; some may repeat

	scope  []int32
	crowds []crowd
	loose  bitset.Set // the scope less the crowds; nil if no row is long

	count, row []int32
	scratch    bitset.Set
}

// crowd is a label with many vertices.
type crowd struct {
	label   int32
	members bitset.Set
}

// newTally returns a tally of g's rows. The labels are below g's order, or below 2.
func newTally(g *Level, label []int32) *tally {
	t := &tally{label: label, weight: make([]float64, max(g.n, 2)), count: make([]int32, max(g.n, 2))}
	for _, s := range g.sides {
		for u := 0; s.usual != nil && u < g.n && t.loose == nil; u++ {
			if s.usual.Long(u) {
				t.loose, t.scratch = bitset.New(g.n), bitset.New(g.n)
			}
		}
	}
	return t
}

// focus names the nodes whose labels matter: add may miss the others. scope, which
// is kept, holds all or none of each label's nodes, and size counts those.
func (t *tally) focus(scope, size []int32) {
	if t.loose == nil {
		return
	}
	for _, u := range t.scope {
		t.loose.Remove(int(u))
	}
	t.scope, t.crowds = scope, t.crowds[:0]
	for _, u := range scope {
		t.loose.Add(int(u))
	}
	for _, u := range scope {
		t.relabel(u, t.label[u], size[t.label[u]])
	}
}

// relabel gives u a label, which then has size nodes.
func (t *tally) relabel(u, label, size int32) {
	old := t.label[u]
	if t.label[u] = label; t.loose == nil {
		return
	}
	from, _ := t.setOf(old)
	to, crowded := t.setOf(label)
	from.Remove(int(u))
	to.Add(int(u))

	// A set pays once it has a member for every two of its words, and a few for the call.
	if !crowded && int(size) > len(t.loose)/2+16 {
		members := bitset.New(len(t.label))
		for _, v := range t.scope {
			if t.label[v] == label {
				members.Add(int(v))
			}
		}
		t.loose.AndNot(members)
		t.crowds = append(t.crowds, crowd{label, members})
	}
}

func (t *tally) setOf(label int32) (set bitset.Set, crowded bool) {
	for _, c := range t.crowds {
		if c.label == label {
			return c.members, true
		}
	}
	return t.loose, false
}

// add adds row u of s.
func (t *tally) add(s *side, u int32) {
	if s.base == nil {
		to, weight := s.row(u)
		for i, v := range to {
			t.credit(t.label[v], weight[i])
		}
		return
	}
	t.addUsual(s, int(u))
	to, weight := s.base.Row(int(u), &t.row)
	for i, v := range to {
		t.credit(t.label[v], weight[i]/s.scale)
	}
}

func (t *tally) addUsual(s *side, u int) {
	switch l, template := s.usual, s.usual.Template(u); {
	case l.Long(u):
		neighbors := l.NeighborBits(u, t.scratch)
		for _, c := range t.crowds {
			t.credit(c.label, s.unit*float64(neighbors.CountAnd(c.members)))
		}
		t.scratch.SetAnd(neighbors, t.loose)
		t.row = t.scratch.Append(t.row[:0])
		t.creditEach(t.row, s.unit)
	case template.Len == 0:
		t.creditEach(l.Row(u, &t.row), s.unit)
	default:
		for _, v := range l.Row(u, &t.row) {
			t.credit(t.label[v], s.unit*float64(1-2*template.Bits.Bit(int(v))))
		}
	}
}

// creditEach credits w for each vertex. Successive vertices often share a label.
// Each addition then waits for the last, which is far quicker in integers, and a
// branch on whether the label is new could not be predicted.
func (t *tally) creditEach(vertices []int32, w float64) {
	label, count, first := t.label, t.count, len(t.touched)
	touched, end := slices.Grow(t.touched, len(vertices))[:first+len(vertices)], first
	for _, v := range vertices {
		l := label[v]
		c := count[l]
		count[l], touched[end] = c+1, l
		end += int(uint32(c-1) >> 31)
	}
	t.touched = touched[:first]
	for _, l := range touched[first:end] {
		t.credit(l, w*float64(count[l]))
		count[l] = 0
	}
}

func (t *tally) credit(label int32, w float64) {
	if t.weight[label] == 0 {
		t.touched = append(t.touched, label)
	}
	t.weight[label] += w
}

func (t *tally) clear() {
	for _, label := range t.touched {
		t.weight[label] = 0
	}
	t.touched = t.touched[:0]
}
