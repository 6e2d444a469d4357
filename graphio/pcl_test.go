package graphio_test

import (
	"bytes"
	"encoding/binary"
	"encoding/hex"
	"hash/crc32"
	"math"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

// sealed puts a header with the right checksums on a body.
func sealed(version uint32, body []byte) []byte {
	file := binary.LittleEndian.AppendUint32([]byte("\x89PCL\r\n\x1a\n"), version)
	file = binary.LittleEndian.AppendUint64(file, uint64(len(body)))
	file = binary.LittleEndian.AppendUint32(file, crc32.ChecksumIEEE(body))
	return append(binary.LittleEndian.AppendUint32(file, crc32.ChecksumIEEE(file)), body...)
}

func unhex(text string) []byte {
	data, err := hex.DecodeString(strings.ReplaceAll(text, " ", ""))
	if err != nil {
		panic(err)
	}
	return data
}

func storedFile(tb testing.TB, name string) []byte {
	tb.Helper()
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		tb.Fatal(err)
	}
	return data
}

func nodeIDs(g *graphio.Graph) (ids []int64) {
	for _, node := range graph.NodesOf(g.Graph().Nodes()) {
		ids = append(ids, node.ID())
	}
	return ids
}

// The files were assembled from docs/pcl.md, not by the writer. They never change.
func TestVersion1FilesStillOpen(t *testing.T) {
	for _, c := range []struct {
		file, want string
		ids        []int64
		stored     int64
	}{
		{"v1-undirected.pcl", "1-2 1-x 2-3 2-x 3-x", []int64{1, 2, 3, 4}, 2},
		{"v1-directed.pcl", "-5>12 -4>-5 -4>007 -4>y 007>=1 007>12 a,\"b\"\n é  x 12>-5",
			[]int64{-5, -4, 997, 998, 999, 1000, 1001, 1002, 1003, 1004}, 5},
		{"v1-bipartite.pcl", "7|7 7|a a|7 a|8 a|a", []int64{0, 1, 2, 3, 4}, 2},
	} {
		g, err := graphio.ReadFile("testdata/" + c.file)
		if err != nil {
			t.Fatal(err)
		}
		if got := sketch(g); got != c.want || !slices.Equal(nodeIDs(g), c.ids) || g.List().Stored() != c.stored {
			t.Errorf("%s is %q on %v with %d entries, want %q on %v with %d", c.file, got, nodeIDs(g), g.List().Stored(), c.want, c.ids, c.stored)
		}
	}
}

func TestWriterGivesTheSpecifiedBytes(t *testing.T) {
	got, err := mustRead(t, "1 2\n1 x\n2 3\n2 x\n3 x\n").MarshalBinary()
	if want := storedFile(t, "v1-undirected.pcl"); err != nil || !bytes.Equal(got, want) {
		t.Errorf("got % x, %v; want % x", got, err, want)
	}
}

func TestPCLKeepsTheSwitchedForm(t *testing.T) {
	form := func(g *graphio.Graph) (rows [][]int32, templates [][]uint64) {
		l := (*pc.List)(g.List())
		for u := range l.Order() {
			rows, templates = append(rows, append([]int32{}, l.Row(u, new([]int32))...)), append(templates, l.Template(u).Bits)
		}
		return rows, templates
	}
	rapid.Check(t, func(t *rapid.T) {
		g := drawGraph(t, rapid.SampledFrom([]graphio.Kind{graphio.Undirected, graphio.Directed, graphio.Bipartite}).Draw(t, "kind"))
		var back graphio.Graph
		data, err := g.MarshalBinary()
		if err == nil {
			err = back.UnmarshalBinary(data)
		}
		if err != nil {
			t.Fatal(err)
		}
		rows, templates := form(g)
		backRows, backTemplates := form(&back)
		if diff := cmp.Diff(rows, backRows) + cmp.Diff(templates, backTemplates) + cmp.Diff(nodeIDs(g), nodeIDs(&back)); diff != "" || back.Kind() != g.Kind() {
			t.Fatalf("%s became %s:\n%s", g.Kind(), back.Kind(), diff)
		}
	})
}

