package table

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// layOutMemberships lays out what is special to the edges of a projection.
func (t *sample) layOutMemberships() {
	if t.HasWeights() {
		t.decide(zeroRules)
	}
	if !t.asked.TextLabels {
		t.Split = [2]byte{t.separator(t.Ends[0], t.Ends[1]), t.separator(t.Ends[1], t.Ends[0])}
	}
}

func dropZerosIfGiven(t *sample) { t.DropZeros = len(t.givenColumns()) == edgeWidth }
func dropZeros(t *sample)        { t.DropZeros = true }
func guessZeros(t *sample)       { t.DropZeros, t.zerosUnsure = true, true }

func weightIsCount(t *sample) bool { return t.isCalled(t.Weight, countNames) }

// isMelted allows for a sample that ends inside the last node's run of rows.
func isMelted(t *sample) bool {
	u, v := t.column(t.Ends[0]).variety(), t.column(t.Ends[1]).variety()
	return min(u, v) > 1 && len(t.body) > u*v-max(u, v)
}

func weightIsBits(t *sample) bool {
	weights := t.column(t.Weight)
	return t.Width == t.First+edgeWidth && weights.isBits() && weights.High == 1
}

// separator returns the mark between several labels in the cells of column j, or 0. Commas
// are common in names, so they count only if the other end has one row for each node.
func (t *sample) separator(j, other int) byte {
	cells, marks := t.column(j).cells(), ";|"
	if t.column(other).isDistinct() {
		marks += ","
	}
	for _, mark := range []byte(marks) {
		if slices.ContainsFunc(cells, func(c text.Cell) bool { return holds(c, mark) }) && piecesMove(cells, mark) {
			return mark
		}
	}
	return 0
}

// piecesMove reports whether a piece of a cell comes again at another place, as golf does in
// "chess;golf" and "golf", or in a cell of another length. "Acme" beside "Acme, Inc." does not count.
func piecesMove(cells text.Row, mark byte) bool {
	type sighting struct{ place, length int }
	seen := map[string]sighting{}
	for _, c := range cells {
		pieces := Pieces(c, mark)
		for i, piece := range pieces {
			here := sighting{i, len(pieces)}
			if mark == ',' {
				here.length = 0
			}
			if last, again := seen[string(piece.Text)]; again && last != here {
				return true
			}
			seen[string(piece.Text)] = here
		}
	}
	return false
}
