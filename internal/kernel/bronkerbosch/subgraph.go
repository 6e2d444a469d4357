package bronkerbosch

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

const (
	// maxMatrixWords bounds the rows that a subgraph keeps, at 64 MiB.
	maxMatrixWords = 1 << 23

	// probeCost is about how many entries can be read in the time of one search of
	// a sorted row.
	probeCost = 8
)

// subgraph is the graph on the neighbours of a root, numbered anew with the later
// ones first. The earlier ones can only show that a clique is not maximal, so the
// edges among them are left out.
type subgraph struct {
	list   *pc.List
	rank   []int32
	budget int // the most words of matrix

	members []int32
	later   int
	place   []int32 // by vertex: 1 + its place in members, or 0
	earlier []int32

	narrow, wide int          // words in a set of later members, and of any members
	templates    []bitset.Set // by class, on the members; empty until needed
	matrix       bitset.Set   // empty if rows are made on demand
	scratch      bitset.Set
}

func newSubgraph(l *pc.List, rank []int32) *subgraph {
	return &subgraph{
		list: l, rank: rank, budget: maxMatrixWords,
		place: make([]int32, l.Order()), templates: make([]bitset.Set, len(l.Templates())),
	}
}

// gather makes the neighbours of root the members. It reports false if it sees
// that no maximal clique has that root, and then g must not be used.
func (g *subgraph) gather(root int) bool {
	for _, v := range g.members {
		g.place[v] = 0
	}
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
	for i, v := range g.members {
		g.place[v] = int32(i + 1)
	}
	g.makeRows()
	return true
}

func (g *subgraph) makeRows() {
	g.narrow, g.wide = bitset.Words(g.later), bitset.Words(len(g.members))
	for c := range g.templates {
		g.templates[c] = g.templates[c][:0]
	}
	words := int64(g.later)*int64(g.wide) + int64(len(g.earlier))*int64(g.narrow)
	if words > int64(g.budget) {
		g.matrix, g.scratch = g.matrix[:0], resize(g.scratch, g.wide)
		return
	}
	g.matrix = resize(g.matrix, int(words))
	for i := range g.members {
		g.fill(g.kept(i), i)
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
	g.fill(row, i)
	return row
}

func (g *subgraph) kept(i int) bitset.Set {
	if i < g.later {
		return g.matrix[i*g.wide:][:g.wide]
	}
	return g.matrix[g.later*g.wide+(i-g.later)*g.narrow:][:g.narrow]
}

// fill overwrites row with as many neighbours of member i as it has bits for. It
// reads the stored row or probes it, whichever is less work: a hub is in many small
// subgraphs.
func (g *subgraph) fill(row bitset.Set, i int) {
	l, u := g.list, int(g.members[i])
	columns := g.members[:min(len(g.members), 64*len(row))]
	copy(row, g.template(l.Class(u)))
	switch stored := l.Bits(u); {
	case stored != nil:
		for j, v := range columns {
			row[j>>6] ^= uint64(stored.Bit(int(v))) << (uint(j) & 63)
		}
	case l.RowLen(u) > probeCost*len(columns):
		for j, v := range columns {
			if l.Lists(u, int(v)) {
				row.Flip(j)
			}
		}
	default:
		for _, v := range l.Sorted(u) {
			if j := int(g.place[v]) - 1; uint(j) < uint(len(columns)) {
				row.Flip(j)
			}
		}
	}
	if i < len(columns) {
		row.Remove(i)
	}
}

func (g *subgraph) template(class int) bitset.Set {
	if len(g.templates[class]) == 0 {
		local, whole := resize(g.templates[class], g.wide), g.list.Templates()[class].Bits
		clear(local)
		for i, v := range g.members {
			local[i>>6] |= uint64(whole.Bit(int(v))) << (uint(i) & 63)
		}
		g.templates[class] = local
	}
	return g.templates[class]
}

// resize returns a set of the given length and any content, in s's memory if it can.
func resize(s bitset.Set, words int) bitset.Set { return slices.Grow(s[:0], words)[:words] }
