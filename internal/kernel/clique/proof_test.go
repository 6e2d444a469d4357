package clique

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/kernel/branch"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

func never() bool { return false }

func onWorkers(workers int) *parallel.Run {
	return parallel.Start(context.Background(), workers, 1, nil)
}

// cliqueNumber tries every maximal clique among the vertices. Each has the one with
// the fewest gaps, or one of those gaps.
func cliqueNumber(m arbitrary.Matrix, vertices []int32) (size int) {
	var choices []int32
	for _, v := range vertices {
		missed := slices.DeleteFunc(slices.Clone(vertices), func(u int32) bool { return m[v][u] })
		if len(missed) <= 2 { // v is as good as the one other
			choices = []int32{v}
			break
		}
		if choices == nil || len(missed) < len(choices) {
			choices = missed
		}
	}
	for i, v := range choices {
		rest := slices.DeleteFunc(slices.Clone(vertices), func(u int32) bool { return !m[v][u] || slices.Contains(choices[:i], u) })
		if len(rest) >= size {
			size = max(size, 1+cliqueNumber(m, rest))
		}
	}
	return size
}

// requireProof runs a proof with no walker to help it, in turns of any length, and
// checks what it claims after each.
func requireProof(t *rapid.T, m arbitrary.Matrix, l *pc.List, rules branch.Rules) {
	want := cliqueNumber(m, pc.Ascending(l.Order()))
	s := &Search{proof: newProof(reduce(l, rules), rules), whole: l}
	if rapid.Bool().Draw(t, "a matrix for each root") {
		s.gaps = nil
	}
	run := onWorkers(rapid.IntRange(1, 3).Draw(t, "workers"))
	for work, open := rapid.Int64Range(1, 1<<20).Draw(t, "work"), l.Order(); ; work *= 2 {
		s.publish()
		best, bound := s.Standing()
		found := s.Best().Append(nil)
		if len(found) != best || best > want || bound < want || s.Open() > open {
			t.Fatalf("got %v, with the bound %d and %d open of %d; want %d vertices", found, bound, s.Open(), open, want)
		}
		for v, row := range m {
			fits := !slices.ContainsFunc(found, func(u int32) bool { return int(u) != v && !row[u] })
			if fits != slices.Contains(found, int32(v)) {
				t.Fatalf("%v is not a maximal clique: see %d", found, v)
			}
		}
		if open = s.Open(); best == bound {
			return
		}
		s.squeeze(run, work, never)
		s.advance(run, work, work, never)
	}
}

func drawRules(t *rapid.T) branch.Rules {
	return branch.Rules(rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "rules"), 0)).Uint32()) & branch.AllRules
}

func TestAnyRulesGiveTheCliqueNumberUnderAnyTemplates(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, 22, false)
		for range 4 {
			requireProof(t, m, l, drawRules(t))
		}
	})
}

// shapes make graphs on which greedy cliques fail, and the rules have work to do.
var shapes = []struct {
	name string
	make func(rng *rand.Rand) (n int, joined func(u, v int) bool)
}{
	{"random", func(rng *rand.Rand) (int, func(u, v int) bool) {
		n := 20 + rng.IntN(60)
		return n, func(int, int) bool { return rng.IntN(n) < 20+n/4 }
	}},
	{"rows of several words", func(rng *rand.Rand) (int, func(u, v int) bool) {
		return 130 + rng.IntN(50), func(u, _ int) bool { return u < 2 || rng.IntN(5) == 0 }
	}},
	{"few gaps", func(rng *rand.Rand) (int, func(u, v int) bool) {
		n, gaps := 20+rng.IntN(30), 3+rng.IntN(3)
		return n, func(int, int) bool { return rng.IntN(n) >= gaps }
	}},
	{"twins", func(rng *rand.Rand) (int, func(u, v int) bool) {
		kinds, l := make([]int, 20+rng.IntN(50)), family.Density(16, 0.6, rng.Uint64())
		for v := range kinds {
			kinds[v] = rng.IntN(l.Order())
		}
		return len(kinds), func(u, v int) bool { // the even kinds are cliques
			return l.HasEdge(kinds[u], kinds[v]) || kinds[u] == kinds[v] && kinds[u]%2 == 0
		}
	}},
	{"points on a torus", func(rng *rand.Rand) (int, func(u, v int) bool) {
		points := make([][2]float64, 20+rng.IntN(50))
		for v := range points {
			points[v] = [2]float64{rng.Float64(), rng.Float64()}
		}
		return len(points), func(u, v int) bool {
			return math.Hypot(math.Remainder(points[u][0]-points[v][0], 1), math.Remainder(points[u][1]-points[v][1], 1)) < 0.45
		}
	}},
	{"blocks", func(rng *rand.Rand) (int, func(u, v int) bool) {
		return 33, func(u, v int) bool { return u%3 != v%3 || rng.IntN(5) < 3 }
	}},
}

