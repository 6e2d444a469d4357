package algorithms_test

import (
	"context"
	"errors"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/iterator"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

// chain returns the arcs from each v to v+1, and round to 0 if it is closed.
func chain(t *testing.T, n int, closed bool) *adapter.Directed {
	b := pclist.NewBuilder(n)
	for v := range n {
		if closed || v < n-1 {
			b.Add(v, (v+1)%n)
		}
	}
	l, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	return adapter.WrapDirected(l)
}

func TestAllSourcesRunsReportProgressAndCanBeCancelled(t *testing.T) {
	path, cycle := chain(t, 1000, false), chain(t, 1000, true)
	for name, run := range map[string]func(context.Context, algorithms.Options) error{
		"Diameter": func(ctx context.Context, o algorithms.Options) error {
			_, _, err := o.Diameter(ctx, cycle)
			return err
		},
		"Harmonic": func(ctx context.Context, o algorithms.Options) error {
			_, err := o.Harmonic(ctx, cycle)
			return err
		},
		"TransitiveClosure": func(ctx context.Context, o algorithms.Options) error {
			_, err := o.TransitiveClosure(ctx, path)
			return err
		},
		"TransitiveReduction": func(ctx context.Context, o algorithms.Options) error {
			_, err := o.TransitiveReduction(ctx, path)
			return err
		},
	} {
		t.Run(name, func(t *testing.T) {
			var last, calls int
			o := algorithms.Options{Workers: 3, Progress: func(done, total int) {
				if done < last || total != 1000 {
					t.Errorf("progress %d of %d after %d", done, total, last)
				}
				last, calls = done, calls+1
			}}
			if err := run(t.Context(), o); err != nil || last != 1000 || calls < 10 {
				t.Errorf("%d reports up to %d, and the error %v", calls, last, err)
			}

			ctx, cancel := context.WithCancel(t.Context())
			defer cancel()
			o.Progress = func(done, _ int) { last = done; cancel() }
			if err := run(ctx, o); !errors.Is(err, context.Canceled) || last > 500 {
				t.Errorf("stopped at %d with the error %v", last, err)
			}
		})
	}
}

func TestAClosurePastTheLimitIsRefusedBeforeItIsHeld(t *testing.T) {
	g := chain(t, hugeOrder(t), false) // its closure would take over 100 GB
	if _, err := (algorithms.Options{MaxResultBytes: 1 << 20}).TransitiveClosure(t.Context(), g); !errors.Is(err, algorithms.ErrResultTooLarge) {
		t.Errorf("got the error %v", err)
	}
	if reduced, err := algorithms.TransitiveReduction(g); err != nil || !algorithms.Equal(reduced, g) {
		t.Errorf("a path is not its own reduction: %v", err)
	}
}

func TestCompleteLayersStaySmallThroughClosureAndReduction(t *testing.T) {
	const width = 700
	g := digraphOf(family.Layers(4, width))
	closure := algorithms.TransitiveClosure(g)
	if l := closure.List(); l.Size() != 6*width*width || l.Stored() != 0 {
		t.Errorf("the closure has %d arcs in %d entries", l.Size(), l.Stored())
	}
	reduced, err := algorithms.TransitiveReduction(g)
	if err != nil || !algorithms.Equal(reduced, g) || reduced.List().Stored() != 0 {
		t.Errorf("the layers are not their own reduction: %v", err)
	}
}

// numberLine is an endless graph that leads from each ID to the next.
type numberLine struct{ graph.Graph }

func (numberLine) Node(id int64) graph.Node { return simple.Node(id) }

func (numberLine) From(id int64) graph.Nodes {
	return iterator.NewOrderedNodes([]graph.Node{simple.Node(id + 1)})
}

func TestSearchesForATargetEndOnAnEndlessGraph(t *testing.T) {
	g, from, to := numberLine{}, simple.Node(-3), simple.Node(96)
	var b algorithms.BreadthFirst
	var d algorithms.DepthFirst
	if got := b.Walk(g, from, func(_ graph.Node, depth int) bool { return depth == 99 }); got != to {
		t.Errorf("BreadthFirst stopped at %v", got)
	}
	if got := d.Walk(g, from, func(n graph.Node) bool { return n == to }); got != to {
		t.Errorf("DepthFirst stopped at %v", got)
	}
	if path := algorithms.ShortestPath(g, from, to); len(path) != 100 || !algorithms.PathExistsIn(g, from, to) {
		t.Errorf("the path has %d nodes", len(path))
	}
}

// Node 0 is near to all, so the 64 sources after it are tried together, and they
// are too deep for that.
func TestFarnessWhereOneShallowSearchPrecedesDeepOnes(t *testing.T) {
	const n = 400
	b := pclist.NewBuilder(n)
	for v := 1; v < n; v++ {
		b.Add(v, max(v-1, 1))
		if v%2 == 1 {
			b.Add(v, 0)
		}
	}
	l, err := b.Build()
	if err != nil {
		t.Fatal(err)
	}
	for id, got := range algorithms.Farness(adapter.WrapDirected(l)) {
		above := float64(n - 1 - id)
		want := above * (above + 1) / 2
		if id == 0 {
			want = n/2 + 2*(n/2-1)
		}
		if got != want {
			t.Errorf("node %d has farness %v, want %v", id, got, want)
		}
	}
}

func TestDiameterSurvivesAnotherReaderLearningOfSymmetry(t *testing.T) {
	const n = 4000
	sparse := family.Sparse(n/2, 2*n, 1)
	bothWays := func() *adapter.Directed {
		return built(t, pc.NewBuilder(n), func(add func(u, v int)) {
			for u := range n / 2 {
				for v := range sparse.Neighbors(u) {
					add(u, v)
				}
				add(n/2, n/2+u)
				add(n/2+u, n/2)
			}
		})
	}
	want, _ := algorithms.Diameter(bothWays())
	g := bothWays()
	o := algorithms.Options{Workers: 2, Progress: func(int, int) { g.List().Symmetric() }}
	if got, _, err := o.Diameter(t.Context(), g); err != nil || got != want {
		t.Errorf("got %d and %v, want %d", got, err, want)
	}
}
