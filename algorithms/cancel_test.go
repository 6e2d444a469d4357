package algorithms_test

import (
	"context"
	"errors"
	"slices"
	"sync/atomic"
	"testing"

	"gonum.org/v1/gonum/graph/coloring"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

// stalling is a context that ends at a given look, and then holds up the goroutine that
// looked, as a long pass would, until the test is over.
type stalling struct {
	context.Context
	cancel func()
	looks  atomic.Int32 // left until then
	over   <-chan struct{}
}

func (s *stalling) Err() error {
	if s.looks.Add(-1) == 0 {
		s.cancel()
		<-s.over
	}
	return s.Context.Err()
}

// The first few looks of a search are on the caller's own goroutine.
func TestACancelledCallDoesNotWaitForAPassOverALargeGraph(t *testing.T) {
	l := family.Sparse(3000, 70_000, 1)
	g := undirectedOver(t, l)
	o := algorithms.Options{Workers: 1}
	for name, call := range map[string]func(context.Context) error{
		"Betweenness": func(ctx context.Context) error { return second(o.Betweenness(ctx, g)) },
		"Harmonic":    func(ctx context.Context) error { return second(o.Harmonic(ctx, g)) },
		"Triangles":   func(ctx context.Context) error { return second(o.Triangles(ctx, g)) },
		"LargeIndependentSet": func(ctx context.Context) error {
			nodes, err := o.LargeIndependentSet(ctx, g, algorithms.CliqueSearch{})
			if _, wrong := algorithms.MergeCliques(undirectedOver(t, l.Complement()), nodes, nil); wrong != nil || len(nodes) == 0 {
				t.Errorf("got %d independent nodes: %v", len(nodes), wrong)
			}
			return err
		},
		"SearchColoring": func(ctx context.Context) error {
			c, err := o.SearchColoring(ctx, g, nil, algorithms.ColoringSearch{})
			if wrong := conformance.CheckColoring(g, c.Count, c.Colors); wrong != nil {
				t.Error(wrong)
			}
			return err
		},
	} {
		ctx := &stalling{over: t.Context().Done()}
		ctx.Context, ctx.cancel = context.WithCancel(t.Context())
		ctx.looks.Store(8)
		if err := call(ctx); !errors.Is(err, context.Canceled) {
			t.Errorf("%s returned %v", name, err)
		}
	}
}

func second[T any](_ T, err error) error { return err }

func TestAColoringThatIsCancelledAtItsStartIsHastyButProper(t *testing.T) {
	if testing.Short() {
		t.Skip("large graph")
	}
	l := family.Density(3200, 0.5, 1)
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	c, err := algorithms.Options{}.SearchColoring(ctx, undirectedOver(t, l), map[int64]int{5: 9}, algorithms.ColoringSearch{})
	if !errors.Is(err, context.Canceled) || len(c.Colors) != l.Order() || c.Colors[5] != 9 || c.Count < 500 {
		t.Fatalf("%d nodes have %d colours, where Dsatur needs under 400: %v", len(c.Colors), c.Count, err)
	}
	for color, ids := range coloring.Sets(c.Colors) {
		for i, u := range ids {
			if slices.ContainsFunc(ids[:i], func(v int64) bool { return l.HasEdge(int(u), int(v)) }) {
				t.Fatalf("%v have colour %d", ids, color)
			}
		}
	}
}
