package distance

import (
	"math"
	"slices"
	"sync"

	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Diameter returns the longest finite distance in l, and whether every vertex
// reaches every other. It advances run by at most one for each vertex.
//
// A vertex is open while the longest path may still start there. Searches from a
// few pivots in each strong component bound the eccentricities of the others, and
// close most of them. Those still open are then profiled.
func Diameter(l *pc.List, run *parallel.Run) (diameter int, connected bool, err error) {
	n := l.Order()
	if least := leastDegree(l); n <= 1 || 2*least >= n-1 && (l.KnownSymmetric() || 2*leastDegree(l.Transpose()) >= n-1) {
		return shallowEccentricity(least, n), true, nil
	}

	components, symmetric := search.Strong, l.KnownSymmetric()
	if symmetric {
		components = search.Components
	}
	vertices, ends := components(l)
	b := bounds{list: l, symmetric: symmetric, run: run, forward: search.NewBFS(l), of: make([]vertexBounds, n)}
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
	list      *pc.List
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
	upper := int32(unbounded)
	if b.symmetric {
		upper = int32(size - 1)
	}
	for _, v := range members {
		b.of[v].upper = upper
		if b.symmetric {
			b.best = max(b.best, int32(shallowEccentricity(b.list.Degree(int(v)), size)))
		}
	}
	// Two vertices that are each joined to half of their component are within two
	// steps, so a longer path has a light end to be found from.
	heavy := func(v int32) bool { return b.symmetric && 2*b.list.Degree(int(v)) >= size-1 }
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

// choose alternates between a central vertex, which lowers the upper bounds, and
// a peripheral one, which raises best.
func (b *bounds) choose(open []int32, turn int) int32 {
	var pivot int32
	top := int64(math.MinInt64)
	for _, v := range open {
		degree := int64(b.list.Degree(int(v)))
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
			b.backward = search.NewBFS(b.list.Transpose())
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
	deep, err := newShallow(b.list).sift(open, b.run, record)
	if err != nil {
		return err
	}
	t := newTeam(b.list, b.run, len(deep), viewFor(b.list, b.run, deep))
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
	if !b.symmetric && b.list.Template(v).Len == 0 {
		onward := int32(-1)
		for _, u := range b.list.NeighborList(v, &b.row) {
			onward = max(onward, b.of[u].upper)
		}
		b.of[v].upper = min(b.of[v].upper, onward+1)
	}
	return b.of[v].upper
}
