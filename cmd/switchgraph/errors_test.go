package main

import (
	"fmt"
	"strings"
	"testing"
)

func TestFailuresSayWhatToDoAndLeaveNothing(t *testing.T) {
	var chain strings.Builder
	for v := range 2000 {
		fmt.Fprintln(&chain, v, v+1)
	}
	inFolder(t,
		"dag.dot", dagDOT, "cycle.dot", "digraph { a -> b -> a }", "jobs.csv", jobsCSV, "two.g6", "Bw\nBg\n",
		"short.txt", "1 2\n3\n", "huge.clq", "p edge 2000000000 0\n", "chain.txt", chain.String(),
		"nested.dot", "graph { {{{ a }}} }", "wide.mtx", "%%MatrixMarket matrix coordinate pattern general\n1 2 1\n1 2\n",
	)
	before := folder(t)
	for code, cases := range map[int]map[string]string{
		exitUsage: {
			"infi graph.csv":                         `unknown command "infi"; did you mean info?`,
			"help nothing":                           `unknown command "nothing"`,
			"completion csh":                         `unknown command "csh"`,
			"info":                                   "needs a FILE, or - for standard input",
			"info graph.csv dag.dot":                 `unexpected argument "dag.dot"`,
			"path graph.csv a":                       "TO is missing",
			"info --fast graph.csv":                  "unknown flag: --fast",
			"info --directed --undirected graph.csv": "--directed and --undirected cannot be used together",
			"info --bipartite --directed graph.csv":  "--directed and --bipartite cannot be used together",
			"info --format xml graph.csv":            "want dimacs, ",
			"info --encoding klingon graph.csv":      "want an encoding's name",
			"info --delimiter x graph.csv":           "want colon, ",
			"info --max-nodes 0 graph.csv":           "at least 1",
			"info --max-line 1X graph.csv":           "want a positive size",
			"info graph.csv --output=":               "want a file's name",
			"info graph.csv -o graph.csv":            "is the input",
			"convert graph.csv -o ./graph.csv":       "is the input",
			"demo --complement":                      "--complement does not apply to demo",
			"clique --time 5 graph.csv":              "want a time with its unit",
			"clique --seed -1 graph.csv":             "at least 0",
			"compress --class all graph.csv":         "want out, in, seidel, gale-berlekamp, bipartite or best",
			"compress --effort 21 graph.csv":         "from 1 to 20",
			"compress graph.csv -o small.mtx":        "ends in .pcl",
			"centrality --damping 1 graph.csv":       "below 1",
			"centrality --damping NaN graph.csv":     "below 1",
			"convert graph.csv":                      "such as -o graph.pcl",
			"convert graph.csv -o graph.xml":         "give one with --to",
			"convert graph.csv --to dot --json":      "--json needs standard output",
			"plot graph.csv":                         "such as -o graph.png",
			"plot graph.csv -o graph.svg":            "ends in .png",
			"plot graph.csv -o graph.png --seed 1":   "--seed applies only with --class",

			"centrality --measure degree --damping 0.5 graph.csv": "--damping applies only with --measure pagerank",
		},
		exitFailure: {
			"info absent.txt -o out.txt":           "switchgraph: absent.txt: ",
			"info -":                               "standard input: the input holds no graph",
			"convert short.txt -o out.pcl":         "short.txt:2: ",
			"convert graph.csv -o absent/out.pcl":  "switchgraph: absent/out.pcl: ",
			"info wide.mtx":                        "(use --bipartite)",
			"info --graph 3 two.g6":                "there is no graph 3; the last is graph 2",
			"path graph.csv a z":                   `no node has the label "z"`,
			"path two.g6 0 9":                      "two.g6: graph 1: no node",
			"path --bipartite jobs.csv 1 right:2":  `write "left:1" or "right:1"`,
			"path --bipartite graph.csv left:e b":  `no node has the label "left:e"`,
			"matching dag.dot":                     "--undirected ignores the directions, and --bipartite",
			"clique dag.dot":                       "--undirected",
			"color dag.dot":                        "--undirected",
			"cores dag.dot":                        "--undirected",
			"biconnected dag.dot":                  "--undirected",
			"compress --class seidel dag.dot":      "--undirected",
			"compress --class bipartite graph.csv": "--bipartite reads",
			"sort graph.csv":                       "--directed",
			"reduction graph.csv":                  "--directed",
			"reduction cycle.dot":                  "reach each other: a b",
			"convert dag.dot -o out.g6":            "cannot hold a directed graph",
			"convert two.g6 -o out.pcl":            "pick one with --graph",
			"plot two.g6 -o out.png":               "pick one with --graph",
		},
		exitLimit: {
			"info huge.clq":                                         "--max-nodes raises",
			"info --max-nodes 4 graph.csv":                          "--max-nodes raises",
			"info --max-line 4 graph.csv":                           "--max-line raises",
			"info --max-nesting 2 nested.dot":                       "--max-nesting raises",
			"convert --max-output 1K chain.txt -o out.csv":          "--max-output raises",
			"closure --directed --max-result 1k chain.txt --to csv": "limit of 1 KiB (--max-result raises",
		},
	} {
		for line, want := range cases {
			o := invoke(t, strings.Fields(line)...)
			expect(t, line+": exit code", o.code, code)
			expect(t, line+": output", o.out, "")
			expectIn(t, line, o.err, want)
			expect(t, line+": files", folder(t), before)
		}
	}
	expect(t, "input", content(t, "graph.csv"), pathCSV)
}

func TestWarningsGoToStandardErrorUnlessQuiet(t *testing.T) {
	inFolder(t, "loop.txt", "1 2\n2 2\n", "many.dot", strings.Repeat("graph { a -- b }\n", 30))
	answer := `{"diameter":1,"connected":true}` + "\n"
	expect(t, "loud", invoke(t, "diameter", "--json", "loop.txt"), outcome{exitOK, answer, "switchgraph: warning: loop.txt: ignored 1 loop\n"})
	expect(t, "quiet", invoke(t, "diameter", "--json", "-q", "loop.txt"), outcome{exitOK, answer, ""})

	o := invoke(t, "convert", "many.dot", "--to", "graph6")
	expect(t, "graphs", o.out, strings.Repeat("A_\n", 30))
	expect(t, "warnings that labels are lost", strings.Count(o.err, "holds no labels"), 1)
}

func TestSizes(t *testing.T) {
	for text, want := range map[string]int64{
		"1": 1, "12b": 12, "2k": 2048, "1.5MiB": 3 << 19, "4GB": 4 << 30, "1 T": 1 << 40, "1e3": 1000,
		"": 0, "0": 0, "-1": 0, "K": 0, "1KK": 0, "NaN": 0, "Inf": 0, "1e30": 0,
	} {
		var got int64
		err := byteSize(&got).Set(text)
		expect(t, text, got, want)
		expect(t, text+" is refused", err != nil, want == 0)
	}
}
