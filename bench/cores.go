package main

import (
	"errors"
	"fmt"

	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/testkit/family"
	"github.com/switchgraph/switchgraph/internal/testkit/tables"
)

// compareCores times the all-sources functions on one thread and on all cores.
func compareCores(s settings) (map[string]string, error) {
	t := newTable("graph", "Diameter", "Harmonic", "Betweenness", "TransitiveClosure")
	addGraph := func(name string, l *pc.List) error {
		g := wrap(l)
		solve, cells := entryPoints(g, 0), []string{name}
		for _, f := range []func() int64{solve[diameter], scored(g, algorithms.Harmonic), scored(g, algorithms.Betweenness), solve[closure]} {
			one, all, err := onOneAndAll(f)
			if err != nil {
				return fmt.Errorf("%s: %w", name, err)
			}
			cells = append(cells, fmt.Sprintf("%v → %v (%s)", one, all, ratio(one.seconds/all.seconds)))
		}
		t.row(cells...)
		return nil
	}
	err := eachWorkload(s, addGraph)
	for _, name := range []string{"airports", "comics", "go-bp", "expression", "CO2"} {
		if err == nil && s.workloads.MatchString(name) {
			var g *adapter.Undirected
			if g, err = tables.Load(name); err == nil {
				err = addGraph(name, (*pc.List)(g.List()))
			}
		}
	}
	// These two leave the diameter's bounds and the closure's hubs little to gain.
	for _, f := range []family.Family{
		{Name: "random", Make: func(n int, seed uint64) *pc.List { return family.Sparse(n, 5*n, seed) }},
		{Name: "acyclic", Make: func(n int, seed uint64) *pc.List { return family.Acyclic(n, 10*n, seed) }},
	} {
		if err == nil && s.workloads.MatchString(f.Name) {
			err = addGraph(f.Name+", n = 10000", f.Make(10_000, 1))
		}
	}
	return map[string]string{"cores": t.String()}, err
}

// onOneAndAll times f on one thread and on all cores. They take three turns, which
// evens out a machine whose speed drifts, unless a call takes over ten seconds.
func onOneAndAll(f func() int64) (one, all outcome, err error) {
	const t, oneName, allName = "all sources", "one thread", "all cores"
	r := results{}
	for turn := 0; turn < 3 && err == nil && r[t][oneName].seconds < 10; turn++ {
		restore := oneThread()
		err = r.add(oneName, map[task]outcome{t: timed(f)})
		restore()
		err = errors.Join(err, r.add(allName, map[task]outcome{t: timed(f)}))
	}
	return r[t][oneName], r[t][allName], err
}

// scored answers with the sum of the whole parts of a centrality's scores.
func scored(g graph.Graph, centrality func(graph.Graph) map[int64]float64) func() int64 {
	return func() (sum int64) {
		for _, score := range centrality(g) {
			sum += int64(score)
		}
		return sum
	}
}
