package derive

import (
	"math"
	"math/rand/v2"

	"github.com/switchgraph/switchgraph/internal/parallel"
)

const (
	firstSample  = 2 * bandRows // rows
	sampledShare = 16           // at most one row in this many is sampled
	pairBytes    = 13           // more than an arc and its weight can take

	// certainty is the standard errors by which an estimate must pass the limit.
	// Chance does that less than once in 10⁸ times.
	certainty = 6
)

// A sampler sets bytes to the memory that the given rows take in a result, or less.
type sampler func(worker int, rows []int32, bytes []int64)

// eachRow returns the sampler that asks about one row at a time.
func eachRow(run *parallel.Run, rowBytes func(worker, u int) int64) sampler {
	return func(worker int, rows []int32, bytes []int64) {
		for k := 0; k < len(rows) && !cancelled(run); k++ {
			bytes[k] = rowBytes(worker, int(rows[k]))
		}
	}
}

// screen returns an error if random rows show that a result of n rows is too
// large. It doubles the sample until the estimate is clear of the limit on either
// side, and leaves a close call to the exact count. The rows are the same in every
// run.
func (c Control) screen(run *parallel.Run, n int, sample sampler) error {
	if c.MaxBytes <= 0 || c.MaxBytes/pairBytes >= int64(n)*int64(n) {
		return nil
	}
	rng := rand.New(rand.NewPCG(1, uint64(n)))
	var sum, squares float64
	for drawn, size := 0, firstSample; size <= n/sampledShare; drawn, size = size, 2*size {
		rows, bytes := make([]int32, size-drawn), make([]int64, size-drawn)
		for k := range rows {
			rows[k] = rng.Int32N(int32(n))
		}
		err := run.For(len(rows)/bandRows, func(worker, i int) {
			begin, end := band(i, len(rows))
			sample(worker, rows[begin:end], bytes[begin:end])
		})
		if err != nil {
			return err
		}
		for _, b := range bytes {
			sum += float64(b)
			squares += float64(b) * float64(b)
		}

		// The second term allows for a share of empty rows that the sample missed.
		mean := sum / float64(size)
		doubt := certainty*math.Sqrt(max(squares-sum*mean, 0)) + certainty*certainty/2*mean
		scale := float64(n) / float64(size)
		if (sum+doubt)*scale <= float64(c.MaxBytes) {
			return nil
		}
		if err := c.admit(int64(min((sum-doubt)*scale, 1<<62))); err != nil {
			return err
		}
	}
	return nil
}
