package graphio

import (
	"cmp"
	"errors"
	"io"
	"os"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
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
	name           string
	given, options ReadOptions // as the caller has them, and with their defaults
	inspecting     bool
	file           text.Source
	in             *text.Scanner // nil until the first call of Next
	format         Format        // "" for a table, until its layout is found
	parser         *build.Parser // of the last graph
	table          *table.Layout // nil unless the file is a table
	graphs         int
	err            error
}

// NewReader returns a Reader of r, which it may read ahead. name stands for the
// file in errors and notes, and its extension decides where the content cannot.
func (o ReadOptions) NewReader(r io.Reader, name string) *Reader { return o.newReader(r, name, false) }

func (o ReadOptions) newReader(r io.Reader, name string, inspecting bool) *Reader {
	options, err := o.resolved(inspecting)
	return &Reader{
		name: name, given: o, options: options, inspecting: inspecting, format: options.Format,
		file: text.Source{Context: options.Context, File: r}, err: err,
	}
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
	case err != nil && errors.Is(err.Err, build.ErrStopped) && !r.inspecting:
		r.err = r.guessError()
	case err != nil:
		r.err = public(r.name, r.withGuess(err))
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

// withGuess adds any guess to an error that it may have caused.
func (r *Reader) withGuess(err *text.Error) *text.Error {
	if r.table == nil || r.parser.FirstGuess() == nil || errors.Is(err.Err, ErrLimit) || errors.Is(err.Err, build.ErrStopped) {
		return err
	}
	guess := r.parser.FirstGuess()
	return text.At(err.Line, "%w; before that, %w", err.Err, guess.Err).Try(guess.Setting, guess.Value)
}

// guessError returns the first guess as an error.
func (r *Reader) guessError() error {
	guess, settled := r.parser.FirstGuess(), r.pinned()
	err := public(r.name, text.At(guess.Line, "%w: %w", ErrGuess, guess.Err).Try(guess.Setting, guess.Value))
	err.Settled = &settled
	return err
}

// next returns the next graph, or nil at the end.
func (r *Reader) next() *Graph {
	text.Check(r.options.Context.Err())
	p := build.NewParser(r.in, &r.file, r.options.forParser(r.name))
	p.Inspecting, r.parser = r.inspecting, p
	if r.in == nil {
		r.open(p)
	}
	c := r.format.codec()
	if r.graphs > 0 && !c.is(many) {
		return nil
	}
	g := r.read(c, p)
	if g == nil || !c.is(many) {
		text.Check(p.Failure())
	}
	if g == nil {
		return nil
	}
	p.BeforeBuilding()
	format := cmp.Or(g.Format, string(r.format))
	if p.Relate == "" {
		p.CheckWeights(g)
	}
	if p.Project != "" {
		g = p.Projected(g)
	}
	g.Format = format
	return &Graph{*g, publicNotes(r.name, p.Notes())}
}

// read reads a graph in c's format, or a table if c has no reader of its own.
func (r *Reader) read(c codec, p *build.Parser) *build.Graph {
	switch {
	case c.read == nil, p.Relate != "" && c.is(cells):
		return r.readTable(p)
	case p.Relate != "":
		panic(text.At(0, "a %s file is no table of rows to relate", c.name).Try(text.SettingFormat, string(CSV)))
	case p.Columns != nil && !c.is(attributes):
		panic(text.At(0, "a %s file has no columns to pick; an edge list does", c.name).Try(text.SettingColumns, ""))
	case p.Label != "":
		panic(text.At(0, "a %s file has no column of labels; a table does", c.name).Try(text.SettingLabel, ""))
	case p.Kind == build.Bipartite && !c.is(sides):
		err := text.At(0, "a %s file does not name two sides; edge lists and matrices do", c.name)
		if p.Project == "" {
			err.Try(text.SettingKind, string(Undirected))
		}
		panic(err)
	case c.is(binary):
		p.BeforeBuilding() // it holds no guess, and is built as it is read
	}
	return c.read(p)
}

func (r *Reader) readTable(p *build.Parser) *build.Graph {
	r.table = table.Find(p)
	if r.table == nil {
		return nil
	}
	r.format = Format(r.table.Format)
	if p.Relate != "" {
		r.format = relatedRows
	}
	return tableReaders[r.table.Shape](p, r.table)
}

// open sets up decompression and decoding, skips the lines that it is asked to, and
// settles the format.
func (r *Reader) open(p *build.Parser) {
	o := &r.options
	r.in = r.file.Open(o.MaxLine)
	p.Scanner = r.in
	refuseForeign(r.in)
	if r.format == "" {
		r.format = sniff(text.Head{Text: r.in.Peek(text.BufferSize)}, true)
	}
	if r.format.codec().is(binary) {
		return
	}
	r.in = r.in.Decode(o.Encoding)
	p.Scanner = r.in
	for range o.Skip {
		if _, ok := r.in.Next(); !ok {
			panic(text.At(0, "the input has only %s to skip", text.Counted(r.in.Line, "line")).Try(text.SettingSkip, ""))
		}
	}
	if r.format == "" {
		r.format = detectText(p)
	}
}
