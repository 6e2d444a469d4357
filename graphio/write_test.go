package graphio_test

import (
	"bytes"
	"context"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph/encoding/digraph6"
	"gonum.org/v1/gonum/graph/encoding/graph6"
	"gonum.org/v1/gonum/graph/formats/dot"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/graphio"
)

func written(t rapid.TB, f graphio.Format, g *graphio.Graph) string {
	t.Helper()
	file, _ := writtenWith(t, graphio.WriteOptions{Format: f}, g)
	return file
}

// writtenWith returns a file, and its notes on a line each.
func writtenWith(t rapid.TB, o graphio.WriteOptions, g *graphio.Graph) (file, notes string) {
	t.Helper()
	var out strings.Builder
	lost, err := o.Write(&out, g)
	if err != nil {
		t.Fatal(err)
	}
	for _, n := range lost {
		notes += fmt.Sprintf("%s [%s=%s]\n", n.Text, n.Setting, n.Value)
	}
	return out.String(), notes
}

func TestGraph6IsWrittenAsGonumWritesIt(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		u, d := drawGraph(t, graphio.Undirected), drawGraph(t, graphio.Directed)
		if got, want := written(t, graphio.Graph6, u), string(graph6.Encode(u.Graph()))+"\n"; got != want && u.Order() > 1 {
			t.Errorf("got %q, want %q", got, want)
		}
		if got, want := written(t, graphio.Digraph6, d), string(digraph6.Encode(d.Graph()))+"\n"; got != want && d.Order() > 1 {
			t.Errorf("got %q, want %q", got, want)
		}
	})
}

func TestSparse6SpellsLargeOrders(t *testing.T) {
	for n, want := range map[string]string{"30": ":]\n", "12345": ":~B?x\n", "258048": ":~~???~??\n"} {
		g := mustRead(t, "p edge "+n+" 0")
		if got := written(t, graphio.Sparse6, g); got != want || mustRead(t, got).Order() != g.Order() {
			t.Errorf("%s nodes are %q, want %q", n, got, want)
		}
	}
}

