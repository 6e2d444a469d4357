package main

import (
	"strconv"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

func TestEveryExpectedForm(t *testing.T) {
	for _, row := range corpus.Table(t, "../forms/expected.tsv") {
		t.Run(row["file"]+" "+row["flags"], func(t *testing.T) {
			info := ask(t, append(strings.Fields(row["flags"]), "info", corpus.Path(t, "../forms/"+row["file"]))...)
			expect(t, "nodes", string(info.Nodes), row["nodes"])
			expect(t, "edges", info.Edges, row.Int(t, "edges"))
		})
	}
}

func TestEveryExpectedTable(t *testing.T) {
	for _, row := range corpus.Table(t, "expected-tables.tsv") {
		t.Run(row["name"], func(t *testing.T) {
			if testing.Short() && row.Int(t, "edges") > 2000 {
				t.Skip("short")
			}
			info := ask(t, append(strings.Fields(row["flags"]), "info", corpus.Path(t, row["file"]))...)
			expect(t, "nodes", string(info.Nodes), row["nodes"])
			expect(t, "edges", info.Edges, row.Int(t, "edges"))
		})
	}
}

func TestTableFlagsAreCheckedAndNamed(t *testing.T) {
	var groups strings.Builder
	for v := range 400 {
		groups.WriteString(strconv.Itoa(v) + " " + strconv.Itoa(v%7) + "\n")
	}
	inFolder(t, "corr.csv", "1,.9,.2\n.9,1,.1\n.2,.1,1\n", "groups.txt", groups.String())
	for _, c := range []struct {
		args string
		code int
		says string
	}{
		{"corr.csv", exitOK, "from 0.1 to 0.9 (see --at-least and --at-most)"},
		{"graph.csv --at-least 1", exitFailure, "no weights"},
		{"graph.csv --columns source,taget", exitFailure, `no column "taget"`},
		{"groups.txt --project left --max-result 1K", exitLimit, "--max-result raises the limit"},
		{"corr.csv --relate pearson", exitUsage, "--relate needs --at-least or --at-most"},
		{"corr.csv --relate cosine --project left --at-least 1", exitUsage, "cannot be used together"},
		{"corr.csv --project left --directed", exitUsage, "cannot be used together"},
		{"corr.csv --abs", exitUsage, "--abs applies only"},
		{"corr.csv --at-least 2 --at-most 1", exitUsage, "is above"},
		{"corr.csv --at-least NaN", exitUsage, "want a number"},
		{"corr.csv --columns 1,,2", exitUsage, "want names or numbers"},
	} {
		o := invoke(t, strings.Fields("info "+c.args)...)
		expect(t, c.args, o.code, c.code)
		expectIn(t, c.args, o.err, c.says)
	}
	expect(t, "complement", ask(t, "info", "corr.csv", "--at-least", "0.5", "--complement").Edges, 2)
}
