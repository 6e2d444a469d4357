package leiden

import (
	"math/rand/v2"
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// draws is how many a node tries of the nodes that its templates lead to.
const draws = 8

// finalists is how many clusters a node tries in full, if its row is read in part.
const finalists = 3

// clusters is a partition of a level that changes a node at a time: a node is
// lifted out, the clusters are asked what it would gain there, and it is put back.
type clusters struct {
	label, size []int32
	empty       []int32  // the labels that a sweep may give to a node on its own
	totals      []totals // by side
	chance      float64  // the resolution over the total weight
	worth       float64  // the modularity of a unit of gain
	links       *tally   // of the lifted node
	reader      reader
	rng         *rand.Rand

	// If fence is not nil, u joins only a cluster c with fence[c] equal to fence[u].
	fence []int32
	// No node joins this cluster, or stays in it.
	condemned int32
}

// none is no cluster.
const none = -1

// totals sums one side over each cluster.
type totals struct {
	*side
	clusterIn []float64

	// These are nil unless the side is templated.
	clusterParts []census
	byPart       [][]int32 // the nodes to draw from
	pull         []float64 // by part, the templates' weight from the lifted node to a vertex
}

func (s search) newClusters(g *Level, p Partition, factor float64) *clusters {
	c := &clusters{
		label: slices.Clone(p.Block), size: make([]int32, g.n), empty: pc.Ascending(g.n)[p.Blocks:],
		chance: factor * s.resolution / g.total, worth: 2 / float64(len(g.sides)) / g.total, rng: s.rng, condemned: none,
	}
	slices.Reverse(c.empty) // so that the labels in use stay low
	c.links = newTally(c.label, s.run)
	c.reader = g.rows.reader(c.links)
	for _, side := range g.sides {
		t := totals{side: side, clusterIn: make([]float64, g.n)}
		if side.templated() {
			parts := len(side.covers[0])
			t.clusterParts, t.byPart, t.pull = make([]census, g.n), make([][]int32, parts), make([]float64, parts)
		}
		c.totals = append(c.totals, t)
	}
	for u, label := range c.label {
		c.count(int32(u), label, 1)
	}
	return c
}

// count adds u to a cluster's totals, or with sign -1 takes it from them.
func (c *clusters) count(u, cluster, sign int32) {
	c.size[cluster] += sign
	for i := range c.totals {
		t := &c.totals[i]
		t.clusterIn[cluster] += float64(sign) * t.in[u]
		if t.pull != nil {
			t.clusterParts[cluster] = t.clusterParts[cluster].plus(t.parts.of(u), sign)
		}
	}
}

// focus names the nodes, of whole clusters, that may be lifted and joined.
func (c *clusters) focus(nodes []int32, unplaced bool) {
	c.reader.focus(nodes, unplaced)
	for _, t := range c.totals {
		for p := range t.byPart {
			t.byPart[p] = t.byPart[p][:0]
		}
		for _, u := range nodes {
			for _, part := range t.parts.of(u) {
				t.byPart[part.kind] = append(t.byPart[part.kind], u)
			}
		}
	}
}

// lift takes u out of its cluster, and touches the clusters that are worth trying.
func (c *clusters) lift(u int32) {
	c.count(u, c.label[u], -1)
	c.links.clear()
	if lack := c.reader.add(u); lack > 0 {
		c.shortlist(u, lack)
	}
	for i := range c.totals {
		t := &c.totals[i]
		clear(t.pull)
		for _, class := range t.classes.of(u) {
			for p, w := range t.covers[class.kind] {
				t.pull[p] += float64(class.count) * w
			}
		}
		c.draw(t)
	}
}

// shortlist is for a row that was read in part. It leaves touched only u's own cluster and
// the few that gain most by that part, and completes their links.
func (c *clusters) shortlist(u int32, lack float64) {
	type finalist struct {
		cluster    int32
		link, gain float64
	}
	links, home := c.links, finalist{cluster: c.label[u]}
	if c.size[home.cluster] > 0 && home.cluster != c.condemned {
		c.reader.complete(home.cluster)
		home.link, home.gain = c.gain(u, home.cluster)
	}
	links.weight[home.cluster] = 0

	// A cluster is out if it would not beat staying or being alone, even with what it lacks.
	var best [finalists]finalist
	for i := range best {
		best[i] = finalist{none, 0, max(home.gain, 0) - lack}
	}
	last := &best[finalists-1]
	for _, to := range links.touched {
		hopeless := c.chance >= 0 && links.weight[to] <= last.gain
		if !hopeless && links.weight[to] != 0 && to != c.condemned {
			if link, gain := c.gain(u, to); gain > last.gain {
				*last = finalist{to, link, gain}
				for i := finalists - 1; i > 0 && best[i-1].gain < gain; i-- {
					best[i-1], best[i] = best[i], best[i-1]
				}
			}
		}
		links.weight[to] = 0
	}

	links.touched = links.touched[:0]
	links.credit(home.cluster, home.link)
	for _, f := range best {
		if f.cluster != none {
			links.credit(f.cluster, f.link)
			c.reader.complete(f.cluster)
		}
	}
}

// draw touches the clusters of evenly spaced nodes in the parts that pull, or of
// them all if they are few. A cluster is drawn in proportion to its nodes there.
func (c *clusters) draw(t *totals) {
	pool := 0
	for p, nodes := range t.byPart {
		if t.pull[p] > 0 {
			pool += len(nodes)
		}
	}
	if pool == 0 {
		return
	}
	stride := max(pool/draws, 1)
	i := c.rng.IntN(stride)
	for p, nodes := range t.byPart {
		if t.pull[p] > 0 {
			for ; i < len(nodes); i += stride {
				c.links.touched = append(c.links.touched, c.label[nodes[i]])
			}
			i -= len(nodes)
		}
	}
}

// gain returns the weight of the arcs between the lifted node u and a cluster, and
// how far that is above what chance would give. The second is in proportion to the
// modularity that u adds by joining the cluster.
func (c *clusters) gain(u, cluster int32) (link, gain float64) {
	link = c.links.weight[cluster]
	var expected float64
	for i := range c.totals {
		t := &c.totals[i]
		if t.pull != nil {
			link += t.clusterParts[cluster].dot(t.pull)
		}
		expected += c.chance * t.out[u] * t.clusterIn[cluster]
	}
	return link, link - expected
}

// best returns the touched cluster with which the lifted node u has an arc and gains
// most, or else the fallback, if none gains more than least.
func (c *clusters) best(u, fallback int32, least float64) (cluster int32, gain float64) {
	cluster, gain = fallback, least
	// Without templates, the listed weight bounds the gain, and rules out most.
	bounded := c.chance >= 0 && c.totals[0].pull == nil && c.totals[len(c.totals)-1].pull == nil
	listed, touched := c.links.weight, c.links.touched
	if len(touched) > 1 { // the first wins a tie, so let chance choose it
		i := c.rng.IntN(len(touched))
		touched[0], touched[i] = touched[i], touched[0]
	}
	for _, to := range touched {
		if bounded && listed[to] <= gain || to == c.condemned || c.fence != nil && c.fence[to] != c.fence[u] {
			continue
		}
		if link, g := c.gain(u, to); g > gain && link > 0 {
			cluster, gain = to, g
		}
	}
	return cluster, gain
}

// put puts the lifted node u in a cluster.
func (c *clusters) put(u, cluster int32) {
	c.count(u, cluster, 1)
	c.reader.relabel(u, cluster)
}
