package table

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
)

// Shape says what a table's rows are.
type Shape string

// The shapes.
const (
	Edges        Shape = "edges"
	TwoRows      Shape = "two rows" // of sources above targets
	Matrix       Shape = "matrix"
	Lists        Shape = "lists" // a node and its neighbours
	Baskets      Shape = "baskets"
	Interactions Shape = "interactions" // SIF's
	Measurements Shape = "measurements"
)

// None stands for a column that a table does not have.
const None = -1

// Layout is all that a reader must know of a table. Columns count from 0.
type Layout struct {
	Format    string
	Shape     Shape
	Kind      build.Kind // that an option or the file gives, or ""
	Declared  build.Kind // that the comments give, or ""
	Delimiter byte
	Decimal   byte     // the mark that was guessed, once the rows are read, or 0
	Skip      int64    // lines above the table
	TopWidth  int      // the cells of the first row, with the empty ones at its end
	TopLine   int64    // of the first row
	Header    string   // what the first row is, as the option says it
	Names     text.Row // of the columns, or nil
	Width     int
	Reasons   []string // of the rules that gave all this

	// The counts that the file declares, or -1. A matrix declares only its rows.
	Nodes, Edges int64

	// Counts is a first row that may be the size of the graph or its first edge. If
	// OnTrial is set, the first row is an edge if one of its ends occurs again, and
	// if not is what Header says, with the Verdict as a doubt, unless that is nil.
	Counts         text.Row
	CountsStandOut bool // no other row is as long
	OnTrial        bool
	Verdict        *text.Error

	// The columns of edges.
	Ends       [2]int
	Weight     int
	KindColumn int
	Attributes bool    // the weight is in a dictionary, as NetworkX writes it
	DropZeros  bool    // a row whose weight is 0 or missing is no membership
	Split      [2]byte // what separates several labels in the cell of an end, or 0

	// The columns of the other shapes. A row of a triangle or of lists has as many
	// as it has, from First on.
	Label      int
	SpareLabel int // serves if Label turns out to have repeats
	First      int
	Values     []int
	Bits       map[int]int // the length of each column that holds strings of bits

	// A matrix.
	Triangle  Triangle
	Gap       int  // 1 if a triangle lacks the diagonal
	Unnamed   bool // the Names are not the labels of the columns
	Overlap   bool // rows and columns match by label, if only a mangled one, and some may not
	BlankRows bool // a row of nothing but delimiters is a node

	// Lists.
	Punctuated bool // as in "u: v, w"
	Multiline  bool // as NetworkX writes them
	Ours       bool // as we write them, with every label as it is

	NamedByComment bool      // the Names are those of the comment above the table
	Columns        []Profile // of the sample, or of all rows once an inspection has read them

	start       int64      // a line from which the data goes on, if more than a header is above it
	wrapped     bool       // a row may go on over several lines
	ruler       int64      // the line of dashes near the top, as Markdown has one, or 0
	spaced      int        // if positive, a label may hold blanks, and at most this many values follow it
	repeated    text.Row   // a header to pass over if it comes again
	signed      int        // the cells of a line that starts as a comment, yet may be a row
	takeSigns   bool       // such a line is a row
	lostRow     bool       // the last comment above the table looks like a row
	marks       [2]string  // what stands for 0 and 1, such as no and yes
	spellings   []spelling // by column
	numberless  []int      // the columns that were left out since the sample has no numbers there
	rivals      []int      // the other columns that could be the weight
	unsure      bool       // nothing sets the weight above them
	zerosUnsure bool       // DropZeros is a guess
	allNodes    bool       // the corner names a kind of graph, so no row or column is a total
	whole       bool       // the sample is all the rows
}

// Triangle says which cells the rows of a matrix hold.
type Triangle int

// The forms of a matrix.
const (
	Full  Triangle = iota
	Lower          // each row is a cell longer
	Upper          // each row is a cell shorter
)

// HasWeights reports whether the first rows have a column of weights.
func (l *Layout) HasWeights() bool { return l.Weight != None && l.Weight < l.Width }

// Pinned returns the options under which the table is read so, without a guess.
func (l *Layout) Pinned(o build.Options) build.Options {
	o.Format, o.Delimiter, o.SkipLines = l.Format, l.Delimiter, cmp.Or(int(l.Skip), o.SkipLines)
	o.Kind, o.Decimal = l.Kind, cmp.Or(l.Decimal, o.Decimal)
	if !l.NamedByComment || l.Shape != Matrix {
		o.Header = l.Header
	}
	switch l.Shape {
	case Edges:
		columns := l.Ends[:]
		if l.HasWeights() && (o.Project == "" || l.DropZeros) {
			columns = append(columns, l.Weight)
		}
		o.Columns = numbered(columns...)
	case Matrix, Measurements:
		o.Label = build.NoLabel
		if l.Label != None {
			o.Label = strconv.Itoa(l.Label + 1)
		}
		if l.Triangle == Full {
			o.Columns = numbered(l.Values...)
		}
	}
	return o
}

// Roles says what each column is for.
func (l *Layout) Roles(measure derive.Measure) []string {
	roles := slices.Repeat([]string{"unused"}, len(l.Columns))
	set := func(role string, columns ...int) {
		for _, j := range columns {
			if j != None && j < len(roles) {
				roles[j] = role
			}
		}
	}
	rest := func(role string) {
		for j := l.First; j < len(roles); j++ {
			roles[j] = role
		}
	}
	switch {
	case l.Shape == Edges:
		set("source", l.Ends[0])
		set("target", l.Ends[1])
		set("kind", l.KindColumn)
	case measure == derive.Haversine && len(l.Values) == 2:
		set("latitude", l.Values[0])
		set("longitude", l.Values[1])
	case l.Shape == Measurements:
		set("feature", l.Values...)
	case l.Shape == Matrix && l.Triangle == Full:
		set("value", l.Values...)
	case l.Shape == Matrix:
		rest("value")
	default:
		rest("member")
	}
	set("weight", l.Weight)
	set("label", l.Label)
	return roles
}

// numbered spells columns as an option does, with ranges for runs.
func numbered(columns ...int) (parts []string) {
	const shortestRun = 4
	for len(columns) > 0 {
		run := 1
		for run < len(columns) && columns[run] == columns[0]+run {
			run++
		}
		part := strconv.Itoa(columns[0] + 1)
		if run < shortestRun {
			run = 1
		} else {
			part += "-" + strconv.Itoa(columns[0]+run)
		}
		parts, columns = append(parts, part), columns[run:]
	}
	return parts
}

// tryColumns adds the advice to take these columns.
func tryColumns(warning *text.Error, columns ...int) *text.Error {
	return warning.Try(text.SettingColumns, strings.Join(numbered(columns...), ","))
}

// Show names a column for a message.
func (l *Layout) Show(j int) string {
	column := "column " + strconv.Itoa(j+1)
	if name := l.Names.At(j); !name.Empty() {
		return column + " (" + text.Quote(name.Text) + ")"
	}
	return column
}
