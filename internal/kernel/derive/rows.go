package derive

import (
	"cmp"
	"iter"
	"slices"

	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/parallel"
)

// Rows collects a table a row at a time, and keeps only what one measure needs of
// it: a bit a cell for [Jaccard], the ranks for [Spearman], and else the values.
type Rows struct {
	measure Measure
	columns int

	// A table has one of these. A row for which the measure is not defined is nil.
	values [][]float64
	sets   []bitset.Set // the columns that are not zero

	ranking []rankedCell // scratch space
}

type rankedCell struct {
	value  float64
	column int
}

// NewRows returns an empty table, or the error of [Measure.CheckWidth].
func NewRows(m Measure, columns int) (*Rows, error) {
	if err := m.CheckWidth(columns); err != nil {
		return nil, err
	}
	return &Rows{measure: m, columns: columns}, nil
}

// Len returns the number of rows.
func (t *Rows) Len() int { return len(t.values) + len(t.sets) }

// Grow makes room for n more rows, for a caller who knows how many there are.
func (t *Rows) Grow(n int) {
	if t.measure == Jaccard {
		t.sets = slices.Grow(t.sets, n)
	} else {
		t.values = slices.Grow(t.values, n)
	}
}

// RowBytes returns the memory that Add takes for a row.
func (t *Rows) RowBytes() int64 {
	const header = 24
	if t.measure == Jaccard {
		return header + 8*int64(bitset.Words(t.columns))
	}
	return header + 8*int64(t.columns)
}

// Add appends a row of the table's width, and does not keep cells. It returns the
// error of [Measure.CheckRow]. A row with an error is added too, and has no edges.
func (t *Rows) Add(cells []float64) error { return t.add(cells, slices.Clone) }

// Borrow is Add, but keeps cells in place of a copy. It never writes them.
func (t *Rows) Borrow(cells []float64) error {
	return t.add(cells, func(cells []float64) []float64 { return cells })
}

func (t *Rows) add(cells []float64, keep func([]float64) []float64) error {
	err := t.measure.CheckRow(cells)
	switch {
	case t.measure == Jaccard && err != nil:
		t.sets = append(t.sets, nil)
	case t.measure == Jaccard:
		t.sets = append(t.sets, nonZero(cells))
	case err != nil:
		t.values = append(t.values, nil)
	case t.measure == Spearman:
		t.values = append(t.values, t.ranks(cells))
	default:
		t.values = append(t.values, keep(cells))
	}
	return err
}

func nonZero(cells []float64) bitset.Set {
	set := bitset.New(len(cells))
	for k, x := range cells {
		if x != 0 {
			set.Add(k)
		}
	}
	return set
}

// ranks returns the place of each cell in ascending order. Equal cells share the
// mean of their places.
func (t *Rows) ranks(cells []float64) []float64 {
	t.ranking = t.ranking[:0]
	for k, x := range cells {
		t.ranking = append(t.ranking, rankedCell{x, k})
	}
	sorted, ranks := t.ranking, make([]float64, len(cells))
	slices.SortFunc(sorted, func(a, b rankedCell) int { return cmp.Compare(a.value, b.value) })
	for begin, end := 0, 0; begin < len(sorted); begin = end {
		for end < len(sorted) && sorted[end].value == sorted[begin].value {
			end++
		}
		for _, c := range sorted[begin:end] {
			ranks[c.column] = float64(begin+end-1) / 2
		}
	}
	return ranks
}

// Renumber moves each row i to vertex(i), which is a permutation.
func (t *Rows) Renumber(vertex func(i int) int) {
	t.values, t.sets = moved(t.values, vertex), moved(t.sets, vertex)
}

func moved[T any](rows []T, to func(i int) int) []T {
	result := make([]T, len(rows))
	for i, row := range rows {
		result[to(i)] = row
	}
	return result
}

// valid reports whether the measure is defined for row u.
func (t *Rows) valid(u int) bool {
	if t.measure == Jaccard {
		return t.sets[u] != nil
	}
	return t.values[u] != nil
}

// each yields the values of the valid rows, until run is cancelled.
func (t *Rows) each(run *parallel.Run) iter.Seq2[int, []float64] {
	return func(yield func(int, []float64) bool) {
		for u, row := range t.values {
			if cancelled(run) || row != nil && !yield(u, row) {
				return
			}
		}
	}
}
