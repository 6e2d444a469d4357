package triangles

import (
	"context"
	"math/big"
	"math/bits"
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

func start(workers int) *parallel.Run { return parallel.Start(context.Background(), workers, 0, nil) }

// naive intersects the rows at the ends of each arc.
func naive(l *pc.List) []int64 {
	rows, each := make([][]uint64, l.Order()), make([]int64, l.Order())
	for u := range rows {
		rows[u] = make([]uint64, len(rows)/64+1)
		for v := range l.Neighbors(u) {
			rows[u][v/64] |= 1 << (v % 64)
		}
	}
	for u := range rows {
		for v := range l.Neighbors(u) {
			for w, word := range rows[u] {
				each[u] += int64(bits.OnesCount64(word & rows[v][w]))
			}
		}
		each[u] /= 2
	}
	return each
}

// check counts l's triangles both with and without its templates, whichever Count
// would choose.
func check(t rapid.TB, l *pc.List, want []int64, workers int) {
	for _, plain := range []bool{true, false} {
		r, _ := newRanking(start(workers), l, plain)
		if got, _ := r.each(start(workers)); !slices.Equal(got, want) {
			t.Fatalf("%v, plain: %t: got %v, want %v", simd.Level, plain, got, want)
		}
		if got, _ := r.count(start(workers)); 3*got.Int64() != sum(want).Int64() {
			t.Fatalf("%v, plain: %t: got %v, want a third of %v", simd.Level, plain, got, sum(want))
		}
	}
}

func TestAnyEncodingGivesTheNaiveCounts(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		_, l := arbitrary.Graph(t, 150, false)
		check(t, l, naive(l), rapid.IntRange(1, 3).Draw(t, "workers"))
	})
}

// These have rows of several cache lines, and rows too thin for words.
func TestEveryInstructionSetGivesTheNaiveCounts(t *testing.T) {
	n := 1300
	if testing.Short() {
		n = 530
	}
	for _, l := range []*pc.List{
		family.Sparse(n, 8*n, 1), family.Density(n, 0.1, 1), family.Sparse(n, 8*n, 2).Complement(), family.Seidel(n, 8*n, 3),
	} {
		want := naive(l)
		for range simd.Each() {
			check(t, l, want, 2)
		}
	}
}

func TestTotalsPastAnInt64AreExact(t *testing.T) {
	want := new(big.Int).Lsh(big.NewInt(5), 62)
	if got := Total(slices.Repeat([]int64{1 << 62}, 15)); got.Cmp(want) != 0 {
		t.Errorf("got %v, want %v", got, want)
	}
}
