package property_test

import (
	"math"
	"math/rand/v2"
	"runtime"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/mat"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
	"github.com/switchgraph/switchgraph/switching"
)

// linearMinima counts the entries of the minimum out- and in-switched forms.
func linearMinima(m arbitrary.Matrix) (out, in int64) {
	for u := range m {
		var row, column int
		for v := range m {
			if m[u][v] {
				row++
			}
			if m[v][u] {
				column++
			}
		}
		out += int64(min(row, len(m)-1-row))
		in += int64(min(column, len(m)-1-column))
	}
	return out, in
}

func listHolds(l *pclist.List, m arbitrary.Matrix) bool {
	return slices.EqualFunc(m, arbitrary.Expand((*pc.List)(l)), slices.Equal)
}

func requireDefaultForm(t rapid.TB, l *pclist.List, m arbitrary.Matrix) {
	t.Helper()
	out, in := linearMinima(m)
	if !listHolds(l, m) || l.Stored() != min(out, in) || out <= in && !(*pc.List)(l).Uniform() {
		t.Fatalf("right graph %t, in %d entries; out-switching takes %d and in-switching %d", listHolds(l, m), l.Stored(), out, in)
	}
}

func TestFromGraphTakesTheBetterLinearClass(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Directed(t, 80)
		m := arbitrary.Expand((*pc.List)(g.List()))
		copied := adapter.FromDirected(twin)
		requireDefaultForm(t, copied.List(), m)
		if !slices.Equal(graph.NodesOf(copied.Nodes()), graph.NodesOf(g.Nodes())) {
			t.Fatal("the nodes differ")
		}
		if l := adapter.FromDirected(g).List(); !listHolds(l, m) || l.Stored() != min(g.List().Stored(), copied.List().Stored()) {
			t.Fatalf("a copy of an adapter has %d entries", l.Stored())
		}

		either := arbitrary.NewMatrix(len(m), func(u, v int) bool { return m[u][v] || m[v][u] })
		requireDefaultForm(t, adapter.FromUndirected(twin).List(), either)
		if !listHolds(adapter.FromUndirected(g).List(), either) {
			t.Fatal("wrong undirected copy of an adapter")
		}
	})
}

// matrixOfFunc is a mat.Matrix that can have no rows.
type matrixOfFunc struct {
	n   int
	has func(u, v int) bool
}

func (m matrixOfFunc) Dims() (int, int) { return m.n, m.n }
func (m matrixOfFunc) T() mat.Matrix    { return mat.Transpose{Matrix: m} }
func (m matrixOfFunc) At(u, v int) float64 {
	if u == v || m.has(u, v) {
		return -0.5
	}
	return 0
}

func TestFromFuncAndMatrixAgreeWithTheirInput(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, _ := arbitrary.Graph(t, 150, false)
		for range rapid.IntRange(0, 2).Draw(t, "one-way arcs") * min(len(m), 1) {
			u, v := rapid.IntRange(0, len(m)-1).Draw(t, "u"), rapid.IntRange(0, len(m)-1).Draw(t, "v")
			m[u][v] = u != v && !m[u][v]
		}
		if rapid.Bool().Draw(t, "directed") {
			m, _ = arbitrary.Graph(t, 150, true)
		}
		n, has := len(m), func(u, v int) bool { return m[u][v] }
		symmetric := slices.EqualFunc(m, arbitrary.NewMatrix(n, func(u, v int) bool { return m[v][u] }), slices.Equal)
		check := func(d *adapter.Directed, err error) {
			if err != nil {
				t.Fatal(err)
			}
			requireDefaultForm(t, d.List(), m)
		}
		check(adapter.DirectedFromFunc(n, has))
		check(adapter.DirectedFromMatrix(matrixOfFunc{n, has}))
		checkUndirected := func(g *adapter.Undirected, err error) {
			if (err == nil) != symmetric {
				t.Fatalf("symmetric is %t, and the error %v", symmetric, err)
			} else if symmetric {
				requireDefaultForm(t, g.List(), m)
			}
		}
		checkUndirected(adapter.UndirectedFromFunc(n, has))
		checkUndirected(adapter.UndirectedFromMatrix(matrixOfFunc{n, has}))
	})
}

func TestFromMatrixReadsEveryGonumType(t *testing.T) {
	const n = 9
	rng := rand.New(rand.NewPCG(1, 0))
	data := func(size int) []float64 {
		values := make([]float64, size)
		for i := range values {
			values[i] = []float64{0, 0, 1, -2, math.MaxFloat64}[rng.IntN(5)]
		}
		return values
	}
	for _, m := range []mat.Matrix{
		mat.NewDense(n, n, data(n*n)),
		mat.NewSymDense(n, data(n*n)),
		mat.NewDiagDense(n, data(n)),
		mat.NewBandDense(n, n, 1, 3, data(5*n)),
		mat.NewSymBandDense(n, 2, data(3*n)),
		mat.NewTriDense(n, mat.Upper, data(n*n)),
		mat.NewTriDense(n, mat.Lower, data(n*n)),
		mat.NewTriBandDense(n, 2, mat.Upper, data(3*n)),
		mat.NewTriBandDense(n, 2, mat.Lower, data(3*n)),
		mat.NewTridiag(n, data(n-1), data(n), data(n-1)),
	} {
		for _, m := range []mat.Matrix{m, m.T()} {
			g, err := adapter.DirectedFromMatrix(m)
			if err != nil {
				t.Fatal(err)
			}
			requireDefaultForm(t, g.List(), arbitrary.NewMatrix(n, func(u, v int) bool { return m.At(u, v) != 0 }))
			_, symmetric := m.(mat.Symmetric)
			if _, err := adapter.UndirectedFromMatrix(m); (err == nil) != symmetric {
				t.Errorf("%T: got error %v", m, err)
			}
		}
	}
}

