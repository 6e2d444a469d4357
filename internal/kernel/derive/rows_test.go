package derive

import (
	"errors"
	"slices"
	"testing"
)

func TestRowsAreCopiedFromOneBufferAndRenumbered(t *testing.T) {
	for _, m := range []Measure{Jaccard, Spearman, Cosine} {
		table, _ := NewRows(m, 3)
		buffer := make([]float64, 3)
		for i, cells := range [][]float64{{0, 1, 2}, {0, 0, 0}, {0, 2, 4}, {3, 0, 0}} {
			copy(buffer, cells)
			if err := table.Add(buffer); (err != nil) != (i == 1) {
				t.Errorf("%s: row %d gives the error %v", m, i, err)
			}
		}
		table.Renumber(func(i int) int { return (i + 1) % 4 })
		l, err := Control{}.Relation(table, Bound{Min: 1, Max: 1})
		if err = errors.Join(err, mismatch(l, 4, func(u, v int) bool { return u == 1 && v == 3 })); err != nil {
			t.Errorf("%s: %v", m, err)
		}
	}
}

func TestRowsTakeTheMemoryThatTheyState(t *testing.T) {
	const n, columns = 500, 1024
	cells := normalRows(1, columns)[0]
	for m, most := range map[Measure]int64{Jaccard: columns / 4, Pearson: 9 * columns} {
		table, _ := NewRows(m, columns)
		bytes := allocatedBy(func() {
			table.Grow(n)
			for range n {
				_ = table.Add(cells)
			}
		})
		if bytes > 2*n*table.RowBytes() || table.RowBytes() > most {
			t.Errorf("%s takes %d bytes a row, and states %d", m, bytes/n, table.RowBytes())
		}
	}
}

func TestOnlyTheDistancesAreLengths(t *testing.T) {
	lengths := slices.DeleteFunc(append([]Measure{Shared}, Measures...), func(m Measure) bool { return !m.IsLength() })
	if want := []Measure{Euclidean, Haversine, Hamming}; !slices.Equal(lengths, want) {
		t.Errorf("the lengths are %v, want %v", lengths, want)
	}
}
