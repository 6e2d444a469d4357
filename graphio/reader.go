package graphio

import (
	"cmp"
	"errors"
	"io"
	"os"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/features"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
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
// file in errors and notes, and its extension decides where the content cannot.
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
	p := build.NewParser(r.in, &r.file, o.forParser(r.name))
	if r.in == nil {
		r.open(p)
	}
	c := o.Format.codec()
	if r.graphs > 0 && !c.is(many) {
		return nil
	}
	read := readAs(c, p)
	if read == nil {
		return nil
	}
	return &Graph{*read, publicNotes(r.name, p.Notes())}
}

// readAs reads a graph in c's format, or derives one as the options say.
func readAs(c codec, p *build.Parser) *build.Graph {
	switch {
	case p.Relate != "" && c.is(cells):
		c.name, c.read = "table", features.Read
	case p.Relate != "":
		panic(text.At(0, "a %s file is no table of rows to relate", c.name).Try(text.SettingFormat, string(CSV)))
	case p.Columns != nil && c.name != EdgeList && c.name != CSV:
		panic(text.At(0, "a %s file has no columns to pick; an edge list does", c.name).Try(text.SettingColumns, ""))
	case p.Kind == build.Bipartite && !c.is(sides):
		err := text.At(0, "a %s file does not name two sides; edge lists and matrices do", c.name)
		if p.Project == "" {
			err.Try(text.SettingKind, string(Undirected))
		}
		panic(err)
	}
	var shared *derive.Bound
	if p.Project != "" {
		shared, p.Bound = p.Bound, nil
	}
	g := c.read(p)
	if g == nil || !c.is(many) {
		text.Check(p.Failure())
	}
	if g == nil {
		return nil
	}
	format := cmp.Or(g.Format, string(c.name))
	if p.Relate == "" {
		p.CheckWeights(g)
	}
	if p.Project != "" {
		g = p.Projected(g, shared)
	}
	g.Format = format
	return g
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
