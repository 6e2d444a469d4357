package graphio_test

import (
	"fmt"
	"math/rand/v2"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

func TestNumbersAreIDsAndTextFollowsThem(t *testing.T) {
	for text, want := range map[string]map[string]int64{
		"30 -4\n-4 9000000000\n":  {"-4": -4, "30": 30, "9000000000": 9000000000},
		"b 7\n007 b\n":            {"7": 7, "b": 8, "007": 9},
		"b a\n":                   {"b": 0, "a": 1},
		"9223372036854775807 x\n": {"9223372036854775807": 0, "x": 1},
		"p edge 2 0\n":            {"1": 1, "2": 2},
	} {
		g := mustRead(t, text)
		for label, id := range want {
			if got, ok := g.Lookup(label); !ok || got != id || g.Label(id) != label || g.Graph().Node(id) == nil {
				t.Errorf("%q: %q has ID %d, %t and ID %d has label %q", text, label, got, ok, id, g.Label(id))
			}
		}
		if _, ok := g.Lookup("01"); ok || g.Label(99) != "" || g.Order() != len(want) {
			t.Errorf("%q has other nodes than %v", text, want)
		}
	}
}

func TestEachSideIsLookedUpApart(t *testing.T) {
	g := mustRead(t, "# Bipartite\na a\na b\n")
	left, _ := g.Lookup("a")
	right, _ := g.LookupRight("a")
	only, _ := g.Lookup("b")
	if got := []int64{left, right, only}; !slices.Equal(got, []int64{0, 1, 2}) {
		t.Errorf("IDs are %v", got)
	}
}

func TestBipartiteComplementIsNotExpanded(t *testing.T) {
	g, err := sided.Read(strings.NewReader(coordinate + "pattern general\n400000 500000 2\n1 1\n2 500000\n"))
	if err != nil {
		t.Fatal(err)
	}
	c := g.Complement()
	if c.Size() != 400_000*500_000-2 || c.List().Stored() != 4 || c.List().HasEdge(0, 1) || c.Complement().Size() != 2 {
		t.Errorf("complement has %d edges in %d entries", c.Size(), c.List().Stored())
	}
}

func TestWithListKeepsTheKind(t *testing.T) {
	g := mustRead(t, "# Bipartite\na x\nb x\n")
	if h, err := g.WithList(g.Complement().List()); err != nil || sketch(h) != "a b x" {
		t.Errorf("error %v", err)
	}
	for text, want := range map[string]string{"a b": "2 vertices for 3 nodes", "digraph{a->c;b}": "without its reverse", "graph{a--b;c}": "inside a side"} {
		if _, err := g.WithList(mustRead(t, text).List()); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", text, err, want)
		}
	}
}

func TestNewGraphRefusesLabelsThatNoFileCouldHold(t *testing.T) {
	g := mustRead(t, "1 2").Graph()
	for _, labels := range [][]string{{"a", "a"}, {"1", "1"}, {"a", "\xff"}, {"a", "\x00"}} {
		if _, err := graphio.NewGraph(g, func(id int64) string { return labels[id-1] }); err == nil {
			t.Errorf("%q are accepted", labels)
		}
	}
}

// A long, dense list is folded into a bit matrix as it is read, and names that
// arrive late fall outside that matrix.
func TestDenseListsAreFolded(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	const n, rows = 1200, 1_000_000
	for _, prefix := range []string{"", "a-rather-long-name-"} {
		rng, text := rand.New(rand.NewPCG(1, 1)), []byte("# Directed\n")
		var want [n][n]bool
		for i := range rows {
			u, v := rng.IntN(2+i*(n-1)/rows), rng.IntN(2+i*(n-1)/rows)
			text, want[u][v] = fmt.Appendf(text, "%s%d %[1]s%[3]d\n", prefix, u, v), u != v
		}
		var g *graphio.Graph
		file := string(text)
		if bytes := allocated(func() { g = mustRead(t, file) }); bytes > 8*rows {
			t.Errorf("%d rows take %d bytes", rows, bytes)
		}
		ids, d := make([]int64, n), g.Directed()
		for u := range ids {
			if id, ok := g.Lookup(fmt.Sprint(prefix, u)); ok {
				ids[u] = id
			} else {
				ids[u] = -1
			}
		}
		for u := range n {
			for v := range n {
				if d.HasEdgeFromTo(ids[u], ids[v]) != want[u][v] {
					t.Fatalf("arc from %s%d to %d is not %t", prefix, u, v, want[u][v])
				}
			}
		}
	}
}

func TestNearCompleteBinaryFileTakesLittleMemory(t *testing.T) {
	if testing.Short() {
		t.Skip("the short tests also run under the race detector, where growing a slice allocates twice")
	}
	path := corpus.Path(t, "dimacs/MANN_a81.clq.b")
	var err error
	if bytes := allocated(func() { _, err = graphio.ReadFile(path) }); err != nil || bytes > 1<<20 {
		t.Errorf("reading takes %d bytes and gives %v", bytes, err)
	}
}

func TestNautyFilesAgreeAndAreRewrittenExactly(t *testing.T) {
	var sketches [2][]string
	for i, name := range []string{"graph6/all7.g6", "graph6/all7.s6"} {
		data, err := os.ReadFile(corpus.Path(t, name))
		if err != nil {
			t.Fatal(err)
		}
		graphs, err := readAll(auto, strings.NewReader(string(data)))
		if err != nil || len(graphs) != 1044 {
			t.Fatalf("%s: %d graphs, %v", name, len(graphs), err)
		}
		var diameters [7]int // of the connected graphs; the others count as 0
		for _, g := range graphs {
			if d, connected := algorithms.Diameter(g.Graph()); connected {
				diameters[d]++
			} else {
				diameters[0]++
			}
		}
		if want := [7]int{191, 1, 373, 387, 82, 9, 1}; diameters != want {
			t.Errorf("%s: diameters occur %v times, want %v", name, diameters, want)
		}
		var out strings.Builder
		w := graphio.WriteOptions{Format: graphs[0].Format()}.NewWriter(&out)
		for _, g := range graphs {
			sketches[i] = append(sketches[i], sketch(g))
			if _, err := w.Write(g); err != nil {
				t.Fatal(err)
			}
		}
		if err := w.Close(); err != nil || out.String() != string(data) {
			t.Errorf("%s is rewritten differently: %v", name, err)
		}
	}
	if !slices.Equal(sketches[0], sketches[1]) {
		t.Error("graph6 and sparse6 give different graphs")
	}
}

func TestReadRefusesToDropGraphs(t *testing.T) {
	for _, text := range []string{"DQc\nDQc\n", "graph{a} digraph{b}"} {
		graphs, err := readAll(auto, strings.NewReader(text))
		if _, errOne := graphio.Read(strings.NewReader(text)); len(graphs) != 2 || err != nil || errOne == nil {
			t.Errorf("%q: a Reader gives %d graphs and %v, and Read gives %v", text, len(graphs), err, errOne)
		}
	}
}
