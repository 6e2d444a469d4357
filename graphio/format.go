package graphio

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Format names a file format. The zero Format is found from a file's content
// when reading, and from its name when writing.
type Format string

// Formats returns the formats that can be both read and written, in a new slice.
func Formats() []Format {
	return slices.DeleteFunc(InputFormats(), func(f Format) bool { return f.codec().write == nil })
}

// InputFormats returns the formats that can be read, in a new slice.
func InputFormats() []Format {
	formats := make([]Format, len(codecs))
	for i, c := range codecs {
		formats[i] = c.name
	}
	return formats
}

// ParseFormat returns the format with the given name or extension, in any case.
// The error for an unknown name lists the known ones.
func ParseFormat(name string) (Format, error) {
	if c := Format(strings.ToLower(name)).codec(); c.name != "" {
		return c.name, nil
	}
	return "", &Error{Setting: SettingFormat, Err: fmt.Errorf("unknown format %s; the formats are %s", text.Quote(name), formatList(InputFormats()))}
}

// codec returns the row that f names, or a zero one.
func (f Format) codec() codec {
	for _, c := range codecs {
		if f == c.name || slices.Contains(strings.Fields(c.extensions), string(f)) {
			return c
		}
	}
	return codec{}
}

func formatList(formats []Format) string {
	return strings.ReplaceAll(strings.Trim(fmt.Sprint(formats), "[]"), " ", ", ")
}

// FormatOf returns the format that path's extension names, or "" if it names
// none, and whether a further ".gz" follows it. A name that ends in ".adj.csv"
// is an [Adjacency] matrix.
func FormatOf(path string) (f Format, gzip bool) {
	path, gzip = strings.CutSuffix(strings.ToLower(path), ".gz")
	if strings.HasSuffix(path, ".adj.csv") {
		return Adjacency, gzip
	}
	return Format(extension(path)).codec().name, gzip
}

// extension returns path's extension in lower case, without a dot or ".gz".
func extension(path string) string {
	return strings.TrimPrefix(filepath.Ext(strings.TrimSuffix(strings.ToLower(path), ".gz")), ".")
}

// sniff returns the binary or the text format that claims a file's head, or "".
func sniff(h text.Head, isBinary bool) Format {
	for _, c := range slices.Backward(codecs) {
		if c.sniff != nil && c.is(binary) == isBinary && c.sniff(h) {
			return c.name
		}
	}
	return ""
}

// refuseForeign names a file of a kind that we do not read.
func refuseForeign(in *text.Scanner) {
	head := in.Peek(text.BufferSize)
	for _, foreign := range foreignFiles {
		if slices.ContainsFunc(foreign.marks, func(mark string) bool { return bytes.HasPrefix(head, []byte(mark)) }) {
			panic(text.At(0, "the input is %s", foreign.advice))
		}
	}
}

// detectText returns the format of the text that p is about to read, or "" for a table.
func detectText(p *build.Parser) Format {
	const reach = 1 << 20
	h := p.Head(reach)
	h.Extension = p.Extension
	if table.IsOurs(h.Text) {
		return ""
	}
	if f := sniff(h, false); f != "" && (p.Relate == "" && p.Columns == nil || !f.codec().is(cells)) {
		return f
	}
	if bytes.IndexByte(h.Text, 0) >= 0 {
		panic(p.Errorf("the input is binary data in no known format"))
	}
	if m := foreignText().FindSubmatch(text.Trim(h.Text[:min(len(h.Text), 200)])); m != nil {
		name := foreignNames[slices.IndexFunc(m[1:], func(group []byte) bool { return group != nil })]
		panic(p.Errorf("the input looks like %s; the formats that can be read are %s", name, formatList(InputFormats())).Try(text.SettingFormat, ""))
	}
	return ""
}
