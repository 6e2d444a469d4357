package main

import (
	"math"
	"math/rand/v2"

	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/algorithms"
)

func (a *app) communities() *cobra.Command {
	c := &cobra.Command{
		Use:   "communities [flags] FILE",
		Short: "Divide the nodes into communities, by the Leiden method",
		Long: `Divide the nodes into connected communities that have more edges within them
than chance would give, largest first. Their modularity measures that excess,
from about 0 for none up to 1. It uses the directions of a directed graph, and
is null in JSON if there are no edges. Another --seed may find a slightly
better division. With --weights, an edge counts as its strength.`,
		Example: `  switchgraph communities graph.csv
  switchgraph communities --resolution 2 --seed 7 --json graph.csv`,
	}
	resolution, start := 1.0, uint64(0)
	addFlag(c, c.Flags(), "resolution", "above 1 for smaller communities, below 1 for larger", below(&resolution, math.Inf(1), "a number that is at least 0"))
	addFlag(c, c.Flags(), "seed", "the seed of the random choices (default 0)", seed(&start))
	a.addWorkers(c)
	a.needing(byStrength, c)
	return a.question(c, func(g *subject) (record, error) {
		asked, err := a.asked(g)
		if err != nil {
			return nil, err
		}
		reduced, err := a.options("communities").Modularize(a.ctx, asked, resolution, rand.NewPCG(start, 0))
		if err != nil {
			return nil, err
		}
		sets := reduced.Communities()
		largestFirst(sets)
		return record{
			{"count", integer(len(sets))},
			{"modularity", number(algorithms.Q(asked, sets, resolution))},
			{"communities", g.groups(sets)},
			g.numbered(sets, "community"),
		}, nil
	})
}
