package algorithms_test

import (
	"context"
	"errors"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestRankingsAndCliquesReportProgressAndStop(t *testing.T) {
	g := undirectedOver(t, family.Sparse(300, 900, 1))
	for name, run := range map[string]func(context.Context, algorithms.Options) (results int, err error){
		"Betweenness": func(ctx context.Context, o algorithms.Options) (int, error) {
			centrality, err := o.Betweenness(ctx, g)
			return len(centrality), err
		},
		"BronKerbosch": func(ctx context.Context, o algorithms.Options) (int, error) {
			cliques, err := o.BronKerbosch(ctx, g)
			return len(cliques), err
		},
		"PageRank": func(ctx context.Context, o algorithms.Options) (int, error) {
			ranks, err := o.PageRank(ctx, adapter.WrapDirected(g.List()), 0.85, 1e-12)
			return len(ranks), err
		},
	} {
		t.Run(name, func(t *testing.T) {
			var reports []int
			var total int
			results, err := run(t.Context(), algorithms.Options{Workers: 3, Progress: func(done, of int) { reports, total = append(reports, done), of }})
			if err != nil || results == 0 || len(reports) < 10 || !slices.IsSorted(reports) || reports[len(reports)-1] != total {
				t.Errorf("got %d results, %v, and progress %v of %d", results, err, reports, total)
			}

			ctx, cancel := context.WithCancel(t.Context())
			calls := 0
			results, err = run(ctx, algorithms.Options{Workers: 3, Progress: func(int, int) { calls++; cancel() }})
			if !errors.Is(err, context.Canceled) || results != 0 || calls > 3 {
				t.Errorf("once cancelled, got %d results and %v after %d reports", results, err, calls)
			}
		})
	}
}
