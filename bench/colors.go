package main

import (
	"context"
	"errors"
	"fmt"
	"path"
	"strconv"
	"strings"
	"time"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

// compareColorings sets the search for a colouring against the best known counts.
func compareColorings(s settings) (map[string]string, error) {
	rows, err := corpus.Read("best-known.tsv")
	if err != nil {
		return nil, err
	}
	t := newTable("graph", "nodes", "best known", "Dsatur", "search", "reached after", "bound")
	var greedyExcess, excess, hard float64
	for _, row := range append(rows, corpus.Row{"graph": "exams-hec92", "problem": "colours", "value": "17", "proven": "true"}) {
		name := strings.TrimSuffix(strings.TrimSuffix(path.Base(row["graph"]), ".col.gz"), ".txt.gz")
		if row["problem"] != "colours" || !s.workloads.MatchString(name) {
			continue
		}
		inHard := path.Dir(row["graph"]) == "hard"
		if !inHard {
			row["graph"] = name
		}
		g, known, err := loadKnown(row)
		if err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}

		ctx, reached := context.WithCancel(context.Background())
		greedy, fewest, seconds, begin := 0, 0, 0.0, time.Now()
		o := algorithms.Options{Workers: 2, Improved: func(best, _ int) {
			if best != fewest {
				greedy, fewest, seconds = max(greedy, best), best, time.Since(begin).Seconds()
			}
			if best <= known {
				reached()
			}
		}}
		c, _ := o.SearchColoring(ctx, g, nil, algorithms.ColoringSearch{Time: 30 * time.Second})
		reached()
		if c.Bound > known || c.Count < known && row.Is("proven") {
			return nil, fmt.Errorf("%s: the count %d and the bound %d contradict the known %d", name, c.Count, c.Bound, known)
		}
		if err := errors.Join(conformance.CheckColoring(g, c.Count, c.Colors), conformance.CheckClique(g, c.Clique)); err != nil {
			return nil, fmt.Errorf("%s: %w", name, err)
		}

		bound := strconv.Itoa(c.Bound)
		if c.Proven() {
			bound += ", proven"
		}
		t.row(name, strconv.Itoa(len(c.Colors)), strconv.Itoa(known), strconv.Itoa(greedy), strconv.Itoa(c.Count), duration(seconds), bound)
		if inHard && name != "flat300_28_0" { // one miss of its hidden colouring would swamp the mean
			greedyExcess += float64(greedy-known) / float64(known)
			excess += float64(c.Count-known) / float64(known)
			hard++
		}
	}
	if hard > 0 {
		_, _ = fmt.Fprintf(t, "\nOver %.0f standard graphs, without flat300_28_0, the search uses on average %.1f%% more colours than the best known, and Dsatur %.0f%%.\n",
			hard, 100*excess/hard, 100*greedyExcess/hard)
	}
	return map[string]string{"colors": t.String()}, nil
}
