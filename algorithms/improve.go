package algorithms

import (
	"context"
	"time"

	"github.com/switchgraph/switchgraph/internal/parallel"
)

// improver is a search that has an answer at all times, and betters it in rounds
// of counted work.
type improver interface {
	// Round works on the workers of run. It ends early once stop, which may be
	// called concurrently, returns true.
	Round(run *parallel.Run, stop func() bool)

	// Standing returns the value of the best answer, and one that no answer betters.
	Standing() (best, bound int)
}

// endless is a count of progress that cannot overflow.
const endless = 1 << 30

// budget ends an improving search.
type budget struct {
	total int                  // the units of progress that it allows
	done  func(rounds int) int // those that are spent after so many rounds
	late  func() bool          // ends a round early; may be nil
}

// newBudget starts the clock. With neither an effort nor a limit, the search gets
// the usual rounds. Progress counts rounds, or milliseconds if only time is limited.
func newBudget(effort int, limit time.Duration, usual int) budget {
	if effort <= 0 && limit <= 0 {
		effort = usual
	}
	b, begin := budget{total: min(effort, endless), done: func(rounds int) int { return rounds }}, time.Now()
	if limit > 0 {
		b.late = func() bool { return time.Since(begin) >= limit }
	}
	if effort <= 0 {
		b.total = int(min(limit.Milliseconds()+1, endless))
		b.done = func(int) int { return int(min(time.Since(begin).Milliseconds(), endless-1)) }
	}
	return b
}

// improve runs s until it meets its bound, b is spent or ctx is done, and returns
// ctx's error.
func (o Options) improve(ctx context.Context, b budget, s improver) error {
	stop := func() bool { return ctx.Err() != nil || b.late != nil && b.late() }
	told := [2]int{-1, -1}
	proven := func() bool {
		best, bound := s.Standing()
		if now := [2]int{best, bound}; now != told && o.Improved != nil {
			told = now
			o.Improved(best, bound)
		}
		return best == bound
	}

	run := o.start(ctx, b.total)
	for rounds, reported := 1, 0; !proven() && reported < b.total && !stop(); rounds++ {
		s.Round(run, stop)
		now := b.done(rounds)
		run.Advance(now - reported)
		reported = now
	}
	return run.Finish()
}
