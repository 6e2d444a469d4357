package graphio

import (
	"errors"
	"io"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/table"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
)

// Layout says how a file is read.
type Layout struct {
	// Format is what [Graph.Format] would be.
	Format Format

	// Shape says what a table's rows are: "edges", "two rows", "matrix", "lists",
	// "baskets", "interactions" or "measurements". It is empty if the file is no table,
	// and so are the fields down to Rules.
	Shape string

	Delimiter rune
	Skip      int // lines above the table
	Header    Header
	Columns   []Column

	// Rules are the conditions of the rules that gave all this, as docs/formats.md has
	// them. They are for people, and their words may change.
	Rules []string

	// Notes are those that reading gives before it builds the graph. They include
	// every guess.
	Notes []Note

	// Options are the given ones, with those set that read the file in this way
	// without a guess.
	Options ReadOptions
}

// Column describes a column of a table.
type Column struct {
	Name string // from the header, or ""

	// Role is "source", "target", "weight", "kind", "label", "value", "feature",
	// "latitude", "longitude", "member" or "unused".
	Role string

	// Holds is "bits", "integers", "numbers", "words" or "nothing", by most of its cells.
	Holds string

	// Numbers counts the cells that are numbers, and Min and Max are their range.
	Numbers  int64
	Min, Max float64
}

// Inspect says how the first graph in r would be read, and builds no graph. name is as
// for [ReadOptions.NewReader]. Strict has no effect, and Relate needs no Bound.
//
// If reading fails after the layout is found, Inspect returns both the layout and the
// error, and the ranges are those of the first rows. It takes time linear in the input.
func (o ReadOptions) Inspect(r io.Reader, name string) (*Layout, error) {
	reader := o.newReader(r, name, true)
	if _, err := reader.Next(); !errors.Is(err, build.ErrStopped) {
		if reader.table == nil {
			return nil, err
		}
		return reader.layout(), err
	}
	return reader.layout(), nil
}

// layout describes the reading so far.
func (r *Reader) layout() *Layout {
	layout := &Layout{Format: r.format, Notes: publicNotes(r.name, r.parser.Notes()), Options: r.pinned()}
	l := r.table
	if l == nil {
		return layout
	}
	layout.Shape, layout.Rules = string(l.Shape), l.Reasons
	layout.Delimiter, layout.Skip, layout.Header = rune(l.Delimiter), max(layout.Options.Skip, 0), Header(l.Header)
	roles := l.Roles(r.parser.Relate)
	for j, c := range l.Columns {
		name := strings.ToValidUTF8(string(l.Names.At(j).Text), "?")
		layout.Columns = append(layout.Columns, Column{name, roles[j], c.Holds(), c.Numbers, c.Low, c.High})
	}
	return layout
}

// pinned returns the caller's options, with those that settle the reading so far.
func (r *Reader) pinned() ReadOptions {
	o := r.given
	o.Format = r.format
	if r.parser.Noted(text.SettingEncoding) {
		o.Encoding = "windows-1252"
	}
	if r.table == nil {
		return o
	}
	p := r.table.Pinned(r.parser.Options)
	o.Delimiter, o.Decimal, o.Skip = rune(p.Delimiter), rune(p.Decimal), p.SkipLines
	o.Format, o.Header, o.Label = Format(p.Format), Header(p.Header), p.Label
	if !slices.Equal(p.Columns, r.parser.Columns) {
		o.Columns = strings.Join(p.Columns, ",")
	}
	if o.Project == "" && r.table.Shape != table.Measurements {
		o.Kind = Kind(p.Kind)
	}
	return o
}
