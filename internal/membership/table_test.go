package membership_test

import (
	"context"
	"errors"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/membership"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestTableIsReadFromBothSidesWithoutRepeats(t *testing.T) {
	table := membership.New(5, [][]int32{{3, 1, 3}, {}, {2, 0, 3, 1}, {1, 3}})

	var members, groups [][]int32
	for g := range table.GroupCount() {
		members = append(members, table.Members(g))
	}
	for u := range table.Order() {
		groups = append(groups, table.Groups(u))
	}
	if diff := cmp.Diff([][]int32{{0, 1, 2, 3}, {1, 3}, {1, 3}, {}}, members, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("members: %s", diff)
	}
	if diff := cmp.Diff([][]int32{{0}, {0, 1, 2}, {0}, {0, 1, 2}, {}}, groups, cmpopts.EquateEmpty()); diff != "" {
		t.Errorf("groups: %s", diff)
	}
	if table.Size() != 8 {
		t.Errorf("%d memberships, want 8", table.Size())
	}
	for _, c := range []struct{ u, v, want int }{{1, 3, 3}, {0, 3, 1}, {0, 4, 0}} {
		if got := table.Shared(c.u, c.v); got != c.want {
			t.Errorf("%d and %d share %d groups, want %d", c.u, c.v, got, c.want)
		}
	}
}

func TestBuildStopsOnceItsContextIsDone(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if table, err := membership.Build(ctx, 2, [][]int32{{0, 1}}); table != nil || !errors.Is(err, context.Canceled) {
		t.Errorf("the error is %v", err)
	}
}

func TestSharedRangeAndTotalAreThoseOfEveryPair(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		n, groups := arbitrary.Groups(t, 40)
		var want struct{ fewest, most, total float64 }
		for i, e := range graph.WeightedEdgesOf(arbitrary.Expanded(n, groups).WeightedEdges()) {
			if i == 0 {
				want.fewest = e.Weight()
			}
			want.fewest, want.most, want.total = min(want.fewest, e.Weight()), max(want.most, e.Weight()), want.total+e.Weight()
		}
		narrow := make([][]int32, len(groups))
		for g, members := range groups {
			for _, v := range members {
				narrow[g] = append(narrow[g], int32(v))
			}
		}
		table := membership.New(n, narrow)
		fewest, most, err := table.SharedRange(t.Context())
		if err != nil || float64(fewest) != want.fewest || float64(most) != want.most || table.TotalShared() != want.total {
			t.Fatalf("got %d to %d, %v in all, and %v; want %+v", fewest, most, table.TotalShared(), err, want)
		}
	})
}

// Every pair would be 10¹⁰ steps.
func TestSharedRangePassesOverAGroupOfEveryone(t *testing.T) {
	const n = 150_000
	groups := [][]int32{pc.Ascending(n), {7, 8}, {7, 8, 9}}
	for v := range int32(n - 1) {
		groups = append(groups, []int32{v, v + 1})
	}
	if fewest, most, err := membership.New(n, groups).SharedRange(t.Context()); fewest != 1 || most != 4 || err != nil {
		t.Errorf("got %d to %d, and %v", fewest, most, err)
	}
}

func TestMain(m *testing.M) { arbitrary.Main(m) }
