package edgelist

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// header says which of a sample's rows names the columns.
type header struct {
	place   int  // or -1
	named   bool // its names are well known, or were asked for
	guessed bool // it could be an edge
	onTrial bool // it is an edge after all if one of its words recurs
}

var noHeader = header{place: -1}

// headers are tried in order on a sample with rows, and the first that fits applies.
var headers = []func(*table.Sample) (header, bool){
	ruledOut, askedFor, wellKnown, wordsAbovePairs, aboveRowNames, wordAboveNumbers, columnNumbers, unlikeTheRest,
}

func findHeader(s *table.Sample) header {
	for i := 0; i < len(headers) && len(s.Rows) > 0; i++ {
		if h, ok := headers[i](s); ok {
			return h
		}
	}
	return noHeader
}

// ruledOut fits if an option says so, if SNAP's comments stand in for a header, or
// if the rows are drawn with arrows.
func ruledOut(s *table.Sample) (header, bool) {
	return noHeader, s.Header == build.HeaderNone || s.Header == build.HeaderCounts || s.Header == "" && s.Declared().Nodes >= 0 || hasArrows(s.Rows)
}

// askedFor fits the row that holds the name of a column that an option gives.
func askedFor(s *table.Sample) (header, bool) {
	i := s.HeaderOfColumns()
	return header{place: i, named: true}, i >= 0
}

func wellKnown(s *table.Sample) (header, bool) {
	i := s.NamedHeader()
	ends, named := table.NamedEnds(s.Rows[max(i, 0)])
	return header{place: max(i, 0), named: true, guessed: named && s.Recurs(max(i, 0), ends[0], ends[1])},
		i >= 0 || named && s.Header == build.HeaderNames
}

// wordsAbovePairs fits the last row of words above rows of numbers.
func wordsAbovePairs(s *table.Sample) (header, bool) {
	const titleRows = 3
	first := slices.IndexFunc(s.Rows, table.IsNumberPair)
	if first < 1 || first > titleRows || table.Count(s.Rows, table.IsNumberPair) < (len(s.Rows)-first)*9/10 {
		return noHeader, false
	}
	for i, row := range s.Rows[:first] {
		if len(row) > 2 && !row[0].IsInteger() && table.Counts(table.Column(s.Rows[first:], 0)) {
			continue // pandas names columns by numbers, which may well recur
		}
		spaced := len(bytes.Trim(row[0].Text, "0123456789 \t")) == 0 // an edge, under another delimiter
		if row[0].IsInteger() || spaced && !row[0].Empty() || s.Recurs(i, 0) || len(row) == 2 && (row[1].IsInteger() || s.Recurs(i, 1)) {
			return noHeader, false
		}
	}
	return header{place: first - 1, guessed: true}, true
}

// aboveRowNames fits a row that leaves the first column unnamed, or that an option
// says is names.
func aboveRowNames(s *table.Sample) (header, bool) {
	return header{guessed: true}, s.Header == build.HeaderNames || len(s.Rows[0]) > 2 && s.Rows[0][0].Empty() || lacksCorner(s, 0) && !s.Recurs(0, 0, 1)
}

// lacksCorner reports whether header i is a cell short because the rows have
// names, and not because it leaves out the name of a weight.
func lacksCorner(s *table.Sample, i int) bool {
	body := s.Rows[i+1:]
	names, last := table.Column(body, 0), table.Column(body, 2)
	return s.Widths[i] > 1 && s.ShortHeader(i) && table.Distinct(names) && !table.Most(last, table.IsFraction) &&
		(table.Counts(names) || names.All(text.Cell.IsInteger) && (names[0].Quoted || len(names) > 7 || !table.IsNumeric(last)) || names[0].Quoted && last[0].Quoted)
}

// wordAboveNumbers fits a row with a word on top of a column of numbers.
func wordAboveNumbers(s *table.Sample) (header, bool) {
	first, body := s.Rows[0], s.Rows[1:]
	for j, c := range first {
		column, end := table.Column(body, j), j < 2
		if table.IsWord(c) && table.IsNumeric(column) && column.All(text.Cell.IsValue) && !table.IsNumberPair(first) &&
			(!end || len(body) > 1 && (first.All(table.IsWord) && !s.Recurs(0, 0, 1) || len(first) > 2 && table.Counts(column))) {
			return header{guessed: true, onTrial: end && len(first) == 2}, true
		}
	}
	return noHeader, false
}

// isColumnNumbers reports whether a row is the 0, 1 or 0, 1, 2 that pandas gives
// to columns without names.
func isColumnNumbers(row text.Row) bool { return table.Counts(row) && string(row[0].Text) == "0" }

// columnNumbers fits those numbers above a column that holds no integer.
func columnNumbers(s *table.Sample) (header, bool) {
	plain := func(c text.Cell) bool { return text.AllDigits(c.Text) || c.Empty() }
	for j := range s.Rows[0] {
		if column := table.Column(s.Rows[1:], j); len(column) > 1 && table.Count(column, plain) == 0 {
			return header{guessed: true}, isColumnNumbers(s.Rows[0]) && s.Delimiter != ' '
		}
	}
	return noHeader, false
}

// nouns are what people call the columns of a table of pairs.
var nouns = strings.Fields(`id name node vertex left right head tail parent child row col column group member set item
	user person people student author paper gene protein term pathway actor movie film product customer basket order
	club team tag category class course exam event document doc word sender receiver recipient follower followee friend`)

// unlikeTheRest fits two words that do not recur, and that are nouns of that kind,
// or are spelled in a way that the labels below one of them are not.
func unlikeTheRest(s *table.Sample) (header, bool) {
	first, body := s.Rows[0], s.Rows[1:]
	if len(first) < 2 || len(body) == 0 || !first.All(table.IsWord) || s.Recurs(0, 0, 1) {
		return noHeader, false
	}
	names, fits := table.Names(first), 0
	for j, name := range names[:2] {
		stem := strings.TrimRight(name, "12")
		alike := func(c text.Cell) bool { return strings.HasPrefix(table.Names(text.Row{c})[0], stem) }
		noun := slices.ContainsFunc([]string{"", "s", "id", "name", "a", "b"}, func(end string) bool {
			return slices.Contains(nouns, strings.TrimSuffix(stem, end))
		})
		column := table.Column(body, j)
		switch twin := names[0] == stem+"1" && names[1] == stem+"2"; {
		case slices.ContainsFunc(column, alike) && (stem != name || len(stem) > 1):
		case noun, twin:
			fits++
		case len(body) > 2 && isLower(first[0]) && isLower(first[1]) && table.Count(column, isLower) == 0:
			fits += 2
		}
	}
	// Among many memberships, one of a lone member in a group of one is rare.
	lone := s.Project != "" && !s.Whole && !bytes.ContainsAny(slices.Concat(first[0].Text, first[1].Text), "0123456789")
	return header{guessed: true, onTrial: len(first) == 2}, fits >= 2 || lone && len(first) == 2
}

func isLower(c text.Cell) bool {
	return !bytes.ContainsFunc(c.Text, func(r rune) bool { return !unicode.IsLower(r) && r != '_' })
}
