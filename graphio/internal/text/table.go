package text

import "bytes"

// Table cuts lines into cells. Quotes are those of CSV, whatever the delimiter.
// Unlike encoding/csv it takes runs of blanks as a delimiter, keeps a CR inside
// quotes, tells a quoted cell from a bare one, and allocates nothing for a row.
type Table struct {
	In        *Scanner
	Delimiter byte
	Comment   func(line []byte) // may be nil
	Most      int               // cells to keep of a row
	Wrapped   bool              // a row goes on over the lines that [Continues] picks
	Ruled     bool              // lines of dashes are passed over, and so are bars at both ends of a line

	// A line is signed if it starts as a comment does, but has no blank after its
	// sign and has Columns cells. If TakeSigned is set, it is a row.
	Columns    int
	TakeSigned bool
	Signed     int64 // such lines so far

	Line     int64 // on which the last row starts
	Width    int   // of the last row, with the cells that are left out
	Indented bool  // the last row starts with a space
	Blanks   int   // rows so far that held nothing but delimiters
	cells    Row
	text     []byte // behind the cells of a row that has quotes
}

// Row returns the next row that is neither blank nor a comment, less any empty
// cells at its end, or nil at the end of the input. It is valid until the next
// call.
func (t *Table) Row() Row {
	if !t.Wrapped && !t.Ruled && t.splitPlain() {
		return t.cells
	}
	for line, ok := t.In.Next(); ok; line, ok = t.In.Next() {
		t.Line, t.Indented = t.In.Line, len(line) > 0 && line[0] == ' '
		isRow := t.signed(Trim(line)) && t.TakeSigned
		if !isRow && t.passes(line) {
			continue
		}
		if t.Ruled {
			line = unframed(line)
		}
		if t.Wrapped {
			line = t.unwrap(line)
		}
		for t.split(line); len(t.cells) > 0; t.cells = t.cells[:len(t.cells)-1] {
			if !t.cells[len(t.cells)-1].Empty() {
				return t.cells
			}
		}
		if t.Width > 1 {
			t.Blanks++
		}
	}
	return nil
}

// IsRuler reports whether a line is dashes, as Markdown and databases draw below a header.
func IsRuler(line []byte) bool {
	return len(bytes.TrimLeft(line, "-+|: \t")) == 0 && bytes.Contains(line, []byte("--"))
}

// unframed returns a line without the bars around it, and nothing of a ruler.
func unframed(line []byte) []byte {
	if IsRuler(line) {
		return nil
	}
	inner, framed := bytes.CutPrefix(line, []byte("|"))
	if !framed {
		return line
	}
	return bytes.TrimSuffix(Trim(inner), []byte("|"))
}

// Continues reports whether a line goes on with the row above, as in PHYLIP: it
// starts with a number that is indented or has a point.
func Continues(line []byte) bool {
	word, _ := CutWord(line[:lineEnd(line)])
	_, _, isNumber := Number(word)
	return isNumber && (line[0] == ' ' || bytes.IndexByte(word, '.') >= 0)
}

// unwrap returns line with those that continue it.
func (t *Table) unwrap(line []byte) []byte {
	const enough = 64 // bytes of a line to tell
	whole := bytes.Clone(line)
	for Continues(t.In.Peek(enough)) {
		line, _ = t.In.Next()
		whole = append(append(whole, ' '), line...)
		if len(whole) > t.In.MaxLine {
			panic(At(t.Line, "row is %w of %d bytes", ErrLimit, t.In.MaxLine).Try(SettingMaxLine, ""))
		}
	}
	return whole
}

// splitPlain is the fast path of Row. It takes the next line if that is in the
// buffer, and is bare words of ASCII with one delimiter between each two.
func (t *Table) splitPlain() bool {
	s, cells, start, delimiter := t.In, t.cells[:0], 0, t.Delimiter
	data := s.buf[s.pos:]
	if len(data) == 0 || data[0] == '/' {
		return false
	}
	data = data[:min(len(data), s.MaxLine)]
	for i, c := range data {
		if c-'&' <= '~'-'&' && c != delimiter { // quotes and most comments are below
			continue
		}
		if i == start || len(cells) == t.Most {
			return false
		}
		cells, start = append(cells, Cell{Text: data[start:i]}), i+1
		switch {
		case c == delimiter, c == '\t' && delimiter == ' ':
			continue
		case c == '\r' && start < len(data) && data[start] == '\n':
			start++
		case c != '\n':
			return false
		}
		s.pos, s.Line = s.pos+start, s.Line+1
		t.cells, t.Width, t.Line, t.Indented = cells, len(cells), s.Line, false
		return true
	}
	return false
}

// Detach keeps the next call of Row from overwriting the last row.
func (t *Table) Detach() { t.cells, t.text = make(Row, 0, len(t.cells)), nil }

