package adjlist

import (
	"bytes"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Reading is the reading of a table as a node and its neighbours a row.
var Reading = table.Reading{Name: "adjacency lists", Format: "adjlist", Fit: func(s *table.Sample) table.Fit {
	heads := table.Column(s.Rows, 0)
	switch {
	case s.Extension == "adjlist", s.Says(ourMark), s.Says(networkXMark):
		return table.Certain
	case !table.Distinct(heads):
		return table.No
	case table.Count(s.Rows, table.HasColon) == len(s.Rows), isPunctuated(s):
		return table.Named
	case !table.Most(s.Rows, isSet) || slices.ContainsFunc(s.Rows, hasWeight):
		return table.No
	}
	widths := map[int]bool{}
	for i := range s.Rows {
		widths[s.Width(i)] = true
	}
	numbers, widest := heads.All(text.Cell.IsInteger), slices.Max(s.Widths)
	listed, answered := answers(s.Rows)
	switch {
	case widest < 3:
		return table.No
	case answered == listed && answered > len(s.Rows) && (len(s.Rows) > 3 || len(widths) > 1):
		return table.Named
	case len(widths) > 2 && (numbers || listed > 0 || widest > 5), widest > 5 && table.Counts(heads) && len(s.Rows) > 2:
		return table.Likely
	case len(s.Rows) > 2 && (numbers || listed > 0) && (widest > 3 || slices.Max(s.Widths[1:]) > slices.Min(s.Widths[1:])):
		return table.Possible
	}
	return table.No
}}

// isPunctuated reports whether the rows read "u:v,w" or "u -> v w", or hold a node,
// a tab and a list. Labels with such marks in them would not be each other's
// neighbours, or numbers, once they were cut up.
func isPunctuated(s *table.Sample) bool {
	var lists []text.Row
	widths := map[int]bool{}
	for _, row := range s.Rows {
		marked := bytes.Count(row[0].Text, []byte(":")) == 1 && !bytes.Contains(row.At(1).Text, []byte(":")) ||
			string(row.At(1).Text) == "->" || s.Delimiter == '\t' && len(row) <= 2 && !bytes.ContainsAny(row[0].Text, " ,")
		list := unpunctuated(row)
		if !marked || len(list) == 0 || hasWeight(list) {
			return false
		}
		lists, widths[len(list)] = append(lists, list), true
	}
	listed, _ := answers(lists)
	numbers := table.Most(lists, func(row text.Row) bool { return row.All(text.Cell.IsInteger) })
	return len(widths) > 2 && table.Distinct(table.Column(lists, 0)) && (numbers || listed > 2)
}

func isSet(row text.Row) bool { return table.Distinct(row[1:]) }

func hasWeight(row text.Row) bool {
	return slices.ContainsFunc(row, func(c text.Cell) bool { return table.IsFraction(c) || bytes.HasPrefix(c.Text, []byte("{")) })
}

// answers counts the neighbours that have a row of their own, and those of them
// that list the node in return.
func answers(rows []text.Row) (listed, answered int) {
	lists := map[string]text.Row{}
	for _, row := range rows {
		lists[string(row[0].Text)] = row[1:]
	}
	for _, row := range rows {
		for _, v := range row[1:] {
			if back, ok := lists[string(v.Text)]; ok {
				if listed++; slices.ContainsFunc(back, func(c text.Cell) bool { return bytes.Equal(c.Text, row[0].Text) }) {
					answered++
				}
			}
		}
	}
	return listed, answered
}
