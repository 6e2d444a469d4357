package brandes

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

func near(got, want float64) bool { return math.Abs(got-want) <= 1e-12*want }

func TestSumsOfWeightsOfAnyMagnitudeAreAccurate(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, 400, true)
		rng, s := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "weights"), 0)), newLevel(l)
		for range 10 {
			var members []int32
			weights, share, spread := make([]float64, len(m)), rng.Float64(), 1+rng.IntN(900)
			for v := range m {
				if rng.Float64() < share*share {
					members, weights[v] = append(members, int32(v)), math.Ldexp(1+rng.Float64(), rng.IntN(spread))
				}
			}
			s.load(members, weights)
			for u := range m {
				var want float64
				for _, v := range members {
					if m[u][v] {
						want += weights[v]
					}
				}
				if weights[u] != 0 {
					continue
				}
				if got := s.sum(u); !near(got, want) {
					t.Fatalf("row %d sums to %g, want %g", u, got, want)
				}
			}
		}
	})
}

// exactDependencies is Brandes' accumulation, edge by edge, in floats that have
// 200 bits and do not overflow.
func exactDependencies(l *pc.List, source int) []float64 {
	n := l.Order()
	paths, dependency := make([]big.Float, n), make([]big.Float, n)
	depth, queue, successors := make([]int, n), []int{source}, make([][]int, n)
	paths[source].SetPrec(200).SetInt64(1)
	depth[source] = 1
	for head := 0; head < len(queue); head++ {
		u := queue[head]
		for v := range l.Neighbors(u) {
			if depth[v] == 0 {
				depth[v], queue = depth[u]+1, append(queue, v)
			}
			if depth[v] == depth[u]+1 {
				paths[v].Add(&paths[v], &paths[u])
				successors[u] = append(successors[u], v)
			}
		}
	}
	result := make([]float64, n)
	for _, u := range slices.Backward(queue[1:]) {
		for _, v := range successors[u] {
			var share big.Float
			share.SetPrec(200).Add(&dependency[v], big.NewFloat(1)).Mul(&share, &paths[u]).Quo(&share, &paths[v])
			dependency[u].Add(&dependency[u], &share)
		}
		result[u], _ = dependency[u].Float64()
	}
	return result
}

// race returns a graph in which strands of the given widths run from vertex 0 for
// depth layers, each joined in full to the next of its strand. A strand of width w
// thus has w^depth paths. Then come two layers. The vertices of the first are
// joined to the ends of all strands but the first few, and those of the second to
// all of the first but a few. Those dense blocks are templates.
func race(t *testing.T, depth int, widths []int) *pc.List {
	const crowd = 40
	var pairs [][2]int
	var ends [][]int
	n := 1
	grow := func(from []int, width int) (layer []int) {
		for range width {
			for _, u := range from {
				pairs = append(pairs, [2]int{u, n})
			}
			layer, n = append(layer, n), n+1
		}
		return layer
	}
	for _, width := range widths {
		layer := []int{0}
		for range depth {
			layer = grow(layer, width)
		}
		ends = append(ends, layer)
	}
	var first, second []int
	for i := range crowd {
		first = append(first, grow(slices.Concat(ends[i%len(ends):]...), 1)...)
	}
	for i := range crowd {
		// Leave out those that the first strands reach, which have the most paths.
		from := slices.DeleteFunc(slices.Clone(first), func(v int) bool { return (v-first[0])%len(ends) < i%len(ends) })
		second = append(second, grow(from, 1)...)
	}

	b := pc.NewMirroredBuilder(n)
	for _, p := range pairs {
		b.Add(p[0], p[1])
	}
	l, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	layers, class := [][]int{slices.Concat(ends...), first, second}, make([]uint8, n)
	templates := []bitset.Set{bitset.New(n), bitset.New(n), bitset.New(n)}
	for i, layer := range layers {
		for _, v := range layer {
			templates[1+i%2].Add(v)
			class[v] = uint8(2 - i%2)
		}
	}
	if l, err = l.Recode(templates, class); err != nil {
		t.Fatal(err)
	}
	return l
}

func TestPathCountsOfAnyMagnitudeGiveAccurateDependencies(t *testing.T) {
	// The deepest has 4^700 paths to one vertex, which is past the range of a
	// float64, and 2^700 to another in the same layer.
	for depth, widths := range map[int][]int{20: {5, 3, 2, 1}, 200: {4, 3, 2, 1}, 700: {4, 3, 2}} {
		l := race(t, depth, widths)
		for _, source := range []int{0, l.Order() / 3, l.Order() - 1} {
			s := newSingle(l, &ledger{dependency: make([]float64, l.Order())})
			s.search(0, int32(source))
			for v, want := range exactDependencies(l, source) {
				if !near(s.dependency[v], want) {
					t.Fatalf("depth %d: source %d depends on %d by %g, want %g", depth, source, v, s.dependency[v], want)
				}
			}
		}
	}
}

// A path of length d has d-1 inner vertices, which fixes the sum of a source's
// dependencies.
func TestOneSourceOfAVastGraphTakesLinearTime(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	const n = 200_000
	path := family.Family{Name: "path", Make: func(n int, _ uint64) *pc.List { return family.Path(n) }}
	for _, f := range append([]family.Family{path}, family.Hard...) {
		s := newSingle(f.Make(n, 1), &ledger{dependency: make([]float64, n)})
		for _, source := range []int{0, n / 3, n - 2} {
			s.search(0, int32(source))
			var got, want float64
			for _, term := range s.drain(nil) {
				got += term.value
			}
			for depth := 1; depth <= s.bfs.Depth(); depth++ {
				want += float64(depth-1) * float64(len(s.bfs.Level(depth)))
			}
			if !(math.Abs(got-want) <= 1e-9*want) {
				t.Errorf("%s: the dependencies of %d sum to %g, want %g", f.Name, source, got, want)
			}
		}
	}
}
