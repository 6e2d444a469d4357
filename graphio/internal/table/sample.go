// Package table is what the formats of rows and cells share. [Take] samples a
// table, each [Reading] says how well the sample fits it, and
// [Sample.Choose] picks one.
package table

import (
	"bytes"
	"cmp"
	"slices"
	"strings"
	"unicode"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Fit is how well a sample fits a reading.
type Fit int

// The degrees of fit, from the worst.
const (
	No       Fit = iota
	Possible     // nothing speaks against it
	Likely       // the cells are as they would be
	Named        // a header's words say so
	Certain      // no other reading has such labels or comments
)

// Reading is a way to read a table.
type Reading struct {
	Name   string // as in "read the rows as edges"
	Format string // that selects it
	Fit    func(*Sample) Fit
}

// Choose returns the format of the reading that fits best, or of the first among
// equals. Unless the table itself says which it is, a note names the runner-up.
func (s *Sample) Choose(p *build.Parser, readings ...Reading) string {
	fits := map[string]Fit{}
	for _, r := range readings {
		if len(s.Rows) > 0 {
			fits[r.Name] = r.Fit(s)
		}
	}
	slices.SortStableFunc(readings, func(a, b Reading) int { return int(fits[b.Name] - fits[a.Name]) })
	best, second := readings[0], readings[1]
	if fits[best.Name] <= Likely && fits[second.Name] > No {
		p.Note(text.At(0, "read the rows as %s, not as %s", best.Name, second.Name).Try(text.SettingFormat, second.Format))
	}
	return best.Format
}

const (
	sampleRows     = 64
	sampleComments = 1024
	sampleCells    = 256 // of a row
)

// Sample is the first rows of a table, from which its layout is worked out.
type Sample struct {
	build.Options
	Rows     []text.Row
	Lines    []int64 // on which each row starts
	Comments [][]byte
	Whole    bool // Rows is all the rows

	rival byte  // a delimiter that fits as well as Delimiter, or 0
	skip  int64 // lines that declare the delimiter
}

func cut(h text.Head, o build.Options, delimiter byte) *Sample {
	s := &Sample{Options: o}
	s.Delimiter = delimiter
	t := text.Table{In: text.Scan(h.Text), Delimiter: delimiter, Most: sampleCells, Comment: func(line []byte) {
		if len(s.Rows) == 0 && len(s.Comments) < sampleComments {
			s.Comments = append(s.Comments, line)
		}
	}}
	for len(s.Rows) < sampleRows {
		var row text.Row
		if text.Catch(func() { row = t.Row() }) != nil {
			row = text.Row{{Text: []byte(`"`)}} // a row that this delimiter does not part
		} else if row == nil {
			s.Whole = h.Whole
			break
		}
		t.Detach()
		s.Rows, s.Lines = append(s.Rows, row), append(s.Lines, t.Line)
	}
	return s
}

// Count returns the number of rows that pass a test.
func Count(rows []text.Row, test func(text.Row) bool) (n int) {
	for _, row := range rows {
		if test(row) {
			n++
		}
	}
	return n
}

// IsNumberPair reports whether a row starts with two integers.
func IsNumberPair(row text.Row) bool {
	return len(row) >= 2 && row[0].IsInteger() && row[1].IsInteger()
}

// Show quotes row i for a message.
func (s *Sample) Show(i int) string { return s.Rows[i].Show(s.Delimiter) }

// CornerKind returns the kind that a row's first cell names, if it is bare.
func CornerKind(row text.Row) build.Kind {
	if row[0].Quoted {
		return ""
	}
	return build.ParseKind(row[0].Text)
}

// Take finds the delimiter of the table that p is about to read, and returns its
// first rows. The cells are valid until p next moves.
func Take(p *build.Parser) *Sample {
	h := p.Head()
	// Excel names the delimiter in a first line such as "sep=;".
	if first, _ := text.Scan(h.Text).Next(); len(first) == len("sep=;") && text.HasPrefixFold(first, "sep=") {
		h.Text = h.Text[len(first):]
		s := cut(h, p.Options, cmp.Or(p.Delimiter, first[len(first)-1]))
		s.skip = 1
		return s
	}
	if p.Delimiter != 0 {
		return cut(h, p.Options, p.Delimiter)
	}

	var best *Sample
	most := 0.0 // the share of rows that best parts
	for _, delimiter := range []byte("\t;,|") {
		if bytes.IndexByte(h.Text, delimiter) < 0 {
			continue
		}
		s := cut(h, p.Options, delimiter)
		if s.NamedHeader() >= 0 || len(s.Rows) > 0 && CornerKind(s.Rows[0]) != "" && delimiter == ',' {
			return s
		}
		share := float64(Count(s.Rows, s.isParted)) / float64(max(len(s.Rows), 1))
		if share > most && share >= 0.5 {
			best, most = s, share
		} else if share == most && best != nil && best.Delimiter != '\t' && 2*Count(best.Rows, IsNumberPair) < len(best.Rows) {
			best.rival = delimiter
		}
	}
	// In "1 2 0,5" and "a b {'x': 1, 'y': 2}", what looks like a delimiter is not.
	blanks := cut(h, p.Options, ' ')
	plain := Count(blanks.Rows, func(row text.Row) bool {
		return IsNumberPair(row) || len(row) > 2 && bytes.HasPrefix(row[2].Text, []byte("{"))
	})
	if best == nil || 2*plain > len(blanks.Rows) && 2*Count(best.Rows, IsNumberPair) < plain && !best.Rows[0][0].Empty() {
		return blanks
	}
	return best
}

// isParted reports whether the delimiter seems to be what parts a row. Tabs may
// instead indent or align it.
func (s *Sample) isParted(row text.Row) bool {
	if len(row) < 2 || !row[0].Quoted && bytes.IndexByte(row[0].Text, '"') >= 0 {
		return false
	}
	return s.Delimiter != '\t' || !row[0].Empty() && !row[1].Empty()
}

// Open returns a Table over p's input, laid out as the sample is, and moves it to
// the sample's row i. comment may be nil.
func (s *Sample) Open(p *build.Parser, i int, comment func(line []byte)) *text.Table {
	if s.rival != 0 {
		p.Note(text.At(0, "every row has both %q and %q; split the rows at %[1]q", s.Delimiter, s.rival).Try(text.SettingDelimiter, string(s.rival)))
	}
	t := &text.Table{In: p.Scanner, Delimiter: s.Delimiter, Most: p.MostCells(), Comment: comment}
	if t.SkipTo(s.skip + 1); i < len(s.Rows) {
		t.SkipTo(s.Lines[i])
	}
	return t
}

// endpointNames are the names of an edge's two columns that mark a row as a
// header, in lower case and without punctuation.
var endpointNames = [][2]string{
	{"source", "target"}, {"source", "destination"}, {"source", "dest"}, {"source", "sink"},
	{"from", "to"}, {"src", "dst"}, {"src", "dest"}, {"src", "tgt"}, {"src", "trg"}, {"src", "target"},
	{"origin", "destination"}, {"node1", "node2"}, {"nodea", "nodeb"}, {"vertex1", "vertex2"}, {"id1", "id2"},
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
	const titleRows = 8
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

// Recurs reports whether one of the given cells of row i is also in a row that is
// no copy of row i.
func (s *Sample) Recurs(i int, columns ...int) bool {
	same := func(a, b text.Cell) bool { return bytes.Equal(a.Text, b.Text) && a.Quoted == b.Quoted }
	sought := func(c text.Cell) bool {
		return slices.ContainsFunc(columns, func(j int) bool { return same(c, s.Rows[i][j]) })
	}
	return slices.ContainsFunc(s.Rows, func(row text.Row) bool {
		return !slices.EqualFunc(row, s.Rows[i], same) && slices.ContainsFunc(row, sought)
	})
}
