package table

import (
	"bytes"
	"math"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Count returns the number of rows or cells that pass a test.
func Count[S ~[]E, E text.Row | text.Cell](all S, test func(E) bool) (n int) {
	for _, one := range all {
		if test(one) {
			n++
		}
	}
	return n
}

// Most reports whether two in three pass a test. A stray one is for a reader to name.
func Most[S ~[]E, E text.Row | text.Cell](all S, test func(E) bool) bool {
	return len(all) > 0 && 3*Count(all, test) >= 2*len(all)
}

// Column returns cell j of each row.
func Column(rows []text.Row, j int) text.Row {
	column := make(text.Row, len(rows))
	for i, row := range rows {
		column[i] = row.At(j)
	}
	return column
}

// IsNumberPair reports whether a row starts with two integers.
func IsNumberPair(row text.Row) bool {
	return len(row) >= 2 && row[0].IsInteger() && row[1].IsInteger()
}

// IsWord reports whether a cell is neither a number nor a missing one.
func IsWord(c text.Cell) bool { return !c.IsValue() }

// IsNumber reports whether a cell is a value that is not missing.
func IsNumber(c text.Cell) bool {
	value, ok := c.Value()
	return ok && !math.IsNaN(value)
}

// IsFraction reports whether a cell is a number that is not whole, and so hardly a label.
func IsFraction(c text.Cell) bool {
	value, ok := c.Value()
	return ok && math.Abs(value-math.Trunc(value)) > 0
}

// IsBit reports whether a cell is 0, 1 or missing.
func IsBit(c text.Cell) bool {
	value, ok := c.Value()
	return ok && (value == 0 || value == 1 || math.IsNaN(value))
}

// IsNumeric reports whether most cells of a column are numbers, missing ones apart.
func IsNumeric(column text.Row) bool { return Count(column, IsNumber) > Count(column, IsWord) }

// Distinct reports whether no cell is empty or repeated.
func Distinct(cells text.Row) bool {
	seen := map[string]bool{"": true}
	for _, c := range cells {
		seen[string(c.Text)] = true
	}
	return len(seen) > len(cells)
}

// Counts reports whether the cells are 0, 1, 2, ... or 1, 2, 3, ..., as row numbers are.
func Counts(cells text.Row) bool {
	first, _ := text.Integer(cells.At(0).Text)
	for i, c := range cells {
		if number, ok := text.Integer(c.Text); !ok || number != first+int64(i) {
			return false
		}
	}
	return len(cells) > 1 && uint64(first) <= 1
}

// CornerKind returns the kind that a row's first cell names, if it is bare.
func CornerKind(row text.Row) build.Kind {
	if row[0].Quoted {
		return ""
	}
	return build.ParseKind(row[0].Text)
}

// HasColon reports whether a row starts as "u: v w" or "u : v w" does.
func HasColon(row text.Row) bool {
	return len(row[0].Text) > 1 && !row[0].Quoted && bytes.IndexAny(row[0].Text, ":,;{") == len(row[0].Text)-1 && bytes.HasSuffix(row[0].Text, []byte(":")) ||
		string(row.At(1).Text) == ":"
}

// Recurs reports whether one of the given cells of row i is also in a row that is
// no copy of row i.
func (s *Sample) Recurs(i int, columns ...int) bool {
	same := func(a, b text.Cell) bool { return bytes.Equal(a.Text, b.Text) && a.Quoted == b.Quoted }
	sought := func(c text.Cell) bool {
		return slices.ContainsFunc(columns, func(j int) bool { return same(c, s.Rows[i].At(j)) })
	}
	return slices.ContainsFunc(s.Rows, func(row text.Row) bool {
		return !slices.EqualFunc(row, s.Rows[i], same) && slices.ContainsFunc(row, sought)
	})
}

// IsAttributes reports whether a cell opens the dictionary that NetworkX writes.
func IsAttributes(c text.Cell) bool { return !c.Quoted && bytes.HasPrefix(c.Text, []byte("{")) }

var weightEntry = text.Pattern(`['"]?\bweight['"]?: ?(?:(?:np|numpy)\.\w+\()?'?([^,})' ]+)`)

// WeightIn returns the weight in the cells of such a dictionary, or nothing.
func WeightIn(cells text.Row) []byte {
	var joined []byte
	for _, c := range cells {
		joined = append(append(joined, c.Text...), ' ')
	}
	if m := weightEntry().FindSubmatch(joined); m != nil {
		return m[1]
	}
	return nil
}
