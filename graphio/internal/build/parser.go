// Package build makes a pc-list from the labels and edges that a format's reader
// finds, within the limits. A reader gets a [Parser], collects [Edges], with keys
// from a [Namer] if the nodes have labels, and returns the [Graph] that they give.
package build

import (
	"cmp"
	"errors"
	"math"
	"slices"
	"strings"

	"github.com/switchgraph/switchgraph/graphio/internal/text"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
	"github.com/switchgraph/switchgraph/internal/pc"
)

// DefaultMaxNodes is the greatest MaxNodes under which a file must be long enough
// for the nodes that it declares.
const DefaultMaxNodes = 100_000_000

// What any file may take, however short it is.
const (
	freeBytes = 64 << 20
	freeNodes = 1 << 24
)

// The readings of a table's first row.
const (
	HeaderNone   = "none"
	HeaderNames  = "names"
	HeaderCounts = "counts"
)

// NoLabel is the option's word for rows that no column names.
const NoLabel = "none"

// DeepestNesting is what a goroutine's stack surely holds, and bounds MaxNesting.
const DeepestNesting = 100_000

// Options is the part of graphio.ReadOptions that readers obey, with its defaults.
type Options struct {
	Format, Label                   string
	Kind                            Kind
	Header                          string
	Delimiter, Decimal              byte
	SkipLines                       int // negative for none
	TextLabels, Strict              bool
	Inspecting                      bool // no graph is to be built
	MaxNodes, MaxNesting, MaxGrowth int

	Extension   string        // as in [text.Head]
	Columns     []string      // names, or numbers from 1
	Bound       *derive.Bound // may be nil
	KeepWeights bool
	Project     string
	Joining     Joining // under Project, which leaves Bound, KeepWeights and Relate unset
	Relate      derive.Measure
	Transpose   bool
	Control     derive.Control
}

// Parser is the state of reading one graph, which every format shares.
type Parser struct {
	*text.Scanner
	Options
	Source *text.Source

	Distinct                int64 // edges
	Loops, Repeats, Weights int64 // that the simple graph leaves out
	Dropped                 int64 // edges that their weight left out

	unweighted         int64   // edges that were taken to weigh 1
	lightest, heaviest float64 // of a matrix's edges

	missing   int64  // edges whose weight is missing or infinite
	attribute string // of an edge, the first that holds a number but is not its weight

	notes []*text.Error
	guess *text.Error // the first of them that is one
	held  int64       // bytes of memory, roughly
}

// NewParser returns a Parser for the next graph of in, which reads source.
func NewParser(in *text.Scanner, source *text.Source, o Options) *Parser {
	return &Parser{Scanner: in, Options: o, Source: source, lightest: math.Inf(1), heaviest: math.Inf(-1)}
}

// Note records something that was dropped, guessed or found inconsistent.
func (p *Parser) Note(n *text.Error) { p.notes = append(p.notes, n) }

// Guess is Note for a reading that could well be wrong, and that options can settle.
func (p *Parser) Guess(n *text.Error) {
	p.Note(n)
	p.guess = cmp.Or(p.guess, n)
}

// FirstGuess returns the first guess so far, or nil.
func (p *Parser) FirstGuess() *text.Error { return p.guess }

// ErrStopped ends a reading that was not to go on to the graph.
var ErrStopped = errors.New("stopped before the graph")

// BeforeBuilding is called once the input is read and the last guess is made. It
// stops an inspection, and a strict reading that has guessed.
func (p *Parser) BeforeBuilding() {
	if p.Inspecting || p.Strict && p.guess != nil {
		text.Check(ErrStopped)
	}
}

// Lacks reports whether a cell says that there is no member or group, as NA does.
func (p *Parser) Lacks(c text.Cell) bool {
	return c.Empty() || !c.Quoted && !p.TextLabels && c.IsMissing()
}

// Noted reports whether a note names the setting.
func (p *Parser) Noted(setting string) bool {
	return slices.ContainsFunc(p.notes, func(n *text.Error) bool { return n.Setting == setting })
}

// Notes returns the notes, and then those that count what the graph left out.
func (p *Parser) Notes() []*text.Error {
	notes := slices.Clone(p.notes)
	if p.Inspecting {
		return notes
	}
	var parts []string
	if p.Loops > 0 {
		parts = append(parts, text.Counted(p.Loops, "loop"))
	}
	if p.Repeats > 0 {
		parts = append(parts, text.Counted(p.Repeats, "repeated edge"))
	}
	if parts != nil {
		notes = append(notes, text.At(0, "ignored %s", strings.Join(parts, ", ")))
	}
	if p.Weights > 0 {
		notes = append(notes, text.At(0, "ignored %s", text.Counted(p.Weights, "weight")).Try(text.SettingWeights, ""))
	}
	return notes
}

