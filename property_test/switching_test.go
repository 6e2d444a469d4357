package property_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/pclist"
	"github.com/switchgraph/switchgraph/switching"
)

// classCase is a graph with a class that applies to it.
type classCase struct {
	class  switching.Class
	left   []bool // nil unless the class is bipartite
	matrix arbitrary.Matrix
	list   *pclist.List
}

func drawClassCase(t *rapid.T, limit int) classCase {
	classes := []switching.Class{switching.Out, switching.In, switching.GaleBerlekamp, switching.Seidel}
	i := rapid.IntRange(0, 4).Draw(t, "class")
	m, l := arbitrary.Graph(t, limit, i < 3 && rapid.IntRange(0, 3).Draw(t, "directed") > 0)
	if i < len(classes) {
		return classCase{class: classes[i], matrix: m, list: (*pclist.List)(l)}
	}
	left := drawVertexSet(t, len(m))
	c := classCase{class: switching.Bipartite(left), left: make([]bool, len(m))}
	for _, v := range left {
		c.left[v] = true
	}
	c.matrix = arbitrary.NewMatrix(len(m), func(u, v int) bool { return m[u][v] && c.left[u] != c.left[v] })
	c.list = (*pclist.List)(arbitrary.Encode(t, c.matrix))
	return c
}

func drawVertexSet(t *rapid.T, n int) []int {
	rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "set"), 0))
	return rng.Perm(n)[:rng.IntN(n+1)]
}

// switchOf returns the switch of c's class that uses whichever of the sets it can.
func (c classCase) switchOf(first, second []int) switching.Switch {
	switch c.class {
	case switching.Out:
		return switching.Switch{Class: c.class, Rows: first}
	case switching.In:
		return switching.Switch{Class: c.class, Columns: first}
	case switching.GaleBerlekamp:
		return switching.Switch{Class: c.class, Rows: first, Columns: second}
	}
	return switching.Switch{Class: c.class, Vertices: first}
}

func (c classCase) drawSwitch(t *rapid.T) switching.Switch {
	return c.switchOf(drawVertexSet(t, len(c.matrix)), drawVertexSet(t, len(c.matrix)))
}

// switched flips one line of the matrix at a time.
func (c classCase) switched(s switching.Switch) arbitrary.Matrix {
	m := arbitrary.NewMatrix(len(c.matrix), func(u, v int) bool { return c.matrix[u][v] })
	flip := func(u, v int) {
		if u != v && (c.left == nil || c.left[u] != c.left[v]) {
			m[u][v] = !m[u][v]
		}
	}
	for other := range m {
		for _, u := range slices.Concat(s.Rows, s.Vertices) {
			flip(u, other)
		}
		for _, v := range slices.Concat(s.Columns, s.Vertices) {
			flip(other, v)
		}
	}
	return m
}

func (c classCase) shorterSide() int {
	if c.left == nil {
		return len(c.matrix)
	}
	left := int(arcsOfMatrix(arbitrary.Matrix{c.left}))
	return min(left, len(c.left)-left)
}

// eachMember visits the result of every switch.
func (c classCase) eachMember(visit func(arbitrary.Matrix)) {
	subsets := [][]int{nil}
	for v := range c.matrix {
		for _, s := range subsets {
			subsets = append(subsets, append(slices.Clone(s), v))
		}
	}
	seconds := subsets[:1]
	if c.class == switching.GaleBerlekamp {
		seconds = subsets
	}
	for _, first := range subsets {
		for _, second := range seconds {
			visit(c.switched(c.switchOf(first, second)))
		}
	}
}

func arcsOfMatrix(m arbitrary.Matrix) (arcs int64) {
	for _, row := range m {
		for _, has := range row {
			if has {
				arcs++
			}
		}
	}
	return arcs
}

func sameMatrices(a, b arbitrary.Matrix) bool { return slices.EqualFunc(a, b, slices.Equal) }

func requireListIs(t *rapid.T, want arbitrary.Matrix, l *pclist.List) {
	t.Helper()
	if got := arbitrary.Expand((*pc.List)(l)); !sameMatrices(want, got) {
		t.Fatalf("wrong graph (-want +got):\n%s", cmp.Diff(want, got))
	}
	if l.Size() != arcsOfMatrix(want) {
		t.Fatalf("Size is %d, want %d", l.Size(), arcsOfMatrix(want))
	}
	if mirror := arbitrary.NewMatrix(len(want), func(u, v int) bool { return want[v][u] }); l.Symmetric() != sameMatrices(want, mirror) {
		t.Fatalf("Symmetric is wrongly %t", l.Symmetric())
	}
}

func applySwitches(t *rapid.T, l *pclist.List, switches ...switching.Switch) *pclist.List {
	t.Helper()
	for _, s := range switches {
		var err error
		if l, err = s.Apply(l); err != nil {
			t.Fatal(err)
		}
	}
	return l
}

