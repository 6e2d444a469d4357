package bronkerbosch

import (
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

const (
	// stepsPerCheck is the number of rows read between looks at the context.
	stepsPerCheck = 1 << 12

	// A batch leaves once it has so many vertices, or has waited so many steps.
	batchVertices = 1 << 14
	stepsPerFlush = 1 << 16
)

// sink takes the cliques of a job, and tells it when to stop.
type sink struct {
	run     *parallel.Run
	send    func(Cliques) bool // false stops the job; nil if cliques are only counted
	quit    <-chan struct{}    // stops the job when closed; may be nil
	stopped bool

	count  int64
	steps  uint
	batch  Cliques
	sorter pc.Sorter
}

// reopen makes s the given sink, but for its scratch space.
func (s *sink) reopen(next sink) {
	next.sorter = s.sorter
	*s = next
}

func (s *sink) record(clique []int32) {
	if s.count++; s.send == nil {
		return
	}
	begin := len(s.batch.Vertices)
	s.batch.Vertices = append(s.batch.Vertices, clique...)
	s.sorter.Sort(s.batch.Vertices[begin:])
	s.batch.Ends = append(s.batch.Ends, int32(len(s.batch.Vertices)))
	if len(s.batch.Vertices) >= batchVertices {
		s.flush()
	}
}

func (s *sink) flush() {
	if len(s.batch.Ends) > 0 && !s.stopped {
		s.stopped = s.run.Err() != nil || !s.send(s.batch)
	}
	s.batch = Cliques{}
}

// step counts the reading of a row.
func (s *sink) step() {
	if s.steps++; s.steps%stepsPerCheck == 0 {
		s.check()
	}
}

func (s *sink) check() {
	select {
	case <-s.quit:
		s.stopped = true
	default:
		s.stopped = s.stopped || s.run.Err() != nil
	}
	if s.steps%stepsPerFlush == 0 {
		s.flush()
	}
}
