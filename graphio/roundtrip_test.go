package graphio_test

import (
	"bytes"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/pclist"
)

// awkward is the pieces of labels that mean something to some format.
var awkward = []string{
	"", " ", "\t", "\n", "\r", "\r\n", `"`, "'", ",", ";", "|", `\`, "#", "%", "//", "=", "+", "-", "@", "{", "<", "\x1b", "\uFEFF", "é",
	"0", "1", "7", "007", "1.0", "1e+05", "9223372036854775807", "source", "target", "type", "directed", "graph", "node",
	"c", "p", "e", "p edge 1 1", "V1", "true", "a", "b",
}

func drawLabels(t *rapid.T, n int) []string {
	label := rapid.OneOf(
		rapid.Map(rapid.SliceOfN(rapid.SampledFrom(awkward), 1, 4), func(parts []string) string { return strings.Join(parts, "") }),
		rapid.Map(rapid.Int64(), func(x int64) string { return strconv.FormatInt(x, 10) }),
		rapid.StringMatching(`[^\x00]{0,5}`))
	labels, numbers := make([]string, n), rapid.IntRange(0, 2).Draw(t, "numbers")
	for v := range labels {
		if labels[v] = strconv.Itoa(v + numbers); numbers == 2 {
			labels[v] = label.Draw(t, "label")
		}
		for slices.Contains(labels[:v], labels[v]) {
			labels[v] += strconv.Itoa(v)
		}
	}
	return labels
}

func drawGraph(t *rapid.T, kind graphio.Kind) *graphio.Graph {
	limit := 70
	if testing.Short() {
		limit = 10
	}
	m, l := arbitrary.Graph(t, limit, kind != graphio.Undirected)
	labels := drawLabels(t, len(m))
	if kind == graphio.Bipartite {
		return drawSides(t, m, labels)
	}
	var a graph.Graph = adapter.WrapDirected((*pclist.List)(l))
	if kind == graphio.Undirected {
		a = adapter.FromUndirected(a)
	}
	g, err := graphio.NewGraph(a, func(id int64) string { return labels[id] })
	if err != nil {
		t.Fatal(err)
	}
	return g
}

// drawSides reads some of m's rows against some of its columns.
func drawSides(t *rapid.T, m arbitrary.Matrix, labels []string) *graphio.Graph {
	rows, columns := rapid.IntRange(0, len(m)).Draw(t, "rows"), rapid.IntRange(0, len(m)).Draw(t, "columns")
	cell := func(v int) string { return `"x` + strings.ReplaceAll(labels[v], `"`, `""`) + `"` }
	text, edges := "bipartite", int64(0)
	for v := range columns {
		text += "," + cell(v)
	}
	for u := range rows {
		text += "\n" + cell(u)
		for v := range columns {
			if text += map[bool]string{false: ",0", true: ",1"}[m[u][v]]; m[u][v] {
				edges++
			}
		}
	}
	g, err := graphio.ReadOptions{Format: graphio.Adjacency, Delimiter: ','}.Read(strings.NewReader(text))
	if err != nil {
		t.Fatal(err)
	}
	c := g.Complement()
	for u := range rows {
		for v := range columns {
			if g.List().HasEdge(u, rows+v) != m[u][v] || c.List().HasEdge(rows+v, u) == m[u][v] {
				t.Fatalf("row %d, column %d is wrong in the graph or its complement", u, v)
			}
		}
	}
	if g.Size() != edges || c.Size() != int64(rows*columns)-edges {
		t.Fatalf("%d edges and %d in the complement, want %d of %d", g.Size(), c.Size(), edges, rows*columns)
	}
	return rapid.SampledFrom([]*graphio.Graph{g, c}).Draw(t, "graph")
}

