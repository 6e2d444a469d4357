package table

import (
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// widestEdges is the most columns of numbers that a table of edges is likely to have.
const widestEdges = 8

func as(shape Shape) func(*sample) { return func(t *sample) { t.Shape = shape } }

func hasFormat(t *sample) bool { return t.Format != "" }
func asFormat(t *sample)       { t.Shape = shapes[t.Format] }

func isTwoRows(t *sample) bool {
	if len(t.rows) != 2 || t.Width < fewRows || t.named() {
		return false
	}
	free := !hasGivenColumns(t) && cmp.Or(shapes[t.Format], Edges) == Edges
	return free && lengths(t.rows) == 1 && t.block(0).areAll(column.isWhole) && !t.values().isBits()
}

// hasGivenEdges leaves more than three columns of a graph with two sides to be a matrix's.
func hasGivenEdges(t *sample) bool {
	return t.Edges >= 0 || hasGivenColumns(t) && (!t.sided() || len(t.givenColumns()) <= 3)
}

func isLabelledMatrix(t *sample) bool {
	return sharesLabels(t) || t.declaresKind() && t.values().areAll(column.isBits)
}

// isSymmetricSquare asks more of a small square, which could be edges by chance.
func isSymmetricSquare(t *sample) bool {
	v := t.values()
	telling := v.width == 3 || v.hasFractions() || t.Label != None
	beyondChance := v.width > 3 || telling && v.hasConstantDiagonal()
	return beyondChance && v.isSquare() && v.isSymmetric()
}

func hasNamedEnds(t *sample) bool {
	_, ok := namedEnds(t.Names)
	return ok
}

// sifTypes matches the types of Cytoscape's manual and of Pathway Commons.
var sifTypes = text.Pattern(`^(p[pdrm]|rc|cr|gl|mp|activates|inhibits|interacts([- _]with)?|in-complex-with|controls-[a-z-]+|catalysis-precedes)$`)

// IsInteraction reports whether a word is a well-known type of interaction.
func IsInteraction(word []byte) bool { return sifTypes().Match(word) }

func isInteractions(t *sample) bool {
	typed := func(r row) bool { return len(r.Row) == 1 || len(r.Row) > 2 && IsInteraction(r.Row[1].Text) }
	blanks := t.Delimiter == '\t' || t.Delimiter == ' '
	return blanks && t.column(1).isText() && !t.column(2).isFractional() && every(t.data, typed)
}

func isSizedSquare(t *sample) bool {
	v := t.values()
	sized := t.isSized() && v.isNumeric() && v.width == size(t.top) && v.width > 3
	return sized || t.spaced > 0
}

// isTriangle tells a triangle of values from adjacency lists that look like one.
func isTriangle(t *sample) bool {
	if staircase(t.body) == Full || !t.values().isNumeric() {
		return false
	}
	return !t.listed() || !areLists(t.data) || t.Label == None && t.triangleHasDiagonal()
}

// isSized reports whether a row of sizes stands above the body.
func (t *sample) isSized() bool { return len(t.body) < len(t.data) }

// mayBeSets reports whether the columns are of one kind, as the members of sets would be.
func (t *sample) mayBeSets() bool { return !t.column(1).isText() || !t.column(2).isNumeric() }

// areMutualLists asks more of three rows of three numbers, which could be edges.
func areMutualLists(t *sample) bool {
	if !areLists(t.data) {
		return false
	}
	listed, answered := answers(t.data)
	telling := len(t.data) > 3 || t.column(0).isText() || !isEven(t.data)
	return answered == listed && answered > len(t.data) && telling
}

func hasLoneNode(t *sample) bool {
	lone := slices.ContainsFunc(t.body, func(r row) bool { return r.width == 1 })
	return lone && !t.sided() && areLists(t.data) && t.listed()
}

// listed reports whether some neighbour has a row of its own.
func (t *sample) listed() bool {
	listed, _ := answers(t.data)
	return listed > 0
}

// isBits takes two columns only for the members of two groups.
func isBits(t *sample) bool {
	v := t.values()
	twoGroups := t.sided() && t.Names != nil && v.width == 2
	// The first rows of a long table may have a group numbered 1 throughout.
	isGroup := func(c column) bool { return c.isBits() && (t.whole || c.zeros > 0) }
	return v.isBits() || twoGroups && v.areAll(isGroup)
}

// isLabelledSides reports whether the graph has two sides, and a header and a column
// could name them.
func (t *sample) isLabelledSides() bool {
	return t.sided() && t.Names != nil && t.Label != None && t.column(t.Label).isDistinct()
}

func hasNounsForEnds(t *sample) bool {
	return t.callsEnds(t.index) && t.First < t.index+2 && lengths(t.body) < 3
}

// hasNoEnds takes two columns of values only for the members of two groups.
func hasNoEnds(t *sample) bool {
	v := t.values()
	if !v.isNumeric() || usualWidth(t.body) == 0 {
		return false
	}
	sparse := func(c column) bool { return 4*c.zeros > int64(len(t.body)) }
	vague := !t.column(t.index).mayBeNodes() || !t.column(t.index+1).mayBeNodes()
	if v.width > 3 || v.width > 1 && t.isLabelledSides() {
		return vague || count(v.profiles()[:min(len(v.profiles()), 3)], sparse) > 1
	}
	fractionsAsLabels := t.Names == nil && t.column(0).isFractional() && shared(t.body, 0, 1) > 1
	return vague && v.width == 3 && !fractionsAsLabels
}

func isLargeSquare(t *sample) bool {
	v := t.values()
	large := v.width > 4 || v.width == 4 && v.hasConstantDiagonal()
	return large && v.isSquare() && v.isNumeric()
}

// isLabelledNumbers takes fewer columns the more speaks for a matrix: a header that leaves
// the labels unnamed, or a graph with two sides.
func isLabelledNumbers(t *sample) bool {
	v := t.values()
	switch {
	case !v.isNumeric() || usualWidth(t.body) == 0:
		return false
	case t.sided() && v.width > widestEdges:
		return true
	case t.Label == None || !t.column(t.Label).isDistinct():
		return false
	case t.column(t.Label).isText() && t.isUnnamed(t.Label):
		return v.width > 1
	case t.isLabelledSides() && t.Label >= t.index:
		return v.width > 2
	}
	return v.width > 3 && (t.column(t.Label).isText() || t.isLabelledSides())
}

func mayBeLists(t *sample) bool {
	const long = 6
	if !t.mayBeSets() || !areLists(t.data) {
		return false
	}
	if lengths(t.data) < 3 {
		return t.Width >= long && t.Names == nil && t.column(0).countsUp()
	}
	return t.column(0).isWhole() || t.listed() || t.Width >= long || t.sided()
}

func (t *sample) areRaggedSets() bool {
	return t.Names == nil && lengths(t.data) > 2 && t.mayBeSets() && areSets(t.data)
}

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

// doubtSmallMatrix doubts one that lacks labels on both sides, and could well be edges.
func doubtSmallMatrix(t *sample) *text.Error {
	v := t.values()
	switch {
	case t.Label != None && (t.Names != nil || t.column(t.Label).isText()):
	case t.Names != nil && v.areAll(column.isBits):
	case max(v.width, len(t.body)) > 3 && (v.isBits() || v.isRegular()):
	case v.width > 2*widestEdges && v.isSquare():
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
	telling := b.width > 3 || b.width == 3 && b.hasConstantDiagonal()
	if telling && isEven(t.body) && b.isSquare() && b.areAll(column.isNumeric) {
		return readAs("edges, not as a matrix", adjacency)
	}
	return nil
}
