package interval

import (
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// rowsPerJob is how many rows a worker takes at a time: one for each bit of a word.
const rowsPerJob = 64

// matrix holds the rows of a list, by place. Each row holds its own vertex too, so
// that twins have equal rows and a clique has no holes.
type matrix struct {
	rows  []row
	steps []int32 // of reading each row
	total int64
	near  [][]halfWord // for each 64 rows, the columns that any of them has
}

// halfWord is the members of a set from 32 times index on. That of a lone member takes
// only twice what a list does.
type halfWord struct{ index, bits uint32 }

// halfWords returns those of set that are not empty.
func halfWords(set bitset.Set) (halves []halfWord) {
	for index := range uint32(2 * len(set)) {
		if bits := uint32(set[index/2] >> (index % 2 * 32)); bits != 0 {
			halves = append(halves, halfWord{index, bits})
		}
	}
	return slices.Clone(halves)
}

// row has either pieces or words.
type row struct {
	pieces []int32 // padded to a multiple of stride with node 0, which is in no tree
	words  bitset.Set
}

// arrange returns the rows of l, or nil if run is cancelled or they outgrow their memory.
func (v *View) arrange(l *pc.List, run *parallel.Run) *matrix {
	n := l.Order()
	m := &matrix{rows: make([]row, n), steps: make([]int32, n), near: make([][]halfWord, bitset.Words(n))}
	var room atomic.Int64
	room.Store(memoryFactor*l.Bytes() + rowBytes*int64(n))
	jobs := len(m.near)
	buffers := make([][]int32, min(run.Workers(), jobs))
	err := run.For(jobs, func(w, job int) {
		placed, union, pieces := newPlacer(l, v.Place), bitset.New(n), buffers[w][:0]
		rows := m.rows[job*rowsPerJob : min((job+1)*rowsPerJob, n)]
		var ends [rowsPerJob + 1]int
		for i := 0; i < len(rows) && room.Load() >= 0; i++ {
			set := placed.row(int(v.Order[job*rowsPerJob+i]))
			union.Or(set)
			var few bool
			if pieces, few = v.cut(pieces, set); !few {
				pieces, rows[i].words = pieces[:ends[i]], slices.Clone(set)
			}
			ends[i+1] = len(pieces)
			room.Add(-int64(4*(ends[i+1]-ends[i]) + 8*len(rows[i].words)))
		}
		buffers[w], pieces = pieces, slices.Clone(pieces)
		for i := 0; i < len(rows) && room.Load() >= 0; i++ {
			rows[i].pieces = pieces[ends[i]:ends[i+1]]
		}
		m.near[job] = halfWords(union)
		room.Add(-8 * int64(len(m.near[job])))
	})
	if err != nil || room.Load() < 0 {
		return nil
	}
	for p, r := range m.rows {
		m.steps[p] = int32(rowSteps + pieceSteps*len(r.pieces) + wordSteps*len(r.words))
		m.total += int64(m.steps[p])
	}
	return m
}

// cost returns about the steps of reading the given rows.
func (m *matrix) cost(places []int32) (sum int64) {
	for i := 0; i < len(places); i += costStride {
		sum += int64(m.steps[places[i]]) * int64(min(costStride, len(places)-i))
	}
	return sum
}

// placer renumbers rows by place. Rows that stand together are alike, so it moves
// only the columns in which a row differs from the one before.
type placer struct {
	list         *pc.List
	place        []int32
	before, next bitset.Set // by vertex
	placed       bitset.Set // before, by place
}

func newPlacer(l *pc.List, place []int32) *placer {
	n := l.Order()
	return &placer{l, place, bitset.New(n), bitset.New(n), bitset.New(n)}
}

// row returns the places of u and its out-neighbours, to be read until the next call.
func (p *placer) row(u int) bitset.Set {
	p.list.NeighborSet(p.next, u)
	p.next.Add(u)
	p.before.Xor(p.next)
	for v := range p.before.All() {
		p.placed.Flip(int(p.place[v]))
	}
	p.before, p.next = p.next, p.before
	return p.placed
}

// cut appends the pieces of a set of places to dst, and reports whether they are
// few enough to keep. If not, it stops early.
func (v *View) cut(dst []int32, set bitset.Set) (pieces []int32, few bool) {
	most := len(dst) + piecesPerWord*len(set)
	begin, inside := 0, uint64(0) // of the interval that is open, if inside is 1
	for w, word := range set {
		for ends := word ^ (word<<1 | inside); ends != 0; ends &= ends - 1 {
			p := w<<6 | bits.TrailingZeros64(ends)
			if inside ^= 1; inside == 1 {
				begin = p
			} else if dst = appendCover(dst, v.leaves+begin, v.leaves+p); len(dst) > most {
				return dst, false
			}
		}
	}
	if inside == 1 {
		dst = appendCover(dst, v.leaves+begin, 2*v.leaves)
	}
	for len(dst)%stride != 0 {
		dst = append(dst, 0)
	}
	return dst, len(dst) <= most
}

// appendCover appends the fewest nodes whose leaves are those from begin up to end.
func appendCover(dst []int32, begin, end int) []int32 {
	for begin < end {
		height := min(bits.TrailingZeros(uint(begin)), bits.Len(uint(end-begin))-1)
		dst = append(dst, int32(begin>>height))
		begin += 1 << height
	}
	return dst
}
