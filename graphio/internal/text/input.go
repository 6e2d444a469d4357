package text

import (
	"bytes"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Source counts the bytes of the file itself, and ends with its context.
type Source struct {
	Context context.Context
	File    io.Reader
	Bytes   int64
}

func (s *Source) Read(p []byte) (int, error) {
	if err := s.Context.Err(); err != nil {
		return 0, err
	}
	n, err := s.File.Read(p)
	s.Bytes += int64(n)
	return n, err
}

// inflater decompresses gzip, and says where it is damaged.
type inflater struct {
	*Source
	z *gzip.Reader
}

func (f inflater) Read(p []byte) (int, error) {
	if err := f.Context.Err(); err != nil {
		return 0, err
	}
	n, err := f.z.Read(p)
	return n, f.explain(err)
}

func (s *Source) explain(err error) error {
	switch {
	case err == nil, errors.Is(err, io.EOF), s.Context.Err() != nil:
		return err
	case errors.Is(err, io.ErrUnexpectedEOF):
		return fmt.Errorf("gzip data ends early, at byte %d: %w", s.Bytes, err)
	}
	return fmt.Errorf("gzip data cannot be read, before byte %d: %w", s.Bytes, err)
}

// Open returns a Scanner over the file's content, decompressed.
func (s *Source) Open(maxLine int) *Scanner {
	in := &Scanner{src: s, MaxLine: maxLine}
	if !bytes.HasPrefix(in.Peek(2), []byte("\x1f\x8b")) {
		return in
	}
	z, err := gzip.NewReader(in)
	Check(s.explain(err))
	return &Scanner{src: inflater{s, z}, MaxLine: maxLine}
}

// wideEncodings are the encodings that do not extend ASCII, with their marks. A
// mark comes before any that is its prefix.
var wideEncodings = []struct {
	mark     string
	encoding encoding.Encoding
}{
	{"\xff\xfe\x00\x00", utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)},
	{"\x00\x00\xfe\xff", utf32.UTF32(utf32.BigEndian, utf32.UseBOM)},
	{"\xff\xfe", unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)},
	{"\xfe\xff", unicode.UTF16(unicode.BigEndian, unicode.UseBOM)},
}

// ByteOrderMark may start a file, and so any line of files that were joined.
const ByteOrderMark = "\uFEFF"

// Decode returns a Scanner over the text of s in an encoding that extends ASCII:
// UTF-8, unless the file is in a code page that nothing names. The namer deals
// with that, so that files of numbers pay nothing for it.
func (s *Scanner) Decode(name string) *Scanner {
	enc, err := htmlindex.Get(name)
	if err != nil && name != "" {
		panic(At(0, "unknown encoding %s", Quote(name)).Try(SettingEncoding, ""))
	}
	const enough = 512
	head := s.Peek(enough)
	if bytes.HasPrefix(head, []byte(ByteOrderMark)) {
		s.pos, s.Decoded = s.pos+len(ByteOrderMark), true
		return s
	}
	if enc == nil {
		enc = unmarkedUTF16(head[:min(len(head), enough)])
	}
	for _, wide := range wideEncodings {
		if bytes.HasPrefix(head, []byte(wide.mark)) {
			enc = wide.encoding
			break
		}
	}
	if s.Decoded = enc != nil; enc == nil || enc == unicode.UTF8 {
		return s
	}
	return &Scanner{src: enc.NewDecoder().Reader(s), MaxLine: s.MaxLine, Line: s.Line, Decoded: true}
}

// unmarkedUTF16 knows UTF-16 by the zero that is half of each ASCII character.
func unmarkedUTF16(head []byte) encoding.Encoding {
	var zeros [2]int
	for i, c := range head {
		if c == 0 {
			zeros[i%2]++
		}
	}
	switch units := len(head) / 2; {
	case 4*zeros[1] > units && 8*zeros[0] < zeros[1]:
		return unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM)
	case 4*zeros[0] > units && 8*zeros[1] < zeros[0]:
		return unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM)
	}
	return nil
}