func TestFromBandMatrixSkipsItsZeros(t *testing.T) {
	const n = 300_000
	g, err := adapter.UndirectedFromMatrix(mat.NewSymBandDense(n, 1, slices.Repeat([]float64{1}, 2*n)))
	if err != nil || g.List().Size() != 2*(n-1) {
		t.Errorf("not a path: %v", err)
	}
}

func TestFromFuncHoldsLittleBesidesItsResult(t *testing.T) {
	const n = 4000 // a bit matrix takes 500 bytes a node
	for name, test := range map[string]struct {
		adjacent func(u, v int) bool
		passes   int
	}{
		"rows":    {func(u, v int) bool { return u%2 == 0 && v != 0 }, 1},
		"columns": {func(u, v int) bool { return v%2 == 0 && u != 0 }, 2},
	} {
		var before, after runtime.MemStats
		calls := 0
		runtime.ReadMemStats(&before)
		g, err := adapter.DirectedFromFunc(n, func(u, v int) bool { calls++; return test.adjacent(u, v) })
		runtime.ReadMemStats(&after)
		if bytes := after.TotalAlloc - before.TotalAlloc; err != nil || g.List().Stored() > n/2 || bytes > 80*n || calls != test.passes*n*(n-1) {
			t.Errorf("%s: %d bytes and %d calls, with error %v", name, bytes, calls, err)
		}
	}
}

func TestFromFuncReturnsToRowsAfterAPromisingStartForColumns(t *testing.T) {
	const n = 400
	has := func(u, v int) bool { return u < 64 && v%2 == 0 || u >= 64 && u%2 == 0 }
	g, err := adapter.DirectedFromFunc(n, has)
	if err != nil {
		t.Fatal(err)
	}
	requireDefaultForm(t, g.List(), arbitrary.NewMatrix(n, has))
}

func TestConstructorErrorsNameTheirCause(t *testing.T) {
	errorOf := func(_ graph.Graph, err error) error { return err }
	below := func(u, v int) bool { return u == 2 && v == 1 }
	for want, err := range map[string]error{
		"order -1 is outside":         errorOf(adapter.DirectedFromFunc(-1, below)),
		"order 2147483647 is outside": errorOf(adapter.UndirectedFromFunc(math.MaxInt32, below)),
		"the arc from 2 to 1":         errorOf(adapter.UndirectedFromFunc(3, below, adapter.WithClasses())),
		"2×3, not square":             errorOf(adapter.DirectedFromMatrix(mat.NewDense(2, 3, nil))),
		"the arc from 0 to 1":         errorOf(adapter.UndirectedFromMatrix(mat.NewDense(2, 2, []float64{0, 1, 0, 0}))),
	} {
		if err == nil || !strings.HasPrefix(err.Error(), "adapter: ") || !strings.Contains(err.Error(), want) {
			t.Errorf("got error %v, want one with %q", err, want)
		}
	}
}

func TestOptionsChangeOnlyTheStorage(t *testing.T) {
	seidel, both := family.Seidel(200, 400, 1), family.GaleBerlekamp(200, 400, 1)
	list := func(g graph.Graph, err error) *pclist.List {
		if err != nil {
			t.Fatal(err)
		}
		l, _, _ := adapter.Unwrap(g)
		return l
	}
	for name, test := range map[string]struct {
		source *pc.List
		option adapter.Option
		gains  bool
	}{
		"seidel":              {seidel, adapter.WithClasses(switching.Seidel), true},
		"every class":         {both, adapter.WithClasses(), true},
		"effort out of range": {both, adapter.WithSearch(switching.Options{Effort: 99}), true},
		"does not apply":      {both, adapter.WithClasses(switching.Seidel, switching.Bipartite([]int{-1})), false},
		"does not gain":       {family.Path(200).Complement(), adapter.WithClasses(switching.Seidel), false},
	} {
		m, has := arbitrary.Expand(test.source), test.source.HasEdge
		hidden := adapter.WrapDirected((*pclist.List)(test.source.MinOut()))
		lists := []*pclist.List{
			adapter.FromDirected(hidden, test.option).List(),
			list(adapter.DirectedFromFunc(200, has, test.option)),
			list(adapter.DirectedFromMatrix(matrixOfFunc{200, has}, test.option)),
		}
		if test.source.Symmetric() {
			lists = append(lists,
				adapter.FromUndirected(hidden, test.option).List(),
				list(adapter.UndirectedFromFunc(200, has, test.option)),
				list(adapter.UndirectedFromMatrix(matrixOfFunc{200, has}, test.option)))
		}
		out, in := linearMinima(m)
		want := min(out, in)
		if test.gains {
			want = test.source.Stored()
		}
		for i, l := range lists {
			if !listHolds(l, m) || l.Stored() != want {
				t.Errorf("%s, constructor %d: %d entries, want %d", name, i, l.Stored(), want)
			}
		}
	}
}

func TestCopyOfASwitchedAdapterIsNotExpanded(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	l := (*pclist.List)(family.GaleBerlekamp(1_000_000, 1_000_000, 1))
	g := adapter.WrapDirected(l)
	if g.List() != l || adapter.FromDirected(g, adapter.WithClasses(switching.Out)).List() != l {
		t.Error("the list was not kept")
	}
	if stored := adapter.FromUndirected(g).List().Stored(); stored > 2*l.Stored() {
		t.Errorf("%d entries became %d", l.Stored(), stored)
	}
}
