package switching_test

import (
	"context"
	"errors"
	"math/rand/v2"
	"reflect"
	"runtime"
	"testing"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
	"github.com/switchgraph/switchgraph/switching"
)

// planted makes graphs of average degree 10 that are stored through a switch of
// random halves. MinOut forgets that switch.
var planted = []struct {
	class switching.Class
	make  func(n int, seed uint64) *pc.List
}{
	{switching.Seidel, func(n int, seed uint64) *pc.List { return family.Seidel(n, 5*n, seed) }},
	{switching.GaleBerlekamp, func(n int, seed uint64) *pc.List { return family.GaleBerlekamp(n, 10*n, seed) }},
}

func TestPlantedSwitchIsRecovered(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	for _, p := range planted {
		for seed := range uint64(5) {
			l := p.make(2000, seed)
			hidden := (*pclist.List)(l.MinOut())
			found := must(switching.Options{Seed: seed}.Minimize(t.Context(), hidden, p.class))
			if hidden.Stored() < 1_900_000 || found.Stored != l.Stored() || !found.Proven {
				t.Errorf("%v: from %d entries to %d, proven %t; want %d", p.class, hidden.Stored(), found.Stored, found.Proven, l.Stored())
			}
		}
	}
}

func TestDensePlantedSwitchIsRecovered(t *testing.T) {
	const n = 400
	rng := rand.New(rand.NewPCG(1, 0))
	noise := (*pclist.List)(family.Density(n, 0.42, 1))
	lights, sides := board(150, n-150, func(i, j int) bool { return noise.HasEdge(i, 150+j) })
	for l, switches := range map[*pclist.List][]switching.Switch{
		noise: {
			{Class: switching.Seidel, Vertices: rng.Perm(n)[:n/2]},
			{Class: switching.GaleBerlekamp, Rows: upTo(n / 2), Columns: upTo(n)[n/4 : 3*n/4]},
		},
		lights: {{Class: sides, Vertices: upTo(n)[75:275]}},
	} {
		for _, s := range switches {
			hidden := (*pclist.List)((*pc.List)(must(s.Apply(l))).MinOut())
			if found := must(switching.Minimize(hidden, s.Class)); found.Stored > l.Size() || found.Proven {
				t.Errorf("%v: %d entries, proven %t; planted %d", s.Class, found.Stored, found.Proven, l.Size())
			}
		}
	}
}

func TestSeedFixesTheResultAndEffortImprovesIt(t *testing.T) {
	l := (*pclist.List)(family.Density(90, 0.5, 1))
	for _, class := range []switching.Class{switching.Seidel, switching.GaleBerlekamp} {
		run := func(seed uint64, effort int) switching.Minimum {
			return must(switching.Options{Seed: seed, Effort: effort}.Minimize(t.Context(), l, class))
		}
		if !reflect.DeepEqual(run(7, 0), run(7, switching.DefaultEffort)) || reflect.DeepEqual(run(7, 0), run(8, 0)) {
			t.Errorf("%v: the result does not follow the seed", class)
		}
		for effort := 2; effort <= 8; effort++ {
			if less, more := run(1, effort-1), run(1, effort); more.Stored > less.Stored {
				t.Errorf("%v: effort %d goes from %d entries to %d", class, effort, less.Stored, more.Stored)
			}
		}
		if run(1, 8).Stored >= run(1, 1).Stored {
			t.Errorf("%v: effort gains nothing", class)
		}
	}
}

func TestGaleBerlekampIsNoWorseThanTheClassesInIt(t *testing.T) {
	for seed := range uint64(10) {
		r := must(switching.Gains((*pclist.List)(family.Density(150, 0.5, seed)), switching.GaleBerlekamp, switching.Seidel))
		if r.Best().Switch.Class != switching.GaleBerlekamp {
			t.Errorf("seed %d: Seidel is better", seed)
		}
	}
	for _, f := range family.Hard {
		l := (*pclist.List)(f.Make(300, 1))
		for _, l := range []*pclist.List{l, l.Transpose()} {
			r := must(switching.Gains(l, switching.GaleBerlekamp, switching.Out, switching.In))
			if r.Best().Switch.Class != switching.GaleBerlekamp {
				t.Errorf("%s: %v is better", f.Name, r.Best().Switch.Class)
			}
		}
	}
}