func TestEveryFormatRoundTrips(t *testing.T) {
	all := []graphio.Kind{graphio.Undirected, graphio.Directed, graphio.Bipartite}
	for _, c := range []struct {
		format           graphio.Format
		kinds            []graphio.Kind
		labels, isolated bool
	}{
		{graphio.DIMACS, all[:2], false, true},
		{graphio.DIMACSBinary, all[:1], false, true},
		{graphio.EdgeList, all, true, false},
		{graphio.CSV, all, true, false},
		{graphio.MatrixMarket, all, false, true},
		{graphio.Adjacency, all, true, true},
		{graphio.AdjacencyList, all, true, false},
		{graphio.METIS, all[:1], false, true},
		{graphio.Graph6, all[:1], false, true},
		{graphio.Digraph6, all[1:2], false, true},
		{graphio.Sparse6, all[:1], false, true},
		{graphio.DOT, all[:2], true, true},
		{graphio.PCL, all, true, true},
	} {
		t.Run(string(c.format), rapid.MakeCheck(func(t *rapid.T) {
			g := drawGraph(t, rapid.SampledFrom(c.kinds).Draw(t, "kind"))
			var file bytes.Buffer
			o := graphio.WriteOptions{Format: c.format, Gzip: rapid.IntRange(0, 9).Draw(t, "gzip") == 9}
			lost, err := o.Write(&file, g)
			if err != nil {
				t.Fatal(err)
			}
			text := file.String()
			back, err := graphio.Read(iotest.HalfReader(&file))
			if err != nil {
				t.Fatalf("%v in\n%q", err, text)
			}
			name := byLabel
			if !c.labels {
				name = func(v int, _ string) string { return fmt.Sprint(v) }
			}
			if want, got := outline(g, c.isolated, name), outline(back, c.isolated, name); !slices.Equal(want, got) {
				t.Fatalf("%q differs (-want +got):\n%s", text, cmp.Diff(want, got))
			}
			if back.Kind() != g.Kind() && g.Size() > 0 {
				t.Fatalf("%q is %s, want %s", text, back.Kind(), g.Kind())
			}
			if same := slices.Equal(outline(g, true, byLabel), outline(back, true, byLabel)); !same && len(lost) == 0 {
				t.Fatalf("%q loses something without a note", text)
			}
		}))
	}
}

// awkwardWeights are hard to spell, or mean something to some format.
var awkwardWeights = []float64{
	0, math.Copysign(0, -1), -1, -2.5, 0.1, 1.0 / 3, 1.234, -999.999, 1200, 2024, 1e-4, 1e-7, 1 << 53, 1e16, 1e21,
	math.SmallestNonzeroFloat64, -math.MaxFloat64, math.Inf(1), math.Inf(-1), math.NaN(),
}

func drawWeighted(t *rapid.T, kind graphio.Kind) *graphio.Graph {
	limit := rapid.SampledFrom([]int{3, 6, 30}).Draw(t, "limit") // a small file gives a reader the least to go by
	special := rapid.SliceOfN(rapid.OneOf(rapid.SampledFrom(awkwardWeights), rapid.Float64()), 0, 3).Draw(t, "special")
	var a graph.Weighted
	if kind == graphio.Undirected {
		a, _ = arbitrary.WeightedUndirected(t, limit, special...)
	} else {
		a, _ = arbitrary.WeightedDirected(t, limit, special...)
	}
	nodes := graph.NodesOf(a.Nodes())
	labels, byID := drawLabels(t, len(nodes)), map[int64]string{}
	for v, node := range nodes {
		byID[node.ID()] = labels[v]
	}
	g, err := graphio.NewGraph(a, func(id int64) string { return byID[id] })
	if err != nil {
		t.Fatal(err)
	}
	if kind == graphio.Bipartite {
		return tailsAgainstHeads(t, g)
	}
	return g
}

// tailsAgainstHeads returns the bipartite graph of g's arcs. Only a reader makes one.
func tailsAgainstHeads(t *rapid.T, g *graphio.Graph) *graphio.Graph {
	file := "source,target,weight\n"
	cell := func(n graph.Node) string { return `"x` + strings.ReplaceAll(g.Label(n.ID()), `"`, `""`) + `"` }
	for _, e := range graph.WeightedEdgesOf(g.WeightedDirected(0, 0).WeightedEdges()) {
		file += fmt.Sprintf("%s,%s,%v\n", cell(e.From()), cell(e.To()), e.Weight())
	}
	sides, err := graphio.ReadOptions{Kind: graphio.Bipartite, Delimiter: ',', Weights: true}.Read(strings.NewReader(file))
	if err != nil {
		t.Fatal(err)
	}
	return sides
}

