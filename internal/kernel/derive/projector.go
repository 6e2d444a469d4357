package derive

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// The costs of a row of a projection, in steps of about one memory access.
const (
	wordsPerStep  = 8 // of a vector loop
	stepsPerCount = 4 // to count a member, and later to judge and place it
	stepsPerCall  = 4 // to start a vector loop
)

// passSteps returns the cost of a vector loop over a set with bound n.
func passSteps(n int) int64 { return int64(bitset.Words(n)/wordsPerStep + 1) }

// projector is a worker's scratch space for the rows of a projection.
type projector struct {
	*family
	count   []int32 // by vertex; zero between rows
	touched []int32
	levels  []bitset.Set
	carry   bitset.Set
	room    bitset.Set // for clones
}

func newProjector(f *family) *projector { return &projector{family: f, count: make([]int32, f.n)} }

// clone allocates many sets at a time, as each alone would be rounded up.
func (p *projector) clone(set bitset.Set) bitset.Set {
	if len(p.room) < len(set) {
		const pageWords = 1024
		p.room = make(bitset.Set, (bandRows*len(set)/pageWords+1)*pageWords)
	}
	copied := p.room[:len(set):len(set)]
	p.room = p.room[copy(copied, set):]
	return copied
}

// measure returns the degree of u, its number of entries against b, and its
// neighbours if row gives those.
func (p *projector) measure(u int, b *base) (degree, entries int, neighbors bitset.Set) {
	template := b.templates[b.part[u]]
	differing, neighbors := p.row(u, b)
	if neighbors != nil {
		return neighbors.Count(), neighbors.CountXor(template) - template.Bit(u), neighbors
	}
	degree = b.sizes[b.part[u]] - template.Bit(u)
	for _, v := range differing {
		degree += 1 - 2*template.Bit(int(v))
	}
	return degree, len(differing), nil
}

// row returns either the entries of u against b or the neighbours of u, whichever
// take fewer steps. They are valid until the next call.
func (p *projector) row(u int, b *base) (entries []int32, neighbors bitset.Set) {
	if p.byRatios {
		return p.byRatio(u), nil
	}
	groups := p.Groups(u)
	if len(groups) < p.least {
		return nil, nil // nor does the template join u to anything
	}
	depth := p.least
	if p.most < len(groups) {
		depth = max(depth, p.most+1)
	}
	byCounts, byWords := p.steps(u, b.groups)
	if byCounts < byWords*int64(2*depth-1) {
		return p.byCounts(u, b), nil
	}
	return nil, p.byWords(u, depth)
}

// steps returns the cost of row u by counting its groups from first on, and by
// words to a depth of 1.
func (f *family) steps(u, first int) (byCounts, byWords int64) {
	const fixedPasses = 4 // to clear the row, and to measure or write it
	pass := passSteps(f.n)
	byWords = fixedPasses * pass
	for _, g := range f.Groups(u) {
		size := int64(len(f.Members(int(g))))
		if int(g) < len(f.sets) {
			byWords += pass
		} else {
			byWords += size
		}
		if int(g) >= first {
			byCounts += stepsPerCount * size
		}
	}
	return byCounts, byWords
}

// tally sets the count of each of the given vertices to one more than the groups
// that it shares with u. The caller sets them back to zero.
func (p *projector) tally(u int, vertices []int32) {
	count := p.count
	for _, v := range vertices {
		count[v] = 1
	}
	for _, g := range p.Groups(u) {
		members := p.Members(int(g))
		if int(g) < len(p.sets) && len(vertices) < len(members) {
			set := p.sets[g]
			for _, v := range vertices {
				count[v] += int32(set.Bit(int(v)))
			}
			continue
		}
		for _, v := range members {
			count[v] += int32(bit(count[v] != 0))
		}
	}
}

// byCounts counts the groups beyond b that each vertex shares with u, and keeps
// the vertices for which they change the verdict.
func (p *projector) byCounts(u int, b *base) []int32 {
	first, _ := slices.BinarySearch(p.Groups(u), int32(b.groups))
	touched, count := p.touched[:0], p.count
	for _, g := range p.Groups(u)[first:] {
		for _, v := range p.Members(int(g)) {
			count[v]++
			if count[v] == 1 {
				touched = append(touched, v)
			}
		}
	}
	p.touched = touched
	entries, shared := touched[:0], b.shared[b.part[u]]
	for _, v := range touched {
		before := int(shared[b.part[v]])
		if p.joins(before) != p.joins(before+int(p.count[v])) && int(v) != u {
			entries = append(entries, v)
		}
		p.count[v] = 0
	}
	return entries
}

// byRatio returns the vertices that share a group with u at a Jaccard ratio within
// the bound. It looks for each in the last group that they share.
func (p *projector) byRatio(u int) []int32 {
	groups, touched := p.Groups(u), p.touched[:0]
	for i := p.largeGroups(u); i < len(groups); i++ {
		for _, m := range p.rare[groups[i]] {
			most := min(i+1, int(m.upTo)) // that they share, if this is the last
			if jaccard(most, len(groups), int(m.groups)) >= p.bound.Min && p.count[m.vertex] == 0 {
				p.count[m.vertex] = 1
				touched = append(touched, m.vertex)
			}
		}
	}
	p.touched = touched
	p.tally(u, touched)
	neighbors := touched[:0]
	for _, v := range touched {
		if p.bound.Admits(p.jaccard(u, int(v), int(p.count[v])-1)) && int(v) != u {
			neighbors = append(neighbors, v)
		}
		p.count[v] = 0
	}
	return neighbors
}

// weigh sets the weights of the arcs from u to heads.
func (p *projector) weigh(m Measure, u int, heads []int32, weights []float64) {
	p.tally(u, heads)
	for i, v := range heads {
		shared := int(p.count[v]) - 1
		p.count[v] = 0
		weights[i] = float64(shared)
		if m == Jaccard {
			weights[i] = p.jaccard(u, int(v), shared)
		}
	}
}

// byWords counts in unary, as far as depth: levels[k] is the vertices that share
// more than k groups with u.
func (p *projector) byWords(u, depth int) bitset.Set {
	for len(p.levels) < depth {
		p.levels, p.carry = append(p.levels, bitset.New(p.n)), bitset.New(p.n)
	}
	levels := p.levels[:depth]
	for _, level := range levels {
		clear(level)
	}
	lowest := levels[0]
	for _, g := range p.Groups(u) {
		if int(g) < len(p.sets) {
			for k := depth - 1; k > 0; k-- {
				p.carry.SetAnd(levels[k-1], p.sets[g])
				levels[k].Or(p.carry)
			}
			lowest.Or(p.sets[g])
			continue
		}
		for k := depth - 1; k > 0; k-- {
			for _, v := range p.Members(int(g)) {
				levels[k][v>>6] |= levels[k-1][v>>6] & (1 << (v & 63))
			}
		}
		for _, v := range p.Members(int(g)) {
			lowest.Add(int(v))
		}
	}
	neighbors := levels[p.least-1]
	if p.most < depth {
		neighbors.AndNot(levels[p.most])
	}
	neighbors.Remove(u)
	return neighbors
}