func TestLabelsStayTextForOtherPrograms(t *testing.T) {
	labels := []string{"=1+1", "+a", "-a", "@a", "#a", "a,\"b\"\nc", `a\`, `"]; x -> y`, "node"}
	g, err := graphio.NewGraph(mustRead(t, "p edge 9 0").Complement().Graph(), func(id int64) string { return labels[id-1] })
	if err != nil {
		t.Fatal(err)
	}
	r := csv.NewReader(strings.NewReader(written(t, graphio.Adjacency, g)))
	r.Comment = '#'
	rows, err := r.ReadAll()
	if want := append([]string{"", "'=1+1", "'+a", "'-a", "'@a"}, labels[4:]...); err != nil || len(rows) != 10 || !slices.Equal(rows[0], want) {
		t.Errorf("CSV is %q, %v", rows, err)
	}
	file, err := dot.ParseString(written(t, graphio.DOT, g))
	if err != nil || len(file.Graphs[0].Stmts) != 9+36 {
		t.Errorf("DOT is %v, %v", file, err)
	}
}

func TestListsAreQuotedOnlyWhereNeededAndThenSaySo(t *testing.T) {
	for _, c := range []struct {
		format      graphio.Format
		label, want string
		noted       bool
	}{
		{graphio.AdjacencyList, "GO:0001", "\nGO:0001 z\n", false},
		{graphio.AdjacencyList, "sp|P1;A,b", "\nsp|P1;A,b z\n", false},
		{graphio.AdjacencyList, "New York", "\n\"New York\" z\n", true},
		{graphio.EdgeList, "New York, NY", "\nNew York, NY\tz\n", false},
		{graphio.EdgeList, "#go", "\n\"#go\"\tz\n", true},
		{graphio.EdgeList, "1.0", "\n\"1.0\"\tz\n", true},
		{graphio.CSV, "007 x", "\n007 x,z\n", false},
		{graphio.CSV, "a,b", "\n\"a,b\",z\n", false},
	} {
		g, err := graphio.NewGraph(mustRead(t, "0 1\n").Graph(), func(id int64) string { return []string{c.label, "z"}[id] })
		if err != nil {
			t.Fatal(err)
		}
		var out strings.Builder
		notes, err := graphio.WriteOptions{Format: c.format}.Write(&out, g)
		if err != nil || !strings.Contains(out.String(), c.want) || (len(notes) > 0) != c.noted {
			t.Errorf("%s writes %q as %q, with %v and %v", c.format, c.label, out.String(), notes, err)
		}
	}
}

func TestExpansionPastTheLimitWritesNothing(t *testing.T) {
	g := weightedClique(t, 300_000, 3, 1000)
	for _, f := range graphio.Formats() {
		for _, weights := range []bool{false, true} {
			var out bytes.Buffer
			_, err := graphio.WriteOptions{Format: f, Weights: weights}.Write(&out, g)
			if f == graphio.PCL && err == nil {
				continue
			}
			if !errors.Is(err, graphio.ErrLimit) || !strings.HasSuffix(describe(err), "[max-bytes=]") || out.Len() > 0 {
				t.Errorf("%s writes %d bytes and gives %v", f, out.Len(), err)
			}
		}
	}
}

func TestWritersStreamAndKnowTheirSize(t *testing.T) {
	checkStreamsAndSizes(t, mustRead(t, "p edge 700 0").Complement())
	checkStreamsAndSizes(t, weightedClique(t, 300, 12345, 15_000))
}

func checkStreamsAndSizes(t *testing.T, g *graphio.Graph) {
	t.Helper()
	for _, f := range graphio.Formats() {
		if f == graphio.PCL {
			continue
		}
		o := graphio.WriteOptions{Format: f, Weights: true}
		file, _ := writtenWith(t, o, g)
		size, done := int64(len(file)), 0
		o.MaxBytes, o.Progress = size*11/10, func(rows, _ int) { done = rows }
		var err error
		if bytes := allocated(func() { _, err = o.Write(io.Discard, g) }); err != nil || bytes > 1<<19 || done != g.Order() {
			t.Errorf("%s takes %d bytes of memory for %d rows, and gives %v", f, bytes, done, err)
		}
		o.MaxBytes = size * 9 / 10
		if _, err := o.Write(io.Discard, g); !errors.Is(err, graphio.ErrLimit) {
			t.Errorf("%s of %d bytes passes a limit of %d", f, size, o.MaxBytes)
		}
	}
}

func TestFormatsRefuseWhatWouldChangeTheEdges(t *testing.T) {
	g := mustRead(t, "digraph{a->b}")
	for _, f := range []graphio.Format{graphio.Graph6, graphio.Sparse6, graphio.DIMACSBinary} {
		if _, err := (graphio.WriteOptions{Format: f}).Write(io.Discard, g); !strings.Contains(describe(err), "cannot hold a directed graph") {
			t.Errorf("%s gives %v", f, err)
		}
	}
	w := graphio.WriteOptions{Format: graphio.CSV}.NewWriter(io.Discard)
	_, first := w.Write(g)
	if _, second := w.Write(g); first != nil || !strings.Contains(describe(second), "holds one graph") {
		t.Errorf("two graphs give %v and %v", first, second)
	}
}

func TestNilAndZeroGraphsAreRefused(t *testing.T) {
	for _, g := range []*graphio.Graph{nil, {}} {
		for _, f := range graphio.Formats() {
			var out bytes.Buffer
			o, dir := graphio.WriteOptions{Format: f}, t.TempDir()
			_, whole := o.Write(&out, g)
			_, streamed := o.NewWriter(&out).Write(g)
			_, named := o.WriteFile(filepath.Join(dir, "g"), g)
			_, marshalled := g.MarshalBinary()
			for _, err := range []error{whole, streamed, named, marshalled} {
				if !strings.Contains(describe(err), "zero Graph cannot be written") {
					t.Errorf("%s gives %v", f, err)
				}
			}
			if files, _ := os.ReadDir(dir); out.Len() > 0 || len(files) > 0 {
				t.Errorf("%s leaves %q and %v", f, out.String(), files)
			}
		}
	}
}

func TestExtensionNamesTheFormat(t *testing.T) {
	g := mustRead(t, "a b\nb c\n")
	for name, want := range map[string]graphio.Format{
		"g.clq.b": graphio.DIMACSBinary, "G.COL": graphio.DIMACS, "g.csv.gz": graphio.CSV, "g.adj.csv": graphio.Adjacency,
		"g.txt": graphio.EdgeList, "g.s6": graphio.Sparse6, "g.gv": graphio.DOT, "g.pcl.gz": graphio.PCL,
	} {
		path := filepath.Join(t.TempDir(), name)
		if _, err := graphio.WriteFile(path, g); err != nil {
			t.Fatal(err)
		}
		data, _ := os.ReadFile(path)
		if back := mustRead(t, string(data)); back.Format() != want || (data[0] == 0x1f) != strings.HasSuffix(name, ".gz") {
			t.Errorf("%s is %s and starts with %#x", name, back.Format(), data[0])
		}
	}
	if _, err := graphio.WriteFile(filepath.Join(t.TempDir(), "g.png"), g); !strings.HasSuffix(describe(err), "[format=]") {
		t.Errorf("g.png gives %v", err)
	}
}

func TestCancelledWriteLeavesTheOldFile(t *testing.T) {
	g := mustRead(t, "p edge 2000 0").Complement()
	for _, f := range graphio.Formats() {
		dir := t.TempDir()
		path := filepath.Join(dir, "g")
		if err := os.WriteFile(path, []byte("old"), 0o600); err != nil {
			t.Fatal(err)
		}
		ctx, cancel := context.WithCancel(context.Background())
		_, err := graphio.WriteOptions{Context: ctx, Format: f, Progress: func(done, _ int) {
			if done > 50 {
				cancel()
			}
		}}.WriteFile(path, g)
		cancel()
		data, _ := os.ReadFile(path)
		if files, _ := os.ReadDir(dir); !errors.Is(err, context.Canceled) || string(data) != "old" || len(files) != 1 {
			t.Errorf("%s gives %v, and leaves %.10q among %v", f, err, data, files)
		}
	}
}
