package derive

import (
	"math/bits"
	"sync"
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

// tile is a block of the adjacency matrix that has an edge. It leaves out its
// empty rows or, if those are more, its full ones.
type tile struct {
	column int32  // the band of its columns
	first  int32  // where its other rows begin among the strip's words
	kept   uint64 // which those are
	rest   uint64 // a row that is left out
}

// strip is the tiles of a band, in any order.
type strip struct {
	mu    sync.Mutex
	tiles []tile
	words [][]uint64 // in chunks, so that growth copies nothing
}

// chunkWords bounds the words of a chunk, and is the step in tile.first from one
// chunk to the next.
const chunkWords = 1024

// add keeps a block with the given columns, and adds to the degrees of its rows.
// It returns the least that they can add to the bytes of the result.
func (s *strip) add(block *bitset.Block, column, width int, degrees []int32) (bytes int) {
	s.mu.Lock()
	defer s.mu.Unlock()
	var notEmpty, notFull uint64
	for r := range degrees {
		ones := bits.OnesCount64(block[r])
		degrees[r] += int32(ones)
		bytes += 4 * min(ones, width-ones, 2)
		notEmpty |= uint64(min(ones, 1)) << r
		notFull |= uint64(min(width-ones, 1)) << r
	}
	t := tile{column: int32(column), kept: notEmpty}
	if bits.OnesCount64(notFull) < bits.OnesCount64(notEmpty) {
		t.kept, t.rest = notFull, 1<<width-1
	}
	last := len(s.words) - 1
	if last < 0 || len(s.words[last])+bits.OnesCount64(t.kept) >= cap(s.words[last]) {
		last++
		s.words = append(s.words, make([]uint64, 0, min(128<<min(last, 8), chunkWords)))
	}
	t.first = int32(last*chunkWords + len(s.words[last]))
	for rows := t.kept; rows != 0; rows &= rows - 1 {
		s.words[last] = append(s.words[last], block[bits.TrailingZeros64(rows)])
	}
	s.tiles = append(s.tiles, t)
	return bytes
}

// word returns row r of a tile.
func (s *strip) word(t *tile, r int) uint64 {
	if t.kept>>r&1 == 0 {
		return t.rest
	}
	return s.words[t.first/chunkWords][int(t.first%chunkWords)+bits.OnesCount64(t.kept&(1<<r-1))]
}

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
		left, right := band(j, n)
		bytes.Add(int64(strips[i].add(block, j, right-left, degrees[top:bottom])))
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
	return c.write(run, pc.OutShape(byVertex), func(_, i int, p *pen) {
		top, bottom := band(i, n)
		strips[i].write(p, top, degrees[top:bottom], order)
		strips[i] = strip{}
	})
}

// write fills the rows of the strip, which start at top.
func (s *strip) write(p *pen, top int, degrees, order []int32) {
	var entries []int32
	for r, degree := range degrees {
		u := top + r
		if order == nil && int(degree) > len(p.set)/8 {
			clear(p.set)
			for t := range s.tiles {
				p.set[s.tiles[t].column] = s.word(&s.tiles[t], r)
			}
			p.neighbors(u, p.set)
			continue
		}
		entries = entries[:0]
		for t := range s.tiles {
			entries = bitset.AppendWord(entries, int(s.tiles[t].column), s.word(&s.tiles[t], r))
		}
		if order != nil {
			u = int(order[u])
			for k, v := range entries {
				entries[k] = order[v]
			}
		}
		p.entries(u, entries)
	}
}
