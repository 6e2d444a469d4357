package interval

import (
	"context"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/simd"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

func on(workers int) *parallel.Run { return parallel.Start(context.Background(), workers, 0, nil) }

// plenty is a number of steps beside which any view here is cheap.
const plenty = 1e15

func TestPullAndPushSumOverTheArcs(t *testing.T) {
	var allPieces, allWords int64
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, 300, rapid.Bool().Draw(t, "directed"))
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "values"), 0))
		v := InOrder(l, on(2), Order(l, on(2), rapid.SampledFrom([]float64{0, plenty}).Draw(t, "steps")))
		pieces, words := v.Size()
		allPieces, allWords = allPieces+pieces, allWords+words
		some := func() []int32 {
			share := rng.Float64() * 1.2
			return slices.DeleteFunc(pc.Ascending(len(m)), func(int32) bool { return rng.Float64() > share*share })
		}
		for range simd.Each() {
			table := NewNumbers(v)
			for _, pass := range []func(sums []Numbers, to []int32, values []Numbers, from []int32){
				func(s []Numbers, to []int32, x []Numbers, from []int32) { table.push(v.out, s, to, x, from) },
				func(s []Numbers, to []int32, x []Numbers, from []int32) { table.pull(v.in, s, to, x, from) },
				table.Pass,
			} {
				to, from := some(), some()
				x := values(len(m), rng, someNumbers)
				got := slices.Clone(x)
				pass(got, to, got, from)
				for i, head := range to {
					var want Numbers
					for j, tail := range from {
						for lane := 0; lane < len(want) && (tail == head || m[v.Order[tail]][v.Order[head]]); lane++ {
							want[lane] += x[j][lane]
						}
					}
					if got[i] != want {
						t.Fatalf("%v: place %d receives %v, want %v", simd.Level, head, got[i], want)
					}
				}
			}
		}
	})
	if allPieces == 0 || allWords == 0 {
		t.Errorf("the views had %d pieces and %d words", allPieces, allWords)
	}
}

func TestOrderFindsHiddenIntervalsWithAnyWorkers(t *testing.T) {
	for _, l := range []*pc.List{family.Band(3000, 200, 200, 1), family.Band(3000, 0, 400, 1)} {
		v := New(l, on(1), 1000, plenty)
		if pieces, words := v.Size(); words > 0 || pieces > l.Size()/10 {
			t.Errorf("%d arcs became %d pieces and %d words", l.Size(), pieces, words)
		}
		if !slices.Equal(v.Order, New(l, on(3), 1000, plenty).Order) {
			t.Error("the order depends on the workers")
		}
	}
}

func TestAViewIsMadeOnlyWhereItPays(t *testing.T) {
	l := family.Band(2000, 100, 100, 1)
	arcs := float64(l.Size())
	if New(l, on(1), 1, arcs) != nil || New(l, on(1), 1000, 1000*arcs) == nil {
		t.Error("a view should pay for 1000 readings, and not for one")
	}
	cancelled, cancel := context.WithCancel(t.Context())
	cancel()
	if New(l, parallel.Start(cancelled, 1, 0, nil), 1000, plenty) != nil {
		t.Error("a cancelled run gave a view")
	}
}

// The rows of any of these would take minutes to expand.
func TestAListWithFewEntriesIsNeverExpanded(t *testing.T) {
	for _, f := range family.Hard {
		if New(f.Make(100_000, 1), on(1), 1, math.Inf(1)) != nil {
			t.Errorf("%s has a view", f.Name)
		}
	}
}

func TestAViewIsRefusedPastItsMemory(t *testing.T) {
	l := family.Seidel(4000, 4000, 1) // in this order each row is a bitset
	if InOrder(l, on(2), pc.Ascending(l.Order())) != nil {
		t.Errorf("a list of %d bytes has a view of 2 MB", l.Bytes())
	}
}

func TestSumsOnAViewOrATriangleAreThoseOverTheEntries(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for _, c := range []struct {
		list     *pc.List
		triangle bool
	}{
		{family.Band(1500, 450, 450, 1), false},
		{family.Band(1500, 20, 900, 1), false},
		{family.Density(1500, 0.5, 1), false},
		{family.Band(1500, 30, 30, 1), true},
		{family.Band(1500, 300, 300, 1), true},
		{family.Sparse(1<<16, 400_000, 1), true},   // the last order with 16-bit columns
		{family.Sparse(1<<16+1, 400_000, 1), true}, // and the first without
	} {
		l := c.list
		s, n := NewSums(l, on(1), 100), l.Order()
		if (s.triangle != nil) != c.triangle || (s.table != nil) == c.triangle {
			t.Fatalf("the sums over %d arcs took the wrong way", l.Size())
		}
		if NewSums(l, on(1), 1).table != nil {
			t.Fatal("a view should not serve one sum")
		}
		x, got, want := make([]float64, n), make([]float64, n), make([]float64, n)
		for range 2 {
			for u := range x {
				x[u] = float64(rng.IntN(2000) - 1000)
			}
			s.Apply(got, x)
			if pc.Sums(l, want, x); !slices.Equal(got, want) {
				t.Errorf("the sums over %d arcs differ", l.Size())
			}
		}
	}
}
