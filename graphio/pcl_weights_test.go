package graphio_test

import (
	"bytes"
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

// weightedArcs spells every arc of g with its weight, to the last bit.
func weightedArcs(g *graphio.Graph) string {
	var arcs []string
	for _, e := range graph.WeightedEdgesOf(g.WeightedDirected(0, math.Inf(1)).WeightedEdges()) {
		arcs = append(arcs, fmt.Sprintf("%s>%s:%v", g.Label(e.From().ID()), g.Label(e.To().ID()), e.Weight()))
	}
	return strings.Join(arcs, " ")
}

// The files were assembled from docs/pcl.md, not by the writer. They never change.
func TestVersion2FilesStillOpen(t *testing.T) {
	for _, c := range []struct {
		file    string
		options graphio.ReadOptions
		want    string
	}{
		{"v2-undirected.pcl", graphio.ReadOptions{Weights: true}, "1>2:2 1>x:2 2>1:2 2>3:2 2>x:0.5 3>2:2 3>x:2 x>1:2 x>2:0.5 x>3:2"},
		{"v2-undirected.pcl", graphio.ReadOptions{Weights: true, Bound: adapter.AtMost(1)}, "2>x:0.5 x>2:0.5"},
		{"v2-undirected.pcl", graphio.ReadOptions{Bound: adapter.AtLeast(1)}, "1>2:1 1>x:1 2>1:1 2>3:1 3>2:1 3>x:1 x>1:1 x>3:1"},
		{"v2-directed.pcl", graphio.ReadOptions{Weights: true}, "0>1:0.1 0>2:-0 1>0:5e-324 2>1:-1.5"},
		{"v2-directed.pcl", graphio.ReadOptions{}, "0>1:1 0>2:1 1>0:1 2>1:1"},
		{"v2-bipartite.pcl", graphio.ReadOptions{Weights: true}, "a>p:1 b>p:1e+300 p>a:1 p>b:1e+300"},
	} {
		g, err := c.options.ReadFile("testdata/" + c.file)
		if err != nil {
			t.Fatal(err)
		}
		if got := weightedArcs(g); got != c.want {
			t.Errorf("%s under %+v is %q, want %q", c.file, c.options, got, c.want)
		}
	}
}

func TestWriterGivesTheSpecifiedBytesOfVersion2(t *testing.T) {
	g, err := graphio.ReadOptions{Weights: true}.Read(strings.NewReader("1 2 2\n1 x 2\n2 3 2\n2 x 0.5\n3 x 2\n"))
	if err != nil {
		t.Fatal(err)
	}
	got, err := g.MarshalBinary()
	if want := storedFile(t, "v2-undirected.pcl"); err != nil || !bytes.Equal(got, want) {
		t.Errorf("got % x, %v; want % x", got, err, want)
	}
}

func TestInvalidWeightsInAPCLAreRefusedByName(t *testing.T) {
	const (
		path  = "00 03 01 00 000201 00030001 000201 0002 030002" // 0-1-2
		float = "000000000000f03f"
	)
	for rest, want := range map[string]string{
		"":                                      "ends early",
		float + "0100 000201 0001 0001" + float: "its reverse has none",
		float + "0100 000202 0001 000200" + float: "from vertex 0 to 2, but no arc",
		float + "0100 000201 000200 0001":         "0 bytes are left for 1 weights",
		float + "0100 0001 0001 0001" + float:     "8 bytes are left for 0 weights",
		float + "0107 0001 0001 0001" + "00":      "1 bytes are left for 3 weights",
	} {
		for _, weights := range []bool{false, true} {
			_, err := graphio.ReadOptions{Weights: weights}.Read(bytes.NewReader(sealed(2, unhex(path+rest))))
			if err == nil || !strings.Contains(err.Error(), want) {
				t.Errorf("%s gives %v, want an error with %q", rest, err, want)
			}
		}
	}
}

// FuzzWeightedPCL mutates a body and seals it. What opens must be written and read
// again with the same weights.
func FuzzWeightedPCL(f *testing.F) {
	const header = 28
	for _, name := range []string{"v2-undirected.pcl", "v2-directed.pcl", "v2-bipartite.pcl"} {
		f.Add(storedFile(f, name)[header:])
	}
	f.Fuzz(func(t *testing.T, body []byte) {
		file, o := sealed(2, body), graphio.ReadOptions{Weights: true, MaxNodes: 100}
		g, err := o.Read(bytes.NewReader(file))
		_, bounded := graphio.ReadOptions{Bound: adapter.AtLeast(1), MaxNodes: 100}.Read(bytes.NewReader(file))
		if (err == nil) != (bounded == nil) {
			t.Fatalf("%v, but under a bound %v", err, bounded)
		}
		if err != nil {
			return
		}
		data, err := g.MarshalBinary()
		if err != nil {
			t.Fatal(err)
		}
		back, err := o.Read(bytes.NewReader(data))
		if err != nil {
			t.Fatal(err)
		}
		if got, want := weightedArcs(back), weightedArcs(g); got != want {
			t.Fatalf("%q came back as %q", want, got)
		}
	})
}
