package graphml

import (
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"iter"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// decoder walks an XML document within the limits. encoding/xml has none, so the
// decoder is also the reader that feeds it. Neither expands an entity that the
// document declares, or opens another file.
type decoder struct {
	p     *build.Parser
	xml   *xml.Decoder
	depth int

	size, signs int    // the bytes of the token so far, and the = among them
	rest        []byte // of a character whose first byte has been read
}

func newDecoder(p *build.Parser) *decoder {
	d := &decoder{p: p}
	p.CountOpenLine()
	d.xml = xml.NewDecoder(d)
	d.xml.Entity = xml.HTMLEntity
	d.xml.CharsetReader = func(name string, _ io.Reader) (io.Reader, error) {
		// The declaration could be read, so the text is no longer UTF-16, if it ever was.
		if !p.Decoded && !text.HasPrefixFold([]byte(name), "utf") {
			p.Scanner = p.Decode(name)
		}
		return d, nil
	}
	return d
}

// Read is what encoding/xml asks for, though it calls only ReadByte.
func (d *decoder) Read([]byte) (int, error) { return 0, errors.ErrUnsupported }

// ReadByte returns the next byte of the text as UTF-8.
func (d *decoder) ReadByte() (byte, error) {
	const freeSigns, attributeBytes = 64, 128
	p := d.p
	if len(d.rest) > 0 {
		c := d.rest[0]
		d.rest = d.rest[1:]
		return c, nil
	}
	if d.size++; d.size > p.MaxLine {
		panic(p.Errorf("tag or text is %w of %d bytes", text.ErrLimit, p.MaxLine).Try(text.SettingMaxLine, ""))
	}
	c := p.Byte(0)
	switch {
	case c == text.End:
		return 0, cmp.Or(p.Failure(), io.EOF)
	case c >= utf8.RuneSelf:
		r, size := utf8.DecodeRune(p.Peek(utf8.UTFMax))
		if p.Skip(size); size == 1 {
			if r = charmap.Windows1252.DecodeByte(byte(c)); !p.Noted(text.SettingEncoding) {
				p.Guess(p.Errorf("the text is not UTF-8; read it as Windows-1252").Try(text.SettingEncoding, ""))
			}
		}
		d.rest = utf8.AppendRune(nil, r)
		return d.ReadByte()
	case c == '=':
		if d.signs++; d.signs > freeSigns {
			p.Hold(attributeBytes)
		}
	}
	p.Step()
	return byte(c), nil
}

// token returns the next token, or nil at the end of the document.
func (d *decoder) token() xml.Token {
	d.size, d.signs = 0, 0
	t, err := d.xml.Token()
	if syntax := new(xml.SyntaxError); err != nil && errors.As(err, &syntax) {
		panic(d.p.Errorf("the XML is broken: %.100s", syntax.Msg))
	} else if err != nil && !errors.Is(err, io.EOF) {
		panic(d.p.Errorf("%.100w", err))
	}
	return t
}

// walk reads to the end of the open element. It passes each child to enter, and
// skips it unless enter has walked it. Text goes to write, if that is not nil.
func (d *decoder) walk(enter func(xml.StartElement), write func([]byte)) {
	d.p.AllowNesting(d.depth, "elements")
	for {
		switch t := d.token().(type) {
		case xml.StartElement:
			depth, size := d.depth, int64(d.size)
			d.p.Hold(size)
			d.depth++
			if enter != nil {
				enter(t)
			}
			if d.depth > depth {
				d.walk(nil, nil)
			}
			d.p.Hold(-size)
		case xml.CharData:
			if write != nil {
				write(t)
			}
		case xml.EndElement, nil:
			d.depth--
			return
		}
	}
}

// children yields the children of the open element. The caller must take them all.
func (d *decoder) children() iter.Seq[xml.StartElement] {
	return func(yield func(xml.StartElement) bool) {
		d.walk(func(e xml.StartElement) { yield(e) }, nil)
	}
}

// content returns the open element's own text, and calls enter, if it is not nil,
// in each child.
func (d *decoder) content(enter func()) (value []byte) {
	d.walk(func(xml.StartElement) {
		if enter != nil {
			enter()
		}
	}, func(part []byte) {
		if value = append(value, part...); len(value) > d.p.MaxLine {
			panic(d.p.Errorf("text is %w of %d bytes", text.ErrLimit, d.p.MaxLine).Try(text.SettingMaxLine, ""))
		}
	})
	return value
}
