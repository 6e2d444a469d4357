package derive

import (
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/weights"
)

// misweighed returns an error unless each arc of g has the bits of its reverse, and
// is within tolerance of want.
func misweighed(g *weights.Graph, tolerance float64, want func(u, v int) float64) error {
	for u := range g.List.Order() {
		for v, w := range g.Arcs(u) {
			if !(math.Abs(w-want(u, v)) <= tolerance) || !weights.Same(w, g.Weight(v, u)) {
				return fmt.Errorf("%d and %d weigh %v and %v, want %v", u, v, w, g.Weight(v, u), want(u, v))
			}
		}
	}
	return nil
}

// heavyTailed returns groups of which number g has about largest/(g+1) members.
func heavyTailed(rng *rand.Rand, n, count, largest int) [][]int32 {
	groups := make([][]int32, count)
	for g := range groups {
		for range largest/(g+1) + 2 {
			groups[g] = append(groups[g], rng.Int32N(int32(n)))
		}
	}
	return groups
}

func TestProjectionsAreBoundedAndWeighedByEitherMeasure(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 1))
	for round := range rounds(96) {
		n := 1 + rng.IntN([]int{5, 130, 300}[round%3])
		groups := randomGroups(rng, n)
		shared, table := sharedGroups(n, groups), membership.New(n, groups)

		// The ends of a bound are twentieths, which many ratios are too.
		m, step := Jaccard, int64(1)
		if round%2 == 0 {
			m, step = Shared, 20
		}
		low := step * rng.Int64N(1+10/step+step/7)
		high := low + step*[]int64{1000, 1000, rng.Int64N(4)}[rng.IntN(3)]
		b := Bound{Min: float64(low) / 20, Max: float64(high) / 20}
		fraction := func(u, v int) (above, below int64) {
			if m == Shared {
				return int64(shared[u*n+v]), 1
			}
			return int64(shared[u*n+v]), int64(shared[u*n+u] + shared[v*n+v] - shared[u*n+v])
		}
		joined := func(u, v int) bool {
			above, below := fraction(u, v)
			return above > 0 && low*below <= 20*above && 20*above <= high*below
		}

		c := Control{Workers: 1 + round%5}
		l, err := c.Projection(table, m, b)
		g, weightedErr := c.WeightedProjection(table, m, b)
		err = errors.Join(err, weightedErr, mismatch(l, n, joined), mismatch(g.List, n, joined))
		err = errors.Join(err, misweighed(g, 0, func(u, v int) float64 {
			above, below := fraction(u, v)
			return float64(above) / float64(below)
		}))
		if err != nil {
			t.Fatalf("round %d, %s within %v: %v", round, m, b, err)
		}
	}
}

func TestDegreesAreThoseOfTheExpandedProjection(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	mixtures := 0
	for round := range rounds(48) {
		n := 1 + rng.IntN([]int{5, 130, 900}[round%3])
		groups := randomGroups(rng, n)
		if round%2 == 0 { // a hub, among rows that are long enough for counting in groups to pay
			n += 30_000
			groups = append(groups, heavyTailed(rng, n, 300, 800)...)
			for g := 0; g < len(groups); g += 2 {
				groups[g] = append(groups[g], 0, int32(g%3))
			}
		}
		table, c := membership.New(n, groups), Control{Workers: 1 + round%5}
		degrees, edges, err := c.Degrees(table)
		if err != nil {
			t.Fatal(err)
		}
		var arcs int64
		metBy := make([]int, n)
		for u := range n {
			want := 0
			for _, g := range table.Groups(u) {
				for _, v := range table.Members(int(g)) {
					want += int(bit(metBy[v] != u+1 && int(v) != u))
					metBy[v] = u + 1
				}
			}
			if int(degrees[u]) != want {
				t.Fatalf("round %d: vertex %d has degree %d, want %d", round, u, degrees[u], want)
			}
			arcs += int64(want)
		}
		if 2*edges != arcs {
			t.Fatalf("round %d: %d edges for %d arcs", round, edges, arcs)
		}
		run := c.start(0)
		ordinary := newFamily(run, table, Shared, Unbounded).ordinary(run).Count()
		mixtures += int(bit(0 < ordinary && ordinary < n))
	}
	if mixtures == 0 {
		t.Error("no table had both hubs and ordinary vertices")
	}
}

func TestAGroupOfEveryoneIsNeitherCountedNorWeighedByTheEdge(t *testing.T) {
	if testing.Short() {
		t.Skip("a large graph")
	}
	const n = 200_000
	groups := [][]int32{pc.Ascending(n)}
	for v := int32(0); v < n; v += 100 {
		groups = append(groups, []int32{v, v + 1})
	}
	table, c := membership.New(n, groups), Control{MaxBytes: 100 * n}
	if _, edges, err := c.Degrees(table); err != nil || edges != n*(n-1)/2 {
		t.Errorf("%d edges, and the error %v", edges, err)
	}
	g, err := c.WeightedProjection(table, Shared, Unbounded)
	if err != nil {
		t.Fatal(err)
	}
	if g.List.Size() != n*(n-1) || g.Exceptions.Size() != 2*n/100 || g.Weight(100, 101) != 2 || g.Weight(101, 102) != 1 {
		t.Errorf("%d arcs, of which %d do not weigh %v", g.List.Size(), g.Exceptions.Size(), g.Usual)
	}
}
