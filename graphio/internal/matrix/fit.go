package matrix

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Reading is the reading of a table as an adjacency matrix.
var Reading = table.Reading{Name: "an adjacency matrix", Format: "adjacency", Fit: func(s *table.Sample) table.Fit {
	switch b := newBlock(s); {
	case s.Columns != nil, b.declared != "" && !b.isWritten():
		return table.No
	case b.declared != "", b.labelsEcho(), b.size > 0 && s.Header == build.HeaderCounts && b.isSquare():
		return table.Certain
	case b.isBits() && !b.isRowNumbersAndPairs():
		return table.Likely
	case !b.most(text.Cell.IsValue):
		return table.No
	case b.shape != full:
		return b.triangleFit()
	case b.isSquare() && b.isSymmetric() && (b.columns > 3 || b.columns == 3 && b.hasConstantDiagonal()):
		return table.Named
	case b.isSquare() && (b.columns > 4 || b.columns == 4 && b.hasConstantDiagonal()), b.isNoEdgeList():
		return table.Likely
	case b.isSquare() && b.columns == 4, s.Kind == build.Bipartite && s.Declared().Kind == "" &&
		(b.columns > 3 || b.columns == 3 && slices.ContainsFunc(b.values, func(row text.Row) bool { return len(row) == 3 && isZero(row[2]) })):
		return table.Possible
	}
	return table.No
}}

func (b *block) rowsOf(test func(text.Cell) bool) int {
	return table.Count(b.values, func(row text.Row) bool { return row.All(test) })
}

// most reports whether most rows hold only values that pass a test.
func (b *block) most(test func(text.Cell) bool) bool {
	return table.Most(b.values, func(row text.Row) bool { return row.All(test) })
}

// isSquare reports whether the rows are as many as the columns, or may yet be.
func (b *block) isSquare() bool {
	columns := b.columns
	if b.header {
		columns = max(columns, len(b.heads()))
	}
	return (columns == len(b.body) || !b.Whole && columns > len(b.body)) && !b.isRagged()
}

// isRagged reports whether the rows of a matrix that should be full vary in width.
func (b *block) isRagged() bool {
	widths := slices.Sorted(slices.Values(b.Widths[len(b.Widths)-len(b.body):]))
	return b.shape == full && len(widths) > 2 && widths[len(widths)/3] != widths[len(widths)-1-len(widths)/3] ||
		b.shape == full && len(slices.Compact(widths)) > 3
}

// isWritten reports whether the table is as Write leaves it.
func (b *block) isWritten() bool {
	return b.rowsOf(table.IsBit) == len(b.body) && (len(b.body) == 0 || b.columns == b.Width(b.title)-1)
}

// isRowNumbersAndPairs reports whether the table may be edges under pandas's or
// R's numbers for rows and columns, which echo each other as labels do.
func (b *block) isRowNumbersAndPairs() bool {
	regular := b.isSquare() && (b.isSymmetric() || b.hasConstantDiagonal() || b.hasFractions() && b.columns == 2)
	return b.labelled && b.columns <= 3 && !regular && table.Counts(table.Column(b.body, 0)) && !b.most(table.IsBit)
}

// labelsEcho reports whether the rows have the columns' labels.
func (b *block) labelsEcho() bool {
	if !b.header || !b.labelled || b.isRowNumbersAndPairs() {
		return false
	}
	blank, echo := b.first[0].Empty(), echoes(b.heads(), b.body)
	return blank && echo && min(len(b.heads()), len(b.body)) > 1 && (b.most(text.Cell.IsValue) || table.IsWord(b.first[1])) ||
		b.isSquare() && b.most(text.Cell.IsValue) && (echo || b.placeholders) && (blank || b.columns > 1)
}

// isBits reports whether the values are 0 and 1, in too many columns for edges.
func (b *block) isBits() bool {
	twoNodes := table.Count(b.Rows, func(row text.Row) bool { return len(row) > 2 && row[:3].All(table.IsBit) })
	return len(b.body) > 2 && 3*twoNodes >= 2*len(b.body) || b.most(table.IsBit) &&
		(b.columns > 3 || b.columns == 3 && (b.corner || b.rowsOf(table.IsBit) == len(b.body) && (b.isSquare() || b.Kind == build.Bipartite)))
}

func (b *block) hasConstantDiagonal() bool {
	for i, row := range b.values {
		if !isNear(row.At(i), b.values[0].At(0)) {
			return false
		}
	}
	return true
}

func (b *block) isSymmetric() bool {
	for i, row := range b.values {
		for j := range i {
			if !sameValue(row.At(j), b.values[j].At(i)) {
				return false
			}
		}
	}
	return true
}

// triangleFit tells a triangle of values from adjacency lists that look like one.
func (b *block) triangleFit() table.Fit {
	if b.hasFractions() || b.gap == 0 && !b.labelled || b.header || b.size > 0 {
		return table.Named
	}
	return table.Possible
}

func (b *block) hasFractions() bool {
	return slices.ContainsFunc(b.values, func(row text.Row) bool { return slices.ContainsFunc(row, table.IsFraction) })
}

// isNoEdgeList reports whether the first cells, square or not, are hardly the ends
// of edges: they are fractions, or mostly zeros, or stand beside the rows' names.
func (b *block) isNoEdgeList() bool {
	names, zeros := table.Column(b.body, 0), 0
	for _, row := range b.values {
		zeros += table.Count(row, isZero)
	}
	named := b.labelled && table.Distinct(names) && !table.Counts(names)
	ends := table.Column(b.body, 1)
	fractions := 4*table.Count(ends, table.IsFraction) > len(ends)
	switch {
	case b.isRagged():
		return false
	case named && b.header && !b.corner && b.columns == 2: // as R writes some rows of edges
		return fractions
	case named && b.header && (b.first[0].Empty() || !b.corner):
		return b.columns > 1 && table.IsWord(names[0])
	case b.columns > 3:
		return fractions || named || 3*zeros > len(b.body)*len(b.values[0])
	}
	return b.columns == 3 && fractions && (b.isSquare() || b.labelled || b.Kind == build.Bipartite)
}

// isZero reports whether a cell is 0 or missing.
func isZero(c text.Cell) bool {
	value, _ := c.Value()
	return table.IsBit(c) && value != 1
}
