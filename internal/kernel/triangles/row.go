package triangles

import (
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
)

// row is a set of places: either entries, in any order, or the words of a set
// from first on.
type row struct {
	entries []int32
	bits    bitset.Set
	first   int
}

// lineWords is the words in a cache line. A row's words begin and end at one.
const lineWords = 8

func wholeLines(words int) int { return (words + lineWords - 1) &^ (lineWords - 1) }

// newRow returns the row of one entry or more. It uses words unless those would
// take over four times the memory. scratch is empty before and after.
func newRow(entries []int32, scratch bitset.Set) row {
	low, high := entries[0], entries[0]
	for _, q := range entries {
		low, high = min(low, q), max(high, q)
		scratch.Add(int(q))
	}
	first, end := int(low>>6)&^(lineWords-1), wholeLines(int(high>>6)+1)
	r := row{entries: entries}
	if end-first <= 2*len(entries) {
		r = row{bits: slices.Clone(scratch[first:end]), first: first}
	}
	r.entries = slices.Clone(r.entries)
	r.wipe(scratch)
	return r
}

// fill makes set, which is empty, the row.
func (r *row) fill(set bitset.Set) {
	copy(set[r.first:], r.bits)
	for _, q := range r.entries {
		set.Add(int(q))
	}
}

// wipe undoes fill.
func (r *row) wipe(set bitset.Set) {
	clear(set[r.first:][:len(r.bits)])
	for _, q := range r.entries {
		set[q>>6] = 0
	}
}

// meet returns how many members of set the chosen rows have in all.
func meet(rows []row, chosen []int32, set bitset.Set) (total int64) {
	for _, p := range chosen {
		r := &rows[p]
		count := r.bits.CountAnd(set[r.first:])
		for _, q := range r.entries {
			count += set.Bit(int(q))
		}
		total += int64(count)
	}
	return total
}
