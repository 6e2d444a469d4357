package interval

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// View holds the arcs of a list in both directions, with each vertex renumbered by
// its place in Order. It is safe for concurrent use.
type View struct {
	// Order holds the list's vertices, and Place is its inverse.
	Order, Place []int32

	leaves  int     // place p is node leaves+p, and node i has children 2i and 2i+1
	out, in *matrix // of the list and of its transpose; one if it is symmetric
}

// New returns a view of l whose rows are to be read the given number of times, in
// place of work that would otherwise take the given number of steps.
//
// It returns nil if the view would not take fewer steps, and finding that out costs
// a fraction of the other work. It also does if run is cancelled, or if the view
// would take over three times the memory of l and its transpose, beyond O(n).
func New(l *pc.List, run *parallel.Run, reads, otherwise float64) *View {
	n, words := float64(l.Order()), float64(bitset.Words(l.Order()))
	making := float64(len(sides(l))) * (arcSteps*float64(l.Size()) + n*(words+makeRowSteps))
	if 2*making+reads*n*rowSteps >= otherwise || l.Size() > maxGain*(int64(l.Order())+l.Stored()) {
		return nil
	}
	var unordered float64
	for u := range l.Order() {
		unordered += min(pieceSteps*float64(l.Degree(u)), wordSteps*words)
	}
	v := InOrder(l, run, Order(l, run, min(reads*unordered, otherwise)/orderShare))
	if v == nil || reads*float64(v.in.total+v.out.total)/2 >= otherwise {
		return nil
	}
	return v
}

// InOrder is [New] for a given order of the vertices, and whatever the steps.
func InOrder(l *pc.List, run *parallel.Run, order []int32) *View {
	v := &View{Order: order, Place: make([]int32, len(order)), leaves: 64 * max(1, bitset.Words(len(order)))}
	for p, u := range order {
		v.Place[u] = int32(p)
	}
	v.out = v.arrange(l, run)
	if v.in = v.out; v.out != nil && l.Transpose() != l {
		v.in = v.arrange(l.Transpose(), run)
	}
	if v.in == nil {
		return nil
	}
	return v
}

// Sort puts the list's vertices in the view's order.
func (v *View) Sort(vertices []int32) {
	slices.SortFunc(vertices, func(a, b int32) int { return int(v.Place[a] - v.Place[b]) })
}

// Near overwrites dst with those places of among that may have an arc from one of
// the given places. It goes by 64 rows at a time, and so lets a search of a deep graph
// pass over the parts that are far from its front.
func (v *View) Near(dst, among bitset.Set, places []int32) {
	clear(dst)
	for i, p := range places {
		if i == 0 || p>>6 != places[i-1]>>6 {
			for _, half := range v.out.near[p>>6] {
				dst[half.index/2] |= uint64(half.bits) << (half.index % 2 * 32)
			}
		}
	}
	dst.And(among)
}

// Size returns the pieces in the list's rows, and the words in those that stay bitsets.
func (v *View) Size() (pieces, words int64) {
	for _, r := range v.out.rows {
		pieces, words = pieces+int64(len(r.pieces)), words+int64(len(r.words))
	}
	return pieces, words
}
