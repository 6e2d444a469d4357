package derive

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"sync/atomic"
	"testing"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// mismatch returns an error unless l is the graph on n vertices that joins u < v
// if joined(u, v), in its rows and in the counts that it keeps beside them.
func mismatch(l *pc.List, n int, joined func(u, v int) bool) error {
	if l.Order() != n || !l.KnownSymmetric() {
		return fmt.Errorf("order %d, want %d; known to be symmetric: %t", l.Order(), n, l.KnownSymmetric())
	}
	want := make([][]int, n)
	for u := range n {
		for v := u + 1; v < n; v++ {
			if joined(u, v) {
				want[u], want[v] = append(want[u], v), append(want[v], u)
			}
		}
		if got := slices.Collect(l.Neighbors(u)); !slices.Equal(got, want[u]) || l.Degree(u) != len(got) {
			return fmt.Errorf("row %d of %d has degree %d and is %v, want %v", u, n, l.Degree(u), got, want[u])
		}
		if row := l.Row(u, new([]int32)); len(row) != l.RowLen(u) || !slices.IsSorted(row) || slices.Contains(row, int32(u)) {
			return fmt.Errorf("row %d claims %d entries and stores %v", u, l.RowLen(u), row)
		}
	}
	return nil
}

// rounds returns how many random cases a test tries.
func rounds(full int) int {
	if testing.Short() {
		return full / 8
	}
	return full
}

func allocatedBy(f func()) int64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return int64(after.TotalAlloc - before.TotalAlloc)
}

func rowsOf(values []float64, columns int) [][]float64 {
	return slices.Collect(slices.Chunk(values, columns))
}

func tableOf(m Measure, rows [][]float64) *Rows {
	t, err := NewRows(m, len(rows[0]))
	if err != nil {
		panic(err)
	}
	for _, cells := range rows {
		_ = t.Add(cells) // such a row has no edges
	}
	return t
}

// coin is a fixed random number in [0, 1) for each pair.
func coin(u, v int) float64 {
	x := uint64(u)*0x9e3779b97f4a7c15 ^ uint64(v)*0xc2b2ae3d27d4eb4f
	return float64((x^x>>29)*0xbf58476d1ce4e5b9>>11) / (1 << 53)
}

func TestPairsAreEachAskedOnceAndKept(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range rounds(64) {
		n := []int{0, 1, 2, 64, 65, 129, 200 + rng.IntN(100), 600}[round%8]
		// Stretches of vertices with a density for each pair of them give every
		// kind of tile, and rows that mix them.
		var density [3][3]float64
		for i := range 9 {
			density[i/3][i%3] = []float64{0, 0.001, 0.5, 0.999, 1}[rng.IntN(5)]
		}
		joined := func(u, v int) bool { return coin(u, v) < density[3*u/n][3*v/n] }
		asked := make([]uint8, n*n)
		l, err := Control{Workers: 1 + round%3}.Pairs(n, func(u, v int) bool { asked[u*n+v]++; return joined(u, v) })
		if err = errors.Join(err, mismatch(l, n, joined)); err != nil {
			t.Fatal(err)
		}
		if l.Stored() != l.OutStored() {
			t.Fatalf("%d entries, and the minimum is %d", l.Stored(), l.OutStored())
		}
		for i, times := range asked {
			if times != bit(i/n < i%n) {
				t.Fatalf("the pair %d, %d was asked %d times", i/n, i%n, times)
			}
		}
	}
}

func TestNearlyEmptyAndNearlyCompleteGraphsHoldNoMatrixOfBits(t *testing.T) {
	if testing.Short() {
		t.Skip("compares 4·10⁸ pairs")
	}
	const n = 20_000
	line := make([]float64, n)
	for i, u := range rand.New(rand.NewPCG(1, 1)).Perm(n) {
		line[i] = float64(u / 2)
	}
	rows := rowsOf(line, 1)
	for _, m := range []Measure{Euclidean, Hamming} { // which do and do not reorder the rows
		for arcs, b := range map[int64]Bound{n: {Max: 0.5}, n * (n - 2): {Min: 0.5, Max: n}} {
			var l *pc.List
			bytes := allocatedBy(func() { l, _ = Control{Workers: 2}.Relate(rows, 1, m, b) })
			if l.Size() != arcs || bytes > n*n/8/10 {
				t.Errorf("%s within %v: %d arcs in %d bytes, want %d arcs", m, b, l.Size(), bytes, arcs)
			}
		}
	}
}

