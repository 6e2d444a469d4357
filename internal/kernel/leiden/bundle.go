package leiden

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/parallel"
)

// bundle is the rows of a merged level that would take too much memory: bitset rows take
// a bit for a pair, and merged ones twelve bytes. It reads a node as its members below.
// The weight within a node stays among those, and is not in the level's diagonal.
type bundle struct {
	below   rows
	blocks  Partition
	members [][]int32
}

// newBundle returns the rows of p's blocks, in O(n) memory.
func newBundle(below rows, p Partition) *bundle {
	if b, ok := below.(*bundle); ok {
		below, p = b.below, b.blocks.then(p)
	}
	return &bundle{below, p, p.Members()}
}

func (b *bundle) expand(nodes []int32) (members []int32) {
	for _, u := range nodes {
		members = append(members, b.members[u]...)
	}
	return members
}

func (b *bundle) merge(p Partition, room int64, run *parallel.Run) (rows, []float64) {
	return b.below.merge(b.blocks.then(p), room, run)
}

func (b *bundle) within(sets [][]int32, run *parallel.Run) []float64 {
	expanded := make([][]int32, len(sets))
	for i, nodes := range sets {
		expanded[i] = b.expand(nodes)
	}
	return b.below.within(expanded, run)
}

func (b *bundle) reader(t *tally) reader {
	inner := &tally{label: b.blocks.then(Partition{Block: t.label}).Block, sums: t.sums}
	return &bundleReader{b, t.label, b.below.reader(inner), t.sums}
}

type bundleReader struct {
	*bundle
	label []int32
	inner reader
	sums  *sums
}

func (r *bundleReader) focus(scope []int32, _ bool) { r.inner.focus(r.expand(scope), false) }

func (r *bundleReader) relabel(u, label int32) {
	if label != r.label[u] {
		r.label[u] = label
		r.mark(u, label)
	}
}

func (r *bundleReader) mark(u, label int32) {
	for _, v := range r.members[u] {
		r.inner.relabel(v, label)
	}
}

// add gives u's members a label of their own meanwhile, to set aside the arcs among them.
func (r *bundleReader) add(u int32) float64 {
	aside := int32(len(r.label))
	r.mark(u, aside)
	for _, v := range r.members[u] {
		r.inner.add(v)
	}
	r.mark(u, r.label[u])
	r.sums.weight[aside] = 0
	r.sums.touched = slices.DeleteFunc(r.sums.touched, func(label int32) bool { return label == aside })
	return 0
}

func (*bundleReader) complete(int32) {}
