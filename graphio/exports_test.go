package graphio_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
)

// An export spells a symmetric matrix as some program does, and names its nodes.
type export struct {
	name   string
	label  func(v int) string
	header func(labels []string) string
	row    func(label string, u int, cells []string) string
}

func exports() []export {
	word := func(v int) string { return "g" + strconv.Itoa(v) }
	tag := func(v int) string { return "#" + word(v) }
	top := func(before, delimiter string) func([]string) string {
		return func(labels []string) string { return before + strings.Join(labels, delimiter) + "\n" }
	}
	none := func([]string) string { return "" }
	plain := func(delimiter string) func(string, int, []string) string {
		return func(_ string, _ int, cells []string) string { return strings.Join(cells, delimiter) }
	}
	named := func(delimiter string) func(string, int, []string) string {
		return func(label string, _ int, cells []string) string {
			return label + delimiter + strings.Join(cells, delimiter)
		}
	}
	return []export{
		{"savetxt", strconv.Itoa, none, plain(" ")},
		{"savetxt with a header", word, top("# ", ","), plain(",")},
		{"size first", strconv.Itoa, func(labels []string) string { return fmt.Sprintln(len(labels)) }, plain("\t")},
		{"to_csv", word, top(",", ","), named(",")},
		{"to_csv of an array", strconv.Itoa, top(",", ","), named(",")},
		{"to_csv without an index", strconv.Itoa, top("", ","), plain(",")},
		{"to_csv without a header", strconv.Itoa, none, named(",")},
		{"to_csv with a corner", strconv.Itoa, top("id,", ","), named(",")},
		{"hashtags", tag, top("\t", "\t"), named("\t")},
		{"write.table", word, top("", " "), named(" ")},
		{"lower triangle", strconv.Itoa, none, func(_ string, u int, cells []string) string { return strings.Join(cells[:u+1], " ") }},
		{"upper triangle", strconv.Itoa, none, func(_ string, u int, cells []string) string { return strings.Join(cells[u+1:], " ") }},
		{"triu", strconv.Itoa, none, func(_ string, u int, cells []string) string {
			return strings.Repeat("0,", u) + strings.Join(cells[u:], ",")
		}},
		{"masked triangle", strconv.Itoa, none, func(_ string, u int, cells []string) string {
			return strings.Join(cells[:u+1], ",") + strings.Repeat(",", len(cells)-u-1)
		}},
		{"long form", word, func([]string) string { return ",Var1,Var2,Freq\n" }, func(label string, u int, cells []string) string {
			var lines strings.Builder
			for v, cell := range cells {
				fmt.Fprintf(&lines, "%d,%s,%s,%s\n", u*len(cells)+v, label, word(v), cell)
			}
			return lines.String()
		}},
	}
}

// The sizes straddle the rows and the cells that a table's layout is found from.
func TestExportsOfAMatrixGiveItsGraphAndWeights(t *testing.T) {
	sizes := []int{5, 70, 260}
	if testing.Short() {
		sizes = sizes[:1]
	}
	for _, n := range sizes {
		distance := func(u, v int) float64 {
			if u == v {
				return 0
			}
			return float64(1+rand.New(rand.NewPCG(uint64(min(u, v)), uint64(max(u, v)))).IntN(999)) / 1000
		}
		for _, x := range exports() {
			labels, cells := make([]string, n), make([]string, n)
			for v := range labels {
				labels[v] = x.label(v)
			}
			lines := []string{x.header(labels)}
			for u, label := range labels {
				for v := range cells {
					cells[v] = strconv.FormatFloat(distance(u, v), 'g', -1, 64)
				}
				lines = append(lines, x.row(label, u, cells), "\n")
			}
			g, err := options{Bound: adapter.AtMost(0.3), Weights: true}.Read(strings.NewReader(strings.Join(lines, "")))
			if err != nil || g.Order() != n || g.Kind() != graphio.Undirected {
				t.Fatalf("%s of %d nodes gives %v", x.name, n, err)
			}
			w := g.WeightedUndirected(0, math.Inf(1))
			forPairs(t, g, labels, func(u, v int, uid, vid int64) {
				if got, joined := w.Weight(uid, vid); joined != (distance(u, v) <= 0.3) || joined && got != distance(u, v) {
					t.Fatalf("%s of %d nodes: %d to %d weighs %v, and is %v in the file", x.name, n, u, v, got, distance(u, v))
				}
			})
		}
	}
}

func forPairs(t *testing.T, g *graphio.Graph, labels []string, check func(u, v int, uid, vid int64)) {
	t.Helper()
	ids := make([]int64, len(labels))
	for u, label := range labels {
		var ok bool
		if ids[u], ok = g.Lookup(label); !ok {
			t.Fatalf("no node has the label %q", label)
		}
		for v := range u {
			check(u, v, ids[u], ids[v])
		}
	}
}

