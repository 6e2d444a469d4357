package main

import (
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

func TestMeasuresAndCommunitiesOfSmallGraphs(t *testing.T) {
	inFolder(t, "kite.csv", kiteCSV, "dag.dot", dagDOT, "bare.dot", "graph { a; b }", "none.dot", "graph {}")
	for line, want := range map[string]string{
		"centrality --measure eigenvector --tolerance 0 kite.csv": `{"measure":"eigenvector","scores":[{"node":"cy","score":0.61162845735`,
		"centrality --measure hub dag.dot":                        `{"measure":"hub","scores":[{"node":"c","score":0.85065080835`,
		"centrality --measure authority dag.dot":                  `{"measure":"authority","scores":[{"node":"a","score":0.85065080835`,
		"centrality --measure clustering kite.csv":                `{"node":"bo","score":1},{"node":"cy","score":0.3333333333333333},`,
		"centrality --measure edge-betweenness --top 1 kite.csv":  `{"measure":"edge-betweenness","scores":[{"from":"7","to":"cy","score":6}]}`,
		"centrality --measure edge-betweenness dag.dot":           `"scores":[{"from":"c","to":"b","score":1},{"from":"c","to":"a","score":1},{"from":"b","to":"a","score":1}]}`,
		"centrality --measure eigenvector none.dot":               `"scores":[]}`,

		"communities --workers 2 kite.csv":     `,"communities":[["7","ann","bo","cy"],["x","y"]]}`,
		"communities --resolution 0 kite.csv":  `{"count":2,"modularity":1,`,
		"communities --resolution 10 kite.csv": `{"count":6,`,
		"communities bare.dot":                 `{"count":2,"modularity":null,"communities":[["a"],["b"]]}`,
		"communities none.dot":                 `{"count":0,"modularity":null,"communities":[]}`,
	} {
		expectIn(t, line, succeed(t, strings.Fields("--json "+line)...), want)
	}
}

func TestMeasuresSayWhyTheyDoNotApply(t *testing.T) {
	inFolder(t, "kite.csv", kiteCSV, "dag.dot", dagDOT)
	for _, c := range []struct {
		line string
		code int
		want string
	}{
		{"centrality --measure eigenvector dag.dot", exitFailure, "dag.dot: the graph has no cycle"},
		{"centrality --measure clustering dag.dot", exitFailure, "--undirected"},
		{"centrality --measure edge-betweenness --max-result 400 kite.csv", exitLimit, "the scores of 5 edges"},
		{"centrality --measure hub --damping 0.5 kite.csv", exitUsage, "--damping applies only"},
		{"centrality --measure degree --tolerance 0.5 kite.csv", exitUsage, "--tolerance applies only"},
		{"communities --resolution -1 kite.csv", exitUsage, "at least 0"},
	} {
		o := invoke(t, strings.Fields(c.line)...)
		expect(t, c.line, o.code, c.code)
		expectIn(t, c.line, o.err, c.want)
	}
}

func TestCommunitiesOfTheKarateClubAreTheBestThereAre(t *testing.T) {
	expectIn(t, "karate", succeed(t, "communities", "--json", corpus.Path(t, "mtx/karate.mtx")), `{"count":4,"modularity":0.419789`)
}
