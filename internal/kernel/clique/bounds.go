package clique

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/kernel/coloring"
	"github.com/switchgraph/switchgraph/internal/kernel/matching"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// tighten lowers the bound of b to the given one, if that is lower.
func (p *proof) tighten(b *block, bound int) {
	if bound < b.bound {
		p.bound, b.bound = p.bound-(b.bound-bound), bound
	}
}

// boundByColors colours each block greedily, in its order and then in the graph's
// own, where the nodes that exclude each other often stand together. No two blocks
// share a colour.
func (p *proof) boundByColors() {
	order := pc.Ascending(p.list.Order())
	for range 2 {
		colors, used := coloring.New(p.list, len(order)), 0
		for i, b := range p.blocks {
			before, vertices := used, order[b.begin:b.end]
			for _, v := range vertices {
				colors.Greedy(int(v))
				used = max(used, colors.Color(int(v))+1)
			}
			p.tighten(&p.blocks[i], used-before)
			slices.SortFunc(vertices, func(u, v int32) int { return int(p.original[u] - p.original[v]) })
		}
	}
}

// boundByMatching counts one vertex for each gap of a maximum matching, and each
// free vertex. A block in which any vertex could be the free one, such as an odd
// cycle of gaps, counts none: take it to be one outside the clique.
func (p *proof) boundByMatching() {
	gaps := p.list.Complement()
	m := matching.General(gaps)
	roles, _ := m.Decompose(gaps)
	for i, b := range p.blocks {
		bound, critical := 0, b.end-b.begin > 1
		for v := b.begin; v < b.end; v++ {
			if int(m.Mate[v]) < v {
				bound++
			}
			critical = critical && roles[v] == matching.Deficient
		}
		if critical {
			bound--
		}
		p.tighten(&p.blocks[i], bound)
	}
}

// mergeSides merges into the best clique one from the even levels of a search of
// the gaps, and one from the odd. That meets the matching's bound in each block
// whose gaps are bipartite, or one cycle.
func (p *proof) mergeSides() {
	firsts := make([]int32, len(p.blocks))
	for i, b := range p.blocks {
		firsts[i] = int32(b.begin)
	}
	bfs := search.NewBFS(p.list.Complement())
	bfs.From(firsts...)
	var sides [2][]int32
	for d := range bfs.Depth() + 1 {
		sides[d&1] = append(sides[d&1], bfs.Level(d)...)
	}
	merged := Merge(p.list, greedy(p.list, sides[0]), greedy(p.list, sides[1]))
	p.best = maximal(p.list, Merge(p.list, p.best, merged))
}