// memberships returns one random relation as pairs, and as rows of 0 and 1. Its
// labels are numbers and words, in an order that is not that of their IDs.
func memberships(n, groups int) (labels []string, pairs, rows string, shared func(u, v int) int) {
	rng, member := rand.New(rand.NewPCG(1, 2)), make([][]int, n)
	for u := range n {
		labels = append(labels, []string{"p", ""}[u%2]+strconv.Itoa(n-u))
		rows += labels[u]
		for g := range groups {
			in := max(0, rng.IntN(4)-2)
			if g == u%groups {
				in = 1
			}
			member[u] = append(member[u], in)
			rows += "," + strconv.Itoa(in)
			pairs += strings.Repeat(fmt.Sprintf("%s,%d\n", labels[u], g), in)
		}
		rows += "\n"
	}
	return labels, pairs, rows, func(u, v int) (count int) {
		for g := range groups {
			count += member[u][g] * member[v][g]
		}
		return count
	}
}

func TestDerivedGraphsKeepEachLabelWithItsNode(t *testing.T) {
	labels, pairs, rows, shared := memberships(90, 12)
	for _, c := range []struct {
		text    string
		options options
		joined  func(u, v int) bool
	}{
		{pairs, options{Project: graphio.Left, Bound: adapter.Between(2, 3)}, func(u, v int) bool { return shared(u, v)/2 == 1 }},
		{pairs, options{Project: graphio.Right, Columns: "2,1"}, func(u, v int) bool { return shared(u, v) > 0 }},
		{rows, options{Relate: adapter.Hamming, Columns: "2-13", Bound: adapter.AtMost(3)}, func(u, v int) bool {
			return shared(u, u)+shared(v, v)-2*shared(u, v) <= 3
		}},
	} {
		g, err := c.options.Read(strings.NewReader(c.text))
		if err != nil || g.Order() != len(labels) || g.Size() == 0 {
			t.Fatalf("%+v gives %v", c.options, err)
		}
		derived := g.Undirected()
		forPairs(t, g, labels, func(u, v int, uid, vid int64) {
			if derived.HasEdgeBetween(uid, vid) != c.joined(u, v) {
				t.Fatalf("%+v is wrong for %s and %s", c.options, labels[u], labels[v])
			}
		})
	}
}

func TestDerivingObeysItsLimitAndItsContext(t *testing.T) {
	_, pairs, rows, _ := memberships(300, 12)
	for text, o := range map[string]options{pairs: {Project: graphio.Left}, rows: {Relate: adapter.Hamming, Bound: adapter.AtMost(4)}} {
		o.Deriver = &adapter.Deriver{MaxResultBytes: 1000}
		_, err := o.Read(strings.NewReader(text))
		if !errors.Is(err, graphio.ErrLimit) || !errors.Is(err, adapter.ErrResultTooLarge) || !strings.HasSuffix(describe(err), "[max-result=]") {
			t.Errorf("past the limit, the error is %v", err)
		}
		ctx, cancel := context.WithCancel(t.Context())
		o.Context, o.Deriver = ctx, &adapter.Deriver{Workers: 1, Progress: func(int, int) { cancel() }}
		if _, err := o.Read(strings.NewReader(text)); !errors.Is(err, context.Canceled) {
			t.Errorf("once cancelled, the error is %v", err)
		}
		cancel()
	}
}

func TestWeightsReachTheAdapter(t *testing.T) {
	const absent = -1
	for _, c := range []struct {
		text        string
		forth, back float64 // from label 1 to label 2, and the reverse
	}{
		{"1 2 5\n2 1 0\n", 0, 0},
		{"# Directed graph\n1 2 2.5\n", 2.5, absent},
		{"1 2\n", 1, 1},
		{"1 2 NA\n", absent, absent},
		{"p sp 2 2\na 1 2 7\na 2 1 8\n", 7, 8},
		{coordinate + "real symmetric\n2 2 1\n2 1 -4\n", -4, -4},
		{array + "real general\n2 2\n0\n3\n0\n0\n", absent, 3},
		{",2,1\n2,0,6\n1,9,0\n", 9, 6},
		{"graph{1--2[weight=3]}", 3, 3},
		{"*Vertices 2\n*Arcs\n2 1 4\n", absent, 4},
		{"Bg\n", 1, 1},
	} {
		g, err := options{Weights: true}.Read(strings.NewReader(c.text))
		if err != nil {
			t.Fatalf("%q gives %v", c.text, err)
		}
		d := g.WeightedDirected(0, absent)
		forth, _ := d.Weight(1, 2)
		back, _ := d.Weight(2, 1)
		either, _ := g.WeightedUndirected(0, absent).Weight(2, 1)
		if forth != c.forth || back != c.back || either != forth && (forth != absent || either != back) {
			t.Errorf("%q weighs %v and %v, and %v as undirected", c.text, forth, back, either)
		}
		if w, joined := g.Complement().WeightedDirected(0, absent).Weight(1, 2); joined != (forth == absent) || joined && w != 1 {
			t.Errorf("the complement of %q weighs %v", c.text, w)
		}
	}
}
