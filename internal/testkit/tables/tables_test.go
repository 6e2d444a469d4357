package tables

import (
	"runtime"
	"testing"

	"github.com/switchgraph/switchgraph/algorithms"
)

func TestEveryGraphHasItsExpectedSize(t *testing.T) {
	for _, row := range Rows(t) {
		if testing.Short() && row.Int(t, "edges") > 200_000 {
			continue
		}
		t.Run(row["name"], func(t *testing.T) {
			l := Graph(t, row["name"]).List()
			if n, m := int64(l.Order()), l.Size()/2; n != row.Int(t, "nodes") || m != row.Int(t, "edges") {
				t.Errorf("%d nodes and %d edges, want %s and %s", n, m, row["nodes"], row["edges"])
			}
		})
	}
}

// The components are those of the table's bipartite graph, by SciPy.
func TestTheRetailBasketsFitIn700MB(t *testing.T) {
	if Rows(t); testing.Short() {
		t.Skip("2·10⁹ edges")
	}
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	g, err := read("tables/retail.tsv.gz", "--project right")
	if err != nil {
		t.Fatal(err)
	}
	components := len(algorithms.ConnectedComponents(g))
	runtime.ReadMemStats(&after)
	l, bytes := g.List(), after.TotalAlloc-before.TotalAlloc
	if l.Order() != 88_162 || l.Size() != 2*1_946_223_680 || components != 68 || bytes > 700e6 {
		t.Errorf("%d nodes, %d arcs and %d components, in %d bytes", l.Order(), l.Size(), components, bytes)
	}
}
