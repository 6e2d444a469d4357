package graphio_test

import (
	"maps"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph/formats/dot"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/pclist"
)

func mustReadWeights(tb testing.TB, text string) *graphio.Graph {
	tb.Helper()
	g, err := graphio.ReadOptions{Weights: true}.Read(strings.NewReader(text))
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

// weightedClique joins all the nodes 0..n-1. The first so many edges have distinct
// weights of 13 digits, and the rest the usual one.
func weightedClique(tb testing.TB, n int, usual float64, exceptions int) *graphio.Graph {
	tb.Helper()
	a := adapter.FromUndirected(adapter.WrapDirected((*pclist.List)(pc.Complete(n)))).Weighted(usual)
	for u, set := int64(0), 0; set < exceptions; u++ {
		for v := u + 1; v < int64(n) && set < exceptions; v, set = v+1, set+1 {
			a.SetWeightedEdge(a.NewWeightedEdge(a.Node(u), a.Node(v), 1e12+float64(set)))
		}
	}
	g, err := graphio.NewGraph(a, nil)
	if err != nil {
		tb.Fatal(err)
	}
	return g
}

func TestWeightsAreWrittenWhereOtherProgramsLookForThem(t *testing.T) {
	const edges, arcs = "1 2 0.5\n2 3 1e-7\n", "# Directed\n1 2 -3\n"
	for _, c := range []struct {
		format      graphio.Format
		input, want string
	}{
		{graphio.EdgeList, edges, "Edges: 2\n1\t2\t0.5\n2\t3\t1e-07\n"},
		{graphio.CSV, edges, "source,target,weight\n1,2,0.5\n2,3,1e-07\n"},
		{graphio.CSV, arcs, "source,target,weight,type\n1,2,-3,directed\n"},
		{graphio.Adjacency, edges, "undirected,1,2,3\n1,0,0.5,0\n2,0.5,0,1e-07\n3,0,1e-07,0\n"},
		{graphio.DIMACS, edges, "p edge 3 2\ne 1 2 0.5\ne 2 3 1e-07\n"},
		{graphio.DIMACS, arcs, "p sp 2 1\na 1 2 -3\n"},
		{graphio.MatrixMarket, edges, "coordinate real symmetric\n3 3 2\n2 1 0.5\n3 2 1e-07\n"},
		{graphio.METIS, "1 2 5\n2 3 1e6\n", "3 2 1\n2 5\n1 5 3 1000000\n2 1000000\n"},
		{graphio.DOT, edges, "\t1 -- 2 [weight=0.5];\n\t2 -- 3 [weight=\"1e-07\"];\n"},
		{graphio.GraphML, arcs, `<key id="weight" for="edge" attr.name="weight" attr.type="double"/>`},
		{graphio.GraphML, arcs, `<edge source="1" target="2"><data key="weight">-3</data></edge>`},
	} {
		file, notes := writtenWith(t, graphio.WriteOptions{Format: c.format, Weights: true}, mustReadWeights(t, c.input))
		if !strings.Contains(file, c.want) || notes != "" {
			t.Errorf("%s is %q with the notes %q, want %q in it", c.format, file, notes, c.want)
		}
	}
}

func TestWeightsAreSpelledPlainly(t *testing.T) {
	for want, w := range map[string]float64{
		"0.1": 0.1, "-0": math.Copysign(0, -1), "0.125": 0.125, "1.2340": 1.234, "-999.9990": -999.999, "1000.125": 1000.125,
		"0.0001": 1e-4, "9.9e-05": 9.9e-5, "9007199254740992": 1 << 53, "1e+16": 1e16, "5e-324": math.SmallestNonzeroFloat64,
		"INF": math.Inf(1), "-INF": math.Inf(-1), "NaN": math.NaN(),
	} {
		g := weightedClique(t, 2, w, 0)
		if file, _ := writtenWith(t, graphio.WriteOptions{Format: graphio.CSV, Weights: true}, g); !strings.HasSuffix(file, "\n0,1,"+want+"\n") {
			t.Errorf("%v is written in %q, want %s", w, file, want)
		}
		file, _ := writtenWith(t, graphio.WriteOptions{Format: graphio.DOT, Weights: true}, g)
		if _, err := dot.ParseString(file); err != nil {
			t.Errorf("gonum cannot parse %q: %v", file, err)
		}
	}
}

func TestLabelsWithADecimalCommaDoNotChangeAWeight(t *testing.T) {
	g, err := graphio.NewGraph(weightedClique(t, 2, 1.234, 0).WeightedUndirected(0, 0), func(id int64) string { return []string{"1,5", "2,5"}[id] })
	if err != nil {
		t.Fatal(err)
	}
	file, _ := writtenWith(t, graphio.WriteOptions{Format: graphio.EdgeList, Weights: true}, g)
	if got, want := weightsOf(mustReadWeights(t, file), true), weightsOf(g, true); !maps.Equal(got, want) {
		t.Errorf("%q is read as %v", file, got)
	}
}

func TestWeightsThatAreNotAskedForAreDroppedWithANote(t *testing.T) {
	g, bare := mustReadWeights(t, "a b 2\nb c 5\n"), mustRead(t, "a b\nb c\n")
	for _, f := range graphio.Formats() {
		want, others := writtenWith(t, graphio.WriteOptions{Format: f}, bare)
		if got, notes := writtenWith(t, graphio.WriteOptions{Format: f}, g); got != want || notes != "dropped the weights [weights=]\n"+others {
			t.Errorf("%s is %q with the notes %q, want %q", f, got, notes, want)
		}
		if got, notes := writtenWith(t, graphio.WriteOptions{Format: f, Weights: true}, bare); got != want || notes != others {
			t.Errorf("%s of a graph without weights is %q with the notes %q, want %q", f, got, notes, want)
		}
	}
}

func TestWeightsThatAFormatCannotHoldAreNoted(t *testing.T) {
	for _, c := range []struct {
		format graphio.Format
		usual  float64
		want   string
	}{
		{graphio.Graph6, 2, "graph6 holds no weights; dropped them"},
		{graphio.Digraph6, 2, "digraph6 holds no weights; dropped them"},
		{graphio.Sparse6, 2, "sparse6 holds no weights; dropped them"},
		{graphio.DIMACSBinary, 2, "dimacs-binary holds no weights; dropped them"},
		{graphio.AdjacencyList, math.NaN(), "adjlist holds no weights; dropped them"},
		{graphio.METIS, 2.5, "positive integers, up to 2^53; dropped them"},
		{graphio.METIS, math.NaN(), "positive integers, up to 2^53; dropped them"},
		{graphio.Adjacency, 0, "left out 5 edges of that weight"},
		{graphio.CSV, math.Inf(1), "wrote 5 edges whose weight is infinite or NaN; reading csv with weights leaves those out"},
	} {
		g := weightedClique(t, 4, c.usual, 1)
		file, notes := writtenWith(t, graphio.WriteOptions{Format: c.format, Weights: true}, g)
		if !strings.Contains(notes, c.want+" [format=pcl]") {
			t.Errorf("%s has the notes %q, want %q", c.format, notes, c.want)
		}
		if want := written(t, c.format, g); strings.HasSuffix(c.want, "dropped them") && file != want {
			t.Errorf("%s is %q, want %q", c.format, file, want)
		}
	}
}

func TestHalvesOfAMatrixThatDifferByRoundingAreWrittenAsOne(t *testing.T) {
	g := mustReadWeights(t, ",a,b,c\na,0,0.5,0.5\nb,0.5,0,0.5\nc,0.5,0.5000000000000001,0\n")
	for _, f := range []graphio.Format{graphio.PCL, graphio.MatrixMarket, graphio.Adjacency} {
		file, _ := writtenWith(t, graphio.WriteOptions{Format: f, Weights: true}, g)
		back := mustReadWeights(t, file)
		if got := weightsOf(back, false); back.Kind() != graphio.Undirected || got["2 to 1"] != 0.5 {
			t.Errorf("%q is %s, with the weights %v", file, back.Kind(), got)
		}
	}
}

func TestPCLOfAVastWeightedGraphIsNeverExpanded(t *testing.T) {
	const n, exceptions = 300_000, 1000
	g := weightedClique(t, n, 0.25, exceptions)
	file, notes := writtenWith(t, graphio.WriteOptions{Format: graphio.PCL, Weights: true}, g)
	back := mustReadWeights(t, file)
	if len(file) > 5*n || notes != "" || back.Size() != n*(n-1)/2 {
		t.Errorf("%d bytes hold %d edges, with the notes %q", len(file), back.Size(), notes)
	}
	a := back.WeightedUndirected(0, 0)
	for v, want := range map[int64]float64{1: 1e12, exceptions: 1e12 + exceptions - 1, exceptions + 1: 0.25, n - 1: 0.25} {
		if got, _ := a.Weight(v, 0); got != want {
			t.Errorf("the edge from %d to 0 weighs %v, want %v", v, got, want)
		}
	}
}
