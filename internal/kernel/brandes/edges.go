package brandes

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
	"github.com/switchgraph/switchgraph/internal/sample"
)

// traced is the most sources in a batch when edges are wanted.
const traced = 64

// trace holds what a batch's sources found, by vertex and then by source. An arc
// from u to a vertex v one level farther carries paths[u] × credit[v] of a source.
type trace struct {
	depth         [][traced]int32 // unreached where the source has no path
	paths, credit [][traced]float64
}

// unreached is not one more or less than any depth, nor than itself.
const unreached = -2

func newTrace(n int) *trace {
	return &trace{make([][traced]int32, n), make([][traced]float64, n), make([][traced]float64, n)}
}

func (t *trace) reset(sources []int32) {
	none := [traced]int32(slices.Repeat([]int32{unreached}, traced))
	for v := range t.depth {
		t.depth[v] = none
	}
	for i, source := range sources {
		t.set(i, source, 0, 1, 0)
	}
}

func (t *trace) set(i int, v int32, depth int, paths, credit float64) {
	t.depth[v][i], t.paths[v][i], t.credit[v][i] = int32(depth), paths, credit
}

// carried returns what the arc from u to v carries of all the sources.
func (t *trace) carried(u int, v int32) (sum float64) {
	tail, head, paths, credit := &t.depth[u], &t.depth[v], &t.paths[u], &t.credit[v]
	for i := range traced {
		if tail[i]+1 == head[i] {
			sum += paths[i] * credit[i]
		}
	}
	return sum
}

// EdgeBetweenness calls visit with the centrality of each arc, over ordered pairs.
// If ascending, it leaves out the arcs that lead to a lower vertex. It takes O(n+m)
// time a source and O(n+m) memory, and reports a unit of work to run for each source.
func EdgeBetweenness(l *pc.List, run *parallel.Run, ascending bool, visit func(u, v int, centrality float64)) error {
	return newPlan(l, run, traced, sample.Plan{}).edges(run, ascending, visit)
}

// edges has each worker trace a batch, and then take its share of the rows through
// those traces in order, so that rounding does not depend on the workers.
func (p *plan) edges(run *parallel.Run, ascending bool, visit func(u, v int, centrality float64)) error {
	n := p.list.Order()
	heads, centrality := make([][]int32, n), make([][]float64, n)
	var scratch []int32
	for u := range n {
		row := p.list.NeighborList(u, &scratch)
		if ascending {
			lower, _ := slices.BinarySearch(row, int32(u))
			row = row[lower:]
		}
		heads[u], centrality[u] = slices.Clone(row), make([]float64, len(row))
	}

	const rowsPerJob = 64
	batches := slices.Collect(slices.Chunk(p.sources, p.batch))
	workers := make([]worker, max(1, min(run.Workers(), len(batches))))
	for round := range slices.Chunk(batches, len(workers)) {
		err := run.For(len(round), func(_, i int) {
			if workers[i].trace == nil {
				workers[i].trace = newTrace(n)
			}
			workers[i].trace.reset(round[i])
			workers[i].search(p, run, round[i])
		})
		if err == nil {
			err = run.For((n+rowsPerJob-1)/rowsPerJob, func(_, job int) {
				for u := job * rowsPerJob; u < min((job+1)*rowsPerJob, n); u++ {
					for i := range round {
						for j, v := range heads[u] {
							centrality[u][j] += workers[i].trace.carried(u, v)
						}
					}
				}
			})
		}
		if err != nil {
			return err
		}
	}
	for u := 0; u < n && run.Err() == nil; u++ {
		for j, v := range heads[u] {
			visit(u, int(v), centrality[u][j])
		}
	}
	return run.Finish()
}
