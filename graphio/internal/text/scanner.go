package text

import (
	"bytes"
	"errors"
	"io"
	"iter"
	"slices"

	"github.com/switchgraph/switchgraph/internal/pc"
)

// BufferSize is the usual size of a buffer of input or output.
const BufferSize = 64 << 10

// Scanner buffers an input, and cuts it into lines that end in LF, CRLF or CR.
// What it hands out is valid until its next call.
type Scanner struct {
	MaxLine int
	Line    int64 // the number of the last line handed out
	Decoded bool  // a mark or a name has settled the encoding

	src     io.Reader
	buf     []byte // buf[pos:] is unread
	pos     int
	dropped int64  // bytes before buf
	err     error  // why src gives no more: io.EOF at a clean end
	ending  string // of the last line
}

// Scan returns a Scanner over text, which it does not write to.
func Scan(text []byte) *Scanner { return &Scanner{buf: text, err: io.EOF, MaxLine: len(text)} }

// Offset returns the number of bytes consumed.
func (s *Scanner) Offset() int64 { return s.dropped + int64(s.pos) }

// Errorf returns an error at the current line.
func (s *Scanner) Errorf(format string, args ...any) *Error { return At(s.Line, format, args...) }

// fill reads more input, and reports whether there was any.
func (s *Scanner) fill() bool {
	if s.err != nil {
		return false
	}
	if s.pos > 0 {
		s.dropped += int64(s.pos)
		s.buf, s.pos = s.buf[:copy(s.buf, s.buf[s.pos:])], 0
	}
	if len(s.buf) == cap(s.buf) {
		s.buf = slices.Grow(s.buf, max(len(s.buf), BufferSize))
	}
	const patience = 100
	for range patience {
		var n int
		n, s.err = s.src.Read(s.buf[len(s.buf):cap(s.buf)])
		if s.buf = s.buf[:len(s.buf)+n]; n > 0 || s.err != nil {
			return n > 0
		}
	}
	s.err = io.ErrNoProgress
	return false
}

// Peek returns the unread input: at least n bytes, unless it ends first.
func (s *Scanner) Peek(n int) []byte {
	for more := true; more && len(s.buf)-s.pos < n; {
		more = s.fill()
	}
	return s.buf[s.pos:]
}

// End is what [Scanner.Byte] finds past the last byte.
const End = -1

// Byte returns the byte i places ahead, or End.
func (s *Scanner) Byte(i int) int {
	if s.pos+i < len(s.buf) || len(s.Peek(i+1)) > i {
		return int(s.buf[s.pos+i])
	}
	return End
}

// Skip consumes n bytes that Peek or Byte has shown.
func (s *Scanner) Skip(n int) { s.pos += n }

// Step consumes a byte that Byte has shown, and adds to Line if it ends one.
func (s *Scanner) Step() {
	if c := s.Byte(0); c == '\n' || c == '\r' && s.Byte(1) != '\n' {
		s.Line++
	}
	s.pos++
}

// Space returns the length of the blank, line ending or byte-order mark that is i
// places ahead, or 0.
func (s *Scanner) Space(i int) int {
	switch c := s.Byte(i); {
	case c == ' ', c >= '\t' && c <= '\r', c == '\x1a':
		return 1
	case c == 0xc2 && s.Byte(i+1) == 0xa0:
		return len("\u00a0")
	case c == 0xef && s.Byte(i+1) == 0xbb && s.Byte(i+2) == 0xbf:
		return len(ByteOrderMark)
	}
	return 0
}

// SkipSpace is Step for what Space finds next, and reports whether there was any.
func (s *Scanner) SkipSpace() bool {
	n := s.Space(0)
	for range n {
		s.Step()
	}
	return n > 0
}

// StepInto is Step for a byte that it appends to a token, which MaxLine bounds.
func (s *Scanner) StepInto(token []byte) []byte {
	if token = append(token, byte(s.Byte(0))); len(token) > s.MaxLine {
		panic(s.Errorf("name is %w of %d bytes", ErrLimit, s.MaxLine).Try(SettingMaxLine, ""))
	}
	s.Step()
	return token
}

// Take consumes n bytes, or as many as there are.
func (s *Scanner) Take(n int) []byte {
	data := s.Peek(n)
	data = data[:min(n, len(data))]
	s.pos += len(data)
	return data
}

// Read lets a decoder take over the unread input.
func (s *Scanner) Read(p []byte) (int, error) {
	n := copy(p, s.Peek(1))
	if s.pos += n; n == 0 && len(p) > 0 {
		return 0, s.err
	}
	return n, nil
}

// Failure returns what cut the input short, if anything did.
func (s *Scanner) Failure() error {
	if errors.Is(s.err, io.EOF) {
		return nil
	}
	return s.err
}

// lineEnd returns the place of the first CR or LF in data, or len(data).
func lineEnd(data []byte) int {
	for i, c := range data {
		if c == '\n' || c == '\r' {
			return i
		}
	}
	return len(data)
}

