// Package emit is what the writers of all formats share: a buffer, the limit on
// its output, progress, and the spelling of nodes, edges and weights. A writer gets
// an [Encoder], calls [Encoder.Expect], and appends to Buf.
package emit

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"iter"
	"strconv"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/bitset"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// Encoder is the state of writing one graph after another.
type Encoder struct {
	*build.Graph // a copy, which has Weights only if they are to be written

	As       string // the format's name
	Context  context.Context
	Out      io.Writer
	MaxBytes int64
	Progress func(done, total int) // may be nil

	Buf  []byte
	Lost []*text.Error // what the format cannot hold of the graph
	Err  error         // of Out or Context; it stays
}

// Flush writes the buffer.
func (e *Encoder) Flush() {
	if e.Err = cmp.Or(e.Err, e.Context.Err()); e.Err == nil && len(e.Buf) > 0 {
		_, e.Err = e.Out.Write(e.Buf)
	}
	e.Buf = e.Buf[:0]
	text.Check(e.Err)
}

// Spill flushes the buffer if it is full.
func (e *Encoder) Spill() {
	if len(e.Buf) >= text.BufferSize {
		e.Flush()
	}
}

// Printf appends to the buffer.
func (e *Encoder) Printf(format string, args ...any) { e.Buf = fmt.Appendf(e.Buf, format, args...) }

// Expect refuses a graph that takes too many bytes, before any is written.
func (e *Encoder) Expect(size float64) {
	if size > float64(e.MaxBytes) {
		panic(text.At(0, "%s would take about %.0f bytes as %s, %w of %d; pcl does not expand them",
			text.Counted(e.Size(), "edge"), size, e.As, text.ErrLimit, e.MaxBytes).Try(text.SettingMaxBytes, ""))
	}
}

// Rows yields 0..n-1. After each it spills, and now and then reports progress.
func (e *Encoder) Rows(n int) iter.Seq[int] {
	return func(yield func(int) bool) {
		step := max(n/1000, 1)
		for u := 0; u < n && yield(u); u++ {
			if e.Spill(); e.Progress != nil && u%step == 0 {
				e.Progress(u, e.Order())
			}
		}
	}
}

// A Spelling appends a vertex as a format writes it.
type Spelling func(dst []byte, v int) []byte

// CountingFrom spells vertex v as first+v.
func CountingFrom(first int) Spelling {
	return func(dst []byte, v int) []byte { return strconv.AppendInt(dst, int64(first+v), 10) }
}

// Labels spells numbers plainly, and text as appendText does.
func (e *Encoder) Labels(appendText func(dst []byte, label string) []byte) Spelling {
	// To examine a label at each of its edges would take most of the time.
	unchanged := bitset.New(e.Order())
	return func(dst []byte, v int) []byte {
		names, i := e.LabelsOf(v)
		if i < names.Numbers.Len() {
			return strconv.AppendInt(dst, names.Numbers.ID(i), 10)
		}
		label := names.At(i)
		if unchanged.Has(v) {
			return append(dst, label...)
		}
		if _, ok := text.Integer([]byte(label)); ok {
			return append(dst, label...)
		}
		spelled := appendText(dst, label)
		if string(spelled[len(dst):]) == label {
			unchanged.Add(v)
		}
		return spelled
	}
}

// Cells spells labels as cells between such delimiters, with quotes only where they are
// needed. Those are standard in CSV, and else get a note: NetworkX would keep them.
func (e *Encoder) Cells(delimiter byte) Spelling {
	noted := delimiter == ','
	return e.Labels(func(dst []byte, label string) []byte {
		isHeader := delimiter == ',' && label == "target"
		if !isHeader && !text.NeedsQuotes(label, delimiter) {
			return append(dst, label...)
		}
		if !noted {
			noted = true
			e.Lost = append(e.Lost, text.At(0, "put quotes around labels such as %s, which other programs may take for part of the label", text.Quote(label)))
		}
		return text.AppendQuoted(dst, label)
	})
}

// Lines describes the line for an edge: Before, Tail, Between, Head, Weight if the
// graph has weights, and After. An undirected edge has one line, whose tail is the
// lesser vertex.
type Lines struct {
	Before, Between, After string
	Tail, Head             Spelling
	Weight                 WeightSpelling
	Lower                  bool // the tail is the greater vertex instead
}

// ExpectLines is ExpectWeighted for the lines of all the edges, in O(n+m̃+w̃) time.
func (e *Encoder) ExpectLines(f Lines) { e.ExpectWeighted(e.LinesSize(f), 1, f.Weight) }

// LinesSize returns the bytes of the lines without their weights, in O(n+m̃) time.
func (e *Encoder) LinesSize(f Lines) float64 {
	var name []byte
	size, in := float64(e.Size())*float64(len(f.Before)+len(f.Between)+len(f.After)), e.List.Transpose()
	for v := range e.Order() {
		edges := e.List.Degree(v)
		if e.Kind == build.Directed {
			edges += in.Degree(v)
		}
		name = f.Tail(name[:0], v)
		size += float64(len(name)) * float64(edges)
	}
	return size
}

// WriteLines writes a line for each edge.
func (e *Encoder) WriteLines(f Lines) {
	var start []byte
	var it pc.Iterator
	directed := e.Kind == build.Directed
	for u := range e.Rows(e.Order()) {
		start = append(f.Tail(append(start[:0], f.Before...), u), f.Between...)
		it.Start(e.List, u)
		for v := it.Next(); v >= 0; v = it.Next() {
			if !directed && (v < u) != f.Lower {
				continue
			}
			e.Buf = f.Head(append(e.Buf, start...), v)
			if e.Weights != nil {
				e.Buf = f.Weight(e.Buf, e.Weights.Weight(u, v))
			}
			e.Buf = append(e.Buf, f.After...)
			e.Spill()
		}
	}
}

// Lose notes something that the format cannot hold.
func (e *Encoder) Lose(format string, args ...any) {
	e.Lost = append(e.Lost, text.At(0, format, args...).Try(text.SettingFormat, "pcl"))
}

// LoseLabels notes what is lost in a format that counts its nodes from first.
func (e *Encoder) LoseLabels(first int64) {
	switch {
	case e.Kind == build.Bipartite:
		e.Lose("%s holds neither sides nor labels; the nodes are numbered from %d, left side first", e.As, first)
	case !e.Left.CountFrom(first):
		e.Lose("%s holds no labels; the nodes are numbered from %d, in order", e.As, first)
	}
}
