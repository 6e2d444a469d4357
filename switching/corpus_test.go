package switching_test

import (
	"errors"
	"flag"
	"fmt"
	"io"
	"os"
	"slices"
	"strings"
	"testing"

	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
	"github.com/switchgraph/switchgraph/pclist"
	"github.com/switchgraph/switchgraph/switching"
)

var printTables = flag.Bool("tables", false, "print the corpus tables of docs/switching.md")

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

// cell writes a minimum for a table, with a mark if it is not proven.
func cell(m switching.Minimum) string {
	if m.Proven {
		return fmt.Sprint(m.Stored)
	}
	return fmt.Sprint("≤ ", m.Stored)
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
	table := "| graph | n | arcs | out | in | Seidel | Gale-Berlekamp | best | plain bytes | best bytes |\n|---|--:|--:|--:|--:|--:|--:|---|--:|--:|\n"
	for _, row := range corpus.Table(t, "expected.tsv") {
		if row.Is("complement") {
			continue
		}
		l := must(graphio.ReadFile(corpus.Path(t, row["file"]))).List()
		report := must(switching.Gains(l))
		cells := map[switching.Class]string{switching.Seidel: "-"}
		for _, m := range report.Minima {
			requireEncodes(t, row.Name(), l, m)
			cells[m.Switch.Class] = cell(m)
		}
		if got, want := report.Minima[0].Stored, row.Int(t, "stored_out"); got != want {
			t.Errorf("%s has %d entries under out-switching, want %d", row.Name(), got, want)
		}
		best := report.Best()
		name := best.Switch.Class.String()
		if best.Stored == report.Arcs {
			name = "none"
		}
		table += fmt.Sprintf("| %s | %d | %d | %s | %s | %s | %s | %s | %d | %d |\n", baseName(row), l.Order(), report.Arcs,
			cells[switching.Out], cells[switching.In], cells[switching.Seidel], cells[switching.GaleBerlekamp], name, report.PlainBytes, best.Bytes)
	}
	if *printTables {
		fmt.Println(table)
	}
}

func TestCorpusBoards(t *testing.T) {
	if testing.Short() {
		t.Skip("reads the corpus")
	}
	table := "| board | shape | arcs | out | bipartite | out bytes | bipartite bytes |\n|---|--:|--:|--:|--:|--:|--:|\n"
	for _, row := range corpus.Table(t, "expected-bipartite.tsv") {
		g := must(graphio.ReadOptions{Kind: graphio.Bipartite}.ReadFile(corpus.Path(t, row["file"])))
		if row.Is("complement") {
			g = g.Complement()
		}
		report := must(switching.Gains(g.List(), switching.Out, switching.Bipartite(upTo(int(row.Int(t, "left"))))))
		out, board := report.Minima[0], report.Minima[1]
		requireEncodes(t, row.Name(), g.List(), board)
		if edges, cells := row.Int(t, "edges"), row.Int(t, "left")*row.Int(t, "right"); board.Stored > 2*min(edges, cells-edges) {
			t.Errorf("%s keeps %d arcs of %d edges", row.Name(), board.Stored, edges)
		}
		if board.Stored == out.Stored {
			continue
		}
		table += fmt.Sprintf("| %s | %s×%s | %d | %d | %s | %d | %d |\n", baseName(row), row["left"], row["right"], report.Arcs, out.Stored, cell(board), out.Bytes, board.Bytes)
	}
	if *printTables {
		fmt.Println(table)
	}
}

func baseName(row corpus.Row) string {
	_, name, _ := strings.Cut(row.Name(), "/")
	return strings.Replace(name, "/", ", ", 1)
}
