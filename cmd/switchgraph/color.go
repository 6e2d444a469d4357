package main

import (
	"fmt"
	"maps"
	"slices"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
)

// colorings holds the greedy methods. Without a partial colouring none can fail.
var colorings = map[string]func(graph.Undirected) (k int, colors map[int64]int){
	"dsatur": func(g graph.Undirected) (int, map[int64]int) {
		k, colors, _ := algorithms.Dsatur(g, nil)
		return k, colors
	},
	"welsh-powell": func(g graph.Undirected) (int, map[int64]int) {
		k, colors, _ := algorithms.WelshPowell(g, nil)
		return k, colors
	},
	"smallest-last": func(g graph.Undirected) (int, map[int64]int) {
		order, _ := algorithms.DegeneracyOrdering(g)
		k, colors, _ := algorithms.GreedyColoring(g, nil, order)
		return k, colors
	},
	"recursive-largest-first": algorithms.RecursiveLargestFirst,
}

func (a *app) color() *cobra.Command {
	c := &cobra.Command{
		Use:     "color [flags] FILE",
		Aliases: []string{"colour"},
		Short:   "Colour the nodes so that no edge joins two of one colour",
		Long: `Colour the nodes so that no edge joins two of one colour, and list the nodes of
each colour. The methods are greedy, so fewer colours may be possible.

With --time, --effort or --seed, search for fewer colours than dsatur's. No
colouring has fewer than the bound, and the search ends early, with a proven
result, if it gets there. Ctrl-C prints the best so far. Unless --time ends the
search, the same flags give the same result.`,
		Example: `  switchgraph color graph.csv
  switchgraph color --time 10s graph.csv
  switchgraph color --complement --method smallest-last --json graph.csv`,
	}
	var search algorithms.ColoringSearch
	f := c.Flags()
	method, methods := "dsatur", slices.Sorted(maps.Keys(colorings))
	addFlag(c, f, "method", "the order in which nodes take colours: "+alternatives(methods), oneOf(&method, methods...))
	addFlag(c, f, "time", "search each graph for about this long, such as 10s", duration(&search.Time))
	addFlag(c, f, "effort", fmt.Sprintf("search for this many rounds (%d with --seed alone)", algorithms.DefaultColoringEffort), positive(&search.Effort))
	addFlag(c, f, "seed", "the seed of the search's random choices (default 0)", seed(&search.Seed))
	a.addWorkers(c)

	searching := func() bool { return slices.ContainsFunc([]string{"time", "effort", "seed"}, f.Changed) }
	c.PreRunE = func(*cobra.Command, []string) error {
		if method != "dsatur" {
			return onlyWith(c, "--method dsatur, from which the search starts", "time", "effort", "seed")
		}
		return nil
	}
	return a.question(c, func(g *subject) (record, error) {
		u, err := g.asUndirected("color")
		if err != nil {
			return nil, err
		}
		if !searching() {
			k, colors := colorings[method](u)
			return coloringReport(g, k, colors), nil
		}
		return a.improve(g, func(o algorithms.Options) (record, error) {
			best, err := o.SearchColoring(a.ctx, u, nil, search)
			return append(coloringReport(g, best.Count, best.Colors), field{"clique", jsonOnly{g.nodes(best.Clique)}}), err
		})
	})
}

func coloringReport(g *subject, k int, colors map[int64]int) record {
	classes := make([][]graph.Node, k)
	for nodes := g.Undirected().Nodes(); nodes.Next(); {
		color := colors[nodes.Node().ID()]
		classes[color] = append(classes[color], nodes.Node())
	}
	return record{{"count", integer(k)}, {"colors", g.groups(classes)}, g.numbered(classes, "color")}
}
