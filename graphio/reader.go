package graphio

import (
	"cmp"
	"errors"
	"io"
	"os"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// ReadFile reads the one graph in the named file, as [ReadOptions.ReadFile] does
// with no option set.
func ReadFile(path string) (*Graph, error) { return ReadOptions{}.ReadFile(path) }

// Read reads the one graph in r, as [ReadOptions.Read] does with no option set.
func Read(r io.Reader) (*Graph, error) { return ReadOptions{}.Read(r) }

// ReadFile reads the one graph in the named file. It is an error if the file
// holds none or several. It takes time linear in the file's length and n.
func (o ReadOptions) ReadFile(path string) (*Graph, error) {
	f, err := os.Open(path)
	if err != nil {
		return nil, public(path, &text.Error{Err: err})
	}
	defer func() { _ = f.Close() }() // only read
	return o.NewReader(f, path).only()
}

// Read is [ReadOptions.ReadFile] for a stream, which it reads to the end.
func (o ReadOptions) Read(r io.Reader) (*Graph, error) { return o.NewReader(r, "").only() }

// Reader reads the graphs of a file one by one. Files in DOT and in nauty's
// formats may hold many.
type Reader struct {
	name    string
	options ReadOptions
	file    text.Source
	in      *text.Scanner // nil until the first call of Next
	graphs  int
	err     error
}

// NewReader returns a Reader of r, which it may read ahead. name stands for the
// file in errors and notes.
func (o ReadOptions) NewReader(r io.Reader, name string) *Reader {
	o, err := o.resolved()
	return &Reader{name: name, options: o, file: text.Source{Context: o.Context, File: r}, err: err}
}

// Next returns the next graph, or [io.EOF] after the last. Any other error is an
// [*Error], and later calls return it again. A file without a graph is an error.
// It takes time linear in the bytes that it reads and n.
func (r *Reader) Next() (*Graph, error) {
	if r.err != nil {
		return nil, r.err
	}
	var g *Graph
	switch err := text.Catch(func() { g = r.next() }); {
	case err != nil && r.in != nil && r.in.Failure() != nil:
		// Input that was cut short explains whatever a parser made of its end.
		r.err = public(r.name, &text.Error{Err: r.in.Failure()})
	case err != nil:
		r.err = public(r.name, err)
	case g == nil && r.graphs == 0:
		r.err = public(r.name, text.At(0, "the input holds no graph"))
	case g == nil:
		r.err = io.EOF
	default:
		r.graphs++
		return g, nil
	}
	return nil, r.err
}

func (r *Reader) only() (*Graph, error) {
	g, err := r.Next()
	if err != nil {
		return nil, err
	}
	if _, err = r.Next(); err == nil {
		return nil, public(r.name, text.At(0, "the input holds more than one graph, which takes a Reader"))
	} else if !errors.Is(err, io.EOF) {
		return nil, err
	}
	return g, nil
}

// next returns the next graph, or nil at the end.
func (r *Reader) next() *Graph {
	o := &r.options
	text.Check(o.Context.Err())
	p := &build.Parser{Scanner: r.in, Source: &r.file, Options: build.Options{
		Kind: build.Kind(o.Kind), Header: string(o.Header), Delimiter: byte(o.Delimiter), TextLabels: o.TextLabels,
		MaxNodes: o.MaxNodes, MaxNesting: o.MaxNesting, MaxGrowth: o.MaxGrowth,
	}}
	if r.in == nil {
		r.open(p)
	}
	c := o.Format.codec()
	if r.graphs > 0 && !c.is(many) {
		return nil
	}
	if o.Kind == Bipartite && !c.is(sides) {
		panic(text.At(0, "a %s file does not name two sides; edge lists and matrices do", c.name).Try(text.SettingKind, string(Undirected)))
	}
	read := c.read(p)
	if read == nil || !c.is(many) {
		text.Check(p.Failure())
	}
	if read == nil {
		return nil
	}
	read.Format = cmp.Or(read.Format, string(c.name))
	return &Graph{*read, publicNotes(r.name, p.Notes())}
}

// open sets up decompression and decoding, and settles the format.
func (r *Reader) open(p *build.Parser) {
	o := &r.options
	r.in = r.file.Open(o.MaxLine)
	if p.Scanner = r.in; o.Format == "" {
		o.Format = detectBinary(p)
	}
	if !o.Format.codec().is(binary) {
		r.in = r.in.Decode(o.Encoding)
	}
	if p.Scanner = r.in; o.Format == "" {
		o.Format = detectText(p)
	}
}
