package parallel

import "time"

const (
	// briefSize is the size of a graph on which any pass is too short to be worth leaving.
	briefSize = 1 << 17
	// grace is how long work that looks at the context has to notice a cancel.
	grace = 50 * time.Millisecond
)

// Await returns what work does, unless r is cancelled and work does not end soon after.
// Then it returns r's error, and r reports no more progress. size is the number of
// vertices and entries in the graph.
//
// A kernel looks at the context between jobs, but not within a pass over the graph, such
// as a transpose or a peeling, and on a large graph that takes seconds. Such a pass is
// left to finish in the background. So after an error, the caller must not touch what
// work writes.
func Await[T any](r *Run, size int64, work func() (T, error)) (T, error) {
	if size <= briefSize || r.Done() == nil {
		return work()
	}
	var result T
	var err error
	var failure any
	ended := make(chan struct{})
	go func() {
		defer close(ended)
		defer func() { failure = withStack(recover()) }()
		result, err = work()
	}()
	select {
	case <-ended:
	case <-r.Done():
		select {
		case <-ended:
		case <-time.After(grace):
			r.mute()
			return *new(T), r.Err()
		}
	}
	if failure != nil {
		panic(failure)
	}
	return result, err
}

// Do is [Await] for work without a result. It reports whether the work has ended.
func Do(r *Run, size int64, work func()) (ended bool) {
	ended, _ = Await(r, size, func() (bool, error) {
		work()
		return true, nil
	})
	return ended
}

func (r *Run) mute() {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.muted = true
}