func TestPCLKeepsExtremeIDs(t *testing.T) {
	for _, ids := range [][]int64{{math.MinInt64, math.MaxInt64}, {math.MinInt64, math.MinInt64 + 1, -1, 0, math.MaxInt64 - 1, math.MaxInt64}} {
		nodes := simple.NewDirectedGraph()
		for _, id := range ids {
			nodes.AddNode(simple.Node(id))
		}
		g, _ := graphio.NewGraph(nodes, nil)
		data, _ := g.MarshalBinary()
		if got := nodeIDs(mustRead(t, string(data))); !slices.Equal(got, ids) {
			t.Errorf("IDs are %v, want %v", got, ids)
		}
	}
}

func TestPCLDoesNotExpand(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	const n = 500_000
	g, _ := graphio.NewGraph(adapter.FromUndirected(adapter.WrapDirected((*pclist.List)(family.Seidel(n, n, 1)))), nil)
	data, _ := g.MarshalBinary()
	if back := mustRead(t, string(data)); back.Size() != g.Size() || g.Size() < 1e10 || len(data) > 10*n {
		t.Errorf("%d edges became %d bytes and then %d edges", g.Size(), len(data), back.Size())
	}
}

func TestPCLRowsAreAllocatedOnce(t *testing.T) {
	if testing.Short() {
		t.Skip("the short tests run under -race, where slices.Grow allocates twice")
	}
	l := (*pclist.List)(family.SparseDirected(20_000, 400_000, 1))
	g, _ := graphio.NewGraph(adapter.WrapDirected(l), nil)
	data, _ := g.MarshalBinary()
	file := string(data)
	want := uint64(l.Bytes()*5/4) + uint64(len(file)*5/4)
	if got := allocated(func() { mustRead(t, file) }); got > want {
		t.Errorf("loading a list of %d bytes from %d allocated %d, want at most %d", l.Bytes(), len(file), got, want)
	}
}

func TestDamagedPCLIsRefusedByName(t *testing.T) {
	file := storedFile(t, "v1-directed.pcl")
	refused := func(data []byte, want string) {
		t.Helper()
		g := mustRead(t, "a b")
		if err := g.UnmarshalBinary(data); err == nil || !strings.Contains(err.Error(), want) || sketch(g) != "a-b" {
			t.Errorf("% x gives %v, want an error with %q and no change", data, err, want)
		}
	}
	for i := range file {
		refused(file[:i], "truncated")
		for bit := range 8 {
			flipped := bytes.Clone(file)
			flipped[i] ^= 1 << bit
			refused(flipped, "corrupted")
		}
	}
	refused(append(bytes.Clone(file), 0), "corrupted")
	refused(sealed(3, []byte("anything")), "newer .pcl file: it has version 3")
	for body, want := range map[string]string{
		"03 00 00 00":                                   "the kind",
		"00 ffffffff03 00":                              "too short for 1073741823 vertices",
		"00 02 01 04 0001 0001 0001 020001":             "past the last vertex",
		"00 02 01 00 0101 0001 0001 020001":             "a row's template",
		"01 02 01 00 000202 0001 0001 020001":           "an entry",
		"01 02 01 00 000200 0001 0001 020001":           "its own vertex",
		"01 02 01 00 000001 0001 0001 020001":           "its own vertex",
		"00 02 01 00 000201 0001 0001 020001":           "without its reverse",
		"00 02 01 01 0001 0001 0001 020001":             "without its reverse",
		"02 02 02 01 03 0001 0001 0001 020001 00":       "inside a side",
		"00 02 01 00 0001 0001 0002 020001":             "a run's length",
		"00 02 01 00 0001 0001 0001 010000 0130":        `label "0" is repeated`,
		"00 02 01 00 0001 0001 0001 010000 01ff":        "not UTF-8",
		"00 02 01 00 0001 0001 0001 020001 00":          "goes on",
		"00 02 01 00 0001 0001 feffffffffffffffff01 01": "overflows",
	} {
		refused(sealed(1, unhex(body)), want)
	}
}

func TestLoadingADenseUndirectedPCLHoldsTheFileAndTheListOnce(t *testing.T) {
	if testing.Short() {
		t.Skip("the short tests run under -race, where slices.Clone allocates more")
	}
	dense, _ := adapter.UndirectedFromPairs(4096, func(u, v int) bool { return (u*v+u+v)%3 == 0 })
	g, _ := graphio.NewGraph(dense, nil)
	data, _ := g.MarshalBinary()
	file := string(data)
	want := uint64(g.List().Bytes()) * 9 / 4
	if got := allocated(func() { mustRead(t, file) }); got > want {
		t.Errorf("loading a list of %d bytes allocated %d, want at most %d", g.List().Bytes(), got, want)
	}
}
