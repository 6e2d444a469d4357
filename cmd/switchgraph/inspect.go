package main

import (
	"bufio"
	"cmp"
	"io"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/graphio"
)

func (a *app) inspect() *cobra.Command {
	c := &cobra.Command{
		Use:   "inspect [flags] FILE",
		Short: "Show how a file is read, without building its graph",
		Long: `Show how a file is read under the given flags, without building its graph.

For a table it gives the shape, the header, each column's role and range, and
the rules that decided them. "flags" read the file in the same way with no
guess, and so suit a script that runs with --strict. If the table cannot be
read, the report says how it was taken, and the error follows.`,
		Example: `  switchgraph inspect graph.csv
  switchgraph inspect --project left --json graph.csv`,
	}
	a.needing(needs{weights: eitherKind}, c)
	a.addOutput(c, "write the result to OUT, with lists in full")
	return a.command(c, func(args []string) error {
		return a.writeTo(args[0], false, func(w io.Writer) error {
			return a.withInput(args[0], func(options graphio.ReadOptions, source io.Reader, name string) error {
				layout, err := options.Inspect(source, name)
				err = withAdvice(err, readAdvice)
				if layout == nil {
					return err
				}
				a.unmet = err
				a.warnOf(layout.Notes)
				a.all = a.all || a.output.path != ""
				p := a.printerTo(w, a.output.path)
				return cmp.Or(p.print(0, a.layoutReport(layout)), p.close())
			})
		})
	})
}

func (a *app) layoutReport(l *graphio.Layout) record {
	flags := field{"flags", commandLine(append(layoutFlags(l.Options), a.input.graphFlags()...))}
	r := record{{"format", label(l.Format)}}
	if l.Shape == "" {
		return append(r, flags)
	}
	columns := table{columns: []string{"column", "name", "role", "holds", "min", "max"}, rows: len(l.Columns), row: func(j int) []value {
		c, low, high := l.Columns[j], null, null
		if c.Numbers > 0 {
			low, high = number(c.Min), number(c.Max)
		}
		return []value{integer(j + 1), label(c.Name), label(c.Role), label(c.Holds), low, high}
	}}
	return append(r,
		field{"shape", prose(l.Shape)},
		field{"delimiter", label(delimiters.name(string(l.Delimiter)))},
		field{"skip", integer(l.Skip)},
		field{"header", label(l.Header)},
		flags,
		field{"columns", columns},
		sheetOf(columns),
		field{"rules", table{
			columns: []string{"what was found"}, rows: len(l.Rules),
			row:     func(i int) []value { return []value{prose(l.Rules[i])} },
			element: func(i int) value { return prose(l.Rules[i]) },
		}},
	)
}

// prose is text of our own, which needs no quotes.
func prose(text string) scalar { return scalar{string(appendJSONString(nil, text)), text} }

// commandLine is an array of arguments in JSON, and in text is ready for a shell.
type commandLine []string

func (c commandLine) String() string { return string(appendEscaped(nil, shellWords(c), "")) }
func (c commandLine) writeJSON(w *bufio.Writer) {
	list{len(c), func(i int) value { return label(c[i]) }}.writeJSON(w)
}

var plainWord = regexp.MustCompile(`^[\w,.+-]+$`)

func shellWords(words []string) string {
	quoted := make([]string, len(words))
	for i, word := range words {
		quoted[i] = word
		if !plainWord.MatchString(word) {
			quoted[i] = "'" + strings.ReplaceAll(word, "'", `'\''`) + "'"
		}
	}
	return strings.Join(quoted, " ")
}

// arguments collects flags.
type arguments []string

// add adds a flag with its value, unless that is empty.
func (args *arguments) add(name, value string) {
	if value != "" {
		*args = append(*args, "--"+name, value)
	}
}

func (args *arguments) addIf(name string, on bool) {
	if on {
		*args = append(*args, "--"+name)
	}
}

// layoutFlags returns the flags for the options that say how a file is laid out.
func layoutFlags(o graphio.ReadOptions) []string {
	var args arguments
	args.add("format", string(o.Format))
	args.add("encoding", o.Encoding)
	if o.Delimiter != 0 {
		args.add("delimiter", delimiters.name(string(o.Delimiter)))
	}
	if o.Decimal != 0 {
		args.add("decimal", decimals.name(string(o.Decimal)))
	}
	if o.Skip != 0 {
		args.add("skip", strconv.Itoa(max(o.Skip, 0)))
	}
	args.add("header", string(o.Header))
	args.add("label", o.Label)
	args.add("columns", o.Columns)
	args.addIf("text-labels", o.TextLabels)
	args.addIf(string(o.Kind), o.Kind != "")
	return args
}

// graphFlags returns the given flags that make a graph of what is read.
func (in *inputFlags) graphFlags() []string {
	end := func(x float64) string {
		if math.IsInf(x, 0) {
			return ""
		}
		return strconv.FormatFloat(x, 'g', -1, 64)
	}
	var args arguments
	args.add("project", string(in.Project))
	args.add("relate", string(in.Relate))
	args.add("at-least", end(in.low))
	args.add("at-most", end(in.high))
	args.addIf("transpose", in.Transpose)
	args.add("weights", string(in.weights))
	args.addIf("abs", in.abs)
	args.addIf("complement", in.complement)
	return args
}
