package property_test

import (
	"errors"
	"math"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/google/go-cmp/cmp/cmpopts"
	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/network"
	"gonum.org/v1/gonum/graph/path"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/topo"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/pclist"
)

func TestPathsAreAsShortAsDijkstras(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Any(t, searchLimit)
		from, to := drawNodeOf(t, g), drawNodeOf(t, g)
		tree := path.DijkstraFrom(from, twin)
		check := func(to graph.Node, got []graph.Node) {
			if want := tree.WeightTo(to.ID()); math.IsInf(want, 1) || twin.Node(to.ID()) == nil {
				sameSlices(t, "path where there is none", nil, got)
			} else if len(got) != int(want)+1 || !topo.IsPathIn(twin, got) || got[0] != twin.Node(from.ID()) || got[len(got)-1].ID() != to.ID() {
				t.Fatalf("%v is no path of %v edges from %v to %v", got, want, from, to)
			}
		}
		for _, g := range []graph.Graph{g, twin} {
			if want := topo.PathExistsIn(twin, from, to); algorithms.PathExistsIn(g, from, to) != want {
				t.Fatalf("PathExistsIn is not %t", want)
			}
			check(to, algorithms.ShortestPath(g, from, to))
			paths := algorithms.ShortestPaths(g, from)
			for _, to := range append(graph.NodesOf(twin.Nodes()), to) {
				got := paths.To(to.ID())
				check(to, got)
				if edges, ok := paths.Distance(to.ID()); ok != (got != nil) || ok && edges != len(got)-1 {
					t.Fatalf("distance %d, %t for the path %v", edges, ok, got)
				}
			}
		}
	})
}

func TestAllSourcesResultsMatchGonumsShortestPaths(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		g, twin := arbitrary.Any(t, 40)
		all, nodes := path.DijkstraAllPaths(twin), graph.NodesOf(twin.Nodes())
		diameter, connected, closure := 0, true, simple.NewDirectedGraph()
		for _, u := range nodes {
			closure.AddNode(u)
		}
		for _, u := range nodes {
			for _, v := range nodes {
				if d := all.Weight(u.ID(), v.ID()); math.IsInf(d, 1) {
					connected = false
				} else if d > 0 {
					diameter = max(diameter, int(d))
					closure.SetEdge(simple.Edge{F: u, T: v})
				}
			}
		}
		for _, g := range []graph.Graph{g, twin} {
			if d, c := algorithms.Diameter(g); d != diameter || c != connected {
				t.Fatalf("Diameter = %d, %t, want %d, %t", d, c, diameter, connected)
			}
			if !topo.Equal(closure, algorithms.TransitiveClosure(g)) {
				t.Fatal("the closure is wrong")
			}
			for name, pair := range map[string][2]map[int64]float64{
				"Eccentricity": {network.Eccentricity(twin, all), algorithms.Eccentricity(g)},
				"Farness":      {network.Farness(twin, all), algorithms.Farness(g)},
				"Closeness":    {network.Closeness(twin, all), algorithms.Closeness(g)},
				"Harmonic":     {network.Harmonic(twin, all), algorithms.Harmonic(g)},
				"Residual":     {network.Residual(twin, all), algorithms.Residual(g)},
			} {
				if diff := cmp.Diff(pair[0], pair[1], cmpopts.EquateApprox(1e-12, 0)); diff != "" {
					t.Fatalf("%s (-want +got):\n%s", name, diff)
				}
			}
		}
	})
}

// matrixDistances returns every distance, or -1, by a plain search from each row.
func matrixDistances(m arbitrary.Matrix) [][]int {
	rows := make([][]int, len(m))
	for u := range m {
		for v, has := range m[u] {
			if has {
				rows[u] = append(rows[u], v)
			}
		}
	}
	all := make([][]int, len(m))
	for source := range all {
		d := make([]int, len(m))
		for v := range d {
			d[v] = -1
		}
		d[source] = 0
		for queue, left := []int{source}, len(m)-1; len(queue) > 0 && left > 0; queue = queue[1:] {
			for _, v := range rows[queue[0]] {
				if d[v] < 0 {
					d[v], queue, left = d[queue[0]]+1, append(queue, v), left-1
				}
			}
		}
		all[source] = d
	}
	return all
}

// gonum's all-pairs search is too slow for graphs with several batches of
// sources, so these are held to a plain search of the matrix.
func TestAllSourcesResultsOnLargerGraphsWithAnyWorkers(t *testing.T) {
	ctx := t.Context()
	rapid.Check(t, func(t *rapid.T) {
		directed := rapid.Bool().Draw(t, "directed")
		m, l := arbitrary.Graph(t, 400, directed)
		var g graph.Graph = adapter.WrapDirected((*pclist.List)(l))
		if !directed {
			g = adapter.FromUndirected(g)
		}
		o := algorithms.Options{Workers: rapid.IntRange(1, 4).Draw(t, "workers")}
		closure, closureErr := o.TransitiveClosure(ctx, g)
		farness, farnessErr := o.Farness(ctx, g)
		diameter, connected, err := o.Diameter(ctx, g)
		if err := errors.Join(closureErr, farnessErr, err); err != nil {
			t.Fatal(err)
		}

		reach := closure.List()
		longest, missing, outSwitched := 0, 0, int64(0)
		for u, row := range matrixDistances(m) {
			for v, d := range row {
				longest, missing = max(longest, d), missing-min(d, 0)
				farness[int64(v)] -= float64(max(d, 0))
				if reach.HasEdge(u, v) != (d > 0) {
					t.Fatalf("the closure is wrong from %d to %d", u, v)
				}
			}
			outSwitched += int64(min(reach.Degree(u), len(m)-1-reach.Degree(u)))
		}
		if diameter != longest || connected != (missing == 0) {
			t.Fatalf("Diameter = %d, %t, want %d, %t", diameter, connected, longest, missing == 0)
		}
		for id, excess := range farness {
			if excess != 0 {
				t.Fatalf("the farness of %d is off by %v", id, excess)
			}
		}
		if reach.Stored() > outSwitched {
			t.Fatalf("the closure stores %d entries, and out-switching %d", reach.Stored(), outSwitched)
		}
	})
}

func TestTransitiveReductionKeepsTheArcsWithNoDetour(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		m, _ := arbitrary.Graph(t, searchLimit, true)
		if rapid.IntRange(0, 4).Draw(t, "cycles") < 4 {
			rank := func(v int) int { return v * 37 % 149 }
			m = arbitrary.NewMatrix(len(m), func(u, v int) bool { return m[u][v] && rank(u) < rank(v) })
		}
		g := adapter.WrapDirected((*pclist.List)(arbitrary.Encode(t, m)))
		reduced, err := algorithms.TransitiveReduction(g)
		if _, want := topo.Sort(g); want != nil || err != nil {
			if diff := cmp.Diff(want, err); diff != "" {
				t.Fatal(diff)
			}
			return
		}
		distances := matrixDistances(m)
		for u := range m {
			for v, want := range m[u] {
				for via := 0; want && via < len(m); via++ {
					want = !m[u][via] || distances[via][v] <= 0
				}
				if reduced.HasEdgeFromTo(int64(u), int64(v)) != want {
					t.Fatalf("the arc from %d to %d should be kept: %t", u, v, want)
				}
			}
		}
	})
}
