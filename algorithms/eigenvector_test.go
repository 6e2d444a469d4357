package algorithms_test

import (
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/graph/multi"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/simple"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

// checkProportional checks at a few vertices of a vast graph that the scores, which
// have length 1, are in proportion to the sums of x over the rows of l.
func checkProportional(t *testing.T, l *pc.List, scores, x []float64) {
	t.Helper()
	sum := func(u int) (total float64) {
		for v := range l.Neighbors(u) {
			total += x[v]
		}
		return total
	}
	top := floats.MaxIdx(scores)
	factor := scores[top] / sum(top)
	for _, u := range spotChecks() {
		if want := factor * sum(u); !(math.Abs(scores[u]-want) < 1e-9) {
			t.Errorf("node %d scores %g, but is given %g", u, scores[u], want)
		}
	}
	if length := floats.Norm(scores, 2); !(math.Abs(length-1) < 1e-9) {
		t.Errorf("the scores have the length %v", length)
	}
}

func TestEigenvectorAndHITSOfVastGraphsAreFixedPoints(t *testing.T) {
	forVastGraphs(t, func(t *testing.T, vast vastGraph) {
		if vast.name == "path" {
			t.Skip("a path takes steps in proportion to its length")
		}
		g := adapter.WrapDirected((*pclist.List)(vast.list))
		scores, err := algorithms.Eigenvector(g, 1e-10)
		if err != nil {
			t.Fatal(err)
		}
		central, hubs, authorities := make([]float64, vastOrder), make([]float64, vastOrder), make([]float64, vastOrder)
		for id, both := range algorithms.HITS(g, 1e-3) {
			central[id], hubs[id], authorities[id] = scores[id], both.Hub, both.Authority
		}
		checkProportional(t, vast.list.Transpose(), central, central)
		checkProportional(t, vast.list, hubs, authorities)
	})
}

// Plain iteration would need some 100,000 steps, which is past the limit.
func TestEigenvectorOfAPathIsASineAtAnyTolerance(t *testing.T) {
	const n = 200
	want := map[int64]float64{}
	for v := range int64(n) {
		want[v] = math.Sqrt(2.0/(n+1)) * math.Sin(math.Pi*float64(v+1)/(n+1))
	}
	for _, tol := range []float64{1e-13, 0, -1, math.NaN()} {
		got, err := algorithms.Eigenvector(undirectedOver(t, family.Path(n)), tol)
		if diff := cmp.Diff(want, got, cmpopts.EquateApprox(0, 1e-8)); err != nil || diff != "" {
			t.Errorf("tolerance %v: %v (-want +got):\n%s", tol, err, diff)
		}
	}
}

func TestEigenvectorNamesWhatItRefuses(t *testing.T) {
	for want, arcs := range map[string][][3]int{
		"has no cycle":                         {{0, 1, 1}, {1, 2, 1}},
		"every cycle has a weight of 0":        {{0, 1, 1}, {1, 0, 0}},
		"-1 from node 1 to node 0 is negative": {{0, 1, 1}, {1, 0, -1}},
		"after 20000 steps":                    {{0, 1, 1}, {1, 0, 1}, {1, 2, 1}, {2, 3, 1}, {3, 2, 1}}, // one cycle feeds its like
	} {
		g := simple.NewWeightedDirectedGraph(0, 0)
		for _, arc := range arcs {
			g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(arc[0]), T: simple.Node(arc[1]), W: float64(arc[2])})
		}
		if scores, err := algorithms.Eigenvector(g, 1e-12); scores != nil || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, %v, want the error %q", scores, err, want)
		}
	}
}

// In each of these, 0 and 1 have the greatest eigenvalue and lead nowhere else.
func TestEigenvectorIsNotMisledByHeavyArcsOffTheCycle(t *testing.T) {
	chain := func(length int, weight float64) (arcs [][3]float64) {
		for v := range length {
			arcs = append(arcs, [3]float64{float64(2 + v), float64(3 + v), weight})
		}
		return arcs
	}
	for name, arcs := range map[string][][3]float64{
		"one arc":            chain(1, 1e7),
		"one vast arc":       chain(1, 1e40),
		"a chain":            chain(8, 1e7),
		"a light chain":      chain(30, 3),
		"from a weak cycle":  {{2, 3, 0.5}, {3, 2, 0.5}, {3, 4, 1e7}},
		"from a near rival":  {{2, 3, 0.9}, {3, 2, 0.9}, {3, 4, 1e9}},
		"between two cycles": {{2, 3, 0.5}, {3, 2, 0.5}, {3, 4, 1e7}, {4, 5, 0.25}, {5, 4, 0.25}},
	} {
		g := simple.NewWeightedDirectedGraph(0, 0)
		for _, arc := range append(arcs, [3]float64{0, 1, 1}, [3]float64{1, 0, 1}) {
			g.SetWeightedEdge(simple.WeightedEdge{F: simple.Node(arc[0]), T: simple.Node(arc[1]), W: arc[2]})
		}
		for _, tol := range []float64{1e-4, 1e-6, 1e-12, 0} {
			scores, err := algorithms.Eigenvector(g, tol)
			if err != nil || !(math.Abs(scores[0]-math.Sqrt(0.5)) < 1e-4) {
				t.Errorf("%s, at the tolerance %v: got %v, %v", name, tol, scores, err)
			}
		}
	}
}

func TestEigenvectorAndHITSHeedLoops(t *testing.T) {
	g := multi.NewDirectedGraph()
	for _, arc := range [][2]multi.Node{{0, 0}, {0, 1}, {1, 0}} {
		g.SetLine(g.NewLine(arc[0], arc[1]))
	}
	if scores, err := algorithms.Eigenvector(g, 1e-13); err != nil || !(math.Abs(scores[0]/scores[1]-math.Phi) < 1e-10) {
		t.Errorf("got %v, %v, want scores in the golden ratio", scores, err)
	}
	if diff := cmp.Diff(network.HITS(g, 1e-12), algorithms.HITS(g, 1e-12), cmpopts.EquateApprox(0, 1e-12)); diff != "" {
		t.Errorf("(-gonum +ours):\n%s", diff)
	}
}

func TestHITSEndsAtAnyTolerance(t *testing.T) {
	g := adapter.WrapDirected((*pclist.List)(family.MixedRows(200, 600, 1)))
	want := network.HITS(g, 1e-13)
	for _, tol := range []float64{1e-300, 0, -1, math.NaN()} {
		if diff := cmp.Diff(want, algorithms.HITS(g, tol), cmpopts.EquateApprox(0, 1e-11)); diff != "" {
			t.Errorf("tolerance %v (-gonum +ours):\n%s", tol, diff)
		}
	}
}
