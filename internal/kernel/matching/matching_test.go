package matching

import (
	"math/rand/v2"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

func checkMatching(t rapid.TB, l *pc.List, m *Matching) {
	t.Helper()
	matched := 0
	for u, v := range m.Mate {
		if v == None {
			continue
		}
		if matched++; int(m.Mate[v]) != u || !l.HasEdge(u, int(v)) {
			t.Fatalf("%d and %d are not a matched edge", u, v)
		}
	}
	if matched != 2*m.Len {
		t.Fatalf("Len is %d, with %d vertices matched", m.Len, matched)
	}
}

// tutteRank returns the size of a maximum matching as half the rank of the Tutte
// matrix, at random values modulo a prime.
func tutteRank(a arbitrary.Matrix, rng *rand.Rand) int {
	const prime = 1<<31 - 1
	rows := make([][]uint64, len(a))
	for u := range rows {
		rows[u] = make([]uint64, len(a))
		for v := range u {
			if a[u][v] {
				rows[u][v] = 1 + rng.Uint64N(prime-1)
				rows[v][u] = prime - rows[u][v]
			}
		}
	}
	rank := 0
	for column := range a {
		for i := rank; i < len(rows); i++ {
			if rows[i][column] == 0 {
				continue
			}
			rows[rank], rows[i] = rows[i], rows[rank]
			pivot := rows[rank]
			rank++
			for _, row := range rows[rank:] {
				for j, factor := column, prime-row[column]; j < len(row) && factor != prime; j++ {
					row[j] = (row[j]*pivot[column] + factor*pivot[j]) % prime
				}
			}
			break
		}
	}
	return rank / 2
}

// The searches of the whole graph would hide a fault in the phases, so this runs
// the phases alone, with no limit on their length. A second search, of the same
// graph with every edge listed, must give the same dual values.
func TestEachPhaseLengthensTheShortestPath(t *testing.T) {
	var nested, imperfect int
	rapid.Check(t, func(t *rapid.T) {
		rng := drawSource(t)
		for range 5 {
			a, l, m := drawCase(t, rng)
			g, limit := newGraph(l), int32(len(a))
			s, d := newPaths(g, m), newDuals(g, m, limit)
			for last := int32(0); ; last = d.now {
				found := d.search()
				requireDuals(t, d, listedSearch(a, m))
				if !found {
					break
				}
				nested += nestedBlossoms(d)
				before := m.Len
				s.augmentShortest(d)
				checkMatching(t, l, m)
				if d.now <= last || m.Len == before || len(s.edges) != int(d.now) {
					t.Fatalf("time %d follows %d, and gains %d paths, one with %d new edges", d.now, last, m.Len-before, len(s.edges))
				}
			}
			if want := tutteRank(a, rng); m.Len != want {
				t.Fatalf("the phases end at %d edges, want %d", m.Len, want)
			}
			if m.Len < len(a)/2 {
				imperfect++
			}
		}
	})
	t.Logf("%d nested blossoms and %d imperfect matchings", nested, imperfect)
	if !testing.Short() && (nested < 5 || imperfect < 5) {
		t.Error("the cases are too easy")
	}
}

// listedSearch returns a finished search of a, padded with matched pairs until
// every row is plain and sorted.
func listedSearch(a arbitrary.Matrix, m *Matching) *duals {
	n := 33 * len(a)
	w, _ := pc.NewWriter(n, []bitset.Set{bitset.New(n)})
	padded := Empty(n)
	copy(padded.Mate, m.Mate)
	for u := range n {
		var row []int32
		if u >= len(a) {
			padded.Mate[u] = int32(len(a) + ((u - len(a)) ^ 1))
		}
		for v := 0; u < len(a) && v < len(a); v++ {
			if a[u][v] {
				row = append(row, int32(v))
			}
		}
		w.Sorted(0, row)
	}
	d := newDuals(newGraph(w.List()), padded, int32(len(a)))
	d.search()
	return d
}

func requireDuals(t *rapid.T, got, want *duals) {
	for v := range int32(len(got.mate)) {
		if got.now != want.now || got.dual(v) != want.dual(v) {
			t.Fatalf("vertex %d has %d at time %d, want %d at %d", v, got.dual(v), got.now, want.dual(v), want.now)
		}
	}
}

// nestedBlossoms counts the settled blossoms that went into a larger one.
func nestedBlossoms(d *duals) (count int) {
	bases := map[int32]bool{}
	for _, merge := range d.merges[:d.settled] {
		if bases[merge.V] = true; bases[d.mate[merge.U]] {
			count++
		}
	}
	return count
}

func TestEveryStartReachesTheMaximum(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rng := drawSource(t)
		a, l, _ := drawCase(t, rng)
		want := tutteRank(a, rng)
		for _, quick := range []int{0, len(a)} {
			all := bitset.Full(len(a))
			peeled, core := karpSipser(l)
			for m, core := range map[*Matching]bitset.Set{Empty(len(a)): all, randomStart(a, rng): all, greedy(l, all): all, peeled: core} {
				checkMatching(t, l, m)
				m.maximize(l, core, quick)
				if checkMatching(t, l, m); m.Len != want {
					t.Fatalf("%d edges after %d quick searches, want %d", m.Len, quick, want)
				}
			}
		}
	})
}

func TestHopcroftKarpReachesTheMaximumWithoutAGreedyStart(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		rng := drawSource(t)
		whole, _, _ := drawCase(t, rng)
		side := bitset.New(len(whole))
		for v := range whole {
			if rng.IntN(2) == 0 {
				side.Add(v)
			}
		}
		a := arbitrary.NewMatrix(len(whole), func(u, v int) bool { return whole[u][v] && side.Has(u) != side.Has(v) })
		l, want := arbitrary.Encode(t, a), tutteRank(a, rng)
		for _, m := range []*Matching{Empty(len(a)), randomStart(a, rng), Bipartite(l, side)} {
			m.maximizeBipartite(l, side, rng.IntN(2))
			if checkMatching(t, l, m); m.Len != want {
				t.Fatalf("%d edges, want %d", m.Len, want)
			}
		}
	})
}