func encodeThrough(t *rapid.T, l *pclist.List, s switching.Switch) *pclist.List {
	t.Helper()
	encoded, err := s.Encode(l)
	if err != nil {
		t.Fatal(err)
	}
	return encoded
}

func TestSwitchFlipsItsLinesAndUndoesItself(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClassCase(t, 140)
		s := c.drawSwitch(t)
		requireListIs(t, c.switched(s), applySwitches(t, c.list, s))
		requireListIs(t, c.matrix, applySwitches(t, c.list, s, s))
	})
}

func TestSwitchesCommute(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClassCase(t, 140)
		first := c.drawSwitch(t)
		if c.class != switching.Seidel && c.left == nil {
			c.class = rapid.SampledFrom([]switching.Class{switching.Out, switching.In, switching.GaleBerlekamp}).Draw(t, "second class")
		}
		second := c.drawSwitch(t)
		requireListIs(t, arbitrary.Expand((*pc.List)(applySwitches(t, c.list, first, second))), applySwitches(t, c.list, second, first))
	})
}

func TestEncodeKeepsTheGraphAndStoresTheMember(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClassCase(t, 140)
		s := c.drawSwitch(t)
		encoded := encodeThrough(t, c.list, s)
		requireListIs(t, c.matrix, encoded)
		if !sameMatrices(c.switched(s), arbitrary.NewMatrix(len(c.matrix), (*pc.List)(encoded).Lists)) {
			t.Fatal("the entries are not the arcs of the switched graph")
		}
	})
}

func TestMinimizeEqualsBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClassCase(t, 9)
		if c.class == switching.GaleBerlekamp && len(c.matrix) > 6 {
			t.Skip("too many members")
		}
		fewest := int64(math.MaxInt64)
		c.eachMember(func(m arbitrary.Matrix) { fewest = min(fewest, arcsOfMatrix(m)) })
		got, err := switching.Minimize(c.list, c.class)
		if err != nil || got.Stored != fewest || !got.Proven || arcsOfMatrix(c.switched(got.Switch)) != fewest {
			t.Fatalf("got %+v, %v; want a proven %d", got, err, fewest)
		}
	})
}

func TestMinimumDescribesItsEncodingAndBeatsTheInput(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClassCase(t, 140)
		if lines := c.shorterSide(); lines > 16 && lines <= 24 {
			t.Skip("slow to enumerate")
		}
		best, err := switching.Options{Seed: 1, Effort: 6}.Minimize(t.Context(), c.list, c.class)
		if err != nil {
			t.Fatal(err)
		}
		encoded := encodeThrough(t, c.list, best.Switch)
		if encoded.Stored() != best.Stored || encoded.Bytes() != best.Bytes || best.Stored > c.list.Size() {
			t.Fatalf("%+v for %d arcs encodes to %d entries in %d bytes", best, c.list.Size(), encoded.Stored(), encoded.Bytes())
		}
		again, err := switching.Options{Seed: 2, Effort: 1}.Minimize(t.Context(), encoded, c.class)
		if err != nil || again.Stored > best.Stored || best.Proven && again.Stored != best.Stored {
			t.Fatalf("from %+v a second search went to %+v, %v", best, again, err)
		}
	})
}

func TestEquivalentFindsAWitness(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClassCase(t, 140)
		other := c.switched(c.drawSwitch(t))
		witness, ok, err := switching.Equivalent(c.list, (*pclist.List)(arbitrary.Encode(t, other)), c.class)
		if err != nil || !ok || !sameMatrices(other, c.switched(witness)) {
			t.Fatalf("got %+v, %t, %v", witness, ok, err)
		}
	})
}

func TestEquivalentEqualsBruteForce(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		c := drawClassCase(t, 5)
		other := c.switched(c.drawSwitch(t))
		for i := rapid.IntRange(1, 3).Draw(t, "flips"); i > 0 && len(other) > 0; i-- {
			vertex := rapid.IntRange(0, len(other)-1)
			if u, v := vertex.Draw(t, "u"), vertex.Draw(t, "v"); u != v && (c.left == nil || c.left[u] != c.left[v]) {
				if other[u][v] = !other[u][v]; c.class == switching.Seidel || c.left != nil {
					other[v][u] = other[u][v]
				}
			}
		}
		want := false
		c.eachMember(func(m arbitrary.Matrix) { want = want || sameMatrices(m, other) })
		if _, got, err := switching.Equivalent(c.list, (*pclist.List)(arbitrary.Encode(t, other)), c.class); err != nil || got != want {
			t.Fatalf("got %t, %v; want %t", got, err, want)
		}
	})
}
