package leiden

import (
	"math"
	"math/rand/v2"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// A search has at most so many drafts, passes, and sweeps in a row.
const (
	maxDrafts = 8
	maxPasses = 6
	maxSweeps = 32
)

// Stages is the units of progress in [Communities].
const Stages = maxDrafts + maxPasses

// Each stage ends at a sweep, or a pass, that adds no more modularity than this.
const (
	groupGain = 3e-2
	draftGain = 2e-3
	sweepGain = 1e-4
	passGain  = 3e-4
)

// recipe multiplies the resolution at which a draft forms its groups, and that at
// which it first joins them. Finer and coarser starts settle in different ways, and
// each of these is the best on some real graphs.
type recipe struct{ group, join float64 }

var recipes = [...]recipe{{1.5, 1}, {2.5, 1.25}, {1.2, 0.9}}

// Communities returns a hierarchy of partitions: the first of g's nodes, and each
// other of the blocks of the one before. Every block is weakly connected, and
// those of the last are the communities. There is none if no nodes gain by merging.
//
// A sweep of a level takes time linear in its nodes and entries, and no level is
// larger than g. The drafts run side by side, and the passes on one core.
func Communities(g *Level, resolution float64, rng *rand.Rand, run *parallel.Run) ([]Partition, error) {
	if g.total == 0 {
		return nil, run.Finish()
	}
	drafts, seed := make([]division, g.drafts()), rng.Uint64()
	err := run.For(len(drafts), func(_, i int) {
		s := search{resolution, rand.New(rand.NewPCG(seed, uint64(i))), run}
		if i < len(recipes) {
			drafts[i] = s.draft(g, recipes[i])
		} else {
			drafts[i] = s.pass(g, Singletons(g.n))
		}
		run.Advance(1)
	})
	if err != nil {
		return nil, err
	}
	best, s := drafts[0], search{resolution, rng, run}
	for _, d := range drafts {
		if d.q > best.q {
			best = d
		}
	}
	run.Advance(maxDrafts - len(drafts))

	// A draft's communities may not be connected, so the first pass counts even if it loses.
	for i := range maxPasses {
		next := s.pass(g, Flatten(g.n, best.levels))
		gain := next.q - best.q
		if i == 0 || gain > 0 {
			best = next
		}
		if run.Advance(1); !(math.Abs(gain) > passGain) || run.Err() != nil {
			break
		}
	}
	return best.levels, run.Finish()
}

// drafts returns how many to make. A dense graph gets three, since its few large
// communities are settled by the first moves. A large sparse one gets one, and a
// small graph more, as they cost little: those are plain passes from singletons.
func (g *Level) drafts() int {
	const spare, nodeCost = 1 << 19, 32 // in entries
	entries := g.sides[0].usual.Stored() + g.sides[0].base.Exceptions.Size()
	return int(min(1+(5*entries/2+spare)/(entries+nodeCost*int64(g.n)), maxDrafts))
}

// division is a hierarchy, and the modularity of its top.
type division struct {
	levels []Partition
	q      float64
}

type search struct {
	resolution float64
	rng        *rand.Rand
	run        *parallel.Run
}

// draft gathers the nodes in groups, joins those, and then moves single nodes. Its
// result has one level, whose blocks may not be connected.
func (s search) draft(g *Level, r recipe) division {
	order := s.shuffled(g.n)

	// The nodes start in a cluster that each must leave. They then choose among the
	// few groups so far, where singletons would give one choice for each neighbour.
	c := newClusters(g, Partition{make([]int32, g.n), 1}, r.group*s.resolution, s.rng)
	c.condemned = 0
	s.sweep(c, order)
	c.condemned = none
	groups := s.move(c, order, groupGain)

	joined := search{r.join * s.resolution, s.rng, s.run}.join(g, groups).levels[0]
	return s.join(g, s.move(newClusters(g, joined, s.resolution, s.rng), order, draftGain))
}

// join merges whole blocks of p, and returns the result as one level.
func (s search) join(g *Level, p Partition) division {
	above := s.pass(g.Merge(p), Singletons(p.Blocks))
	return division{[]Partition{Flatten(g.n, append([]Partition{p}, above.levels...))}, above.q}
}

// pass improves the communities on every level, from g up.
func (s search) pass(g *Level, communities Partition) division {
	var levels []Partition
	for {
		order := s.shuffled(g.n)
		communities = s.move(newClusters(g, communities, s.resolution, s.rng), order, sweepGain)
		pieces := s.refine(newClusters(g, Singletons(g.n), s.resolution, s.rng), communities, order)
		if pieces.Blocks == g.n || s.run.Err() != nil {
			return division{levels, g.Modularity(Singletons(g.n).Members(), s.resolution)}
		}
		above := Partition{make([]int32, pieces.Blocks), communities.Blocks}
		for u, piece := range pieces.Block {
			above.Block[piece] = communities.Block[u]
		}
		levels, g, communities = append(levels, pieces), g.Merge(pieces), above
	}
}

// move sweeps until that adds no more than the given modularity.
func (s search) move(c *clusters, order []int32, least float64) Partition {
	for range maxSweeps {
		if !(s.sweep(c, order) > least) {
			break
		}
	}
	return byLabel(c.label)
}

// sweep puts each node in turn where it gains most: with a neighbour, or alone. It
// returns the modularity that this adds.
func (s search) sweep(c *clusters, order []int32) float64 {
	var gained float64
	c.focus(order)
	for i, u := range order {
		if s.stopped(i) {
			break
		}
		c.lift(u)
		home, stay := c.label[u], 0.0
		if c.size[home] == 0 {
			c.empty = append(c.empty, home)
		} else if home != c.condemned {
			_, stay = c.gain(u, home)
		}
		if stay <= 0 {
			home = none
		}
		to, gain := c.best(u, home, max(stay, 0))
		if last := len(c.empty) - 1; to == none {
			to, c.empty = c.empty[last], c.empty[:last]
		}
		c.put(u, to)
		gained += gain - stay
	}
	return gained * c.worth
}

// refine cuts each community into connected pieces. c starts as singletons, and a
// node that is still alone joins the neighbouring piece with which it gains most.
// A piece thus keeps the node whose number is its label.
func (s search) refine(c *clusters, communities Partition, order []int32) Partition {
	c.fence = communities.Block
	for _, members := range communities.membersIn(order) {
		c.focus(members)
		for i, u := range members {
			if len(members) == 1 || s.stopped(i) {
				break
			}
			if c.size[u] == 1 {
				c.lift(u)
				to, _ := c.best(u, u, 0)
				c.put(u, to)
			}
		}
	}
	return byLabel(c.label)
}

func (s search) shuffled(n int) []int32 {
	order := pc.Ascending(n)
	s.rng.Shuffle(n, func(i, j int) { order[i], order[j] = order[j], order[i] })
	return order
}

// stopped reports, at every so many steps, whether the run's context is done.
func (s search) stopped(step int) bool { return step%1024 == 0 && s.run.Err() != nil }
