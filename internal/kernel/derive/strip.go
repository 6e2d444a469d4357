package derive

import (
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// strip holds the edges from a band to itself and to later bands, until the lengths
// of all rows are known. A tile of 64×64 pairs is kept as the cells in which it
// differs from an empty or a full tile, at two bytes each, or else as its bits. The
// result holds each edge twice, at four bytes or a bit, so the strips are at most
// about half its size.
type strip struct {
	last  int        // the last column that has an edge
	full  bitset.Set // the columns whose tiles are over half full; nil if there is none
	tiles []tile     // by ascending column; a wholly full tile has none
	data  []byte
}

type tile struct {
	column int32  // the band of its columns
	end    uint32 // of its data, which begins where that of the tile before ends
}

// blockBytes is the length of the data of a tile that is kept as bits.
const blockBytes = 8 * bandRows

// fullWord returns word j of the set of all n vertices.
func fullWord(j, n int) uint64 { return 1<<min(n-j*bandRows, bandRows) - 1 }

// invert complements the tile from band i to band j of n vertices.
func invert(block *bitset.Block, i, j, n int) {
	top, bottom := band(i, n)
	for r := range bottom - top {
		block[r] ^= fullWord(j, n)
	}
}

// add appends the tile in column j to the strip of band i. It spoils block.
func (s *strip) add(block *bitset.Block, i, j, n int) {
	s.last = j
	cells := bitset.Set(block[:])
	if 2*cells.Count() > bandRows*bits.OnesCount64(fullWord(j, n)) {
		if s.full == nil {
			s.full = bitset.New(bitset.Words(n))
		}
		s.full.Add(j)
		invert(block, i, j, n)
	}
	switch count := cells.Count(); {
	case count == 0:
		return
	case 2*count < blockBytes:
		for cell := range cells.All() {
			s.data = binary.LittleEndian.AppendUint16(s.data, uint16(cell))
		}
	default:
		for _, word := range cells {
			s.data = binary.LittleEndian.AppendUint64(s.data, word)
		}
	}
	s.tiles = append(s.tiles, tile{int32(j), uint32(len(s.data))})
}

// take returns a copy of s that has no spare room, and empties s.
func (s *strip) take() strip {
	taken := strip{s.last, s.full, slices.Clone(s.tiles), slices.Clone(s.data)}
	*s = strip{tiles: s.tiles[:0], data: s.data[:0]}
	return taken
}

// load undoes add, or returns false if the tile is empty.
func (s *strip) load(block *bitset.Block, i, j, n int) bool {
	if j > s.last {
		return false
	}
	k, found := slices.BinarySearchFunc(s.tiles, j, func(t tile, j int) int { return int(t.column) - j })
	full := s.full != nil && s.full.Has(j)
	if !found && !full {
		return false
	}
	var data []byte
	if found {
		data = s.data[:s.tiles[k].end]
		if k > 0 {
			data = data[s.tiles[k-1].end:]
		}
	}
	if len(data) == blockBytes {
		for r := range block {
			block[r] = binary.LittleEndian.Uint64(data[8*r:])
		}
	} else {
		*block = bitset.Block{}
		for ; len(data) > 0; data = data[2:] {
			bitset.Set(block[:]).Add(int(binary.LittleEndian.Uint16(data)))
		}
	}
	if full {
		invert(block, i, j, n)
	}
	return true
}

// tileRow holds 64 whole rows, as those of their tiles that may have an edge.
type tileRow struct {
	columns []int
	blocks  []bitset.Block
	entries []int32 // scratch space
}

// gather makes t the tiles that find gives, out of so many columns.
func (t *tileRow) gather(run *parallel.Run, columns int, find func(j int, block *bitset.Block) bool) {
	t.columns, t.blocks = slices.Grow(t.columns[:0], columns), slices.Grow(t.blocks[:0], columns)
	var block bitset.Block
	for j := range columns {
		if !find(j, &block) {
			continue
		}
		if cancelled(run) {
			return
		}
		t.columns, t.blocks = append(t.columns, j), append(t.blocks, block)
	}
}

// appendRow appends the columns of row r to dst.
func (t *tileRow) appendRow(dst []int32, r int) []int32 {
	for k, j := range t.columns {
		dst = bitset.AppendWord(dst, j, t.blocks[k][r])
	}
	return dst
}

// spell returns row r in set, which was empty.
func (t *tileRow) spell(set bitset.Set, r int) bitset.Set {
	for k, j := range t.columns {
		set[j] = t.blocks[k][r]
	}
	return set
}

// write fills a row of the frame, which is one of t's. at and order are a row and
// the order of [Control.fromTiles].
func (t *tileRow) write(p *pen, at int, degree int32, order []int32) {
	r, u := at%bandRows, at
	if order != nil {
		u = int(order[at])
	}
	switch {
	case order == nil && int(degree) > len(p.spare)/8:
		p.neighbors(u, t.spell(p.spare, r))
		clear(p.spare)
		return
	case degree > p.Len[u]: // a switched row
		set := t.spell(p.spare, r)
		set.Invert(len(p.Len))
		set.Remove(at)
		t.entries = set.Append(t.entries[:0])
		clear(set)
	default:
		t.entries = t.appendRow(t.entries[:0], r)
	}
	p.entries(u, renumber(t.entries, order))
}

// renumber replaces each of rows by its vertex in order, if that is not nil.
func renumber(rows, order []int32) []int32 {
	if order != nil {
		for k, at := range rows {
			rows[k] = order[at]
		}
	}
	return rows
}
