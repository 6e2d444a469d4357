package algorithms_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

func ExampleTriangles() {
	// Two committees with one member in common.
	g, err := adapter.UndirectedFromGroups(6, [][]int{{0, 1, 2, 3}, {3, 4, 5}}, 1)
	if err != nil {
		panic(err)
	}
	fmt.Println(algorithms.Triangles(g), algorithms.NodeTriangles(g))
	fmt.Printf("%.3f %.1f\n", algorithms.Transitivity(g), algorithms.LocalClustering(g)[3])
	// Output:
	// 5 map[0:3 1:3 2:3 3:4 4:1 5:1]
	// 0.714 0.4
}

func TestTrianglesOfTheRealGraphs(t *testing.T) {
	for _, row := range tables.Rows(t) {
		if testing.Short() && row.Int(t, "edges") > 100_000 {
			continue
		}
		if got := algorithms.Triangles(tables.Graph(t, row["name"])); got != row.Int(t, "triangles") {
			t.Errorf("%s has %d triangles, want %s", row["name"], got, row["triangles"])
		}
	}
}

// By Goodman's identity, a graph and its complement have a triangle on every
// triple but those with a vertex that is joined to just one of the other two.
func TestTrianglesOfTheComplementOfASparseMillionNodeGraph(t *testing.T) {
	if testing.Short() {
		t.Skip("a large graph")
	}
	const n = 1_000_000
	sparse := family.Sparse(n, 2*n, 1)
	var mixed, own int64
	for u := range n {
		mixed += int64(sparse.Degree(u)) * int64(n-1-sparse.Degree(u))
		for v := range sparse.Neighbors(u) {
			for w := range sparse.Neighbors(v) {
				if u < v && v < w && sparse.HasEdge(u, w) {
					own++
				}
			}
		}
	}
	g := undirectedOver(t, sparse.Complement())
	var got int64
	bytes := bytesAllocatedBy(func() { got = algorithms.Triangles(g) })
	if want := n*(n-1)*(n-2)/6 - mixed/2 - own; got != want || own == 0 || bytes > 32*(n+sparse.Stored()) {
		t.Errorf("%d triangles in %d bytes, want %d", got, bytes, want)
	}
}

func TestNodeTrianglesOfVastGraphs(t *testing.T) {
	forVastGraphs(t, func(t *testing.T, g vastGraph) {
		l := g.symmetric
		counts, neighbors := algorithms.NodeTriangles(undirectedOver(t, l)), bitset.New(vastOrder)
		for _, u := range spotChecks()[:4] {
			l.NeighborSet(neighbors, u)
			among, arcs := pc.NewSubset(l, neighbors), int64(0)
			for v := range neighbors.All() {
				arcs += int64(among.Count(v))
			}
			if counts[int64(u)] != arcs/2 {
				t.Errorf("node %d has %d triangles, want %d", u, counts[int64(u)], arcs/2)
			}
		}
	})
}

func TestTrianglesPastAnInt64AreAnError(t *testing.T) {
	if testing.Short() {
		t.Skip("a large graph")
	}
	complete := undirectedOver(t, family.Sparse(3_810_780, 0, 1).Complement())
	count, err := algorithms.Options{}.Triangles(t.Context(), complete)
	if count != math.MaxInt64 || !errors.Is(err, algorithms.ErrResultTooLarge) {
		t.Errorf("got %d and the error %v", count, err)
	}
}

func TestTrianglesReportProgressAndStop(t *testing.T) {
	sparse := family.Sparse(500, 2000, 1)
	for _, g := range []*adapter.Undirected{undirectedOver(t, sparse), undirectedOver(t, sparse.Complement())} {
		var reports []int
		o := algorithms.Options{Workers: 3, Progress: func(done, _ int) { reports = append(reports, done) }}
		if _, err := o.Triangles(t.Context(), g); err != nil || !slices.IsSorted(reports) || slices.Max(reports) != 500 {
			t.Errorf("progress %v, and the error %v", reports, err)
		}
		for _, at := range []int{1, len(reports) * 3 / 4} {
			ctx, cancel := context.WithCancel(t.Context())
			calls := 0
			o = algorithms.Options{Workers: 1, Progress: func(int, int) {
				if calls++; calls == at {
					cancel()
				}
			}}
			count, err := o.Triangles(ctx, g)
			_, errShare := o.Transitivity(ctx, g)
			shares, errShares := o.LocalClustering(ctx, g)
			if cancel(); count != 0 || shares != nil || calls != at || !errors.Is(err, context.Canceled) || errShare == nil || errShares == nil {
				t.Errorf("cancelled at report %d of %d: %d triangles, and the errors %v, %v, %v", at, calls, count, err, errShare, errShares)
			}
		}
	}
}
