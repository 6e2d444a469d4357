package table

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// A rule answers one question about a table. In each list below, the first that fits
// wins. The functions are in the file that is named above the list. Some words recur:
//
//   - A name stands above a column, and a label beside a row or for a node.
//   - The corner is the header's cell above the labels.
//   - Bits are 0 and 1, or a pair such as no and yes.
//   - A square is regular if it is symmetric, or its diagonal is constant.
//   - A noun is a usual name for a column of nodes, such as user or gene. See names.go.
//   - Twins are two names such as gene1 and gene2.
//   - A graph has two sides if it is read as bipartite, or projected.
type rule struct {
	reason string // what fits tests, for the user
	fits   func(*sample) bool
	then   func(*sample) // may be nil

	// doubt is nil unless the rule is a guess. It is asked once the whole layout is
	// known, and returns the warning, or nil if the rest has borne the guess out.
	doubt func(*sample) *text.Error
}

// Find returns the layout of the table that p is about to read, or nil if there is
// none. It tells p of each doubt, and consumes nothing.
func Find(p *build.Parser) *Layout {
	t := newSample(p)
	t.decide(delimiterRules)
	if len(t.rows) > 0 {
		t.decide(titleRules)
	}
	if len(t.rows) == 0 {
		return t.withoutRows()
	}
	t.profileBelowTop()
	t.decide(headerRules)
	t.takeHeader()
	t.decide(labelRules)
	t.decide(shapeRules)
	switch t.Shape {
	case Edges:
		t.layOutEdges() // by endRules, weightRules and zeroRules
	case Matrix:
		t.layOutMatrix() // by valueRules and namingRules
	case Measurements:
		t.layOutMeasurements() // by valueRules and axisRules
	default:
		t.layOutLists()
	}
	return t.finish()
}

// What separates the cells? The mark is whichever of tab ; , | cuts the most rows. See
// delimiter.go.
var delimiterRules = []rule{
	{"an option, Excel's sep= line or the format gives the delimiter", hasGivenDelimiter, byGiven, nil},
	{"no mark cuts half of the rows", hasNoMark, byBlanks, nil},
	{"SNAP's comments, or names such as source,target, stand above the marks", marksKnownTable, byMark, nil},
	{"the commas are decimal ones, in numbers between blanks", hasDecimalCommas, byBlanks, nil},
	{"the marks are inside NetworkX's dictionaries, or lists after colons", hasMarksInLists, byBlanks, nil},
	{"the marks are inside labels that occur at both ends of edges", hasMarksInLabels, byBlanks, nil},
	{"tabs and spaces are mixed, and only together give even rows", mixesTabsAndSpaces, byBlanks, nil},
	{"a mark cuts the rows", always, byMark, doubtRival},
}

// What stands above the table? See title.go and aligned.go.
var titleRules = []rule{
	{"the file is lists, baskets, SIF or SNAP's edges, which have no title", cannotHaveTitle, nil, nil},
	{"a lone number stands above names and distances between blanks, as in PHYLIP", isBlankPHYLIP, joinPHYLIP, nil},
	{"names and values are aligned by blanks, as pandas and R print them", isPrinted, joinPrinted, doubtPrintedNames},
	{"an option gives the lines to skip, or says that the first row has no names", hasGivenTop, nil, nil},
	{"GCT's version and sizes stand above the header", isGCT, skipGCT, doubtAnnotations},
	{"rows of text that are unlike the table stand above it", hasTitle, skipTitle, doubtTitle},
}

// Is the first row a header? A header on trial is an edge after all if one of its
// names is a node further down. See header.go, and doubts.go for the warnings.
var headerRules = []rule{
	{"an option says what the first row is", hasGivenHeader, asGiven, nil},
	{"the file is adjacency lists, GMT, or SNAP's edges", isHeadless, nil, nil},
	{"the first row has a name that an option gives, or names such as source and target", topNamesColumns, asNames, doubtEndsThatRecur},
	{"a line of dashes is below the first row, as in Markdown", topIsUnderlined, asNames, nil},
	{"the first row is numbered names, such as V1 and V2", topIsNumberedNames, asNamesOnTrial, nil},
	{"the first row is 0, 1, 2, above a column of words or fractions", topNumbersOtherCells, asNames, doubtNumbersAsNames},
	{"the file is baskets or SIF", isListed, nil, nil},
	{"the first cell names a kind of graph", topNamesKind, asNames, nil},
	{"the first row repeats the first column", topRepeatsLabels, asNames, nil},
	{"the first row has a blank corner above labels, as pandas writes it", topHasBlankCorner, asNames, doubtNumbersAsNames},
	{"the first row is a cell short of rows with labels, as R writes it", topIsShort, asNames, doubtNumbersAsNames},
	{"the first row is the only one", topIsAlone, nil, nil},
	{"the first row has words above numbers", topHasWordsAboveNumbers, asNamesOnTrial, doubtLoneWord},
	{"the first row is quoted, above bare numbers", topIsQuotedAlone, asNames, nil},
	{"the first row is years, above other numbers", topIsYears, asNames, nil},
	{"the first row is whole numbers above bits, fractions or far smaller numbers", topIsUnlikeNumbers, asNames, doubtNumbersAsNames},
	{"the first row is whole numbers after a noun, in a long count or above a regular square", topIsNumberedColumns, asNames, doubtNumbersAsNames},
	{"the first row is 0, 1, 2 or other rising numbers, but nothing sets it apart", topMayNumberColumns, nil, doubtNumbersAsData},
	{"the first row is one to three whole numbers, which may be counts", topMayBeCounts, asCountsOnTrial, nil},
	{"the first row starts with a number, or a label that recurs or is numbered like those below", topIsLikeData, nil, doubtKnownNames},
	{"the first row starts with two nouns, such as user and item", topIsNouns, asNamesOnTrial, nil},
	{"the first row has one such noun, is spelled unlike the labels below, or is above many memberships", topIsUnlikeLabels, asNamesOnTrial, doubtNames},
	{"the first row is other words", always, onTrial, doubtWordsAsData},
}

