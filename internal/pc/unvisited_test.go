package pc_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestUnvisitedAgreesWithAPlainSet(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, 400, true)
		n, rng := len(m), rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "steps"), 0))
		s := pc.NewUnvisited(l)
		for round := 0; round < 4 && n > 0; round++ {
			var taken []int32
			model := slices.Repeat([]bool{true}, n)
			up, down := make([]pc.Cursor, n), make([]pc.Cursor, n)
			for u := range n {
				up[u].U, down[u].U = int32(u), int32(u)
			}
			for range rng.IntN(2 * n) {
				u := rng.IntN(1 + rng.IntN(n))
				var want, got []int32
				for v, has := range m[u] {
					if has && model[v] {
						want = append(want, int32(v))
					}
				}
				switch step := rng.IntN(20); {
				case step == 0:
					got = s.TakeNeighbors(u, nil)
				case step < 4:
					if want = nil; model[u] {
						want = []int32{int32(u)}
					}
					if s.Remove(u) {
						got = []int32{int32(u)}
					}
				case step < 12:
					got, want = some(s.Next(&up[u])), want[:min(1, len(want))]
				default:
					got, want = some(s.Prev(&down[u])), want[max(0, len(want)-1):]
				}
				for _, v := range want {
					model[v] = false
				}
				if taken = append(taken, want...); !slices.Equal(got, want) || s.Len() != n-len(taken) {
					t.Fatalf("row %d gave %v and left %d, want %v and %d", u, got, s.Len(), want, n-len(taken))
				}
			}
			if round == 1 {
				s.Clear()
				for v := range n {
					s.Add(v)
				}
			} else {
				s.Restore(taken)
			}
		}
	})
}

func some(v int) []int32 {
	if v < 0 {
		return nil
	}
	return []int32{int32(v)}
}
