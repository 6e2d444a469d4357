package weights

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Exceptions holds the arcs that do not have the usual weight, row by row.
//
// A search reads all of a row's heads, so they are kept as integers, which makes 12
// bytes an arc. Only a dense row is a bitset, at under 9 bytes an arc: it has enough
// heads in each word to be spelled out about as fast as it is read.
type Exceptions struct {
	rows   []row
	size   int64
	values []float64
	heads  []int32    // of the rows that are not dense
	words  bitset.Set // of the others, each in whole blocks
	ranks  []int32    // for each block of words, the heads before it in its row
}

// row says where a row begins. It may have room for more arcs than it holds.
type row struct {
	value int // in values
	head  int // in heads or, if it is dense, in words
	len   int32
	dense bool
}

const (
	denseShare = 4  // a row is dense if it has room for over one vertex in so many
	blockWords = 8  // the most words that a look-up in a dense row counts
	rowHeader  = 24 // the bytes of a row
)

// isDense keeps a short row as integers, since a bitset takes a block at least.
func isDense(n, room int) bool { return room > max(n/denseShare, 2*blockWords) }

// denseWords returns the words of a dense row.
func denseWords(n int) int { return (bitset.Words(n) + blockWords - 1) / blockWords * blockWords }

// RowBytes returns the memory of a row of so many exceptions among n vertices.
func RowBytes(n, exceptions int) int64 {
	if isDense(n, exceptions) {
		words := int64(denseWords(n))
		return rowHeader + 8*int64(exceptions) + 8*words + 4*words/blockWords
	}
	return rowHeader + 12*int64(exceptions)
}

// newExceptions returns empty rows with room for so many arcs each.
func newExceptions(room []int32) *Exceptions {
	n := len(room)
	e := &Exceptions{rows: make([]row, n)}
	var size, heads, words int
	for u, arcs := range room {
		if isDense(n, int(arcs)) {
			e.rows[u] = row{value: size, head: words, dense: true}
			words += denseWords(n)
		} else {
			e.rows[u] = row{value: size, head: heads}
			heads += int(arcs)
		}
		size += int(arcs)
	}
	e.values, e.heads = make([]float64, size), make([]int32, heads)
	e.words, e.ranks = make(bitset.Set, words), make([]int32, words/blockWords)
	return e
}

// add appends an arc to r, which is one of e's rows or a copy of it.
func (e *Exceptions) add(r *row, v int32, w float64) {
	if r.dense {
		e.words[r.head:].Add(int(v))
	} else {
		e.heads[r.head+int(r.len)] = v
	}
	e.values[r.value+int(r.len)] = w
	r.len++
}

// set makes row u the given arcs, but for those of the usual weight. They may be
// the row itself. Different rows may be set at the same time.
func (e *Exceptions) set(u int, to []int32, weight []float64, usual float64) {
	r := e.rows[u]
	r.len = 0
	clear(e.bits(u))
	for i, v := range to {
		if !Same(weight[i], usual) {
			e.add(&r, v, weight[i])
		}
	}
	e.rows[u] = r
}

// seal counts the arcs, once every row is written.
func (e *Exceptions) seal() {
	for u, r := range e.rows {
		e.size += int64(r.len)
		words, before := e.bits(u), 0
		for w := 0; w < len(words); w += blockWords {
			e.ranks[(r.head+w)/blockWords] = int32(before)
			before += words[w : w+blockWords].Count()
		}
	}
}

// bits returns the heads of row u, or nil if it is not dense.
func (e *Exceptions) bits(u int) bitset.Set {
	if !e.rows[u].dense {
		return nil
	}
	return e.words[e.rows[u].head:][:denseWords(len(e.rows))]
}

// Size returns w̃, the number of exceptions.
func (e *Exceptions) Size() int64 { return e.size }

// Values returns the weights of row u, by ascending head, to be read only.
func (e *Exceptions) Values(u int) []float64 {
	r := &e.rows[u]
	return e.values[r.value:][:r.len]
}

// Row returns the heads of row u in ascending order, to be read only. A dense row
// is spelled out in *scratch, and is valid until that is next used.
func (e *Exceptions) Row(u int, scratch *[]int32) []int32 {
	r := &e.rows[u]
	if !r.dense {
		return e.heads[r.head:][:r.len]
	}
	*scratch = spell((*scratch)[:0], e.bits(u), int(r.len))
	return *scratch
}

// Stored returns what Row and Values read for row u, but for a bitset.
func (e *Exceptions) Stored(u int) (heads []int32, values []float64) {
	if r := &e.rows[u]; !r.dense {
		heads = e.heads[r.head:][:r.len]
	}
	return heads, e.Values(u)
}

// find returns the place of v among the heads of row u, in O(log n) time.
func (e *Exceptions) find(u, v int) (i int, found bool) {
	r := &e.rows[u]
	if !r.dense {
		return slices.BinarySearch(e.heads[r.head:][:r.len], int32(v))
	}
	w := r.head + v>>6
	i = int(e.ranks[w/blockWords]) + e.words[w-w%blockWords:w].Count()
	return i + bits.OnesCount64(e.words[w]&(1<<(v&63)-1)), e.words[r.head:].Has(v)
}

// lens returns the number of arcs in each row.
func (e *Exceptions) lens() []int32 {
	lens := make([]int32, len(e.rows))
	for u, r := range e.rows {
		lens[u] = r.len
	}
	return lens
}

// List returns the arcs as a new list, in O(n+w̃) time.
func (e *Exceptions) List() *pc.List {
	w := pc.NewOutWriter(len(e.rows))
	var scratch []int32
	for u := range e.rows {
		w.Sorted(pc.Plain, e.Row(u, &scratch))
	}
	return w.List()
}
