package derive

import (
	"math/bits"
	"sync"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Pairs returns the minimum out-switched list that joins u < v if adjacent(u, v).
// It asks about each pair once, concurrently, and so takes no sample.
func (c Control) Pairs(n int, adjacent func(u, v int) bool) (*pc.List, error) {
	run := c.start(tileUnits(n))
	l, err := c.fromTiles(run, n, nil, func(_, i, j int, block *bitset.Block) bool {
		top, bottom := band(i, n)
		left, right := band(j, n)
		*block = bitset.Block{}
		for u := top; u < bottom && !cancelled(run); u++ {
			block[u-top] = pc.AskWord(u, max(left, u+1), right, adjacent)
		}
		return true
	})
	return finish(run, l, err)
}

// A tiler sets block to the edges from band i to band j ≥ i, each from its lower
// end. It may return false instead if there are none.
type tiler func(worker, i, j int, block *bitset.Block) bool

// findingUnits is the progress of finding a band's edges, against 1 for writing them.
const findingUnits = 16

// tileUnits returns the progress that fromTiles reports for n vertices.
func tileUnits(n int) int { return (findingUnits + 1) * bitset.Words(n) }

// fromTiles returns the minimum out-switched list of the edges that find gives. If
// order is not nil, what find knows as row p is the vertex order[p].
func (c Control) fromTiles(run *parallel.Run, n int, order []int32, find tiler) (*pc.List, error) {
	strips, degrees, err := c.findStrips(run, n, find)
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
	tilesOf := perWorker(run, func() *tileRow { return new(tileRow) })
	return c.write(run, pc.OutShape(byVertex), nil, func(worker, i int, p *pen) {
		tiles := tilesOf(worker)
		tiles.gather(run, len(strips), func(j int, block *bitset.Block) bool {
			if j >= i {
				return strips[i].load(block, i, j, n)
			}
			if !strips[j].load(block, j, i, n) {
				return false
			}
			block.Transpose()
			return true
		})
		for at, end := band(i, n); at < end && !cancelled(run); at++ {
			tiles.write(p, at, degrees[at], order)
		}
	})
}

// findStrips returns the strip of each band and the degree of each row. It stops
// once the tiles so far make the result too large.
func (c Control) findStrips(run *parallel.Run, n int, find tiler) ([]strip, []int32, error) {
	bands := bitset.Words(n)
	ahead := func(i int) int { return int(findingUnits * int64(bands-i) * int64(bands-i) / int64(bands)) }
	strips, degrees := make([]strip, bands), make([]int32, n)
	locks := make([]sync.Mutex, bands) // of degrees

	// A diagonal bit can count as an entry, and the tile of the last columns as a
	// word too many.
	var bytes atomic.Int64
	admit := func() error { return c.admit(bytes.Load() - 8*int64(n)) }
	count := func(block *bitset.Block, i, j int) {
		locks[i].Lock()
		defer locks[i].Unlock()
		width, least := bits.OnesCount64(fullWord(j, n)), 0
		for u, end := band(i, n); u < end; u++ {
			ones := bits.OnesCount64(block[u%bandRows])
			degrees[u] += int32(ones)
			least += 4 * min(ones, width-ones, 2) // as entries, or as a word of a bitset
		}
		bytes.Add(int64(least))
	}

	draftOf := perWorker(run, func() *strip { return new(strip) })
	err := run.For(bands, func(worker, i int) {
		if admit() != nil {
			return
		}
		var block bitset.Block
		for j := i; j < bands; j++ {
			if !find(worker, i, j, &block) {
				continue
			}
			if cancelled(run) {
				return
			}
			if block == (bitset.Block{}) {
				continue
			}
			mirror := block
			mirror.Transpose()
			if i == j {
				bitset.Set(block[:]).Or(mirror[:])
			} else {
				count(&mirror, j, i)
			}
			count(&block, i, j)
			draftOf(worker).add(&block, i, j, n)
		}
		strips[i] = draftOf(worker).take()
		run.Advance(ahead(i) - ahead(i+1))
	})
	if err == nil {
		err = admit()
	}
	return strips, degrees, err
}
