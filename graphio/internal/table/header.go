package table

import (
	"bytes"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// titleRows bounds the rows that may stand above a header.
const titleRows = 8

// endpointNames are the names of an edge's two columns that mark a row as a
// header, in lower case and without punctuation.
var endpointNames = [][2]string{
	{"regulator", "target"}, {"tf", "target"}, // beside which a source is a database
	{"source", "target"}, {"source", "destination"}, {"source", "dest"}, {"source", "sink"},
	{"from", "to"}, {"src", "dst"}, {"src", "dest"}, {"src", "tgt"}, {"src", "trg"}, {"src", "target"},
	{"origin", "destination"}, {"node1", "node2"}, {"nodea", "nodeb"}, {"vertex1", "vertex2"}, {"id1", "id2"},
	{"level0", "level1"}, {"var1", "var2"}, // as pandas and R melt a matrix
}

// endpointSuffixes may follow both names, as in FromNodeId.
var endpointSuffixes = []string{"", "id", "node", "nodeid", "name", "label", "vertex"}

// Names returns a row's first cells in lower case and without punctuation.
func Names(row text.Row) []string {
	names := make([]string, min(len(row), sampleRows))
	for i := range names {
		names[i] = strings.Map(func(r rune) rune {
			if unicode.IsLetter(r) || unicode.IsDigit(r) {
				return unicode.ToLower(r)
			}
			return -1
		}, string(row[i].Text[:min(len(row[i].Text), 32)]))
	}
	return names
}

// NamedEnds returns the columns that row names as an edge's two ends, if it does.
func NamedEnds(row text.Row) (ends [2]int, ok bool) {
	names := Names(row)
	for _, pair := range endpointNames {
		if !slices.ContainsFunc(names, func(name string) bool { return strings.HasPrefix(name, pair[0]) }) {
			continue
		}
		for _, suffix := range endpointSuffixes {
			if u, v := slices.Index(names, pair[0]+suffix), slices.Index(names, pair[1]+suffix); u >= 0 && v >= 0 {
				return [2]int{u, v}, true
			}
		}
	}
	return ends, false
}

// NamedHeader returns the place of a header with well-known names, or -1. What is
// above it must pass for a title: no pair of numbers, and at most one row as wide
// as the data.
func (s *Sample) NamedHeader() int {
	edges := 0
	for i, row := range s.Rows[:min(len(s.Rows), titleRows+1)] {
		// Node1 and node2 are nodes if they recur. A network may well have a node
		// named source, but hardly as the first half of "source,target".
		ends, named := NamedEnds(row)
		if named && edges <= 1 && (!s.Recurs(i, ends[0], ends[1]) || Names(row)[ends[1]] == "target") {
			return i
		} else if named || IsNumberPair(row) {
			break
		}
		if len(row) == len(s.Rows[len(s.Rows)-1]) && !bytes.HasSuffix(row[0].Text, []byte(":")) {
			edges++
		}
	}
	return -1
}

// ShortHeader reports whether row i lacks the cell above the first column, as R's
// write.table leaves a header.
func (s *Sample) ShortHeader(i int) bool {
	below := s.Widths[i+1:]
	return len(below) > 0 && below[0] == s.Widths[i]+1 && below[len(below)/2] == below[0] &&
		!s.Rows[i][0].Empty() && slices.Max(s.filled[i+1:]) > s.filled[i]
}

// NumbersAbove reports whether integers are names for the columns of body, such as
// years or the 0, 1, 2 of pandas: they differ, and are spelled unlike the values.
func NumbersAbove(names text.Row, body []text.Row) bool {
	plain := func(c text.Cell) bool { return text.AllDigits(c.Text) }
	decimals := func(row text.Row) bool {
		return 2*Count(row, func(c text.Cell) bool { return IsNumber(c) && bytes.ContainsAny(c.Text, ".,") }) >= len(row)
	}
	usual := Counts(names) && names[0].Text[0] == '0' || names.All(func(c text.Cell) bool { return len(c.Text) > 3 })
	return len(names) > 0 && names.All(plain) && Distinct(names) && len(body) > 1 &&
		(Most(body, decimals) && (usual || len(body) > 7) || Counts(names) && len(names) > 7)
}

// HeaderOfColumns returns the place of the first row that holds a name among the
// columns that an option gives, or -1.
func (s *Sample) HeaderOfColumns() int {
	return slices.IndexFunc(s.Rows[:min(len(s.Rows), titleRows+1)], func(row text.Row) bool {
		return slices.ContainsFunc(s.Columns, func(name string) bool { return !columnNumbers().MatchString(name) && find(row, name) >= 0 })
	})
}

var columnNumbers = text.Pattern(`^(\d{1,9})(?:-(\d{1,9}))?$`)

func find(names text.Row, name string) int {
	if i := slices.IndexFunc(names, func(c text.Cell) bool { return string(c.Text) == name }); i >= 0 {
		return i
	}
	return slices.IndexFunc(names, func(c text.Cell) bool { return strings.EqualFold(string(c.Text), name) })
}

// Resolve returns the places of the columns that an option gives, in a table of
// some width whose header, if any, has the names. A number within the width is a
// place, even if it is a name too.
func Resolve(columns []string, names text.Row, width int) (places []int) {
	for _, name := range columns {
		first, last := 0, 0
		if m := columnNumbers().FindStringSubmatch(name); m != nil {
			first, _ = strconv.Atoi(m[1])
			last, _ = strconv.Atoi(m[len(m)-1])
			if m[2] == "" {
				last = first
			}
		}
		if first < 1 || last < first || last > width {
			first = find(names, name) + 1
			last = first
		}
		switch {
		case first == 0 && len(names) > 0:
			panic(text.At(0, "there is no column %s; the header is %s", text.Quote(name), names.Show(',')).Try(text.SettingColumns, ""))
		case first == 0:
			panic(text.At(0, "there is no column %s; the table has no header, and %s", text.Quote(name), text.Counted(width, "column")).Try(text.SettingColumns, ""))
		}
		for j := first - 1; j < last; j++ {
			places = append(places, j)
		}
	}
	if len(slices.Compact(slices.Sorted(slices.Values(places)))) < len(places) {
		panic(text.At(0, "a column is given twice").Try(text.SettingColumns, ""))
	}
	return places
}

// ShowColumns spells places as the option does, with ranges for runs.
func ShowColumns(places ...int) string {
	var parts []string
	for i, j := 0, 1; i < len(places); i, j = j, j+1 {
		for j < len(places) && places[j] == places[j-1]+1 {
			j++
		}
		if parts = append(parts, strconv.Itoa(places[i]+1)); j-i > 3 {
			parts[len(parts)-1] += "-" + strconv.Itoa(places[j-1]+1)
		} else {
			j = i + 1
		}
	}
	return strings.Join(parts, ",")
}
