package main

import (
	"errors"
	"fmt"
	"io"
	"maps"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/spf13/cobra"
	"golang.org/x/text/encoding/htmlindex"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
)

// standardStream is the file name of standard input and standard output.
const standardStream = "-"

// inputFlags says how to read a file, and which graph to take it for.
type inputFlags struct {
	graphio.ReadOptions
	complement                      bool
	directed, undirected, bipartite bool
	low, high                       float64 // of the bound
	abs                             bool
	only                            int // the one graph to answer for, from 1, or 0 for all
}

func (in *inputFlags) add(root *cobra.Command) {
	f := root.PersistentFlags()
	f.BoolVar(&in.complement, "complement", false, "take the graph of the edges that the file lacks")
	f.BoolVar(&in.directed, "directed", false, "read each edge as an arc, from its first node")
	f.BoolVar(&in.undirected, "undirected", false, "join two nodes that have an arc either way")
	f.BoolVar(&in.bipartite, "bipartite", false, "read a matrix as rows against columns, and an edge list as first column against second")
	addFlag(root, f, "graph", "take only the Nth graph of a file of many", positive(&in.only))
	fileUnder(f, graphSection)

	in.low, in.high = math.Inf(-1), math.Inf(1)
	addFlag(root, f, "at-least", "keep the edges that weigh X or more", finite(&in.low))
	addFlag(root, f, "at-most", "keep the edges that weigh X or less", finite(&in.high))
	f.BoolVar(&in.abs, "abs", false, "apply those bounds to a weight's magnitude")
	addFlag(root, f, "project", "join the nodes of one side, left or right, that share a neighbour; their number is the weight",
		oneOf(&in.Project, string(graphio.Left), string(graphio.Right)))
	addFlag(root, f, "relate", "take a table's rows as the nodes, and a measure as the weight: "+alternatives(measureNames()),
		oneOf(&in.Relate, measureNames()...))
	addFlag(root, f, "columns", "an edge's two ends and its weight, or the features for --relate, by name or by number from 1",
		&flagValue{placeholder: "A,B,...", set: func(text string) error {
			if in.Columns = text; slices.Contains(strings.Split(text, ","), "") {
				return errors.New("want names or numbers with commas between them, such as lat,long or 2-9")
			}
			return nil
		}})
	fileUnder(f, tableSection)

	addFlag(root, f, "format", "the input's format: "+alternatives(formatNames(graphio.InputFormats())), format(&in.Format, graphio.InputFormats()))
	addFlag(root, f, "header", "what a table's first row is: none (it is data), names or counts",
		oneOf(&in.Header, string(graphio.HeaderNone), string(graphio.HeaderNames), string(graphio.HeaderCounts)))
	addFlag(root, f, "delimiter", "what parts a table's cells: "+alternatives(delimiterNames()), delimiter(&in.Delimiter))
	addFlag(root, f, "encoding", "the text's encoding, such as windows-1251", encoding(&in.Encoding))
	f.BoolVar(&in.TextLabels, "text-labels", false, "keep labels such as 1.0 distinct from 1")
	fileUnder(f, fileSection)

	in.MaxNodes, in.MaxLine = graphio.DefaultMaxNodes, graphio.DefaultMaxLine
	in.MaxNesting, in.MaxGrowth = graphio.DefaultMaxNesting, graphio.DefaultMaxGrowth
	addFlag(root, f, "max-nodes", "nodes in a graph", positive(&in.MaxNodes))
	addFlag(root, f, "max-line", "length of a line", byteSize(&in.MaxLine))
	addFlag(root, f, "max-nesting", "depth of nesting in DOT, GML and GraphML", positive(&in.MaxNesting))
	addFlag(root, f, "max-growth", "bytes of memory for each byte of the file, past the first 64 MiB", positive(&in.MaxGrowth))
	fileUnder(f, limitSection)
}

func measureNames() []string {
	var names []string
	for _, m := range derive.Measures {
		names = append(names, string(m))
	}
	return names
}

// finite is a flag that takes a finite number.
func finite(p *float64) *flagValue {
	return &flagValue{"X", "", nil, func(text string) (err error) {
		if *p, err = strconv.ParseFloat(text, 64); err != nil || math.IsNaN(*p) || math.IsInf(*p, 0) {
			return errors.New("want a number, such as 0.5")
		}
		return nil
	}}
}

