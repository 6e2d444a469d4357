package main

import (
	"encoding/json"
	"math"
	"strconv"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

const (
	// Two groups of three, correlated 0.9 within and about 0.1 between.
	blocksCSV = ",a,b,c,d,e,f\na,1,.9,.9,.1,.1,.1\nb,.9,1,.9,.1,.1,.1\nc,.9,.9,1,.1,.1,-.1\n" +
		"d,.1,.1,.1,1,.9,.9\ne,.1,.1,.1,.9,1,.9\nf,.1,.1,-.1,.9,.9,1\n"
	roadsCSV   = "source,target,km\na,b,1\nb,c,2\na,c,8\nc,d,4\n"
	membersCSV = "person,club\nann,chess\nbob,chess\nann,go\nbob,go\ncy,go\ndi,solo\n"
)

func inFolderOfWeights(t *testing.T) {
	t.Helper()
	inFolder(t, "blocks.csv", blocksCSV, "roads.csv", roadsCSV, "clubs.csv", membersCSV,
		"zero.csv", "source,target,km\na,b,1\nb,c,0\n", "rank.csv", "node,score\nd,9\nzz,8\nb,7\n")
}

func TestQuestionsTakeWeightsOfTheirOwnKind(t *testing.T) {
	inFolderOfWeights(t)
	for command, want := range map[string]string{
		"communities blocks.csv --weights strength --abs":                                 "node,community a,1 b,1 c,1 d,2 e,2 f,2",
		"path roads.csv a c --weights length":                                             "node,step a,0 b,1 c,2",
		"path roads.csv a c --weights strength":                                           "node,step a,0 c,1",
		"diameter roads.csv --weights length":                                             "diameter,connected 7,true",
		"diameter roads.csv --weights strength":                                           "diameter,connected 0.75,true",
		"centrality roads.csv --measure degree --weights strength":                        "node,score c,14 a,9 d,4 b,3",
		"centrality roads.csv --measure degree --weights length":                          "node,score b,1.5 a,1.125 c,0.875 d,0.25",
		"centrality roads.csv --measure degree --weights strength --directed":             "node,score a,9 c,4 b,2 d,0",
		"centrality roads.csv --measure betweenness --weights length":                     "node,score b,4 c,4 a,0 d,0",
		"centrality roads.csv --measure farness --weights length --sample 4":              "node,score b,9 c,9 a,11 d,17",
		"spanning-tree roads.csv --weights length":                                        "from,to,weight a,b,1 b,c,2 c,d,4",
		"spanning-tree roads.csv --weights strength":                                      "from,to,weight a,c,8 c,d,4 b,c,2",
		"centrality clubs.csv --project left --measure degree":                            "node,score ann,2 bob,2 cy,2 di,0",
		"centrality clubs.csv --project left --measure degree --weights strength":         "node,score ann,3 bob,3 cy,2 di,0",
		"diameter clubs.csv --project right --weights strength":                           "diameter,connected 0.5,false",
		"spanning-tree clubs.csv --project left --relate jaccard --weights strength":      "from,to,weight ann,bob,1 ann,cy,0.5",
		"representatives roads.csv":                                                       "node,representative,cluster c,c,1 a,c,1 b,c,1 d,c,1",
		"representatives roads.csv --priority rank.csv":                                   "node,representative,cluster d,d,1 c,d,1 b,b,2 a,b,2",
		"representatives blocks.csv --relate pearson --transpose --at-least 0.9 --abs -q": "node,representative,cluster a,a,1 b,a,1 c,a,1 d,a,1 e,a,1 f,a,1",
	} {
		got := succeed(t, append(strings.Fields(command), "--csv")...)
		expect(t, command, strings.ReplaceAll(got, "\n", " "), want+" ")
	}
	for command, want := range map[string]string{
		"info blocks.csv --weights strength":                 `"min_weight":-0.1,"max_weight":0.9}`,
		"info clubs.csv --project left --weights strength":   `"total_weight":4,"min_weight":1,"max_weight":2}`,
		"spanning-tree roads.csv --weights strength":         `{"weight":14,"count":3,"edges":[{"from":"a","to":"c","weight":8},`,
		"centrality roads.csv --measure harmonic --sample 2": `"estimate":true,"sample":2,`,
		"centrality roads.csv --measure harmonic --sample 9": `"estimate":false,"sample":4,`,
	} {
		expectIn(t, command, succeed(t, append(strings.Fields(command), "--json")...), want)
	}
}

func TestWhatBecomesOfWeightsIsSaid(t *testing.T) {
	inFolderOfWeights(t)
	for _, c := range []struct {
		command string
		code    int
		want    string // "" for silence
	}{
		{"communities roads.csv", exitOK, "ignored 4 weights (--weights strength or --weights length uses them)"},
		{"communities roads.csv --at-most 5", exitOK, "ignored the weights"},
		{"diameter clubs.csv --project left", exitOK, "(--weights strength uses them)"},
		{"convert roads.csv --at-most 5 --to csv", exitOK, "ignored the weights"},
		{"convert roads.csv --at-most 5 --to adjlist", exitOK, ""},
		{"convert roads.csv --weights length --to adjlist", exitOK, "weights"},
		{"components roads.csv", exitOK, ""},
		{"info roads.csv --at-most 5", exitOK, ""},
		{"diameter roads.csv --weights length", exitOK, ""},
		{"cores roads.csv --weights length", exitOK, "cores has no use for weights"},
		{"centrality roads.csv --measure hub --weights length", exitOK, "hub has no use for weights"},
		{"diameter roads.csv --weights strength", exitOK, "took 1/w of each strength"},
		{"centrality roads.csv --measure harmonic --weights length --sample 2 --csv", exitOK, "estimates, from 2 of the 4"},
		{"representatives roads.csv --priority rank.csv", exitOK, "lacks 1 of its 3 labels: zz"},
		{"centrality blocks.csv --weights strength", exitFailure, `between "c" and "f" weighs -0.1, and a strength cannot be negative (--abs`},
		{"centrality zero.csv --weights length", exitFailure, `between "b" and "c" weighs 0`},
		{"centrality zero.csv --weights length --at-least 1e-300", exitOK, "took 1/w"},
		{"path zero.csv a c --weights length", exitOK, ""},
		{"info clubs.csv --project left --weights length", exitUsage, "is a strength"},
		{"info blocks.csv --relate euclidean --at-most 1 --weights strength", exitUsage, "euclidean is a length"},
		{"info roads.csv --weights length --complement", exitUsage, "cannot be used together"},
		{"info roads.csv --transpose", exitUsage, "only with --relate"},
		{"centrality roads.csv --sample 2", exitUsage, "applies only with --measure betweenness"},
		{"representatives roads.csv --priority rank.csv -o rank.csv", exitUsage, "would replace"},
	} {
		o := invoke(t, strings.Fields(c.command)...)
		if o.code != c.code || !strings.Contains(o.err, c.want) || c.want == "" && o.err != "" {
			t.Errorf("%s: exit code %d with %q, want %d with %q", c.command, o.code, o.err, c.code, c.want)
		}
	}
}

// A limit of one byte refuses any list, so what succeeds has run on the memberships.
func TestProjectionsAreExpandedOnlyForTheQuestionsThatNeedIt(t *testing.T) {
	inFolderOfWeights(t)
	for command, refusal := range map[string]string{
		"info":                            "",
		"info --weights strength":         "",
		"components --at-least 1":         "",
		"path ann cy":                     "",
		"diameter":                        "",
		"representatives":                 "",
		"communities --weights strength":  "",
		"centrality --weights strength":   "",
		"centrality --measure degree":     "",
		"centrality --measure harmonic":   "",
		"communities":                     "--weights strength answers from the memberships",
		"diameter --weights strength":     "without --weights the memberships",
		"triangles":                       "(--at-least 2, or more",
		"components --complement":         "--max-result",
		"communities --at-least 2":        "(a narrower bound",
		"centrality --measure clustering": "--at-least 2",
	} {
		words := strings.Fields(command)
		o := invoke(t, append([]string{words[0], "clubs.csv", "--project", "left", "--max-result", "1"}, words[1:]...)...)
		if (o.code == exitLimit) != (refusal != "") || !strings.Contains(o.err, refusal) || refusal == "" && o.code != exitOK {
			t.Errorf("%s: exit code %d with %q, want %q", command, o.code, o.err, refusal)
		}
	}
}

func TestWeightedCorpusAnswersFromTheTableAndThroughAPCLFile(t *testing.T) {
	const mostEdges = 70_000 // package algorithms checks the larger ones
	for _, row := range corpus.Table(t, "expected-weighted.tsv") {
		if edges, _ := strconv.Atoi(row["edges"]); edges > mostEdges || testing.Short() && row["name"] != "brain" {
			continue
		}
		t.Run(row["name"], func(t *testing.T) {
			flags := strings.Fields(row["flags"])
			table, stored := append([]string{corpus.Path(t, row["file"])}, flags...), t.TempDir()+"/graph.pcl"
			succeed(t, append([]string{"convert", "-o", stored}, table...)...)
			for _, input := range [][]string{table, append([]string{stored}, flags[len(flags)-2:]...)} {
				for _, q := range [][3]string{
					{"total_weight", "total_weight", "info"},
					{"forest", "weight", "spanning-tree"},
					{"top_pagerank", "score", "centrality --top 1"},
				} {
					_, rest, _ := strings.Cut(succeed(t, append(strings.Fields(q[2]+" --json"), input...)...), `"`+q[1]+`":`)
					var got float64
					_ = json.NewDecoder(strings.NewReader(rest)).Decode(&got) // else it stays 0
					if want, _ := strconv.ParseFloat(row[q[0]], 64); math.Abs(got-want) > 1e-6*want {
						t.Errorf("%s of %s is %v, want %v", q[0], input[0], got, want)
					}
				}
			}
		})
	}
}
