package main

import (
	"cmp"
	"strconv"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

// A sample that is ambiguous may instead be refused, or warned of, in words that name the cause.
func TestEverySampleIsReadAndPinned(t *testing.T) {
	for _, folder := range []string{"../forms/", "../exports/", "../misread/"} {
		for _, row := range corpus.Table(t, folder+"expected.tsv") {
			t.Run(row["file"]+" "+row["flags"], func(t *testing.T) {
				file, flags := corpus.Path(t, folder+row["file"]), strings.Fields(row["flags"])
				o := invoke(t, append(flags, "convert", "--to", "dot", file)...)
				info := ask(t, append(flags, "info", file)...)
				if string(info.Nodes) != row["nodes"] || info.Edges != row.Int(t, "edges") || !strings.Contains(o.out, row["label"]) {
					expectIn(t, "the warning beside another graph", o.err, cmp.Or(row["or_names"], "(no warning would do)"))
				}
				pinned := ask(t, append(flags, "inspect", file)...).Flags
				expect(t, strings.Join(pinned, " "), succeed(t, append(pinned, "--strict", "convert", "--to", "dot", file)...), o.out)
			})
		}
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
	inFolder(t, "corr.csv", "1,.9,.2\n.9,1,.1\n.2,.1,1\n", "groups.txt", groups.String(),
		"pairs.csv", "who,whom\na,b\n", "km.csv", "a,b,\"1,200\"\n")
	for _, c := range []struct {
		args string
		code int
		says string
	}{
		{"corr.csv", exitOK, "from 0.1 to 0.9 (see --at-least and --at-most)"},
		{"graph.csv --at-least 1", exitFailure, "no weights"},
		{"graph.csv --columns source,taget", exitFailure, `no column "taget"`},
		{"groups.txt --project left --at-most 9 --max-result 1K", exitLimit, "--max-result raises the limit"},
		{"corr.csv --relate pearson", exitUsage, "--relate needs --at-least or --at-most"},
		{"corr.csv --relate cosine --project left --at-least 1", exitUsage, "cannot be used together"},
		{"corr.csv --project left --directed", exitUsage, "cannot be used together"},
		{"corr.csv --at-least 0.5 --at-least 0.1", exitOK, "--at-least is given twice; took 0.1, not 0.5"},
		{"graph.csv --max-nesting 200000", exitOK, "--max-nesting is at most 100000"},
		{"km.csv --at-least 1", exitOK, "(--decimal comma reads it otherwise)"},
		{"pairs.csv --strict", exitFailure, "(--header names reads it otherwise); to read it so, give --format csv --delimiter comma --header none --columns 1,2"},
		{"graph.csv --label nobody", exitFailure, `no column "nobody"`},
		{"graph.csv --skip -1", exitUsage, "at least 0"},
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

func TestSkipCountsLinesAndZeroLooksForNoTitle(t *testing.T) {
	inFolder(t, "titled.csv", "Members,all\nfrom,to\na,b\n")
	expect(t, "found", ask(t, "info", "titled.csv").Edges, 1)
	expect(t, "none", ask(t, "info", "titled.csv", "--skip", "0", "--header", "none").Edges, 3)
	expect(t, "given", ask(t, "info", "titled.csv", "--skip", "2", "--strict").Edges, 1)
	expect(t, "none, under a header", ask(t, "info", "titled.csv", "--skip", "0", "--header", "names").Edges, 2)
}

func TestInspectReportsOnAFileThatCannotBeRead(t *testing.T) {
	inFolder(t, "rows.csv", "a,0.5,1,2\nb,0.5,1,2\n")
	o := invoke(t, "inspect", "rows.csv")
	expect(t, "code", o.code, exitFailure)
	expectIn(t, "report", o.out, "shape      matrix")
	expectIn(t, "error", o.err, "not square")
	expectIn(t, "without a bound", succeed(t, "inspect", "rows.csv", "--relate", "cosine"), "--label 1 --columns 2,3,4 --relate cosine")
}
