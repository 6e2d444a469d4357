package bronkerbosch

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// maxMatrixWords bounds the rows that a subgraph keeps, at 64 MiB.
const maxMatrixWords = 1 << 23

// subgraph is the graph on the neighbours of a root, numbered anew with the later
// ones first. The earlier ones can only show that a clique is not maximal, so the
// edges among them are left out.
type subgraph struct {
	list   *pc.List
	rank   []int32
	budget int // the most words of matrix

	members []int32
	later   int
	rows    *pc.Excerpt
	earlier []int32

	narrow, wide int        // words in a set of later members, and of any members
	matrix       bitset.Set // empty if rows are made on demand
	scratch      bitset.Set
}

func newSubgraph(l *pc.List, rank []int32) *subgraph {
	return &subgraph{list: l, rank: rank, budget: maxMatrixWords, rows: pc.NewExcerpt(l)}
}

// gather makes the neighbours of root the members. It reports false if it sees
// that no maximal clique has that root, and then g must not be used.
func (g *subgraph) gather(root int) bool {
	g.members, g.earlier = g.members[:0], g.earlier[:0]
	latest := -1 // of the earlier neighbours
	var it pc.Iterator
	it.Start(g.list, root)
	for v := it.Next(); v >= 0; v = it.Next() {
		if g.rank[v] > g.rank[root] {
			g.members = append(g.members, int32(v))
			continue
		}
		g.earlier = append(g.earlier, int32(v))
		if latest < 0 || g.rank[v] > g.rank[latest] {
			latest = v
		}
	}
	// Inside a large clique this spares a matrix for each vertex but the first.
	if latest >= 0 && !slices.ContainsFunc(g.members, func(v int32) bool { return !g.list.HasEdge(latest, int(v)) }) {
		return false
	}
	g.later, g.members = len(g.members), append(g.members, g.earlier...)
	g.rows.Choose(g.members)
	g.makeRows()
	return true
}

func (g *subgraph) makeRows() {
	g.narrow, g.wide = bitset.Words(g.later), bitset.Words(len(g.members))
	words := int64(g.later)*int64(g.wide) + int64(len(g.earlier))*int64(g.narrow)
	if words > int64(g.budget) {
		g.matrix, g.scratch = g.matrix[:0], resize(g.scratch, g.wide)
		return
	}
	g.matrix = resize(g.matrix, int(words))
	for i, v := range g.members {
		g.rows.Row(g.kept(i), int(v))
	}
}

// row returns the neighbours of member i, which are valid until the next call. The
// row of an earlier member is narrow.
func (g *subgraph) row(i int) bitset.Set {
	if len(g.matrix) > 0 {
		return g.kept(i)
	}
	row := g.scratch
	if i >= g.later {
		row = row[:g.narrow]
	}
	g.rows.Row(row, int(g.members[i]))
	return row
}

func (g *subgraph) kept(i int) bitset.Set {
	if i < g.later {
		return g.matrix[i*g.wide:][:g.wide]
	}
	return g.matrix[g.later*g.wide+(i-g.later)*g.narrow:][:g.narrow]
}

// resize returns a set of the given length and any content, in s's memory if it can.
func resize(s bitset.Set, words int) bitset.Set { return slices.Grow(s[:0], words)[:words] }
