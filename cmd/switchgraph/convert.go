package main

import (
	"cmp"
	"slices"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/graphio"
)

// weightless are the formats that hold no weights.
var weightless = []graphio.Format{graphio.AdjacencyList, graphio.DIMACSBinary, graphio.Graph6, graphio.Digraph6, graphio.Sparse6}

func (a *app) convert() *cobra.Command {
	c := &cobra.Command{
		Use:   "convert [flags] FILE",
		Short: "Write the graph in another format",
		Long: `Write the graph in the format that the extension of -o names, or that --to does:

  pcl            .pcl               the switched form itself, with the labels
  edgelist       .txt .tsv .edges   an edge a line
  csv            .csv               the same, with commas and a header
  adjacency      .adj .adj.csv      a table of 0 and 1
  adjlist        .adjlist           a node and its neighbours a line
  dimacs         .clq .col .dimacs
  dimacs-binary  .b
  mtx            .mtx               Matrix Market
  graph6         .g6                also digraph6 (.d6) and sparse6 (.s6)
  dot            .dot .gv           Graphviz
  graphml        .graphml
  metis          .graph .metis

With --weights it writes those too. A warning says what the format cannot hold.
Only pcl keeps a dense graph small. OUT is replaced only once the new file is
whole.`,
		Example: `  switchgraph convert graph.csv -o graph.pcl
  switchgraph convert --complement graph.csv -o complement.csv.gz
  switchgraph convert graph.csv --to dot`,
	}
	a.addGraphOutput(c, "the graph")
	a.needing(needs{weights: eitherKind, aboutFile: true}, c)
	return a.command(c, func(args []string) error {
		if a.output.path == "" && a.output.format == "" {
			return usagef("convert needs a file to write, such as -o graph.pcl, or a format, such as --to dot")
		}
		named, _ := graphio.FormatOf(a.output.path)
		if slices.Contains(weightless, cmp.Or(a.output.format, named)) {
			a.needs.weights = "" // so that no warning offers them
		}
		return a.derive(args[0], func(g *subject) (derivation, error) {
			d := derivation{graph: func() (*graphio.Graph, error) { return g.source, nil }}
			if a.reportFlag() != "" {
				d.report = record{{"format", label(a.output.format)}, {"nodes", integer(g.Order())}, {"edges", integer(g.Size())}}
			}
			return d, nil
		})
	})
}
