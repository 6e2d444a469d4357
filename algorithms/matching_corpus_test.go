package algorithms_test

import (
	"bytes"
	"errors"
	"io"
	"os"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

func readForMatching(tb testing.TB, name string, kind graphio.Kind, complement bool) *graphio.Graph {
	tb.Helper()
	file, err := graphio.ReadOptions{Kind: kind}.ReadFile(corpus.Path(tb, name))
	if err != nil {
		tb.Fatal(err)
	}
	if complement {
		return file.Complement()
	}
	return file
}

// provenMatching returns the size of a maximum matching whose certificate holds.
func provenMatching(t *testing.T, g graph.Graph) int {
	t.Helper()
	m := algorithms.MaximumMatching(g)
	if err := conformance.CheckMaximumMatching(g, m.Edges(), m.Barrier()); err != nil {
		t.Error(err)
	}
	return m.Len()
}

func provenBipartiteMatching(t *testing.T, g graph.Graph, left []graph.Node) int {
	t.Helper()
	m, err := algorithms.BipartiteMatching(g, left)
	if err != nil {
		t.Fatal(err)
	}
	cover, _ := m.VertexCover()
	if err := conformance.CheckMatchingCover(g, m.Edges(), cover); err != nil {
		t.Error(err)
	}
	return m.Len()
}

func TestMaximumMatchingOnTheCorpus(t *testing.T) {
	for _, row := range corpus.Table(t, "expected.tsv") {
		if row.Is("directed") || testing.Short() && row.Int(t, "nodes") > 1000 {
			continue
		}
		t.Run(row.Name(), func(t *testing.T) {
			g := readForMatching(t, row["file"], "", row.Is("complement")).Undirected()
			if got, want := provenMatching(t, g), row.Int(t, "matching"); int64(got) != want {
				t.Errorf("got %d edges, want %d", got, want)
			}
		})
	}
}

func TestBipartiteMatchingOnTheCorpus(t *testing.T) {
	for _, row := range corpus.Table(t, "expected-bipartite.tsv") {
		if testing.Short() && row.Int(t, "left") > 1000 {
			continue
		}
		t.Run(row.Name(), func(t *testing.T) {
			file := readForMatching(t, row["file"], graphio.Bipartite, row.Is("complement"))
			g, want := file.Undirected(), int(row.Int(t, "matching"))
			left, right := file.Sides()
			got := []int{
				provenBipartiteMatching(t, g, left), provenBipartiteMatching(t, g, right),
				provenBipartiteMatching(t, g, nil), provenMatching(t, g),
			}
			if slices.Min(got) != want || slices.Max(got) != want {
				t.Errorf("got %v edges from the left, the right, no side and the general search, want %d", got, want)
			}
		})
	}
}

func TestMatchingSizesOfAllGraphsOnSevenNodes(t *testing.T) {
	f, err := os.Open(corpus.Path(t, "graph6/all7.g6"))
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = f.Close() }()
	var got [4]int
	for r := (graphio.ReadOptions{}).NewReader(f, f.Name()); ; {
		file, err := r.Next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		got[provenMatching(t, file.Undirected())]++
	}
	if want := [4]int{1, 7, 73, 963}; got != want {
		t.Errorf("the sizes occur %v times, want %v", got, want)
	}
}

// matchingWorkloads are very dense, half dense and sparse.
var matchingWorkloads = []struct {
	name, file         string
	complement, matrix bool // matrix: its two sides are the rows and the columns
}{
	{"MANN_a81", "dimacs/MANN_a81.clq.b", false, true},
	{"facebook-complement", "snap/facebook_combined.txt", true, true},
	{"DSJC1000.5", "dimacs/DSJC1000.5.col.b", false, true},
	{"CA-GrQc", "snap/CA-GrQc.txt", false, false},
	{"facebook", "snap/facebook_combined.txt", false, false},
	{"Wiki-Vote", "snap/Wiki-Vote.txt", false, false},
	{"p2p-Gnutella31", "snap/p2p-Gnutella31.txt", false, false},
}

func BenchmarkMaximumMatching(b *testing.B) {
	for _, w := range matchingWorkloads {
		b.Run(w.name, func(b *testing.B) {
			g := readForMatching(b, w.file, graphio.Undirected, w.complement).Undirected()
			b.ReportAllocs()
			for b.Loop() {
				algorithms.MaximumMatching(g)
			}
		})
	}
}

// rowsAgainstColumns returns the adjacency matrix of file as a bipartite graph.
func rowsAgainstColumns(tb testing.TB, file *graphio.Graph) *graphio.Graph {
	tb.Helper()
	var text bytes.Buffer
	if _, err := (graphio.WriteOptions{Format: graphio.MatrixMarket}).Write(&text, file); err != nil {
		tb.Fatal(err)
	}
	file, err := graphio.ReadOptions{Kind: graphio.Bipartite}.Read(&text)
	if err != nil {
		tb.Fatal(err)
	}
	return file
}

func BenchmarkBipartiteMatching(b *testing.B) {
	for _, w := range matchingWorkloads {
		b.Run(w.name, func(b *testing.B) {
			var file *graphio.Graph
			if w.matrix {
				file = rowsAgainstColumns(b, readForMatching(b, w.file, "", w.complement))
			} else {
				file = readForMatching(b, w.file, graphio.Bipartite, w.complement)
			}
			g := file.Undirected()
			left, _ := file.Sides()
			b.ReportAllocs()
			for b.Loop() {
				if _, err := algorithms.BipartiteMatching(g, left); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
