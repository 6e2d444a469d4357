package algorithms_test

import (
	"context"
	"errors"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/graphs/gen"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func errorOf[T any](_ T, err error) error { return err }

func TestAProjectionIsExpandedOnlyWithinTheLimit(t *testing.T) {
	const n = 300
	g, err := adapter.NewProjection(n, family.PlantedGroups(n, 10*n, 3, 1))
	if err != nil {
		t.Fatal(err)
	}
	ctx, o := t.Context(), algorithms.Options{MaxResultBytes: 1000}
	for name, err := range map[string]error{
		"Triangles":        errorOf(o.Triangles(ctx, g)),
		"Betweenness":      errorOf(o.Betweenness(ctx, g)),
		"HarmonicWeighted": errorOf(o.HarmonicWeighted(ctx, g)),
		"LargeClique":      errorOf(o.LargeClique(ctx, g, algorithms.CliqueSearch{})),
		"SearchColoring":   errorOf(o.SearchColoring(ctx, g, nil, algorithms.ColoringSearch{})),
		"cliques":          errorOf(o.CountMaximalCliques(ctx, g, 0)),
	} {
		if !errors.Is(err, adapter.ErrResultTooLarge) {
			t.Errorf("%s gives %v", name, err)
		}
	}
	if _, err := o.Harmonic(ctx, g); err != nil {
		t.Errorf("Harmonic needs no list, but gives %v", err)
	}
	want := algorithms.Triangles(adapter.FromUndirected(struct{ graph.Undirected }{g}))
	if got := algorithms.Triangles(g); got != want {
		t.Errorf("after the refusals there are %d triangles, want %d", got, want)
	}
}

// cancelling is a graph that cancels a context when it is asked for a row.
type cancelling struct {
	graph.Undirected
	cancel func()
	rows   *int
}

func (g cancelling) From(id int64) graph.Nodes {
	g.cancel()
	*g.rows++
	return g.Undirected.From(id)
}

func TestCopyingAGonumGraphCanBeCancelled(t *testing.T) {
	complete := simple.NewUndirectedGraph()
	gen.Complete(complete, gen.IDRange{First: 0, Last: 49})
	for name, call := range map[string]func(algorithms.Options, context.Context, graph.Graph) (map[int64]float64, error){
		"Harmonic": algorithms.Options.Harmonic, "BetweennessWeighted": algorithms.Options.BetweennessWeighted,
	} {
		ctx, cancel := context.WithCancel(t.Context())
		rows := 0
		_, err := call(algorithms.Options{}, ctx, cancelling{complete, cancel, &rows})
		if !errors.Is(err, context.Canceled) || rows != 1 {
			t.Errorf("%s gives %v after %d rows", name, err, rows)
		}
	}
}
