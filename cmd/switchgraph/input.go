package main

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"golang.org/x/text/encoding/htmlindex"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/kernel/derive"
)

// standardStream is the file name of standard input and standard output.
const standardStream = "-"

// deepestNesting is the greatest MaxNesting that graphio obeys.
const deepestNesting = 100_000

// inputFlags says how to read a file, and which graph to take it for.
type inputFlags struct {
	graphio.ReadOptions
	complement                      bool
	directed, undirected, bipartite bool
	low, high                       float64  // of the bound
	warnings                        []string // about the flags themselves
	abs                             bool
	weights                         weightKind // "" to ignore them
	only                            int        // the one graph to answer for, from 1, or 0 for all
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
	addFlag(root, f, "at-least", "keep the edges that weigh X or more", in.bound("at-least", &in.low))
	addFlag(root, f, "at-most", "keep the edges that weigh X or less", in.bound("at-most", &in.high))
	f.BoolVar(&in.abs, "abs", false, "take each weight's magnitude, for those bounds and for --weights")
	addFlag(root, f, "weights", "use the weights, which are a strength (greater is closer) or a length",
		oneOf(&in.weights, string(strength), string(length)))
	addFlag(root, f, "project", "join the nodes of one side, left or right, that share a neighbour; the weight is their number, or with --relate jaccard their share",
		oneOf(&in.Project, string(graphio.Left), string(graphio.Right)))
	addFlag(root, f, "relate", "take a table's rows as the nodes, and a measure as the weight: "+alternatives(measureNames()),
		oneOf(&in.Relate, measureNames()...))
	f.BoolVar(&in.Transpose, "transpose", false, "have --relate take the columns as the nodes")
	addFlag(root, f, "columns", "an edge's two ends and its weight, a matrix's values, or the features for --relate, by name or by number from 1",
		&flagValue{placeholder: "A,B,...", set: func(text string) error {
			if in.Columns = text; slices.Contains(strings.Split(text, ","), "") {
				return errors.New("want names or numbers with commas between them, such as lat,long or 2-9")
			}
			return nil
		}})
	addFlag(root, f, "label", "the column that names the rows, by name or by number from 1, or none",
		&flagValue{placeholder: "COLUMN", set: func(text string) error {
			if text == "" {
				return errors.New("want a column's name or number, or none")
			}
			in.Label = text
			return nil
		}})
	f.BoolVar(&in.Strict, "strict", false, "refuse to guess how the file is laid out, and give the flags that settle it")
	fileUnder(f, tableSection)

	addFlag(root, f, "format", "the input's format: "+alternatives(formatNames(graphio.InputFormats())), format(&in.Format, graphio.InputFormats()))
	addFlag(root, f, "skip", "the lines above the table, such as a title", skip(&in.Skip))
	addFlag(root, f, "header", "what a table's first row is: none (it is data), names or counts",
		oneOf(&in.Header, string(graphio.HeaderNone), string(graphio.HeaderNames), string(graphio.HeaderCounts)))
	addFlag(root, f, "delimiter", "what separates a table's cells: "+alternatives(delimiters.names()), delimiters.flag(&in.Delimiter))
	addFlag(root, f, "decimal", "the decimal mark, where 1,200 or 1.200 leaves doubt: "+alternatives(decimals.names()), decimals.flag(&in.Decimal))
	addFlag(root, f, "encoding", "the text's encoding, such as windows-1251", encoding(&in.Encoding))
	f.BoolVar(&in.TextLabels, "text-labels", false, "keep labels as they are spelled: 1.0 is not 1, and NA and a;b are groups")
	fileUnder(f, fileSection)

	in.MaxNodes, in.MaxLine = graphio.DefaultMaxNodes, graphio.DefaultMaxLine
	in.MaxNesting, in.MaxGrowth = graphio.DefaultMaxNesting, graphio.DefaultMaxGrowth
	addFlag(root, f, "max-nodes", "nodes in a graph", positive(&in.MaxNodes))
	addFlag(root, f, "max-line", "length of a line", byteSize(&in.MaxLine))
	addFlag(root, f, "max-nesting", "depth of nesting in DOT, GML and GraphML, up to 100000", positive(&in.MaxNesting))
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

// bound is a flag that takes a finite number for one end of the bound.
func (in *inputFlags) bound(name string, end *float64) *flagValue {
	return &flagValue{"X", "", nil, func(text string) error {
		x, err := strconv.ParseFloat(text, 64)
		if err != nil || math.IsNaN(x) || math.IsInf(x, 0) {
			return errors.New("want a number, such as 0.5")
		}
		if !math.IsInf(*end, 0) && *end != x {
			in.warnings = append(in.warnings, fmt.Sprintf("--%s is given twice; took %g, not %g", name, x, *end))
		}
		*end = x
		return nil
	}}
}

// skip is a flag that takes a number of lines. The library's zero would look for a title.
func skip(p *int) *flagValue {
	lines := count(p, 0, math.MaxInt)
	return &flagValue{placeholder: "N", set: func(text string) error {
		err := lines.set(text)
		*p = cmp.Or(*p, graphio.NoSkip)
		return err
	}}
}

// settle turns the flags for the graph's kind, and those for the bound, into one
// option each. An inspection needs no bound.
func (in *inputFlags) settle(inspecting bool) error {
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
	if in.MaxNesting > deepestNesting {
		in.warnings = append(in.warnings, fmt.Sprintf("--max-nesting is at most %d; took that, not %d", deepestNesting, in.MaxNesting))
	}
	bounded := !math.IsInf(in.low, 0) || !math.IsInf(in.high, 0)
	if bounded {
		in.Bound = adapter.Between(in.low, in.high)
	}
	if bounded && in.abs {
		in.Bound = in.Bound.Abs()
	}
	return cmp.Or(in.checkDerivation(bounded || inspecting), in.checkWeights(bounded))
}

// checkDerivation returns what is wrong with the flags that make a graph of a table.
func (in *inputFlags) checkDerivation(bounded bool) error {
	projects, relates := in.Project != "", in.Relate != "" && in.Project == ""
	switch {
	case in.low > in.high:
		return usagef("--at-least %g is above --at-most %g", in.low, in.high)
	case projects && in.Relate != "" && in.Relate != adapter.Jaccard:
		return usagef("--project and --relate cannot be used together, but for --relate jaccard")
	case projects && (in.directed || in.undirected):
		return usagef("--project and --%s cannot be used together", in.Kind)
	case relates && (in.directed || in.bipartite):
		return usagef("--relate and --%s cannot be used together", in.Kind)
	case relates && !bounded:
		return usagef("--relate needs --at-least or --at-most, to say which rows to join")
	case in.Transpose && projects:
		return usagef("--transpose does not apply to --project; name the other side")
	case in.Transpose && (!relates || in.Relate == adapter.Haversine):
		return usagef("--transpose applies only with --relate, and not to haversine")
	}
	return nil
}

func (in *inputFlags) checkWeights(bounded bool) error {
	derived := in.derivedKind()
	switch {
	case in.abs && !bounded && in.weights == "":
		return usagef("--abs applies only with --at-least, --at-most or --weights")
	case in.weights == "":
		return nil
	case in.complement:
		return usagef("--weights and --complement cannot be used together, since the edges that a graph lacks have no weights")
	case derived != "" && derived != in.weights:
		return usagef("%s is a %s, not a %s; give --weights %[2]s, and a question that takes %[3]ss takes 1/w",
			cmp.Or(string(in.Relate), "a number of shared groups"), derived, in.weights)
	}
	return nil
}

// derivedKind returns the kind of the weights that the flags derive, or "" if they derive none.
func (in *inputFlags) derivedKind() weightKind {
	switch {
	case derive.Measure(in.Relate).IsLength():
		return length
	case in.Relate != "" || in.Project != "":
		return strength
	}
	return ""
}

// marks are the characters that a flag takes, by name.
type marks map[string]string

var (
	delimiters = marks{"tab": "\t", "space": " ", "comma": ",", "semicolon": ";", "pipe": "|", "colon": ":"}
	decimals   = marks{"point": ".", "comma": ","}
)

func (m marks) names() []string { return slices.Sorted(maps.Keys(m)) }

// name returns the name of a mark, or any other text as it is.
func (m marks) name(text string) string {
	for name, mark := range m {
		if text == mark {
			return name
		}
	}
	return text
}

// flag takes one of the marks, or its name.
func (m marks) flag(p *rune) *flagValue {
	return &flagValue{"NAME", "", m.names(), func(text string) error {
		mark, ok := m[m.name(strings.ReplaceAll(strings.ToLower(text), `\t`, "\t"))]
		if !ok {
			return fmt.Errorf("want %s", alternatives(m.names()))
		}
		*p = rune(mark[0])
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
