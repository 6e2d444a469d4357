package table

import (
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// This file has the doubts of headerRules.

// doubtTop returns the doubt of the first row, unless it must wait for the rest of the edges.
func (t *sample) doubtTop(format, otherwise string) *text.Error {
	doubt := text.At(t.top.line, format, t.show(t.top)).Try(text.SettingHeader, otherwise)
	if t.OnTrial && t.Shape == Edges {
		t.Verdict, doubt = doubt, nil
	}
	return doubt
}

// doubtNames has no doubt above a matrix, whose shape bears the header out.
func doubtNames(t *sample) *text.Error {
	if t.Shape == Matrix {
		return nil
	}
	return t.doubtTop("read %s as a header, not as data", build.HeaderNone)
}

func doubtData(t *sample) *text.Error {
	return t.doubtTop("read %s as data, not as a header", build.HeaderNames)
}

// doubtNumbersAsData has no doubt of lists, or of the distances 0,1,2 above 1,0,1.
func doubtNumbersAsData(t *sample) *text.Error {
	alongLine := t.Shape == Matrix && t.rows[1].At(2).Is("1")
	if alongLine || t.Shape == Lists || t.Shape == TwoRows || t.Attributes {
		return nil
	}
	return doubtData(t)
}

// doubtWordsAsData has no doubt of a row with a weight, unless that is the 0 of pandas.
func doubtWordsAsData(t *sample) *text.Error {
	return doubtIf(t.Shape == Edges && (t.top.All(isWord) || t.top.At(2).Is("0")), t, doubtData)
}

// doubtEndsThatRecur has no doubt if another name stands above numbers.
func doubtEndsThatRecur(t *sample) *text.Error {
	return doubtIf(t.endsRecur() && !slices.ContainsFunc(t.above, isWord), t, doubtNames)
}

func doubtKnownNames(t *sample) *text.Error { return doubtIf(t.endsRecur(), t, doubtData) }

// doubtLoneWord doubts edges under just one word.
func doubtLoneWord(t *sample) *text.Error {
	return doubtIf(t.Shape == Edges && count(t.top.Row, isWord) == 1, t, doubtNames)
}

// doubtNumbersAsNames doubts a header without a word, if it could be an edge or does not
// rise. Labels beside the rows bear it out.
func doubtNumbersAsNames(t *sample) *text.Error {
	switch {
	case t.column(0).isText(), slices.ContainsFunc(t.top.Row, isWord):
		return nil
	case t.Shape == Edges:
		return doubtIf(t.top.start() == 0, t, doubtNames)
	}
	return doubtIf(!rises(slices.DeleteFunc(t.above, text.Cell.Empty)), t, doubtNames)
}

func doubtIf(unsure bool, t *sample, doubt func(*sample) *text.Error) *text.Error {
	if !unsure {
		return nil
	}
	return doubt(t)
}
