package pc_test

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/google/go-cmp/cmp"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

const limit = 200

// mustDescribe checks every way of reading l against the matrix.
func mustDescribe(t *rapid.T, l *pc.List, m arbitrary.Matrix) {
	t.Helper()
	if l.Order() != len(m) {
		t.Fatalf("order %d, want %d", l.Order(), len(m))
	}
	var size, stored int64
	var scratch []int32
	set := bitset.New(len(m))
	for u := range m {
		var want []int
		for v, has := range m[u] {
			if has {
				want = append(want, v)
			}
			if l.HasEdge(u, v) != has {
				t.Fatalf("HasEdge(%d, %d) is not %t", u, v, has)
			}
		}
		l.NeighborSet(set, u)
		if got := slices.Collect(l.Neighbors(u)); !slices.Equal(got, want) || !slices.Equal(slices.Collect(set.All()), want) {
			t.Fatalf("row %d: %s", u, cmp.Diff(want, got))
		}
		if l.Degree(u) != len(want) {
			t.Fatalf("Degree(%d) = %d, want %d", u, l.Degree(u), len(want))
		}
		row := l.Row(u, &scratch)
		if l.Lists(u, u) || l.Long(u) != (len(row) > pc.SortedLimit(len(m))) {
			t.Fatalf("row %d is badly stored: %v", u, row)
		}
		size, stored = size+int64(len(want)), stored+int64(len(row))
	}
	if l.Size() != size || l.Stored() != stored {
		t.Fatalf("size %d and stored %d, want %d and %d", l.Size(), l.Stored(), size, stored)
	}
}

func minimumOut(m arbitrary.Matrix) (stored int64) {
	for _, row := range m {
		degree := len(slices.DeleteFunc(slices.Clone(row), func(has bool) bool { return !has }))
		stored += int64(min(degree, len(m)-1-degree))
	}
	return stored
}

func TestDerivedListsMatchTheMatrix(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, limit, true)
		n := len(m)
		mustDescribe(t, l, m)
		mustDescribe(t, l.Complement(), arbitrary.NewMatrix(n, func(u, v int) bool { return !m[u][v] }))
		transposed := arbitrary.NewMatrix(n, func(u, v int) bool { return m[v][u] })
		mustDescribe(t, l.Transpose(), transposed)
		mustDescribe(t, l.Undirect(), arbitrary.NewMatrix(n, func(u, v int) bool { return m[u][v] || m[v][u] }))
		mustDescribe(t, l.MinOut(), m)
		if l.Transpose().Stored() != l.Stored() || l.Undirect().Stored() > 2*l.Stored() || l.MinOut().Stored() != minimumOut(m) {
			t.Fatal("a derived list has the wrong number of entries")
		}
		if want := slices.EqualFunc(m, transposed, slices.Equal); l.Symmetric() != want {
			t.Fatalf("Symmetric is not %t", want)
		}

		var kept []int32
		for _, v := range rand.New(rand.NewPCG(uint64(n), 0)).Perm(n)[:rapid.IntRange(0, n).Draw(t, "kept")] {
			kept = append(kept, int32(v))
		}
		mustDescribe(t, l.Induced(kept), arbitrary.NewMatrix(len(kept), func(u, v int) bool { return m[kept[u]][kept[v]] }))
	})
}

func TestDifferenceFindsTheOneChangedPair(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, limit, true)
		if u, v, found := pc.Difference(l, arbitrary.Encode(t, m)); found {
			t.Fatalf("equal graphs differ at (%d, %d)", u, v)
		}
		if n := len(m); n > 1 {
			u := rapid.IntRange(0, n-1).Draw(t, "u")
			v := (u + rapid.IntRange(1, n-1).Draw(t, "step")) % n
			m[u][v] = !m[u][v]
			if gotU, gotV, found := pc.Difference(l, arbitrary.Encode(t, m)); !found || gotU != u || gotV != v {
				t.Fatalf("got (%d, %d, %t), want (%d, %d)", gotU, gotV, found, u, v)
			}
		}
	})
}

func TestBuilderGivesTheMinimumFormFromEntriesInAnyOrder(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, _ := arbitrary.Graph(t, limit, true)
		rng := rand.New(rand.NewPCG(rapid.Uint64().Draw(t, "order"), 0))
		b := pc.NewBuilder(len(m))
		var entries [][2]int
		for u, row := range m {
			switched := row[rng.IntN(len(m))]
			if switched {
				b.Switch(u)
			}
			for v, has := range row {
				for repeat := has != switched; repeat; repeat = rng.IntN(8) == 0 {
					entries = append(entries, [2]int{u, v})
				}
			}
		}
		for _, i := range rng.Perm(len(entries)) {
			b.Add(entries[i][0], entries[i][1])
		}
		l, err := b.Build()
		if err != nil {
			t.Fatal(err)
		}
		mustDescribe(t, l, m)
		if l.Stored() != minimumOut(m) {
			t.Fatalf("stored %d, want %d", l.Stored(), minimumOut(m))
		}
	})
}

func TestSumsMultiplyByTheMatrix(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, l := arbitrary.Graph(t, limit, true)
		x := rapid.SliceOfN(rapid.Int64(), len(m), len(m)).Draw(t, "x")
		got, want := make([]int64, len(m)), make([]int64, len(m))
		for u := range m {
			for v, has := range m[u] {
				if has {
					want[u] += x[v]
				}
			}
		}
		if pc.Sums(l, got, x); !slices.Equal(got, want) {
			t.Fatal(cmp.Diff(want, got))
		}
	})
}

func TestSorterSorts(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	var sorter pc.Sorter
	for _, bound := range []int32{2, 200, 60_000, 1 << 24, pc.MaxOrder} {
		got := make([]int32, 1000)
		for i := range got {
			got[i] = rng.Int32N(bound)
		}
		want := slices.Sorted(slices.Values(got))
		if sorter.Sort(got); !slices.Equal(got, want) {
			t.Errorf("vertices below %d are out of order", bound)
		}
	}
}

// binaryTemplates returns k sets that cut 2^k vertices into single vertices.
func binaryTemplates(k int) []bitset.Set {
	templates := make([]bitset.Set, k)
	for bit := range templates {
		templates[bit] = bitset.New(1 << k)
		for v := range 1 << k {
			if v>>bit&1 == 1 {
				templates[bit].Add(v)
			}
		}
	}
	return templates
}

func TestTemplatesThatCouldNotBeTransposedAreRefused(t *testing.T) {
	if _, err := pc.NewWriter(1<<9, binaryTemplates(9)); !errors.Is(err, pc.ErrTemplates) {
		t.Errorf("got %v, want %v", err, pc.ErrTemplates)
	}
}

func TestUndirectPastTheTemplateLimit(t *testing.T) {
	const n = 1 << 10
	templates := binaryTemplates(10)[:8]
	w, err := pc.NewWriter(n, templates)
	if err != nil {
		t.Fatal(err)
	}
	for u := range n {
		w.Sorted(u>>7, []int32{int32(u * 7 % n)})
	}
	l := w.List()
	want := arbitrary.NewMatrix(n, func(u, v int) bool { return l.HasEdge(u, v) || l.HasEdge(v, u) })
	if !slices.EqualFunc(arbitrary.Expand(l.Undirect()), want, slices.Equal) {
		t.Error("the undirected graph is wrong")
	}
}
