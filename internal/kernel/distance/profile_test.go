package distance

import (
	"context"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/traverse"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/simd"
	"github.com/switchgraph/switchgraph/internal/testkit/arbitrary"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
)

func TestMain(m *testing.M) { arbitrary.Main(m) }

func on(workers int) *parallel.Run { return parallel.Start(context.Background(), workers, 0, nil) }

// gonumProfiles returns the profile of every stride-th vertex.
func gonumProfiles(l *pc.List, stride int) [][]int32 {
	g, profiles := simple.NewDirectedGraph(), make([][]int32, l.Order())
	for u := range l.Order() {
		for v := range l.Neighbors(u) {
			g.SetEdge(simple.Edge{F: simple.Node(u), T: simple.Node(v)})
		}
	}
	for u := 0; u < l.Order(); u += stride {
		new(traverse.BreadthFirst).Walk(g, simple.Node(u), func(_ graph.Node, depth int) bool {
			if depth == len(profiles[u]) {
				profiles[u] = append(profiles[u], 0)
			}
			profiles[u][depth]++
			return false
		})
	}
	return profiles
}

// expect checks that search visits each vertex once, with its profile if want has it.
func expect(t rapid.TB, want [][]int32, path string, search func(Visit)) {
	got := make([][]int32, len(want))
	search(func(source int, profile []int32) { got[source] = append(got[source], profile...) })
	for v := range want {
		if got[v] == nil || want[v] != nil && !slices.Equal(got[v], want[v]) {
			t.Fatalf("%s, %v: vertex %d has the profile %v, want %v", path, simd.Level, v, got[v], want[v])
		}
	}
}

func TestEveryPathGivesGonumsProfiles(t *testing.T) {
	var onlyPieces, someWords int
	rapid.Check(t, func(t *rapid.T) {
		_, l := arbitrary.Graph(t, 90, rapid.Bool().Draw(t, "directed"))
		all, want := pc.Ascending(l.Order()), gonumProfiles(l, 1)
		view := interval.InOrder(l, on(1), interval.Order(l, on(1), 1e9))
		if _, words := view.Size(); words > 0 {
			someWords++
		} else if l.Size() > 0 {
			onlyPieces++
		}
		expect(t, want, "entries", func(visit Visit) {
			s := newEntrySweep(l)
			for sources := range slices.Chunk(all, lanes) {
				s.run(sources)
				new(worker).report(sources, s.levels, visit)
			}
		})
		for range simd.Each() {
			expect(t, want, "view", func(visit Visit) { new(worker).sweepView(view, all, visit) })
		}
	})
	if onlyPieces == 0 || someWords == 0 {
		t.Errorf("%d views had only pieces, and %d had words", onlyPieces, someWords)
	}
}

func TestADenseGraphIsSweptOnTheViewWithAnyWorkers(t *testing.T) {
	for _, l := range []*pc.List{family.Band(1200, 30, 30, 1), family.Band(1200, 30, 70, 1)} {
		if viewFor(l, on(1), pc.Ascending(l.Order())) == nil {
			t.Fatal("there is no view")
		}
		want := gonumProfiles(l, 101)
		for _, workers := range []int{1, 3} {
			expect(t, want, "view", func(visit Visit) { _ = Profiles(l, on(workers), visit) })
		}
	}
}

func TestSourcesTooDeepToSweepAreSearchedOneByOne(t *testing.T) {
	l := family.Path(2*Lanes + 50)
	all := pc.Ascending(l.Order())
	team := newTeam(l, on(1), len(all), interval.InOrder(l, on(1), all))
	expect(t, gonumProfiles(l, 101), "path", func(visit Visit) { _ = team.profiles(all, visit) })
	if team.workers[0].bfs == nil {
		t.Error("no sweep gave up")
	}
}

func TestADenseGraphWithoutStructureNeedsNoSearch(t *testing.T) {
	l := family.WithIsolated(family.Density(300, 0.6, 1))
	expect(t, gonumProfiles(l, 50), "shallow", func(visit Visit) {
		_, _ = newShallow(l).sift(pc.Ascending(l.Order()), on(2), visit)
	})
}

// All vertices of a ring have one eccentricity, so bounds close none of them.
func TestDiameterOnTheView(t *testing.T) {
	const n, reach = 1500, 100
	for _, symmetric := range []bool{false, true} {
		l, want := pc.FromFunc(n, func(u, v int) bool { return (v-u+n)%n <= reach || symmetric && (u-v+n)%n <= reach }), 15
		if l.Symmetric() {
			want = 8
		}
		if viewFor(l, on(1), pc.Ascending(n*2/3)) == nil {
			t.Fatal("there is no view")
		}
		if got, connected, err := Diameter(l, on(2)); got != want || !connected || err != nil {
			t.Errorf("Diameter = %d, %t, %v, want %d", got, connected, err, want)
		}
	}
}
