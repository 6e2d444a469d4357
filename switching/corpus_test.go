package switching_test

import (
	"errors"
	"io"
	"os"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
	"github.com/switchgraph/switchgraph/pclist"
	"github.com/switchgraph/switchgraph/switching"
)

func TestSeidelMinimaOfAllGraphsOnSevenVertices(t *testing.T) {
	f := must(os.Open(corpus.Path(t, "graph6/all7.g6")))
	defer func() { _ = f.Close() }()
	graphs := make([]int, 22) // by fewest edges
	for r := (graphio.ReadOptions{}).NewReader(f, f.Name()); ; {
		g, err := r.Next()
		if errors.Is(err, io.EOF) {
			break
		}
		graphs[fewestEdges(t, must(g, err).List(), switching.Seidel)]++
	}
	if want := []int{4, 9, 27, 77, 174, 312, 308, 120, 9, 4}; !slices.Equal(graphs[:10], want) || slices.Max(graphs[10:]) > 0 {
		t.Errorf("got %v, want %v", graphs, want)
	}
}

func requireEncodes(t *testing.T, name string, l *pclist.List, m switching.Minimum) {
	t.Helper()
	encoded := must(m.Switch.Encode(l))
	if _, _, differ := pc.Difference((*pc.List)(l), (*pc.List)(encoded)); differ || encoded.Stored() != m.Stored || encoded.Bytes() != m.Bytes {
		t.Errorf("%s under %v: another graph, or not the size reported", name, m.Switch.Class)
	}
}

func TestCorpusGains(t *testing.T) {
	if testing.Short() {
		t.Skip("reads the corpus")
	}
	for _, row := range corpus.Table(t, "expected.tsv") {
		if row.Is("complement") {
			continue
		}
		l := must(graphio.ReadFile(corpus.Path(t, row["file"]))).List()
		report := must(switching.Gains(l))
		for _, m := range report.Minima {
			requireEncodes(t, row.Name(), l, m)
		}
		if got, want := report.Minima[0].Stored, row.Int(t, "stored_out"); got != want {
			t.Errorf("%s has %d entries under out-switching, want %d", row.Name(), got, want)
		}
	}
}

func TestCorpusBoards(t *testing.T) {
	if testing.Short() {
		t.Skip("reads the corpus")
	}
	for _, row := range corpus.Table(t, "expected-bipartite.tsv") {
		g := must(graphio.ReadOptions{Kind: graphio.Bipartite}.ReadFile(corpus.Path(t, row["file"])))
		if row.Is("complement") {
			g = g.Complement()
		}
		report := must(switching.Gains(g.List(), switching.Bipartite(upTo(int(row.Int(t, "left"))))))
		board := report.Best()
		requireEncodes(t, row.Name(), g.List(), board)
		if edges, cells := row.Int(t, "edges"), row.Int(t, "left")*row.Int(t, "right"); board.Stored > 2*min(edges, cells-edges) {
			t.Errorf("%s keeps %d arcs of %d edges", row.Name(), board.Stored, edges)
		}
	}
}
