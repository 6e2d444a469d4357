package edgelist

import (
	"bytes"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Reading is the reading of a table as an edge a row.
var Reading = table.Reading{Name: "edges", Format: "edgelist", Fit: func(s *table.Sample) table.Fit {
	const widest = 8 // of a table of edges whose header does not say so
	body := s.Rows[len(s.Rows)/2:]
	bits := func(row text.Row) bool { return len(row) > 2 && row[:3].All(table.IsBit) }
	switch {
	case s.Columns != nil || s.Declared().Edges >= 0:
		return table.Certain
	case s.Header == build.HeaderCounts || s.NamedHeader() >= 0:
		return table.Named
	case isTwoRows(s), len(s.Rows) <= 3 && len(s.Rows[0]) <= 3 && table.Count(s.Rows, table.IsNumberPair) == len(s.Rows):
		return table.Possible
	case s.Rows[0][0].Empty() && len(body[0]) > 3, table.Most(body, bits), table.Most(table.Column(body, 1), table.IsFraction):
		return table.No
	case len(body[0]) <= widest:
		return table.Possible
	}
	return table.No
}}

// isTwoRows reports whether the table is a row of tails over a row of heads, as
// PyTorch Geometric holds edges.
func isTwoRows(s *table.Sample) bool {
	return s.Whole && s.Columns == nil && len(s.Rows) == 2 && s.Widths[0] == s.Widths[1] && s.Widths[0] > 4 &&
		s.Rows[0].All(text.Cell.IsInteger) && s.Rows[1].All(text.Cell.IsInteger)
}

// isTuple reports whether a row reads "(u, v)" or "[u, v]", as a program prints it.
func isTuple(row text.Row) bool {
	first, last := row[0], row[len(row)-1]
	return !first.Quoted && bytes.IndexAny(first.Text, "([") == 0 && !bytes.ContainsAny(first.Text, ")]") && bytes.ContainsAny(last.Text, ")]")
}

// hasArrows reports whether the rows read "u -> v" or "u -- v".
func hasArrows(rows []text.Row) bool {
	return len(rows) > 0 && table.Count(rows, func(row text.Row) bool {
		return len(row) > 2 && !row[1].Quoted && (string(row[1].Text) == "->" || string(row[1].Text) == "--")
	}) == len(rows)
}

// columns says which cells of a row mean what. A column that is absent is -1.
type columns struct {
	ends       [2]int
	weight     int
	kindColumn int
	kind       build.Kind // that the first row gives
}

var firstTwo = [2]int{0, 1}

// chooser finds the columns of a sample's rows below its header.
type chooser struct {
	*build.Parser
	body  []text.Row
	names text.Row // of the columns, from the header or a comment
	width int
}

func newChooser(p *build.Parser, s *table.Sample, h header) *chooser {
	c := &chooser{Parser: p, body: s.Rows[h.place+1:], names: s.CommentHeader(), width: 2}
	for i := h.place + 1; i < len(s.Rows); i++ {
		c.width = max(c.width, s.Width(i))
	}
	if h.place >= 0 {
		if c.names = s.Rows[h.place]; lacksCorner(s, h.place) {
			c.names = slices.Concat(text.Row{{}}, c.names)
		}
	} else if _, known := table.NamedEnds(c.names); !known && p.Columns == nil {
		c.names = nil // most likely prose
	}
	c.width = max(c.width, len(c.names))
	return c
}

// choose returns the columns. Where it takes some among several, it says so,
// unless declared says that comments have named the layout.
func (c *chooser) choose(declared bool) columns {
	found := columns{ends: firstTwo, kindColumn: -1}
	ends, named := table.NamedEnds(c.names)
	var asked []int
	switch {
	case c.Columns != nil:
		if asked = table.Resolve(c.Columns, c.names, c.width); len(asked) != 2 && len(asked) != 3 {
			panic(text.At(0, "an edge takes two columns, or three with its weight, and not %d", len(asked)).Try(text.SettingColumns, ""))
		}
		found.ends = [2]int(asked)
	case hasArrows(c.body):
		if found.ends[1] = 2; string(c.body[0][1].Text) == "->" {
			found.kind = build.Directed
		}
	case named:
		if found.ends = ends; ends != firstTwo {
			c.noteEnds(ends, "1,2")
		} else if c.width > len(c.names) && table.Distinct(table.Column(c.body, 0)) && table.Column(c.body, 2).All(text.Cell.IsInteger) {
			c.noteEnds(ends, "2,3") // the column without a name may be the first
		}
	case c.hasRowNames():
		found.ends = [2]int{1, 2}
		c.noteEnds(found.ends, "1,2")
	case !declared && c.mayHaveOtherEnds():
		c.noteEnds(found.ends, "2,3")
	}
	if i := slices.Index(table.Names(c.names), "type"); named && i >= 0 && len(c.body) > 0 {
		if found.kind = build.ParseKind(c.body[0].At(i).Text); found.kind != "" {
			found.kindColumn = i
		}
	}
	if len(asked) == 3 {
		found.weight = asked[2]
	} else {
		found.weight = c.weightColumn(found.ends, declared)
	}
	return found
}

// show spells a column for a message.
func (c *chooser) show(j int) string {
	if name := c.names.At(j); !name.Empty() {
		return table.ShowColumns(j) + " (" + text.Quote(name.Text) + ")"
	}
	return table.ShowColumns(j)
}

func (c *chooser) noteEnds(ends [2]int, otherwise string) {
	c.Note(text.At(0, "took the edges' ends from columns %s and %s of %d", c.show(ends[0]), c.show(ends[1]), c.width).Try(text.SettingColumns, otherwise))
}

// rowNumberNames are what programs call a column that numbers the rows.
var rowNumberNames = []string{"", "id", "index", "idx", "row", "no", "n", "x", "unnamed0", "edge", "edgeid", "rowid", "key"}

// hasRowNames reports whether the first column names the rows, and no nodes.
func (c *chooser) hasRowNames() bool {
	first, second, third := table.Column(c.body, 0), table.Column(c.body, 1), table.Column(c.body, 2)
	switch {
	case c.width < 3:
		return false
	case len(c.names) > 0 && c.names[0].Empty():
		return !c.names.At(1).Empty() // two such columns are the ends, as in a stacked matrix
	case len(c.body) == 0 || !table.Distinct(first) || table.Most(third, table.IsFraction) || slices.ContainsFunc(third, text.Cell.Empty) || third[0].Text[0] == '{':
		return false
	case len(c.names) > 0 && slices.Contains(rowNumberNames, table.Names(c.names)[0]):
		return true
	}
	return first.All(text.Cell.IsInteger) && (first[0].Quoted && !second[0].Quoted || table.Most(second, table.IsWord) && table.Most(third, table.IsWord))
}

// mayHaveOtherEnds reports whether the further columns are more than a weight.
func (c *chooser) mayHaveOtherEnds() bool {
	third := table.Column(c.body, 2)
	switch {
	case slices.ContainsFunc(third, table.IsAttributes), !table.Most(third, func(c text.Cell) bool { return !c.Empty() }):
		return false
	case c.width > 3, table.Most(third, table.IsWord):
		return true
	}
	return len(c.body) > 2 && third.All(text.Cell.IsInteger) && table.Counts(table.Column(c.body, 0))
}

// weightColumn returns the column that is named as a weight, or else the first of
// numbers, from the ends on.
func (c *chooser) weightColumn(ends [2]int, declared bool) int {
	next, names := max(ends[0], ends[1])+1, table.Names(c.names)
	var found []int
	for i := range min(c.width, len(names)+64) {
		j := (next + i) % c.width
		column := table.Column(c.body, j)
		switch {
		case j == ends[0] || j == ends[1]:
		case j < len(names) && strings.HasPrefix(names[j], "weight"), slices.ContainsFunc(column, table.IsAttributes):
			return j
		case table.IsNumeric(column) && (j > 0 || !table.Counts(column)) && (j >= len(names) || !slices.Contains(rowNumberNames[:4], names[j])):
			found = append(found, j)
		}
	}
	if len(found) > 1 && c.Weighs() && !declared {
		c.Note(text.At(0, "took the weights from column %s, one of %d with numbers", c.show(found[0]), len(found)).
			Try(text.SettingColumns, table.ShowColumns(ends[0], ends[1], found[1])))
	}
	if len(found) > 0 {
		return found[0]
	} else if table.Count(table.Column(c.body, next), table.IsWord) == 0 {
		return next // the rows beyond the sample may have one
	}
	return -1
}
