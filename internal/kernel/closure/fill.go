// Package closure holds the kernels for the transitive closure and the transitive
// reduction of a pc-list.
package closure

import (
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// fill calls job for 0..count-1, starting them in order, on the workers of run. A
// job returns the bytes that it adds to the result, which a positive limit bounds.
func fill(run *parallel.Run, count int, limit int64, job func(worker, i int) int64) error {
	const block = 32
	var bytes atomic.Int64
	within := func() bool { return limit <= 0 || bytes.Load() <= limit }
	err := run.For((count+block-1)/block, func(worker, b int) {
		end := min((b+1)*block, count)
		for i := b * block; i < end && within(); i++ {
			if added := job(worker, i); limit > 0 {
				bytes.Add(added)
			}
		}
		if within() {
			run.Advance(end - b*block)
		}
	})
	if err != nil {
		return err
	}
	return pc.Admit(bytes.Load(), limit)
}
