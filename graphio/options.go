package graphio

import (
	"cmp"
	"context"
	"encoding/csv"
	"fmt"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
)

// Kind says how a graph's edges join its nodes.
type Kind string

// The kinds of graph.
const (
	Undirected Kind = "undirected"
	Directed   Kind = "directed"
	Bipartite  Kind = "bipartite" // undirected, between two sides that each have their own labels
)

// Header says what the first row of an edge list or an adjacency matrix is.
type Header string

// The readings of a first row.
const (
	HeaderNone   Header = "none"   // data, like the other rows
	HeaderNames  Header = "names"  // the names of the columns
	HeaderCounts Header = "counts" // the numbers of nodes and edges, or of left nodes, right nodes and edges
)

// Side names a side of a bipartite graph.
type Side string

// The sides.
const (
	Left  Side = "left" // a matrix's rows, or an edge list's first column
	Right Side = "right"
)

// The values of [ReadOptions.Skip] and [ReadOptions.Label] that say that there is none.
const (
	NoSkip  = -1
	NoLabel = "none"
)

// The limits that hold where an option is zero.
const (
	DefaultMaxNodes   = 100_000_000
	DefaultMaxLine    = 16 << 20
	DefaultMaxNesting = 100
	DefaultMaxGrowth  = 100
	DefaultMaxBytes   = 4 << 30
)

// ReadOptions overrides what reading would find from the file, and sets its
// limits. The zero value is ready for use.
type ReadOptions struct {
	// Context, if not nil, ends reading with its error once it is done. It does
	// not interrupt a Read call that is blocked.
	Context context.Context

	// Format is the file's format.
	Format Format

	// Kind overrides the file's own. Undirected joins two nodes that have an arc
	// either way. Directed reads a row of an edge list or of DIMACS text as an
	// arc, and any other undirected edge as two. Bipartite reads a matrix as rows
	// against columns, and an edge list as first column against second.
	Kind Kind

	// Strict makes any guess about the file an error, with [ErrGuess] in its chain.
	Strict bool

	// Skip is the number of lines above a table, with blank lines and comments. If it
	// is zero, a title is looked for, and if it is [NoSkip], none is.
	Skip int

	// Header is the meaning of a table's first row.
	Header Header

	// Label is the column that names the rows of a matrix, of measurements or of
	// baskets: a name from the header, a number from 1, or [NoLabel].
	Label string

	// Decimal is the decimal mark, '.' or ',', of a table's numbers such as 1,200 and
	// 1.200, in which the other stands between thousands.
	Decimal rune

	// Delimiter separates a table's cells: one of tab , ; | : or a space, which
	// stands for any run of spaces and tabs.
	Delimiter rune

	// Encoding is the character encoding of a text file without a byte-order
	// mark, by its name on the web, such as "windows-1251" or "shift_jis".
	Encoding string

	// TextLabels keeps labels as they are spelled: 1.0 is not 1, and among members and
	// groups NA is a label, and so is chess;golf.
	TextLabels bool

	// Columns picks columns of a table: an edge's two ends and then its weight, the
	// values of a matrix, or the features for Relate. It is a row of CSV, whose cells
	// are names from the header, numbers from 1, or ranges such as 2-9. In GraphML, GML
	// and DOT it is the name of the attribute that is an edge's weight.
	Columns string

	// Bound, unless it is zero, keeps the edges whose weight is within it, and all
	// the nodes. It alone decides, so a matrix's 0 can be an edge; a weight that is
	// missing or infinite is none. It is an error if the file has no weights. A pair
	// that is listed several times is kept if any of its weights is within the bound.
	Bound adapter.Bound

	// Weights keeps the file's weights for [Graph.WeightedUndirected] and
	// [Graph.WeightedDirected]. An edge without one weighs 1, an edge whose weight
	// is missing or infinite is left out, and of repeats the last that is within the
	// Bound counts. In an undirected graph, u v and v u are repeats. It takes 16 bytes
	// an edge while reading.
	//
	// With Project or Relate it keeps the measure of each edge instead, its sign too.
	// Those weights count against the Deriver's MaxResultBytes.
	Weights bool

	// Project reads the file as bipartite, and gives the undirected graph on one
	// side that joins two nodes if they share a neighbour. Bound then applies to
	// the number that they share or, if Relate is [adapter.Jaccard], to that share of
	// the neighbours that either has. It costs what [adapter.UndirectedFromGroups] does.
	Project Side

	// Unexpanded has Project keep only the memberships, for [Graph.Projection], unless a
	// Bound or Jaccard's weights call for the edges. A method that needs the list then
	// makes it on first use, whatever its size.
	Unexpanded bool

	// Relate reads the file as a table of measurements, and gives the undirected
	// graph on its rows that joins two if this measure is within Bound, which must
	// be set. The features are Columns, or else the columns of numbers that are no
	// identifiers or totals. A row's label is its cell in the column of labels if that
	// has no repeats, and else its number from 1. A row for which the measure is not
	// defined gets a note and no edges. It costs what [adapter.UndirectedFromRows] does.
	Relate adapter.Measure

	// Transpose has Relate take the columns of features as the nodes, with their names in
	// the header as labels, and the rows as their features.
	Transpose bool

	// Deriver, if not nil, controls the work of Project and Relate.
	Deriver *adapter.Deriver

	// MaxNodes bounds the nodes of a graph.
	MaxNodes int

	// MaxLine bounds the bytes of a line, a quoted cell, or a token of DOT, GML or
	// GraphML. Lines of nauty's formats are streamed, and have no bound.
	MaxLine int

	// MaxNesting bounds the depth of DOT's subgraphs, GML's lists and GraphML's
	// elements. Whatever it is, they may be no deeper than 100,000.
	MaxNesting int

	// MaxGrowth stops a small file from taking much memory. For each byte read,
	// counted before decompression, reading may hold this many bytes beyond the
	// first 64 MiB, and a header may declare this many nodes beyond the first
	// 2²⁴. A MaxNodes above the default lifts the second rule.
	MaxGrowth int
}

