package main

import (
	"cmp"
	"compress/gzip"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/graphio"
	"github.com/switchgraph/switchgraph/internal/atomicfile"
)

// outputFlags says where a report, a graph or a picture goes.
type outputFlags struct {
	path     string
	format   graphio.Format
	maxBytes int64
	csv      bool // the report is a table
}

func (a *app) addOutput(c *cobra.Command, usage string) {
	c.Flags().VarP(&flagValue{placeholder: "OUT", set: func(path string) error {
		if a.output.path = path; path == "" {
			return errors.New("want a file's name, or - for standard output")
		}
		return nil
	}}, "output", "o", usage)
}

// addGraphOutput adds the flags of a command that can write a graph in any format.
func (a *app) addGraphOutput(c *cobra.Command, what string) {
	a.addOutput(c, "write "+what+" to OUT, in the format that its extension names; a further .gz compresses it")
	addFlag(c, c.Flags(), "to", "the format to write, whatever the extension; without -o, to standard output", format(&a.output.format, graphio.Formats()))
	a.output.maxBytes = graphio.DefaultMaxBytes
	addFlag(c, c.Flags(), "max-output", "refuse to write a graph that would take more", byteSize(&a.output.maxBytes))
}

// question makes c a command that prints ask's report on each graph of its file.
func (a *app) question(c *cobra.Command, ask func(*subject) (record, error)) *cobra.Command {
	a.addOutput(c, "write the result to OUT, with lists in full")
	return a.command(c, func(args []string) error { return a.answerToOutput(args[0], ask) })
}

// answerToOutput prints ask's reports where -o says.
func (a *app) answerToOutput(file string, ask func(*subject) (record, error)) error {
	a.all = a.all || a.output.path != ""
	return a.writeTo(file, false, func(w io.Writer) error { return a.answer(file, a.printerTo(w, a.output.path), ask) })
}

// wantsSheet reports whether the reports that go to the named file are to be a table.
func (a *app) wantsSheet(name string) bool {
	return a.output.csv || sheetName.MatchString(name) && !a.json
}

// printerTo returns the printer for w, whose file has the given name, if any.
func (a *app) printerTo(w io.Writer, name string) printer {
	if a.wantsSheet(name) {
		return newSheetPrinter(w, name)
	}
	return newReportPrinter(w, a.json, a.all)
}

// answer prints ask's report on each graph of the file. A nil report is not printed.
func (a *app) answer(file string, p printer, ask func(*subject) (record, error)) error {
	err := a.eachGraph(file, func(g *subject) error {
		report, err := ask(g)
		if err != nil || report == nil {
			return err
		}
		a.console.stage("")
		return p.print(g.place(), report)
	})
	if err != nil {
		return err
	}
	return p.close()
}

// answerBeside is answer for a command whose output is something else. The
// reports go to standard output, unless that is taken.
func (a *app) answerBeside(file string, binary bool, ask func(*subject, io.Writer) (record, error)) error {
	reports := a.stdout()
	if a.writesToStdout() {
		reports = io.Discard
		if flag := a.reportFlag(); flag != "" {
			return usagef("%s needs standard output for itself; name a file with -o", flag)
		}
	}
	return a.writeTo(file, binary, func(w io.Writer) error {
		return a.answer(file, a.printerTo(reports, ""), func(g *subject) (record, error) { return ask(g, w) })
	})
}

// reportFlag returns the flag that asks for a report for other programs, if one does.
func (a *app) reportFlag() string {
	switch {
	case a.json:
		return "--json"
	case a.output.csv:
		return "--csv"
	}
	return ""
}

// derivation is a report, and the graph that it is about. The graph is made only
// if it is to be written.
type derivation struct {
	report record
	graph  func() (*graphio.Graph, error)
}

func (a *app) writesGraph() bool { return a.output.path != "" || a.output.format != "" }