func TestAnyRulesWithColouringGiveTheCliqueNumberOfLargerGraphs(t *testing.T) {
	for _, shape := range shapes {
		t.Run(shape.name, rapid.MakeCheck(func(t *rapid.T) {
			m := arbitrary.NewMatrix(shape.make(rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))))
			for u := range m {
				for v := range u {
					m[v][u] = m[u][v]
				}
			}
			requireProof(t, m, arbitrary.Encode(t, m), drawRules(t)|branch.Coloring)
		}))
	}
}

func TestALongerSqueezeLowersTheBoundFurther(t *testing.T) {
	s := NewSearch(family.Density(200, 0.9, 1), onWorkers(1), 0)
	for _, work := range []int64{1 << 21, 1 << 24} {
		before := s.bound
		if s.squeeze(onWorkers(2), work, never); s.bound >= before {
			t.Errorf("the bound went from %d to %d", before, s.bound)
		}
	}
}

func TestAProofTakesOneCourseOnAnyWorkers(t *testing.T) {
	l := family.Density(150, 0.8, 1)
	course := func(workers int) (steps []int, best bitset.Set) {
		s := NewSearch(l, onWorkers(1), 0)
		for work := int64(1 << 10); s.Open() > 0; work += work / 2 {
			s.squeeze(onWorkers(workers), work/8, never)
			left := s.advance(onWorkers(workers), work, 0, never)
			s.publish()
			steps = append(steps, int(left), s.best.Count(), s.bound, s.Open())
		}
		return steps, s.Best()
	}
	steps, best := course(1)
	if again, same := course(5); len(steps) < 40 || !slices.Equal(steps, again) || !slices.Equal(best, same) {
		t.Errorf("one worker went\n%v, and five\n%v", steps, again)
	}
}

// What the proof has ruled out in a block, it has ruled out for that block's share
// of the best clique. A walker's clique can be larger in all and smaller there.
func TestNoBlocksShareOfTheBestCliqueFalls(t *testing.T) {
	const blocks, each = 100, 60
	b, rng := pc.NewMirroredBuilder(blocks*each), rand.New(rand.NewPCG(1, 1))
	for i := range 4 * blocks * each {
		first := i % blocks * each
		b.Add(first+rng.IntN(each), first+rng.IntN(each))
	}
	gaps, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	s := NewSearch(gaps.Complement(), onWorkers(1), 0)
	shares, before := make([]int, len(s.blocks)), s.best.Count()
	for range 4 {
		for i := range shares {
			share := s.bestIn(&s.blocks[i])
			if share < shares[i] {
				t.Fatalf("block %d fell from %d to %d", i, shares[i], share)
			}
			shares[i] = share
		}
		s.walk(onWorkers(2), 1<<16, never)
	}
	if s.best.Count() <= before {
		t.Errorf("the walkers did not improve on %d", before)
	}
}
