// Package derive makes symmetric pc-lists, and their weights, out of what implies
// their edges: groups ([Control.Projection]), rows of numbers ([Control.Relation])
// or any test of a pair ([Control.Pairs]).
//
// Each first learns the length of every row. So a result that is too large is
// refused before its memory is taken, and any other is written straight into
// place, on all workers. Weights are found afterwards, for the arcs that were kept.
package derive

import (
	"context"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Control holds what every derivation takes. Its zero value is ready for use.
type Control struct {
	Context  context.Context
	Workers  int                   // less than one means one for each core
	Progress func(done, total int) // as for [parallel.Start]
	MaxBytes int64                 // if positive, bounds the memory of the result's rows
}

func (c Control) context() context.Context {
	if c.Context == nil {
		return context.Background()
	}
	return c.Context
}

func (c Control) start(total int) *parallel.Run {
	return parallel.Start(c.context(), min(c.Workers, total+1), total, c.Progress) // more workers would find no job
}

// cancelled takes no lock, so a loop can ask it at each row or pair.
func cancelled(run *parallel.Run) bool {
	select {
	case <-run.Done():
		return true
	default:
		return false
	}
}

// finish ends a run that gave result or err.
func finish[T any](run *parallel.Run, result *T, err error) (*T, error) {
	if err == nil {
		err = run.Finish()
	}
	if err != nil {
		return nil, err
	}
	return result, nil
}

// perWorker returns a function that gives each worker its own scratch space, which
// is made at the first call.
func perWorker[T any](run *parallel.Run, create func() *T) func(worker int) *T {
	made := make([]*T, run.Workers())
	return func(worker int) *T {
		if made[worker] == nil {
			made[worker] = create()
		}
		return made[worker]
	}
}

// admit returns an error if a result that takes at least bytes is too large.
func (c Control) admit(bytes int64) error { return pc.Admit(bytes, c.MaxBytes) }

// A band is 64 consecutive rows, and the unit of work.
const bandRows = 64

// band returns the rows of band i, out of n.
func band(i, n int) (begin, end int) { return i * bandRows, min((i+1)*bandRows, n) }

// pen is a worker's means to fill the rows of a frame.
type pen struct {
	pc.Shape
	frame  *pc.Frame
	set    bitset.Set
	spare  bitset.Set // for the caller of its methods; empty between rows
	sorter pc.Sorter
}

// write returns the list of the given shape. It calls fill for each band, which
// is a unit of progress. room is as for [pc.NewFrame].
func (c Control) write(run *parallel.Run, shape pc.Shape, room []bitset.Set, fill func(worker, i int, p *pen)) (*pc.List, error) {
	if err := c.admit(shape.Bytes()); err != nil {
		return nil, err
	}
	n, frame := len(shape.Len), pc.NewFrame(shape, room)
	penOf := perWorker(run, func() *pen {
		return &pen{Shape: shape, frame: frame, set: bitset.New(n), spare: bitset.New(n)}
	})
	err := run.For(bitset.Words(n), func(worker, i int) {
		fill(worker, i, penOf(worker))
		run.Advance(1)
	})
	if err != nil {
		return nil, err
	}
	return frame.List().DeclareSymmetric(), nil
}

// neighbors fills row u from the set of its neighbours, which it spoils.
func (p *pen) neighbors(u int, set bitset.Set) {
	set.Xor(p.Templates[p.Class[u]])
	set.Remove(u)
	p.frame.Bits(u, set)
}

// entries fills row u from its entries, in any order. If they are more than the
// row has room for, they are the neighbours of a switched row.
func (p *pen) entries(u int, entries []int32) {
	if len(entries) == int(p.Len[u]) && len(entries) <= len(p.set)/8 {
		p.sorter.Sort(entries)
		p.frame.Sorted(u, entries)
		return
	}
	clear(p.set)
	for _, v := range entries {
		p.set.Add(int(v))
	}
	if len(entries) > int(p.Len[u]) {
		p.neighbors(u, p.set)
	} else {
		p.frame.Bits(u, p.set)
	}
}