// Which column names the rows? If no rule fits, none does. See labels.go.
var labelRules = []rule{
	{"an option gives the labels", hasGivenLabel, labelGiven, nil},
	{"names or IDs follow the rows' numbers", hasNamesAfterIndex, labelAfterIndex, nil},
	{"the first columns are whole numbers under no name, or under one such as index", hasIndex, labelIndex, nil},
	{"the first column is words", startsWithWords, labelFirst, nil},
	{"the first column repeats the header", startsWithNames, labelFirst, nil},
	{"the table is a square with a constant diagonal, or is symmetric", isRegularAsItStands, nil, nil},
	{"the first column has no name", startsUnnamed, labelFirst, nil},
	{"the first column is distinct whole numbers, and is quoted or called an ID or a noun", startsWithIDs, labelFirst, nil},
	{"the first column counts up by one", startsWithCount, labelFirst, doubtCount},
	{"the first column is distinct whole numbers, beside a square or beside bits", startsWithKeys, labelFirst, doubtKeys},
}

// What are the rows? The values are the cells after the labels. See shape.go.
var shapeRules = []rule{
	{"an option relates the rows", relates, as(Measurements), nil},
	{"the file is two long rows of integers, like PyTorch Geometric's edge_index", isTwoRows, as(TwoRows), doubtTwoRows},
	{"an option, the extension or NetworkX's comments give the format", hasFormat, asFormat, nil},
	{"an option picks the ends, or comments count the edges", hasGivenEdges, as(Edges), nil},
	{"the header starts with source,target, as we write it", hasOurHeader, as(Edges), nil},
	{"the rows have the labels of the columns, or the corner names a kind of graph", isLabelledMatrix, as(Matrix), nil},
	{"the values are a symmetric square", isSymmetricSquare, as(Matrix), nil},
	{"the graph has two sides, and the values are bits with labels and a header", isWideMemberships, as(Matrix), nil},
	{"the header names the ends", hasNamedEnds, as(Edges), nil},
	{"each row is a node, then a colon, an arrow or a tab, then a list", isPunctuated, as(Lists), nil},
	{"the second column is Cytoscape's types of interaction, such as pp", isInteractions, as(Interactions), nil},
	{"the values are a triangle", isTriangle, as(Matrix), nil},
	{"a lone number above the values is their width", isSizedSquare, as(Matrix), nil},
	{"no two rows start alike, and each lists the rows that list it", areMutualLists, as(Lists), nil},
	{"no two rows start alike, and one is a node alone", hasLoneNode, as(Lists), nil},
	{"the values start with columns of 0 and 1, or of marks such as yes and no", isBits, as(Matrix), doubtSmallMatrix},
	{"the header starts with two nouns, or twins such as gene1 and gene2", hasNounsForEnds, as(Edges), nil},
	{"the second column is fractions or blanks, among other numbers", hasNoTargets, as(Matrix), nil},
	{"the values are many, and start with columns that are often 0", startsWithZeros, as(Matrix), nil},
	{"the values are a square of five rows or more, or of four with a constant diagonal", isLargeSquare, as(Matrix), doubtSmallMatrix},
	{"distinct labels stand beside several columns of numbers", isLabelledNumbers, as(Matrix), doubtSmallMatrix},
	{"no two rows start alike, and they vary in length or are long and numbered", mayBeLists, as(Lists), doubtLists},
	{"the graph has two sides, and the rows are sets of varying size", mayBeBaskets, as(Baskets), doubtBaskets},
	{"no other shape fits", always, as(Edges), doubtSmallSquare},
}