// derivations returns, by name, ways to derive a graph that neither switching
// nor templates make smaller than n²/8 bytes.
func derivations(n int) map[string]func(Control) (*pc.List, error) {
	rng := rand.New(rand.NewPCG(1, 1))
	angles, groups := make([]float64, 2*n), make([][]int32, 64)
	for u := range n {
		angles[2*u], angles[2*u+1] = rng.NormFloat64(), rng.NormFloat64()
		for _, g := range rng.Perm(len(groups))[:6] {
			groups[g] = append(groups[g], int32(u))
		}
	}
	rows := rowsOf(angles, 2)
	return map[string]func(Control) (*pc.List, error){
		"pairs":   func(c Control) (*pc.List, error) { return c.Pairs(n, func(u, v int) bool { return coin(u, v) < 0.5 }) },
		"rows":    func(c Control) (*pc.List, error) { return c.Relate(rows, 2, Cosine, Bound{Max: 1}) },
		"project": func(c Control) (*pc.List, error) { return c.Project(n, groups, 1, math.MaxInt) },
	}
}

func TestAResultPastTheLimitIsRefusedBeforeItsMemoryIsTaken(t *testing.T) {
	const n, whole = 20_000, 20_000 * 20_000 / 8
	for name, derive := range derivations(n) {
		var err error
		bytes := allocatedBy(func() { _, err = derive(Control{Workers: 2, MaxBytes: whole / 200}) })
		if !errors.Is(err, pc.ErrTooLarge) || bytes > whole/5 {
			t.Errorf("%s: %d bytes were allocated, and the error is %v", name, bytes, err)
		}
	}
}

func TestTheLimitCountsJustTheRowsAndTemplates(t *testing.T) {
	const n = 300
	for name, derive := range derivations(n) {
		need := (n + 2) * pc.RowBytes(n, n) // the rows, and two templates
		if _, err := derive(Control{MaxBytes: need}); err != nil {
			t.Errorf("%s: %v", name, err)
		}
		if _, err := derive(Control{MaxBytes: n * pc.RowBytes(n, n)}); !errors.Is(err, pc.ErrTooLarge) {
			t.Errorf("%s: with no room for a template, the error is %v", name, err)
		}
	}
}

func TestProgressRisesToItsTotalAndACancelStopsIt(t *testing.T) {
	for name, derive := range derivations(700) {
		var reports []int
		var whole int
		_, err := derive(Control{Workers: 3, Progress: func(done, total int) { reports, whole = append(reports, done), total }})
		if err != nil || len(reports) < 20 || !slices.IsSorted(reports) || reports[len(reports)-1] != whole {
			t.Errorf("%s: progress %v of %d, and the error %v", name, reports, whole, err)
		}
		for _, at := range []int{1, 15} { // while finding the edges, and while writing them
			ctx, cancel := context.WithCancel(t.Context())
			calls := 0
			l, err := derive(Control{Context: ctx, Workers: 1, Progress: func(int, int) {
				if calls++; calls == at {
					cancel()
				}
			}})
			if cancel(); l != nil || !errors.Is(err, context.Canceled) || calls != at {
				t.Errorf("%s: cancelled at report %d, it made %d and gave the error %v", name, at, calls, err)
			}
		}
	}
}

func TestACancelEndsALongBandWithinATile(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	var calls atomic.Int64
	_, err := Control{Context: ctx, Workers: 2}.Pairs(100_000, func(int, int) bool { cancel(); return calls.Add(1) > 0 })
	if !errors.Is(err, context.Canceled) || calls.Load() > 2*bandRows*bandRows {
		t.Errorf("%d pairs were asked, and the error is %v", calls.Load(), err)
	}
}
