package matching

import (
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// graph splits each row's neighbours in two. Some are listed: they are entries
// of a short row, outside its template. The others lie in the row's pool, a set
// that many rows share, in which a row can pay for every member that is not its
// neighbour. A short row's pool is its template. A long row has Θ(n) entries, so
// its pool is all the vertices.
type graph struct {
	*pc.List
	pools []bitset.Set         // by class, then the long rows'; nil if unused
	gaps  []map[int32]struct{} // by row; see hashRows
}

const noPool = -1

func newGraph(l *pc.List) *graph {
	g := &graph{List: l, pools: make([]bitset.Set, len(l.Templates())+1)}
	for u := range l.Order() {
		switch p := g.pool(int32(u)); {
		case p == noPool || g.pools[p] != nil:
		case l.Long(u):
			g.pools[p] = bitset.Full(l.Order())
		default:
			g.pools[p] = l.Template(u).Bits
		}
	}
	return g
}

func (g *graph) pool(u int32) int {
	switch {
	case g.Long(int(u)):
		return len(g.pools) - 1
	case g.Template(int(u)).Len == 0:
		return noPool
	}
	return g.Class(int(u))
}

// entries returns stored(u), or nothing for a long row.
func (g *graph) entries(u int32) []int32 {
	if g.Long(int(u)) {
		return nil
	}
	return g.Row(int(u), nil)
}

// pooled reports whether v is in u's pool.
func (g *graph) pooled(u, v int32) bool {
	p := g.pool(u)
	return p != noPool && g.pools[p].Has(int(v))
}

// searchedRow is the length past which binary search is not counted as O(1).
const searchedRow = 256

// hashRows makes adjacent O(1). It is for runs of more than a few searches,
// where a logarithm on each would spoil the bound.
func (g *graph) hashRows() {
	g.gaps = make([]map[int32]struct{}, g.Order())
	for u := range g.gaps {
		if row := g.entries(int32(u)); len(row) > searchedRow && g.Template(u).Len > 0 {
			g.gaps[u] = make(map[int32]struct{}, len(row))
			for _, v := range row {
				g.gaps[u][v] = struct{}{}
			}
		}
	}
}

// adjacent reports whether v, which is in u's pool, is u's neighbour.
func (g *graph) adjacent(u, v int32) bool {
	if g.gaps == nil || g.gaps[u] == nil {
		return g.HasEdge(int(u), int(v))
	}
	_, gap := g.gaps[u][v]
	return !gap && u != v
}
