package algorithms_test

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/testkit/corpus"
)

func TestCorpusAnswersAreThoseOfOtherLibraries(t *testing.T) {
	for _, row := range corpus.Table(t, "expected.tsv") {
		t.Run(row.Name(), func(t *testing.T) {
			if testing.Short() && row.Int(t, "nodes") > 10_000 {
				t.Skip("a large graph")
			}
			file, err := graphio.ReadFile(corpus.Path(t, row["file"]))
			if err != nil {
				t.Fatal(err)
			}
			if row.Is("complement") {
				file = file.Complement()
			}
			g, arcsPerEdge := file.Graph(), int64(2)
			if row.Is("directed") {
				arcsPerEdge = 1
			}
			diameter, connected := algorithms.Diameter(g)
			got := map[string]int64{
				"nodes":             int64(g.Nodes().Len()),
				"edges":             file.List().Size() / arcsPerEdge,
				"stored_out":        file.List().Stored(),
				"components":        int64(len(algorithms.WeakComponents(g))),
				"strong_components": int64(len(algorithms.TarjanSCC(file.Directed()))),
				"diameter":          int64(diameter),
				"closure_edges":     algorithms.TransitiveClosure(g).List().Size() / arcsPerEdge,
			}
			want := map[string]int64{}
			for column := range got {
				want[column] = row.Int(t, column)
			}
			if diff := cmp.Diff(want, got); diff != "" || connected != (want["strong_components"] == 1) {
				t.Errorf("connected is %t, and the answers differ by (-want +got):\n%s", connected, diff)
			}
		})
	}
}
