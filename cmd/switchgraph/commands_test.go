package main

import (
	"encoding/json"
	"fmt"
	"image/png"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

const (
	// A triangle with a tail, and an edge apart from it.
	kiteCSV = "source,target\nann,bo\nbo,cy\ncy,ann\ncy,7\nx,y\n"
	// Two rows that want one column, and labels that occur on both sides.
	jobsCSV = "source,target\n1,1\n2,1\n3,2\n3,3\n"
	dagDOT  = "digraph { c -> b -> a; c -> a }"
)

func TestJSONAnswers(t *testing.T) {
	inFolder(t, "kite.csv", kiteCSV, "jobs.csv", jobsCSV, "dag.dot", dagDOT, "minus.txt", "-1 -2\n-2 5\n")
	for line, want := range map[string]string{
		"components kite.csv":                     `{"count":2,"largest":4,"components":[["7","ann","bo","cy"],["x","y"]]}`,
		"components --directed --strong kite.csv": `{"count":4,"largest":3,"components":[["ann","bo","cy"],["7"],["x"],["y"]]}`,
		"components --bipartite jobs.csv":         `{"count":2,"largest":3,"components":[["left:1","left:2","right:1"],["left:3","right:2","right:3"]]}`,
		"biconnected kite.csv":                    `{"count":3,"articulation_points":["cy"],"bridges":[["7","cy"],["x","y"]],"components":[["ann","bo","cy"],["7","cy"],["x","y"]]}`,

		"path kite.csv ann 7":                     `{"found":true,"distance":2,"path":["ann","cy","7"]}`,
		"path kite.csv ann ann":                   `{"found":true,"distance":0,"path":["ann"]}`,
		"path kite.csv ann x":                     `{"found":false,"distance":null,"path":[]}`,
		"path --directed kite.csv ann 7":          `{"found":true,"distance":3,"path":["ann","bo","cy","7"]}`,
		"path minus.txt -- -1 5":                  `{"found":true,"distance":2,"path":["-1","-2","5"]}`,
		"path --bipartite jobs.csv left:1 left:2": `{"found":true,"distance":2,"path":["left:1","right:1","left:2"]}`,
		"path --bipartite kite.csv x y":           `{"found":true,"distance":1,"path":["left:x","right:y"]}`,

		"diameter kite.csv":               `{"diameter":2,"connected":false}`,
		"diameter --complement graph.csv": `{"diameter":2,"connected":true}`,
		"diameter --directed graph.csv":   `{"diameter":4,"connected":false}`,
		"diameter --undirected dag.dot":   `{"diameter":1,"connected":true}`,
		"closure kite.csv":                `{"nodes":6,"edges":7,`,
		"closure --directed kite.csv":     `{"nodes":6,"edges":10,`,
		"reduction dag.dot":               `{"nodes":3,"edges":2,`,
		"sort dag.dot":                    `{"acyclic":true,"order":["c","b","a"],"cyclic":[]}`,

		"matching kite.csv":                           `{"size":3,"unmatched":0,"pairs":[["7","cy"],["ann","bo"],["x","y"]]}`,
		"matching --certificate graph.csv":            `{"size":2,"unmatched":1,"barrier":["b","d"],"pairs":`,
		"matching --certificate --bipartite jobs.csv": `{"size":2,"unmatched":2,"left":3,"right":3,"cover_left":["3"],"cover_right":["1"],"pairs":`,
		"matching --complement --bipartite jobs.csv":  `{"size":3,`,
		"clique kite.csv":                             `{"size":3,"proven":true,"bound":3,"nodes":["ann","bo","cy"]}`,
		"clique --exact kite.csv":                     `{"size":3,"proven":true,"bound":3,"nodes":["ann","bo","cy"]}`,
		"cliques --min-size 3 kite.csv":               `{"cliques":[["ann","bo","cy"]],"count":1,"complete":true}`,
		"cliques --min-size 4 kite.csv":               `{"cliques":[],"count":0,"complete":true}`,
		"cliques --count graph.csv":                   `{"count":4,"complete":true}`,
		"cliques --count --limit 3 graph.csv":         `{"count":3,"complete":false}`,
		"clique --independent graph.csv":              `{"size":3,"proven":true,"bound":3,"nodes":["a","c","e"]}`,
		"color graph.csv":                             `{"count":2,"colors":[["b","d"],["a","c","e"]]}`,
		"color --method welsh-powell kite.csv":        `{"count":3,`,
		"color --method smallest-last kite.csv":       `{"count":3,`,
		"cores kite.csv":                              `{"degeneracy":2,"shells":[{"core":2,"size":3,"nodes":["ann","bo","cy"]},{"core":1,"size":3,"nodes":["7","x","y"]}]}`,
		"cores -k 2 kite.csv":                         `{"core":2,"size":3,"nodes":["ann","bo","cy"]}`,
		"cores -k 9 kite.csv":                         `{"core":9,"size":0,"nodes":[]}`,

		"centrality --top 1 --damping 0 graph.csv":            `{"measure":"pagerank","scores":[{"node":"a","score":0.2}]}`,
		"centrality --top 1 --measure degree kite.csv":        `{"measure":"degree","scores":[{"node":"cy","score":3}]}`,
		"centrality --top 2 --measure betweenness kite.csv":   `{"measure":"betweenness","scores":[{"node":"cy","score":4},{"node":"7","score":0}]}`,
		"centrality --top 1 --measure farness graph.csv":      `{"measure":"farness","scores":[{"node":"c","score":6}]}`,
		"centrality --top 1 --measure harmonic graph.csv":     `{"measure":"harmonic","scores":[{"node":"c","score":3}]}`,
		"centrality --top 1 --measure residual graph.csv":     `{"measure":"residual","scores":[{"node":"c","score":1.5}]}`,
		"centrality --top 1 --measure eccentricity graph.csv": `{"measure":"eccentricity","scores":[{"node":"c","score":2}]}`,
		"centrality --top 2 --measure closeness dag.dot":      `{"measure":"closeness","scores":[{"node":"c","score":null},{"node":"b","score":1}]}`,

		"compress --class out graph.csv":  `{"class":"out","stored":8,`,
		"compress --class in dag.dot":     `{"class":"in","stored":1,`,
		"compress graph.csv":              `{"class":"seidel","stored":4,`,
		"convert graph.csv -o graph.mtx":  `{"format":"mtx","nodes":5,"edges":4}`,
		"plot --size 16 dag.dot -o a.png": `{"stored":1,"width":`,
	} {
		got := succeed(t, strings.Fields("--json "+line)...)
		if !strings.HasPrefix(got, want) || !json.Valid([]byte(got)) || strings.Count(got, "\n") != 1 {
			t.Errorf("%s: got\n%swant one line that starts\n%s", line, got, want)
		}
	}
}

func TestFileFlagsChangeTheReading(t *testing.T) {
	inFolder(t, "float.txt", "1.0 2\n1 3\n", "cyrillic.txt", "source target\n\xe4\xe0 x\n", "semi.txt", "a,1;b,1\nb,1;c,1\n", "square.txt", "0 1\n1 0\n")
	for line, want := range map[string]string{
		"graph.csv":                    "5",
		"graph.csv --header none":      "7",
		"float.txt":                    "3",
		"float.txt --text-labels":      "4",
		"semi.txt --delimiter ;":       "3",
		"square.txt --format edgelist": "2",
	} {
		expect(t, line, string(ask(t, strings.Fields("info "+line)...).Nodes), want)
	}
	expect(t, "decoded label", ask(t, "components", "--encoding", "windows-1251", "cyrillic.txt").Components[0][0], "да")
}

func TestEveryCommandTakesAGraphWithoutNodes(t *testing.T) {
	inFolder(t, "none.dot", "graph {}")
	for _, line := range []string{
		"info", "components", "biconnected", "diameter", "closure", "matching --certificate", "clique", "clique --exact", "cliques", "color", "cores",
		"centrality", "compress -o x.pcl", "plot -o x.png", "convert -o x.g6", "sort --directed", "reduction --directed",
	} {
		args := strings.Fields(line + " none.dot")
		succeed(t, args...)
		r := ask(t, args...)
		expect(t, line, r.Count+r.Size+r.Edges+r.Stored+r.Diameter+r.Degeneracy, 0)
	}
}

func TestSortListsTheCyclesOfEveryGraphAndFails(t *testing.T) {
	inFolder(t, "two.dot", "digraph { a -> b -> a -> c }\n"+dagDOT)
	expect(t, "outcome", invoke(t, "sort", "--json", "two.dot"), outcome{
		exitFailure,
		`{"acyclic":false,"order":null,"cyclic":[["a","b"]]}` + "\n" + `{"acyclic":true,"order":["c","b","a"],"cyclic":[]}` + "\n",
		"switchgraph: two.dot: the graph has a cycle; these nodes all reach each other: a b\n",
	})
}

func TestCompressSavesTheFormAndInfoStillCountsOutSwitching(t *testing.T) {
	inFolder(t, "k33.txt", "1 4\n1 5\n1 6\n2 4\n2 5\n2 6\n3 4\n3 5\n3 6\n")
	found := ask(t, "compress", "k33.txt", "-o", "k33.pcl")
	expect(t, "entries found", found.Stored, 0)
	saved, err := graphio.ReadFile("k33.pcl")
	if err != nil {
		t.Fatal(err)
	}
	expect(t, "entries saved", saved.List().Stored(), 0)
	expect(t, "stored in info", ask(t, "info", "k33.pcl").Stored, 12)
	expect(t, "edges", succeed(t, "convert", "k33.pcl", "--to", "csv"), succeed(t, "convert", "k33.txt", "--to", "csv"))
	expect(t, "bipartite class", ask(t, "compress", "--bipartite", "--class", "bipartite", "k33.txt").Stored, 0)
}

func TestPlotWritesAPNG(t *testing.T) {
	inFolder(t)
	succeed(t, "plot", "--size", "300", "--class", "best", "graph.csv", "-o", "graph.png")
	picture, err := png.Decode(strings.NewReader(content(t, "graph.png")))
	if err != nil {
		t.Fatal(err)
	}
	if size := picture.Bounds().Size(); size.X < 600 || size.Y < 300 || size.Y > 600 {
		t.Errorf("picture is %v, want two panels of 300 pixels side by side", size)
	}
}

func TestNoCommandExpandsAComplement(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	const n = 200_000 // the complement has 2·10¹⁰ edges
	inFolder(t)
	u, err := adapter.WrapUndirected((*pclist.List)(family.Path(n)))
	if err != nil {
		t.Fatal(err)
	}
	g, err := graphio.NewGraph(u, nil)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := graphio.WriteFile("path.pcl", g); err != nil {
		t.Fatal(err)
	}
	const pairs = int64(n) * (n - 1) / 2
	for line, want := range map[string]string{
		"info":                           fmt.Sprintf(`"edges":%d,"stored":%d,`, pairs-(n-1), 2*(n-1)),
		"components --directed --strong": `"count":1,`,
		"biconnected":                    `"count":1,"articulation_points":[],`,
		"path 0 1":                       `"distance":2,`,
		"diameter":                       `"diameter":2,`,
		"closure -o closure.pcl":         fmt.Sprintf(`"edges":%d,`, pairs),
		"matching":                       fmt.Sprintf(`"size":%d,`, n/2),
		"clique --independent":           `"size":2,`,
		"color":                          `"count":`,
		"cores":                          fmt.Sprintf(`"degeneracy":%d,`, n-3),
		"centrality --top 1":             `"scores":[{"node":"`,
		"centrality --measure degree":    fmt.Sprintf(`"scores":[{"node":"0","score":%d}`, n-2),
		"compress --class in -o in.pcl":  fmt.Sprintf(`"stored":%d,`, 2*(n-1)),
		"plot -o path.png":               fmt.Sprintf(`"stored":%d,`, 2*(n-1)),
		"convert -o dense.pcl":           fmt.Sprintf(`"edges":%d}`, pairs-(n-1)),
	} {
		name, rest, _ := strings.Cut(line, " ")
		got := succeed(t, strings.Fields(name+" --complement --json path.pcl "+rest)...)
		expectIn(t, line, got[:min(len(got), 200)], want)
	}
	o := invoke(t, "convert", "--complement", "path.pcl", "-o", "dense.txt")
	expect(t, "exit code of an expansion", o.code, exitLimit)
	expectIn(t, "advice", o.err, "--max-output")
}

func TestDemoMeasuresBothGraphs(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	type trial struct {
		Bytes, Reached, Components int64
		Seconds                    float64 `json:"bfs_seconds"`
	}
	var got [2]struct {
		Nodes, Edges, Stored int64
		Switchgraph          trial
		Gonum                *trial
	}
	decoder := json.NewDecoder(strings.NewReader(succeed(t, "demo", "--json")))
	for i := range got {
		if err := decoder.Decode(&got[i]); err != nil {
			t.Fatal(err)
		}
	}
	hamming, million := got[0], got[1]
	expect(t, "hamming10-2", [3]int64{hamming.Nodes, hamming.Edges, hamming.Stored}, [3]int64{1024, 518656, 10240})
	for _, tr := range []trial{hamming.Switchgraph, *hamming.Gonum} {
		if tr.Reached != 1024 || tr.Components != 1 || tr.Seconds <= 0 {
			t.Errorf("hamming10-2: %+v, want a timed search of one component of 1024 nodes", tr)
		}
	}
	if m := million.Switchgraph; million.Edges < 4e11 || m.Reached != million.Nodes-1 || m.Components != 2 || million.Gonum != nil {
		t.Errorf("million: %+v", million)
	}
}

func TestDemoTextSetsTheLibrariesSideBySide(t *testing.T) {
	m := measurement{
		exhibit: exhibit{name: "cube", about: "a graph", withGonum: true},
		list:    (*pclist.List)(family.Hamming(10)),
		ours:    trial{2048, 1500, 2e6, 1024, 1},
		gonum:   trial{4 << 20, 3e6, 4e9, 1024, 1},
	}
	expect(t, "text", m.text(), `cube: a graph
  1,024 nodes and m = 518,656 edges, stored as m̃ = 10,240 entries

                          switchgraph        gonum
  memory                        2 KiB        4 MiB   2,048 times less
  breadth-first search         1.5 µs       3.0 ms   2,000 times faster
    nodes reached               1,024        1,024
  connected components         2.0 ms       4.00 s   2,000 times faster
    components found                1            1

`)
}