func TestCancelledSearchReturnsTheContextsError(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	go cancel()
	_, _, err := switching.Options{Effort: switching.MaxEffort}.Compress(ctx, (*pclist.List)(family.Density(500, 0.5, 1)))
	if !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

// allocated returns the bytes that f allocates, whether or not it keeps them.
func allocated(f func()) int64 {
	var before, after runtime.MemStats
	runtime.ReadMemStats(&before)
	f()
	runtime.ReadMemStats(&after)
	return int64(after.TotalAlloc - before.TotalAlloc)
}

// A bit matrix of this graph would take 2,500 times the bytes of its list.
func TestMillionVerticesInSeidelFormAreNeverExpanded(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	const n = 1_000_000
	l := (*pclist.List)(family.Seidel(n, 4*n, 1))
	if edges := l.Size() / 2; edges < 2.4e11 {
		t.Fatalf("only %d edges", edges)
	}
	step := func(name string, f func() bool) {
		var ok bool
		bytes := allocated(func() { ok = f() })
		t.Logf("%s allocates %.1f times the list's %d bytes", name, float64(bytes)/float64(l.Bytes()), l.Bytes())
		if !ok || bytes > 6*l.Bytes() {
			t.Errorf("%s: right answer %t, in %d bytes", name, ok, bytes)
		}
	}

	var report switching.Report
	step("Gains", func() bool {
		report = must(switching.Gains(l))
		best := report.Best()
		return best.Switch.Class == switching.Seidel && best.Stored == l.Stored() && best.Proven && report.Minima[0].Bytes > 1e11
	})
	step("refusal", func() bool {
		_, err := report.Minima[0].Switch.Encode(l)
		return errors.Is(err, switching.ErrTooLarge)
	})
	step("Equivalent", func() bool {
		sparse := must(switching.Switch{}.Encode(must(report.Best().Switch.Apply(l))))
		witness, ok, err := switching.Equivalent(l, sparse, switching.Seidel)
		_, alsoOut, _ := switching.Equivalent(l, sparse, switching.Out)
		return err == nil && ok && !alsoOut && len(witness.Vertices) == n/2 && sparse.Size() == l.Stored()
	})
	step("breadth-first search", func() bool {
		unvisited, queue := pc.NewUnvisited((*pc.List)(l)), []int32{0}
		unvisited.Remove(0)
		for head := 0; head < len(queue); head++ {
			queue = unvisited.TakeNeighbors(int(queue[head]), queue)
		}
		return len(queue) == n
	})

	vertices := upTo(n)
	var pairs [][]int
	for v := 0; v < n; v += 2 {
		pairs = append(pairs, vertices[v:v+2])
	}
	for name, sets := range map[string][][]int{"Contract pairs": pairs, "Contract one set": {vertices[:1000]}} {
		step(name, func() bool {
			contracted, block, err := switching.Contract(l, sets...)
			for u := 2000; u < 4000 && err == nil; u += 2 {
				v := u * 199
				want := l.HasEdge(u, v)
				if len(sets) > 1 {
					want = want || l.HasEdge(u+1, v) || l.HasEdge(u, v+1) || l.HasEdge(u+1, v+1)
				}
				if contracted.HasEdge(block[u], block[v]) != want {
					return false
				}
			}
			return err == nil && contracted.Stored() <= l.Stored()
		})
	}
}

// Every member of this class has about n²/2 arcs, and none can be proven minimal.
func TestSearchAmongHugeMembersBuildsNone(t *testing.T) {
	if testing.Short() {
		t.Skip("large")
	}
	const n = 200_000
	l := (*pclist.List)(family.Path(n).Complement())
	var found switching.Minimum
	bytes := allocated(func() { found = must(switching.Minimize(l, switching.Seidel)) })
	if bytes > 20*l.Bytes() || found.Stored > n*n/2 || found.Bytes < 1000*l.Bytes() {
		t.Errorf("%d entries in %d bytes, found with %d bytes", found.Stored, found.Bytes, bytes)
	}
}
