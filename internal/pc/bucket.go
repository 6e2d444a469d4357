package pc

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

const (
	bucketEntries = 1 << 16
	digitBits     = 11
)

// fromLog sorts a log into rows. Sending each entry of a long log straight to its
// row would miss the cache twice. It goes instead to a bucket of neighbouring
// rows, which is radix sorted inside the cache. That takes two more bytes an entry
// while it runs.
func fromLog(n int, chunks [][]Pair, switched bitset.Set, mirrored bool) *List {
	shift := bits.Len64(uint64(n)*bucketEntries/uint64(countPairs(chunks)+1)) - 2
	shift = min(max(shift, 0), 16, bits.Len(uint(n)))
	end, entries, rowOf := fillBuckets(n, shift, chunks, mirrored)

	over := emptyRows(n)
	over.entries = entries
	w := newOutWriterOver(over)
	s := bucketSorter{width: bits.Len(uint(n - 1)), end: make([]int, 1<<shift+1)}
	begin := 0
	for b := 0; b<<shift < n; b++ {
		bucket := entries[begin:end[b]]
		s.sort(bucket, rowOf[begin:end[b]])
		from := 0
		for i, to := range s.end[:min(1<<shift, n-b<<shift)] {
			w.Sorted(classIn(switched, b<<shift+i), slices.Compact(bucket[from:to]))
			from = to
		}
		begin = end[b]
	}
	return finish(w, switched, mirrored)
}

// fillBuckets groups the entries by u>>shift. It returns where each bucket ends,
// and with each entry its row within the bucket.
func fillBuckets(n, shift int, chunks [][]Pair, mirrored bool) (end []int, entries []int32, rows []uint16) {
	shift &= 31 // spares each shift a range check
	end = make([]int, n>>shift+2)
	for _, chunk := range chunks {
		for _, p := range chunk {
			end[p.U>>shift+1]++
			if mirrored {
				end[p.V>>shift+1]++
			}
		}
	}
	accumulate(end)
	entries, rows = make([]int32, end[len(end)-1]), make([]uint16, end[len(end)-1])
	put := func(u, v int32) {
		at := &end[u>>shift]
		entries[*at], rows[*at] = v, uint16(u&(1<<shift-1))
		*at++
	}
	for _, chunk := range chunks {
		for _, p := range chunk {
			if put(p.U, p.V); mirrored {
				put(p.V, p.U)
			}
		}
	}
	return end, entries, rows
}

func accumulate[T int | int32](counts []T) {
	for i := 1; i < len(counts); i++ {
		counts[i] += counts[i-1]
	}
}

// bucketSorter sorts a bucket by row and then by vertex.
type bucketSorter struct {
	width    int   // bits in a vertex
	end      []int // of each row of the last bucket
	src, dst []uint64
}

func (s *bucketSorter) sort(entries []int32, rows []uint16) {
	src, dst := slices.Grow(s.src[:0], len(entries))[:len(entries)], slices.Grow(s.dst[:0], len(entries))[:len(entries)]
	s.src, s.dst = src, dst
	clear(s.end)
	for i, v := range entries {
		src[i] = uint64(rows[i])<<32 | uint64(v)
		s.end[int(rows[i])+1]++
	}
	for shift := 0; shift < s.width; shift += digitBits {
		var next [1<<digitBits + 1]int
		digit := func(x uint64) uint32 { return uint32(x) >> (shift & 31) & (1<<digitBits - 1) }
		for _, x := range src {
			next[digit(x)+1]++
		}
		accumulate(next[:])
		for _, x := range src {
			dst[next[digit(x)]] = x
			next[digit(x)]++
		}
		src, dst = dst, src
	}
	accumulate(s.end)
	for _, x := range src {
		entries[s.end[x>>32]] = int32(x)
		s.end[x>>32]++
	}
}
