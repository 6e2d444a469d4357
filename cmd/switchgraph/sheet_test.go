package main

import (
	"strings"
	"testing"
)

// bowtie is two triangles and the edge c-d between them, with the path e-"x y" after it.
const bowtieCSV = "source,target\na,b\nb,c\nc,a\nc,d\nd,e\ne,f\nf,d\ne,x y\n"

func TestEveryAnswerHasItsTable(t *testing.T) {
	inFolder(t, "bow.csv", bowtieCSV, "two.g6", "Bw\nBg\n", "two.dot", "graph {a--b} graph {c}", "apart.dot", "graph {a--b; c}")
	for command, want := range map[string]string{
		"components apart.dot":                             "node,component a,1 b,1 c,2",
		"communities bow.csv":                              `node,community d,1 e,1 f,1 "x y",1 a,2 b,2 c,2`,
		"color graph.csv":                                  "node,color b,1 d,1 a,2 c,2 e,2",
		"cores bow.csv":                                    `node,core "x y",1 a,2 b,2 c,2 d,2 e,2 f,2`,
		"cores -k 2 bow.csv":                               "node a b c d e f",
		"clique --exact apart.dot":                         "node a b",
		"cliques --min-size 2 apart.dot":                   "node,clique a,1 b,1",
		"cliques --count bow.csv":                          "count,complete 4,true",
		"matching apart.dot":                               "node,mate a,b",
		"path graph.csv b d":                               "node,step b,0 c,1 d,2",
		"path apart.dot a c":                               "node,step",
		"diameter graph.csv":                               "diameter,connected 4,true",
		"biconnected apart.dot":                            "node,component,articulation_point a,1,false b,1,false",
		"centrality --measure closeness apart.dot":         "node,score c,Inf a,1 b,1",
		"centrality --measure edge-betweenness apart.dot":  "from,to,score a,b,2",
		"centrality --measure closeness --top 1 graph.csv": "node,score c,0.16666666666666666",
		"triangles --top 1 bow.csv":                        "node,triangles,clustering a,1,1",
		"sort --directed graph.csv":                        "node,position a,1 b,2 c,3 d,4 e,5",
		"diameter two.g6":                                  "diameter,connected,graph 1,true,1 2,true,2",
		"components two.dot":                               "node,component,graph a,1,1 b,1,1 c,1,2",
	} {
		got := succeed(t, append(strings.Fields(command), "--csv")...)
		expect(t, command, strings.ReplaceAll(got, "\n", " "), want+" ")
	}
}

func TestTheNameOfOutChoosesATableUnlessJSONIsAskedFor(t *testing.T) {
	inFolder(t)
	succeed(t, "path", "graph.csv", "a", "b", "-o", "p.csv")
	expect(t, "commas", content(t, "p.csv"), "node,step\na,0\nb,1\n")
	succeed(t, "path", "graph.csv", "a", "b", "-o", "p.TSV")
	expect(t, "tabs", content(t, "p.TSV"), "node\tstep\na\t0\nb\t1\n")
	succeed(t, "diameter", "graph.csv", "--json", "-o", "d.csv")
	expect(t, "JSON", content(t, "d.csv"), `{"diameter":4,"connected":true}`+"\n")
	expectIn(t, "the report beside a graph", succeed(t, "closure", "graph.csv", "-o", "c.csv"), "edges   10\n")
	expect(t, "both", invoke(t, "info", "graph.csv", "--json", "--csv").code, exitUsage)
}
