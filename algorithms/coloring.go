package algorithms

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/graph"
	gonumcoloring "gonum.org/v1/gonum/graph/coloring"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/coloring"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// ErrInvalidPartialColoring reports a partial colouring that names a node which
// the graph lacks, or gives two neighbours one colour. It is gonum's own value.
var ErrInvalidPartialColoring = gonumcoloring.ErrInvalidPartialColoring

// GreedyColoring gives each node of g in turn the least colour, from 0, that none
// of its neighbours has. It takes the nodes of order first, and then any others
// by ascending ID. It is an error if order has a node that g lacks. With the
// order from [DegeneracyOrdering], it needs at most one colour more than the
// degeneracy.
//
// The other arguments and results are those of gonum's colouring functions. The
// nodes in partial, which may be nil and is not changed, keep their colours; if
// they cannot, the error is [ErrInvalidPartialColoring]. colors maps every node
// ID to its colour, and k is the number of colours, or -1 on an error. As in
// gonum, a graph without nodes gives 0, nil, nil whatever partial holds, and if
// partial has negative colours but no positive one, k leaves them out and is at
// least 1.
//
// It takes O(n+m̃) time and O(n) memory.
func GreedyColoring(g graph.Undirected, partial map[int64]int, order []graph.Node) (k int, colors map[int64]int, err error) {
	l, x := indexedUndirected(g)
	vertices := make([]int32, len(order))
	for i, node := range order {
		v, ok := x.Vertex(node.ID())
		if !ok {
			return -1, nil, fmt.Errorf("algorithms: colouring order has node %d, which the graph lacks", node.ID())
		}
		vertices[i] = int32(v)
	}
	return colorInOrder(l, x, partial, func(all []int32) []int32 { return append(vertices, all...) })
}

// Randomized is [GreedyColoring] in a random order, drawn from src or, if that
// is nil, from the global source. It gives the result of
// [gonum.org/v1/gonum/graph/coloring.Randomized] on a graph that lists its nodes
// by ascending ID, so equal sources give equal colourings on any type of graph.
//
// It takes O(n+m̃) time and O(n) memory.
func Randomized(g graph.Undirected, partial map[int64]int, src rand.Source) (k int, colors map[int64]int, err error) {
	shuffle := rand.Shuffle
	if src != nil {
		shuffle = rand.New(src).Shuffle
	}
	l, x := indexedUndirected(g)
	return colorInOrder(l, x, partial, func(all []int32) []int32 {
		shuffle(len(all), func(i, j int) { all[i], all[j] = all[j], all[i] })
		return all
	})
}

// WelshPowell is [GreedyColoring] in order of descending degree. It gives the
// result of [gonum.org/v1/gonum/graph/coloring.WelshPowell] on a graph that lists
// its nodes by ascending ID.
//
// It takes O(n log n + m̃) time and O(n) memory.
func WelshPowell(g graph.Undirected, partial map[int64]int) (k int, colors map[int64]int, err error) {
	l, x := indexedUndirected(g)
	return colorInOrder(l, x, partial, func(all []int32) []int32 {
		// A counting sort would break ties otherwise than gonum's unstable one.
		slices.SortFunc(all, func(u, v int32) int { return cmp.Compare(l.Degree(int(v)), l.Degree(int(u))) })
		return all
	})
}

// Dsatur is [GreedyColoring] in Brélaz's order: first a node of greatest degree,
// and then always the node whose neighbours have the most distinct colours. Ties
// go to the greater degree, and then to the lower ID. It gives the result of
// [gonum.org/v1/gonum/graph/coloring.Dsatur] on a graph that lists its nodes by
// ascending ID.
//
// It takes O((n+m̃) log n) time and O(n+m̃) memory.
func Dsatur(g graph.Undirected, partial map[int64]int) (k int, colors map[int64]int, err error) {
	l, x := indexedUndirected(g)
	return extendColoring(l, x, partial, (*coloring.Coloring).Dsatur)
}

// RecursiveLargestFirst colours g by Leighton's method, which fills one colour after
// another, each with the nodes that leave the fewest edges among the rest. It gives
// the result of [gonum.org/v1/gonum/graph/coloring.RecursiveLargestFirst] on a graph
// that lists its nodes by ascending ID.
//
// It takes O(n) memory and O(k(n+m̃) log n) time at worst. A colour reads only the
// rows of one node and its non-neighbours, so that the time is O((n+m̃) log n) if
// each node has O(1) of those.
func RecursiveLargestFirst(g graph.Undirected) (k int, colors map[int64]int) {
	l, x := indexedUndirected(g)
	if l.Order() == 0 {
		return 0, nil
	}
	classes, colors := coloring.LargestFirst(l), make(map[int64]int, l.Order())
	for color, class := range classes {
		for _, v := range class {
			colors[x.ID(int(v))] = color
		}
	}
	return len(classes), colors
}

// colorInOrder colours greedily in the order that arrange makes of 0..n-1.
func colorInOrder(l *pc.List, x *numbering.Index, partial map[int64]int, arrange func(all []int32) []int32) (int, map[int64]int, error) {
	return extendColoring(l, x, partial, func(c *coloring.Coloring) {
		for _, u := range arrange(bitset.Full(l.Order()).Append(make([]int32, 0, l.Order()))) {
			c.Greedy(int(u))
		}
	})
}

// extendColoring checks partial, and has finish colour the other vertices.
func extendColoring(l *pc.List, x *numbering.Index, partial map[int64]int, finish func(*coloring.Coloring)) (int, map[int64]int, error) {
	n := l.Order()
	if n == 0 {
		return 0, nil, nil
	}
	// A greedy choice is always in 0..n-1. The caller's other colours stand in as
	// n, n+1, and so on.
	var foreign []int
	standIn, positive := map[int]int{}, false
	for _, color := range partial {
		if _, known := standIn[color]; !known && (color < 0 || color >= n) {
			standIn[color], foreign = n+len(foreign), append(foreign, color)
		}
		positive = positive || color > 0
	}
	c := coloring.New(l, n+len(foreign))
	for id, color := range partial {
		if other, ok := standIn[color]; ok {
			color = other
		}
		if u, ok := x.Vertex(id); !ok || !c.Fix(u, color) {
			return -1, nil, ErrInvalidPartialColoring
		}
	}
	finish(c)

	colors, used := make(map[int64]int, n), bitset.New(n+len(foreign))
	for u := range n {
		color := c.Color(u)
		if color < n || positive {
			used.Add(color)
		}
		if color >= n {
			color = foreign[color-n]
		}
		colors[x.ID(u)] = color
	}
	return max(used.Count(), 1), colors, nil
}
