package membership_test

import (
	"context"
	"errors"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"

	"github.com/switchgraph/switchgraph/internal/membership"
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
