package main

import (
	"fmt"
	"math"
	"runtime"
	"runtime/debug"
	"strconv"

	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/pclist"
)

// oneThread holds the process, and its garbage collector, to one thread until
// the returned function is called.
func oneThread() (restore func()) {
	before := runtime.GOMAXPROCS(1)
	return func() { runtime.GOMAXPROCS(before) }
}

// againstBaselines times bfs and components on l, for us and for each baseline.
func againstBaselines(l *pc.List) (results, error) {
	defer oneThread()()
	debug.FreeOSMemory()
	l.Transpose() // a digraph is built with its in-lists
	solvers := map[string]solver{ours: entryPoints(wrap(l), busiest(l))}
	for _, name := range baselines {
		solvers[name] = baselineSolver(name, (*pclist.List)(l), busiest(l))
	}
	// Beside an array of gigabytes the collector would never run, and every call
	// would pay for fresh pages. Let the heap grow by about its usual 4 MB.
	defer debug.SetGCPercent(debug.SetGCPercent(int(min(max(100*4e6/liveHeap(), 1), 100))))
	r := results{}
	for range 2 { // taking turns evens out a machine whose speed drifts
		for name, solve := range solvers {
			if err := r.add(name, map[task]outcome{bfs: timed(solve[bfs]), components: timed(solve[components])}); err != nil {
				return nil, err
			}
		}
	}
	return r, nil
}

func newBaselineTable(first ...string) *table {
	return newTable(append(first, "BFS", "array", "bit matrix", "lead", "components", "array", "bit matrix", "lead")...)
}

func baselineCells(r results, cells ...string) []string {
	for _, t := range []task{bfs, components} {
		fastest := math.Inf(1)
		cells = append(cells, r[t][ours].String())
		for _, name := range baselines {
			cells, fastest = append(cells, r[t][name].String()), min(fastest, r[t][name].seconds)
		}
		cells = append(cells, "**"+ratio(fastest/r[t][ours].seconds)+"**")
	}
	return cells
}

func sweepDensity(settings) (map[string]string, error) {
	const n = 4000
	plain, isolated := newBaselineTable("density"), newBaselineTable("density")
	for _, density := range []float64{0, 0.0003, 0.001, 0.003, 0.01, 0.03, 0.1, 0.3, 0.5, 0.7, 0.9, 0.97, 0.99, 0.999, 1} {
		l := family.Density(n, density, 1)
		for t, l := range map[*table]*pc.List{plain: l, isolated: family.WithIsolated(l)} {
			r, err := againstBaselines(l)
			if err != nil {
				return nil, fmt.Errorf("density %v: %w", density, err)
			}
			t.row(baselineCells(r, strconv.FormatFloat(density, 'f', -1, 64))...)
		}
	}
	return map[string]string{"density": plain.String(), "density, with an isolated node": isolated.String()}, nil
}

func compareOnHardFamilies(s settings) (map[string]string, error) {
	t := newBaselineTable("family", "n")
	for _, f := range family.Hard {
		for _, n := range []int{3000, 10_000, 30_000} {
			if !s.workloads.MatchString(f.Name) {
				continue
			}
			r, err := againstBaselines(f.Make(n, 1))
			if err != nil {
				return nil, fmt.Errorf("%s: %w", f.Name, err)
			}
			t.row(baselineCells(r, f.Name, strconv.Itoa(n))...)
		}
	}
	return map[string]string{"hard": t.String()}, nil
}
