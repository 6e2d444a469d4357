package adapter_test

import (
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"gonum.org/v1/gonum/mat"

	"github.com/switchgraph/switchgraph/adapter"
)

func TestAnInfiniteCellIsNoEdge(t *testing.T) {
	for _, absent := range []float64{0, math.Inf(1), math.Inf(-1)} {
		twin := simple.NewUndirectedMatrix(4, absent, 0, absent)
		twin.SetEdge(edge(1, 2))
		d, dErr := adapter.DirectedFromMatrix(twin.Matrix())
		u, uErr := adapter.UndirectedFromMatrix(twin.Matrix())
		if dErr != nil || uErr != nil || !topo.Equal(d, twin) || !topo.Equal(u, twin) {
			t.Errorf("absent = %v: wrong graphs, with the errors %v and %v", absent, dErr, uErr)
		}
	}
}

func TestAnAmbiguousMatrixIsAnError(t *testing.T) {
	nan, inf := math.NaN(), math.Inf(1)
	for want, m := range map[string]mat.Matrix{
		"NaN at (1, 0)":                         mat.NewDense(2, 2, []float64{nan, 1, nan, 0}),
		"NaN at (0, 1)":                         mat.NewBandDense(2, 2, 0, 1, []float64{0, nan, 0, 0}),
		"zero at (0, 1) and infinity at (1, 0)": mat.NewDense(2, 2, []float64{0, 0, inf, 0}),
	} {
		if _, err := adapter.DirectedFromMatrix(m); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("the error is %v, want one about %s", err, want)
		}
	}
}