// CountOpenLine makes Line the line that the scanner is on, for a reader that goes by
// bytes and not by lines.
func (p *Parser) CountOpenLine() { p.Line = max(p.Line, int64(max(p.SkipLines, 0))+1) }

// KindOr returns the kind to read a file as, given whether it says it is directed.
func (p *Parser) KindOr(directed bool) Kind {
	if directed {
		return cmp.Or(p.Kind, Directed)
	}
	return cmp.Or(p.Kind, Undirected)
}

// Count parses a number of a header.
func (p *Parser) Count(word []byte) int64 {
	count, ok := text.LooseInteger(word)
	if !ok || count < 0 {
		panic(p.Errorf("%s is not a count", text.Quote(word)))
	}
	return count
}

// AllowNodes checks a number of nodes against MaxNodes, and returns it.
func (p *Parser) AllowNodes(n int64) int {
	if limit := min(p.MaxNodes, pc.MaxOrder); n > int64(limit) {
		panic(p.Errorf("%d nodes are %w of %d", n, text.ErrLimit, limit).Try(text.SettingMaxNodes, ""))
	}
	return int(n)
}

// AllowNesting checks that one more of the things may open inside depth others.
func (p *Parser) AllowNesting(depth int, things string) {
	switch {
	case depth >= DeepestNesting:
		panic(p.Errorf("the nesting of %s is %w of %d, which cannot be raised", things, text.ErrLimit, DeepestNesting))
	case depth >= p.MaxNesting:
		panic(p.Errorf("the nesting of %s is %w of %d", things, text.ErrLimit, p.MaxNesting).Try(text.SettingMaxNesting, ""))
	}
}

// allowance returns free plus what the bytes read so far have earned.
func (p *Parser) allowance(free float64) float64 {
	return free + float64(p.MaxGrowth)*float64(p.Source.Bytes)
}

// MostCells returns the most cells of one row that may be held.
func (p *Parser) MostCells() int {
	const cellBytes = 64 // in a slice that has grown
	return int(min(p.allowance(freeBytes)/cellBytes, pc.MaxOrder))
}

// ReserveNodes checks, just before memory is taken for n nodes, that the file is
// long enough to be believed.
func (p *Parser) ReserveNodes(n int) {
	if limit := p.allowance(freeNodes); float64(n) > limit && p.MaxNodes <= DefaultMaxNodes {
		panic(text.At(0, "%d nodes are %w of %.0f for a file of %d bytes", n, text.ErrLimit, limit, p.Source.Bytes).Try(text.SettingMaxGrowth, ""))
	}
	p.AllowNodes(int64(n))
}

// Hold accounts for memory that is about to be taken, or has been freed. It is
// also where long work that reads nothing learns that it is cancelled.
func (p *Parser) Hold(bytes int64) {
	p.held += bytes
	if limit := p.allowance(freeBytes); float64(p.held) > limit {
		panic(p.Errorf("the first %d bytes of the file expand in memory to %w of %.0f bytes",
			p.Source.Bytes, text.ErrLimit, limit).Try(text.SettingMaxGrowth, ""))
	}
	text.Check(p.Source.Context.Err())
}

// NotSquare returns the error for a matrix that is not read as two sides.
func (p *Parser) NotSquare(rows, columns int) *text.Error {
	return p.Errorf("matrix is %d×%d, not square, so it can only be a bipartite graph", rows, columns).Try(text.SettingKind, string(Bipartite))
}

// CheckCount warns, once the graph is built, unless the count in the header on a
// line is negative or is a way to count its edges. If twice is true, each edge
// may count in both directions.
func (p *Parser) CheckCount(line, declared int64, twice bool) {
	edges, rows := p.Distinct, p.Distinct+p.Loops+p.Repeats+p.Dropped
	ways := []int64{rows, rows - p.Loops, edges, edges + p.Loops}
	if twice {
		ways = append(ways, 2*edges, 2*edges+p.Loops, 2*(edges+p.Loops))
	}
	if twice && p.Dropped > 0 { // of which it is not known how many were repeats
		ways = append(ways, 2*rows, rows/2)
	}
	if declared >= 0 && !slices.Contains(ways, declared) {
		p.Note(text.At(line, "the header declares %s, but the file has %d", text.Counted(declared, "edge"), rows))
	}
}
