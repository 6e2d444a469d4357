// Package closure holds the kernels for the transitive closure and the transitive
// reduction of a pc-list.
package closure

import (
	"errors"
	"fmt"
	"slices"
	"sync/atomic"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// ErrTooLarge reports a result past the caller's limit.
var ErrTooLarge = errors.New("algorithms: result is too large")

// The first templates of every result.
const (
	empty = 0
	full  = 1
)

// row is a finished row of a result: sorted or bits, against a template.
type row struct {
	sorted []int32
	bits   bitset.Set
	class  uint8
}

// result collects rows from several workers.
type result struct {
	n         int
	templates []bitset.Set
	sizes     []int // of the templates

	limit int64
	bytes atomic.Int64
}

func newResult(n int, limit int64) *result {
	r := &result{n: n, limit: limit}
	r.addTemplate(bitset.New(n))
	r.addTemplate(bitset.Full(n))
	return r
}

func (r *result) addTemplate(members bitset.Set) {
	r.templates, r.sizes = append(r.templates, members), append(r.sizes, members.Count())
}

// encode returns the row for set against the nearest template. It takes O(n/64)
// time and spoils set.
func (r *result) encode(set bitset.Set) row {
	// Ties go to the empty template, which a row's own vertex counts against.
	size := set.Count()
	class, distance := empty, size
	if r.n-size < size-1 {
		class, distance = full, r.n-size
	}
	for c := full + 1; c < len(r.templates); c++ {
		if d := size + r.sizes[c] - 2*set.CountAnd(r.templates[c]); d < distance-1 {
			class, distance = c, d
		}
	}
	set.Xor(r.templates[class])
	if distance > pc.SortedLimit(r.n) {
		return row{class: uint8(class), bits: slices.Clone(set)}
	}
	return row{class: uint8(class), sorted: set.Append(make([]int32, 0, distance))}
}

// charge counts the memory of a row that the given number of vertices will have.
func (r *result) charge(made *row, vertices int) {
	if r.limit > 0 {
		r.bytes.Add(int64(vertices) * int64(4*len(made.sorted)+8*len(made.bits)))
	}
}

func (r *result) tooLarge() bool { return r.limit > 0 && r.bytes.Load() > r.limit }

// fill calls job for 0..count-1, starting them in order, on the workers of run.
func (r *result) fill(run *parallel.Run, count int, job func(worker, i int)) error {
	const block = 32
	err := run.For((count+block-1)/block, func(worker, b int) {
		end := min((b+1)*block, count)
		for i := b * block; i < end && !r.tooLarge(); i++ {
			job(worker, i)
		}
		if !r.tooLarge() {
			run.Advance(end - b*block)
		}
	})
	if err == nil && r.tooLarge() {
		return fmt.Errorf("%w: it needs over %d bytes", ErrTooLarge, r.limit)
	}
	return err
}

// list returns the graph whose row u is rowOf(u).
func (r *result) list(rowOf func(u int) *row) (*pc.List, error) {
	w, err := pc.NewWriter(r.n, r.templates)
	if err != nil {
		return nil, err
	}
	entries := 0
	for u := range r.n {
		entries += len(rowOf(u).sorted)
	}
	w.Reserve(entries)
	for u := range r.n {
		if made := rowOf(u); made.bits != nil {
			w.Bits(int(made.class), made.bits)
		} else {
			w.Sorted(int(made.class), made.sorted)
		}
	}
	return w.List(), nil
}
