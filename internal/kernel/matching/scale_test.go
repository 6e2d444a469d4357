package matching

import (
	"math"
	"testing"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func firstHalf(n int) bitset.Set {
	side := bitset.New(n)
	copy(side, bitset.Full(n/2))
	return side
}

// firstFit is the start that the bipartite families are built to trap.
func firstFit(l *pc.List) *Matching {
	m, free := Empty(l.Order()), pc.NewUnvisited(l)
	for u := range int32(l.Order() / 2) {
		if v := takeNeighbor(free, u); v != None {
			m.pair(u, v)
			m.Len++
		}
	}
	return m
}

func TestPhasesGrowAsTheSquareRoot(t *testing.T) {
	for _, n := range []int{400, 1600, 6400} {
		l, root := family.Chains(n), int(math.Sqrt(float64(n)))
		general, bipartite := firstFit(l), firstFit(l)
		phases := []int{general.maximize(l, bitset.Full(n), 0), bipartite.maximizeBipartite(l, firstHalf(n), 0)}
		t.Logf("%d vertices: %v phases", n, phases)
		for _, count := range phases {
			if count < root/2 || count > root || general.Len != n/2 || bipartite.Len != n/2 {
				t.Errorf("%d vertices: %v phases find %d and %d edges", n, phases, general.Len, bipartite.Len)
			}
		}
	}
}

const vast = 200_000

func TestPhasesPassDeadEndsAndIdenticalRowsOnce(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	for l, want := range map[*pc.List]int{family.DeadEnds(vast): vast / 2, family.IdenticalRows(vast, vast/8): vast / 8} {
		general, bipartite := firstFit(l), firstFit(l)
		phases := general.maximize(l, bitset.Full(vast), 0) + bipartite.maximizeBipartite(l, firstHalf(vast), 0)
		if phases != 2 || general.Len != want || bipartite.Len != want {
			t.Errorf("%d phases in all find %d and %d edges, want one each and %d", phases, general.Len, bipartite.Len, want)
		}
	}
}

// Each graph has some 10¹⁰ bridges, so no phase can look at them all.
func TestPhasesAloneMatchVastDenseGraphs(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	// The one augmenting path runs from vertex 0 through the clique and the tail.
	shifted := Empty(vast)
	for v := int32(1); v+1 < vast; v += 2 {
		shifted.pair(v, v+1)
		shifted.Len++
	}
	for name, c := range map[string]struct {
		list  *pc.List
		start *Matching
		want  int
	}{
		"periphery":   {family.Periphery(vast, vast/4, vast, 1), Empty(vast), vast/2 - vast/16},
		"seidel":      {family.Seidel(vast, vast, 1), Empty(vast), vast / 2},
		"unreachable": {family.Unreachable(vast, vast, 1), Empty(vast), vast/2 - 1},
		"lollipop":    {family.Lollipop(vast, 401), shifted, vast / 2},
	} {
		phases := c.start.maximize(c.list, bitset.Full(vast), 0)
		if checkMatching(t, c.list, c.start); c.start.Len != c.want || phases > 20 {
			t.Errorf("%s: %d phases find %d edges, want %d", name, phases, c.start.Len, c.want)
		}
	}
}

func TestHashedRowsKeepTheirNeighbors(t *testing.T) {
	const n = 40 * searchedRow
	b := pc.NewMirroredBuilder(n)
	for v := range searchedRow + 9 {
		b.Add(0, 7*v)
	}
	l, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	g := newGraph(l.Complement())
	if g.hashRows(); len(g.gaps) == 0 {
		t.Fatal("no row is hashed")
	}
	for v := range n {
		if g.adjacent(0, int32(v)) != g.HasEdge(0, v) {
			t.Fatalf("adjacent(0, %d) is wrong", v)
		}
	}
}

func TestAThinnedGridOutlastsTheQuickSearches(t *testing.T) {
	if testing.Short() {
		t.Skip("a million vertices")
	}
	l := family.ThinnedGrid(1_000_000, 1)
	m, core := karpSipser(l)
	if searches := m.maximize(l, core, quickSearches); searches <= quickSearches+1 {
		t.Errorf("done after %d searches", searches)
	}
}