// SkipTo consumes the lines before the given one.
func (t *Table) SkipTo(line int64) {
	for ok := true; ok && t.In.Line+1 < line; {
		var text []byte
		text, ok = t.In.Next()
		t.passes(text)
	}
}

// signed reports whether line is signed, and counts it if so. R's header lacks a
// cell, but for a few words that leeway would take in too many comments.
func (t *Table) signed(line []byte) bool {
	if t.Columns < 2 || !IsComment(line) || len(line) < 2 || line[1] == ' ' {
		return false
	}
	probe := Table{In: Scan(nil), Delimiter: t.Delimiter}
	if Catch(func() { probe.split(line) }) != nil || probe.Width != t.Columns && (probe.Width != t.Columns+1 || t.Delimiter == ' ' && t.Columns < 5) {
		return false
	}
	t.Signed++
	return true
}

// passes reports whether line is a comment, and hands it on if so.
func (t *Table) passes(line []byte) bool {
	if t.Delimiter == '\t' && bytes.HasPrefix(line, []byte("\t#")) && bytes.Count(line, []byte("\t#")) > 1 {
		return false // an empty corner, and then hashtags
	}
	if line = Trim(line); IsComment(line) && t.Comment != nil {
		t.Comment(line)
	}
	return IsComment(line)
}

// skipBlanks drops the spaces and tabs that start text and are no delimiter of
// their own.
func (t *Table) skipBlanks(text []byte) []byte {
	for len(text) > 0 && (text[0] == ' ' || text[0] == '\t' && t.Delimiter != '\t') {
		text = text[1:]
	}
	return text
}

// cellEnd returns the place of the delimiter that ends a bare cell, or len(text).
func (t *Table) cellEnd(text []byte) int {
	for i, c := range text {
		if c == t.Delimiter || c == '\t' && t.Delimiter == ' ' {
			return i
		}
	}
	return len(text)
}

func (t *Table) split(line []byte) {
	t.cells, t.text, t.Width = t.cells[:0], t.text[:0], 0
	if bytes.IndexByte(line, '"') >= 0 {
		line = t.keep(bytes.TrimPrefix(line, []byte(ByteOrderMark))) // a quoted cell may run on, and move the scanner
	}
	for {
		if line = t.skipBlanks(line); t.Width >= 2 && IsComment(line) && t.Delimiter == ' ' {
			return
		}
		var c Cell
		if len(line) > 0 && line[0] == '"' {
			c, line = t.quoted(line[1:])
		} else {
			end := t.cellEnd(line)
			c.Text, line = Trim(line[:end]), line[end:]
			if number, ok := beforeComment(c.Text); ok {
				c.Text, line = number, nil
			}
		}
		if t.Delimiter != ' ' || c.Quoted || !c.Empty() {
			if t.Width++; t.Width <= t.Most {
				t.cells = append(t.cells, c)
			}
		}
		if len(line) == 0 {
			return
		}
		line = line[1:]
	}
}

// beforeComment returns the number in a cell such as "2 # note". After text, the
// sign could be part of a label.
func beforeComment(text []byte) ([]byte, bool) {
	if len(text) < 3 || !IsDigit(text[0]) {
		return nil, false
	}
	number, rest, _ := bytes.Cut(text, []byte(" "))
	rest = Trim(rest)
	return number, len(rest) > 1 && IsComment(rest) && AllDigits(number) && !IsDigit(rest[1])
}

func (t *Table) keep(text []byte) []byte {
	t.text = append(t.text, text...)
	return t.text[len(t.text)-len(text):]
}

// quoted reads a cell from after its opening quote, over as many lines as it
// takes. It returns the rest of the last of them, from the delimiter on.
func (t *Table) quoted(line []byte) (c Cell, rest []byte) {
	start, moved := len(t.text), false
	for {
		part, after, found := bytes.Cut(line, []byte(`"`))
		t.text, line = append(t.text, part...), after
		if found && (len(line) == 0 || line[0] != '"') {
			break
		}
		if found {
			t.text, line = append(t.text, '"'), line[1:]
			continue
		}
		t.text = append(t.text, t.In.ending...)
		if len(t.text)/2 > t.In.MaxLine || len(t.text)-start > t.In.MaxLine {
			panic(At(t.Line, "quoted cell is %w of %d bytes; is its closing quote missing?", ErrLimit, t.In.MaxLine).Try(SettingMaxLine, ""))
		}
		if line, moved = t.In.Next(); !moved {
			panic(At(t.Line, "quote is never closed"))
		}
	}
	c = Cell{t.text[start:], true}
	end := t.cellEnd(line)
	if stray := Trim(line[:end]); IsComment(stray) {
		return c, nil
	} else if len(stray) > 0 {
		panic(t.In.Errorf(`%s follows a closing quote; write a quote inside quotes as ""`, Quote(stray)))
	}
	if line = line[end:]; moved {
		line = t.keep(line)
	}
	return c, line
}
