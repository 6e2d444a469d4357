package algorithms_test

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/conformance"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

// The graphs need every kind of local search, and san1000 the branch and bound.
func TestLargeCliqueReachesThePublishedSizesAtItsDefaultEffort(t *testing.T) {
	if testing.Short() {
		t.Skip("long searches")
	}
	for file, size := range map[string]int{
		"dimacs/C250.9.clq": 44, "dimacs/keller5.clq.b": 27, "dimacs/p_hat1500-2.clq.b": 65,
		"dimacs/MANN_a45.clq.b": 345, "dimacs/MANN_a81.clq.b": 1100,
		"hard/brock400_2.clq.b": 29, "hard/C1000.9.clq.b": 68, "hard/keller6.clq.b": 59, "hard/san1000.clq.b": 15,
	} {
		g := readForMatching(t, file, "", false).Undirected()
		ctx, cancel := context.WithCancel(t.Context())
		found, _ := algorithms.Options{Improved: func(best, _ int) {
			if best >= size {
				cancel()
			}
		}}.LargeClique(ctx, g, algorithms.CliqueSearch{})
		cancel()
		if err := conformance.CheckClique(g, found); err != nil || len(found) != size {
			t.Errorf("%s: %d nodes, want %d: %v", file, len(found), size, err)
		}
	}
}

func TestLargeCliqueStopsOnceItMeetsABound(t *testing.T) {
	for name, l := range map[string]*pc.List{
		"a colouring":      family.BipartiteComplement(2000, 4000, 1),
		"a matching":       family.Hamming(10),
		"domination":       family.Path(2000).Complement(),
		"branch and bound": family.Density(100, 0.5, 1),
	} {
		reports, gap := 0, -1
		o := algorithms.Options{Progress: func(int, int) { reports++ }, Improved: func(best, bound int) { gap = bound - best }}
		if _, err := o.LargeClique(t.Context(), undirectedOver(t, l), algorithms.CliqueSearch{}); err != nil || gap != 0 || reports > 2 {
			t.Errorf("%s: %d from the bound after %d reports: %v", name, gap, reports, err)
		}
	}
}

func TestLargeCliqueDependsOnTheSeedAndNotOnTheWorkers(t *testing.T) {
	g := undirectedOver(t, family.Sparse(250, 1000, 1))
	search := func(seed uint64, workers int) []graph.Node {
		var reports []int
		o := algorithms.Options{Workers: workers, Progress: func(done, total int) { reports = append(reports, done, total) }}
		found, err := o.LargeIndependentSet(context.Background(), g, algorithms.CliqueSearch{Seed: seed, Effort: 2})
		if want := []int{1, 2, 2, 2, 2, 2}; err != nil || !slices.Equal(reports, want) {
			t.Errorf("progress is %v, want %v: %v", reports, want, err)
		}
		return found
	}
	if one := search(1, 1); !slices.Equal(one, search(1, 3)) || slices.Equal(one, search(2, 1)) {
		t.Error("the result changes with the workers, or does not with the seed")
	}
}

func TestLargeCliqueStopsWithTheBestSoFar(t *testing.T) {
	g := undirectedOver(t, family.Density(400, 0.9, 1))
	ctx, cancel := context.WithCancel(context.Background())
	defer cancel()
	for _, c := range []struct {
		progress func(done, total int)
		search   algorithms.CliqueSearch
		want     error
	}{
		{nil, algorithms.CliqueSearch{Time: time.Nanosecond}, nil},
		{nil, algorithms.CliqueSearch{Time: 5 * time.Millisecond}, nil},
		{nil, algorithms.CliqueSearch{Time: 5 * time.Millisecond, Effort: math.MaxInt}, nil},
		{func(int, int) { cancel() }, algorithms.CliqueSearch{Effort: math.MaxInt}, context.Canceled},
		{nil, algorithms.CliqueSearch{Time: math.MaxInt64}, context.Canceled},
	} {
		last := [2]int{}
		if c.progress == nil {
			c.progress = func(done, total int) { last = [2]int{done, total} }
		}
		found, err := algorithms.Options{Progress: c.progress}.LargeClique(ctx, g, c.search)
		if !errors.Is(err, c.want) || len(found) < 2 || conformance.CheckClique(g, found) != nil {
			t.Errorf("%+v: got %v, %v", c.search, found, err)
		}
		if err == nil && (last[0] != last[1] || last[0] <= 0) {
			t.Errorf("%+v: progress ends at %v", c.search, last)
		}
	}
}

func TestLargeCliqueInAMillionNodeComplement(t *testing.T) {
	n := hugeOrder(t)
	l := family.Sparse(n, n, 1).Complement()
	g := undirectedOver(t, l)
	var found []graph.Node
	if bytes := bytesAllocatedBy(func() { found = algorithms.LargeClique(g, algorithms.CliqueSearch{Effort: 1}) }); bytes > 200*(int64(n)+l.Stored()) {
		t.Errorf("%d bytes for %d entries", bytes, l.Stored())
	}
	// Leaf removal solves random graphs of average degree 2, and gives 0.608n.
	if err := conformance.CheckClique(g, found); err != nil || len(found) < n*6/10 {
		t.Errorf("%d nodes: %v", len(found), err)
	}
}

// A clique of the Seidel switch is a clique of the sparse graph in each half.
func TestLargeCliqueUnderSeidelSwitching(t *testing.T) {
	n := hugeOrder(t) / 10
	g := undirectedOver(t, family.Seidel(n, 2*n, 1))
	found := algorithms.LargeClique(g, algorithms.CliqueSearch{Effort: 1})
	if err := conformance.CheckClique(g, found); err != nil || len(found) < 4 {
		t.Errorf("%d nodes: %v", len(found), err)
	}
}

func TestMergeCliquesNamesWhatIsWrong(t *testing.T) {
	g := joining([][2]int64{{1, 2}, {2, 3}}...)
	for want, cliques := range map[string][2][]graph.Node{
		"first clique: nodes 1 and 3 are not joined": {nodesWithIDs(1, 2, 3), nil},
		"second clique: node 4 is not in the graph":  {nodesWithIDs(1, 2), nodesWithIDs(4)},
	} {
		if _, err := algorithms.MergeCliques(g, cliques[0], cliques[1]); err == nil || !strings.HasSuffix(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
