package tables

import "testing"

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
