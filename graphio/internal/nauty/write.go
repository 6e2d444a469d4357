package nauty

import (
	"math/bits"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/internal/bitset"
)

// sextetWriter is the inverse of sextets.
type sextetWriter struct {
	out  *emit.Encoder
	bits uint64 // the next bit out is the lowest
	have int
}

// put writes the lowest k ≤ 32 bits of value, lowest first.
func (w *sextetWriter) put(value uint64, k int) {
	w.bits |= value & (1<<k - 1) << w.have
	for w.have += k; w.have >= 6; w.have, w.bits = w.have-6, w.bits>>6 {
		w.out.Buf = append(w.out.Buf, sextetBias+bits.Reverse8(uint8(w.bits))>>2)
	}
}

// number writes value in k bits, highest first.
func (w *sextetWriter) number(value, k int) { w.put(bits.Reverse64(uint64(value))>>(64-k), k) }

func (w *sextetWriter) order(n int) {
	const more = 63
	switch {
	case n < more:
		w.number(n, 6)
	case n < more<<12:
		w.number(more<<18|n, 24)
	default:
		w.number(more<<6|more, 12)
		w.number(n>>18, 18)
		w.number(n, 18)
	}
}

// padding returns the bits that the last character lacks.
func (w *sextetWriter) padding() int { return (6 - w.have) % 6 }

// WriteGraph6 writes the lower triangle of the matrix.
func WriteGraph6(e *emit.Encoder) {
	e.Expect(float64(e.Order()) * float64(e.Order()) / 12)
	writeMatrix(e, func(u int) int { return u })
}

// WriteDigraph6 writes the whole matrix.
func WriteDigraph6(e *emit.Encoder) {
	e.Expect(float64(e.Order()) * float64(e.Order()) / 6)
	if e.Buf = append(e.Buf, '&'); e.Kind != build.Directed {
		e.Lose("digraph6 is directed; each edge is written as two arcs")
	}
	writeMatrix(e, func(int) int { return e.Order() })
}

func writeMatrix(e *emit.Encoder, width func(u int) int) {
	n := e.Order()
	e.LoseLabels(0)
	e.LoseWeights()
	w, row := sextetWriter{out: e}, bitset.New(n)
	w.order(n)
	for u := range e.Rows(n) {
		e.List.NeighborSet(row, u)
		for v, end := 0, width(u); v < end; v += 32 {
			w.put(row[v/64]>>(v%64), min(32, end-v))
		}
	}
	w.put(0, w.padding())
	e.Buf = append(e.Buf, '\n')
}

// WriteSparse6 writes the edges by their greater end.
func WriteSparse6(e *emit.Encoder) {
	n, k := e.Order(), sparse6Width(e.Order())
	e.Expect(float64(e.Size()+min(e.Size(), int64(n))) * float64(k+1) / 6)
	e.LoseLabels(0)
	e.LoseWeights()
	e.Buf = append(e.Buf, ':')
	w, current := sextetWriter{out: e}, 0
	w.order(n)
	for v := range e.Rows(n) {
		for u := range e.List.Neighbors(v) {
			if e.Spill(); u > v {
				break
			}
			if v > current+1 {
				w.number(1<<k|v, k+1)
				current = v
			}
			w.number((v-current)<<k|u, k+1)
			current = v
		}
	}
	// Padding of ones could read as a loop at the last node.
	if n == 1<<k && current == n-2 && w.padding() > k {
		w.put(0, 1)
	}
	w.put(1<<6-1, w.padding())
	e.Buf = append(e.Buf, '\n')
}