// settle turns the flags for the graph's kind, and those for the bound, into one
// option each.
func (in *inputFlags) settle() error {
	given := []bool{in.directed, in.undirected, in.bipartite}
	for i, kind := range []graphio.Kind{graphio.Directed, graphio.Undirected, graphio.Bipartite} {
		if !given[i] {
			continue
		}
		if in.Kind != "" {
			return usagef("--%s and --%s cannot be used together", in.Kind, kind)
		}
		in.Kind = kind
	}
	bounded := !math.IsInf(in.low, 0) || !math.IsInf(in.high, 0)
	switch {
	case in.low > in.high:
		return usagef("--at-least %g is above --at-most %g", in.low, in.high)
	case in.Relate != "" && in.Project != "":
		return usagef("--project and --relate cannot be used together")
	case in.Relate != "" && (in.directed || in.bipartite):
		return usagef("--relate and --%s cannot be used together", in.Kind)
	case in.Project != "" && (in.directed || in.undirected):
		return usagef("--project and --%s cannot be used together", in.Kind)
	case in.Relate != "" && !bounded:
		return usagef("--relate needs --at-least or --at-most, to say which rows to join")
	case in.abs && !bounded:
		return usagef("--abs applies only with --at-least or --at-most")
	case in.abs:
		in.Bound = adapter.Between(in.low, in.high).Abs()
	case bounded:
		in.Bound = adapter.Between(in.low, in.high)
	}
	return nil
}

var delimiters = map[string]string{"tab": "\t", "space": " ", "comma": ",", "semicolon": ";", "pipe": "|", "colon": ":"}

func delimiterNames() []string { return slices.Sorted(maps.Keys(delimiters)) }

// delimiterName returns the name of a delimiter, or any other text as it is.
func delimiterName(text string) string {
	for name, d := range delimiters {
		if text == d {
			return name
		}
	}
	return text
}

// delimiter is a flag that takes a delimiter, or its name.
func delimiter(p *rune) *flagValue {
	return &flagValue{"NAME", "", delimiterNames(), func(text string) error {
		d, ok := delimiters[delimiterName(strings.ReplaceAll(strings.ToLower(text), `\t`, "\t"))]
		if !ok {
			return fmt.Errorf("want %s", alternatives(delimiterNames()))
		}
		*p = rune(d[0])
		return nil
	}}
}

func encoding(p *string) *flagValue {
	common := []string{"utf-8", "utf-16le", "utf-16be", "windows-1250", "windows-1251", "windows-1252", "shift_jis", "gbk", "big5", "euc-kr"}
	return &flagValue{"NAME", "", common, func(text string) error {
		if _, err := htmlindex.Get(text); err != nil {
			return errors.New("want an encoding's name on the web, such as utf-8, windows-1251 or shift_jis")
		}
		*p = text
		return nil
	}}
}

// eachGraph calls visit on the graphs of the file that the flags select, in turn.
// It holds one at a time.
func (a *app) eachGraph(path string, visit func(*subject) error) error {
	name, source := "standard input", a.in
	if path != standardStream {
		f, err := os.Open(path)
		if err != nil {
			return fileError(path, err)
		}
		defer func() { _ = f.Close() }() // only read
		name, source = path, f
	}
	options := a.input.ReadOptions
	options.Context = a.ctx
	joining := sync.OnceValue(func() func(done, total int) { return a.console.stage("joining") })
	options.Deriver = &adapter.Deriver{
		Workers: a.limits.Workers, MaxResultBytes: a.limits.MaxResultBytes,
		Progress: func(done, total int) { joining()(done, total) },
	}
	reader := options.NewReader(a.console.watch(source), name)

	for number := 1; ; number++ {
		g, err := reader.Next()
		switch {
		case err == io.EOF && a.input.only > 0: //nolint:errorlint // a wrapped EOF is a file that was cut short
			return fmt.Errorf("%s: there is no graph %d; the last is graph %d", name, a.input.only, number-1)
		case err == io.EOF: //nolint:errorlint // as above
			return nil
		case err != nil:
			return withAdvice(err, readAdvice)
		}
		a.console.reach(number)
		if number < a.input.only {
			continue
		}
		for _, note := range g.Notes() {
			a.console.warn(note.String() + readAdvice(note.Setting, note.Value))
		}
		a.console.stage("working")
		if a.input.complement {
			g = g.Complement()
		}
		if err := visit(newSubject(g, name, number)); err != nil || number == a.input.only {
			return err
		}
	}
}
