package main

import (
	"github.com/spf13/cobra"

	"github.com/switchgraph/switchgraph/algorithms"
)

func (a *app) path() *cobra.Command {
	c := &cobra.Command{
		Use:   "path [flags] FILE FROM TO",
		Short: "Find a shortest path between two nodes",
		Long: `Find a path with the fewest edges from one node to another. FROM and TO are the
file's own labels. Put -- before them if one starts with a minus sign. That
there is no path is an answer, not a failure.`,
		Example: `  switchgraph path graph.csv a d
  switchgraph path --complement --json graph.csv b c`,
	}
	return a.question(c, func(g *subject) (record, error) {
		from, err := g.find(c.Flags().Arg(1))
		if err != nil {
			return nil, err
		}
		to, err := g.find(c.Flags().Arg(2))
		if err != nil {
			return nil, err
		}
		path, distance := algorithms.ShortestPath(g.Graph(), from, to), null
		if path != nil {
			distance = integer(len(path) - 1)
		}
		return record{{"found", boolean(path != nil)}, {"distance", distance}, {"path", g.nodes(path)}, g.inOrder(path, "step", 0)}, nil
	})
}

func (a *app) diameter() *cobra.Command {
	c := &cobra.Command{
		Use:   "diameter [flags] FILE",
		Short: "Find the longest distance between two nodes",
		Long: `Find the longest finite distance between two nodes, in edges, and whether every
node reaches every other: that is, whether a directed graph is strongly
connected.`,
		Example: `  switchgraph diameter graph.csv
  switchgraph diameter --complement --json graph.csv`,
	}
	a.addWorkers(c)
	return a.question(c, func(g *subject) (record, error) {
		diameter, connected, err := a.options("diameter").Diameter(a.ctx, g.Graph())
		return record{{"diameter", integer(diameter)}, {"connected", boolean(connected)}}, err
	})
}
