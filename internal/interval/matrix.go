package interval

import (
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// The steps that it takes to read a piece, a word of a bitset row, and a row
// apart from those; and to make a matrix, for each arc and each row.
const (
	pieceSteps   = 3
	wordSteps    = 20
	rowSteps     = 100
	arcSteps     = 4
	makeRowSteps = 1500
)

const (
	// piecesPerWord is the most pieces that a row may have for each word of its
	// bitset. A few more would still be quicker to read, but take too much memory.
	piecesPerWord = 5
	// rowsPerJob is how many rows a worker takes at a time: one for each bit of a word.
	rowsPerJob = 64
)

// matrix holds the rows of a list, by place. Each row holds its own vertex too, so
// that twins have equal rows and a clique has no holes.
type matrix struct {
	rows  []row
	steps []int32 // of reading each row
	total int64
	near  [][]int32 // for each 64 rows, the words in which any of them has a column

	mostlyWords bool // bitset rows take over half of the total
}

// row has either pieces or words.
type row struct {
	pieces []int32 // padded to a multiple of stride with node 0, which is in no tree
	words  bitset.Set
}

// arrange returns the rows of l, or nil if run is cancelled or they outgrow their memory.
func (v *View) arrange(l *pc.List, run *parallel.Run) *matrix {
	n := l.Order()
	m := &matrix{rows: make([]row, n), steps: make([]int32, n), near: make([][]int32, bitset.Words(n))}
	var room atomic.Int64
	room.Store(3*l.Bytes() + 64*int64(n))
	jobs, moved := (n+rowsPerJob-1)/rowsPerJob, !slices.IsSorted(v.Order)
	buffers := make([][]int32, min(run.Workers(), jobs))
	err := run.For(jobs, func(w, job int) {
		set, union, scratch, pieces := bitset.New(n), bitset.New(n), bitset.New(n), buffers[w][:0]
		rows := m.rows[job*rowsPerJob : min((job+1)*rowsPerJob, n)]
		var ends [rowsPerJob + 1]int
		for i := 0; i < len(rows) && room.Load() >= 0; i++ {
			p := job*rowsPerJob + i
			if moved {
				v.placeRow(set, l, int(v.Order[p]), scratch)
			} else {
				l.NeighborSet(set, p)
			}
			set.Add(p)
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
		for word, columns := range union {
			if columns != 0 {
				m.near[job] = append(m.near[job], int32(word))
			}
		}
	})
	if err != nil || room.Load() < 0 {
		return nil
	}
	var words int64
	for p, r := range m.rows {
		m.steps[p] = int32(rowSteps + pieceSteps*len(r.pieces) + wordSteps*len(r.words))
		m.total, words = m.total+int64(m.steps[p]), words+int64(len(r.words))
	}
	m.mostlyWords = 2*wordSteps*words > m.total
	return m
}

// cost returns the steps of reading the given rows.
func (m *matrix) cost(places []int32) (sum int64) {
	for _, p := range places {
		sum += int64(m.steps[p])
	}
	return sum
}

// placeRow overwrites dst with the places of the out-neighbours of u.
func (v *View) placeRow(dst bitset.Set, l *pc.List, u int, scratch bitset.Set) {
	clear(dst)
	if row, plain := l.PlainRow(u); plain {
		for _, head := range row {
			dst.Add(int(v.Place[head]))
		}
		return
	}
	for head := range l.NeighborBits(u, scratch).All() {
		dst.Add(int(v.Place[head]))
	}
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
