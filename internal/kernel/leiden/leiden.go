package leiden

import (
	"math"
	"math/rand/v2"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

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
	drafts, seed := make([]division, g.plan.drafts), rng.Uint64()
	err := run.For(len(drafts), func(_, i int) {
		s := search{resolution, rand.New(rand.NewPCG(seed, uint64(i))), g.plan, run}
		if i < len(g.plan.recipes) {
			drafts[i] = s.draft(g, g.plan.recipes[i])
		} else {
			drafts[i] = s.pass(g, Singletons(g.n))
		}
		run.Advance(1)
	})
	if err != nil {
		return nil, err
	}
	best, s := drafts[0], search{resolution, rng, g.plan, run}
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
		run.Advance(1)
		if !(math.Abs(gain) > g.plan.passGain) || run.Err() != nil {
			break
		}
	}
	return best.levels, run.Finish()
}

// division is a hierarchy, and the modularity of its top.
type division struct {
	levels []Partition
	q      float64
}

type search struct {
	resolution float64
	rng        *rand.Rand
	plan       plan
	run        *parallel.Run
}

// draft gathers the nodes in groups, joins those, and then moves single nodes. Its
// result has one level, whose blocks may not be connected.
func (s search) draft(g *Level, r recipe) division {
	order := s.shuffled(g.n)

	// The nodes start in a cluster that each must leave. They then choose among the
	// few groups so far, where singletons would give one choice for each neighbour.
	c := s.newClusters(g, Partition{make([]int32, g.n), 1}, r.group)
	c.condemned = 0
	s.sweep(c, order)
	c.condemned = none
	groups := s.move(c, order, groupGain)
	if c.links.stopped {
		return division{}
	}

	joiner := s
	joiner.resolution *= r.join
	joined := joiner.join(g, groups).levels[0]
	return s.join(g, s.move(s.newClusters(g, joined, 1), order, draftGain))
}

// join merges whole blocks of p, and returns the result as one level.
func (s search) join(g *Level, p Partition) division {
	above := s.pass(g.merge(p, s.plan.room, s.run), Singletons(p.Blocks))
	return division{[]Partition{Flatten(g.n, append([]Partition{p}, above.levels...))}, above.q}
}

// pass improves the communities on every level, from g up.
func (s search) pass(g *Level, communities Partition) division {
	var levels []Partition
	for {
		order := s.shuffled(g.n)
		communities = s.move(s.newClusters(g, communities, 1), order, sweepGain)
		if s.run.Err() != nil {
			return division{}
		}
		pieces := s.refine(s.newClusters(g, Singletons(g.n), 1), communities, order)
		if pieces.Blocks == g.n || s.run.Err() != nil {
			return division{levels, g.modularity(Singletons(g.n).Members(), s.resolution, s.run)}
		}
		above := Partition{make([]int32, pieces.Blocks), communities.Blocks}
		for u, piece := range pieces.Block {
			above.Block[piece] = communities.Block[u]
		}
		levels, g, communities = append(levels, pieces), g.merge(pieces, s.plan.room, s.run), above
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
	c.focus(order, c.condemned != none)
	for _, u := range order {
		if c.links.stopped {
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
		if len(members) == 1 || c.links.stopped {
			continue
		}
		c.focus(members, false)
		for _, u := range members {
			if c.size[u] == 1 && !c.links.stopped {
				c.lift(u)
				to, _ := c.best(u, u, 0)
				c.put(u, to)
			}
		}
	}
	return byLabel(c.label)
}

// shuffled returns the nodes in a random order. If they are many, it keeps short stretches
// together as the plan says, so that their rows share lines of the cache.
func (s search) shuffled(n int) []int32 {
	const fewestStretches = 1024
	stretch := max(min(s.plan.stretch, n/fewestStretches), 1)
	stretches := pc.Ascending((n + stretch - 1) / stretch)
	s.rng.Shuffle(len(stretches), func(i, j int) { stretches[i], stretches[j] = stretches[j], stretches[i] })
	order := make([]int32, 0, n)
	for _, i := range stretches {
		for u := int(i) * stretch; u < min((int(i)+1)*stretch, n); u++ {
			order = append(order, int32(u))
		}
	}
	return order
}
