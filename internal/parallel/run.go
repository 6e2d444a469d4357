// Package parallel spreads independent jobs over cores, with cancellation and
// progress reports.
package parallel

import (
	"context"
	"runtime"
	"runtime/debug"
	"sync"
	"sync/atomic"
)

// Run is one long computation.
type Run struct {
	ctx     context.Context
	workers int

	mu          sync.Mutex
	done, total int
	muted       bool
	progress    func(done, total int)
}

// Start begins a run of total units of work. Fewer than one worker means one for
// each core, and progress may be nil.
func Start(ctx context.Context, workers, total int, progress func(done, total int)) *Run {
	if workers < 1 {
		workers = runtime.GOMAXPROCS(0)
	}
	return &Run{ctx: ctx, workers: workers, total: total, progress: progress}
}

// Workers returns the most jobs that For runs at once.
func (r *Run) Workers() int { return r.workers }

// Err returns the context's error.
func (r *Run) Err() error { return r.ctx.Err() }

// Done returns the context's channel.
func (r *Run) Done() <-chan struct{} { return r.ctx.Done() }

// Advance reports that more units are finished. It is safe for concurrent use.
func (r *Run) Advance(units int) {
	if r.progress == nil {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.done += min(units, r.total-r.done)
	if !r.muted {
		r.progress(r.done, r.total)
	}
}

// Finish returns the context's error, or else reports that all work is done.
func (r *Run) Finish() error {
	if err := r.Err(); err != nil {
		return err
	}
	r.Advance(r.total)
	return nil
}

// For calls job for each i in 0..jobs-1, starting them in order, and waits for
// them. worker is below both Workers and jobs, and no two running jobs share it,
// so it can index scratch space. Once the context is done, For starts no more
// jobs and returns its error. Nor does it after a job panics: it waits for the
// others, and then panics in the caller's goroutine with the first such value.
func (r *Run) For(jobs int, job func(worker, i int)) error {
	var next atomic.Int64
	var failure atomic.Pointer[any]
	var wg sync.WaitGroup
	work := func(worker int) {
		defer wg.Done()
		defer func() {
			if value := withStack(recover()); value != nil {
				next.Store(int64(jobs))
				failure.CompareAndSwap(nil, &value)
			}
		}()
		for i := next.Add(1) - 1; i < int64(jobs) && r.Err() == nil; i = next.Add(1) - 1 {
			job(worker, int(i))
		}
	}
	workers := max(1, min(r.workers, jobs))
	wg.Add(workers)
	for worker := 1; worker < workers; worker++ {
		go work(worker)
	}
	work(0)
	wg.Wait()
	if failure.Load() != nil {
		panic(*failure.Load())
	}
	return r.Err()
}

// withStack returns the value of a panic, to be raised again on another goroutine.
func withStack(value any) any {
	if err, ok := value.(runtime.Error); ok {
		return fault{err, debug.Stack()}
	}
	return value
}

// fault is a [runtime.Error] with the stack of the job that raised it.
type fault struct {
	error
	stack []byte
}

func (f fault) Error() string { return f.error.Error() + "\n\n" + string(f.stack) }
func (f fault) RuntimeError() {}
