package main

import (
	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/graph"

	"github.com/switchgraph/switchgraph/algorithms"
)

func (a *app) path() *cobra.Command {
	c := &cobra.Command{
		Use:   "path [flags] FILE FROM TO",
		Short: "Find a shortest path between two nodes",
		Long: `Find a path with the fewest edges from one node to another, or with --weights, a
path of the least length. FROM and TO are the file's own labels. Put -- before
them if one starts with a minus sign. That there is no path is an answer, not a
failure.`,
		Example: `  switchgraph path graph.csv a d
  switchgraph path --complement --json graph.csv b c`,
	}
	a.needing(byHops, c)
	return a.question(c, func(g *subject) (record, error) {
		from, err := g.find(c.Flags().Arg(1))
		if err != nil {
			return nil, err
		}
		to, err := g.find(c.Flags().Arg(2))
		if err != nil {
			return nil, err
		}
		asked, err := a.asked(g)
		if err != nil {
			return nil, err
		}
		var path []graph.Node
		var distance float64
		if a.input.Weights {
			path, distance = algorithms.DijkstraFromTo(from, to, asked)
		} else {
			path = algorithms.ShortestPath(asked, from, to)
			distance = float64(len(path) - 1)
		}
		shown := null
		if path != nil {
			shown = number(distance)
		}
		return record{{"found", boolean(path != nil)}, {"distance", shown}, {"path", g.nodes(path)}, g.inOrder(path, "step", 0)}, nil
	})
}

func (a *app) diameter() *cobra.Command {
	c := &cobra.Command{
		Use:   "diameter [flags] FILE",
		Short: "Find the longest distance between two nodes",
		Long: `Find the longest finite distance between two nodes, in edges or by --weights,
and whether every node reaches every other: that is, whether a directed graph is
strongly connected.`,
		Example: `  switchgraph diameter graph.csv
  switchgraph diameter --complement --json graph.csv`,
	}
	a.addWorkers(c)
	a.needing(byHops, c)
	return a.question(c, func(g *subject) (record, error) {
		asked, err := a.asked(g)
		if err != nil {
			return nil, err
		}
		o := a.options("diameter")
		if a.input.Weights {
			diameter, connected, err := o.DiameterWeighted(a.ctx, asked)
			return record{{"diameter", number(diameter)}, {"connected", boolean(connected)}}, err
		}
		diameter, connected, err := o.Diameter(a.ctx, asked)
		return record{{"diameter", integer(diameter)}, {"connected", boolean(connected)}}, err
	})
}
