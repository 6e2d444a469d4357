package main

import (
	"path/filepath"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/numbering"
	"github.com/switchgraph/switchgraph/internal/store"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

var projectedSides = map[string]graphio.Side{"comics": graphio.Right, "go-bp": graphio.Left}

// compareProjections races on projections that are weighted by shared groups. We have
// only the memberships, and each rival has all the edges.
func compareProjections(s settings) (map[string]string, error) {
	dir, err := corpus.Find()
	if err != nil {
		return nil, err
	}
	rows, err := corpus.Read("expected-weighted.tsv")
	if err != nil {
		return nil, err
	}
	r := newContest(s, []question{pageRank, communities})
	for _, row := range rows {
		side, ok := projectedSides[row["name"]]
		if !ok || !s.workloads.MatchString(row["name"]) {
			continue
		}
		read, err := graphio.ReadOptions{Project: side, Unexpanded: true}.ReadFile(filepath.Join(dir, filepath.FromSlash(row["file"])))
		if err != nil {
			return nil, err
		}
		labelled, _ := store.Projected(read.Projection())
		g := store.Attach(&adapter.Projection{}, store.NewProjection(labelled.Table, numbering.Consecutive(0, read.Order())))
		if err := r.run(subject{name: row["name"], graph: g, weights: "strength", strong: g, expected: row}); err != nil {
			return nil, err
		}
	}
	return map[string]string{"projections": r.String()}, nil
}
