package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"strings"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/algorithms"
)

// streams is what a run has of its process.
type streams struct {
	in                       io.Reader
	out, err                 io.Writer
	outTerminal, errTerminal bool
}

// app is one run of the command, with the flags that commands share.
type app struct {
	streams
	ctx     context.Context
	console *console

	input            inputFlags
	output           outputFlags
	json, all, quiet bool
	limits           algorithms.Options
	needs            needs

	parsed bool  // the command line was accepted, so later errors are not about usage
	unmet  error // fails the run once every graph has had its answer
}

// run runs the command line args, and returns the exit code.
func run(ctx context.Context, args []string, s streams) int {
	a := &app{streams: s, ctx: ctx, console: newConsole(s.err)}
	root := a.root()
	root.SetArgs(append([]string{}, args...)) // cobra takes nil for os.Args
	cmd, err := root.ExecuteC()
	if err == nil {
		err = a.unmet
	} else if !a.parsed {
		err = usageError{err}
	}
	code, message := explain(ctx, cmd, err)
	a.console.close(message)
	return code
}

func (a *app) root() *cobra.Command {
	root := &cobra.Command{
		Use:   "switchgraph COMMAND [flags] FILE|-",
		Short: "Answer questions about graphs, however dense",
		Long: `Switchgraph answers questions about graphs, however dense. It stores a row that
is mostly edges as the edges that it lacks, and works on that form directly.

FILE is DIMACS, an edge list, CSV, Matrix Market, an adjacency matrix or list,
graph6, digraph6, sparse6, DOT, METIS, GraphML, GML, Pajek, SIF, GMT, PHYLIP or
.pcl, gzipped or not. The format is found from the content. A FILE of - is
standard input.`,
		Example: `  switchgraph demo
  printf 'source,target\na,b\nb,c\nc,d\nd,e\n' > graph.csv
  switchgraph info graph.csv
  switchgraph diameter --complement --json graph.csv`,
		Version:                    version(),
		SilenceErrors:              true,
		SilenceUsage:               true,
		SuggestionsMinimumDistance: 2,
		Args:                       knownCommand,
		RunE:                       func(cmd *cobra.Command, _ []string) error { return cmd.Help() },
	}
	root.SetOut(a.out)
	root.SetErr(&escaper{w: a.err})
	root.SetVersionTemplate("switchgraph {{.Version}}\n")
	root.SetUsageFunc(printUsage)
	a.addSharedFlags(root)

	group := func(title string, commands ...*cobra.Command) {
		root.AddGroup(&cobra.Group{ID: title, Title: title})
		for _, c := range commands {
			c.GroupID = title
			root.AddCommand(c)
		}
	}
	group("Start here", a.demo(), a.info(), a.inspect())
	group("Reachability", a.components(), a.biconnected(), a.path(), a.diameter(), a.spanningTree(), a.closure(), a.reduction(), a.sort())
	group("Structure", a.matching(), a.cores(), a.triangles(), a.centrality(), a.communities(), a.representatives())
	group("Cliques and colourings", append(a.cliqueCommands(), a.color())...)
	group("Storage", a.compress(), a.plot(), a.convert())
	addBuiltins(root)
	return root
}

// addBuiltins adds cobra's help and completion commands, which by themselves
// would succeed on a name that they do not know.
func addBuiltins(root *cobra.Command) {
	root.InitDefaultHelpCmd()
	root.InitDefaultCompletionCmd()
	for _, c := range root.Commands() {
		switch c.Name() {
		case "help":
			c.Short = "Describe a command"
			c.Args = func(_ *cobra.Command, args []string) error {
				topic, rest, _ := root.Find(args) // rest holds what it did not find
				return knownCommand(topic, rest)
			}
		case "completion":
			c.Short = "Print the completion script for bash, zsh, fish or powershell"
			c.Args, c.RunE = knownCommand, root.RunE
		}
	}
}

func init() { cobra.EnableCommandSorting = false }

func (a *app) addSharedFlags(root *cobra.Command) {
	f := root.PersistentFlags()
	f.SortFlags = false
	f.BoolVar(&a.json, "json", false, "print one JSON object a line for each graph, with lists in full")
	f.BoolVar(&a.output.csv, "csv", false, "print a table with a header, as an OUT named .csv or .tsv gets")
	f.BoolVar(&a.all, "all", false, "print long lists in full")
	f.BoolVarP(&a.quiet, "quiet", "q", false, "print no warnings and no progress")
	fileUnder(f, outputSection)
	a.input.add(root)
	a.limits.MaxResultBytes = defaultMaxResult
	addFlag(root, f, "max-result", "memory for a projection, related rows, a closure, a reduction, edge scores or all distances", byteSize(&a.limits.MaxResultBytes))
	addFlag(root, f, "workers", "use at most N cores (default all)", count(&a.limits.Workers, 1, 1<<16))
	fileUnder(f, limitSection)
}

// knownCommand rejects the arguments that are left when none names a command.
func knownCommand(parent *cobra.Command, args []string) error {
	if len(args) == 0 {
		return nil
	}
	if near := parent.SuggestionsFor(args[0]); len(near) > 0 {
		return fmt.Errorf("unknown command %q; did you mean %s?", args[0], strings.Join(near, " or "))
	}
	return fmt.Errorf("unknown command %q", args[0])
}

// command completes c, whose arguments are the words of c.Use after the name and
// "[flags]", with the action that it runs.
func (a *app) command(c *cobra.Command, action func(args []string) error) *cobra.Command {
	want := strings.Fields(c.Use)[2:]
	c.Flags().SortFlags = false
	c.Args = func(_ *cobra.Command, args []string) error {
		switch {
		case len(args) > len(want):
			return fmt.Errorf("unexpected argument %q; the usage is %s", args[len(want)], c.UseLine())
		case len(args) == len(want):
			return nil
		case len(args) == 0:
			return fmt.Errorf("%s needs a FILE, or - for standard input", c.Name())
		}
		return fmt.Errorf("%s is missing; the usage is %s", want[len(args)], c.UseLine())
	}
	c.ValidArgsFunction = func(_ *cobra.Command, args []string, _ string) ([]string, cobra.ShellCompDirective) {
		if len(args) == 0 && len(want) > 0 {
			return nil, cobra.ShellCompDirectiveDefault
		}
		return nil, cobra.ShellCompDirectiveNoFileComp
	}
	c.RunE = func(_ *cobra.Command, args []string) error {
		a.parsed = true
		if a.json && a.output.csv {
			return usagef("--json and --csv cannot be used together")
		}
		if err := a.input.settle(c.Name() == "inspect"); err != nil {
			return err
		}
		a.console.start(a.quiet, a.errTerminal)
		for _, warning := range a.input.warnings {
			a.console.warn(warning)
		}
		a.needs.question = cmp.Or(a.needs.question, c.Name())
		a.settleWeights()
		return action(args)
	}
	return c
}

func (a *app) addWorkers(c *cobra.Command) {
	addFlag(c, c.Flags(), "workers", "use at most N cores (default all)", count(&a.limits.Workers, 1, 1<<16))
}

// options returns the options of a long run, whose progress shows under the name.
func (a *app) options(name string) algorithms.Options {
	o := a.limits
	o.Progress = a.console.stage(name)
	return o
}

func version() string {
	v := "(devel)"
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		v = info.Main.Version
	}
	return fmt.Sprintf("%s %s %s/%s", v, runtime.Version(), runtime.GOOS, runtime.GOARCH)
}
