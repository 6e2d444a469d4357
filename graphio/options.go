package graphio

import (
	"cmp"
	"context"
	"fmt"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/build"
	"github.com/switchgraph/switchgraph/graphio/internal/text"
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
	HeaderCounts Header = "counts" // an edge list's numbers of nodes and edges
)

// The limits that hold where an option is zero.
const (
	DefaultMaxNodes   = build.DefaultMaxNodes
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

	// Header is the meaning of a table's first row.
	Header Header

	// Delimiter parts a table's cells: one of tab , ; | : or a space, which
	// stands for any run of spaces and tabs.
	Delimiter rune

	// Encoding is the character encoding of a text file without a byte-order
	// mark, by its name on the web, such as "windows-1251" or "shift_jis".
	Encoding string

	// TextLabels keeps labels such as 1.0 as they are spelled, distinct from 1.
	TextLabels bool

	// MaxNodes bounds the nodes of a graph.
	MaxNodes int

	// MaxLine bounds the bytes of a line, a quoted cell or a name in DOT. Lines
	// of nauty's formats are streamed, and have no bound.
	MaxLine int

	// MaxNesting bounds the depth of subgraphs in DOT.
	MaxNesting int

	// MaxGrowth stops a small file from taking much memory. For each byte read,
	// counted before decompression, reading may hold this many bytes beyond the
	// first 64 MiB, and a header may declare this many nodes beyond the first
	// 2²⁴. A MaxNodes above the default lifts the second rule.
	MaxGrowth int
}

// resolved returns o with its defaults filled in, or what is wrong with it.
func (o ReadOptions) resolved() (ReadOptions, error) {
	switch {
	case o.Kind != "" && o.Kind != Undirected && o.Kind != Directed && o.Kind != Bipartite:
		return o, &Error{Setting: SettingKind, Err: fmt.Errorf("kind %s is not undirected, directed or bipartite", text.Quote(string(o.Kind)))}
	case o.Header != "" && o.Header != HeaderNone && o.Header != HeaderNames && o.Header != HeaderCounts:
		return o, &Error{Setting: SettingHeader, Err: fmt.Errorf("header %s is not none, names or counts", text.Quote(string(o.Header)))}
	case o.Delimiter != 0 && !strings.ContainsRune("\t,;|: ", o.Delimiter):
		return o, &Error{Setting: SettingDelimiter, Err: fmt.Errorf("delimiter %s is not a tab, a space or one of , ; | :", text.Quote(string(o.Delimiter)))}
	case min(o.MaxNodes, o.MaxLine, o.MaxNesting, o.MaxGrowth) < 0:
		return o, &Error{Err: errNegativeLimit}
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