// resolved returns o with its defaults filled in, or what is wrong with it.
func (o ReadOptions) resolved(inspecting bool) (ReadOptions, error) {
	switch {
	case o.Kind != "" && o.Kind != Undirected && o.Kind != Directed && o.Kind != Bipartite:
		return o, &Error{Setting: SettingKind, Err: fmt.Errorf("kind %s is not undirected, directed or bipartite", text.Quote(string(o.Kind)))}
	case o.Header != "" && o.Header != HeaderNone && o.Header != HeaderNames && o.Header != HeaderCounts:
		return o, &Error{Setting: SettingHeader, Err: fmt.Errorf("header %s is not none, names or counts", text.Quote(string(o.Header)))}
	case o.Delimiter != 0 && !strings.ContainsRune("\t,;|: ", o.Delimiter):
		return o, &Error{Setting: SettingDelimiter, Err: fmt.Errorf("delimiter %s is not a tab, a space, a comma, a semicolon, a bar or a colon", text.Quote(string(o.Delimiter)))}
	case o.Decimal != 0 && o.Decimal != '.' && o.Decimal != ',':
		return o, &Error{Setting: SettingDecimal, Err: fmt.Errorf("decimal mark %s is not a point or a comma", text.Quote(string(o.Decimal)))}
	case min(o.MaxNodes, o.MaxLine, o.MaxNesting, o.MaxGrowth) < 0:
		return o, &Error{Err: errNegativeLimit}
	}
	if err := o.checkDerivation(inspecting); err != nil {
		return o, err
	}
	if o.Project != "" {
		o.Kind = Bipartite
	}
	o.Context = cmp.Or(o.Context, context.Background())
	o.MaxNodes = cmp.Or(o.MaxNodes, DefaultMaxNodes)
	o.MaxLine = cmp.Or(o.MaxLine, DefaultMaxLine)
	o.MaxNesting = cmp.Or(o.MaxNesting, DefaultMaxNesting)
	o.MaxGrowth = cmp.Or(o.MaxGrowth, DefaultMaxGrowth)
	var err error
	if o.Format != "" {
		o.Format, err = ParseFormat(string(o.Format))
	}
	return o, err
}

