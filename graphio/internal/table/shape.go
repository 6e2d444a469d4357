package table

import (
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// This file has the tests and the doubts of shapeRules.

func as(shape Shape) func(*sample) { return func(t *sample) { t.Shape = shape } }

func hasFormat(t *sample) bool { return t.Format != "" }
func asFormat(t *sample)       { t.Shape = shapes[t.Format] }

func isTwoRows(t *sample) bool {
	if len(t.rows) != 2 || t.Width < fewRows || lengths(t.rows) > 1 {
		return false
	}
	mayBeEdges := !hasGivenColumns(t) && cmp.Or(shapes[t.Format], Edges) == Edges
	return mayBeEdges && every(t.rows, func(r row) bool { return r.All(text.Cell.IsInteger) }) && !t.values().isBits()
}

// hasGivenEdges leaves more columns than an edge has to be the groups of a graph with two sides.
func hasGivenEdges(t *sample) bool {
	if !hasGivenColumns(t) {
		return t.Edges >= 0
	}
	return !t.sided() || len(t.givenColumns()) <= edgeWidth
}

func hasOurHeader(t *sample) bool {
	return len(t.Names) >= 2 && t.Names[0].Is("source") && t.Names[1].Is("target")
}

func isLabelledMatrix(t *sample) bool {
	return sharesLabels(t) || t.declaresKind() && !t.values().hasWords()
}

// isSymmetricSquare asks more of a small square, which could be edges by chance.
func isSymmetricSquare(t *sample) bool {
	v := t.values()
	switch {
	case !v.isSquare(), !v.isSymmetric():
		return false
	case v.width == 2 && t.Label == None:
		return v.hasConstantDiagonal() && t.column(1).isFractional()
	}
	return v.hasConstantDiagonal() || v.width > edgeWidth
}

func hasNamedEnds(t *sample) bool {
	_, ok := namedEnds(t.Names)
	return ok
}

// isWideMemberships comes before the names of ends, which groups may have too.
func isWideMemberships(t *sample) bool { return t.hasLabelledSides() && t.values().isBits() }

// sifTypes matches the types of Cytoscape's manual and of Pathway Commons.
var sifTypes = text.Pattern(`^(p[pdrm]|rc|cr|gl|mp|activates|inhibits|interacts([- _]with)?|in-complex-with|controls-[a-z-]+|catalysis-precedes)$`)

// IsInteraction reports whether a word is a well-known type of interaction.
func IsInteraction(word []byte) bool { return sifTypes().Match(word) }

func isInteractions(t *sample) bool {
	typed := func(r row) bool { return len(r.Row) == 1 || len(r.Row) > 2 && IsInteraction(r.Row[1].Text) }
	return t.column(1).isText() && !t.column(2).isFractional() && every(t.data, typed)
}

// isTriangle tells a triangle of values from adjacency lists that look like one.
func isTriangle(t *sample) bool {
	if staircase(t.body) == Full || !t.values().isNumeric() {
		return false
	}
	return !areLists(t.data) || !t.listsOtherRows() || t.triangleHasDiagonal()
}

// isSized reports whether a row of sizes stands above the body.
func (t *sample) isSized() bool { return len(t.body) < len(t.data) }

func isSizedSquare(t *sample) bool {
	width := t.values().width
	return t.isSized() && width == size(t.top) && width > edgeWidth
}

// areMutualLists leaves three rows of three numbers to be edges.
func areMutualLists(t *sample) bool {
	if !areLists(t.data) {
		return false
	}
	listed, answered := answers(t.data)
	mayBeEdges := len(t.data) <= edgeWidth && t.column(0).isNumeric() && isEven(t.data)
	return answered == listed && answered > len(t.data) && !mayBeEdges
}

func hasLoneNode(t *sample) bool {
	lone := slices.ContainsFunc(t.body, func(r row) bool { return r.width == 1 })
	return lone && !t.sided() && areLists(t.data)
}

// listsOtherRows reports whether some neighbour has a row of its own.
func (t *sample) listsOtherRows() bool {
	listed, _ := answers(t.data)
	return listed > 0
}

func isBits(t *sample) bool { return t.values().isBits() }

func hasNounsForEnds(t *sample) bool { return t.callsEnds(t.index) && !areRagged(t.body) }

// hasLabelledSides reports whether the graph has two sides, and a header and a column
// could name them.
func (t *sample) hasLabelledSides() bool {
	return t.sided() && t.Names != nil && t.hasDistinctLabels()
}

func (t *sample) hasDistinctLabels() bool { return t.Label != None && t.column(t.Label).isDistinct() }

// isWideNumbers reports whether the values are numbers, and more than an edge has, or
// are those of two groups or more.
func (t *sample) isWideNumbers() bool {
	v := t.values()
	return v.isNumeric() && (v.width > edgeWidth || v.width > 1 && t.hasLabelledSides())
}

// hasNoTargets leaves three columns to be edges if the first has the same fractions as the
// second, which are then labels, or if the second has mere gaps, which the reader names.
func hasNoTargets(t *sample) bool {
	v, second := t.values(), t.column(t.index+1)
	if second.mayBeNodes() {
		return false
	}
	if t.isWideNumbers() {
		return true
	}
	areNodes := t.Names == nil && t.column(0).isFractional() && shared(t.body, 0, 1) > 1
	lacksEnd := second.fractions == 0 && !t.sided() && !v.hasConstantDiagonal()
	return v.width == edgeWidth && !v.hasWords() && !areNodes && !lacksEnd
}

func startsWithZeros(t *sample) bool {
	columns := t.values().profiles()
	return t.isWideNumbers() && count(columns[:min(len(columns), edgeWidth)], column.isSparse) > 1
}

func isLargeSquare(t *sample) bool {
	v := t.values()
	large := v.width >= fewRows || v.width > edgeWidth && v.hasConstantDiagonal()
	return large && v.isSquare() && v.isNumeric()
}

// isLabelledNumbers takes fewer columns the more speaks for a matrix.
func isLabelledNumbers(t *sample) bool {
	const widestEdges = 8 // columns of numbers that memberships are likely to have
	fewest := widestEdges + 1
	switch {
	case t.hasDistinctLabels() && t.column(t.Label).isText():
		fewest = edgeWidth + 1
		if t.isUnnamed(t.Label) {
			fewest = 2
		} else if t.hasLabelledSides() {
			fewest = edgeWidth
		}
	case t.hasLabelledSides() && t.Label >= t.index:
		fewest = edgeWidth
	case !t.sided():
		return false
	}
	return t.values().width >= fewest && t.values().isNumeric() && usualWidth(t.body) > 0
}

// mayBeLists takes rows of one length only for nearest neighbours, after each node's number.
func mayBeLists(t *sample) bool {
	const long = 6 // cells, which edges without a header seldom have
	if !areLists(t.data) {
		return false
	}
	if !areRagged(t.data) {
		return t.Width >= long && t.Names == nil && t.column(0).countsUp()
	}
	return t.column(0).isWhole() || t.listsOtherRows() || t.sided()
}

func (t *sample) areRaggedSets() bool { return t.Names == nil && areRagged(t.data) && areSets(t.data) }

func mayBeBaskets(t *sample) bool { return t.sided() && t.areRaggedSets() }

// readAs returns the doubt of a shape, and the format of another.
func readAs(what, otherFormat string) *text.Error {
	return text.At(0, "read the rows as %s", what).Try(text.SettingFormat, otherFormat)
}

func doubtTwoRows(t *sample) *text.Error {
	if t.asked.Format != "" {
		return nil
	}
	return tryColumns(text.At(0, "read the two rows as the sources and the targets of %d edges", t.Width), 0, 1)
}

// doubtSmallMatrix doubts one that could well be edges: it has no names, and is tiny, or
// is neither bits, nor regular, nor very wide.
func doubtSmallMatrix(t *sample) *text.Error {
	const large = 17 // columns, which edges of bare numbers hardly have
	v := t.values()
	switch {
	case t.Names != nil && (t.Label != None || v.isBits()), t.column(0).isText():
	case max(v.width, len(t.body)) > edgeWidth && (v.isBits() || v.isRegular()):
	case v.width >= large:
	default:
		return readAs("a matrix, not as edges", edgeList)
	}
	return nil
}

func doubtLists(t *sample) *text.Error {
	if t.sided() {
		return readAs("a node and then its groups, not as sets of members", baskets)
	}
	return readAs("adjacency lists, not as edges", edgeList)
}

func doubtBaskets(*sample) *text.Error {
	return readAs("sets of members, which are the right side, not as a node and its groups", adjlist)
}

func doubtSmallSquare(t *sample) *text.Error {
	b := t.block(0)
	if !b.isSquare() || !isEven(t.body) || !b.areAll(column.isNumeric) {
		return nil
	}
	if b.width > edgeWidth || b.width == edgeWidth && b.hasConstantDiagonal() {
		return readAs("edges, not as a matrix", adjacency)
	}
	return nil
}
