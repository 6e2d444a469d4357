package interval

import (
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// A vertex is compared with between minRivals and maxRivals others in each stage
// of an order. Fewer would gain nothing, and more next to nothing.
const (
	minRivals = 16
	maxRivals = 256
)

// Order returns the vertices of l so that those with similar rows stand together.
// It takes about the given number of steps at most, and if those are too few
// leaves the vertices as they are. So it does if run is cancelled.
//
// Some evenly spaced vertices are pivots, and every vertex joins the cell of the
// pivot whose row is nearest to its own in Hamming distance. The pivots are chained,
// each to the nearest of those that are left, and so are the vertices of each cell.
func Order(l *pc.List, run *parallel.Run, steps float64) []int32 {
	n, order := l.Order(), Ascending(l.Order())
	comparison := float64(20 + len(sides(l))*bitset.Words(n)/4)
	rivals := int(min(steps/(2*comparison*float64(n+1)), maxRivals))
	if rivals < minRivals || n < minRivals {
		return order
	}

	pivots := make([]int32, min(rivals, n/minRivals, 1+4*n/rivals))
	for i := range pivots {
		pivots[i] = int32(i * (n / len(pivots)))
	}
	var centres group
	centres.load(l, pivots).chain()
	groups, cellOf := make([]group, min(run.Workers(), n)), make([]int, n)
	err := run.For((n+rowsPerJob-1)/rowsPerJob, func(w, job int) {
		for u := job * rowsPerJob; u < min((job+1)*rowsPerJob, n); u++ {
			cellOf[u] = nearest(groups[w].load(l, order[u:u+1]).rows[0], centres.rows)
		}
	})
	if err != nil {
		return order
	}

	members := make([][]int32, len(pivots))
	for u, i := range cellOf {
		members[i] = append(members[i], int32(u))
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

// Ascending returns 0, 1, ..., n-1.
func Ascending(n int) []int32 {
	order := make([]int32, n)
	for u := range order {
		order[u] = int32(u)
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
}

// load replaces the group by the given vertices, and returns it.
func (g *group) load(l *pc.List, vertices []int32) *group {
	g.vertices = vertices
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
	}
	return g
}

// chain puts after each vertex the nearest of those that are left.
func (g *group) chain() {
	for i := 1; i < len(g.vertices); i++ {
		j := i + nearest(g.rows[i-1], g.rows[i:len(g.vertices)])
		g.vertices[i], g.vertices[j] = g.vertices[j], g.vertices[i]
		g.rows[i], g.rows[j] = g.rows[j], g.rows[i]
	}
}

// nearest returns the place of the first rival that differs least from row.
func nearest(row bitset.Set, rivals []bitset.Set) (best int) {
	least := math.MaxInt
	for i, rival := range rivals {
		if distance := row.CountXor(rival); distance < least {
			best, least = i, distance
		}
	}
	return best
}
