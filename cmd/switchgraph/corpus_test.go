package main

import (
	"strconv"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

// askAbout returns a function that asks about the graph of a row of answers.
func askAbout(t *testing.T, row corpus.Row, flags ...string) func(args ...string) reply {
	if testing.Short() && row.Int(t, "edges") > 1000 || testing.Short() && row.Is("complement") {
		t.Skip("short")
	}
	flags = append(flags, corpus.Path(t, row["file"]), "--complement="+row["complement"])
	return func(args ...string) reply { return ask(t, append(args, flags...)...) }
}

func TestEveryExpectedAnswer(t *testing.T) {
	for _, row := range corpus.Table(t, "expected.tsv") {
		t.Run(row.Name(), func(t *testing.T) {
			about := askAbout(t, row)
			info, diameter := about("info"), about("diameter")
			got := map[string]int64{
				"edges":             info.Edges,
				"stored_out":        info.Stored,
				"components":        about("components").Count,
				"strong_components": about("components", "--strong").Count,
				"diameter":          diameter.Diameter,
				"closure_edges":     about("closure").Edges,
			}
			if row["matching"] != "-" {
				got["matching"] = about("matching").Size
			}
			for column, n := range got {
				expect(t, column, n, row.Int(t, column))
			}
			expect(t, "nodes", string(info.Nodes), row["nodes"])
			expect(t, "directed", info.Directed, row.Is("directed"))
			expect(t, "connected", diameter.Connected, row.Int(t, "strong_components") == 1)
		})
	}
}

func TestEveryExpectedBipartiteAnswer(t *testing.T) {
	for _, row := range corpus.Table(t, "expected-bipartite.tsv") {
		t.Run(row.Name(), func(t *testing.T) {
			about := askAbout(t, row, "--bipartite")
			info, matching := about("info"), about("matching")
			expect(t, "left", info.Left, row.Int(t, "left"))
			expect(t, "right", info.Right, row.Int(t, "right"))
			expect(t, "edges", info.Edges, row.Int(t, "edges"))
			expect(t, "matching", matching.Size, row.Int(t, "matching"))
			expect(t, "pairs", int64(len(matching.Pairs)), matching.Size)
		})
	}
}

func TestCountsOverAllGraphsOnSevenNodes(t *testing.T) {
	g6, s6 := corpus.Path(t, "graph6/all7.g6"), corpus.Path(t, "graph6/all7.s6")
	const disconnected = -1
	for _, c := range []struct {
		args []string
		key  func(reply) int64
		want map[int64]int
	}{
		{[]string{"diameter"}, func(r reply) int64 {
			if !r.Connected {
				return disconnected
			}
			return r.Diameter
		}, map[int64]int{disconnected: 191, 1: 1, 2: 373, 3: 387, 4: 82, 5: 9, 6: 1}},
		{[]string{"matching"}, func(r reply) int64 { return r.Size }, map[int64]int{0: 1, 1: 7, 2: 73, 3: 963}},
		{
			[]string{"compress", "--class", "seidel"}, func(r reply) int64 { return r.Stored / 2 },
			map[int64]int{0: 4, 1: 9, 2: 27, 3: 77, 4: 174, 5: 312, 6: 308, 7: 120, 8: 9, 9: 4},
		},
	} {
		answers := replies(t, append(c.args, g6)...)
		got := map[int64]int{}
		for _, r := range answers {
			got[c.key(r)]++
		}
		if diff := cmp.Diff(c.want, got); diff != "" {
			t.Errorf("%s (-want +got):\n%s", c.args[0], diff)
		}
		if diff := cmp.Diff(answers, replies(t, append(c.args, s6)...)); diff != "" {
			t.Errorf("%s (-graph6 +sparse6):\n%s", c.args[0], diff)
		}
		last := ask(t, append(c.args, g6, "--graph", strconv.Itoa(len(answers)))...)
		expect(t, "the last graph alone", c.key(last), c.key(answers[len(answers)-1]))
	}
}

func TestCliqueReachesAPublishedSize(t *testing.T) {
	file := corpus.Path(t, "dimacs/keller4.clq.b")
	expect(t, "clique", ask(t, "clique", "--effort", "1", file).Size, 11)
	expect(t, "independent set", ask(t, "clique", "--effort", "1", "--independent", "--complement", file).Size, 11)
}