// checkDerivation returns what is wrong with the options that decide the edges.
func (o ReadOptions) checkDerivation(inspecting bool) error {
	bad := func(s Setting, format string, args ...any) error {
		return &Error{Setting: s, Err: fmt.Errorf(format, args...)}
	}
	switch b := o.bound(); {
	case b != nil && !(b.Min <= b.Max):
		return bad(SettingBound, "the bound from %g to %g holds no value", b.Min, b.Max)
	case o.Columns != "" && (o.columns() == nil || slices.Contains(o.columns(), "")):
		return bad(SettingColumns, "columns %s are not names or numbers with commas between them", text.Quote(o.Columns))
	case o.Project != "" && o.Project != Left && o.Project != Right:
		return bad("", "side %s is not left or right", text.Quote(string(o.Project)))
	case o.Project != "" && o.Kind != "" && o.Kind != Bipartite:
		return bad(SettingKind, "a projection reads the file as bipartite, not as %s", o.Kind)
	case o.Transpose && (o.Relate == "" || o.Relate == adapter.Haversine || o.Project != ""):
		return bad(SettingRelate, "only a table of measurements, other than places, can be transposed")
	case o.Relate == "", o.Relate == adapter.Jaccard && o.Project != "":
		return nil
	case !slices.Contains(derive.Measures, derive.Measure(o.Relate)):
		return bad(SettingRelate, "%w", derive.Measure(o.Relate).CheckWidth(0))
	case o.Project != "" || o.Kind != "" && o.Kind != Undirected || o.Header == HeaderCounts:
		return bad(SettingRelate, "related rows are an undirected graph, with no sides and no counts")
	case b == nil && !inspecting:
		return bad(SettingBound, "related rows need a bound on their measure")
	}
	return nil
}

func (o ReadOptions) bound() *derive.Bound {
	if o.Bound == (adapter.Bound{}) {
		return nil
	}
	low, high, abs := o.Bound.Range()
	return &derive.Bound{Min: low, Max: high, Abs: abs}
}

// columns returns the cells of Columns, or nil if it is empty or malformed.
func (o ReadOptions) columns() []string {
	if o.Columns == "" {
		return nil
	}
	r := csv.NewReader(strings.NewReader(o.Columns))
	r.TrimLeadingSpace = true
	cells, err := r.Read()
	if err != nil {
		return nil
	}
	return cells
}

// forParser returns the options, once resolved, as the formats see them.
func (o ReadOptions) forParser(name string) build.Options {
	d := cmp.Or(o.Deriver, &adapter.Deriver{})
	options := build.Options{
		Kind: build.Kind(o.Kind), Header: string(o.Header), Delimiter: byte(o.Delimiter), TextLabels: o.TextLabels,
		Format: string(o.Format), Strict: o.Strict, SkipLines: o.Skip, Label: o.Label, Decimal: byte(o.Decimal),
		MaxNodes: o.MaxNodes, MaxNesting: o.MaxNesting, MaxGrowth: o.MaxGrowth,
		Extension: extension(name), Columns: o.columns(), Project: string(o.Project), Transpose: o.Transpose,
		Control: derive.Control{Context: o.Context, Workers: d.Workers, Progress: d.Progress, MaxBytes: d.MaxResultBytes},
	}
	if o.Project == "" {
		options.Bound, options.KeepWeights, options.Relate = o.bound(), o.Weights, derive.Measure(o.Relate)
		return options
	}
	options.Joining = build.Joining{
		Measure:  cmp.Or(derive.Measure(o.Relate), derive.Shared),
		Bound:    *cmp.Or(o.bound(), &derive.Unbounded),
		Weighted: o.Weights, Unexpanded: o.Unexpanded,
	}
	return options
}
