package leiden

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// listReader is the reader of a list.
//
// On a dense graph a few labels soon hold most of the vertices. Each of those has
// a set, against which a long row is counted by words.
type listReader struct {
	*tally
	matrices []*matrix
	labels   int32 // every node's is lower

	// These are nil if no row is long.
	scope  []int32
	size   []int32 // by label
	crowds []crowd
	loose  bitset.Set // the scope less the crowds

	count, row []int32
	scratch    bitset.Set
	lanes      [][4]float64 // by label
}

// crowd is a label with many vertices.
type crowd struct {
	label   int32
	members bitset.Set
}

func newListReader(l *list, t *tally) *listReader {
	r := &listReader{tally: t, matrices: l.matrices, labels: 2}
	for _, label := range t.label {
		r.labels = max(r.labels, label+1)
	}
	for _, m := range l.matrices {
		if m.usual == nil {
			break
		}
		r.count = make([]int32, len(t.weight))
		for u := 0; u < l.n && r.loose == nil; u++ {
			if m.usual.Long(u) {
				r.loose, r.scratch, r.size = bitset.New(l.n), bitset.New(l.n), make([]int32, len(t.weight))
			}
		}
	}
	return r
}

func (r *listReader) focus(scope []int32, _ bool) {
	if r.loose == nil {
		return
	}
	for _, u := range r.scope {
		r.loose.Remove(int(u))
		r.size[r.label[u]] = 0
	}
	r.scope, r.crowds = scope, r.crowds[:0]
	for _, u := range scope {
		r.loose.Add(int(u))
		r.size[r.label[u]]++
	}
	for _, u := range scope {
		r.relabel(u, r.label[u])
	}
}

func (r *listReader) relabel(u, label int32) {
	old := r.label[u]
	r.label[u], r.labels = label, max(r.labels, label+1)
	if r.loose == nil {
		return
	}
	from, _ := r.setOf(old)
	to, crowded := r.setOf(label)
	from.Remove(int(u))
	to.Add(int(u))
	r.size[old]--
	r.size[label]++

	// A set pays once it has a member for every two of its words, and a few for the call.
	if !crowded && int(r.size[label]) > len(r.loose)/2+16 {
		members := bitset.New(len(r.label))
		for _, v := range r.scope {
			if r.label[v] == label {
				members.Add(int(v))
			}
		}
		r.loose.AndNot(members)
		r.crowds = append(r.crowds, crowd{label, members})
	}
}

func (r *listReader) setOf(label int32) (set bitset.Set, crowded bool) {
	for _, c := range r.crowds {
		if c.label == label {
			return c.members, true
		}
	}
	return r.loose, false
}

func (r *listReader) add(u int32) float64 {
	for _, m := range r.matrices {
		r.addRow(m, u)
	}
	return 0
}

func (*listReader) complete(int32) {}

func (r *listReader) addRow(m *matrix, u int32) {
	if !r.spend(m.entries(u)) {
		return
	}
	if m.usual != nil {
		r.addUsual(m, int(u))
	}
	to, weight := m.row(u, &r.row)
	if len(to) < 2*int(r.labels) {
		r.creditRow(to, weight, m.factor)
		return
	}
	if len(r.lanes) < int(r.labels) {
		r.lanes = make([][4]float64, 2*r.labels)
	}
	sumInLanes(r.lanes, r.label, to, weight)
	for label, sums := range r.lanes[:r.labels] {
		if w := sums[0] + sums[1] + sums[2] + sums[3]; w != 0 {
			r.credit(int32(label), w*m.factor)
		}
	}
	clear(r.lanes[:r.labels])
}

// sumInLanes is for a row with far more entries than there are labels. Each label has four
// sums, so that an addition need not wait for the last. That halves the communities of a
// graph of distances.
func sumInLanes(lanes [][4]float64, label, to []int32, weight []float64) {
	weight = weight[:len(to)]
	i := 0
	for ; i+4 <= len(to); i += 4 {
		v, w := (*[4]int32)(to[i:]), (*[4]float64)(weight[i:])
		lanes[label[v[0]]][0] += w[0]
		lanes[label[v[1]]][1] += w[1]
		lanes[label[v[2]]][2] += w[2]
		lanes[label[v[3]]][3] += w[3]
	}
	for ; i < len(to); i++ {
		lanes[label[to[i]]][0] += weight[i]
	}
}

func (r *listReader) addUsual(m *matrix, u int) {
	switch l, template := m.usual, m.usual.Template(u); {
	case l.Long(u):
		neighbors := l.NeighborBits(u, r.scratch)
		for _, c := range r.crowds {
			r.credit(c.label, m.unit*float64(neighbors.CountAnd(c.members)))
		}
		r.scratch.SetAnd(neighbors, r.loose)
		r.row = r.scratch.Append(r.row[:0])
		r.creditEach(r.row, m.unit)
	case template.Len == 0:
		r.creditEach(l.Row(u, &r.row), m.unit)
	default:
		for _, v := range l.Row(u, &r.row) {
			r.credit(r.label[v], m.unit*float64(1-2*template.Bits.Bit(int(v))))
		}
	}
}

// creditEach credits w for each vertex. Successive vertices often share a label.
// Each addition then waits for the last, which is far quicker in integers, and a
// branch on whether the label is new could not be predicted.
func (r *listReader) creditEach(vertices []int32, w float64) {
	label, count, first := r.label, r.count, len(r.touched)
	touched, end := slices.Grow(r.touched, len(vertices))[:first+len(vertices)], first
	for _, v := range vertices {
		l := label[v]
		c := count[l]
		count[l], touched[end] = c+1, l
		end += int(uint32(c-1) >> 31)
	}
	r.touched = touched[:first]
	for _, l := range touched[first:end] {
		r.credit(l, w*float64(count[l]))
		count[l] = 0
	}
}
