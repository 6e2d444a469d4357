package graphio

import (
	"cmp"
	"compress/gzip"
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/emit"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/atomicfile"
)

// WriteOptions says how to write a graph.
type WriteOptions struct {
	// Context, if not nil, ends writing with its error once it is done.
	Context context.Context

	// Format is the format to write. Only WriteFile can do without it.
	Format Format

	// Gzip compresses the output.
	Gzip bool

	// Weights writes the graph's weights, to the last bit, wherever the format can
	// hold them. Without it they are dropped. Either way, a note tells of any loss.
	Weights bool

	// MaxBytes bounds the size of a graph's output before compression. A graph
	// that would exceed it is refused, in O(n+m̃+w̃) time, before any of it is
	// written. PCL expands nothing, and has no bound.
	MaxBytes int64

	// Progress, if not nil, is told now and then that done of a graph's total
	// rows are written. The last call for a graph has done equal to total.
	Progress func(done, total int)
}

// WriteFile writes g to the named file, as [WriteOptions.WriteFile] does with no
// option set.
func WriteFile(path string, g *Graph) ([]Note, error) { return WriteOptions{}.WriteFile(path, g) }

// WriteFile is [WriteOptions.Write] to the named file. Its extension gives the
// format if o has none, and ".gz" turns compression on. The data goes to a
// temporary file that takes the name only once it is whole, so a write that fails
// or is cancelled changes nothing.
func (o WriteOptions) WriteFile(path string, g *Graph) (notes []Note, err error) {
	format, zipped := FormatOf(path)
	if o.Format, o.Gzip = cmp.Or(o.Format, format), o.Gzip || zipped; o.Format == "" {
		return nil, &Error{File: path, Setting: SettingFormat, Err: fmt.Errorf("the extension names no format; the formats are %s", formatList(Formats()))}
	}
	err = atomicfile.Write(cmp.Or(o.Context, context.Background()), path, func(w io.Writer) error {
		notes, err = o.Write(w, g)
		return err
	})
	if e := (&Error{Err: err}); err != nil {
		errors.As(err, &e)
		return nil, public(path, &text.Error{Setting: string(e.Setting), Value: e.Value, Err: e.Err})
	}
	for i := range notes {
		notes[i].File = path
	}
	return notes, nil
}

// Write writes g to w. The notes say what the format could not hold. A nil or
// zero Graph is an error. It takes time linear in n, m̃ and the output's size, and
// O(log n) for each weight, and holds one row at a time.
func (o WriteOptions) Write(w io.Writer, g *Graph) ([]Note, error) {
	writer := o.NewWriter(w)
	notes, err := writer.Write(g)
	if err == nil {
		err = writer.Close()
	}
	return notes, err
}

// Writer writes graphs one after another. Only DOT and nauty's formats hold more
// than one.
type Writer struct {
	out     emit.Encoder
	zip     *gzip.Writer
	weights bool
	graphs  int
}

// NewWriter returns a Writer to w. It buffers, so the caller must Close it.
func (o WriteOptions) NewWriter(w io.Writer) *Writer {
	writer := &Writer{weights: o.Weights, out: emit.Encoder{
		As: string(o.Format), Out: w, Context: cmp.Or(o.Context, context.Background()), MaxBytes: cmp.Or(o.MaxBytes, DefaultMaxBytes), Progress: o.Progress,
	}}
	if o.Gzip {
		writer.zip = gzip.NewWriter(w)
		writer.out.Out = writer.zip
	}
	return writer
}

// Write writes a graph, as [WriteOptions.Write] does. Its error is an [*Error].
func (w *Writer) Write(g *Graph) ([]Note, error) {
	e := &w.out
	format, err := ParseFormat(e.As)
	c := format.codec()
	switch {
	case err != nil:
		return nil, err
	case g == nil || g.g.Index == nil:
		return nil, &Error{Err: errors.New("a nil or zero Graph cannot be written")}
	case c.write == nil:
		return nil, &Error{Setting: SettingFormat, Err: fmt.Errorf("%s can be read but not written; graphml can be both", format)}
	case w.graphs > 0 && !c.is(many):
		return nil, &Error{Setting: SettingFormat, Err: fmt.Errorf("a %s file holds one graph; graph6, digraph6, sparse6 and dot hold many", format)}
	case e.MaxBytes < 0:
		return nil, &Error{Err: errNegativeLimit}
	case g.Kind() == Directed && c.is(undirected):
		return nil, &Error{Setting: SettingFormat, Err: fmt.Errorf("%s cannot hold a directed graph; digraph6, dimacs and pcl can", format)}
	}
	e.As, e.Err = string(format), cmp.Or(e.Err, e.Context.Err())
	w.load(*g.g.Expanded(w.weights))
	if err := text.Catch(func() { text.Check(e.Err); c.write(e) }); err != nil {
		return nil, public("", err)
	}
	if w.graphs++; e.Progress != nil {
		e.Progress(g.Order(), g.Order())
	}
	return publicNotes("", e.Lost), nil
}

// load gives the encoder a graph, with the weights that are to be written.
func (w *Writer) load(g build.Graph) {
	w.out.Graph, w.out.Lost = &g, nil
	if (g.Weights != nil || g.Shares) && !w.weights {
		g.Weights = nil
		w.out.Lost = append(w.out.Lost, text.At(0, "dropped the weights").Try(text.SettingWeights, ""))
	}
}

var errClosed = errors.New("the Writer is closed")

// Close writes what is buffered. It does not close the underlying writer.
func (w *Writer) Close() error {
	e := &w.out
	if errors.Is(e.Err, errClosed) {
		return nil
	}
	if text.Catch(e.Flush) == nil && w.zip != nil {
		e.Err = w.zip.Close()
	}
	if e.Err != nil {
		return &Error{Err: e.Err}
	}
	e.Err = errClosed
	return nil
}
