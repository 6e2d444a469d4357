package graphio_test

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

const (
	clubsCSV   = "person,club,fee\nann,chess,9\nbob,chess,9\nann,go,5\nbob,go,5\ncy,go,5\ndi,solo,1\n"
	samplesCSV = "sample,g1,g2,g3\ns1,1,2,5\ns2,2,4,1\ns3,4,7,3\ns4,3,9,2\n"
)

// roundedEdges spells each edge of g with its weight, to six digits.
func roundedEdges(g *graphio.Graph) string {
	var edges []string
	for _, e := range graph.WeightedEdgesOf(g.WeightedUndirected(0, math.Inf(1)).WeightedEdges()) {
		edges = append(edges, fmt.Sprintf("%s-%s:%.6g", g.Label(e.From().ID()), g.Label(e.To().ID()), e.Weight()))
	}
	return strings.Join(edges, " ")
}

func TestDerivedGraphsKeepTheirMeasure(t *testing.T) {
	type options = graphio.ReadOptions
	for _, c := range []struct {
		file    string
		options options
		want    string
	}{
		{clubsCSV, options{Project: graphio.Left}, "ann-bob:2 ann-cy:1 bob-cy:1"},
		{clubsCSV, options{Project: graphio.Left, Unexpanded: true}, "ann-bob:2 ann-cy:1 bob-cy:1"},
		{clubsCSV, options{Project: graphio.Left, Unexpanded: true, Bound: adapter.AtLeast(2)}, "ann-bob:2"},
		{clubsCSV, options{Project: graphio.Left, Unexpanded: true, Bound: adapter.AtMost(1)}, "ann-cy:1 bob-cy:1"},
		{clubsCSV, options{Project: graphio.Right, Unexpanded: true, Relate: adapter.Jaccard}, "chess-go:0.666667"},
		{clubsCSV, options{Project: graphio.Left, Relate: adapter.Jaccard, Bound: adapter.AtMost(0.5)}, "ann-cy:0.5 bob-cy:0.5"},
		{samplesCSV, options{Relate: adapter.Euclidean, Bound: adapter.AtMost(3)}, "s3-s4:2.44949"},
		{samplesCSV, options{Relate: adapter.Spearman, Transpose: true, Bound: adapter.AtLeast(0.3).Abs()}, "g1-g2:0.8 g2-g3:-0.4"},
		{"1.5,2.5,9\n3.5,4.5,1\n", options{Relate: adapter.Euclidean, Transpose: true, Bound: adapter.AtMost(2)}, "1-2:1.41421"},
		{",9,7\nx,1.5,2.5\ny,1.5,2.5\n", options{Relate: adapter.Hamming, Transpose: true, Bound: adapter.AtMost(2)}, "7-9:2"},
	} {
		c.options.Weights = true
		g, err := c.options.Read(strings.NewReader(c.file))
		if err != nil {
			t.Fatal(err)
		}
		if got := roundedEdges(g); got != c.want {
			t.Errorf("%+v gives %q, want %q", c.options, got, c.want)
		}
	}
}

func TestTransposedTablesNameTheColumnsAtFault(t *testing.T) {
	o := graphio.ReadOptions{Relate: adapter.Pearson, Transpose: true, Bound: adapter.AtLeast(0.9)}
	for file, want := range map[string]string{
		"id,a,b,c\nx,1.5,2,7\ny,2.5,NA,7\nz,4.5,3,7\n": `column "b" has a missing value`,
		"id,a,b,a\nx,1.5,2,7\ny,2.5,5,8\nz,4.5,3,6\n":  "the header has repeats",
	} {
		g, err := o.Read(strings.NewReader(file))
		if err != nil || !strings.Contains(fmt.Sprint(g.Notes()), want) {
			t.Errorf("%q gives %v, or notes without %q", file, err, want)
		}
	}
}

func TestUnexpandedProjectionsAreNotRefused(t *testing.T) {
	o := graphio.ReadOptions{Project: graphio.Left, Deriver: &adapter.Deriver{MaxResultBytes: 1}}
	if _, err := o.Read(strings.NewReader(clubsCSV)); !errors.Is(err, adapter.ErrResultTooLarge) || !errors.Is(err, graphio.ErrLimit) {
		t.Fatalf("the list gives %v", err)
	}
	o.Unexpanded = true
	g, err := o.Read(strings.NewReader(clubsCSV))
	if err != nil {
		t.Fatal(err)
	}
	ann, _ := g.Lookup("ann")
	bob, _ := g.Lookup("bob")
	if shared, _ := g.Projection().Weight(ann, bob); shared != 2 || g.Order() != 4 || g.Size() != 3 {
		t.Errorf("%d nodes and %d edges, of which one weighs %v", g.Order(), g.Size(), shared)
	}
	var back graphio.Graph
	data, err := g.MarshalBinary()
	if err = errors.Join(err, back.UnmarshalBinary(data)); err != nil {
		t.Fatal(err)
	}
	for want, h := range map[string]*graphio.Graph{
		"ann-bob:1 ann-cy:1 bob-cy:1": &back,
		"ann-di:1 bob-di:1 cy-di:1":   g.Complement(),
		"ann-bob:3 ann-cy:3 bob-cy:3": g.Reweighted(func(w float64) float64 { return 3 * w }),
	} {
		if got := roundedEdges(h); got != want || h.Projection() != nil {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestScoresAreReadAsPeopleSaveThem(t *testing.T) {
	const want = "[{7 2.5} {=a b 1200}]"
	for _, file := range []string{
		"7,2.5\n=a b,1200\n",
		"node,score\r\n7,2.5\r\n\"'=a b\",1200\r\n",
		"\ufeffnode;score\n7;2,5\n=a b;1200\n",
		",node,score\n0,7,2.5\n1,=a b,1200\n",
		"node\tscore\tcomment\n7.0\t2.5\tx\n=a b\t1,200\ty\n",
	} {
		scores, _, err := graphio.ReadOptions{}.ReadScores(strings.NewReader(file), "f")
		if got := fmt.Sprint(scores); err != nil || got != want {
			t.Errorf("%q gives %s and %v", file, got, err)
		}
	}
	for file, want := range map[string]string{"": "empty", "a,1\nb,x\nc,2\n": `f:2: "x"`} {
		if _, _, err := (graphio.ReadOptions{}).ReadScores(strings.NewReader(file), "f"); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", file, err, want)
		}
	}
}
