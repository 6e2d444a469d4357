package table

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// block is the body from some column on.
type block struct {
	*sample
	first, width int
}

func (t *sample) block(first int) block {
	return block{t, first, max(len(t.columns), len(t.Names), first) - first}
}

// values returns the cells after any labels.
func (t *sample) values() block {
	b := t.block(t.First)
	if t.Label >= t.First {
		b.width = t.Label - t.First
	}
	return b
}

func (b block) at(i, j int) text.Cell { return b.body[i].At(b.first + j) }

func (b block) profiles() []column {
	return b.columns[min(b.first, len(b.columns)):min(b.first+b.width, len(b.columns))]
}

func (b block) areAll(test func(column) bool) bool {
	return count(b.profiles(), test) == len(b.profiles())
}

// isNumeric reports whether the block starts with numbers. A stray column of words further
// on is for the reader to name.
func (b block) isNumeric() bool {
	columns := b.profiles()
	start := columns[:min(len(columns), 2)]
	return !slices.ContainsFunc(start, column.isText) && count(columns, column.isNumeric) >= max(2*count(columns, column.isText), 1)
}

func (b block) hasWords() bool { return slices.ContainsFunc(b.profiles(), column.isText) }

// isBits reports whether the block starts with three columns of bits, and has more rows
// or names than two edges between 0 and 1 would. Two columns will do for two groups.
func (b block) isBits() bool {
	if b.width == 2 {
		return b.sided() && b.isTwoGroups()
	}
	enough := max(b.width-1, len(b.body)) > 2 || b.Names != nil
	return b.width >= edgeWidth && enough && block{b.sample, b.first, edgeWidth}.areAll(column.isBits)
}

// isTwoGroups needs distinct labels, or else a header. It asks for a gap in each column, since
// the first rows of a long table may all have the group 1. A whole table under a header needs none.
func (b block) isTwoGroups() bool {
	headed := b.Names != nil
	named := headed
	if b.first > 0 {
		named = b.column(b.first - 1).isDistinct()
	}
	varied := b.areAll(column.hasGaps) || headed && b.whole
	return named && varied && b.areAll(column.isBits)
}

// isSquare reports whether the rows are as many as the columns, or may yet be.
func (b block) isSquare() bool {
	return usualWidth(b.body) > 0 && (b.width == len(b.body) || !b.whole && b.width > len(b.body))
}

// hasConstantDiagonal passes over the gap that a constant variable leaves.
func (b block) hasConstantDiagonal() bool {
	var diagonal text.Row
	for i := range b.body {
		diagonal = append(diagonal, b.at(i, i))
	}
	if count(diagonal, text.Cell.IsMissing) == 1 {
		diagonal = slices.DeleteFunc(diagonal, text.Cell.IsMissing)
	}
	return diagonal.All(func(c text.Cell) bool { return isNear(c, diagonal[0]) })
}

func (b block) isSymmetric() bool {
	for i := range b.body {
		for j := range i {
			if !isNear(b.at(i, j), b.at(j, i)) {
				return false
			}
		}
	}
	return len(b.body) > 1
}

// isRegular reports whether the block looks like the pairs of one set of nodes.
func (b block) isRegular() bool { return b.isSquare() && (b.hasConstantDiagonal() || b.isSymmetric()) }

// isPlainlyRegular leaves out two rows of two, which are often so by chance.
func (b block) isPlainlyRegular() bool { return b.width > 2 && b.isRegular() }

// staircase returns the triangle that the rows make, if they grow or shrink by one.
func staircase(rows []row) Triangle {
	if len(rows) < 3 {
		return Full
	}
	step := len(rows[1].Row) - len(rows[0].Row)
	for i := range rows[1:] {
		if len(rows[i+1].Row)-len(rows[i].Row) != step {
			return Full
		}
	}
	switch {
	case step == 1:
		return Lower
	case step == -1 && !isEven(rows): // and not a square with gaps
		return Upper
	}
	return Full
}

// triangleHasDiagonal reports whether the cells that would be the diagonal are constant.
func (t *sample) triangleHasDiagonal() bool {
	lower := staircase(t.body) == Lower
	diagonal := func(r row) text.Cell {
		if lower {
			return r.Row[len(r.Row)-1]
		}
		return r.At(t.First)
	}
	return every(t.body, func(r row) bool { return isNear(diagonal(r), diagonal(t.body[0])) })
}