// weightsOf returns the weight of each arc, by the labels of its ends or by their places.
func weightsOf(g *graphio.Graph, labels bool) map[string]float64 {
	d, found := g.WeightedDirected(0, 0), map[string]float64{}
	left, _ := g.Sides()
	name := func(n graph.Node) string {
		if labels {
			return fmt.Sprintf("%t %q", n.ID() < int64(len(left)) && left != nil, g.Label(n.ID()))
		}
		v, _ := g.Directed().Index().Vertex(n.ID())
		return strconv.Itoa(v)
	}
	for _, e := range graph.WeightedEdgesOf(d.WeightedEdges()) {
		found[name(e.From())+" to "+name(e.To())] = e.Weight()
	}
	return found
}

func sameBits(a, b float64) bool { return math.Float64bits(a) == math.Float64bits(b) }

// readable returns the weights that a reader is to find in a format.
func readable(f graphio.Format, weights map[string]float64) map[string]float64 {
	found := map[string]float64{}
	for arc, w := range weights {
		_, notWhole := strconv.ParseUint(strconv.FormatFloat(w, 'f', -1, 64), 10, 64)
		switch {
		case f == graphio.METIS && (notWhole != nil || w == 0 || w > 1<<53):
			for arc := range weights {
				found[arc] = 1
			}
			return found
		case f != graphio.PCL && (math.IsInf(w, 0) || math.IsNaN(w)):
		case f == graphio.Adjacency && w == 0:
		default:
			found[arc] = w
		}
	}
	return found
}

func TestWeightsRoundTripToTheLastBit(t *testing.T) {
	all := []graphio.Kind{graphio.Undirected, graphio.Directed, graphio.Bipartite}
	for _, c := range []struct {
		format graphio.Format
		kinds  []graphio.Kind
		labels bool
	}{
		{graphio.DIMACS, all[:2], false},
		{graphio.EdgeList, all, true},
		{graphio.CSV, all, true},
		{graphio.MatrixMarket, all, false},
		{graphio.Adjacency, all, true},
		{graphio.METIS, all[:1], false},
		{graphio.GraphML, all, true},
		{graphio.DOT, all[:2], true},
		{graphio.PCL, all, true},
	} {
		t.Run(string(c.format), rapid.MakeCheck(func(t *rapid.T) {
			g := drawWeighted(t, rapid.SampledFrom(c.kinds).Draw(t, "kind"))
			file, lost := writtenWith(t, graphio.WriteOptions{Format: c.format, Weights: true}, g)
			if strings.Contains(lost, "cannot hold labels") {
				t.Skip("XML has no control characters")
			}
			back, err := graphio.ReadOptions{Weights: true}.Read(strings.NewReader(file))
			if err != nil {
				t.Fatalf("%v in\n%q", err, file)
			}
			had, got := weightsOf(g, c.labels), weightsOf(back, c.labels)
			if want := readable(c.format, had); !maps.EqualFunc(want, got, sameBits) {
				t.Fatalf("%q differs (-want +got):\n%s", file, cmp.Diff(want, got, cmp.Comparer(sameBits)))
			}
			if back.Kind() != g.Kind() && g.Size() > 0 {
				t.Fatalf("%q is %s, want %s", file, back.Kind(), g.Kind())
			}
			whole := maps.EqualFunc(had, got, sameBits)
			if whole == strings.Contains(lost, "weight") {
				t.Fatalf("%q keeps every weight: %t, but its notes are %q", file, whole, lost)
			}
			if notes := notesOf(back); whole && notes != nil {
				bare, err := graphio.Read(strings.NewReader(written(t, c.format, g)))
				if err != nil || len(notes) > len(bare.Notes()) { // some labels and shapes get a note with or without weights
					t.Fatalf("%q is read with the notes %q; %v", file, notes, err)
				}
			}
		}))
	}
}
