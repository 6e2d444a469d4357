package build

import (
	"math/bits"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Triangle collects the lower triangle of a symmetric bit matrix, row by row. It
// keeps only the words that differ from their row's majority, so its memory
// follows the data that has arrived, and is O(n+m̃).
type Triangle struct {
	*Parser
	rows    []triangleRow
	scratch []oddWord
}

type triangleRow struct {
	usual uint64 // every word that is left out
	odd   []oddWord
}

type oddWord struct {
	place int
	bits  uint64
}

// Below returns word w of the set {0, ..., u-1}, which reaches into that word.
func Below(u, w int) uint64 { return ^uint64(0) >> max(0, 64*(w+1)-u) }

// Add takes the next row, u, whose members are below u.
func (t *Triangle) Add(row bitset.Set) {
	u, ones := len(t.rows), row.Count()
	t.Distinct += int64(ones)
	var usual uint64
	if 2*ones > u {
		usual = ^usual
	}
	t.scratch = t.scratch[:0]
	for w, word := range row {
		if word != usual && word != usual&Below(u, w) {
			t.scratch = append(t.scratch, oddWord{w, word})
		}
	}
	const wordBytes = 16
	t.Hold(int64(len(t.scratch)) * wordBytes)
	t.rows = append(t.rows, triangleRow{usual, slices.Clone(t.scratch)})
}

// each passes to visit every word that may have a bit set after an XOR with flip.
func (t *Triangle) each(flip uint64, visit func(u, w int, word uint64)) {
	for u, row := range t.rows {
		w := 0
		usualUpTo := func(end int) {
			for ; row.usual != flip && w < end; w++ {
				visit(u, w, Below(u, w))
			}
			w = end + 1
		}
		for _, odd := range row.odd {
			usualUpTo(odd.place)
			visit(u, odd.place, (odd.bits^flip)&Below(u, odd.place))
		}
		usualUpTo(bitset.Words(u))
	}
}

// List builds the graph from its edges or its non-edges if either are few, and
// from a whole matrix if not.
func (t *Triangle) List() *pc.List {
	n := len(t.rows)
	few, flip := t.Distinct, uint64(0)
	if zeros := int64(n)*int64(n-1)/2 - few; zeros < few {
		few, flip = zeros, ^flip
	}
	if t.Hold(min(few*pairBytes, matrixBytes(n))); few*pairBytes >= matrixBytes(n)/2 {
		m := bitset.NewMatrix(n)
		t.each(0, func(u, w int, word uint64) { m.Row(u)[w] = word })
		return pc.FromMatrix(m, true)
	}
	pairs := make([]pc.Pair, 0, few)
	t.each(flip, func(u, w int, word uint64) {
		for ; word != 0; word &= word - 1 {
			pairs = append(pairs, pc.Pair{U: int32(u), V: int32(w<<6 | bits.TrailingZeros64(word))})
		}
	})
	l := pc.FromPairs(n, [][]pc.Pair{pairs}, true)
	if flip != 0 {
		return l.Complement()
	}
	return l
}
