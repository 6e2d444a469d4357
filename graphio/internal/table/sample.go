package table

import (
	"bytes"
	"cmp"
	"slices"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

const (
	sampleRows     = 64
	sampleComments = 1024
	sampleCells    = 256 // of a row
)

// Reach is how many bytes are read ahead, if it takes that many to hold a few rows.
const Reach = 16 << 20

// Sample is the first rows of a table, from which its layout is worked out.
type Sample struct {
	build.Options
	Rows     []text.Row // cut short if they are very wide
	Widths   []int      // of each row in full, with any empty cells at its end
	Lines    []int64    // on which each row starts
	Comments [][]byte
	Whole    bool // Rows is all the rows

	head   text.Head
	filled []int
	rival  byte  // a delimiter that fits as well as Delimiter, or 0
	skip   int64 // lines that declare the delimiter
}

func cut(h text.Head, o build.Options, delimiter byte) *Sample {
	return cutTo(h, o, delimiter, sampleCells)
}

// Uncut returns the sample with all the cells of each row.
func (s *Sample) Uncut(p *build.Parser) *Sample {
	return cutTo(s.head, s.Options, s.Delimiter, max(p.MostCells()/sampleRows, min(s.Widths[0]+1, p.MostCells()/4)))
}

func cutTo(h text.Head, o build.Options, delimiter byte, cells int) *Sample {
	s := &Sample{Options: o, head: h}
	s.Delimiter = delimiter
	t := text.Table{In: text.Scan(h.Text), Delimiter: delimiter, Most: cells, Comment: func(line []byte) {
		if len(s.Rows) == 0 && len(s.Comments) < sampleComments {
			s.Comments = append(s.Comments, line)
		}
	}}
	for len(s.Rows) < sampleRows {
		var row text.Row
		if text.Catch(func() { row = t.Row() }) != nil {
			row, t.Width, t.Filled = text.Row{{Text: []byte(`"`)}}, 1, 1 // a row that this delimiter does not part
		} else if row == nil {
			s.Whole = h.Whole
			break
		}
		t.Detach()
		s.Rows, s.Lines = append(s.Rows, row), append(s.Lines, t.Line)
		s.Widths, s.filled = append(s.Widths, t.Width), append(s.filled, t.Filled)
		if _, named := NamedEnds(row); named || len(s.Rows) == 1 && mayBeHeader(row, delimiter) {
			t.Columns, t.TakeSigned = t.Width, true
		}
	}
	return s
}

func mayBeHeader(row text.Row, delimiter byte) bool {
	return (delimiter != ' ' || len(row) > 2) && Distinct(row[1:]) && Count(row, IsFraction) == 0 &&
		(!IsNumberPair(row) || len(row) > 4 || string(row[0].Text) == "0" && Counts(row))
}

// Width returns the number of cells in row i, less any empty ones at its end.
func (s *Sample) Width(i int) int { return s.filled[i] }

// even reports whether the rows are all as wide, but for a header.
func (s *Sample) even() bool {
	widths := s.Widths[min(1, len(s.Widths)/3):]
	return len(widths) > 0 && slices.Min(widths) == slices.Max(widths)
}

// Show quotes row i for a message.
func (s *Sample) Show(i int) string { return s.Rows[i].Show(s.Delimiter) }

// Take finds the delimiter of the table that p is about to read, and returns its
// first rows. The cells are valid until p next moves.
func Take(p *build.Parser) *Sample {
	h := p.Head(Reach)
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
		} else if share == most && best != nil && best.Delimiter != '\t' && 2*Count(best.Rows, isNumbers) < len(best.Rows) {
			best.rival = delimiter
		}
	}
	if blanks := cut(h, p.Options, ' '); best == nil || blanks.beats(best) {
		return blanks
	} else if best.Delimiter == '\t' && blanks.even() && blanks.Widths[0] == 3 && best.Widths[0] == 2 && Most(Column(blanks.Rows, 2), IsNumber) {
		best.rival = ' '
	}
	return best
}

func isNumbers(row text.Row) bool {
	return IsNumberPair(row) || len(row) > 3 && row[1:].All(text.Cell.IsValue)
}

// beats reports whether runs of blanks, which cut s, part the rows rather than the
// delimiter that cut other.
func (s *Sample) beats(other *Sample) bool {
	plain := Count(s.Rows, func(row text.Row) bool { return isNumbers(row) || bytes.HasPrefix(row.At(2).Text, []byte("{")) })
	switch {
	case other.Rows[0][0].Empty():
		return false
	case 2*plain > len(s.Rows) && 2*Count(other.Rows, isNumbers) < plain: // "1 2 0,5" and "a b {'x': 1, 'y': 2}"
		return true
	case Count(s.Rows, HasColon) == len(s.Rows): // "u: v, w"
		return Distinct(Column(s.Rows, 0))
	}
	// Tabs and spaces are mixed if tabs alone give uneven rows, or a weight for an end.
	return other.Delimiter == '\t' && len(s.Rows) > 0 && slices.Max(s.Widths) == slices.Min(s.Widths) &&
		(!other.even() || slices.Min(other.Widths) < 2 || s.Widths[0] == 3 && other.Widths[0] == 2 && Most(Column(s.Rows, 2), IsFraction))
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

// Next returns t's next row, which must be whole.
func Next(t *text.Table) text.Row {
	row := t.Row()
	if row != nil && t.Width > t.Most {
		panic(text.At(t.Line, "row of %d cells is %w of %d", t.Width, text.ErrLimit, t.Most).Try(text.SettingMaxGrowth, ""))
	}
	return row
}

// NoteSigned says what became of t's lines that could be comments or rows.
func NoteSigned(p *build.Parser, t *text.Table) {
	if t.Signed > 0 && t.TakeSigned {
		p.Note(text.At(0, "read %s with a comment's sign as data, since the cells fit the header", text.Counted(t.Signed, "line")))
	} else if t.Signed > 0 {
		p.Note(text.At(0, "skipped %s shaped as data; a label that starts so needs quotes, or a header", text.Counted(t.Signed, "comment line")).Try(text.SettingHeader, ""))
	}
}