// Which columns are an edge's ends? Unless a rule moves them, they are the first two
// after any numbers of rows. See edges.go.
var endRules = []rule{
	{"an option picks the ends", hasGivenColumns, takeGivenEnds, nil},
	{"an arrow stands between the ends", hasArrows, takeArrowEnds, nil},
	{"the ends have well-known names", hasNamedEnds, takeNamedEnds, doubtNamedEnds},
	{"the first name has a twin further on, as CHR_A has in CHR_B", hasTwinsApart, takeVariedTwins, doubtTwins},
	{"the rows are pairs in brackets", isTuples, refuseTuples, nil},
	{"the rows vary in length by more than a weight", isRagged, nil, doubtRagged},
	{"the second column is fractions that the first does not have", hasFractionsForEnds, nil, doubtFractions},
	{"the first column was taken to number the rows, but could be an end", mayHaveSkippedNodes, nil, doubtSkippedColumn},
	{"the first column counts up by one, and the next two could be the ends", mayCountRows, nil, doubtEnds},
	{"two other columns could be the ends", mayHaveOtherEnds, nil, doubtEnds},
}

// Which column is an edge's weight? If no rule fits, none is. See weight.go.
var weightRules = []rule{
	{"an option picks the weight", hasGivenWeight, nil, nil},
	{"NetworkX's dictionary follows the ends", hasAttributes, weighByNext, nil},
	{"a column's name is weight, or else starts so", hasNamedWeight, weighByName, nil},
	{"there are further columns of numbers, and the first is taken", hasNumbers, weighByFirst, nil},
	{"nothing follows the ends so far, though later rows may have a weight", hasNothingNext, weighByNext, nil},
}

// In a projection, is a row whose weight is 0 no membership? If no rule fits, it is one.
// See members.go.
var zeroRules = []rule{
	{"an option picks the columns", hasGivenColumns, dropZerosIfGiven, nil},
	{"the weight is called a count or the like", weightIsCount, dropZeros, nil},
	{"the rows are every pair of the two sides, as when a table is melted", isMelted, dropZeros, nil},
	{"the weight is the only further column, and is 0 and 1", weightIsBits, guessZeros, nil},
}

// Does a column of a matrix or of measurements hold values? This is asked of each in
// turn, unless an option picks them. See values.go.
var valueRules = []rule{
	{"a column names or numbers the rows", isLabelColumn, nil, nil},
	{"a column is called a total, and is the sum of the others", isTotalColumn, noteTotal, nil},
	{"a column is a node of a square matrix", isNodeColumn, keep, nil},
	{"the last column is called a total or a mean, or is the sum of the others", mayBeTotalColumn, keepAs("a total"), nil},
	{"a column is numbers with a unit or a sign, such as 12% or $5", hasUnits, leaveOut("its cells are not plain numbers", ""), nil},
	{"a column is words, or is empty among measurements", hasNoValues, watch, nil},
	{"a column has fractions", hasFractions, keep, nil},
	{"a column is strings of bits, and each bit is a feature", isBitStrings, keep, nil},
	{"a column is called an ID", isIDColumn, nil, nil},
	{"a later column counts up by one", isCountColumn, leaveOut("it counts up by one, as the numbers of rows do", text.SettingColumns), nil},
	{"a column is called a class or a code, has leading zeros, or has too many digits", isCode, keepAs("a class or a code"), nil},
	{"the first column is distinct, and counts up or is far larger than the rest", mayBeKeys, keepAs("an identifier"), nil},
	{"a column is whole numbers that repeat among fractions, or that exceed 1 among bits", mayBeClass, keepAs("a class or a code"), nil},
	{"a column is other whole numbers", always, keep, nil},
}

// How do the rows of a square matrix match its columns? If no rule fits, they must have
// the same labels. See matrix.go.
var namingRules = []rule{
	{"the header is a comment of a few plain words", namesAreProse, ignoreNames, nil},
	{"most rows have the label of a column, if only as R mangles it", sharesLabels, overlap, nil},
	{"the columns are R's V1, V2 and so on", namesArePlaceholders, ignoreNames, nil},
	{"the matrix is regular, and its rows or its columns are only numbered", hasOneSideNumbered, ignoreNumbers, nil},
}

// Which of two columns is latitude, for haversine? See axes.go.
var axisRules = []rule{
	{"the names say latitude and longitude", hasNamedAxes, takeNamedAxes, nil},
	{"an option gives the columns by number", hasNumberedColumns, noteXFirst, nil},
	{"just one of two columns stays within 90 degrees", hasOneAngle, takeAngleFirst, nil},
	{"the names are x and y, which are longitude and latitude", hasXAndY, takeYAndX, nil},
	{"nothing tells, so latitude is first", hasTwoValues, nil, doubtLatitude},
}

func always(*sample) bool { return true }

// decide applies the first rule that fits, if one does.
func (t *sample) decide(rules []rule) {
	i := slices.IndexFunc(rules, func(r rule) bool { return r.fits(t) })
	if i < 0 {
		return
	}
	r := rules[i]
	if !slices.Contains(t.Reasons, r.reason) {
		t.Reasons = append(t.Reasons, r.reason)
	}
	if r.then != nil {
		r.then(t)
	}
	if r.doubt != nil {
		t.doubts = append(t.doubts, r.doubt)
	}
}
