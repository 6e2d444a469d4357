package derive

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// randomGroups returns a few groups of any size, and many small ones. Members
// come in any order, and repeat.
func randomGroups(rng *rand.Rand, n int) (groups [][]int32) {
	large := []int{0, 1, 3, 12}[rng.IntN(4)]
	for g := range large + rng.IntN([]int{1, n/8 + 1, 2 * n}[rng.IntN(3)]) {
		size := rng.IntN(6)
		if g < large {
			size = rng.IntN(2 * n)
		}
		members := make([]int32, size)
		for i := range members {
			members[i] = int32(rng.IntN(n))
		}
		groups = append(groups, members)
	}
	rng.Shuffle(len(groups), func(i, j int) { groups[i], groups[j] = groups[j], groups[i] })
	return groups
}

// sharedGroups returns how many groups each pair shares, by u·n + v.
func sharedGroups(n int, groups [][]int32) []int {
	shared := make([]int, n*n)
	for _, members := range groups {
		distinct := map[int]bool{}
		var seen []int
		for _, v := range members {
			if !distinct[int(v)] {
				distinct[int(v)], seen = true, append(seen, int(v))
			}
		}
		for _, u := range seen {
			for _, v := range seen {
				shared[u*n+v]++
			}
		}
	}
	return shared
}

func TestProjectionsJoinWhatSharesEnoughGroups(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	templated := 0
	for round := range rounds(160) {
		n := 1 + rng.IntN([]int{5, 130, 400, 1100}[min(round%7, 6-round%7)])
		groups := randomGroups(rng, n)
		least, most := 1+rng.IntN(1+round%4), []int{math.MaxInt, math.MaxInt, rng.IntN(5)}[round%3]
		shared := sharedGroups(n, groups)
		l, err := Control{Workers: 1 + round%3}.Project(n, groups, least, most)
		if err = errors.Join(err, mismatch(l, n, func(u, v int) bool { return least <= shared[u*n+v] && shared[u*n+v] <= most })); err != nil {
			t.Fatalf("round %d, from %d to %d groups: %v", round, least, most, err)
		}
		if !l.Uniform() {
			templated++
		}
		// Few rows this short are cheaper by counts, so each is also made to go so.
		run := Control{}.start(0)
		f := newFamily(run, membership.New(n, groups), Shared, Bound{Min: float64(least), Max: float64(most)})
		p, b, row, want := newProjector(f), f.newBase(run, f.largest()), bitset.New(n), bitset.New(n)
		for u := range n {
			copy(row, b.templates[b.part[u]])
			for _, v := range p.byCounts(u, b) {
				row.Flip(int(v))
			}
			row.Remove(u)
			if l.NeighborSet(want, u); !slices.Equal(row, want) {
				t.Fatalf("round %d: by counts, row %d is %x, want %x", round, u, row, want)
			}
		}
	}
	if templated == 0 {
		t.Error("no result had templates")
	}
}

func TestTheEdgesOfHugeGroupsAreNeverListed(t *testing.T) {
	const n = 600_000
	// The multiples of 2, those of 3, and pairs of neighbours.
	groups := make([][]int32, 2, n)
	for v := range int32(n) {
		for g := range int32(2) {
			if v%(g+2) == 0 {
				groups[g] = append(groups[g], v)
			}
		}
		if v%100 == 0 {
			groups = append(groups, []int32{v, v + 1})
		}
	}
	arcs := func(size int64) int64 { return size * (size - 1) }
	for least, want := range map[int]int64{1: arcs(n/2) + arcs(n/3) - arcs(n/6) + 2*n/100, 2: arcs(n / 6)} {
		var l *pc.List
		bytes := allocatedBy(func() { l, _ = Control{Workers: 2}.Project(n, groups, least, math.MaxInt) })
		if l.Size() != want || l.Stored() > 2*n/100 || bytes > 100*n {
			t.Errorf("at least %d: %d arcs, %d entries and %d bytes; want %d arcs", least, l.Size(), l.Stored(), bytes, want)
		}
	}
}
