package main

import (
	"fmt"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/algorithms"
)

func (a *app) cliqueCommands() []*cobra.Command { return []*cobra.Command{a.clique(), a.cliques()} }

func (a *app) clique() *cobra.Command {
	c := &cobra.Command{
		Use:   "clique [flags] FILE",
		Short: "Find a large or a largest clique or independent set",
		Long: `Search for a large set of nodes that are all joined to each other, or with
--independent, of which no two are joined. No such set is larger than the bound.
If the result is not proven, more --effort or --time, or another --seed, may
find a larger one. --exact searches until it is proven, which can take long.

Ctrl-C prints the best set so far. Unless that or --time ends the search, the
same flags give the same result.`,
		Example: `  switchgraph clique graph.csv
  switchgraph clique --exact --time 1m graph.csv
  switchgraph clique --independent --seed 7 --time 1s --json graph.csv`,
	}
	var search algorithms.CliqueSearch
	f := c.Flags()
	independent := f.Bool("independent", false, "search for an independent set")
	f.BoolVar(&search.Exact, "exact", false, "search until the set is proven to be a largest")
	addFlag(c, f, "seed", "the seed of the random choices (default 0)", seed(&search.Seed))
	addFlag(c, f, "effort", fmt.Sprintf("rounds of search (default %d, or no limit with --time or --exact)", algorithms.DefaultCliqueEffort), positive(&search.Effort))
	addFlag(c, f, "time", "end the search of a graph after about this long, such as 10s", duration(&search.Time))
	a.addWorkers(c)
	return a.question(c, func(g *subject) (record, error) {
		u, err := g.asUndirected("clique")
		if err != nil {
			return nil, err
		}
		find := algorithms.Options.LargeClique
		if *independent {
			find = algorithms.Options.LargeIndependentSet
		}
		return a.improve(g, func(o algorithms.Options) (record, error) {
			nodes, err := find(o, a.ctx, u, search)
			return record{{"size", integer(len(nodes))}, {"nodes", g.nodes(nodes)}, g.each(nodes)}, err
		})
	})
}
