package pc_test

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestChainsOfOperationsKeepTheGraphAndTheLimit(t *testing.T) {
	full := 0
	rapid.Check(t, func(t *rapid.T) {
		orders := []int{1, 30, 300, 450}
		if testing.Short() {
			orders = orders[:2]
		}
		m, l := arbitrary.Chain(t, rapid.SampledFrom(orders).Draw(t, "n"), true)
		if _, _, err := pc.Parts(l.Order(), l.TemplateSets()); err != nil {
			t.Fatal(err)
		}
		if len(l.Templates()) > 250 {
			full++
		}
		if !slices.EqualFunc(arbitrary.Expand(l), m, slices.Equal) {
			t.Fatal("the list is not the matrix")
		}
		transposed := arbitrary.NewMatrix(len(m), func(u, v int) bool { return m[v][u] })
		if !slices.EqualFunc(arbitrary.Expand(l.Transpose()), transposed, slices.Equal) {
			t.Fatal("the transposes differ")
		}
	})
	if full == 0 && !testing.Short() {
		t.Error("no chain came near the limit")
	}
}
