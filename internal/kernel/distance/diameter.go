package distance

import (
	"math"
	"slices"
	"sync"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// Diameter returns the longest finite distance in g, and whether every vertex
// reaches every other. It advances run by at most one for each vertex.
//
// A vertex is open while the longest path may still start there. Searches from a
// few pivots in each strong component bound the eccentricities of the others, and
// close most of them. Those still open are then profiled.
func Diameter(g search.Graph, run *parallel.Run) (diameter int, connected bool, err error) {
	n, least := g.Order(), leastDegree(g)
	if n <= 1 || g.List != nil && 2*least >= n-1 && 2*leastDegree(g.Transpose()) >= n-1 {
		return shallowEccentricity(least, n), true, nil
	}

	b := bounds{graph: g, symmetric: g.KnownSymmetric(), run: run, forward: g.NewBFS(), of: make([]vertexBounds, n)}
	var vertices, ends []int32
	if b.symmetric {
		vertices, ends = g.Components()
	} else {
		vertices, ends = search.Strong(g.List)
	}
	var open []int32
	for i := range ends {
		if err := run.Err(); err != nil {
			return 0, false, err
		}
		open = b.appendOpen(open, search.Group(vertices, ends, i))
	}
	run.Advance(n - len(open))
	if err := b.profile(open); err != nil {
		return 0, false, err
	}
	return int(b.best), len(ends) == 1, nil
}

type bounds struct {
	graph     search.Graph
	symmetric bool
	run       *parallel.Run
	forward   *search.BFS
	backward  *search.BFS // made on first use

	best int32 // the longest distance so far
	of   []vertexBounds
	row  []int32 // scratch
}

type vertexBounds struct {
	// upper bounds the eccentricity. In a symmetric list it bounds only the
	// distance to open vertices, since each closed one is within best of all.
	upper int32
	lower int32 // bounds the eccentricity, to guide the choice of pivots
	depth int32 // the distance to the last pivot
}

const unbounded = math.MaxInt32 - 1

// appendOpen appends the members of a component that pivots leave open.
func (b *bounds) appendOpen(dst, members []int32) []int32 {
	size := len(members)
	for _, v := range members {
		b.of[v].upper = unbounded
		if b.symmetric {
			b.boundByDegree(v, size)
		}
	}
	// Two vertices that are each joined to half of their component are within two
	// steps, so a longer path has a light end to be found from.
	heavy := func(v int32) bool { return b.symmetric && b.best >= 2 && 2*b.graph.SureDegree(int(v)) >= size-1 }
	light := func(v int32) bool { return !heavy(v) }
	closed := func(v int32) bool { return b.of[v].upper <= b.best }

	// Pivots go on while they close more vertices than the workers would profile
	// in the same time.
	const patience = 6
	worth := 20 * min(b.run.Workers(), size/64+1)
	open := slices.DeleteFunc(members, closed)
	for turn, credit := 0, patience*worth; credit > 0 && size > worth && slices.ContainsFunc(open, light) && b.run.Err() == nil; turn++ {
		before := len(open)
		b.pivot(b.choose(open, turn), open)
		open = slices.DeleteFunc(open, closed)
		credit = min(credit+before-len(open)-worth, patience*worth)
	}
	return append(dst, slices.DeleteFunc(open, heavy)...)
}

// boundByDegree notes what follows from the degree of v, in a symmetric graph, and from
// the size of its component.
func (b *bounds) boundByDegree(v int32, size int) {
	degree := b.graph.SureDegree(int(v))
	b.of[v].upper = int32(min(size-degree, size-1))
	if b.graph.List == nil && degree < size-1 {
		b.best = max(b.best, 1) // its other groups may hold the rest
	} else {
		b.best = max(b.best, int32(shallowEccentricity(degree, size)))
	}
}

// choose alternates between a central vertex, which lowers the upper bounds, and
// a peripheral one, which raises best.
func (b *bounds) choose(open []int32, turn int) int32 {
	var pivot int32
	top := int64(math.MinInt64)
	for _, v := range open {
		degree := int64(b.graph.SureDegree(int(v)))
		score := degree - int64(b.of[v].lower)<<32
		if turn%2 == 1 {
			score = int64(b.of[v].upper)<<32 - degree
		}
		if score > top {
			pivot, top = v, score
		}
	}
	return pivot
}

// pivot tightens the bounds of the open vertices in p's component: from any of
// them, the way through p is no shorter than the shortest.
func (b *bounds) pivot(p int32, open []int32) {
	bfs := b.forward
	bfs.From(p)
	eccentricity := int32(bfs.Depth())
	if !b.symmetric {
		if b.backward == nil {
			b.backward = b.graph.Transpose().NewBFS()
		}
		bfs = b.backward
		bfs.From(p)
	}
	b.best = max(b.best, eccentricity, int32(bfs.Depth()))
	for d := range bfs.Ends {
		for _, v := range bfs.Level(d) {
			b.of[v].depth = int32(d)
		}
	}

	onward := eccentricity
	if b.symmetric {
		onward = 0
		for _, v := range open {
			onward = max(onward, b.of[v].depth)
		}
	}
	for _, v := range open {
		of := &b.of[v]
		of.upper = int32(min(int64(of.upper), int64(of.depth)+int64(onward)))
		of.lower = max(of.lower, of.depth, eccentricity-of.depth)
	}
}

// profile finds the eccentricity of each open vertex. They come in reverse
// topological order, and in rounds, so that what is known of a vertex's
// out-neighbours may close it first.
func (b *bounds) profile(open []int32) error {
	var mu sync.Mutex
	record := func(v int, profile []int32) {
		mu.Lock()
		defer mu.Unlock()
		b.of[v].upper = int32(len(profile) - 1)
		b.best = max(b.best, b.of[v].upper)
	}
	deep, err := newShallow(b.graph).sift(open, b.run, record)
	if err != nil {
		return err
	}
	t := newTeam(b.graph, b.run, deep)
	round := make([]int32, 0, min(len(deep), len(t.workers)*max(t.batch, 4*(1+lanes))))
	for len(deep) > 0 {
		round = round[:0]
		skipped := 0
		for ; len(deep) > 0 && len(round) < cap(round); deep = deep[1:] {
			if v := deep[0]; b.tighten(int(v)) > b.best {
				round = append(round, v)
			} else {
				skipped++
			}
		}
		b.run.Advance(skipped)
		if err := t.profiles(round, record); err != nil {
			return err
		}
	}
	return nil
}

// tighten returns v's upper bound. In a plain row of a digraph, that is at most
// one more than the greatest among the out-neighbours.
func (b *bounds) tighten(v int) int32 {
	if !b.symmetric && b.graph.List.Template(v).Len == 0 {
		onward := int32(-1)
		for _, u := range b.graph.List.NeighborList(v, &b.row) {
			onward = max(onward, b.of[u].upper)
		}
		b.of[v].upper = min(b.of[v].upper, onward+1)
	}
	return b.of[v].upper
}
