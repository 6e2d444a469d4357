package coloring

import (
	"slices"
	"testing"

	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

// textbookDsatur keeps a table of the colours that each vertex sees.
func textbookDsatur(l *pc.List) []int32 {
	n := l.Order()
	colors, saturation := slices.Repeat([]int32{-1}, n), make([]int, n)
	sees := arbitrary.NewMatrix(n, func(int, int) bool { return false })
	for range n {
		u := slices.Index(colors, -1)
		for v, color := range colors {
			if color < 0 && saturation[v]*n+l.Degree(v) > saturation[u]*n+l.Degree(u) {
				u = v
			}
		}
		colors[u] = int32(slices.Index(sees[u], false))
		for v := range l.Neighbors(u) {
			if !sees[v][colors[u]] {
				sees[v][colors[u]] = true
				saturation[v]++
			}
		}
	}
	return colors
}

func dsatur(l *pc.List) []int32 {
	c := New(l, l.Order())
	c.Dsatur()
	return c.color
}

// gonum is too slow an oracle for graphs on which a vertexSet is ever a map.
func TestDsaturIsTheTextbooksOnLargerGraphs(t *testing.T) {
	if testing.Short() {
		t.Skip("large graphs")
	}
	for _, f := range family.Hard {
		if l := f.Make(2500, 1).Undirect(); !slices.Equal(dsatur(l), textbookDsatur(l)) {
			t.Errorf("%s: the colourings differ", f.Name)
		}
	}
	rapid.Check(t, func(t *rapid.T) {
		_, l := arbitrary.Graph(t, 700, false)
		if got, want := dsatur(l), textbookDsatur(l); !slices.Equal(got, want) {
			t.Fatalf("got %v, want %v", got, want)
		}
	})
}
