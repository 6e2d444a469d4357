package interval

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Order returns the vertices of l so that those with similar rows stand together.
// It takes O(n+m̃) time, and about the given number of steps at most. A cancelled run
// gives some order soon.
//
// The vertices are first listed a neighbourhood at a time, and evenly spaced ones
// are pivots. Every vertex joins the cell of the pivot whose row is most like its
// own. The pivots are chained, each to the nearest of those that are left, and so
// are the vertices of each cell. If the steps are too few for that, the first list is
// the order.
func Order(l *pc.List, run *parallel.Run, steps float64) []int32 {
	n := l.Order()
	comparison := float64(compareSteps + len(sides(l))*bitset.Words(n)/compareWords)
	rivals := int(min(steps/(2*comparison*float64(n+1)), maxRivals))
	if rivals < minRivals || n < minRivals {
		return byNeighborhoods(l)
	}

	order, count := byNeighborhoods(l), min(rivals, n/minRivals, 1+4*n/rivals)
	pivots := make([]int32, count)
	for i := range pivots {
		pivots[i] = order[int64(2*i+1)*int64(n)/int64(2*count)]
	}
	var centres group
	centres.load(l, pivots).chain()
	apart := centres.differences()
	groups, cellOf := make([]group, min(run.Workers(), n)), make([]int, n)
	err := run.For((n+rowsPerJob-1)/rowsPerJob, func(w, job int) {
		cell := 0 // that of the vertex before is a good guess
		for p := job * rowsPerJob; p < min((job+1)*rowsPerJob, n); p++ {
			own := groups[w].load(l, order[p:p+1])
			cell = centres.nearest(own.rows[0], own.sizes[0], cell, apart)
			cellOf[p] = cell
		}
	})
	if err != nil {
		return order
	}

	members := make([][]int32, len(pivots))
	for p, i := range cellOf {
		members[i] = append(members[i], order[p])
	}
	var cells [][]int32
	for _, cell := range members {
		cells = slices.AppendSeq(cells, slices.Chunk(cell, 2*rivals))
	}
	if run.For(len(cells), func(w, i int) { groups[w].load(l, cells[i]).chain() }) != nil {
		return order
	}
	return slices.Concat(cells...)
}

// byNeighborhoods lists the vertices so that those in a short stretch lie close in
// l, even if their rows have little in common. In breadth-first order, each vertex
// that is still left takes its neighbours with it.
func byNeighborhoods(l *pc.List) (order []int32) {
	left := pc.NewUnvisited(l)
	var queue []int32
	for root := range l.Order() {
		if left.Remove(root) {
			queue = left.Drain(append(queue, int32(root)), len(queue))
		}
	}
	left.Fill()
	for _, u := range queue {
		if left.Remove(int(u)) {
			order = left.TakeNeighbors(int(u), append(order, u))
		}
	}
	return order
}

// sides returns l, and its transpose if that differs.
func sides(l *pc.List) []*pc.List { return slices.Compact([]*pc.List{l, l.Transpose()}) }

// group is some vertices beside their rows, each of which holds its vertex too. In a
// digraph, a vertex's column follows its row.
type group struct {
	vertices []int32
	rows     []bitset.Set
	sizes    []int
}

// load replaces the group by the given vertices, and returns it.
func (g *group) load(l *pc.List, vertices []int32) *group {
	g.vertices, g.sizes = vertices, g.sizes[:0]
	lists, words := sides(l), bitset.Words(l.Order())
	for i, u := range vertices {
		if i == len(g.rows) {
			g.rows = append(g.rows, make(bitset.Set, len(lists)*words))
		}
		for side, list := range lists {
			row := g.rows[i][side*words:][:words]
			list.NeighborSet(row, int(u))
			row.Add(int(u))
		}
		g.sizes = append(g.sizes, g.rows[i].Count())
	}
	return g
}

// differences returns the number of columns in which each two rows differ.
func (g *group) differences() [][]int {
	apart := make([][]int, len(g.vertices))
	for i := range apart {
		apart[i] = make([]int, len(apart))
		for j := range i {
			apart[i][j] = g.rows[i].CountXor(g.rows[j])
			apart[j][i] = apart[i][j]
		}
	}
	return apart
}

// share is a difference between two rows as a share of their sizes, without which
// every short row would be near to every other.
type share struct{ differ, sizes int }

func (a share) less(b share) bool {
	return int64(a.differ)*int64(b.sizes) < int64(b.differ)*int64(a.sizes)
}

// chain puts after each vertex the first nearest of those that are left.
//
// Differences obey the triangle inequality. So a short step leaves most rows too far
// away to be worth reading again.
func (g *group) chain() {
	floor := make([]int, len(g.vertices)) // by member, under its difference from the chain's end
	for i := 1; i < len(g.vertices); i++ {
		end, size := g.rows[i-1], g.sizes[i-1]
		best, least := i, share{1, 0}
		for j := i; j < len(g.vertices); j++ {
			sizes := size + g.sizes[j]
			floor[j] = max(floor[j], size-g.sizes[j], g.sizes[j]-size)
			if (share{floor[j], sizes}).less(least) {
				floor[j] = end.CountXor(g.rows[j])
				if d := (share{floor[j], sizes}); d.less(least) {
					best, least = j, d
				}
			}
		}
		g.vertices[i], g.vertices[best] = g.vertices[best], g.vertices[i]
		g.rows[i], g.rows[best] = g.rows[best], g.rows[i]
		g.sizes[i], g.sizes[best] = g.sizes[best], g.sizes[i]
		floor[best] = floor[i]
		for j := i + 1; j < len(floor); j++ {
			floor[j] -= least.differ
		}
	}
}

// nearest returns the first member whose row is nearest to row, which has the given size.
// By the triangle inequality, the nearer the guess, the fewer other rows need be read.
func (g *group) nearest(row bitset.Set, size, guess int, apart [][]int) (best int) {
	best, least := guess, share{row.CountXor(g.rows[guess]), size + g.sizes[guess]}
	for i, other := range g.sizes {
		floor := max(size-other, other-size, apart[best][i]-least.differ)
		if i == guess || least.less(share{floor, size + other}) {
			continue
		}
		d := share{row.CountXor(g.rows[i]), size + other}
		if d.less(least) || i < best && !least.less(d) {
			best, least = i, d
		}
	}
	return best
}
