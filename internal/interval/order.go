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
	centres.tabulate()
	groups, cellOf := make([]group, min(run.Workers(), n)), make([]int, n)
	err := run.For((n+rowsPerJob-1)/rowsPerJob, func(w, job int) {
		cell := 0 // that of the vertex before is a good guess
		for p := job * rowsPerJob; p < min((job+1)*rowsPerJob, n); p++ {
			own := groups[w].load(l, order[p:p+1])
			cell = centres.nearest(own.rows[0], own.sizes[0], 0, cell)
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
	apart    [][]int32 // if tabulated, the columns in which two rows differ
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

// tabulate compares every two members, once they are in their last order.
func (g *group) tabulate() {
	g.apart = make([][]int32, len(g.rows))
	for i, row := range g.rows {
		g.apart[i] = make([]int32, len(g.rows))
		for j := range i {
			g.apart[i][j] = int32(row.CountXor(g.rows[j]))
			g.apart[j][i] = g.apart[i][j]
		}
	}
}

// chain puts after each vertex the nearest of those that are left.
func (g *group) chain() {
	for i := 1; i < len(g.vertices); i++ {
		j := g.nearest(g.rows[i-1], g.sizes[i-1], i, i)
		g.vertices[i], g.vertices[j] = g.vertices[j], g.vertices[i]
		g.rows[i], g.rows[j] = g.rows[j], g.rows[i]
		g.sizes[i], g.sizes[j] = g.sizes[j], g.sizes[i]
	}
}

// nearest returns the first member, from the given one on, whose row differs least
// from row, which has the given size. A difference counts as a share of the two
// rows' sizes, or every short row would be near to every other.
//
// Two rows differ at least as their sizes do, and as their differences from the best
// member so far. So the nearer the given guess, the fewer of the others need be read.
func (g *group) nearest(row bitset.Set, size, from, guess int) (best int) {
	best, differ := guess, row.CountXor(g.rows[guess])
	least := float64(differ) / float64(size+g.sizes[guess])
	for i := from; i < len(g.vertices); i++ {
		sure, both := max(size-g.sizes[i], g.sizes[i]-size), float64(size+g.sizes[i])
		if g.apart != nil {
			sure = max(sure, int(g.apart[best][i])-differ)
		}
		if i == guess || float64(sure) > least*both {
			continue
		}
		count := row.CountXor(g.rows[i])
		if share := float64(count) / both; share < least || share == least && i < best {
			best, differ, least = i, count, share
		}
	}
	return best
}
