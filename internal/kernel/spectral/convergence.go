package spectral

import (
	"math"

	"github.com/switchgraph/switchgraph/internal/parallel"
)

// Percent is the units of progress in [HITS] and [Eigenvector]. They count the
// digits that have settled, since the steps needed cannot be foreseen.
const Percent = 100

// rounding is the longest step that may be all rounding error.
const rounding = 1e-11

// convergence watches the steps of an iteration on vectors of length 1.
type convergence struct {
	run  *parallel.Run
	tol  float64
	last float64
	done int
}

// over reports whether the iteration should end after a step of the given length:
// it is below tol, or rounding keeps it from shrinking, or the run is cancelled.
func (c *convergence) over(step float64) bool {
	const finest = 1e-16
	if step < c.tol || step < finest || c.last > 0 && c.last <= step && step < rounding {
		return true
	}
	goal := finest
	if c.tol > finest {
		goal = min(c.tol, 0.5)
	}
	done := max(c.done, int(Percent*math.Log(step)/math.Log(goal)))
	c.run.Advance(done - c.done)
	c.last, c.done = step, done
	return c.run.Err() != nil
}