// derive prints the report of each graph's derivation, and writes the derived
// graphs if the flags ask for them.
func (a *app) derive(file string, from func(*subject) (derivation, error)) error {
	if !a.writesGraph() {
		return a.answerToOutput(file, func(g *subject) (record, error) {
			d, err := from(g)
			return d.report, err
		})
	}
	named, _ := graphio.FormatOf(a.output.path)
	if a.output.format = cmp.Or(a.output.format, named); !slices.Contains(graphio.Formats(), a.output.format) {
		return usagef("%q has no extension that names a format to write; give one with --to: %s", a.output.path, alternatives(formatNames(graphio.Formats())))
	}
	binary := a.output.format == graphio.PCL || a.output.format == graphio.DIMACSBinary
	return a.answerBeside(file, binary, func(g *subject, w io.Writer) (record, error) {
		d, err := from(g)
		if err != nil {
			return nil, err
		}
		derived, err := d.graph()
		if err != nil {
			return nil, err
		}
		return d.report, a.writeGraph(w, g, derived)
	})
}

// writeGraph writes the graph that was derived from g, after any earlier ones.
func (a *app) writeGraph(w io.Writer, g *subject, derived *graphio.Graph) error {
	switch f := a.output.format; f {
	case graphio.Graph6, graphio.Digraph6, graphio.Sparse6, graphio.DOT:
	default:
		if g.number > 1 && a.input.only == 0 {
			return g.errorf("%s holds one graph a file; pick one with --graph, or write graph6, digraph6, sparse6 or dot", f)
		}
	}
	options := graphio.WriteOptions{
		Context: a.ctx, Format: a.output.format, MaxBytes: a.output.maxBytes,
		Weights: a.input.Weights, Progress: a.console.stage("writing"),
	}
	notes, err := options.Write(w, derived)
	for _, note := range notes {
		a.console.warn(note.String() + writeAdvice(note.Setting, note.Value))
	}
	return withAdvice(err, writeAdvice)
}

// writeTo runs write on the output that -o names, and gives up on it as soon as
// the run is interrupted. A file changes only if write succeeds.
func (a *app) writeTo(input string, binary bool, write func(io.Writer) error) error {
	path := a.output.path
	into := func(w io.Writer, terminal bool) error {
		zipped := strings.HasSuffix(strings.ToLower(path), ".gz")
		switch {
		case terminal && (binary || zipped):
			return usagef("the output is binary, and would garble the terminal; name a file with -o")
		case zipped:
			z := gzip.NewWriter(w)
			return untilDone(a.ctx, func() error { return cmp.Or(write(z), z.Close()) })
		case terminal:
			w = &escaper{w: w}
		}
		return untilDone(a.ctx, func() error { return write(w) })
	}
	if a.writesToStdout() {
		return into(a.stdout(), a.outTerminal)
	}

	old, err := os.Stat(path)
	if err == nil && !old.Mode().IsRegular() {
		// Opening a named pipe can block, and there is no temporary file to remove.
		return fileError(path, untilDone(a.ctx, func() error {
			f, err := os.OpenFile(path, os.O_WRONLY, 0)
			if err != nil {
				return err
			}
			return cmp.Or(into(f, isTerminal(f)), f.Close())
		}))
	}
	if err == nil && a.isInput(old, input) {
		return usagef("%s is the input, which the output would replace; give -o another name", path)
	}
	return fileError(path, atomicfile.Write(a.ctx, path, func(w io.Writer) error { return into(w, false) }))
}

func (a *app) stdout() io.Writer {
	if a.outTerminal {
		return a.console.share(a.out)
	}
	return a.out
}

// writesToStdout reports whether -o is absent, or is any name of standard output.
func (a *app) writesToStdout() bool {
	path := a.output.path
	if path == "" || path == standardStream {
		return true
	}
	f, isFile := a.out.(*os.File)
	info, err := os.Stat(path)
	return isFile && err == nil && path != os.DevNull && isOpenAs(info, f)
}

func (a *app) isInput(info fs.FileInfo, input string) bool {
	if input == standardStream {
		f, isFile := a.in.(*os.File)
		return isFile && isOpenAs(info, f)
	}
	other, err := os.Stat(input)
	return err == nil && os.SameFile(info, other)
}

func isOpenAs(info fs.FileInfo, f *os.File) bool {
	other, err := f.Stat()
	return err == nil && os.SameFile(info, other)
}
