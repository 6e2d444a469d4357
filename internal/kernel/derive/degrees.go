package derive

import (
	"slices"
	"sync"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// A degree is the size of a union of groups, and a set of n bits for each vertex
// makes that quadratic. So an edge is instead counted in the first group that holds
// both its ends. That needs only sets over the members of one group, which for most
// groups are a few words. On words that share a trigram it is several times faster.
//
// But it costs a vertex the square of its number of groups. One that is in very
// many is a hub: it has its row made, and counts those edges for both ends.

// censusJobs is the number of shares in which the groups are dealt to the workers.
const censusJobs = 1024

// Degrees returns the degree of each vertex in the projection of t, and the number
// of its edges, without keeping any. It holds O(n+z) memory.
func (c Control) Degrees(t *membership.Table) (degrees []int32, edges int64, err error) {
	n := t.Order()
	bands := bitset.Words(n)
	run := c.start(bands + censusJobs)
	f := newFamily(run, t, Shared, Unbounded)
	degrees, ordinary := make([]int32, n), f.ordinary(run)

	projectorOf := perWorker(run, func() *projector { return newProjector(f) })
	_ = run.For(bands, func(worker, i int) { // Finish has the error
		for u, end := band(i, n); u < end && !cancelled(run); u++ {
			if !ordinary.Has(u) {
				projectorOf(worker).countHub(u, ordinary, degrees)
			}
		}
		run.Advance(1)
	})
	var mu sync.Mutex // of degrees; atomic additions would wait for each cache miss
	censusOf := perWorker(run, func() *census { return &census{Table: t, known: map[uint64]int{}} })
	_ = run.For(censusJobs, func(worker, i int) {
		for g := i; g < t.GroupCount() && !cancelled(run); g += censusJobs {
			group := censusOf(worker)
			group.count(run, g, ordinary)
			mu.Lock()
			for k, edges := range group.edges {
				degrees[group.members[k]] += edges
			}
			mu.Unlock()
		}
		run.Advance(1)
	})
	if err := run.Finish(); err != nil {
		return nil, 0, err
	}
	for _, degree := range degrees {
		edges += int64(degree)
	}
	return degrees, edges / 2, nil
}

// ordinary returns the vertices that are no hubs. If all rows cost less than such a
// mixture, every vertex is a hub, and no edge has to be visited for its other end.
func (f *family) ordinary(run *parallel.Run) bitset.Set {
	ordinary := bitset.New(f.n)
	var allRows, mixture int64
	for u := 0; u < f.n && !cancelled(run); u++ {
		var inGroups int64
		for earlier, g := range f.Groups(u) {
			inGroups += int64(earlier+1) * (stepsPerCall + passSteps(len(f.Members(int(g)))))
		}
		byCounts, byWords := f.steps(u, 0)
		asHub := byWords + min(byCounts, stepsPerCount*int64(f.n))
		if inGroups <= asHub {
			ordinary.Add(u)
		}
		allRows += byWords
		mixture += min(inGroups, asHub)
	}
	if allRows < mixture {
		clear(ordinary)
	}
	return ordinary
}

// countHub sets the degree of u, and adds one to those of its ordinary neighbours.
func (p *projector) countHub(u int, ordinary bitset.Set, degrees []int32) {
	neighbors := p.byWords(u, 1)
	degrees[u] = int32(neighbors.Count())
	if neighbors.FirstAnd(ordinary) < 0 {
		return
	}
	p.touched = neighbors.AppendAnd(p.touched[:0], ordinary)
	for _, v := range p.touched {
		atomic.AddInt32(&degrees[v], 1)
	}
}

// census is a worker's scratch space for counting edges within a group.
type census struct {
	*membership.Table
	members []int32   // the ordinary ones
	earlier [][]int32 // by member, its groups before this one
	edges   []int32   // by member, the others with which it shares this group first
	union   bitset.Set

	// overlaps has a row for each earlier group: the members that are in it too. No
	// such group is smaller than this one, so that is about z bits at most. It is
	// empty between groups.
	overlaps bitset.Set

	// known holds what met gave, by the set of earlier groups, while that fits in a
	// word. The first groups are the largest, and have few such sets.
	known map[uint64]int
}

// count sets c.edges for the ordinary members of g.
func (c *census) count(run *parallel.Run, g int, ordinary bitset.Set) {
	size := len(c.Members(g))
	c.members, c.earlier = slices.Grow(c.members[:0], size), slices.Grow(c.earlier[:0], size)
	c.edges = slices.Grow(c.edges[:0], size)
	for _, u := range c.Members(g) {
		if ordinary.Has(int(u)) {
			c.members, c.earlier = append(c.members, u), append(c.earlier, c.Groups(int(u)))
		}
	}
	if len(c.members) < 2 {
		return
	}
	words := bitset.Words(len(c.members))
	c.union = slices.Grow(c.union[:0], words)[:words]
	c.overlaps = slices.Grow(c.overlaps[:0], g*words)[:g*words]
	clear(c.known)
	for i, groups := range c.earlier {
		before := 0
		for _, h := range groups { // without a branch on h, the cache misses overlap
			before += int(bit(int(h) < g))
		}
		c.earlier[i] = groups[:before]
	}
	c.flipOverlaps()
	for i := 0; i < len(c.members) && !cancelled(run); i++ {
		c.edges = append(c.edges, int32(len(c.members)-c.metBefore(g, c.earlier[i])))
	}
	c.flipOverlaps()
}

// flipOverlaps fills overlaps, or empties it again.
func (c *census) flipOverlaps() {
	for i, groups := range c.earlier {
		for _, h := range groups {
			c.overlap(h).Flip(i)
		}
	}
}

func (c *census) overlap(h int32) bitset.Set { return c.overlaps[int(h)*len(c.union):][:len(c.union)] }

// metBefore is met, by way of known if it can.
func (c *census) metBefore(g int, earlier []int32) int {
	if g > 64 {
		return c.met(earlier)
	}
	var key uint64
	for _, h := range earlier {
		key |= 1 << h
	}
	count, ok := c.known[key]
	if !ok {
		count = c.met(earlier)
		c.known[key] = count
	}
	return count
}

// met returns the number of members that a member meets in its earlier groups,
// itself included.
func (c *census) met(earlier []int32) int {
	if len(earlier) == 0 {
		return 1
	}
	copy(c.union, c.overlap(earlier[0]))
	for _, h := range earlier[1:] {
		c.union.Or(c.overlap(h))
	}
	return c.union.Count()
}
