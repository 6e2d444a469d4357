package graphio_test

import (
	"testing"

	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

func readCorpus(t *testing.T, row corpus.Row, o graphio.ReadOptions) *graphio.Graph {
	t.Helper()
	g, err := o.ReadFile(corpus.Path(t, row["file"]))
	if err != nil {
		t.Fatal(err)
	}
	// Published files are no cause for doubt.
	for _, note := range g.Notes() {
		harmless := note.Setting == "" || note.Setting == graphio.SettingBound || note.Setting == graphio.SettingWeights
		if !harmless || note.Line != 0 {
			t.Errorf("note: %v", note)
		}
	}
	if row.Is("complement") {
		return g.Complement()
	}
	return g
}

func checkColumns(t *testing.T, row corpus.Row, got map[string]int64) {
	t.Helper()
	for column, value := range got {
		if want := row.Int(t, column); value != want {
			t.Errorf("%s = %d, want %d", column, value, want)
		}
	}
}

func TestCorpusHasTheExpectedSizes(t *testing.T) {
	for _, row := range corpus.Table(t, "expected.tsv") {
		t.Run(row.Name(), func(t *testing.T) {
			g := readCorpus(t, row, graphio.ReadOptions{})
			checkColumns(t, row, map[string]int64{"nodes": int64(g.Order()), "edges": g.Size(), "stored_out": g.List().Stored()})
			if (g.Kind() == graphio.Directed) != row.Is("directed") {
				t.Errorf("graph is %s", g.Kind())
			}
		})
	}
}

func TestCorpusHasTheExpectedSides(t *testing.T) {
	for _, row := range corpus.Table(t, "expected-bipartite.tsv") {
		t.Run(row.Name(), func(t *testing.T) {
			g := readCorpus(t, row, graphio.ReadOptions{Kind: graphio.Bipartite})
			left, right := g.Sides()
			checkColumns(t, row, map[string]int64{"left": int64(len(left)), "right": int64(len(right)), "edges": g.Size()})
			if most := 2 * min(g.Size(), int64(len(left)*len(right))-g.Size()); g.List().Stored() > most {
				t.Errorf("stores %d entries, want at most %d", g.List().Stored(), most)
			}
		})
	}
}
