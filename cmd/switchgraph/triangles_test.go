package main

import (
	"strings"
	"testing"
)

func TestTriangles(t *testing.T) {
	inFolder(t, "kite.csv", kiteCSV, "jobs.csv", jobsCSV, "dag.dot", dagDOT, "none.col", "p edge 0 0\n")
	for line, want := range map[string]string{
		"kite.csv":              `{"count":1,"transitivity":0.6}`,
		"--complement kite.csv": `{"count":4,"transitivity":0.48}`,
		"--bipartite jobs.csv":  `{"count":0,"transitivity":0}`,
		"--undirected dag.dot":  `{"count":1,"transitivity":1}`,
		"--per-node none.col":   `{"count":0,"transitivity":0,"average_clustering":0,"nodes":[]}`,
		"--top 3 kite.csv": `{"count":1,"transitivity":0.6,"average_clustering":0.3888888888888889,"nodes":[` +
			`{"node":"ann","triangles":1,"clustering":1},{"node":"bo","triangles":1,"clustering":1},` +
			`{"node":"cy","triangles":1,"clustering":0.3333333333333333}]}`,
	} {
		expect(t, line, succeed(t, strings.Fields("triangles --json "+line)...), want+"\n")
	}
	expect(t, "nodes listed", strings.Count(succeed(t, "triangles", "--json", "--per-node", "kite.csv"), `"node"`), 6)
	expectIn(t, "a digraph", invoke(t, "triangles", "dag.dot").err, "--undirected")
}
