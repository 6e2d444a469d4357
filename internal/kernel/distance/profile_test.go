package distance

import (
	"context"
	"math/rand/v2"
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/graph"
	"gonum.org/v1/gonum/graph/simple"
	"gonum.org/v1/gonum/graph/traverse"
	"pgregory.net/rapid"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/interval"
	"github.com/switchgraph/switchgraph/internal/kernel/search"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/simd"
	"github.com/switchgraph/switchgraph/internal/store"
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

// sweeping returns a team of one worker that sweeps the view of g, whether or not it pays.
func sweeping(g search.Graph, guided bool) *team {
	t := newTeam(g, on(1), []int32{0, 1})
	t.view, t.batch = interval.InOrder(t.list, t.run, interval.Order(t.list, t.run, 1e9)), Lanes
	if guided {
		first, last := search.NewBFS(t.list), search.NewBFS(t.list)
		first.From(0)
		last.From(int32(g.Order() - 1))
		t.landmarks = newLandmarks(t.list.Order(), []*search.BFS{first, last})
	}
	return t
}

// expectTotals checks the totals of the squares of the distances from all vertices.
func expectTotals(t rapid.TB, transposed [][]int32, path string, totals []int64) {
	for v, profile := range transposed {
		var want int64
		for d, count := range profile {
			want += square(d) * int64(count)
		}
		if profile != nil && totals[v] != want {
			t.Fatalf("%s, %v: vertex %d has the total %d, want %d", path, simd.Level, v, totals[v], want)
		}
	}
}

func square(d int) int64 { return int64(d) * int64(d) }

// drawGraph draws a list or a table, and returns it with its list.
func drawGraph(t *rapid.T) (search.Graph, *pc.List) {
	if rapid.Bool().Draw(t, "table") {
		g, twin := arbitrary.Projection(t, 90)
		p, _ := store.Projected(g)
		joined := func(u, v int) bool { return twin.HasEdgeBetween(int64(u), int64(v)) }
		return search.Graph{Table: p.Table}, pc.FromFunc(p.Table.Order(), joined)
	}
	_, l := arbitrary.Graph(t, 90, rapid.Bool().Draw(t, "directed"))
	return search.Graph{List: l}, l
}

func TestEveryPathGivesGonumsProfilesAndTotals(t *testing.T) {
	var onlyPieces, someWords int
	rapid.Check(t, func(t *rapid.T) {
		g, l := drawGraph(t)
		if l.Order() == 0 {
			return
		}
		all, want, transposed := pc.Ascending(l.Order()), gonumProfiles(l, 1), gonumProfiles(l.Transpose(), 1)
		plain := sweeping(g, false)
		plain.term = square
		if _, words := plain.view.Size(); words > 0 {
			someWords++
		} else if l.Size() > 0 {
			onlyPieces++
		}
		check := func(path string, batch int, search func(*worker, []int32, Visit) bool) {
			w := plain.newWorker()
			expect(t, want, path, func(visit Visit) {
				for sources := range slices.Chunk(all, batch) {
					w.counted = 0
					search(w, sources, visit)
				}
			})
			expectTotals(t, transposed, path, w.totals)
		}
		check("one by one", 1, func(w *worker, sources []int32, visit Visit) bool {
			w.searchOne(sources[0], visit)
			return true
		})
		check("entries", lanes, (*worker).sweepEntries)
		for range simd.Each() {
			check("view", Lanes, (*worker).sweepView)
			expect(t, want, "landmarks", func(visit Visit) { sweeping(g, true).newWorker().sweepView(all, visit) })
		}
	})
	if onlyPieces == 0 || someWords == 0 {
		t.Errorf("%d views had only pieces, and %d had words", onlyPieces, someWords)
	}
}

func TestEveryInstructionSetAdvancesAsGoDoes(t *testing.T) {
	type state struct {
		next        []int32
		lanes, seen []interval.Bits
		open        bitset.Set
		going       interval.Bits
	}
	after := func(seed uint64, advance func([]int32, []interval.Bits, []interval.Bits, bitset.Set, *interval.Bits) int) (s state) {
		const n = 150
		rng := rand.New(rand.NewPCG(seed, 0))
		some := func() (b interval.Bits) {
			b[rng.IntN(len(b))] = rng.Uint64N(4) << 62
			return b
		}
		s.open, s.going = bitset.Full(n), some()
		for p := range int32(n) {
			s.lanes, s.seen = append(s.lanes, some()), append(s.seen, some())
			if rng.Uint64N(8) < seed%9 {
				s.next = append(s.next, p)
			}
		}
		kept := advance(s.next, s.lanes, s.seen, s.open, &s.going)
		s.next, s.lanes = s.next[:kept], s.lanes[:kept]
		return s
	}
	for set := range simd.Each() {
		for seed := range uint64(50) {
			if got, want := after(seed, advance), after(seed, advanceGo); !reflect.DeepEqual(got, want) {
				t.Fatalf("%v gives %v, want %v", set, got, want)
			}
		}
	}
}

func TestADenseGraphIsSweptOnTheViewWithAnyWorkers(t *testing.T) {
	for _, l := range []*pc.List{family.Band(1200, 30, 30, 1), family.Band(1200, 30, 70, 1)} {
		g, symmetric := search.Graph{List: l}, l.Symmetric()
		if team := newTeam(g, on(1), pc.Ascending(l.Order())); team.view == nil || (team.landmarks != nil) != symmetric {
			t.Fatal("there is no view, or the landmarks are not just where it is symmetric")
		}
		want := gonumProfiles(l, 101)
		for _, workers := range []int{1, 3} {
			expect(t, want, "view", func(visit Visit) { _ = Profiles(g, on(workers), visit) })
		}
	}
}

func TestLandmarksSpareASweepSomeOfItsReading(t *testing.T) {
	l := family.Band(3000, 60, 60, 1)
	l.Symmetric()
	sources := pc.Ascending(l.Order())
	team := newTeam(search.Graph{List: l}, on(1), sources)
	readings := func(starts func([]int32) [Lanes]int32) (rows int) {
		for batch := range slices.Chunk(sources, Lanes) {
			levels := starts(batch)
			NewSweep(team.view, on(1)).From(batch, &levels, func(_ int, front []int32, _ []interval.Bits) { rows += len(front) })
		}
		return rows
	}
	team.view.Sort(sources)
	plain := readings(func([]int32) (levels [Lanes]int32) { return levels })
	team.landmarks.group(sources)
	guided := readings(func(batch []int32) [Lanes]int32 { return team.landmarks.starts(batch, 1) })
	if 10*guided > 9*plain {
		t.Errorf("the sweeps read %d rows with landmarks, and %d without", guided, plain)
	}
}

func TestSourcesTooDeepToSweepAreSearchedOneByOne(t *testing.T) {
	if testing.Short() {
		t.Skip("a thousand levels")
	}
	l := family.Path(2*Lanes + 50)
	want := gonumProfiles(l, 101)
	for _, batch := range []int{Lanes, 1 + lanes} {
		team := sweeping(search.Graph{List: l}, false)
		team.term, team.batch = square, batch
		expect(t, want, "path", func(visit Visit) { _ = team.profiles(pc.Ascending(l.Order()), visit) })
		expectTotals(t, want, "path", team.workers[0].totals)
		if team.workers[0].bfs.Order == nil {
			t.Error("no sweep gave up")
		}
	}
}

func TestADenseGraphWithoutStructureNeedsNoSearch(t *testing.T) {
	l := family.WithIsolated(family.Density(300, 0.6, 1))
	expect(t, gonumProfiles(l, 50), "shallow", func(visit Visit) {
		_, _ = newShallow(search.Graph{List: l}).sift(pc.Ascending(l.Order()), on(2), visit)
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
		if newTeam(search.Graph{List: l}, on(1), pc.Ascending(n*2/3)).view == nil {
			t.Fatal("there is no view")
		}
		if got, connected, err := Diameter(search.Graph{List: l}, on(2)); got != want || !connected || err != nil {
			t.Errorf("Diameter = %d, %t, %v, want %d", got, connected, err, want)
		}
	}
}
