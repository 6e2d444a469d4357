package main

import (
	"cmp"
	"io"
	"math"
	"slices"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/adapter"
	"github.com/switchgraph/switchgraph/algorithms"
	"github.com/switchgraph/switchgraph/graphio"
)

func (a *app) spanningTree() *cobra.Command {
	c := &cobra.Command{
		Use:   "spanning-tree [flags] FILE",
		Short: "Find the strongest or the shortest spanning forest",
		Long: `Find a tree that joins all the nodes of each component: the strongest one with
--weights strength, and the shortest with --weights length. "weight" is the sum
of its edges' own weights, which are 1 without --weights. The best edges come
first. With -o or --to, write the forest as a graph too.`,
		Example: `  switchgraph spanning-tree graph.csv
  printf 'a b 2\nb c 5\na c 9\n' | switchgraph spanning-tree --weights length -
  switchgraph spanning-tree graph.csv -o tree.graphml`,
	}
	a.addGraphOutput(c, "the forest")
	a.needing(needs{weights: eitherKind}, c)
	return a.command(c, func(args []string) error {
		if a.output.format != "" || !sheetName.MatchString(a.output.path) {
			return a.derive(args[0], a.forest)
		}
		// The table of its edges is an edge list, and has a header even between tabs.
		var table printer
		return a.answerBeside(args[0], false, func(g *subject, w io.Writer) (record, error) {
			forest, err := a.forest(g)
			if err != nil {
				return nil, err
			}
			if table == nil {
				table = newSheetPrinter(w, a.output.path)
			}
			return forest.report, cmp.Or(table.print(g.place(), forest.report), table.close())
		})
	})
}

func (a *app) forest(g *subject) (derivation, error) {
	if err := g.checkUndirected("spanning-tree"); err != nil {
		return derivation{}, err
	}
	if _, err := a.asked(g); err != nil {
		return derivation{}, err
	}
	// The strongest forest is the lightest under the opposite weights.
	whole, own := g.WeightedUndirected(0, math.Inf(1)), func(w float64) float64 { return w }
	if a.input.weights == strength {
		own = func(w float64) float64 { return -w }
		whole = whole.Reweighted(own)
	}
	lightest := adapter.NewWeightedUndirected(0, math.Inf(1))
	total := algorithms.Kruskal(lightest, whole)
	edges := graph.WeightedEdgesOf(lightest.WeightedEdges())
	slices.SortStableFunc(edges, func(a, b graph.WeightedEdge) int { return cmp.Compare(a.Weight(), b.Weight()) })

	rows := table{columns: []string{"from", "to", "weight"}, rows: len(edges), row: func(i int) []value {
		return []value{g.node(edges[i].From()), g.node(edges[i].To()), number(own(edges[i].Weight()))}
	}}
	report := record{{"weight", number(own(total))}, {"count", integer(len(edges))}, {"edges", rows}, sheetOf(rows)}
	return derivation{report, func() (*graphio.Graph, error) {
		if !a.input.Weights {
			return graphio.NewGraph(adapter.FromUndirected(lightest), g.name)
		}
		return graphio.NewGraph(lightest.Reweighted(own), g.name)
	}}, nil
}
