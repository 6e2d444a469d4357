// Package derive makes symmetric pc-lists out of what implies their edges:
// groups ([Control.Project]), rows of numbers ([Control.Relate]) or any test of a
// pair ([Control.Pairs]).
//
// Each first learns the length of every row. So a result that is too large is
// refused before its memory is taken, and any other is written straight into
// place, on all workers.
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

func (c Control) start(total int) *parallel.Run {
	if c.Context == nil {
		c.Context = context.Background()
	}
	return parallel.Start(c.Context, c.Workers, total, c.Progress)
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
	pens := make([]*pen, min(run.Workers(), n))
	_ = run.For(bitset.Words(n), func(worker, i int) { // Finish has the error
		if pens[worker] == nil {
			pens[worker] = &pen{Shape: shape, frame: frame, set: bitset.New(n), spare: bitset.New(n)}
		}
		fill(worker, i, pens[worker])
		run.Advance(1)
	})
	if err := run.Finish(); err != nil {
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
