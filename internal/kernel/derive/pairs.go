package derive

import (
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Pairs returns the minimum out-switched list that joins u < v if adjacent(u, v).
// It asks about each pair once, concurrently.
func (c Control) Pairs(n int, adjacent func(u, v int) bool) (*pc.List, error) {
	return c.fromTiles(n, nil, func() tiler {
		return func(i, j int, block *bitset.Block) bool {
			top, bottom := band(i, n)
			left, right := band(j, n)
			*block = bitset.Block{}
			for u := top; u < bottom; u++ {
				block[u-top] = pc.AskWord(u, max(left, u+1), right, adjacent)
			}
			return true
		}
	})
}

// A tiler sets block to the edges from band i to band j ≥ i, each from its lower
// end. It may return false instead if there are none.
type tiler func(i, j int, block *bitset.Block) bool

// fromTiles returns the minimum out-switched list of the edges that tilers find,
// one tiler for each worker. If order is not nil, what they know as row p is the
// vertex order[p].
func (c Control) fromTiles(n int, order []int32, newTiler func() tiler) (*pc.List, error) {
	const weight = 16 // of finding a band's edges, against writing them
	bands := bitset.Words(n)
	run := c.start((weight + 1) * bands)
	ahead := func(i int) int { return int(weight * int64(bands-i) * int64(bands-i) / int64(bands)) }

	strips, degrees := make([]strip, bands), make([]int32, n)
	var bytes atomic.Int64
	keep := func(block *bitset.Block, i, j int) {
		top, bottom := band(i, n)
		bytes.Add(int64(strips[i].add(block, j, n, degrees[top:bottom])))
	}
	// A diagonal bit can count as an entry, and the tile of the last columns as a
	// word too many.
	admit := func() error { return c.admit(bytes.Load() - 8*int64(n)) }
	tilers := make([]tiler, min(run.Workers(), bands))
	err := run.For(bands, func(worker, i int) {
		if admit() != nil {
			return
		}
		if tilers[worker] == nil {
			tilers[worker] = newTiler()
		}
		var block bitset.Block
		for j := i; j < bands; j++ {
			if !tilers[worker](i, j, &block) {
				continue
			}
			if run.Err() != nil {
				return
			}
			if bitset.Set(block[:]).Count() == 0 {
				continue
			}
			mirror := block
			if mirror.Transpose(); i == j {
				bitset.Set(mirror[:]).Or(block[:])
			} else {
				keep(&block, i, j)
			}
			keep(&mirror, j, i)
		}
		run.Advance(ahead(i) - ahead(i+1))
	})
	if err == nil {
		err = admit()
	}
	if err != nil {
		return nil, err
	}

	byVertex := degrees
	if order != nil {
		byVertex = make([]int32, n)
		for p, u := range order {
			byVertex[u] = degrees[p]
		}
	}
	l, err := c.write(run, pc.OutShape(byVertex), nil, func(_, i int, p *pen) {
		top, bottom := band(i, n)
		strips[i].write(p, top, degrees[top:bottom], order)
		strips[i] = strip{}
	})
	return finish(run, l, err)
}
