package clique

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestATallyListsTheVerticesThatMissNoMemberOrOne(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, 150, false)
		if len(m) == 0 {
			return
		}
		w := newTeam(l, gapMatrix(l), rapid.Uint64().Draw(t, "seed"), bitset.New(len(m))).members[3].walker.(*penalizer)
		for range 4 {
			w.walk(rapid.Int64Range(1, 1<<14).Draw(t, "work"))
			var missing [2][]int32
			for v, row := range m {
				missed := slices.DeleteFunc(w.in.Append(nil), func(u int32) bool { return row[u] })
				if w.in.Has(v) && len(missed) > 1 {
					t.Fatalf("the member %d misses %v", v, missed)
				} else if !w.in.Has(v) && len(missed) < 2 {
					missing[len(missed)] = append(missing[len(missed)], int32(v))
				}
			}
			if !slices.Equal(w.addable, missing[0]) || !slices.Equal(w.swappable, missing[1]) {
				t.Fatalf("got %v and %v, want %v", w.addable, w.swappable, missing)
			}
		}
	})
}

// stuck is a walker that has reached a size.
type stuck struct {
	walker
	size int
}

func (s stuck) cliques() (now, best bitset.Set, bestLen int) { return nil, nil, s.size }

func TestATeamDriftsToTheKindThatLeads(t *testing.T) {
	const k, b, p = kickerKind, tabuKind, penalizerKind
	l := family.Path(5)
	for _, c := range []struct {
		sizes [3]int // by kind
		want  [walkers]kind
	}{
		{[3]int{20, 20, 20}, [...]kind{p, k, b, p}},
		{[3]int{19, 20, 20}, [...]kind{p, p, b, p}},
		{[3]int{19, 20, 17}, [...]kind{b, b, b, p}},
		{[3]int{19, 20, 16}, [...]kind{b, b, b, b}},
		{[3]int{20, 19, 19}, [...]kind{k, k, b, p}},
		{[3]int{20, 16, 16}, [...]kind{k, k, k, k}},
	} {
		team := newTeam(l, gapMatrix(l), 0, bitset.New(l.Order()))
		var got [walkers]kind
		for range walkers + 1 {
			for i, m := range team.members {
				team.members[i].walker, got[i] = stuck{size: c.sizes[m.kind]}, m.kind
			}
			team.imitate()
		}
		if got != c.want {
			t.Errorf("with the sizes %v: got %v, want %v", c.sizes, got, c.want)
		}
	}
}
