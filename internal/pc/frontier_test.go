package pc_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// The sizes reach each way of expanding a plain list: row by row, and from
// the side of the set.
func TestExpandTakesEachRowInTurn(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n := rapid.SampledFrom([]int{50, 700, 3000}).Draw(t, "n")
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "seed"), 0))
		b, rows := pc.NewBuilder(n), make([][]int32, n)
		for range rapid.IntRange(1, 6).Draw(t, "mean degree") * n {
			// One arc in 16 leaves a hub, and one enters a hub.
			u, v := rng.IntN(n), rng.IntN(n)
			switch rng.IntN(16) {
			case 0:
				u %= 3
			case 1:
				v %= 3
			}
			b.Add(u, v)
			rows[u] = append(rows[u], int32(v))
		}
		l, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		if rapid.Bool().Draw(t, "in-lists at hand") {
			l.Transpose()
		}

		s := pc.NewUnvisited(l)
		for range 3 {
			var queue []int32
			out := make([]bool, n)
			for _, v := range rng.Perm(n)[:1+rng.IntN(n)] {
				s.Remove(v)
				queue, out[v] = append(queue, int32(v)), true
			}
			from, to := rng.IntN(1+len(queue)/4), len(queue)
			want := slices.Clone(queue)
			for _, u := range queue[from:] {
				for _, v := range slices.Sorted(slices.Values(rows[u])) {
					if !out[v] {
						want, out[v] = append(want, v), true
					}
				}
			}
			s.AnyOrder = rng.IntN(2) == 0
			if queue = s.Expand(queue, from, to); s.AnyOrder {
				slices.Sort(queue[to:])
				slices.Sort(want[to:])
			}
			if !slices.Equal(queue, want) || s.Len() != n-len(want) {
				t.Fatalf("took %v and left %d, want %v and %d", queue[to:], s.Len(), want[to:], n-len(want))
			}
			s.Restore(queue)
		}
	})
}