// Next returns the next line without its ending, or false at the end.
func (s *Scanner) Next() (line []byte, ok bool) {
	end := 0
	for more := true; more; more = s.pos+end == len(s.buf) && s.fill() {
		if end += lineEnd(s.buf[s.pos+end:]); end > s.MaxLine {
			panic(At(s.Line+1, "line is %w of %d bytes", ErrLimit, s.MaxLine).Try(SettingMaxLine, ""))
		}
	}
	switch {
	case s.pos+end == len(s.buf):
		Check(s.Failure())
		if s.ending = ""; end == 0 {
			return nil, false
		}
	case s.buf[s.pos+end] == '\n':
		s.ending = "\n"
	case s.Byte(end+1) == '\n':
		s.ending = "\r\n"
	default:
		s.ending = "\r"
	}
	line = s.buf[s.pos : s.pos+end]
	s.pos += end + len(s.ending)
	s.Line++
	return line, true
}

// Lines yields the lines that are not blank, without the blanks around them.
func (s *Scanner) Lines() iter.Seq[[]byte] {
	return func(yield func([]byte) bool) {
		for line, ok := s.Next(); ok; line, ok = s.Next() {
			if line = Trim(line); len(line) > 0 && !yield(line) {
				return
			}
		}
	}
}

// Head is the start of a file, from which its format is told.
type Head struct {
	Text      []byte
	Whole     bool   // Text is all of the file
	Extension string // of the file's name, in lower case, without a dot or .gz
}

// Head returns the start of the unread input, without consuming it: whole lines,
// a few of which are data, if they are within about reach bytes.
func (s *Scanner) Head(reach int) Head {
	const enough = 12 // a title, a header and a few rows
	for size := BufferSize; ; size *= 4 {
		text := s.Peek(size)
		if len(text) < size {
			return Head{Text: text, Whole: s.Failure() == nil}
		}
		h := Head{Text: text[:bytes.LastIndexAny(text[:size], "\r\n")+1]}
		if found := len(h.Data(enough)); found == enough || found > 0 && size >= reach {
			return h
		} else if size >= reach {
			return Head{Text: text[:size]}
		}
	}
}

// Data returns the first lines that are neither blank nor comments.
func (h Head) Data(most int) (lines [][]byte) {
	for line := range Scan(h.Text).Lines() {
		if !IsComment(line) {
			if lines = append(lines, line); len(lines) == most {
				break
			}
		}
	}
	return lines
}

// PairSyntax describes the ordinary line of a file of numbered edges.
type PairSyntax struct {
	Prefix    byte      // the letter that starts a line, or 0
	Delimiter byte      // a space stands for any blanks
	Least     int32     // of both numbers
	Most      [2]uint32 // of each number
	Positive  bool      // a third cell must follow, and start with a digit but 0
}

// Pairs is the fast path of the text formats. It consumes the buffered lines that
// hold two plain numbers within range, up to len(dst) of them, and stops at any
// other line. It returns how many it stored, and how many had further cells.
func (s *Scanner) Pairs(dst []pc.Pair, syntax *PairSyntax) (n, wide int) {
	data, delimiter := s.buf[s.pos:], syntax.Delimiter
	start := 0
	for n < len(dst) {
		i := start
		if syntax.Prefix != 0 {
			if i+1 >= len(data) || data[i] != syntax.Prefix || data[i+1] != ' ' {
				break
			}
			i += 2
		}
		u, i := plainNumber(data, i)
		if i >= len(data) || data[i] != delimiter && (delimiter != ' ' || data[i] != '\t') {
			break
		}
		v, i := plainNumber(data, i+1)
		if i >= len(data) || int32(min(u, v)) < syntax.Least || u > syntax.Most[0] || v > syntax.Most[1] {
			break
		}
		if syntax.Positive && (i+1 == len(data) || data[i] == '\n' || data[i+1]-'1' > '9'-'1') {
			break
		}
		further := false
		if data[i] != '\n' {
			if i, further = lineTail(data, i, delimiter); i < 0 {
				break
			}
		}
		if i-start > s.MaxLine {
			break
		}
		if further {
			wide++
		}
		dst[n] = pc.Pair{U: int32(u), V: int32(v)}
		n, start = n+1, i+1
	}
	s.pos += start
	s.Line += int64(n)
	return n, wide
}

// plainNumber parses spaces and then one to nine digits without a leading zero.
// It returns the place after them, or len(data) if they are not there.
func plainNumber(data []byte, i int) (value uint32, end int) {
	for i < len(data) && data[i] == ' ' {
		i++
	}
	for end = i; end < len(data) && IsDigit(data[end]); end++ {
		value = 10*value + uint32(data[end]-'0')
	}
	if uint(end-i-1) > 8 || data[i] == '0' && end-i > 1 {
		return 0, len(data)
	}
	return value, end
}

// lineTail passes over what follows a line's second number. It returns the place
// of the line's last byte and whether there are further cells, or -1 if the tail
// needs more care.
func lineTail(data []byte, i int, delimiter byte) (last int, further bool) {
	parted := false
	for ; i < len(data)-1; i++ {
		switch c := data[i]; {
		case c == '\n', c == '\r' && data[i+1] != '\n':
			return i, further
		case c == delimiter, c == '\t' && delimiter == ' ':
			parted = true
		case c == ' ', c == '\r':
		case !parted, c < '+', c > '~': // quotes and comments are below '+'
			return -1, false
		default:
			further = true
		}
	}
	return -1, false
}
