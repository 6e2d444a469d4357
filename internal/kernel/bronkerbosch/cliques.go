// Package bronkerbosch lists the maximal cliques of a symmetric pc-list.
//
// It follows Eppstein, Löffler and Strash. The vertices are peeled by least
// degree, and each clique is found from its root, the first of its vertices to
// go. The rest lie among the root's later neighbours, which are no more than the
// degeneracy. So each root has a small subgraph of its own, on which Bron and
// Kerbosch's search runs with bitsets and the pivot of Tomita, Tanaka and
// Takahashi.
//
// In a large graph that is nearly complete no subgraph is small. There the same
// search runs on the missing edges (gaps.go).
package bronkerbosch

import (
	"slices"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/kernel/cores"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Cliques holds cliques end to end. The vertices of each ascend.
type Cliques struct{ Vertices, Ends []int32 }

// plan cuts a listing into jobs.
type plan struct {
	jobs  int
	units int // of progress, for each job

	// worker returns a function that does a job, and gives its cliques to out.
	worker func(out *sink) func(job int)
}

// awaitPlan returns the plan, or one without jobs if run is cancelled.
func awaitPlan(l *pc.List, least int, run *parallel.Run) plan {
	p, _ := parallel.Await(run, l.Extent(), func() (plan, error) { return newPlan(l, least), nil })
	return p
}

func newPlan(l *pc.List, least int) plan {
	n := l.Order()
	switch {
	case n == 0:
		return plan{}
	case hasFewGaps(l):
		s := newGapSearch(l, least)
		return plan{1, n, func(out *sink) func(int) {
			return func(int) { s.run(out) }
		}}
	}
	order, degree := cores.Peel(l)
	rank := make([]int32, n)
	for i, v := range order {
		rank[v] = int32(i)
	}
	// The peeling ends with a clique, which may be huge and needs no search.
	roots := 0
	for int(degree[roots]) < n-1-roots {
		roots++
	}
	last := slices.Clone(order[roots:])

	const maxJobs = 1 << 12
	each := roots/maxJobs + 1
	return plan{roots/each + 1, each, func(out *sink) func(int) {
		s := &search{sink: out, least: least, sub: newSubgraph(l, rank)}
		return func(job int) {
			for i := job * each; i < min((job+1)*each, roots) && !out.stopped; i++ {
				if int(degree[i])+1 >= least {
					s.from(int(order[i]))
				}
			}
			if job == roots/each && len(last) >= least && isMaximal(l, last) {
				out.record(last)
			}
		}
	}}
}

// isMaximal reports whether no vertex is adjacent to all of clique.
func isMaximal(l *pc.List, clique []int32) bool {
	member, adjacent := make([]int32, l.Order()), make([]int32, l.Order())
	for _, v := range clique {
		member[v] = 1
	}
	pc.Sums(l, adjacent, member)
	return !slices.Contains(adjacent, int32(len(clique)))
}

// run does the jobs on the workers of run, each into the sink that begin returns.
func (p plan) run(run *parallel.Run, begin func(job int) sink, end func(job int, out *sink)) {
	type worker struct {
		out sink
		do  func(job int)
	}
	workers := make([]*worker, min(run.Workers(), p.jobs))
	_ = run.For(p.jobs, func(i, job int) { // the caller finishes the run
		if workers[i] == nil {
			workers[i] = &worker{}
			workers[i].do = p.worker(&workers[i].out)
		}
		w := workers[i]
		if w.out.reopen(begin(job)); !w.out.stopped {
			w.do(job)
		}
		end(job, &w.out)
	})
}

// Count returns the number of maximal cliques of l with at least the given number
// of vertices. It reports a unit of work to run for each vertex.
func Count(l *pc.List, least int, run *parallel.Run) (int64, error) {
	var count atomic.Int64
	p := awaitPlan(l, least, run)
	p.run(run, func(int) sink { return sink{run: run} }, func(_ int, out *sink) {
		count.Add(out.count)
		run.Advance(p.units)
	})
	return count.Load(), run.Finish()
}

// List yields the cliques that [Count] counts, some at a time, until yield returns
// false. Their order does not depend on the workers. It calls yield on the caller's
// goroutine, and leaves no other running.
func List(l *pc.List, least int, run *parallel.Run, yield func(Cliques) bool) error {
	p, wanted := awaitPlan(l, least, run), true
	take := func(batch Cliques) bool {
		wanted = wanted && yield(batch)
		return wanted
	}
	if run.Workers() > 1 && p.jobs > 1 {
		p.relay(run, take)
	} else {
		p.run(run, func(int) sink { return sink{run: run, send: take, stopped: !wanted} }, func(_ int, out *sink) {
			if out.flush(); !out.stopped {
				run.Advance(p.units)
			}
		})
	}
	if !wanted {
		return nil
	}
	return run.Finish()
}

// relay does the jobs in the background, and takes their batches in order. Only a
// few jobs may run ahead, and each by a few batches, which bounds the memory.
func (p plan) relay(run *parallel.Run, take func(Cliques) bool) {
	const jobsAhead, batchesAhead = 4, 16 // for each worker, and for each job
	pipes, admitted := make([]chan Cliques, p.jobs), make([]chan struct{}, p.jobs)
	for job := range admitted {
		admitted[job] = make(chan struct{})
	}
	quit, ended := make(chan struct{}), make(chan struct{})
	begin := func(job int) sink {
		select {
		case <-quit:
			return sink{stopped: true}
		case <-admitted[job]:
		}
		return sink{run: run, quit: quit, send: func(batch Cliques) bool {
			select {
			case <-quit:
				return false
			case pipes[job] <- batch:
				return true
			}
		}}
	}
	go func() {
		defer close(ended)
		p.run(run, begin, func(job int, out *sink) {
			if out.flush(); out.send != nil {
				close(pipes[job])
			}
		})
	}()
	defer func() {
		close(quit)
		<-ended
	}()

	for job, next := 0, 0; job < p.jobs; job++ {
		for ; next < min(job+jobsAhead*run.Workers(), p.jobs); next++ {
			pipes[next] = make(chan Cliques, batchesAhead)
			close(admitted[next])
		}
		for open := true; open; {
			var batch Cliques
			select {
			case batch, open = <-pipes[job]:
			case <-run.Done():
			}
			if run.Err() != nil || open && !take(batch) {
				return
			}
		}
		run.Advance(p.units)
	}
}
