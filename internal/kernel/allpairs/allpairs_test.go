package allpairs

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/simd"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/internal/weights"
)

func TestVectorLoopsAgreeWithTheirTwins(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	number := func() float64 {
		if rng.IntN(200) == 0 {
			return math.Inf(1 - 2*rng.IntN(2))
		}
		return float64(rng.IntN(100)-20) / 10
	}
	dst, src, entries := make(panel, square), make(panel, square), make(panel, square)
	for i := range height {
		for j := range height {
			*dst.at(i, j), *src.at(i, j), *entries.at(i, j) = number(), number(), math.Inf(1)
			if rng.IntN(height) < i%5 {
				*entries.at(i, j) = number()
			}
		}
	}
	var f factor
	f.collect(entries, entries)
	want := slices.Clone(dst)
	relaxGo(want, src, &f)

	const arcs = 500
	dist, to, weight := make([]line, arcs), pc.Ascending(arcs), make([]float64, arcs)
	for v := range dist {
		weight[v] = 2 * number()
		for lane := range lanes {
			dist[v][lane] = float32(number())
		}
		dist[v][v%lanes] = float32(math.NaN())
	}
	wantHits := make([]hit, arcs)
	wantHits = wantHits[:screenGo(wantHits, &dist[0], to, weight, 4, dist)]

	for set := range simd.Each() {
		got, hits := slices.Clone(dst), make([]hit, arcs)
		relax(got, src, &f)
		if !slices.Equal(got, want) || slices.Equal(got, dst) {
			t.Errorf("%v: relax differs from its twin, or does nothing", set)
		}
		hits = hits[:screen(hits, &dist[0], to, weight, 4, dist)]
		if !slices.Equal(hits, wantHits) || len(hits) == 0 || len(hits) == arcs {
			t.Errorf("%v: screen finds %v, want %v", set, hits, wantHits)
		}
	}
}

func TestWorkersShareTheTableOfAPath(t *testing.T) {
	const n = 2*height + 1
	for _, mirrored := range []bool{true, false} {
		job := Job{Graph: weights.Uniform(family.Path(n), mirrored, 2)}
		solver, err := job.Tabulate(parallel.Start(t.Context(), 3, 0, nil))
		if err != nil {
			t.Fatal(err)
		}
		for u, row := range solver.Table {
			for v, d := range row {
				if d != 2*math.Abs(float64(u-v)) {
					t.Fatalf("from %d to %d the distance is %v", u, v, d)
				}
			}
		}
	}
}

// Vertex 0 hangs from a clique by an edge so heavy that all the others are lost in its
// rounding, as float32 sees it.
func TestShortlistsAreShortOrGivenUp(t *testing.T) {
	const n = 60
	l := pc.SymmetricFromFunc(n, func(u, v int) bool { return min(u, v) > 0 || max(u, v) == 1 })
	g := weights.FromFunc(l, true, func(u, v int) float64 {
		if min(u, v) == 0 {
			return 1e12
		}
		return 2 + math.Sin(float64(u*v))
	})
	run := parallel.Start(t.Context(), 1, 0, nil)
	solver, err := Job{Graph: g, Sources: pc.Ascending(n), Exact: true}.Tabulate(run)
	if err != nil {
		t.Fatal(err)
	}
	w := solver.NewWorker(run)
	w.Distances(0)
	if w.guide.shortlist(0) != nil || len(w.Order) != n {
		t.Errorf("vertex 0 has a shortlist of %d arcs, and reaches %d vertices", len(w.guide.arcs[0]), len(w.Order))
	}
	if w.guide.shortlist(5) == nil || len(w.guide.arcs[5]) > 2*n {
		t.Errorf("vertex 5 has a shortlist of %d arcs", len(w.guide.arcs[5]))
	}
}
